import type { TextEdit } from "@watertight/analysis";
import { accessSync, constants, readFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { mergeEdits } from "../merge-edits.ts";
import type { Report } from "../results.ts";
import { decode, encodeLike } from "./encoding.ts";

/** Writes the safe repairs that do not touch each other, and counts them. Throws rather than damage the file. */
export function fixFile(path: string, source: string, reports: readonly Report[]): number {
  const repairs = reports
    .flatMap(({ suggestions }) => suggestions.find(({ safe }) => safe) ?? [])
    .map(({ edits }) => mergeEdits(source, edits))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const apart: TextEdit[] = [];
  for (const repair of repairs) if (repair.start > (apart.at(-1)?.end ?? -1)) apart.push(repair);
  if (apart.length === 0) return 0;

  const original = readFileSync(path);
  if (decode(original) !== source) throw new Error("the file changed while it was being checked");
  const { start, end, text } = mergeEdits(source, apart);
  const bytes = encodeLike(original, source.slice(0, start) + text + source.slice(end));
  if (!bytes) throw new Error("its encoding would not survive the edit; save it as UTF-8");
  // Replacing a file by renaming would get round its being read-only.
  accessSync(path, constants.W_OK);
  writeFileAtomic.sync(path, bytes);
  return apart.length;
}
