/** An integer is a bigint, so it is exact at any size. A fraction or an infinity is a number. */
export type Bound = bigint | number;

/** The values from `min` to `max`, both included. */
export interface Range {
  readonly min: Bound;
  readonly max: Bound;
  /** Every finite value is whole. */
  readonly integer: boolean;
  readonly nan: boolean;
}

export const MAX_SAFE = 2n ** 53n - 1n;

/** Past any double. Larger bigints count as unbounded, which keeps arithmetic on bounds cheap. */
export const LARGEST_BITS = 1100n;
const LARGEST = 2n ** LARGEST_BITS;
const LEAST = -LARGEST;

export function toBound(value: Bound): Bound {
  return typeof value === "number" && Number.isInteger(value) ? BigInt(value) : value;
}

export function between(min: Bound, max: Bound, integer = true, nan = false): Range {
  let low = toBound(integer && typeof min === "number" ? Math.ceil(min) : min);
  let high = toBound(integer && typeof max === "number" ? Math.floor(max) : max);
  if (typeof low === "bigint") low = low < LEAST ? -Infinity : lesser(low, LARGEST);
  if (typeof high === "bigint") high = high > LARGEST ? Infinity : greater(high, LEAST);
  return { min: low, max: high, integer, nan };
}

export const EVERYTHING = between(-Infinity, Infinity, false, true);
export const NOTHING = between(Infinity, -Infinity);
export const INTEGERS = between(-Infinity, Infinity);
export const SAFE_INTEGERS = between(-MAX_SAFE, MAX_SAFE);

export const signed = (bits: number): Range => between(-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n);
export const unsigned = (bits: number): Range => between(0n, 2n ** BigInt(bits) - 1n);
export const INT32 = signed(32);
export const UINT32 = unsigned(32);

export function exactly(value: Bound): Range {
  if (Number.isNaN(value)) return { ...NOTHING, nan: true };
  return between(value, value, typeof value === "bigint" || Number.isInteger(value) || !Number.isFinite(value));
}

export function lesser(a: Bound, b: Bound): Bound {
  return a < b ? a : b;
}

export function greater(a: Bound, b: Bound): Bound {
  return a > b ? a : b;
}

export function isInfinite(bound: Bound): boolean {
  return bound === Infinity || bound === -Infinity;
}

export function isBounded(range: Range): boolean {
  return !isInfinite(range.min) && !isInfinite(range.max);
}

/** No value but, perhaps, NaN. */
export function isEmpty(range: Range): boolean {
  return range.min > range.max;
}

export function constantOf(range: Range): Bound | undefined {
  return range.min === range.max && !range.nan ? range.min : undefined;
}

export function includes(range: Range, value: Bound): boolean {
  return range.min <= value && value <= range.max;
}

/** Compares the bounds alone. */
export function isWithin(inner: Range, outer: Range): boolean {
  return isEmpty(inner) || (inner.min >= outer.min && inner.max <= outer.max);
}

export function magnitudeOf(range: Range): Bound {
  return greater(-range.min, range.max);
}

/** The end of `range` that lies outside `limits`. */
export function endOutside(range: Range, limits: Range): Bound | undefined {
  if (isWithin(range, limits)) return undefined;
  return range.max > limits.max ? range.max : range.min;
}

export function hull(a: Range, b: Range): Range {
  const nan = a.nan || b.nan;
  if (isEmpty(a) || isEmpty(b)) return { ...(isEmpty(a) ? b : a), nan };
  return { min: lesser(a.min, b.min), max: greater(a.max, b.max), integer: a.integer && b.integer, nan };
}

export function overlap(a: Range, b: Range): Range {
  return between(greater(a.min, b.min), lesser(a.max, b.max), a.integer || b.integer, a.nan && b.nan);
}

/** What a `number` holds of an exact result. Rounding keeps order, so the bounds round with the values. */
export function toDoubles(range: Range): Range {
  if (isWithin(range, SAFE_INTEGERS)) return range;
  return { ...range, min: toBound(Number(range.min)), max: toBound(Number(range.max)) };
}

const doubleBits = new DataView(new ArrayBuffer(8));

/** The nearest double above `bound`, or below it. */
export function adjacentDouble(bound: Bound, direction: 1 | -1): Bound {
  const value = Number(bound);
  if (value === 0) return direction * Number.MIN_VALUE;
  if (value === direction * Infinity) return value;
  doubleBits.setFloat64(0, value);
  doubleBits.setBigInt64(0, doubleBits.getBigInt64(0) + (value * direction > 0 ? 1n : -1n));
  return toBound(doubleBits.getFloat64(0));
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : (value < 0n ? -value : value).toString(2).length;
}

export function isPowerOfTwo(bound: Bound | undefined): boolean {
  return typeof bound === "bigint" && bound > 0n && (bound & (bound - 1n)) === 0n;
}

/** Whether a `number` holds the integer without rounding. */
export function isRepresentable(bound: Bound): boolean {
  return toBound(Number(bound)) === bound;
}
