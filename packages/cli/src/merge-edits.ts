import type { TextEdit } from "@watertight/analysis";

/** One edit with the effect of several that are in order and do not overlap. */
export function mergeEdits(source: string, edits: readonly TextEdit[]): TextEdit {
  const start = edits[0]?.start ?? 0;
  let [end, text] = [start, ""];
  for (const edit of edits) {
    text += source.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return { start, end, text };
}
