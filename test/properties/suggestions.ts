import { transformSync } from "esbuild";
import type ts from "typescript";
import { applyEdits } from "./edits.ts";
import { fileOf, findingsIn } from "./seeds.ts";

/** By esbuild, since the compiler's parser lets `a ?? b || c` and `a?.b = c` through. */
function syntaxErrorIn(path: string, text: string): string | undefined {
  try {
    transformSync(text, { loader: path.endsWith("x") ? "tsx" : "ts", logLevel: "silent" });
    return undefined;
  } catch (error) {
    return String(error);
  }
}

/** Applies each suggestion for the files that parse. */
export function trySuggestions(program: ts.Program, paths: Iterable<string>): { tried: number; broken: string[] } {
  const results = [...paths].flatMap((path) => {
    const file = fileOf(program, path);
    if (program.getSyntacticDiagnostics(file).length > 0) return [];
    const suggestions = findingsIn(program, path).flatMap((finding) => finding.suggestions);
    if (suggestions.length === 0 || syntaxErrorIn(path, file.text)) return [];
    return [...new Set(suggestions.map(({ edits }) => applyEdits(file.text, edits)))].map((text) => {
      const error = syntaxErrorIn(path, text);
      return error && `${path}: ${error}\n${file.text}\nbecomes\n${text}`;
    });
  });
  return { tried: results.length, broken: results.filter((each) => each !== undefined) };
}
