import ts from "typescript";
import type { Bitwise } from "../../flow/observation.ts";
import { DIMENSION_WORDS } from "../../models/vocabulary.ts";
import { quote } from "../../reporting/wording.ts";
import {
  feedsBack,
  formulaOf,
  isAlsoSplitBy,
  isNamedForMixing,
  isNamedSigned,
  operationsIn,
} from "../../syntax/bit-idioms.ts";
import { meaningOf, sourceBehind } from "../../syntax/definitions.ts";
import { isBinary, lastNameOf, unwrap, wordsOf } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isHexLiteral, literalNumberOf } from "../../syntax/literals.ts";
import { operationOn, readingsOf, sidesOf, writtenOperandOf } from "../../syntax/operations.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import { between, INT32, isWithin, overlap } from "../../values/range.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { SHIFT_COUNTS, shiftedExactly } from "../../values/range-bitwise.ts";
import type { Operand } from "../../values/value.ts";
import type { Inquiry, Judge } from "../hazard.ts";
import { wrapsBeforeCap } from "./backoff.ts";
import { isCoercion, isMixed, truncationHazard, WORD, type BitwiseTest } from "./bitwise-hazard.ts";
import { dropsHighBits } from "./high-bits.ts";
import { asksIfItFits, isSeed, takesHighWordToo } from "./intent/dropped-bits.ts";
import { keepsOnlyLowBits } from "./intent/low-bits.ts";
import { hasSignedFields, ignoresSign } from "./intent/sign.ts";
import { countsOnWrap, countWraps, gathersTooManyBytes, meansToShiftOut, shiftsOut } from "./shifts.ts";
import { signsTopByte } from "./top-byte.ts";
import { constantAt, isRoomy, isTableWord, witnessOutside } from "./witnesses.ts";
import { amount, numeral } from "./wording.ts";

/** `(theirs - ours) | 0`, where one of the two is a word: how far apart they are, on a counter that goes round. */
function isSerialDistance(observation: Bitwise): boolean {
  const difference = meaningOf(observation.left.node);
  if (!isCoercion(observation) || !isBinary(difference, "-")) return false;
  const isWord = (side: ts.Expression): boolean => {
    const source = sourceBehind(side);
    return ts.isCallExpression(source)
      ? /^(get|read)U?int32/i.test(lastNameOf(source.expression) ?? "")
      : writtenOperandOf(source, ">>>", "|") === 0;
  };
  return [difference.left, difference.right].some(isWord);
}

/** `value % 2 ** 32` beside `value / 2 ** 32` is one half of a pair, and a bit pattern. */
function isLowWord(inquiry: Inquiry, operand: ts.Expression): boolean {
  const rest = meaningOf(operand);
  return (
    isBinary(rest, "%") && constantAt(inquiry, rest.right) === 2 ** 32 && takesHighWordToo(inquiry, rest, rest.left)
  );
}

/** A helper that ends in `>>> 0` makes any number whole, and says nothing of how large this one is. */
function isCastByHelper({ basis, origin }: Witness, use: ts.Node): boolean {
  const { node: cast } = sourceOf(origin);
  return (
    basis === "width" && isBinary(cast, ">>>") && ts.isIdentifier(cast.left) && containerOf(cast) !== containerOf(use)
  );
}

/** `| 0` and `>>` read bit 31 as a sign. */
const readsSign: BitwiseTest = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  const isDivision = operator === ">>" && !isCoercion(observation);
  const isPattern = ({ origin }: Witness): boolean =>
    isHexLiteral(sourceOf(origin).node) || /\brandom\b/.test(sourceOf(origin).node.getText());
  const takesWholeBytes = [1, 8, 16, 24].includes(Number(constantIn(right.value.number)));
  const isQuantity = (witness: Witness): boolean =>
    isDivision
      ? witness.basis !== "growth" &&
        !isCastByHelper(witness, node) &&
        witness.range.min >= 0 &&
        (takesWholeBytes || !isTableWord(witness))
      : !isRoomy(witness) && !isPattern(witness);
  const found =
    isDivision || isCoercion(observation)
      ? witnessOutside(left, INT32, (witness) => isQuantity(witness) && isWithin(witness.range, WORD))
      : undefined;
  // A shift by 31 leaves only the top bit, whichever way it is read.
  const takesTopBit = isDivision && constantIn(right.value.number) === 31n;
  if (!found || takesTopBit || isNamedSigned(node) || isLowWord(inquiry, left.node)) return undefined;
  const count = Number(constantIn(right.value.number) ?? NaN);
  if (isDivision && (ignoresSign(inquiry, node, count) || hasSignedFields(node, left.node))) return undefined;
  const { witness, end } = found;
  // No picture is two billion pixels wide, however wide the field is that says so.
  if (witness.basis === "width" && DIMENSION_WORDS.test(wordsOf(lastNameOf(left.node)))) return undefined;
  const width = 32 - Math.min(Number(right.value.number.range.max), 24);
  if (
    keepsOnlyLowBits(inquiry, node, isDivision ? width : 32, true) ||
    (witness.basis === "clock" ? isNamedForMixing(node) || isSeed(inquiry, left.node) : isMixed(observation, inquiry))
  )
    return undefined;
  const when =
    witness.basis === "clock" && end === 4_102_444_800n
      ? "passes 2^31 in January 2038"
      : amount(left.value.number, witness, end);
  return truncationHazard(
    observation,
    inquiry,
    witness,
    () => `turns negative from 2^31 up, and ${quote(left.node)} ${when}`,
  );
};

/** `(id >> 22) + EPOCH`: what is added to a date in milliseconds has some 40 bits, and the id has them above the shift. */
const cutsTimeFromId: BitwiseTest = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  const sum = operator.startsWith(">>") ? operationOn(node, "+") : undefined;
  if (!sum) return undefined;
  const count = Number(constantIn(right.value.number) ?? 0);
  if (count < 10 || isWithin(left.value.number.range, WORD)) return undefined;
  const epoch = constantAt(inquiry, sum.other) ?? 0;
  if (epoch < 1e12 || epoch > 4e12) return undefined;
  const origin = { node: sum.node, says: "$ takes the result for milliseconds since an epoch" };
  const witness: Witness = { range: between(0n, 2n ** BigInt(40 + (count % 32))), basis: "code", origin };
  return truncationHazard(
    observation,
    inquiry,
    witness,
    () => `keeps only 32 bits, and ${quote(left.node)} has its time above those`,
  );
};

/** Far more than it takes to move a fraction's bits into a word. */
const LEAST_HUGE_UNIT = 2n ** 33n;

/** `(terabytes * 1024 ** 4) | 0`: nothing is known of the count, and a single unit is already too much. */
const cutsUnit: BitwiseTest = (observation, inquiry) => {
  const { node, left } = observation;
  const isHuge = ({ basis, range }: Witness): boolean => basis === "unit" && range.min >= LEAST_HUGE_UNIT;
  const witness = isCoercion(observation) ? left.value.number.witnesses.find(isHuge) : undefined;
  if (!witness || isMixed(observation, inquiry) || takesHighWordToo(inquiry, node, left.node)) return undefined;
  if (keepsOnlyLowBits(inquiry, node, 32, true)) return undefined;
  return truncationHazard(
    observation,
    inquiry,
    witness,
    () => `keeps only 32 bits, and ${quote(left.node)} is ${numeral(witness.range.max)} for a count of 1`,
  );
};

const mayLoseBits: BitwiseTest = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  const { range, isDuration, relation } = left.value.number;
  const counts = right.value.number.range;
  if (!inquiry.wantsPossible || isDuration || relation || isMixed(observation, inquiry)) return undefined;
  if (operator === "<<" && !isCoercion(observation)) {
    const mayWrap = !isWithin(counts, SHIFT_COUNTS) && !countsOnWrap(observation);
    const mayShiftOut =
      !isWithin(shiftedExactly(roundedBy(range, Math.trunc), overlap(counts, SHIFT_COUNTS)), WORD) &&
      operationsIn(formulaOf(node)).filter((other) => isBinary(other, "<<")).length < 2;
    if (!(mayWrap || mayShiftOut) || meansToShiftOut(observation, inquiry)) return undefined;
    return truncationHazard(
      observation,
      inquiry,
      undefined,
      () =>
        `keeps only 32 bits, and nothing keeps ${mayWrap ? `${quote(right.node)} below 32` : "the result that small"}`,
    );
  }
  const isDivision = (operator === ">>" || operator === ">>>") && counts.min > 0;
  const isSum = isBinary(unwrap(left.node), "+", "-");
  if (
    !(isCoercion(observation) || isDivision) ||
    isWithin(roundedBy(range, Math.trunc), WORD) ||
    isSum ||
    (feedsBack(node) && !isDivision && left.value.number.witnesses.some(isRoomy))
  )
    return undefined;
  if (
    keepsOnlyLowBits(inquiry, node, 32, true) ||
    isSeed(inquiry, left.node) ||
    takesHighWordToo(inquiry, node, left.node) ||
    isAlsoSplitBy(node, left.node, (other) => isBinary(other, "&"))
  )
    return undefined;
  return truncationHazard(
    observation,
    inquiry,
    undefined,
    () => `keeps only 32 bits, and nothing keeps ${quote(left.node)} that small`,
  );
};

/** `Math.abs(Math.sin(i)) * 2 ** 32` moves the first 32 bits of a fraction into a word. */
function isFractionAsWord(inquiry: Inquiry, { node, value }: Operand): boolean {
  return (
    readingsOf(node, "*").some(({ other }) => constantAt(inquiry, other) === 2 ** 32) &&
    isWithin(value.number.range, between(-(2n ** 32n), 2n ** 32n, false, true))
  );
}

/** `0 | time` is `time | 0`, and `0xff & byte` is `byte & 0xff`. */
function withWrittenValueLast(observation: Bitwise): Bitwise {
  const { node, operator, left, right } = observation;
  const isTurned = sidesOf(node, operator)?.other === unwrap(left.node);
  return isTurned ? { ...observation, left: right, right: left } : observation;
}

export const judgeTruncation: Judge = (seen, inquiry) => {
  if (seen.kind !== "bitwise") return undefined;
  const observation = withWrittenValueLast(seen);
  if (
    observation.left.value.number.kind === "bigint" ||
    observation.right.value.number.kind === "bigint" ||
    isFractionAsWord(inquiry, observation.left) ||
    isSerialDistance(observation)
  )
    return undefined;
  const hazard =
    countWraps(observation, inquiry) ??
    dropsHighBits(observation, inquiry) ??
    readsSign(observation, inquiry) ??
    signsTopByte(observation, inquiry) ??
    shiftsOut(observation, inquiry) ??
    gathersTooManyBytes(observation, inquiry) ??
    wrapsBeforeCap(observation, inquiry) ??
    cutsTimeFromId(observation, inquiry) ??
    cutsUnit(observation, inquiry) ??
    mayLoseBits(observation, inquiry);
  const { node, operator, left, right } = observation;
  const keepsWord = isCoercion(observation) || (operator === ">>>" && literalNumberOf(right.node) === 0);
  return hazard && keepsWord && asksIfItFits(inquiry.program, node, left.node) ? undefined : hazard;
};
