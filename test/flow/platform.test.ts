import { expect, test } from "vitest";
import { bufferSuffixesOf, INTEGER_TYPES } from "../../packages/analysis/src/models/binary.ts";
import { parseBound } from "../../packages/analysis/src/models/declared-ranges.ts";
import { argumentDestinationOf, typedArrayDestination } from "../../packages/analysis/src/models/destinations.ts";
import fc from "fast-check";

/** Calls a platform method by its name. */
const call = (owner: object, method: string, ...args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(owner, method) as () => unknown, owner, args);

/** Both ends of the range that our table gives, and the first value past each. */
function edgesOf(name: string, bits: number) {
  const range = (name.endsWith("Array") ? typedArrayDestination(name) : argumentDestinationOf(name, [])?.destination)
    ?.range;
  const [min, max] = [BigInt(range?.min ?? NaN), BigInt(range?.max ?? NaN)];
  const asValue = (edge: bigint) => (bits === 64 ? edge : Number(edge));
  return { inside: [min, max].map(asValue), outside: [min - 1n, max + 1n].map(asValue) };
}

test.each(INTEGER_TYPES)("the ranges for $name are the ones that Node keeps", ({ name, bits }) => {
  const view = new DataView(new ArrayBuffer(8));
  const Typed = Reflect.get(globalThis, `${name}Array`) as new (items: unknown[]) => ArrayLike<unknown>;
  const readBack = {
    [`${name}Array`]: (value: unknown) => new Typed([value])[0],
    [`DataView.set${name}`]: (value: unknown) => call(view, `set${name}`, 0, value) ?? call(view, `get${name}`, 0),
  };
  for (const [destination, roundTrip] of Object.entries(readBack)) {
    const { inside, outside } = edgesOf(destination, bits);
    expect(inside.map(roundTrip)).toEqual(inside);
    expect(outside.map(roundTrip)).toEqual(inside.toReversed());
  }
  for (const suffix of bufferSuffixesOf(name)) {
    const { inside, outside } = edgesOf(`Buffer.write${suffix}`, bits);
    const write = (value: unknown) => call(Buffer.alloc(8), `write${suffix}`, value, 0);
    expect(inside.map(write)).toEqual([bits / 8, bits / 8]);
    for (const value of outside) expect(() => write(value)).toThrow(RangeError);
  }
});

test("the ranges for characters are the ones that the language keeps", () => {
  const [unit, point] = ["fromCharCode", "fromCodePoint"].map((name) =>
    Number(argumentDestinationOf(`StringConstructor.${name}`, [])?.destination.range.max),
  ) as [number, number];
  expect([unit, unit + 1].map((code) => String.fromCharCode(code).charCodeAt(0))).toEqual([unit, 0]);
  expect(String.fromCodePoint(point).codePointAt(0)).toBe(point);
  expect(() => String.fromCodePoint(point + 1)).toThrow(RangeError);
});

test.each([
  ["65535", 65535n],
  ["-40 degrees", -40n],
  ["0xff_ff", 65535n],
  ["0.5", 0.5],
  ["1e9", 1e9],
  ["18446744073709551615n", 2n ** 64n - 1n],
  ["2 ** 32", undefined],
  ["10px", undefined],
  ["", undefined],
])("the bound %j is read as %s", (text, bound) => {
  expect(parseBound(text)).toBe(bound);
});

test("any text after a range tag gives a number or nothing", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789_.-+exXnf *^<".split("")) });
  fc.assert(
    fc.property(text, (each) => !Number.isNaN(parseBound(each))),
    { seed: 1, numRuns: 5000 },
  );
});
