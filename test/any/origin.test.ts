import { basename } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { anyOriginOf } from "../../packages/analysis/src/checks/any/index.ts";
import type { Files } from "../support/project.ts";
import { analyse } from "./project.ts";

/** The origin of what `main.ts` exports by default, a line for each step. */
function originOfExport(files: Files, compilerOptions?: object): string[] | undefined {
  const { program, fileNamed } = analyse(files, compilerOptions);
  const exported = fileNamed("main.ts").statements.find(ts.isExportAssignment);
  if (!exported) throw new Error("main.ts has no default export");
  return anyOriginOf(program, exported.expression)?.map((step) => `${basename(step.fileName)}: ${step.message}`);
}

describe("anyOriginOf", () => {
  test("follows variables, properties and calls across files", () => {
    const origin = originOfExport({
      "store.ts": "export async function load(text: string) { const { items } = JSON.parse(text); return items; }",
      "main.ts": 'import { load } from "./store"; const list = await load("{}"); export default list[0].name;',
    });
    expect(origin).toEqual([
      "store.ts: The `any` comes from `JSON.parse`.",
      "store.ts: `items` takes it on.",
      "store.ts: `load` returns it.",
      "main.ts: `list` takes it on.",
    ]);
  });

  test.each([
    ["interface Row { cells: any[] } declare const row: Row; export default row.cells[0];", "the type of `cells`"],
    ["export default (1 as any).size;", "a cast to `any`"],
    ["function first(list) { return list[0]; } export default first([]);", "the unannotated parameter `list`"],
    [
      "interface Box<T = any> { item: T } declare const box: Box; export default box.item;",
      "the default type argument of `Box`",
    ],
    ["const sizes = new Map(); export default sizes.get(1);", "`new Map()`, whose contents have no type"],
    ["declare const list: readonly 1[]; export default Array.isArray(list) ? list[0] : 0;", "a guard on `list`"],
  ])("names the origin in %s", (source, description) => {
    const origin = originOfExport({ "main.ts": source }, { strict: false });
    expect(origin?.[0]).toBe(`main.ts: The \`any\` comes from ${description}.`);
  });

  test("tells a package without types from one that is missing", () => {
    const main = { "main.ts": 'import { locate } from "geo"; export default locate();' };
    const installed = { ...main, "node_modules/geo/index.js": "exports.locate = () => 1;" };
    expect(originOfExport(installed, { strict: false })).toEqual([
      "main.ts: The `any` comes from `geo`, which has no types.",
    ]);
    expect(originOfExport(main, { strict: false })).toBeUndefined();
  });

  test("gives nothing for a typed expression", () => {
    expect(originOfExport({ "main.ts": 'export default Number(JSON.parse("1"));' })).toBeUndefined();
  });
});

test("a finding's evidence runs from the origin to the use", () => {
  const { findingsIn } = analyse({
    "main.ts": `const saved = JSON.parse("{}");
      const size = saved.size ?? { width: 1 };
      export const area = (): number => size.widht;`,
  });
  expect(findingsIn("main.ts").map(({ evidence }) => evidence.map(({ message }) => message))).toEqual([
    [
      "The `any` comes from `JSON.parse`.",
      "`saved` takes it on.",
      "It meets `{ width: number }` here.",
      "`size.widht` reads a member that `{ width: number }` does not have.",
    ],
  ]);
});

test("a list of a type whose import is missing has lost nothing", () => {
  const main = `import { dirty } from "./maps";
    export function mark(owner: object, path: number[], isNew: boolean) {
      let paths = dirty.get(owner) || [];
      if (isNew) paths = [];
      paths.push(path);
      return paths.map((each) => each.jion());
    }`;
  const maps = 'import { Path } from "./missing"; export const dirty = new WeakMap<object, Path[]>();';
  expect(analyse({ "main.ts": main, "maps.ts": maps }).findingsIn("main.ts")).toEqual([]);
});
