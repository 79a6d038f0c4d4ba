import { join } from "node:path";
import ts from "typescript";

/**
 * @param {string} folder
 * @param {ts.CompilerOptions} [overrides]
 */
export function configIn(folder, overrides) {
  const source = ts.readJsonConfigFile(join(folder, "tsconfig.json"), (path) => ts.sys.readFile(path));
  return ts.parseJsonSourceFileConfigFileContent(source, ts.sys, folder, overrides, source.fileName);
}

/**
 * The program of the folder's tsconfig, with its nodes bound.
 * @param {string} folder
 * @param {ts.CompilerOptions} [overrides]
 */
export function programIn(folder, overrides) {
  const { fileNames, options } = configIn(folder, overrides);
  const program = ts.createProgram(fileNames, options);
  program.getTypeChecker();
  return program;
}
