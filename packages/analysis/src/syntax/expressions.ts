import ts from "typescript";

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.NonNullExpression | ts.SatisfiesExpression;

/** Syntax that leaves the value as it is. */
export function isWrapper(node: ts.Node): node is Wrapper {
  const { kind } = node;
  return (
    kind === ts.SyntaxKind.ParenthesizedExpression ||
    kind === ts.SyntaxKind.AsExpression ||
    kind === ts.SyntaxKind.NonNullExpression ||
    kind === ts.SyntaxKind.TypeAssertionExpression ||
    kind === ts.SyntaxKind.SatisfiesExpression
  );
}

export function unwrap(node: ts.Expression): ts.Expression {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The node with the parentheses and assertions around it. */
export function wrapped(node: ts.Expression): ts.Expression {
  let outer = node;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

export function isAsserted({ parent }: ts.Node): boolean {
  return ts.isNonNullExpression(parent) || ts.isAssertionExpression(parent);
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isUpdate(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

/** A binary operator's text, with a compound assignment's `=` left off: `+` for both `a + b` and `a += b`. */
export function operatorOf(node: ts.Node): string | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const text = ts.tokenToString(node.operatorToken.kind);
  return text !== "=" && isAssignment(node) ? text?.slice(0, -1) : text;
}

export function isBinary(
  node: ts.Node,
  ...operators: readonly string[]
): node is ts.BinaryExpression & { isBinary?: never } {
  return ts.isBinaryExpression(node) && operators.includes(operatorOf(node) ?? "");
}

export const EQUALITY = ["===", "!==", "==", "!="] as const;
export const ORDERING = ["<", "<=", ">", ">="] as const;
export const LOGICAL = ["&&", "||", "??"] as const;

export function isPrefix(
  node: ts.Node,
  operator: ts.PrefixUnaryOperator,
): node is ts.PrefixUnaryExpression & { isPrefix?: never } {
  return ts.isPrefixUnaryExpression(node) && node.operator === operator;
}

/** A comparison or a `!`, which gives a boolean whatever its operands are. */
export function isPlainTest(node: ts.Node): boolean {
  return isBinary(node, ...EQUALITY, ...ORDERING, "instanceof", "in") || isPrefix(node, ts.SyntaxKind.ExclamationToken);
}

export function isAccess(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export type Link = ts.AccessExpression | ts.CallExpression;

/** The reads and calls that follow the node, first to last. */
export function linksAfter(node: ts.Node): Link[] {
  const { parent } = node;
  return (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === node
    ? [parent, ...linksAfter(parent)]
    : [];
}

/** The operand across the operator from `operand`, which may be wrapped. */
export function otherOperand(binary: ts.BinaryExpression, operand: ts.Node): ts.Expression {
  return operand.end <= binary.left.end ? binary.right : binary.left;
}

/** The integer that a literal's digits spell, before it is rounded. A fraction or a huge exponent marks a measurement. */
export function integerWrittenAs(node: ts.NumericLiteral): bigint | undefined {
  const [, digits, exponent = "0"] =
    /^(0[box][\da-f]+|\d+)(?:e\+?([0-2]?\d|30))?$/i.exec(node.getText().replaceAll("_", "")) ?? [];
  return digits === undefined ? undefined : BigInt(digits) * 10n ** BigInt(exponent);
}

export function literalEmptyOf(node: ts.Expression): "null" | "undefined" | undefined {
  const inner = unwrap(node);
  if (inner.kind === ts.SyntaxKind.NullKeyword) return "null";
  return ts.isVoidExpression(inner) || (ts.isIdentifier(inner) && inner.text === "undefined") ? "undefined" : undefined;
}

export function isEmptyArray(node: ts.Node): node is ts.ArrayLiteralExpression & { elements: { length: 0 } } {
  return ts.isArrayLiteralExpression(node) && node.elements.length === 0;
}

export function isEmptyObject(node: ts.Node): boolean {
  return ts.isObjectLiteralExpression(node) && node.properties.length === 0;
}

/** The last name in `a`, `a.b` or `a["b"]`. */
export function lastNameOf(node: ts.Expression): string | undefined {
  const inner = unwrap(node);
  if (ts.isIdentifier(inner)) return inner.text;
  if (ts.isPropertyAccessExpression(inner)) return inner.name.text;
  return ts.isElementAccessExpression(inner) && ts.isStringLiteralLike(inner.argumentExpression)
    ? inner.argumentExpression.text
    : undefined;
}

export function textOfName(name: ts.Node | undefined): string | undefined {
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

const MOST_REMEMBERED_NAMES = 20_000;
const wordsByName = new Map<string, string>();

/** The lower-case words of a name: `readUInt32BE` gives `read u int 32 be`. */
export function wordsOf(name = ""): string {
  let words = wordsByName.get(name);
  if (words !== undefined) return words;
  words = (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).join(" ").toLowerCase();
  if (wordsByName.size >= MOST_REMEMBERED_NAMES) wordsByName.clear();
  wordsByName.set(name, words);
  return words;
}

/** False where the syntax alone shows that the value is no number. */
export function mayBeNumeric(node: ts.Expression): boolean {
  const inner = unwrap(node);
  return !(
    ts.isFunctionLike(inner) ||
    ts.isObjectLiteralExpression(inner) ||
    ts.isArrayLiteralExpression(inner) ||
    ts.isStringLiteralLike(inner) ||
    ts.isTemplateExpression(inner) ||
    ts.isNewExpression(inner) ||
    (inner.kind >= ts.SyntaxKind.FirstKeyword && inner.kind <= ts.SyntaxKind.LastKeyword)
  );
}

/** `a`, for `a.b().c`. The compiler's `getFirstToken` scans the text again, and throws on some half-typed code. */
export function rootOf(node: ts.Node): ts.Node {
  let first = node;
  while (isAccess(first) || ts.isCallExpression(first) || isWrapper(first)) first = first.expression;
  return first;
}

/** An identifier that does not follow a dot. */
export function isPlainName(node: ts.Node): node is ts.Identifier {
  return ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
}

export function isThis(node: ts.Expression): boolean {
  return unwrap(node).kind === ts.SyntaxKind.ThisKeyword;
}
