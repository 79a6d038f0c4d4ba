import { join } from "node:path";
import ts from "typescript";

/**
 * The program of the folder's tsconfig, with its nodes bound.
 * @param {string} folder
 * @param {ts.CompilerOptions} [overrides]
 */
export function programIn(folder, overrides) {
  const source = ts.readJsonConfigFile(join(folder, "tsconfig.json"), (path) => ts.sys.readFile(path));
  const { fileNames, options } = ts.parseJsonSourceFileConfigFileContent(
    source,
    ts.sys,
    folder,
    overrides,
    source.fileName,
  );
  const program = ts.createProgram(fileNames, options);
  program.getTypeChecker();
  return program;
}
