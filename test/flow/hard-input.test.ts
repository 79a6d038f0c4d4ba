import { findingsOf, presetSettings } from "@watertight/analysis";
import { join } from "node:path";
import { expect, test } from "vitest";
import { programOf } from "../fixture-runner/lint.ts";
import { FIXTURES } from "../fixture-runner/load.ts";

const times = (count: number, make: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

const PROGRAMS = {
  "25 nested loops": `export function f(n: number) { let x = 1; ${times(25, (i) => `for (let i${i} = 0; i${i} < 9; i${i}++) {`)} x = (x * 3 + n) % 7; ${"}".repeat(25)} return x; }`,
  "25 nested callbacks": `export function f(xs: number[]) { let x = 1; ${times(25, () => "xs.forEach((n) => {")} x += n; ${"});".repeat(25)} return x; }`,
  "25 nested finally blocks": `export function f(n: number) { ${times(25, () => "try { n++; } finally {")} n--; ${"}".repeat(25)} return n; }`,
  "150 methods that each hand their argument to 25 others": `export class Hub {\n${times(150, (i) => `m${i}(key: string): void { ${times(25, (j) => `this.m${(i * 7 + j * 3 + 1) % 150}(key);`)} }`)}\n}`,
  "a call graph that doubles 60 times": `const f0 = (n: number): number => n + 1;\n${times(60, (i) => `const f${i + 1} = (n: number): number => f${i}(n) + f${i}(n + 1);`)}\nexport const all = f60(300);`,
  "mutual recursion": `function a(n: number): number { return n > 0 ? b(n - 1) + b(n - 2) : 0; }\nfunction b(n: number): number { return a(n) + a(n - 1); }\nexport const all = a(500);`,
  "constants that depend on each other": `export const a: any = { get: b.get, n: b.n + 1 }; export const b: any = { get: a.get, n: a.n + 1 }; export const c = () => a.n * b.get;`,
  "a chain of 3,000 constants": `const c0 = 1;\n${times(3000, (i) => `const c${i + 1}: number = c${i} + 1;`)}\nexport const f = () => c3000 * 2;`,
  "1,500 branches": `export function f(n: number, s?: string) { let x = 0; ${times(1500, (i) => `if (n === ${i} && s) x += ${i};`)} return x; }`,
  "a chain of 1,500 else-if that reads by a key": `export function f(k: string, m: Record<string, string[]>) { let r = ""; ${times(1500, (i) => `if (k === "k${i}") r = m[k][0].trim();`, "\nelse ")} return r; }`,
  "1,500 cases": `export function f(n: number) { let x = 0; switch (n) { ${times(1500, (i) => `case ${i}: x = ${i}; break;`)} } return x; }`,
  "a switch over 10,000 members of an enum": `export enum E { ${times(10_000, (i) => `A${i}`, ",")} }\nexport function f(e: E) { switch (e) { ${times(10_000, (i) => `case E.A${i}: return ${i};`)} } }`,
  "10,000 properties that are set one by one": `export const all: Record<string, number> = {};\n${times(10_000, (i) => `all.k${i} = ${i};`)}`,
  "a 100,000-element table": `const TABLE = [${times(100_000, (i) => String(i % 251), ",")}];\nexport const bytes = new Uint8Array(TABLE);\nexport const f = (i: number) => TABLE[i & 3] * 2;`,
  "a 1,000-term sum": `export const f = (n: number) => ${times(1000, () => "n", " + ")};`,
  "a huge power": "export const f = () => [2n ** 10_000_000_000n, 1n << 10_000_000_000n, (3n ** 900n) ** 900n];",
};

test.each(
  Object.entries(PROGRAMS).flatMap(([name, text]) => ["strict", "loose"].map((mode) => [name, mode, text] as const)),
)("the rest of a file with %s is still reported (%s)", (_, mode, text) => {
  const directory = join(FIXTURES, "no-integer-overflow", mode);
  const path = join(directory, "hard.ts");
  const program = programOf(directory, new Map([[path, `${text}\nexport const now = () => Date.now() | 0;`]]));
  const file = program.getSourceFile(path);
  const findings = file ? findingsOf(program, file, presetSettings("recommended")) : [];
  expect(findings.map(({ start, end }) => file?.text.slice(start, end))).toEqual(["Date.now() | 0"]);
});

test("the platform's globals are still known after 1,500 branches", () => {
  const directory = join(FIXTURES, "no-integer-overflow", "strict");
  const path = join(directory, "hard.ts");
  const text = PROGRAMS["1,500 branches"].replace("return x;", "return Date.now() | 0;");
  const program = programOf(directory, new Map([[path, text]]));
  const file = program.getSourceFile(path);
  expect(file && findingsOf(program, file, presetSettings("recommended"))).toHaveLength(1);
});

test("half-typed code that the compiler cannot split into tokens is still checked", () => {
  const directory = join(FIXTURES, "no-integer-overflow", "loose");
  const path = join(directory, "hard.ts");
  const text = `export class Pool {
  private item: Date = null;
  take() { super<string, string>.lend(); (super<string, string> .x)(); return this.item.getTime(); }
}
export const now = () => Date.now() | 0;
export const f = () => { const x: Record super <string, string> => f();`;
  const program = programOf(directory, new Map([[path, text]]));
  const file = program.getSourceFile(path);
  const findings = file ? findingsOf(program, file, presetSettings("recommended")) : [];
  expect(findings.map(({ rule }) => rule)).toContain("no-int32-truncation");
});
