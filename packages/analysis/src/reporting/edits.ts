import ts from "typescript";
import type { Suggestion, TextEdit } from "../finding.ts";
import { spanOf } from "./wording.ts";

export function replace(node: ts.Node, text: string): TextEdit {
  return { ...spanOf(node), text };
}

export function insertAt(position: number, text: string): TextEdit {
  return { start: position, end: position, text };
}

export function suggest(message: string, ...edits: TextEdit[]): Suggestion {
  return { message, edits: edits.toSorted((a, b) => a.start - b.start), safe: false };
}

/** The line ending that the file already uses. */
export function newlineOf(file: ts.SourceFile): string {
  return /\r\n|\n/.exec(file.text)?.[0] ?? "\n";
}

/** The white space at the start of the node's first line. */
export function indentationOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const lineStart = start - file.getLineAndCharacterOfPosition(start).character;
  return /^[ \t]*/.exec(file.text.slice(lineStart, start))?.[0] ?? "";
}

export function isJavaScript(file: ts.SourceFile): boolean {
  return (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}
