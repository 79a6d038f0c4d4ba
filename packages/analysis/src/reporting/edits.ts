import ts from "typescript";
import type { Suggestion, TextEdit } from "../finding.ts";
import { commentsIn, spanOf } from "./wording.ts";

/** The comments inside the node that the text leaves out, each as a block comment. */
function commentsLost(node: ts.Node, text: string): string[] {
  return commentsIn(node).flatMap(({ pos, end, kind }) => {
    const comment = node.getSourceFile().text.slice(pos, end);
    if (text.includes(comment)) return [];
    const isBlock = kind === ts.SyntaxKind.MultiLineCommentTrivia;
    return isBlock ? comment : `/* ${comment.slice(2).trim().replaceAll("*/", "* /")} */`;
  });
}

/** Keeps the node's comments, and keeps the text apart from a keyword beside it, as in `return~~x`. */
export function replace(node: ts.Node, text: string): TextEdit {
  const span = spanOf(node);
  const source = node.getSourceFile().text;
  const whole = [text, ...commentsLost(node, text)].join(" ");
  const gap = (left = "", right = ""): string => (/^[\w$]{2}$/.test(left + right) ? " " : "");
  return { ...span, text: gap(source[span.start - 1], whole[0]) + whole + gap(whole.at(-1), source[span.end]) };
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
