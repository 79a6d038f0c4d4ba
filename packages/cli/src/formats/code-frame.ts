import type { Colors } from "picocolors/types.js";
import stringWidth from "string-width";
import type { Region } from "../results.ts";
import { printable } from "./text.ts";

/** How much of a long line is shown, and how much of that may come before the finding. */
const WIDEST = 140;
const WIDEST_LEAD = 100;

export function linesOf(source: string): string[] {
  return source.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** The region's first line, underlined, below the line before it. */
export function codeFrame(lines: readonly string[], region: Region, colors: Colors): string[] {
  const text = lines[region.line - 1] ?? "";
  const start = region.column - 1;
  const end = region.endLine === region.line ? region.endColumn - 1 : text.length;
  const from = start > WIDEST_LEAD ? start - WIDEST_LEAD / 2 : 0;
  const widthUpTo = (offset: number) => stringWidth(excerpt(text.slice(0, offset), from));
  const underline = " ".repeat(widthUpTo(start)) + "~".repeat(Math.max(1, widthUpTo(end) - widthUpTo(start)));

  const gutter = (label: number | string) => colors.dim(`  ${String(label).padStart(String(region.line).length)} |`);
  const previous = from === 0 ? (lines[region.line - 2] ?? "") : "";
  return [
    ...(previous.trim() ? [`${gutter(region.line - 1)} ${colors.dim(excerpt(previous, 0))}`] : []),
    `${gutter(region.line)} ${excerpt(text, from)}`,
    `${gutter("")} ${colors.red(underline)}`,
  ];
}

function excerpt(line: string, from: number): string {
  const shown = printable(line.slice(from, from + WIDEST).replaceAll("\t", "  "));
  return `${from > 0 ? "…" : ""}${shown}${line.length > from + WIDEST ? "…" : ""}`;
}
