import ts from "typescript";
import type { TextEdit } from "../../../finding.ts";
import { continuesLineAbove } from "../../../reporting/code.ts";
import { indentationOf, insertAt, isJavaScript, newlineOf } from "../../../reporting/edits.ts";
import type { CallNode } from "../../../syntax/callees.ts";
import type { FunctionNode } from "../../../syntax/functions.ts";

export type Annotatable = ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration;

export function annotate(declaration: Annotatable, type: string): TextEdit[] {
  const { parent, name } = declaration;
  if (isJavaScript(declaration.getSourceFile())) {
    const isAlone =
      ts.isVariableDeclarationList(parent) && parent.declarations.length === 1 && ts.isVariableStatement(parent.parent);
    const host = isAlone ? parent.parent : declaration;
    const gap = isAlone ? newlineOf(host.getSourceFile()) + indentationOf(host) : " ";
    return [insertAt(host.getStart(), `/** @type {${type}} */${gap}`)];
  }
  if (ts.isArrowFunction(parent) && !closingParenthesisOf(parent)) {
    return [insertAt(name.getStart(), "("), insertAt(name.end, `: ${type})`)];
  }
  const mark = ts.isVariableDeclaration(declaration) ? undefined : declaration.questionToken;
  return [insertAt((mark ?? name).end, `: ${type}`)];
}

function closingParenthesisOf(fn: ts.Node): ts.Node | undefined {
  return fn.getChildren().find((child) => child.kind === ts.SyntaxKind.CloseParenToken);
}

export function annotateResult(fn: FunctionNode, type: string): TextEdit[] | undefined {
  if (isJavaScript(fn.getSourceFile())) return undefined;
  const closing = closingParenthesisOf(fn);
  if (closing) return [insertAt(closing.end, `: ${type}`)];
  const [only] = fn.parameters;
  return only && [insertAt(only.getStart(), "("), insertAt(only.end, `): ${type}`)];
}

export function addTypeArguments(call: CallNode, types: string): TextEdit[] | undefined {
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
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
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
