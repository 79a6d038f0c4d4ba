import ts from "typescript";
import type { Arithmetic } from "../../flow/observation.ts";
import { AMOUNT_WORDS, DATE_WORDS } from "../../models/vocabulary.ts";
import { ifIn } from "../../reporting/code.ts";
import { feedsBack, formulaOf, namesOfResult } from "../../syntax/bit-idioms.ts";
import { callOf } from "../../syntax/callees.ts";
import { calleeTextOf, consumersOf, isReturned, methodOf, type Consumer } from "../../syntax/consumers.ts";
import { EQUALITY, isAssignment, isBinary, isUpdate, otherOperand, wrapped } from "../../syntax/expressions.ts";
import { literalNumberOf, literalTextOf } from "../../syntax/literals.ts";
import { operationOn, powerIn, writtenOperandOf } from "../../syntax/operations.ts";
import { constantIn, weakerBasis, type Basis, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { leadingOrigin, meetingsOf, type Meeting } from "../../values/number-operations.ts";
import { exactResult } from "../../values/range-arithmetic.ts";
import {
  constantOf,
  endOutside,
  isBounded,
  isPowerOfTwo,
  isRepresentable,
  isWithin,
  magnitudeOf,
  MAX_SAFE,
  SAFE_INTEGERS,
  toBound,
  type Range,
} from "../../values/range.ts";
import { mayGetAnyData, type Hazard, type Inquiry, type Judge } from "../hazard.ts";
import { asks, demandsOn, type Demand } from "./intent/exactness.ts";
import { isExtent, isReadAsExtent } from "./intent/extents.ts";
import { isNearestNumber } from "./intent/nearest-numbers.ts";
import { isWorkingInteger } from "./intent/working-integers.ts";
import { judgeLiteral } from "./long-literals.ts";
import { computeWithBigInt } from "./repairs/bigint.ts";
import { multiplyAsInt32 } from "./repairs/bitwise.ts";
import { refuseRounded } from "./repairs/refusal.ts";
import { isAsRead, isCredible, isRandom } from "./witnesses.ts";
import { amount, numberHazard, numeral } from "./wording.ts";

const rule = "no-integer-overflow";

/** In milliseconds. Every date that is counted in one of these stays exact, whatever room its counter has. */
const HOUR_AND_DAY: ReadonlySet<unknown> = new Set([3_600_000n, 86_400_000n]);

/** A field of 64 bits is read as a bigint. What makes a number of it loses its digits, and not what comes after. */
function isWideField(witness: Witness): boolean {
  return witness.basis === "width" && magnitudeOf(witness.range) > MAX_SAFE && isAsRead(witness);
}

function isShown({ left, right, isRounded }: Meeting, observation: Arithmetic): boolean {
  if (!isRounded || left.roundedAt || right.roundedAt || [left, right].some(isWideField)) return false;
  const { node, operator } = observation;
  const isCounter =
    (isUpdate(node) || isAssignment(node)) &&
    // A loop's own counter is set that high to end the loop.
    !ts.isForStatement(node.parent) &&
    operator === "+" &&
    constantOf(right.range) === 1n &&
    isBounded(left.range);
  const isUsable = (witness: Witness, facts: NumberFacts): boolean =>
    witness.basis === "unit" ||
    (witness.basis === "pass" && [left, right].some(({ basis }) => basis === "growth")) ||
    isCredible(witness, facts) ||
    (isCounter && witness.basis === "sentinel");
  if (!isUsable(left, observation.left.value.number) || !isUsable(right, observation.right.value.number)) return false;
  const isDays =
    [left, right].some(({ basis }) => basis === "width") &&
    [left, right].some(({ range }) => HOUR_AND_DAY.has(constantOf(range)));
  if (operator !== "+" && operator !== "-") return !isDays;
  // Adding to a value that merely has room to be large shows nothing, unless that value is the high part of a larger one.
  const isHypothetical = [left, right].some(({ basis }) => basis === "width" || basis === "growth");
  return !isHypothetical || [left, right].some(({ range }) => magnitudeOf(range) > MAX_SAFE);
}

/** A result that only goes to `BigInt` is reported there, by `no-lossy-conversion`. */
function matters(
  { left, right }: Meeting,
  node: ts.Expression,
  isConstant: boolean,
  demands: ReadonlySet<Demand>,
): boolean {
  if (demands.has("bigint") && !asks(demands, "kept", "printed", "low-digits")) return false;
  const isWhole = left.range.integer && right.range.integer && left.basis !== "unit" && right.basis !== "unit";
  // Only a field that merely has room to be large is kept small by such a use.
  if (isWhole && demands.has("limited") && left.basis !== "width" && right.basis !== "width") return true;
  if (isWhole)
    return asks(demands, "kept", "printed", "rounded", "low-digits") || (isConstant && asks(demands, "ordered"));
  const hasWholeScale = [left, right].some(({ range, basis }) => range.integer && basis !== "unit");
  return (
    hasWholeScale &&
    (asks(demands, "rounded", "low-digits") ||
      (asks(demands, "kept", "printed") && AMOUNT_WORDS.test(namesOfResult(node))))
  );
}

/** `(a & 0xffff0000) * b`: the zeros at the end of a factor take no digits. */
function hasSpareDigits(node: ts.Expression, left: Witness, right: Witness): boolean {
  const zerosOf = (factor: ts.Expression): number => {
    const mask = writtenOperandOf(factor, "&") ?? 1;
    return 31 - Math.clz32(mask & -mask);
  };
  if (!isBinary(node, "*") || isBinary(wrapped(node).parent, "+", "-")) return false;
  const digits = Math.log2(Number(magnitudeOf(left.range)) * Number(magnitudeOf(right.range)));
  return digits - zerosOf(node.left) - zerosOf(node.right) <= 53 && digits > 53;
}

/** `duration === 2 ** 64 - 1`: a field of all ones that was read as a number is rounded in just the same way. */
function isAllOnesMark(node: ts.Expression): boolean {
  const isAllOnes = isBinary(node, "-") && literalNumberOf(node.right) === 1 && !!powerIn(node.left);
  return isAllOnes && !!operationOn(node, ...EQUALITY);
}

/** `String(Date.now() * 1e6)`: a number is printed with the fewest digits that tell it apart, and then zeros. */
function isOnlyPadded(factors: readonly Witness[], node: ts.Expression, { program, calls }: Inquiry): boolean {
  const isPowerOfTen = ({ range }: Witness): boolean => /^10+$/.test(String(constantOf(range)));
  const isShort = ({ range }: Witness): boolean => range.integer && magnitudeOf(range) < 1e15;
  const [scale, digits] = [factors.find(isPowerOfTen), factors.find((each) => !isPowerOfTen(each))];
  if (!isBinary(node, "*") || !scale || !digits || !isShort(digits)) return false;
  const isDecimalText = (consumer: Consumer): boolean =>
    ts.isTemplateSpan(consumer.parent) ||
    (isBinary(consumer.parent, "+") && literalTextOf(otherOperand(consumer.parent, consumer.node)) !== undefined) ||
    calleeTextOf(consumer) === "String" ||
    (methodOf(consumer) === "toString" && callOf(consumer.parent as ts.Expression)?.arguments.length === 0);
  const consumers = consumersOf(program, node, calls);
  const isWrittenOut = Number(magnitudeOf(digits.range)) * Number(scale.range.max) < 1e21;
  return isWrittenOut && consumers.length > 0 && consumers.every(isDecimalText);
}

/** Some results pass 2^53 only with extreme data, which the rules of a program mostly keep out. */
function isLikely(
  { left, right }: Meeting,
  node: ts.Expression,
  demands: ReadonlySet<Demand>,
  inquiry: Inquiry,
): boolean {
  // A random number has no right digits to lose.
  if ([left, right].some((witness) => isRandom(inquiry.program, witness))) return false;
  if ([left, right].some((witness) => isWorkingInteger(inquiry.program, witness))) return false;
  const bases = [left.basis, right.basis];
  const isProductOf = (basis: Basis): boolean => isBinary(node, "*") && bases.every((each) => each === basis);
  const scalesBy = (factor: bigint): boolean => [left, right].some(({ range }) => constantOf(range) === factor);
  const areBothRoomy = isProductOf("width") && !asks(demands, "low-digits");
  const [isRoomy, grows] = [bases.includes("width"), bases.includes("growth")];
  const gathersParts = scalesBy(256n) || isBinary(node, "+") || (grows && scalesBy(10n));
  if ((areBothRoomy || isProductOf("guard") || ((grows || isRoomy) && gathersParts)) && isExtent(node)) return false;
  if (isAllOnesMark(node) || isOnlyPadded([left, right], node, inquiry)) return false;
  // A power of 1000 is the size of a unit, as `1e24` is.
  if (powerIn(node) && constantOf(left.range) === 1000n && !asks(demands, "low-digits", "bigint")) return false;
  // What grows by a fraction on each pass is a curve, even if it is rounded.
  if (grows && !(left.range.integer && right.range.integer)) return false;
  if (isRoomy && (isNearestNumber(node) || hasSpareDigits(node, left, right))) return false;
  if (isRoomy && gathersParts && (isReadAsExtent(inquiry, node) || DATE_WORDS.test(namesOfResult(node)))) return false;
  return !(areBothRoomy || grows) || mayGetAnyData(inquiry, node);
}

/** `state = (state * 1103515245 + 12345) % 2 ** 31`: a generator's state takes all the values that it has room for. */
function stepsGenerator({ node }: Arithmetic, exact: Range): boolean {
  if (!isBinary(node, "*") || magnitudeOf(exact) < 2n ** 56n) return false;
  const remainder = operationOn(operationOn(node, "+")?.node ?? node, "%", "&");
  return !!remainder && feedsBack(remainder.node);
}

function evident(observation: Arithmetic, inquiry: Inquiry): Hazard | undefined {
  const { node, operator } = observation;
  const [left, right] = [observation.left.value.number, observation.right.value.number];
  const shown = meetingsOf(operator, left, right).filter((meeting) => isShown(meeting, observation));
  if (!shown.length) return undefined;
  const isConstant = constantIn(left) !== undefined && constantIn(right) !== undefined;
  const demands = demandsOn(inquiry, node);
  const meeting = demands.has("checked")
    ? undefined
    : shown.find((each) => matters(each, node, isConstant, demands) && isLikely(each, node, demands, inquiry));
  if (!meeting) return undefined;
  const { exact } = meeting;
  const value = endOutside(exact, SAFE_INTEGERS) ?? exact.max;
  const basis = weakerBasis(meeting.left.basis, meeting.right.basis);
  const witness = { range: exact, basis, origin: leadingOrigin(left, meeting.left, right, meeting.right) };
  const isWhole = meeting.left.range.integer && meeting.right.range.integer && basis !== "unit";
  const isExact =
    isWhole &&
    constantOf(exact) !== undefined &&
    String(value).length < 30 &&
    !isRepresentable(value) &&
    basis !== "growth";
  const predicate = (): string =>
    basis === "growth"
      ? "grows past 2^53, where it is rounded"
      : `${amount({ ...left, range: isConstant ? exact : SAFE_INTEGERS }, witness, value)}, past 2^53, so ${isExact ? `it is rounded to ${numeral(toBound(Number(value)))}` : "its low digits are lost"}`;
  const suggestions: Hazard["suggestions"] = () =>
    ifIn(inquiry.file, node, () => [
      multiplyAsInt32(inquiry, observation, meeting) ??
        (isWhole ? (computeWithBigInt(inquiry, node) ?? refuseRounded(node, witness, demands)) : undefined),
    ]);
  // A reader of 64 bits has them in its name, and `isLikely` has asked what its callers take them for.
  const isWideReader =
    /\b64\b/.test(namesOfResult(node)) && consumersOf(inquiry.program, formulaOf(node)).some(isReturned);
  const isStated = isWideReader || stepsGenerator(observation, exact);
  return numberHazard(inquiry, { rule, certainty: "evident", site: node, witness, isStated, predicate, suggestions });
}

const LARGE_SCALE = 1_000_000n;

function possible(observation: Arithmetic, inquiry: Inquiry): Hazard | undefined {
  const { node, operator } = observation;
  const sides = [observation.left.value.number, observation.right.value.number] as const;
  if (operator !== "*" && operator !== "**") return undefined;
  if (isWithin(exactResult(operator, sides[0].range, sides[1].range, false), SAFE_INTEGERS)) return undefined;
  if (
    sides.some(
      ({ witnesses, isDuration }) =>
        isDuration ?? witnesses.some(({ range, roundedAt }) => !range.integer || roundedAt),
    )
  )
    return undefined;
  const constants = sides.map(constantIn).filter((constant) => constant !== undefined);
  const [constant] = constants;
  if (constants.length === 2 || (operator === "**" && (constantIn(sides[1]) !== undefined || isPowerOfTwo(constant))))
    return undefined;
  const isLargeScale =
    typeof constant === "bigint" &&
    constant >= LARGE_SCALE &&
    (/^10+$/.test(String(constant)) || constant >= 2n ** 31n);
  const demands = demandsOn(inquiry, node);
  const accumulates = isAssignment(node) && constant === undefined;
  const isRisky =
    isLargeScale || operator === "**" || accumulates
      ? asks(demands, "kept", "printed", "low-digits", "bigint")
      : constant === undefined && asks(demands, "low-digits", "bigint");
  if (!isRisky || demands.has("checked")) return undefined;
  return numberHazard(inquiry, {
    rule,
    certainty: "possible",
    site: node,
    predicate: () => "is used as an exact integer, and nothing keeps it below 2^53",
    suggestions: () => [],
  });
}

export const judgePrecision: Judge = (observation, inquiry) => {
  if (observation.kind === "value" && ts.isNumericLiteral(observation.node))
    return judgeLiteral(observation.node, inquiry);
  if (observation.kind !== "arithmetic" || observation.operator === "/" || observation.operator === "%")
    return undefined;
  if (observation.left.value.number.kind === "bigint" || observation.right.value.number.kind === "bigint")
    return undefined;
  // A power that can be a fraction too is a scale.
  if (observation.operator === "**" && observation.right.value.number.witnesses.some(({ range }) => range.min < 0))
    return undefined;
  return evident(observation, inquiry) ?? (inquiry.wantsPossible ? possible(observation, inquiry) : undefined);
};
