import { type Finding, findingsOf } from "@watertight/analysis";
import { join } from "node:path";
import ts from "typescript";
import { createProject, type Files, tsconfig } from "../support/project.ts";

interface Analysed {
  readonly program: ts.Program;
  readonly fileNamed: (name: string) => ts.SourceFile;
  /** What both `any` rules report in a file under `strict`. */
  readonly findingsIn: (name: string, throwIfCancelled?: () => void) => Finding[];
}

export function analyse(files: Files, compilerOptions: object = {}): Analysed {
  const folder = createProject(files);
  const { fileNames, options } = ts.parseJsonConfigFileContent(tsconfig(compilerOptions), ts.sys, folder);
  const program = ts.createProgram(fileNames, options, ts.createCompilerHost(options, true));
  const fileNamed = (name: string) => {
    const file = program.getSourceFile(join(folder, name));
    if (!file) throw new Error(`${name} is not in the project`);
    return file;
  };
  const settings = { "no-implicit-any-union": "possible", "no-any-narrowing": "possible" } as const;
  return { program, fileNamed, findingsIn: (name, cancel) => findingsOf(program, fileNamed(name), settings, cancel) };
}
