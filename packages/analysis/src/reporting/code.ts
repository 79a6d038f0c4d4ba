import ts from "typescript";
import type { Suggestion, TextEdit } from "../finding.ts";
import { isAssignment, isBinary } from "../syntax/expressions.ts";
import { replace } from "./edits.ts";

export function withoutParentheses(node: ts.Expression): ts.Expression {
  let inner = node;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

/** The node's text, fit to stand as an argument. */
export function asArgument(node: ts.Expression): string {
  const inner = withoutParentheses(node);
  return isBinary(inner, ",") ? asOperand(node) : inner.getText();
}

/** The node's text, fit to stand beside any binary operator. */
export function asOperand(node: ts.Expression): string {
  return ts.isLeftHandSideExpression(node) ? node.getText() : `(${node.getText()})`;
}

/** Whether any expression can stand where the node does without parentheses. */
function standsFree(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isElementAccessExpression(parent))
    return parent.expression !== node;
  if (isAssignment(parent)) return parent.right === node;
  const holders = [
    ts.isParenthesizedExpression,
    ts.isArrayLiteralExpression,
    ts.isArrowFunction,
    ts.isJsxExpression,
    ts.isSpreadElement,
  ];
  return !ts.isExpression(parent) || holders.some((isHolder) => isHolder(parent));
}

/** Whether a parenthesis before the node would be read as a call of the statement before, which lacks a semicolon. */
export function continuesLineAbove(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  if (statement?.pos !== node.pos || !("statements" in statement.parent)) return false;
  return !/^[;{:]?$/.test(node.getSourceFile().text.charAt(node.pos - 1));
}

/** Puts an expression with an operator in the node's place, in parentheses if it needs them there. */
export function replaceWithOperation(node: ts.Node, text: string): TextEdit {
  const code = standsFree(node) ? text : `(${text})`;
  return replace(node, code.startsWith("(") && continuesLineAbove(node) ? `;${code}` : code);
}

/** Puts a call or a name in the node's place, and drops the parentheses that the node needed. */
export function replaceWithCall(node: ts.Node, text: string): TextEdit {
  const { parent } = node;
  const isSpaced = !/\w/.test(node.getSourceFile().text[parent.getStart() - 1] ?? "");
  return replace(ts.isParenthesizedExpression(parent) && isSpaced ? parent : node, text);
}

/** A repair can only edit the file that is reported on. */
export function ifIn(
  file: ts.SourceFile,
  node: ts.Node,
  make: () => readonly (Suggestion | undefined)[],
): Suggestion[] {
  return node.getSourceFile() === file ? make().filter((suggestion) => suggestion !== undefined) : [];
}
