import ts from "typescript";

const PLATFORM_TYPES = /\/node_modules\/(?:typescript\/lib|@typescript\/[^/]+\/lib|@types\/node)\//;

const platformFiles = new Map<string, ts.SourceFile | undefined>();

/** Reads from disk as an editor's compiler does. The platform's declarations are parsed once for all programs. */
export function createLintHost(options: ts.CompilerOptions, folder: string): ts.CompilerHost {
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<ts.BuilderProgram>, "useSourceOfProjectReferenceRedirect"> = {
    ...disk,
    getCurrentDirectory: () => folder,
    // A referenced project need not be built, and its declarations would hide the bodies that evidence comes from.
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(fileName, format, onError) {
      if (typeof format !== "object" || !PLATFORM_TYPES.test(fileName)) {
        return disk.getSourceFile(fileName, format, onError);
      }
      const key = [fileName, format.languageVersion, format.impliedNodeFormat].join();
      if (!platformFiles.has(key)) {
        const withoutComments = { ...format, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
        platformFiles.set(key, disk.getSourceFile(fileName, withoutComments, onError));
      }
      return platformFiles.get(key);
    },
  };
  return host;
}
