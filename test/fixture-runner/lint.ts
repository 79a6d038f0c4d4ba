import parser from "@typescript-eslint/parser";
import watertight from "@watertight/eslint-plugin";
import { Linter } from "eslint";
import { dirname, join } from "node:path";
import ts from "typescript";

export interface LintedFile {
  errors: { lineText: string; lineFromEnd: number; message: string }[];
  recommended: Linter.LintMessage[];
  strict: Linter.LintMessage[];
}

const libraries = new Map<string, ts.SourceFile | undefined>();

/** A real program of the given sources under the tsconfig in `directory`. Library files are parsed once. */
export function programOf(directory: string, sources: ReadonlyMap<string, string>): ts.Program {
  const { config } = ts.readConfigFile(join(directory, "tsconfig.json"), (path) => ts.sys.readFile(path)) as {
    config: unknown;
  };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
  const disk = ts.createCompilerHost(options, true);
  const folders = new Set([...sources.keys()].map((path) => dirname(path)));
  return ts.createProgram([...sources.keys()], options, {
    ...disk,
    fileExists: (path) => sources.has(path) || disk.fileExists(path),
    directoryExists: (path) => folders.has(path) || ts.sys.directoryExists(path),
    getSourceFile(path, version) {
      const text = sources.get(path);
      if (text !== undefined) return ts.createSourceFile(path, text, version, true);
      if (!libraries.has(path)) libraries.set(path, disk.getSourceFile(path, version));
      return libraries.get(path);
    },
  });
}

/** Compiles the sources, and lints each with ESLint under both presets. */
export function lintSources(directory: string, sources: ReadonlyMap<string, string>): Map<string, LintedFile> {
  const program = programOf(directory, sources);
  const linter = new Linter({ cwd: directory });
  const typed = {
    files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"],
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: directory } },
  };
  return new Map(
    [...sources].map(([path, text]) => {
      const lint = (preset: "recommended" | "strict") => {
        const messages = linter.verify(text, [typed, watertight.configs[preset]] as Linter.Config[], path);
        const fault = messages.find(({ messageId }) => messageId === "fault");
        if (fault) throw new Error(`${path}: ${fault.message}`);
        return messages;
      };
      return [path, { recommended: lint("recommended"), strict: lint("strict"), errors: errorsOf(program, path) }];
    }),
  );
}

function errorsOf(program: ts.Program, path: string): LintedFile["errors"] {
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`${path} is not in its project`);
  const lines = file.text.split("\n");
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
    const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
    const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
    return { lineText: lines[line]?.trim() ?? "", lineFromEnd: lines.length - line, message };
  });
}
