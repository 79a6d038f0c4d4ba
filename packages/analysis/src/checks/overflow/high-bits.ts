// An operand that is larger than a word, where the code does not mean to drop the rest.
import ts from "typescript";
import type { Bitwise } from "../../flow/observation.ts";
import { quote } from "../../reporting/wording.ts";
import { feedsBack, isAlsoSplitBy, isNamedForMixing, isNearMixing } from "../../syntax/bit-idioms.ts";
import { consumersOf, type Consumer } from "../../syntax/consumers.ts";
import { meaningOf } from "../../syntax/definitions.ts";
import { isAssignment, isBinary, isPrefix, unwrap, wrapped } from "../../syntax/expressions.ts";
import { isHexLiteral, literalNumberOf } from "../../syntax/literals.ts";
import { readingsOf, writtenOperandOf } from "../../syntax/operations.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import { between, constantOf, isWithin } from "../../values/range.ts";
import { isShift } from "../../values/range-bitwise.ts";
import type { Operand } from "../../values/value.ts";
import type { Inquiry } from "../hazard.ts";
import { isCoercion, isMixed, truncationHazard, WORD, type BitwiseTest } from "./bitwise-hazard.ts";
import { appendedDigitIn, isScaledCount, isSeed, takesHighWordToo } from "./intent/dropped-bits.ts";
import { keepsOnlyLowBits } from "./intent/low-bits.ts";
import { isWorkingInteger } from "./intent/working-integers.ts";
import { isLeftByShift, isRandom, isRoomy, witnessOutside } from "./witnesses.ts";
import { amount } from "./wording.ts";

/** `sum >>> 13` beside `sum & 0x1fff`: the array holds limbs of that many bits, however wide its items are. */
function carriesLimb({ node, operator, left, right }: Bitwise, { origin }: Witness): boolean {
  const bits = operator === ">>" || operator === ">>>" ? Number(constantIn(right.value.number) ?? 0) : 0;
  const takesLimb = (other: ts.BinaryExpression): boolean => writtenOperandOf(other, "&") === 2 ** bits - 1;
  return (
    bits % 8 !== 0 && ts.isElementAccessExpression(sourceOf(origin).node) && isAlsoSplitBy(node, left.node, takesLimb)
  );
}

/** `(DELTA * ROUNDS) | 0` in a cipher: so many additions of a word, each of which wraps. */
function isMultipleOfPattern(observation: Bitwise, { origin }: Witness): boolean {
  const { node: source } = sourceOf(origin);
  return isCoercion(observation) && isHexLiteral(source) && isNearMixing(observation.node);
}

/** A variable that only feeds its own updates has no bits to lose. */
function isNeverRead(program: ts.Program, node: ts.Expression): boolean {
  const update = isAssignment(node) ? node : wrapped(node).parent;
  if (!isAssignment(update) || !ts.isIdentifier(update.left) || !feedsBack(node)) return false;
  const isOwnUpdate = ({ parent }: Consumer): boolean =>
    parent === node || (isAssignment(parent) && isSameCode(parent.left, update.left));
  return ts.isExpressionStatement(update.parent) && consumersOf(program, node).every(isOwnUpdate);
}

/** `(1 << 31) - 1` is one below the signed words, and as a mask has just the bits that were meant. */
const MASKS = between(BigInt(WORD.min) - 1n, WORD.max);

/** `bits & (bits - 1)` and `bits & -bits` work on all the bits that there are. */
function picksLowestBit({ node }: Bitwise): boolean {
  return readingsOf(node, "&").some(({ subject, other: written }) => {
    const other = meaningOf(written);
    if (isPrefix(other, ts.SyntaxKind.MinusToken)) return isSameCode(other.operand, subject);
    return isBinary(other, "-") && literalNumberOf(other.right) === 1 && isSameCode(other.left, subject);
  });
}

function meansToDropHighBits(observation: Bitwise, inquiry: Inquiry, operand: Operand, witness: Witness): boolean {
  const { node, operator, left, right } = observation;
  const other = operand === left ? right : left;
  const isFlag =
    witness.basis !== "clock" &&
    !isRoomy(witness) &&
    constantOf(witness.range) !== undefined &&
    witness.basis !== "guard";
  const otherConstant = constantIn(other.value.number);
  // `size & ~7` and `size & -8` clear low bits, and mean to keep all the others.
  const keepsHighBits = other.value.number.range.max < -1 && !isRoomy(witness) && witness.range.min >= 0;
  if (operator === "&" && keepsHighBits)
    return (
      keepsOnlyLowBits(inquiry, node, 32, false) ||
      takesHighWordToo(inquiry, node, operand.node) ||
      isNamedForMixing(node)
    );
  if (operator === "&" && picksLowestBit(observation)) return isMixed(observation, inquiry);
  if (operator === "&") return !isFlag || (otherConstant !== undefined && isWithin(other.value.number.range, WORD));
  if (operator === "^") return !isFlag || isNamedForMixing(node) || (otherConstant !== -1n && !feedsBack(node));
  if (operator === ">>>" && otherConstant === 0n && !isScaledCount(inquiry, operand.node, witness)) return true;
  const shift = operator === ">>" || operator === ">>>" ? Number(right.value.number.range.max) : 0;
  if (
    keepsOnlyLowBits(inquiry, node, 32 - Math.min(shift, 24), shift > 0) ||
    takesHighWordToo(inquiry, node, operand.node)
  )
    return true;
  // `(Math.random() * 1e12) | 0` is meant to give twelve digits, whatever its function is called.
  const isDrawn = isCoercion(observation) && isRandom(inquiry.program, witness);
  if (isDrawn && isScaledCount(inquiry, operand.node, witness)) return false;
  if (isNamedForMixing(node)) return true;
  if (witness.basis === "clock" && isSeed(inquiry, operand.node)) return true;
  if (isMultipleOfPattern(observation, witness) || isNeverRead(inquiry.program, node)) return true;
  const isSum = isBinary(unwrap(operand.node), "+", "-") && isWithin(witness.range, between(-(2n ** 36n), 2n ** 36n));
  // Multiplying by a bit pattern gathers a word's bits at its top, where the shift takes them from.
  const product = meaningOf(operand.node);
  const isGathered = shift > 0 && isBinary(product, "*") && [product.left, product.right].some(isHexLiteral);
  const wrapsRound = feedsBack(node) && !appendedDigitIn(observation, inquiry);
  if (isRoomy(witness))
    return isSum || carriesLimb(observation, witness) || isGathered || wrapsRound || isMixed(observation, inquiry);
  return witness.basis !== "clock" && constantIn(operand.value.number) === undefined && isMixed(observation, inquiry);
}

export const dropsHighBits: BitwiseTest = (observation, inquiry) => {
  const { operator, left, right } = observation;
  for (const operand of isShift(operator) ? [left] : [left, right]) {
    const found = witnessOutside(
      operand,
      MASKS,
      (each) => each.basis !== "growth" && !isLeftByShift(each) && !isWorkingInteger(inquiry.program, each),
    );
    if (!found || meansToDropHighBits(observation, inquiry, operand, found.witness)) continue;
    const { witness, end } = found;
    return truncationHazard(
      observation,
      inquiry,
      witness,
      () => `keeps only 32 bits, and ${quote(operand.node)} ${amount(operand.value.number, witness, end)}`,
    );
  }
  return undefined;
};
