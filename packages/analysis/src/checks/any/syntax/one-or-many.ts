import ts from "typescript";
import { lastNameOf } from "../../../syntax/expressions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";

/**
 * The `[given]` of `Array.isArray(given) ? given : [given]`. The compiler leaves a readonly array in the type of
 * `given` there, though it cannot be one.
 */
export function wrappingArmOf(choice: ts.Node): ts.Expression | undefined {
  if (!ts.isConditionalExpression(choice)) return undefined;
  const test = ts.isPrefixUnaryExpression(choice.condition) ? choice.condition.operand : choice.condition;
  const [subject] = ts.isCallExpression(test) && lastNameOf(test.expression) === "isArray" ? test.arguments : [];
  const arm = test === choice.condition ? choice.whenFalse : choice.whenTrue;
  return subject && ts.isArrayLiteralExpression(arm) && arm.elements.some((item) => isSameCode(item, subject))
    ? arm
    : undefined;
}
