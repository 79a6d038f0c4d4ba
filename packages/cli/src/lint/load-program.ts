import { mayDeclareRangesIn } from "@watertight/analysis";
import { createLintHost } from "@watertight/compiler";
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import type { Project } from "../plan/job.ts";
import { messageOf } from "../user-error.ts";
import { decode } from "./encoding.ts";
import { isStackOverflow, nestsTooDeep, sizeRefusal, TOO_DEEP } from "./limits.ts";

/** What other people publish is read as the compiler reads it, whatever its size. */
const EXEMPT_FROM_LIMITS = /\/node_modules\/.*\.d\.[cm]?ts$|\.json$/;

export interface LoadedProgram {
  readonly program: ts.Program;
  /** Why a file was left out of the program, by path. */
  readonly refusals: ReadonlyMap<string, string>;
  /** Nothing is known of the platform then, and every file would pass. */
  readonly lacksStandardLibrary: boolean;
}

/** The project's program, with `files` in it even if its imports turn out not to lead to them. */
export function loadProgram(project: Project, files: readonly string[]): LoadedProgram {
  const { folder, options, references } = project;
  const refusals = new Map<string, string>();
  const disk = createLintHost(options, folder);
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(fileName, format, onError) {
      if (EXEMPT_FROM_LIMITS.test(fileName)) return disk.getSourceFile(fileName, format, onError);
      const parsed = parseWithinLimits(fileName, format);
      if (typeof parsed !== "string") return parsed;
      refusals.set(resolve(fileName), parsed);
      return undefined;
    },
  };
  const rootNames = [...new Set([...project.rootNames, ...files])];
  const program = ts.createProgram({ rootNames, options, projectReferences: references, host });
  const mayLackLibrary = options.noLib === true || options.lib !== undefined;
  return {
    program,
    refusals,
    lacksStandardLibrary: mayLackLibrary && program.getGlobalDiagnostics().some(missesArray),
  };
}

const MISSING_GLOBAL_TYPE = 2318;

function missesArray({ code, messageText }: ts.Diagnostic): boolean {
  return code === MISSING_GLOBAL_TYPE && ts.flattenDiagnosticMessageText(messageText, " ").includes("'Array'");
}

/** The parsed file, or why there is none. */
function parseWithinLimits(
  fileName: string,
  format: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | string {
  try {
    const tooLarge = sizeRefusal(statSync(fileName).size);
    if (tooLarge) return tooLarge;
    const text = decode(readFileSync(fileName));
    // Parsing comments is dear, and they matter only for types in JavaScript and for declared ranges.
    const jsDocParsingMode = mayDeclareRangesIn(text)
      ? ts.JSDocParsingMode.ParseAll
      : ts.JSDocParsingMode.ParseForTypeInfo;
    const file = ts.createSourceFile(
      fileName,
      text,
      typeof format === "object" ? { ...format, jsDocParsingMode } : format,
    );
    return nestsTooDeep(file) ? TOO_DEEP : file;
  } catch (error) {
    if (!isStackOverflow(error)) return `Cannot read the file: ${messageOf(error)}`;
    // The compiler has one parser, and only a parse that ends clears its state.
    ts.createSourceFile(fileName, "", format);
    return TOO_DEEP;
  }
}
