import { forEachComment } from "ts-api-utils";
import type ts from "typescript";
import type { EvidenceStep, Span } from "../finding.ts";

const LONGEST_QUOTE = 60;

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** The comments inside the node, in source order. */
export function commentsIn(node: ts.Node): ts.CommentRange[] {
  const comments: ts.CommentRange[] = [];
  const { start, end } = spanOf(node);
  if (!/\/[/*]/.test(node.getText())) return comments;
  forEachComment(node, (_, comment) => {
    if (comment.pos >= start && comment.pos < end) comments.push(comment);
  });
  return comments;
}

function codeOf(node: ts.Node): string {
  const start = node.getStart();
  return commentsIn(node).reduceRight(
    (text, { pos, end }) => `${text.slice(0, pos - start)} ${text.slice(end - start)}`,
    node.getText(),
  );
}

/** Source text or a type in backticks, on one line and shortened to fit a message. */
export function quote(subject: ts.Node | string): string {
  const text = (typeof subject === "string" ? subject : codeOf(subject))
    .replace(/\s+/g, " ")
    .replace(/ (?=\??\.[^.\d])/g, "");
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text}\``;
}

/** `line 8`, or `prefs.ts:8` when the node is not in the file that is reported on. */
export function placeOf(node: ts.Node, reportedFile: ts.SourceFile): string {
  const file = node.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return file === reportedFile ? `line ${line}` : `${file.fileName.slice(file.fileName.lastIndexOf("/") + 1)}:${line}`;
}

export function evidenceAt(node: ts.Node, message: string): EvidenceStep {
  return { fileName: node.getSourceFile().fileName, ...spanOf(node), message };
}
