import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { relativePath } from "../paths.ts";
import { UserError } from "../user-error.ts";
import type { Project } from "./job.ts";

/** "The files list is empty" and "No inputs were found": another project may well have the files. */
const EMPTY_PROJECT_CODES = [18002, 18003];

/** Reads tsconfigs, each once. */
export class Projects {
  readonly #byConfig = new Map<string, Project>();
  readonly #extended = new Map<string, ts.ExtendedConfigCacheEntry>();

  /** The projects of these configs, and all that they refer to. */
  reachedFrom(configs: readonly string[]): Project[] {
    const reached = new Set(configs);
    const projects: Project[] = [];
    for (const config of reached) {
      const project = this.#byConfig.get(config) ?? this.#read(config);
      this.#byConfig.set(config, project);
      projects.push(project);
      for (const reference of project.references) {
        const referred = resolve(ts.resolveProjectReferencePath(reference));
        if (existsSync(referred)) reached.add(referred);
        else throw new UserError(`${relativePath(config)} refers to ${relativePath(referred)}, which does not exist.`);
      }
    }
    return projects;
  }

  #read(config: string): Project {
    const fail = (diagnostic: ts.Diagnostic): never => {
      throw new UserError(describeConfigError(config, diagnostic));
    };
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail };
    const parsed = ts.getParsedCommandLineOfConfigFile(config, undefined, host, this.#extended);
    if (!parsed) throw new UserError(`Cannot read ${relativePath(config)}.`);
    const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !EMPTY_PROJECT_CODES.includes(code));
    if (error) fail(error);
    return {
      folder: dirname(config),
      rootNames: parsed.fileNames.map((fileName) => resolve(fileName)),
      searched: Object.keys(parsed.wildcardDirectories ?? {}).map((folder) => resolve(folder)),
      options: parsed.options,
      references: parsed.projectReferences ?? [],
    };
  }
}

function describeConfigError(config: string, { file, start = 0, messageText }: ts.Diagnostic): string {
  const position = file?.getLineAndCharacterOfPosition(start);
  const place = position ? `:${position.line + 1}:${position.character + 1}` : "";
  return `${relativePath(file?.fileName ?? config)}${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
}
