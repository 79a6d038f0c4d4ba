import type ts from "typescript";
import type { EvidenceStep, Span } from "../finding.ts";

const LONGEST_QUOTE = 60;

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** Source text or a type in backticks, on one line and shortened to fit a message. */
export function quote(subject: ts.Node | string): string {
  const text = (typeof subject === "string" ? subject : subject.getText())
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
