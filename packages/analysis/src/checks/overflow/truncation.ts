import ts from "typescript";
import { isStartOfField } from "../../flow/bounds.ts";
import type { Bitwise } from "../../flow/observation.ts";
import { ifIn } from "../../reporting/code.ts";
import { quote } from "../../reporting/wording.ts";
import {
  feedsBack,
  formulaOf,
  isAlsoSplitBy,
  isHexLiteral,
  isMixing,
  isNamedForMixing,
  isNamedSigned,
  isNearMixing,
  isUsedTwice,
  operationsIn,
} from "../../syntax/bit-idioms.ts";
import { isBinary, isPrefix, literalNumberOf, unwrap, wrapped } from "../../syntax/expressions.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { isShift, SHIFT_COUNTS, shiftedExactly } from "../../values/range-bitwise.ts";
import {
  between,
  constantOf,
  endOutside,
  INT32,
  isWithin,
  overlap,
  UINT32,
  type Bound,
  type Range,
} from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import { mayGetAnyData, type Hazard, type Inquiry, type Judge } from "../hazard.ts";
import { isScaledCount, keepsOnlyLowBits, takesHighBitsToo, takesHighWordToo } from "./intent.ts";
import { withoutBitwise } from "./repairs.ts";
import { amount, isCredible, isTableWord, numberHazard, numeral } from "./wording.ts";

/** What 32 bits hold, read as signed or as unsigned. */
const WORD = between(INT32.min, UINT32.max);

type Test = (observation: Bitwise, inquiry: Inquiry) => Hazard | undefined;

function hazard(observation: Bitwise, inquiry: Inquiry, witness: Witness | undefined, predicate: () => string): Hazard {
  const { node } = observation;
  const certainty = witness ? "evident" : "possible";
  const suggestions: Hazard["suggestions"] = () =>
    ifIn(inquiry.file, node, () => [withoutBitwise(inquiry, observation, witness)]);
  return numberHazard(inquiry, { rule: "no-int32-truncation", certainty, site: node, witness, predicate, suggestions });
}

function witnessOutside(
  { value }: Operand,
  limits: Range,
  isWanted: (witness: Witness) => boolean = () => true,
): { witness: Witness; end: Bound } | undefined {
  for (const witness of value.number.witnesses) {
    const end = endOutside(roundedBy(witness.range, Math.trunc), limits);
    if (end !== undefined && isCredible(witness, value.number) && isWanted(witness)) return { witness, end };
  }
  return undefined;
}

/** A value that only has room to be large, as the words of a hash do. */
const isRoomy = ({ basis }: Witness): boolean => basis === "width" || basis === "text" || basis === "growth";

function isMixed({ node, left }: Bitwise, { calls }: Inquiry): boolean {
  return (
    (left.value.number.witnesses.every(isRoomy) ? isNearMixing(node) : isMixing(node)) ||
    calls.some((call) => ts.isCallExpression(call.node) && isMixing(call.node))
  );
}

/** `| 0`, `~~` and `>> 0` are there to make an integer, and for nothing else. */
function isCoercion({ operator, left, right }: Bitwise): boolean {
  return (
    operator !== "&" &&
    operator !== ">>>" &&
    (constantIn(right.value.number) === 0n || (operator === "|" && literalNumberOf(left.node) === 0))
  );
}

/** `(x << n) | (x >>> (32 - n))`, and `words[i >>> 5] |= 1 << i`, count on the wrap. */
function countsOnWrap({ node, right }: Bitwise): boolean {
  const count = unwrap(right.node);
  const shifts = operationsIn(formulaOf(node)).filter(
    (other) => isBinary(other, "<<", ">>", ">>>") && literalNumberOf(other.right) === undefined,
  );
  const isRotation = shifts.length > 1 && shifts.some((shift) => isBinary(unwrap(shift.right), "-"));
  return isRotation || isAlsoSplitBy(node, count, (other) => isBinary(other, ">>", ">>>", "/"));
}

const countWraps: Test = (observation, inquiry) => {
  const { operator, right } = observation;
  // What is compared with a number may still be a bigint, whose shifts do not wrap.
  const mayBeBigInt = observation.left.value.number.kind !== "number" && right.value.number.kind !== "number";
  const found =
    isShift(operator) && !mayBeBigInt
      ? witnessOutside(right, between(-Infinity, 31n), (witness) => !isRoomy(witness) && !isStartOfField(witness))
      : undefined;
  if (!found || countsOnWrap(observation)) return undefined;
  const { witness, end } = found;
  const predicate = (): string =>
    literalNumberOf(right.node) === undefined
      ? `takes its count modulo 32, and ${quote(right.node)} ${amount(right.value.number, witness, end)}`
      : `shifts by ${Number(end) % 32}, because a shift takes its count modulo 32`;
  return hazard(observation, inquiry, witness, predicate);
};

function meansToDropHighBits(observation: Bitwise, inquiry: Inquiry, operand: Operand, witness: Witness): boolean {
  const { node, operator, left, right } = observation;
  const other = operand === left ? right : left;
  const isFlag =
    witness.basis !== "clock" &&
    !isRoomy(witness) &&
    constantOf(witness.range) !== undefined &&
    witness.basis !== "guard";
  const otherConstant = constantIn(other.value.number);
  if (operator === "&") return !isFlag || (otherConstant !== undefined && isWithin(other.value.number.range, WORD));
  if (operator === "^") return !isFlag || isNamedForMixing(node) || (otherConstant !== -1n && !feedsBack(node));
  if (operator === ">>>" && otherConstant === 0n && !isScaledCount(inquiry, operand.node, witness)) return true;
  const shift = operator === ">>" || operator === ">>>" ? Number(right.value.number.range.max) : 0;
  if (
    keepsOnlyLowBits(inquiry, node, 32 - Math.min(shift, 24), shift > 0) ||
    takesHighWordToo(inquiry, node, operand.node) ||
    isNamedForMixing(node)
  )
    return true;
  const isSum = isBinary(unwrap(operand.node), "+", "-") && isWithin(witness.range, between(-(2n ** 36n), 2n ** 36n));
  // Multiplying by a bit pattern gathers a word's bits at its top, where the shift takes them from.
  const product = unwrap(operand.node);
  const isGathered = shift > 0 && isBinary(product, "*") && [product.left, product.right].some(isHexLiteral);
  if (isRoomy(witness)) return isSum || isGathered || feedsBack(node) || isMixed(observation, inquiry);
  return witness.basis !== "clock" && constantIn(operand.value.number) === undefined && isMixed(observation, inquiry);
}

const dropsHighBits: Test = (observation, inquiry) => {
  const { operator, left, right } = observation;
  for (const operand of isShift(operator) ? [left] : [left, right]) {
    const found = witnessOutside(operand, WORD, ({ basis }) => basis !== "growth");
    if (!found || meansToDropHighBits(observation, inquiry, operand, found.witness)) continue;
    const { witness, end } = found;
    return hazard(
      observation,
      inquiry,
      witness,
      () => `keeps only 32 bits, and ${quote(operand.node)} ${amount(operand.value.number, witness, end)}`,
    );
  }
  return undefined;
};

/** `| 0` and `>>` read bit 31 as a sign. */
const readsSign: Test = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  const isDivision = operator === ">>" && !isCoercion(observation);
  const isPattern = ({ origin }: Witness): boolean =>
    isHexLiteral(sourceOf(origin).node) || /\brandom\b/.test(sourceOf(origin).node.getText());
  const takesWholeBytes = [1, 8, 16, 24].includes(Number(constantIn(right.value.number)));
  const isQuantity = (witness: Witness): boolean =>
    isDivision
      ? witness.basis !== "growth" && witness.range.min >= 0 && (takesWholeBytes || !isTableWord(witness))
      : !isRoomy(witness) && !isPattern(witness);
  const found =
    isDivision || isCoercion(observation)
      ? witnessOutside(left, INT32, (witness) => isQuantity(witness) && isWithin(witness.range, WORD))
      : undefined;
  if (!found || isNamedSigned(node)) return undefined;
  const { witness, end } = found;
  const width = 32 - Math.min(Number(right.value.number.range.max), 24);
  if (
    keepsOnlyLowBits(inquiry, node, isDivision ? width : 32, true) ||
    (witness.basis === "clock" ? isNamedForMixing(node) : isMixed(observation, inquiry))
  )
    return undefined;
  const when =
    witness.basis === "clock" && end === 4_102_444_800n
      ? "passes 2^31 in January 2038"
      : amount(left.value.number, witness, end);
  return hazard(observation, inquiry, witness, () => `turns negative from 2^31 up, and ${quote(left.node)} ${when}`);
};

function meansToShiftOut(observation: Bitwise, inquiry: Inquiry): boolean {
  const { node, left } = observation;
  const { parent } = wrapped(node);
  const isSignExtension =
    isBinary(parent, ">>", ">>>") && parent.left === wrapped(node) && literalNumberOf(parent.right) !== 0;
  const isMask =
    isPrefix(unwrap(left.node), ts.SyntaxKind.TildeToken) ||
    literalNumberOf(left.node) === -1 ||
    literalNumberOf(left.node) === 0xffffffff;
  return (
    isSignExtension ||
    isMask ||
    isUsedTwice(node, left.node) ||
    takesHighBitsToo(inquiry, node, left.node) ||
    keepsOnlyLowBits(inquiry, node, 32, false) ||
    isMixed(observation, inquiry)
  );
}

const shiftsOut: Test = (observation, inquiry) => {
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
      isCredible(witness, values) && witness.basis !== "growth" && witness.basis !== "text" && !isTableWord(witness),
  )) {
    for (const count of counts.witnesses.filter((witness) => !isRoomy(witness) && isCredible(witness, counts))) {
      const exact = shiftedExactly(roundedBy(value.range, Math.trunc), overlap(count.range, SHIFT_COUNTS));
      const end = endOutside(exact, isSize ? INT32 : WORD);
      // The last group of a variable-length integer has room for more bits than it carries.
      const isLastGroup =
        isRoomy(value) && literalNumberOf(right.node) === undefined && value.range.max < 256 && exact.max < 2n ** 36n;
      if (end === undefined || isLastGroup || meansToShiftOut(observation, inquiry)) continue;
      // How many parts are gathered in a word is up to the data, and so is a count that is scaled to bytes.
      const needsExtremeData = isRoomy(value) && (feedsBack(observation.node) || count.range.max <= 3);
      if (needsExtremeData && !mayGetAnyData(inquiry, observation.node)) continue;
      const outcome = isConstant ? `, and gives ${Number(constantIn(values)) << Number(constantIn(counts))}` : "";
      return hazard(
        observation,
        inquiry,
        value,
        () => `keeps only 32 bits of a result that ${isConstant ? "is" : "can reach"} ${numeral(end)}${outcome}`,
      );
    }
  }
  return undefined;
};

const mayLoseBits: Test = (observation, inquiry) => {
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
    return hazard(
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
    takesHighWordToo(inquiry, node, left.node) ||
    isAlsoSplitBy(node, left.node, (other) => isBinary(other, "&"))
  )
    return undefined;
  return hazard(
    observation,
    inquiry,
    undefined,
    () => `keeps only 32 bits, and nothing keeps ${quote(left.node)} that small`,
  );
};

export const judgeTruncation: Judge = (observation, inquiry) => {
  if (
    observation.kind !== "bitwise" ||
    observation.left.value.number.kind === "bigint" ||
    observation.right.value.number.kind === "bigint"
  )
    return undefined;
  return (
    countWraps(observation, inquiry) ??
    dropsHighBits(observation, inquiry) ??
    readsSign(observation, inquiry) ??
    shiftsOut(observation, inquiry) ??
    mayLoseBits(observation, inquiry)
  );
};
