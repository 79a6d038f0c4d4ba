import { exactResult, overCorners, roundedBy } from "./range-arithmetic.ts";
import {
  between,
  bitLength,
  type Bound,
  constantOf,
  exactly,
  greater,
  hull,
  INT32,
  INTEGERS,
  isEmpty,
  isWithin,
  lesser,
  type Range,
  UINT32,
} from "./range.ts";

export type ShiftOperator = "<<" | ">>" | ">>>";
export type BitwiseOperator = "&" | "|" | "^" | ShiftOperator;

export const SHIFT_COUNTS = between(0n, 31n);

export function isShift(operator: string): operator is ShiftOperator {
  return operator === "<<" || operator === ">>" || operator === ">>>";
}

export function isBitwise(operator: string): operator is BitwiseOperator {
  return operator === "&" || operator === "|" || operator === "^" || isShift(operator);
}

/** What is left after truncating and wrapping into `target`, as bitwise operators and typed arrays do. */
export function wrapInto(range: Range, target: Range): Range {
  if (isEmpty(range)) return exactly(0n);
  const { min, max } = roundedBy(range, Math.trunc);
  if (typeof min !== "bigint" || typeof max !== "bigint") return target;
  const [lowest, size] = [BigInt(target.min), BigInt(target.max) - BigInt(target.min) + 1n];
  const start = ((((min - lowest) % size) + size) % size) + lowest;
  const wrapped = between(start, start + (max - min));
  if (!isWithin(wrapped, target)) return target;
  return range.nan ? hull(wrapped, exactly(0n)) : wrapped;
}

/** The largest value with no more bits than `bound`. */
function allOnes(bound: Bound): Bound {
  return typeof bound === "bigint" ? 2n ** BigInt(bitLength(bound)) - 1n : Infinity;
}

function combineBits(operator: "&" | "|" | "^", a: Range, b: Range): Range {
  const [x, y] = [constantOf(a), constantOf(b)];
  if (typeof x === "bigint" && typeof y === "bigint") {
    return exactly(operator === "&" ? x & y : operator === "|" ? x | y : x ^ y);
  }
  if (operator === "&" && (a.min >= 0 || b.min >= 0)) {
    return between(0n, lesser(a.min >= 0 ? a.max : Infinity, b.min >= 0 ? b.max : Infinity));
  }
  if (operator !== "&" && (x === 0n || y === 0n)) return x === 0n ? b : a;
  if (a.min >= 0 && b.min >= 0) {
    const total = exactResult("+", a, b, true).max;
    return between(operator === "|" ? greater(a.min, b.min) : 0n, lesser(allOnes(greater(a.max, b.max)), total));
  }
  const widest = allOnes([a.min, b.min, a.max, b.max].map(flipNegative).reduce(greater));
  return between(flipAll(widest), widest);
}

function flipAll(bound: Bound): Bound {
  return typeof bound === "bigint" ? ~bound : -bound;
}

function flipNegative(bound: Bound): Bound {
  return bound < 0 ? flipAll(bound) : bound;
}

/** A left shift that loses nothing. */
export function shiftedExactly(value: Range, count: Range): Range {
  return exactResult("*", value, exactResult("**", exactly(2n), count, true), true);
}

function shiftRight(value: Range, count: Range): Range {
  const at = (x: Bound, y: Bound): Bound => {
    if (typeof x !== "bigint") return x;
    return typeof y === "bigint" ? x >> y : x < 0 ? -1n : 0n;
  };
  return overCorners(value, count, at, true);
}

export function bitwiseResult(operator: BitwiseOperator, a: Range, b: Range, isBigInt: boolean): Range {
  if (isBigInt) {
    if (isEmpty(a) || isEmpty(b)) return INTEGERS;
    if (!isShift(operator)) return combineBits(operator, a, b);
    if (b.min < 0) return a.min >= 0 ? between(0n, Infinity) : INTEGERS;
    return operator === "<<" ? shiftedExactly(a, b) : shiftRight(a, b);
  }
  const left = wrapInto(a, operator === ">>>" ? UINT32 : INT32);
  if (!isShift(operator)) return combineBits(operator, left, wrapInto(b, INT32));
  const count = wrapInto(b, SHIFT_COUNTS);
  return operator === "<<" ? wrapInto(shiftedExactly(left, count), INT32) : shiftRight(left, count);
}
