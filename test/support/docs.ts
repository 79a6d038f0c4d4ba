import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../fixture-runner/load.ts";

/** The fenced blocks of a page that are marked exactly so, such as `ts` or `ts loose`. */
export function codeBlocksOf(page: string, language: string): { place: string; code: string }[] {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(/^ *```(.*)\n([^]*?)^ *```$/gm)]
    .filter(([, marked]) => marked === language)
    .map(({ index, 2: code = "" }) => ({ place: `${page}:${text.slice(0, index).split("\n").length}`, code }));
}
