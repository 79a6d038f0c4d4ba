// Drops a `>>> 0` whose unsigned result can matter.
import ts from "typescript";
import { BITWISE, highBitsMatter } from "./high-bits.mjs";
import { nodesIn, operatorOf, unwrap, wrapped } from "./syntax.mjs";

/**
 * Nothing, for an operand that is unsigned already.
 * @param {ts.Expression} operand
 */
function formOf(operand) {
  const operator = operatorOf(operand);
  const isSmall = (/** @type {ts.Expression} */ side) => ts.isNumericLiteral(side) && Number(side.text) < 2 ** 31;
  const isMasked = operator === "&" && ts.isBinaryExpression(operand) && [operand.left, operand.right].some(isSmall);
  if (isMasked || ts.isNumericLiteral(operand) || operator === ">>>") return undefined;
  const isInverted = ts.isPrefixUnaryExpression(operand) && operand.operator === ts.SyntaxKind.TildeToken;
  return BITWISE.test(operator) || isInverted
    ? "after a bitwise operator"
    : operator
      ? "after arithmetic"
      : "of a name or call";
}

/** @type {import("./kind.mjs").Kind} */
export const unsignedShift = {
  name: "unsigned",
  concern: "overflow",
  sitesIn: (program) =>
    nodesIn(program, ts.isBinaryExpression).flatMap((node) => {
      const form = operatorOf(node) === ">>>" && node.right.getText() === "0" && formOf(unwrap(node.left));
      if (!form || !highBitsMatter(program.getTypeChecker(), node)) return [];
      const note = wrapped(node).parent.getText();
      return [{ node, form, note, edits: [{ start: node.left.end, end: node.end, text: "" }] }];
    }),
};
