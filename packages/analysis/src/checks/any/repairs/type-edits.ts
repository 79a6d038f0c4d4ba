import ts from "typescript";
import type { TextEdit } from "../../../finding.ts";
import { insertAt, isJavaScript } from "../../../reporting/edits.ts";
import type { Implementation } from "../syntax/declarations.ts";
import { type Call, isCall } from "../syntax/expressions.ts";

/** Gives a variable or a field a type. */
export function annotate(
  declaration: ts.VariableDeclaration | ts.PropertyDeclaration,
  type: string,
): TextEdit[] | undefined {
  if (!isJavaScript(declaration.getSourceFile())) {
    const mark = ts.isPropertyDeclaration(declaration) ? declaration.questionToken : undefined;
    return [insertAt((mark ?? declaration.exclamationToken ?? declaration.name).end, `: ${type}`)];
  }
  return [insertAt(declaration.getStart(), `/** @type {${type}} */ `)];
}

export function annotateResult(fn: Implementation, type: string): TextEdit[] | undefined {
  if (isJavaScript(fn.getSourceFile())) return undefined;
  const closing = fn.getChildren().find((child) => child.kind === ts.SyntaxKind.CloseParenToken);
  if (closing) return [insertAt(closing.end, `: ${type}`)];
  const [only] = fn.parameters;
  return only && [insertAt(only.getStart(), "("), insertAt(only.end, `): ${type}`)];
}

export function addTypeArguments(call: Call, types: string): TextEdit[] | undefined {
  if (isJavaScript(call.getSourceFile()) || call.typeArguments) return undefined;
  const mark = ts.isCallExpression(call) ? call.questionDotToken : undefined;
  return [insertAt((mark ?? call.expression).end, call.arguments ? `<${types}>` : `<${types}>()`)];
}

export function cast(node: ts.Expression, type: string): TextEdit[] {
  const [start, { parent }] = [node.getStart(), node];
  const name = ts.isShorthandPropertyAssignment(parent) ? `${node.getText()}: ` : "";
  const guard = continuesLineAbove(node) ? ";" : "";
  if (isJavaScript(node.getSourceFile()))
    return [insertAt(start, `${guard}${name}/** @type {${type}} */ (`), insertAt(node.end, ")")];
  const needsInner = ts.isBinaryExpression(node) || ts.isConditionalExpression(node) || ts.isYieldExpression(node);
  const [open, close] = standsAlone(node) ? ["", ""] : ["(", ")"];
  const before = guard + name + open + (needsInner ? "(" : "");
  return [
    ...(before ? [insertAt(start, before)] : []),
    insertAt(node.end, `${needsInner ? ")" : ""} as ${type}${close}`),
  ];
}

function standsAlone(node: ts.Expression): boolean {
  const { parent } = node;
  if (isCall(parent)) return parent.expression !== node;
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isForOfStatement(parent)
  );
}

/** Whether a parenthesis before the node would be read as a call of the statement before, which lacks a semicolon. */
function continuesLineAbove(node: ts.Expression): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  if (statement?.pos !== node.pos || !("statements" in statement.parent)) return false;
  return !/^[;{:]?$/.test(node.getSourceFile().text.charAt(node.pos - 1));
}
