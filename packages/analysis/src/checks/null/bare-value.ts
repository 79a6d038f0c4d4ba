import { typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { withoutParentheses } from "../../reporting/code.ts";

/** The expression without the `!` or the cast that only removed null from its type. */
export function bareOf(program: ts.Program, node: ts.Expression): ts.Expression {
  const inner = withoutParentheses(node);
  const keepsType =
    ts.isNonNullExpression(inner) ||
    (ts.isAssertionExpression(inner) &&
      typeOf(program, inner.expression).getNonNullableType() === typeOf(program, inner));
  return keepsType ? bareOf(program, inner.expression) : inner;
}
