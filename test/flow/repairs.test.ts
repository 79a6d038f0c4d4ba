import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, test } from "vitest";
import { lintSources } from "../fixture-runner/lint.ts";
import { FIXTURES } from "../fixture-runner/load.ts";
import { applySuggestion } from "../fixture-runner/snapshot.ts";

const NOW = 2_200_000_000_123;

/** Each module's `result` is wrong as written. The right value is worked out with bigints. */
const CASES: [name: string, source: string, exact: bigint][] = [
  ["| 0 on the clock", "export const result = (Date.now() / 1000) | 0;", BigInt(NOW) / 1000n],
  ["~~ on the clock", "export const result = ~~Date.now();", BigInt(NOW)],
  ["a shift that overflows", "export const result = 8 << 30;", 8n << 30n],
  [
    "a shift by 32",
    "const join = (high: number, low: number) => (high << 32) | low; export const result = join(5, 7);",
    (5n << 32n) | 7n,
  ],
  [
    "a flag that a loop sets",
    "function set() { let mask = 0; for (let slot = 0; slot < 48; slot++) mask |= 1 << slot; return mask; } export const result = set();",
    2n ** 48n - 1n,
  ],
  [
    "a time given as a delay",
    "export let result = 0; globalThis.setTimeout = ((_: unknown, delay: number) => (result = delay)) as never; setTimeout(() => 0, Date.now() + 4000);",
    4000n,
  ],
  ["a right shift by 32", "export const result = Date.now() >>> 32;", BigInt(NOW) >> 32n],
  ["a right shift of a wide value", "export const result = Date.now() >> 4;", BigInt(NOW) >> 4n],
  [
    "a shifting accumulator",
    "function read(digits: Uint8Array) { let size = 0; for (let i = 0; i < 11; i++) { size <<= 3; size += digits[i] & 7; } return size; } export const result = read(new Uint8Array(11).fill(7));",
    8n ** 11n - 1n,
  ],
  [
    "a signed word",
    "const readUInt32 = (b: Uint8Array) => (b[0] << 24) | (b[1] << 16) | (b[2] << 8) | b[3]; export const result = readUInt32(Uint8Array.of(255, 0, 0, 1));",
    0xff000001n,
  ],
  [
    "a signed shift of a word",
    "const half = (words: Uint32Array) => words[0] >> 1; export const result = half(Uint32Array.of(2 ** 32 - 2));",
    2n ** 31n - 1n,
  ],
  [
    "a flag past bit 31",
    "const has = (flags: number) => flags & 0x2_0000_0000; export const result = has(0x3_0000_0000);",
    0x2_0000_0000n,
  ],
  [
    "a 32-bit product",
    "const next = (state: Uint32Array) => (state[0] * 1103515245 + 12345) >>> 0; export const result = next(Uint32Array.of(4000000001));",
    (4000000001n * 1103515245n + 12345n) % 2n ** 32n,
  ],
  [
    "a product before a modulus",
    "const next = (state: Uint32Array) => (state[0] * 1103515245) % 2147483647; export const result = next(Uint32Array.of(4000000001));",
    (4000000001n * 1103515245n) % 2147483647n,
  ],
  [
    "a square",
    "const square = (x: number): number => x * x; export const result = square(2147483647);",
    2147483647n ** 2n,
  ],
  ["epoch nanoseconds", "export const result = String(Date.now() * 1e6 + 7);", BigInt(NOW) * 1_000_000n + 7n],
  [
    "a factorial",
    "function factorial(n: number): number { let product = 1; for (let i = 2; i <= n; i++) product *= i; return product; } export const result = factorial(25);",
    15511210043330985984000000n,
  ],
  ["a literal", "export const result = 9007199254740993;", 9007199254740993n],
  ["BigInt of a rounded power", "export const result = BigInt(Math.pow(10, 24));", 10n ** 24n],
  ["Number of a bigint", "export const result = Number(2n ** 63n + 1n);", 2n ** 63n + 1n],
  [
    "parseInt of a digest",
    'const id = (hex: string): number => parseInt(hex.slice(0, 16), 16); export const result = id("fedcba9876543211ff");',
    0xfedcba9876543211n,
  ],
  [
    "a sentinel in a table",
    "export const result = new Int32Array(1).fill(Number.MAX_SAFE_INTEGER)[0];",
    2n ** 31n - 1n,
  ],
  [
    "a brightened pixel",
    "function lift(row: Uint8Array) { row[0] = row[0] + 40; return row[0]; } export const result = lift(Uint8Array.of(250));",
    255n,
  ],
  ["a code point", "export const result = String.fromCharCode(0x1f600).codePointAt(0);", 0x1f600n],
];

const directory = join(FIXTURES, "no-integer-overflow/strict");
const pathOf = (index: number) => join(directory, `repair-${index}.ts`);
const linted = lintSources(directory, new Map(CASES.map(([, source], index) => [pathOf(index), source])));

function resultOf(source: string) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports: { result?: number | bigint | string } = {};
  runInNewContext(outputText, { exports, Date: { now: () => NOW } });
  return BigInt(exports.result ?? NaN);
}

test.each(CASES.map((row, index) => [...row, index] as const))(
  "the repair of %s gives the exact value",
  (_, source, exact, index) => {
    const suggestions = linted.get(pathOf(index))?.recommended.flatMap((report) => report.suggestions ?? []) ?? [];
    expect(resultOf(source)).not.toBe(exact);
    expect(suggestions.map((suggestion) => resultOf(applySuggestion(source, suggestion)))).toEqual([exact]);
  },
);
