import { applyEslintComments, type Finding, findingsOf, type RuleSettings, type Span } from "@watertight/analysis";
import { resolve } from "node:path";
import ts from "typescript";
import type { FileResult, Region, Report } from "../results.ts";
import { messageOf } from "../user-error.ts";
import type { LoadedProgram } from "./load-program.ts";

export function lintFile(
  { program, refusals, lacksStandardLibrary }: LoadedProgram,
  path: string,
  settings: RuleSettings,
): FileResult {
  const empty = { path, source: "", reports: [], suppressed: [], fixed: 0 };
  const fail = (message: string, { line, column } = { line: 1, column: 1 }) => ({
    ...empty,
    failure: { message, line, column },
  });
  const file = program.getSourceFile(path);
  if (!file) return fail(refusals.get(path) ?? "Not checked: the compiler did not load it. Does it need `allowJs`?");

  try {
    const [error] = program.getSyntacticDiagnostics(file);
    if (error) {
      const message = `Syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
      return fail(message, regionOf(file, { start: error.start, end: error.start }));
    }
    if (lacksStandardLibrary) return fail("Not checked: the project has no `Array` type. Are `lib` and `noLib` right?");
    const { reported, disabled } = applyEslintComments(file, findingsOf(program, file, settings), settings);
    return {
      ...empty,
      source: reported.length + disabled.length > 0 ? file.text : "",
      reports: reported.map((finding) => reportOf(program, file, finding)),
      suppressed: disabled.map(({ finding, reason }) => ({
        ...reportOf(program, file, finding),
        suppression: { kind: "directive", justification: reason },
      })),
    };
  } catch (error) {
    return fail(`Not checked: the analysis failed with "${messageOf(error)}".`);
  }
}

function reportOf(program: ts.Program, file: ts.SourceFile, finding: Finding): Report {
  return {
    ...finding,
    ...regionOf(file, finding),
    evidence: finding.evidence.flatMap(({ fileName, message, ...span }) => {
      const source = program.getSourceFile(fileName);
      return source ? { ...regionOf(source, span), path: resolve(fileName), message } : [];
    }),
    suggestions: finding.suggestions.map((suggestion) => ({
      ...suggestion,
      edits: suggestion.edits.map((edit) => ({ ...edit, ...regionOf(file, edit) })),
    })),
  };
}

function regionOf(file: ts.SourceFile, { start, end }: Span): Region {
  const from = file.getLineAndCharacterOfPosition(start);
  const to = file.getLineAndCharacterOfPosition(end);
  return {
    start,
    end,
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}
