import ts from "typescript";
import type { Span } from "../finding.ts";

export interface Comment extends Span {
  /** The text between the delimiters. */
  readonly body: string;
  readonly isBlock: boolean;
}

const COMMENT = /\/\/(.*)|\/\*([^]*?)(?:\*\/|$)/g;

/** Every comment of a file, in order. Outside its literals, `//` and `/*` can only open one. */
export function commentsOf(file: ts.SourceFile): Comment[] {
  const comments: Comment[] = [];
  let from = 0;
  for (const literal of [...literalsOf(file), { start: file.text.length, end: file.text.length }]) {
    for (const { 0: text, 1: line, 2: block, index } of file.text.slice(from, literal.start).matchAll(COMMENT)) {
      const start = from + index;
      comments.push({ start, end: start + text.length, body: line ?? block ?? "", isBlock: line === undefined });
    }
    from = Math.max(from, literal.end);
  }
  return comments;
}

export function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line;
}

/** What a directive says before and after ` -- `. */
export function splitReason(body: string): { directive: string; reason: string } {
  const dashes = /\s-{2,}(?:\s|$)/.exec(body);
  const reason = dashes ? body.slice(dashes.index + dashes[0].length) : "";
  return { directive: body.slice(0, dashes?.index).trim(), reason: reason.trim() };
}

function literalsOf(file: ts.SourceFile): Span[] {
  const literals: Span[] = [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isJsxText(node)) literals.push({ start: node.pos, end: node.end });
    else if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) {
      literals.push({ start: node.getStart(file), end: node.end });
    } else ts.forEachChild(node, (child) => void pending.push(child));
  }
  return literals.sort((a, b) => a.start - b.start);
}
