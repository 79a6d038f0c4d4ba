// Code that has an exact form beside the number, and so asks only for the nearest one.
import ts from "typescript";
import { textOfName } from "../../../syntax/expressions.ts";
import { memberAround } from "../../../syntax/functions.ts";
import { literalTextOf } from "../../../syntax/literals.ts";
import { descendantsOf } from "../../../syntax/walk.ts";

/** `hasBigInt ? 9007199254740993n : 9007199254740993`: the author knows that the number is only the nearest. */
export function standsInForBigInt(literal: ts.NumericLiteral): boolean {
  const choice = ts.findAncestor(literal.parent, (node) => !ts.isPrefixUnaryExpression(node));
  const isExactTwin = (node: ts.Expression): boolean =>
    (ts.isBigIntLiteral(node) ? node.text : literalTextOf(node))?.replace(/^-|n$/g, "") === literal.getText();
  return (
    choice !== undefined &&
    ts.isConditionalExpression(choice) &&
    descendantsOf(choice, ts.isExpression).some(isExactTwin)
  );
}

/** In `toNumber()` of a class that also has an exact form, the nearest number is what was asked for. */
export function isNearestNumber(node: ts.Node): boolean {
  const method = memberAround(node);
  if (!method) return false;
  const isExactForm = ({ name }: ts.ClassElement): boolean => /^to(BigInt|String)$/i.test(textOfName(name) ?? "");
  return textOfName(method.name) === "toNumber" && method.parent.members.some(isExactForm);
}
