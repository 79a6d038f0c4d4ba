import {
  adjacentDouble,
  between,
  bitLength,
  type Bound,
  constantOf,
  EVERYTHING,
  exactly,
  greater,
  includes,
  INTEGERS,
  isBounded,
  isEmpty,
  isInfinite,
  LARGEST_BITS,
  lesser,
  magnitudeOf,
  NOTHING,
  type Range,
} from "./range.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**";

/** The range of an operation that is monotonic in each operand. A corner that is NaN bounds nothing. */
export function overCorners(
  a: Range,
  b: Range,
  at: (x: Bound, y: Bound) => Bound,
  integer: boolean,
  nan = false,
): Range {
  let [min, max]: [Bound, Bound] = [Infinity, -Infinity];
  for (const corner of [at(a.min, b.min), at(a.min, b.max), at(a.max, b.min), at(a.max, b.max)]) {
    if (!Number.isNaN(corner)) [min, max] = [lesser(min, corner), greater(max, corner)];
  }
  return between(min, max, integer, nan);
}

/** A bigint too large for a double must not pass for an infinity. */
function toDouble(bound: Bound): number {
  return typeof bound === "bigint" ? Math.max(-Number.MAX_VALUE, Math.min(Number(bound), Number.MAX_VALUE)) : bound;
}

function sum(x: Bound, y: Bound): Bound {
  return typeof x === "bigint" && typeof y === "bigint" ? x + y : toDouble(x) + toDouble(y);
}

function product(x: Bound, y: Bound): Bound {
  if (x === 0n || y === 0n) return 0n;
  return typeof x === "bigint" && typeof y === "bigint" ? x * y : toDouble(x) * toDouble(y);
}

export function negate(range: Range): Range {
  return { ...range, min: -range.max, max: -range.min };
}

export function absolute(range: Range): Range {
  if (isEmpty(range)) return range;
  return { ...range, min: greater(0n, greater(range.min, -range.max)), max: magnitudeOf(range) };
}

/** Through `Math.floor` or one of its kin. */
export function roundedBy(range: Range, round: (value: number) => number): Range {
  const at = (bound: Bound): Bound => (typeof bound === "bigint" ? bound : round(bound));
  return between(at(range.min), at(range.max), true, range.nan);
}

function add(a: Range, b: Range): Range {
  const cancels = (a.max === Infinity && b.min === -Infinity) || (a.min === -Infinity && b.max === Infinity);
  return overCorners(a, b, sum, a.integer && b.integer, cancels);
}

function multiply(a: Range, b: Range): Range {
  const nan = (includes(a, 0n) && !isBounded(b)) || (includes(b, 0n) && !isBounded(a));
  return overCorners(a, b, product, a.integer && b.integer, nan);
}

function divide(a: Range, b: Range): Range {
  if (includes(b, 0n)) return EVERYTHING;
  const result = overCorners(a, b, (x, y) => Number(x) / Number(y), false, !isBounded(a) && !isBounded(b));
  const constant = constantOf(result);
  return constant === undefined ? result : exactly(constant);
}

function divideBigInts(a: Range, b: Range): Range {
  if (includes(b, 0n)) return a.min >= 0 && b.min >= 0 ? between(0n, a.max) : INTEGERS;
  const quotient = (x: Bound, y: Bound): Bound =>
    typeof x === "bigint" && typeof y === "bigint" ? x / y : toDouble(x) / toDouble(y);
  return overCorners(a, b, quotient, true);
}

function remainder(a: Range, b: Range): Range {
  const [x, y] = [constantOf(a), constantOf(b)];
  if (typeof x === "bigint" && typeof y === "bigint" && y !== 0n) return exactly(x % y);
  const divisor = absolute(b);
  if (magnitudeOf(a) < divisor.min) return a;
  const integer = a.integer && b.integer;
  const largest = integer ? sum(divisor.max, -1n) : adjacentDouble(divisor.max, -1);
  const min = a.min < 0 ? greater(a.min, -largest) : 0n;
  return between(min, a.max > 0 ? lesser(a.max, largest) : 0n, integer, includes(b, 0n) || !isBounded(a));
}

function wholePower(base: Bound, exponent: Bound): Bound {
  if (exponent === 0n || base === 1n) return 1n;
  if (base === 0n) return 0n;
  if (typeof base !== "bigint" || typeof exponent !== "bigint") return Infinity;
  return BigInt(bitLength(base) - 1) * exponent > LARGEST_BITS ? 2n ** (LARGEST_BITS + 1n) : base ** exponent;
}

function power(a: Range, b: Range): Range {
  if (a.integer && b.integer && b.min >= 0) {
    const magnitudes = overCorners(absolute(a), b, wholePower, true, isInfinite(b.max));
    const exponent = constantOf(b);
    if (a.min >= 0 || (typeof exponent === "bigint" && exponent % 2n === 0n)) return magnitudes;
    return a.max <= 0 && typeof exponent === "bigint" ? negate(magnitudes) : { ...magnitudes, min: -magnitudes.max };
  }
  const [x, y] = [constantOf(a), constantOf(b)];
  if (x !== undefined && y !== undefined) return exactly(Number(x) ** Number(y));
  if (y === 2n) return multiply(absolute(a), absolute(a));
  if (a.min < 0 || (a.min <= 0 && b.min <= 0)) return EVERYTHING;
  const result = overCorners(
    a,
    b,
    (base, exponent) => Number(base) ** Number(exponent) || (base === 1n ? 1 : 0),
    false,
  );
  return withSlack({ ...result, nan: !isBounded(b) });
}

/** The language leaves `**` and most of `Math` approximate, so their bounds get a little room. */
export function withSlack(range: Range): Range {
  if (isEmpty(range)) return range;
  const outward = (bound: Bound, direction: 1 | -1): Bound =>
    bound === 0n ? bound : adjacentDouble(adjacentDouble(bound, direction), direction);
  return between(outward(range.min, -1), outward(range.max, 1), range.integer, range.nan);
}

const OPERATIONS: Record<ArithmeticOperator, (a: Range, b: Range) => Range> = {
  "+": add,
  "-": (a, b) => add(a, negate(b)),
  "*": multiply,
  "/": divide,
  "%": remainder,
  "**": power,
};

export function isArithmetic(operator: string): operator is ArithmeticOperator {
  return Object.hasOwn(OPERATIONS, operator);
}

/** The result before a `number` rounds it: integers stay exact past 2^53. */
export function exactResult(operator: ArithmeticOperator, a: Range, b: Range, isBigInt: boolean): Range {
  const nan = a.nan || b.nan;
  // NaN ** 0 is 1.
  if (operator === "**" && a.nan && includes(b, 0n) && (isEmpty(a) || constantOf(a) !== undefined)) return EVERYTHING;
  if (isEmpty(a) || isEmpty(b)) return { ...NOTHING, nan };
  const result = operator === "/" && isBigInt ? divideBigInts(a, b) : OPERATIONS[operator](a, b);
  return isBigInt ? between(result.min, result.max) : { ...result, nan: nan || result.nan };
}
