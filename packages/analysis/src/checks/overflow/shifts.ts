import ts from "typescript";
import { isStartOfField } from "../../flow/indexes/bounds.ts";
import type { Bitwise } from "../../flow/observation.ts";
import { quote } from "../../reporting/wording.ts";
import {
  feedsBack,
  formulaOf,
  gathersOctets,
  isAlsoSplitBy,
  isUsedTwice,
  operationsIn,
  operationsNear,
} from "../../syntax/bit-idioms.ts";
import { meaningOf, sourceBehind, standingOf } from "../../syntax/definitions.ts";
import { isBinary, isPrefix, ORDERING, unwrap } from "../../syntax/expressions.ts";
import { comparisonsIn, factsOf } from "../../syntax/facts.ts";
import { isHexLiteral, literalNumberOf, literalOf } from "../../syntax/literals.ts";
import { operationOn, writtenOperandOf } from "../../syntax/operations.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { constantIn, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { isShift, SHIFT_COUNTS, shiftedExactly } from "../../values/range-bitwise.ts";
import { between, endOutside, INT32, overlap } from "../../values/range.ts";
import type { Inquiry } from "../hazard.ts";
import { isMixed, truncationHazard, WORD, type BitwiseTest } from "./bitwise-hazard.ts";
import { passesAround, passesOfReducer, passesOfStep } from "./counted-loops.ts";
import { takesHighBitsToo } from "./intent/dropped-bits.ts";
import { keepsOnlyLowBits } from "./intent/low-bits.ts";
import { isCredible, isLeftByShift, isRoomy, isTableWord, witnessOutside } from "./witnesses.ts";
import { amount, numeral } from "./wording.ts";

/** `(x << n) | (y >>> rest)` turns a word, or moves bits from one word into the next. */
function isFunnel(node: ts.Expression): boolean {
  const shifts = operationsIn(formulaOf(node)).filter(
    (other) => isBinary(other, "<<", ">>", ">>>") && literalNumberOf(other.right) === undefined,
  );
  const areJoined = (up: ts.BinaryExpression, down: ts.BinaryExpression): boolean =>
    isBinary(up, "<<") &&
    isBinary(down, ">>", ">>>") &&
    !isSameCode(up.right, down.right) &&
    isBinary(ts.findAncestor(up, (each) => isInside(down, each)) ?? up, "|", "^", "+");
  const hasComplement = shifts.length > 1 && shifts.some((shift) => isBinary(unwrap(shift.right), "-"));
  return hasComplement || shifts.some((up) => shifts.some((down) => areJoined(up, down)));
}

/** `words[i >>> 2] >>> (8 * i)`: the count grows with the place of a byte, and that place picks the word too. */
function picksByteOfWord(node: ts.Expression, count: ts.Expression): boolean {
  const dividesByFour = (other: ts.BinaryExpression): boolean =>
    isBinary(other, ">>", ">>>") && literalNumberOf(other.right) === 2;
  return (
    isBinary(count, "*") &&
    [count.left, count.right].some((factor) => literalNumberOf(factor) === 8) &&
    descendantsOf(count, ts.isExpression).some((place) => isAlsoSplitBy(node, place, dividesByFour))
  );
}

/** `for (let bit = word * 32; …)`: the count starts at a whole number of words, which the wrap takes off. */
function startsAtWord(count: ts.Expression): boolean {
  const { declaration: counter, isAssigned } = bindingOf(count) ?? {};
  const isCounter = !!counter && ts.isVariableDeclaration(counter) && isAssigned;
  const start = isCounter && counter.initializer && sourceBehind(counter.initializer);
  return (
    !!start &&
    !descendantsOf(start, ts.isIdentifier).every(literalOf) &&
    (writtenOperandOf(start, "*") === 32 || writtenOperandOf(start, "<<") === 5)
  );
}

/** A rotation and `words[i >>> 5] |= 1 << i` count on the wrap. */
export function countsOnWrap({ node, left, right }: Bitwise): boolean {
  const count = unwrap(right.node);
  const picksWord = (other: ts.BinaryExpression): boolean =>
    isBinary(other, ">>", ">>>") || (isBinary(other, "/") && (literalNumberOf(other.right) ?? 32) === 32);
  const word = meaningOf(left.node);
  const [choice] = ts.isConditionalExpression(word) ? factsOf(word.condition, true) : [];
  const isChosenByCount =
    !!choice && comparisonsIn(choice, ...ORDERING).some(({ subject }) => isSameCode(subject, count));
  return (
    isFunnel(node) ||
    isChosenByCount ||
    startsAtWord(count) ||
    picksByteOfWord(node, meaningOf(count)) ||
    isAlsoSplitBy(node, count, picksWord)
  );
}

/** A test has set the counts from 32 to 63 apart, and their wrap is how a bit of the high word is found. */
function picksFromSecondWord({ range }: NumberFacts, { basis }: Witness): boolean {
  return basis === "guard" && Number(range.min) === 32 && range.max > 32 && range.max <= 64;
}

export const countWraps: BitwiseTest = (observation, inquiry) => {
  const { operator, right } = observation;
  // What is compared with a number may still be a bigint, whose shifts do not wrap.
  const mayBeBigInt = observation.left.value.number.kind !== "number" && right.value.number.kind !== "number";
  const found =
    isShift(operator) && !mayBeBigInt
      ? witnessOutside(right, between(-Infinity, 31n), (witness) => !isRoomy(witness) && !isStartOfField(witness))
      : undefined;
  if (!found || countsOnWrap(observation)) return undefined;
  const { witness, end } = found;
  if (picksFromSecondWord(right.value.number, witness)) return undefined;
  const predicate = (): string =>
    !ts.isNumericLiteral(unwrap(right.node))
      ? `takes its count modulo 32, and ${quote(right.node)} ${amount(right.value.number, witness, end)}`
      : `shifts by ${Number(end) % 32}, because a shift takes its count modulo 32`;
  return truncationHazard(observation, inquiry, witness, predicate);
};

/** `bit <<= 1` in a loop of 32 passes leaves the word only when the loop is over. */
function walksOneWord(inquiry: Inquiry, node: ts.Expression): boolean {
  return writtenOperandOf(node, "<<") === 1 && feedsBack(node) && passesAround(inquiry, node) === 32;
}

export function meansToShiftOut(observation: Bitwise, inquiry: Inquiry): boolean {
  const { node, left, right } = observation;
  const shiftBack = operationOn(node, ">>", ">>>");
  const isSignExtension = !!shiftBack && literalNumberOf(shiftBack.other) !== 0;
  const isMask =
    isPrefix(meaningOf(left.node), ts.SyntaxKind.TildeToken) ||
    literalNumberOf(left.node) === -1 ||
    literalNumberOf(left.node) === 0xffffffff ||
    // `(2 << last) - 1` has all ones up to `last`, and for 31 too.
    (literalNumberOf(left.node) === 2 && literalNumberOf(right.node) === undefined && !!operationOn(node, "-"));
  // `(seen << gap) >>> 0` slides a window over a whole word, and the oldest bits are meant to fall out.
  const slidesWord =
    shiftBack?.operator === ">>>" &&
    constantIn(right.value.number) === undefined &&
    left.value.number.witnesses.some(({ basis, range }) => basis === "width" && range.max === WORD.max);
  // `((argb << 8) | 0xff) >>> 0` fills the word up again with written bits.
  const refill = operationOn(node, "|");
  const refillsWord = !!refill && !!literalNumberOf(refill.other) && !!operationOn(refill.node, ">>>");
  return (
    slidesWord ||
    refillsWord ||
    walksOneWord(inquiry, node) ||
    gathersOctets(node) ||
    isSignExtension ||
    isMask ||
    isUsedTwice(node, left.node) ||
    takesHighBitsToo(inquiry, node, left.node) ||
    keepsOnlyLowBits(inquiry, node, 32, false) ||
    isMixed(observation, inquiry)
  );
}

/** The count goes up from pass to pass, or is the 28 of a loop that is written out. */
function isCountOfGroups({ node, right }: Bitwise): boolean {
  const isFourthGroup = (other: ts.BinaryExpression): boolean =>
    isBinary(other, "<<") && literalNumberOf(other.right) === 21;
  const count = literalNumberOf(right.node);
  return count === undefined || (count === 28 && operationsNear(node).some(isFourthGroup));
}

function isWrittenAsBits({ basis, origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  return basis === "code" && (isHexLiteral(node) || isBinary(node, "|"));
}

export const shiftsOut: BitwiseTest = (observation, inquiry) => {
  const { operator, left, right } = observation;
  if (operator !== "<<") return undefined;
  const [values, counts] = [left.value.number, right.value.number];
  const isConstant = constantIn(values) !== undefined && constantIn(counts) !== undefined;
  // `1 << 31` and `0xff << 24` are bit patterns. `2 << 30` is a size.
  const isSize =
    isConstant &&
    constantIn(values) !== 1n &&
    ts.isNumericLiteral(unwrap(left.node)) &&
    !isHexLiteral(unwrap(left.node)) &&
    Number(counts.range.max) % 10 === 0;
  for (const value of values.witnesses.filter(
    (witness) =>
      isCredible(witness, values) &&
      witness.basis !== "growth" &&
      witness.basis !== "text" &&
      !isTableWord(witness) &&
      !isLeftByShift(witness) &&
      !isBinary(sourceOf(witness.origin).node, "^", ">>>"),
  )) {
    for (const count of counts.witnesses.filter((witness) => !isRoomy(witness) && isCredible(witness, counts))) {
      const exact = shiftedExactly(roundedBy(value.range, Math.trunc), overlap(count.range, SHIFT_COUNTS));
      const end = endOutside(exact, isSize ? INT32 : WORD);
      // The last group of a variable-length integer has room for more bits than it carries.
      const isLastGroup =
        isRoomy(value) && value.range.max < 256 && exact.max < 2n ** 36n && isCountOfGroups(observation);
      // A word that is written in hexadecimal is a row of bits, and a shift moves them along it.
      const isPattern = !isConstant && value.range.max > 0xffff && isWrittenAsBits(value);
      if (end === undefined || isLastGroup || isPattern || meansToShiftOut(observation, inquiry)) continue;
      const outcome = isConstant ? `, and gives ${Number(constantIn(values)) << Number(constantIn(counts))}` : "";
      return truncationHazard(
        observation,
        inquiry,
        constantIn(values) !== undefined && inquiry.calls.length ? count : value,
        () => `keeps only 32 bits of a result that ${isConstant ? "is" : "can reach"} ${numeral(end)}${outcome}`,
      );
    }
  }
  return undefined;
};

/** `key = (key << 8) | octets[at]` in a loop of six passes: whatever their type, they are bytes, and too many for a word. */
export const gathersTooManyBytes: BitwiseTest = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  const sum = operator === "<<" && literalNumberOf(right.node) === 8 ? operationOn(node, "|", "+") : undefined;
  const passes =
    sum &&
    (passesOfStep(inquiry, standingOf(sum.node).parent, left.node) ?? passesOfReducer(inquiry, sum.node, left.node));
  if (!passes || passes < 5 || passes > 8 || meansToShiftOut(observation, inquiry)) return undefined;
  const witness: Witness = { range: between(0n, 2n ** BigInt(8 * passes) - 1n), basis: "code", origin: { node } };
  return truncationHazard(
    observation,
    inquiry,
    witness,
    () => `keeps only 32 bits, and the loop gathers ${passes} bytes`,
  );
};
