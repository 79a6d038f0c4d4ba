import ts from "typescript";
import type { TextEdit } from "../finding.ts";
import { isAccess, isBinary, LOGICAL } from "../syntax/expressions.ts";
import { writesIn } from "../syntax/writes.ts";
import { indentationOf, insertAt, newlineOf } from "./edits.ts";

/** The statement that a guard can stand before: the value is read whenever it runs, and nothing in it changes the value first. */
export function guardedStatementOf(node: ts.Expression): ts.Statement | undefined {
  for (let child: ts.Node = node; ; child = child.parent) {
    const { parent } = child;
    const isConditional =
      (ts.isConditionalExpression(parent) && parent.condition !== child) ||
      (isBinary(parent, ...LOGICAL) && parent.right === child) ||
      ts.isOptionalChain(parent);
    if (
      isConditional ||
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      (ts.isIterationStatement(parent, false) && !ts.isForOfStatement(parent))
    )
      return undefined;
    if (ts.isVariableDeclarationList(parent) && parent.declarations[0] !== child) return undefined;
    if (ts.isStatement(parent))
      return ts.isBlock(parent.parent) || ts.isSourceFile(parent.parent) || ts.isCaseOrDefaultClause(parent.parent)
        ? parent
        : undefined;
  }
}

/** A guard can read it once more, with no effect, and what it learns holds for the next read. */
export function isPath(node: ts.Expression): boolean {
  const { targets, calls } = writesIn(node);
  return (ts.isIdentifier(node) || isAccess(node)) && !targets.length && !calls.length && !ts.isOptionalChain(node);
}

export function before(statement: ts.Statement, ...lines: string[]): TextEdit {
  return insertAt(
    statement.getStart(),
    lines.map((line) => `${line}${newlineOf(statement.getSourceFile())}${indentationOf(statement)}`).join(""),
  );
}
