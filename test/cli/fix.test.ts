import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixFile } from "../../packages/cli/src/lint/fix-file.ts";
import type { Report } from "../../packages/cli/src/results.ts";
import { ANY_UNION, CLOCK, CLOCK_FIXED, createProject, tsconfig } from "../support/project.ts";
import { reportedBy, watertight } from "../support/run.ts";

const SAVED_AS: Record<string, (text: string) => Buffer> = {
  "plain.ts": (text) => Buffer.from(text),
  "bom.ts": (text) => Buffer.from(`\uFEFF${text}`),
  "crlf.ts": (text) => Buffer.from(`${text}\n`.replaceAll("\n", "\r\n")),
  "latin1.ts": (text) => Buffer.from(text, "latin1"),
  "utf16be.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "utf16le.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
};

test("however a file is saved, the finding is at the same column, and only the repair's bytes change", async () => {
  const comment = "/* café à ½ */\t";
  const files = Object.entries(SAVED_AS).map(([name, save]) => [name, save(comment + CLOCK)] as const);
  const folder = createProject({ "tsconfig.json": tsconfig(), ...Object.fromEntries(files) });
  const column = comment.length + CLOCK.indexOf("(Date") + 1;
  const names = Object.keys(SAVED_AS).sort();
  expect(await reportedBy(watertight, folder)).toEqual(names.map((name) => `${name}:1:${column} no-int32-truncation`));

  expect(await watertight(folder, ["--fix"])).toMatchObject({
    status: 0,
    stdout: "No findings in 6 files. 6 fixed.\n",
  });
  for (const [name, save] of Object.entries(SAVED_AS)) {
    expect(readFileSync(join(folder, name)), name).toEqual(save(comment + CLOCK_FIXED));
  }
});

test("applies only the safe repairs, keeps the mode, and a second run changes nothing", async () => {
  const folder = createProject({ "tsconfig.json": tsconfig(), "a.ts": CLOCK + ANY_UNION });
  const path = join(folder, "a.ts");
  chmodSync(path, 0o764);
  expect(await reportedBy(watertight, folder, ["--fix"])).toEqual([expect.stringContaining("no-implicit-any-union")]);
  expect(readFileSync(path, "utf8")).toBe(CLOCK_FIXED + ANY_UNION);
  expect(readdirSync(folder)).toEqual(["a.ts", "tsconfig.json"]);
  const { mode, ino, mtimeMs } = statSync(path);
  expect(mode & 0o777).toBe(0o764);

  expect((await watertight(folder, ["--fix"])).status).toBe(1);
  expect(statSync(path)).toMatchObject({ ino, mtimeMs });
});

test("writes through a link, and leaves a file with a syntax error alone", async () => {
  const broken = `${CLOCK}const = 1;\n`;
  const folder = createProject({ "app/tsconfig.json": tsconfig(), "app/broken.ts": broken, "real.ts": CLOCK });
  symlinkSync("../real.ts", join(folder, "app/link.ts"));
  expect((await watertight(folder, ["app", "--fix"])).status).toBe(2);
  expect(lstatSync(join(folder, "app/link.ts")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, "real.ts"), "utf8")).toBe(CLOCK_FIXED);
  expect(readFileSync(join(folder, "app/broken.ts"), "utf8")).toBe(broken);
});

const repair = (start: number, end: number, text: string) =>
  ({ suggestions: [{ safe: true, edits: [{ start, end, text }] }] }) as unknown as Report;

test("of two repairs that overlap, one is written and the other waits for the next pass", () => {
  const path = join(createProject({ "a.ts": "abcdef" }), "a.ts");
  expect(fixFile(path, "abcdef", [repair(0, 3, "X"), repair(1, 2, "Y"), repair(5, 6, "Z")])).toBe(2);
  expect(readFileSync(path, "utf8")).toBe("XdeZ");
});

test.each([
  ["has changed since it was read", Buffer.from("abc"), "abd", "changed while"],
  ["would lose a character of its code page", Buffer.from("abé", "latin1"), "ab\uFFFD", "encoding"],
])("refuses a file that %s", (_, bytes, source, cause) => {
  const path = join(createProject({ "a.ts": bytes }), "a.ts");
  expect(() => fixFile(path, source, [repair(0, 1, "ü")])).toThrow(cause);
  expect(readFileSync(path)).toEqual(bytes);
});

test.each([
  [
    "two wrapped readings that agree",
    "const start = Date.now() | 0;\nexport const took = () => (0 | Date.now()) - start;\n",
    {},
  ],
  [
    "a wrapped reading that is kept in a field and subtracted",
    "export class Timer {\n  start = Date.now() | 0;\n  took = () => (Date.now() | 0) - this.start;\n}\n",
    {},
  ],
  [
    "a wrapped reading that a helper gives",
    "const now = () => Date.now() | 0;\nexport const since = (start: number) => now() - start;\n",
    {},
  ],
  [
    "a wrapped reading that goes to code out of sight",
    "export const stamp = (write: (word: number) => void) => write(Date.now() | 0);\n",
    {},
  ],
  ["a project whose `lib` has no `Math.trunc`", CLOCK, { lib: ["es5"] }],
])("leaves %s alone", async (_, source, compilerOptions) => {
  const folder = createProject({ "tsconfig.json": JSON.stringify({ compilerOptions }), "a.ts": source });
  expect((await watertight(folder, ["--fix"])).status).toBe(1);
  expect(readFileSync(join(folder, "a.ts"), "utf8")).toBe(source);
});

test("keeps a line comment from inside the code that it replaces", async () => {
  const source = "export const now = (Date.now() / 1000) // seconds\n  | 0;\n";
  const folder = createProject({ "tsconfig.json": tsconfig(), "a.ts": source });
  await watertight(folder, ["--fix"]);
  expect(readFileSync(join(folder, "a.ts"), "utf8")).toBe(
    "export const now = Math.trunc(Date.now() / 1000) /* seconds */;\n",
  );
});

test("mends milliseconds that are only kept, and not those that another file subtracts", async () => {
  const files = {
    "kept.ts": "export const entry = { loggedAt: Date.now() | 0 };\n",
    "start.ts": "export const start = Date.now() | 0;\n",
    "took.ts": 'import { start } from "./start";\nexport const took = () => (Date.now() | 0) - start;\n',
  };
  const folder = createProject({ "tsconfig.json": tsconfig(), ...files });
  await watertight(folder, ["--fix"]);
  const after = Object.keys(files).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(after)).toEqual({
    ...files,
    "kept.ts": "export const entry = { loggedAt: Math.trunc(Date.now()) };\n",
  });
});
