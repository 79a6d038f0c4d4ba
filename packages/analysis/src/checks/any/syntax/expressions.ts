import ts from "typescript";
import type { CallNode } from "../../../syntax/callees.ts";
import { literalEmptyOf } from "../../../syntax/expressions.ts";

type Binary<Operator extends ts.BinaryOperator> = ts.BinaryExpression & { operatorToken: ts.Token<Operator> };

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** The name that is read, unless it is computed. */
export function accessedName(access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = access.argumentExpression;
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

/** The name of the method that a call invokes, as it is spelled. */
export function methodNameOf(call: CallNode): string | undefined {
  return ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : undefined;
}

function isTransparent(
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression {
  if (ts.isParenthesizedExpression(node)) return !isCast(node);
  return ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node);
}

export function isCast(node: ts.Node): boolean {
  if (!ts.isParenthesizedExpression(node)) return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0 && ts.getJSDocType(node) !== undefined;
}

/** The expression inside parentheses, `!` and `satisfies`. Unlike a cast, none of them changes an `any`. */
export function unparenthesized(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isTransparent(inner)) inner = inner.expression;
  return inner;
}

/** The reverse of `unparenthesized`. */
export function parenthesized(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (isTransparent(outer.parent)) outer = outer.parent;
  return outer;
}

/** The call that has this expression as its callee. */
export function directCallOf(callee: ts.Expression): CallNode | undefined {
  const outer = parenthesized(callee);
  return ts.isCallOrNewExpression(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

export function isLogical(node: ts.Node): node is Binary<ts.LogicalOperator | ts.SyntaxKind.QuestionQuestionToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return (
    kind === ts.SyntaxKind.BarBarToken ||
    kind === ts.SyntaxKind.QuestionQuestionToken ||
    kind === ts.SyntaxKind.AmpersandAmpersandToken
  );
}

export function isLogicalAssignment(node: ts.Node): node is Binary<ts.LogicalOrCoalescingAssignmentOperator> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return (
    kind === ts.SyntaxKind.BarBarEqualsToken ||
    kind === ts.SyntaxKind.QuestionQuestionEqualsToken ||
    kind === ts.SyntaxKind.AmpersandAmpersandEqualsToken
  );
}

export function isPlainAssignment(node: ts.Node): node is Binary<ts.SyntaxKind.EqualsToken> {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function isAssignedTo(expression: ts.Expression): boolean {
  const { parent } = expression;
  return isPlainAssignment(parent) && parent.left === expression;
}

/** The conditional or logical expression whose result this operand can be. */
export function branchAround(operand: ts.Expression): ts.Expression | undefined {
  const outer = parenthesized(operand);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === outer ? undefined : parent;
  return isLogical(parent) || isLogicalAssignment(parent) ? parent : undefined;
}

/** Whether only the truth of the expression matters. */
export function isCondition(expression: ts.Expression): boolean {
  const outer = parenthesized(expression);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === outer;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
}

/** Whether syntax alone shows that nothing is done with the value, or that it is given a type at once. */
export function isDeadEnd(expression: ts.Expression): boolean {
  const { parent } = parenthesized(expression);
  return isCondition(expression) || isCast(parent) || ts.isExpressionStatement(parent) || ts.isVoidExpression(parent);
}

/** False where syntax alone shows that neither the value nor its contents are `any`. */
export function mayHoldAny(expression: ts.Expression): boolean {
  const inner = unparenthesized(expression);
  if (ts.isBinaryExpression(inner)) {
    const { kind } = inner.operatorToken;
    const passesOperand = kind === ts.SyntaxKind.PlusToken || kind === ts.SyntaxKind.CommaToken;
    return passesOperand || isLogical(inner) || isLogicalAssignment(inner) || isPlainAssignment(inner);
  }
  return !(
    ts.isLiteralExpression(inner) ||
    ts.isTemplateExpression(inner) ||
    ts.isPrefixUnaryExpression(inner) ||
    ts.isTypeOfExpression(inner) ||
    ts.isFunctionLike(inner) ||
    ts.isOmittedExpression(inner) ||
    inner.kind === ts.SyntaxKind.TrueKeyword ||
    inner.kind === ts.SyntaxKind.FalseKeyword ||
    isNullishLiteral(inner)
  );
}

export function isNullishLiteral(node: ts.Expression): boolean {
  return !isCast(node) && literalEmptyOf(node) !== undefined;
}
