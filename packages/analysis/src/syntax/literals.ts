// A value that the file writes out, in place or as a constant.
import ts from "typescript";
import { meaningOf } from "./definitions.ts";
import { isPrefix, literalEmptyOf } from "./expressions.ts";

export function literalOf(node: ts.Expression | undefined): ts.LiteralExpression | undefined {
  const meaning = node && meaningOf(node);
  return meaning && ts.isLiteralExpression(meaning) ? meaning : undefined;
}

/** With or without a minus. */
export function literalNumberOf(node: ts.Expression): number | undefined {
  const meaning = meaningOf(node);
  if (ts.isNumericLiteral(meaning)) return Number(meaning.text);
  return isPrefix(meaning, ts.SyntaxKind.MinusToken) && ts.isNumericLiteral(meaning.operand)
    ? -Number(meaning.operand.text)
    : undefined;
}

export function literalTextOf(node: ts.Expression | undefined): string | undefined {
  const literal = literalOf(node);
  return literal && ts.isStringLiteralLike(literal) ? literal.text : undefined;
}

export function literalPatternOf(node: ts.Expression | undefined): ts.RegularExpressionLiteral | undefined {
  const literal = literalOf(node);
  return literal && ts.isRegularExpressionLiteral(literal) ? literal : undefined;
}

export function isHexLiteral(node: ts.Node): boolean {
  const literal = ts.isExpression(node) ? literalOf(node) : undefined;
  return !!literal && ts.isNumericLiteral(literal) && /^0[box]/i.test(literal.getText());
}

/** Any literal, null and undefined among them. */
export function isWrittenOut(node: ts.Expression): boolean {
  return !!literalOf(node) || !!literalEmptyOf(node) || literalNumberOf(node) !== undefined;
}
