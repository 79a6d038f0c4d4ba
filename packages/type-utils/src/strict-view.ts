import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { perProgram } from "./per-program.ts";

export function hasStrictNullChecks(program: ts.Program): boolean {
  return isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks");
}

/**
 * The program as `strictNullChecks` sees it, since without that the checker erases null and undefined. The view shares
 * every node with the program and takes its word on what each import means, so it parses and resolves nothing anew.
 */
export const strictViewOf = perProgram((program): ts.Program => {
  if (hasStrictNullChecks(program)) return program;
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const options = { ...program.getCompilerOptions(), strictNullChecks: true, noResolve: true, types: [] };
  const library = files.find((file) => program.isSourceFileDefaultLibrary(file))?.fileName ?? "";
  const libraryFolder = library.slice(0, library.lastIndexOf("/"));
  const host: ts.CompilerHost = {
    getSourceFile: (name) => program.getSourceFile(name),
    fileExists: (name) => program.getSourceFile(name) !== undefined || ts.sys.fileExists(name),
    readFile: (name) => ts.sys.readFile(name),
    writeFile: () => undefined,
    getDefaultLibLocation: () => libraryFolder,
    getDefaultLibFileName: () => `${libraryFolder}/${ts.getDefaultLibFileName(options)}`,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getCanonicalFileName: (name) => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getNewLine: () => "\n",
    resolveModuleNameLiterals: (literals) =>
      literals.map((literal) => {
        // The compiler makes up the imports of its helpers, and those have no position.
        const module = literal.pos < 0 ? undefined : checker.getSymbolAtLocation(literal);
        const name = module?.declarations?.find(ts.isSourceFile)?.fileName;
        return { resolvedModule: name ? { resolvedFileName: name, extension: extensionOf(name) } : undefined };
      }),
  };
  // Making a program writes its paths on each file, and an editor keeps track of shared files by them.
  const before = files.map((file) => ({ ...file }));
  const view = ts.createProgram({ rootNames: files.map((file) => file.fileName), options, host });
  files.forEach((file, index) => Object.assign(file, before[index]));
  return view;
});

function extensionOf(fileName: string): string {
  return /(\.d)?\.[cm]?ts$|\.\w+$/.exec(fileName)?.[0] ?? ts.Extension.Ts;
}
