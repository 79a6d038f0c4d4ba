// What shows that a word is meant to have a sign, or that its sign does no harm.
import ts from "typescript";
import { isNamedForMixing, isNamedSigned, isNearMixing, operationsNear } from "../../../syntax/bit-idioms.ts";
import { calleeTextOf, consumersOf, type Consumer } from "../../../syntax/consumers.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import { EQUALITY, isBinary, ORDERING, otherOperand, unwrap, wrapped } from "../../../syntax/expressions.ts";
import { operationOn } from "../../../syntax/operations.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isRefusal, isTested } from "../../../syntax/tests.ts";
import type { Inquiry } from "../../hazard.ts";
import { constantAt } from "../witnesses.ts";

/** The written numbers that a use holds the value against. Undefined stands for any other use. */
function matchesOf(inquiry: Inquiry, { node, parent }: Consumer): (number | undefined)[] {
  if (ts.isSwitchStatement(parent))
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => constantAt(inquiry, expression));
  if (isBinary(parent, ...EQUALITY)) return [constantAt(inquiry, otherOperand(parent, node))];
  return [isTested(node) && !isBinary(parent, ...ORDERING) && !ts.isCallExpression(parent) ? 0 : undefined];
}

/** The result of `>>` is only held against numbers that it can be with its sign, or against the like of it. */
export function ignoresSign(inquiry: Inquiry, shift: ts.Expression, count: number): boolean {
  const isAlike = ({ node, parent }: Consumer): boolean => {
    const other = isBinary(parent, ...EQUALITY) ? unwrap(otherOperand(parent, node)) : undefined;
    return !!other && isBinary(other, ">>") && constantAt(inquiry, other.right) === count;
  };
  const fits = (match = Infinity): boolean => match < 2 ** (31 - count);
  const uses = consumersOf(inquiry.program, shift);
  return uses.length > 0 && uses.every((use) => isAlike(use) || matchesOf(inquiry, use).every(fits));
}

/** `(word << 16) >> 16` beside `word >> 16`: the fields of this word are signed. */
export function hasSignedFields(shift: ts.Expression, word: ts.Expression): boolean {
  const extendsSign = (other: ts.BinaryExpression): boolean => {
    const moved = meaningOf(other.left);
    return isBinary(other, ">>") && isBinary(moved, "<<") && isSameCode(moved.left, word);
  };
  return operationsNear(shift).some(extendsSign);
}

export function isHeldAgainstNegative(inquiry: Inquiry, value: ts.Expression): boolean {
  const isNegative = (match = 0): boolean => match < 0;
  return consumersOf(inquiry.program, value).some((use) => {
    const { node, parent } = use;
    return isBinary(parent, ...ORDERING)
      ? isNegative(constantAt(inquiry, otherOperand(parent, node)))
      : matchesOf(inquiry, use).some(isNegative);
  });
}

/** `if (size < 5) throw`, `level < -50`, `sample / 2 ** 31` or `BigInt.asUintN(32, BigInt(word))`. */
function isUsedAsSigned(inquiry: Inquiry, pattern: ts.Expression): boolean {
  const allowsForSign = (use: Consumer): boolean => {
    const { node, parent } = use;
    if (isBinary(parent, ...ORDERING)) return isRefusal(parent, !!operationOn(node, "<", "<="));
    if (isBinary(parent, "/", "*"))
      return (
        constantAt(inquiry, otherOperand(parent, node)) === 2 ** 31 ||
        isNamedSigned(parent) ||
        isHeldAgainstNegative(inquiry, parent)
      );
    const converted = calleeTextOf(use) === "BigInt" && ts.isCallExpression(parent) ? wrapped(parent) : undefined;
    return !!converted && /^BigInt\.as/.test(calleeTextOf({ node: converted, parent: converted.parent }) ?? "");
  };
  return isHeldAgainstNegative(inquiry, pattern) || consumersOf(inquiry.program, pattern).some(allowsForSign);
}

/** A name or an ordering only hints at an unsigned value, and the code that makes the word may say otherwise. */
export function isMeantSigned(inquiry: Inquiry, source: ts.Expression, pattern: ts.Expression, use: ts.Node): boolean {
  return (
    source.getSourceFile() !== use.getSourceFile() ||
    isNamedSigned(source) ||
    isNearMixing(source) ||
    (ts.isBinaryExpression(use) && isNamedForMixing(use)) ||
    isUsedAsSigned(inquiry, pattern)
  );
}
