import ts from "typescript";
import {
  ANY_NUMBER,
  clockIn,
  constantIn,
  fewWitnesses,
  UNKNOWN_NUMBER,
  weakerBasis,
  type LengthRelation,
  type NumberFacts,
  type Witness,
} from "./number-facts.ts";
import { sourceOf, type Origin } from "./origin.ts";
import {
  between,
  constantOf,
  EVERYTHING,
  exactly,
  hull,
  INTEGERS,
  isBounded,
  isPowerOfTwo,
  isRepresentable,
  isWithin,
  magnitudeOf,
  MAX_SAFE,
  overlap,
  SAFE_INTEGERS,
  toDoubles,
  type Range,
} from "./range.ts";
import { exactResult, withSlack, type ArithmeticOperator } from "./range-arithmetic.ts";

/** The facts of a value that an operator coerces. */
export function asNumeric(facts: NumberFacts, isBigInt: boolean): NumberFacts {
  if (facts.kind === "none") return isBigInt ? { kind: "bigint", range: INTEGERS, witnesses: [] } : ANY_NUMBER;
  return isBigInt ? { ...facts, range: overlap(facts.range, INTEGERS) } : facts;
}

/** The history of a result follows the operand that varies, or else the larger. */
export function leadingOrigin(left: NumberFacts, a: Witness, right: NumberFacts, b: Witness): Origin {
  const [isLeftFixed, isRightFixed] = [constantIn(left) !== undefined, constantIn(right) !== undefined];
  if (isLeftFixed !== isRightFixed) return isLeftFixed ? b.origin : a.origin;
  return magnitudeOf(b.range) > magnitudeOf(a.range) ? b.origin : a.origin;
}

/** Whether a `number` loses digits of the exact result. Scaling by a power of two only moves the point. */
function rounds(operator: ArithmeticOperator, left: Witness, right: Witness, exact: Range): boolean {
  const [a, b] = [left.range, right.range];
  if (operator === "/" || operator === "%" || isWithin(exact, between(-MAX_SAFE - 1n, MAX_SAFE + 1n))) return false;
  // The edge of a guard stands for the values next to it as well.
  const known = [left, right].filter(({ basis }) => basis !== "unit" && basis !== "guard");
  if (operator === "*" && known.some(({ range }) => isPowerOfTwo(constantOf(range)))) return false;
  if (operator === "**" && isPowerOfTwo(constantOf(a))) return false;
  const constant = constantOf(exact);
  return constant === undefined || known.length < 2 || !a.integer || !b.integer || !isRepresentable(constant);
}

/** One way that the operands are shown to meet. */
export interface Meeting {
  readonly left: Witness;
  readonly right: Witness;
  readonly exact: Range;
  readonly isRounded: boolean;
}

/** What can be assumed of an operand that nothing shows, beside one that is shown. */
function standIn(operator: ArithmeticOperator, unknown: NumberFacts, shown: Witness): Witness | undefined {
  const assume = (value: bigint, basis: Witness["basis"]): Witness | undefined =>
    isWithin(exactly(value), unknown.range) ? { range: exactly(value), basis, origin: shown.origin } : undefined;
  if (operator === "*") {
    const isScale = shown.basis === "code" && constantOf(shown.range) !== undefined;
    return (isScale || shown.basis === "unit") && unknown.range.max > 1 ? assume(1n, "unit") : undefined;
  }
  if (operator !== "+") return undefined;
  const staysLarge =
    shown.basis === "clock" || shown.basis === "growth" || shown.basis === "unit" || shown.signedAt !== undefined;
  const isHighWord = shown.range.max > MAX_SAFE && shown.basis !== "sentinel";
  return isHighWord ? assume(1n, "code") : staysLarge ? assume(0n, "code") : undefined;
}

export function meetingsOf(operator: ArithmeticOperator, left: NumberFacts, right: NumberFacts): Meeting[] {
  const isBigInt = left.kind === "bigint" || right.kind === "bigint";
  let pairs: [Witness | undefined, Witness | undefined][];
  if (!right.witnesses.length) pairs = left.witnesses.map((a) => [a, standIn(operator, right, a)]);
  else if (!left.witnesses.length) pairs = right.witnesses.map((b) => [standIn(operator, left, b), b]);
  else pairs = left.witnesses.flatMap((a) => right.witnesses.map((b): [Witness, Witness] => [a, b]));

  const bothVary = constantIn(left) === undefined && constantIn(right) === undefined;
  return pairs.flatMap(([a, b]) => {
    if (!a || !b) return [];
    // Values that move together, such as `end - start` or `part / total`, never meet at opposite ends.
    const isDifference = operator === "-" || operator === "/";
    if (isDifference && bothVary && !areIndependent(operator, a, b)) return [];
    // `from + (to - from) * share` stays between its ends.
    if (operator === "*" && bothVary && [a, b].some(isShare) && [a, b].some(({ range }) => range.min < 0)) return [];
    // In `x * x * (3 - 2 * x)`, `x` is not at both of its limits at once.
    if (bothVary && areOtherEdges(a, b, left, right)) return [];
    // The zero of `start = 0` stands for a reading that is still to come.
    const isOtherReading = b.basis === "clock" || (constantOf(b.range) === 0n && !isBounded(right.range));
    if (operator === "-" && a.basis === "clock" && isOtherReading) return [];
    // `elapsed = -Date.now(); …; elapsed += Date.now()` is the same difference.
    if (operator === "+" && a.basis === "clock" && b.basis === "clock" && a.range.max <= 0 !== b.range.max <= 0)
      return [];
    const exact = exactResult(operator, operator === "-" ? sinceEpoch(a, b) : a.range, b.range, isBigInt);
    if (operator === "/" && !isBounded(exact)) return [];
    // A root of a negative number has no bounds because it is NaN, and not because it is large.
    if (operator === "**" && !exact.integer && exact.min === -Infinity) return [];
    return [{ left: a, right: b, exact, isRounded: !isBigInt && rounds(operator, a, b, exact) }];
  });
}

/** A fixed time that is taken from the clock is a program's own epoch, which has passed. */
function sinceEpoch({ basis, range }: Witness, other: Witness): Range {
  const epoch = basis === "clock" ? constantOf(other.range) : undefined;
  return epoch !== undefined && epoch > range.min && epoch < range.max ? { ...range, min: epoch } : range;
}

function areOtherEdges(a: Witness, b: Witness, left: NumberFacts, right: NumberFacts): boolean {
  const has = ({ witnesses }: NumberFacts, { origin }: Witness): boolean =>
    witnesses.some((witness) => sourceOf(witness.origin) === sourceOf(origin));
  const areEdges = a.basis === "guard" && b.basis === "guard" && sourceOf(a.origin) !== sourceOf(b.origin);
  return areEdges && has(left, b) && has(right, a);
}

function isShare({ range }: Witness): boolean {
  return !range.integer && range.min >= 0 && range.max <= 1;
}

function isDefault({ basis, origin: { node } }: Witness): boolean {
  const { parent } = node;
  return basis === "code" && (ts.isParameter(parent) || ts.isBindingElement(parent)) && parent.initializer === node;
}

const LEFT_OVER = between(0n, 2n ** 30n, false);

function areIndependent(operator: ArithmeticOperator, a: Witness, b: Witness): boolean {
  // `now - (now % MINUTE)` rounds a time down.
  if (operator === "-" && a.basis === "clock" && b.basis === "width" && isWithin(b.range, LEFT_OVER)) return true;
  // A caller that passes nothing gets all the defaults at once.
  if (isDefault(a) && isDefault(b)) return sourceOf(a.origin) !== sourceOf(b.origin);
  const areTwoFields = operator === "-" && a.basis === "width" && b.basis === "width";
  const isApart = (a.basis === "clock") !== (b.basis === "clock") || areTwoFields;
  return isApart && sourceOf(a.origin) !== sourceOf(b.origin);
}

function toNumberRange(operator: ArithmeticOperator, a: Range, b: Range, exact: Range): Range {
  if (operator !== "**") return toDoubles(exact);
  const [base, exponent] = [constantOf(a), constantOf(b)];
  if (base !== undefined && exponent !== undefined) return exactly(Number(base) ** Number(exponent));
  const range = isWithin(exact, SAFE_INTEGERS) || isPowerOfTwo(base) ? toDoubles(exact) : withSlack(toDoubles(exact));
  // NaN ** 0 is 1.
  return a.nan ? hull(range, exactly(1n)) : range;
}

const MINUTE = 60_000n;

/** A time plus or minus some number of hours is still a time. A number of seconds that is taken from it may be another reading. */
function basisOfResult(operator: ArithmeticOperator, a: Witness, b: Witness): Witness["basis"] {
  // The largest safe integer, as the factor of a share, is a scale and no stand-in.
  const scaled = operator === "*" ? [a, b].find(isShare) : undefined;
  if (scaled && [a, b].some(({ basis, range }) => basis === "sentinel" && constantOf(range) === MAX_SAFE))
    return scaled.basis;
  const basis = weakerBasis(a.basis, b.basis);
  const isMoved =
    operator === "+"
      ? a.basis === "clock" || b.basis === "clock"
      : operator === "-" && a.basis === "clock" && b.range.min >= MINUTE;
  return basis === "unit" && isMoved ? "clock" : basis;
}

export function applyArithmetic(
  operator: ArithmeticOperator,
  first: NumberFacts,
  second: NumberFacts,
  node: ts.Node,
): NumberFacts {
  const isBigInt = first.kind === "bigint" || second.kind === "bigint";
  const [left, right] = [asNumeric(first, isBigInt), asNumeric(second, isBigInt)];
  const mayConcatenate = operator === "+" && (left.kind === "unknown" || right.kind === "unknown");
  if (mayConcatenate && !left.witnesses.length && !right.witnesses.length) return UNKNOWN_NUMBER;

  const finish = (a: Range, b: Range, exact: Range): Range => (isBigInt ? exact : toNumberRange(operator, a, b, exact));
  const range = finish(left.range, right.range, exactResult(operator, left.range, right.range, isBigInt));
  const witnesses = meetingsOf(operator, left, right).map(({ left: a, right: b, exact, isRounded }): Witness => {
    const isReduced = operator === "%" && exact !== a.range && magnitudeOf(a.range) >= magnitudeOf(b.range);
    return {
      range: { ...finish(a.range, b.range, exact), nan: false },
      basis: isReduced && constantOf(exact) === undefined ? "width" : basisOfResult(operator, a, b),
      origin: { node, from: leadingOrigin(left, a, right, b) },
      roundedAt: isReduced ? undefined : (a.roundedAt ?? b.roundedAt ?? (isRounded ? node : undefined)),
      signedAt: exact.min < 0 ? (a.signedAt ?? b.signedAt) : undefined,
    };
  });
  if (operator === "%") witnesses.push(...residuesOf(left, right, range, node));

  const isElapsed = operator === "-" && !witnesses.length && [left, right].some((side) => clockIn(side).length);
  return {
    kind: isBigInt ? "bigint" : "number",
    range: mayConcatenate ? EVERYTHING : range,
    witnesses: fewWitnesses(witnesses),
    relation: relationAfter(operator, left, right),
    isDuration: isElapsed || left.isDuration,
  };
}

/** A modulus shows how large its author expects an otherwise unknown value to get. */
function residuesOf(left: NumberFacts, right: NumberFacts, range: Range, node: ts.Node): Witness[] {
  const modulus = constantIn(right);
  if (
    typeof modulus !== "bigint" ||
    modulus < 2n ||
    left.range.max < modulus ||
    (isBounded(left.range) && left.witnesses.length)
  )
    return [];
  return [
    {
      range: overlap(between(0n, modulus - 1n), range),
      basis: "width",
      origin: { node, says: "$ has room for that much" },
    },
  ];
}

function relationAfter(
  operator: ArithmeticOperator,
  left: NumberFacts,
  right: NumberFacts,
): LengthRelation | undefined {
  if (operator === "%") return right.relation && { array: right.relation.array, offset: right.relation.offset - 1 };
  if (operator === "*") {
    const [fraction, { relation }] = left.relation ? [right, left] : [left, right];
    const isFraction = fraction.range.min >= 0 && fraction.range.max < 1;
    const isAllowed = ({ basis, range }: Witness): boolean => basis === "guard" && range.max === 1n;
    const whole = fraction.range.max <= 1 && relation?.offset === 0 ? fraction.witnesses.find(isAllowed) : undefined;
    if (relation?.reached && whole) return { ...relation, reached: whole.origin };
    // Half a step below the length: `Math.floor` then makes an index of it, and `Math.round` does not.
    return relation && isFraction ? { ...relation, offset: relation.offset - 0.5 } : undefined;
  }
  const { relation } = left;
  if (!relation)
    return operator === "+" && right.relation && constantIn(left) !== undefined
      ? relationAfter("+", right, left)
      : undefined;
  if (operator === "/")
    return right.range.min > 1 ? { array: relation.array, offset: relation.offset - 0.5 } : undefined;
  if (operator !== "+" && operator !== "-") return undefined;
  const offset = relation.offset + Number(operator === "+" ? right.range.max : -right.range.min);
  if (!Number.isFinite(offset)) return undefined;
  return { ...relation, offset, reached: constantIn(right) === undefined ? undefined : relation.reached };
}
