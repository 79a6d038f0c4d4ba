import { anyOriginOf, findingsOf, nullnessOf, rangeOf } from "@watertight/api";
import { join } from "node:path";
import ts from "typescript";
import { assert, expect, test } from "vitest";
import { codeBlocksOf } from "./support/docs.ts";
import { CLOCK, createLinkedProject, createProject, tsconfig } from "./support/project.ts";
import { eslint, resultsOf } from "./support/run.ts";

/** A program as a tool would make it, with no checker yet, and the expression that the source exports by default. */
function load(source: string) {
  const path = join(createProject({ "a.ts": source }), "a.ts");
  const program = ts.createProgram([path], { lib: ["lib.es2022.d.ts"], types: [], strict: false });
  const file = program.getSourceFile(path);
  const expression = file?.statements.find(ts.isExportAssignment)?.expression;
  assert(file && expression);
  return { program, file, expression };
}

test("findingsOf gives a file's findings under a preset", () => {
  const { program, file } = load(
    `${CLOCK}export default (text: string, size: number) => BigInt(size) + BigInt(parseInt(text));`,
  );
  const [finding, ...others] = findingsOf(program, file);
  expect(finding).toMatchObject({ rule: "no-int32-truncation", certainty: "evident", start: CLOCK.indexOf("(Date") });
  expect(others).toEqual([]);
  expect(findingsOf(program, file, "strict").map(({ certainty }) => certainty)).toContain("possible");
  expect(() => findingsOf(program, file, "all" as "strict")).toThrow("The preset must be");
});

test("rangeOf gives exact bounds", () => {
  const { program, expression } = load("declare const n: number;\nexport default (n & 0xff) * 2 + 1;");
  expect(rangeOf(program, expression)).toEqual({ min: 1n, max: 511n, integer: true, nan: false });
});

test("nullnessOf sees the null that a non-strict compiler erases", () => {
  const { program, expression } = load("declare const flag: boolean;\nexport default flag ? null : 1;");
  expect(nullnessOf(program, expression)).toEqual({ null: "evident", undefined: "never" });
});

test("anyOriginOf leads back to where an any came in", () => {
  const { program, file, expression } = load('const parsed = JSON.parse("1");\nexport default parsed;');
  const [origin] = anyOriginOf(program, expression) ?? [];
  expect(file.text.slice(origin?.start, origin?.end)).toBe('JSON.parse("1")');
});

test("an ESTree node, or a node of another program, is refused", () => {
  const [{ program }, { expression }] = [load("export default 1;"), load("export default 1;")];
  for (const node of [expression, { type: "Literal" } as unknown as ts.Expression]) {
    expect(() => rangeOf(program, node)).toThrow("Expected a TypeScript node of this program");
  }
});

test("the rule that the docs build reports what they say", async () => {
  const [[config], [example]] = [codeBlocksOf("docs/api.md", "js"), codeBlocksOf("docs/api.md", "ts")];
  assert(config && example);
  const folder = createLinkedProject({
    "tsconfig.json": tsconfig(),
    "eslint.config.mjs": config.code,
    "a.ts": example.code,
  });
  expect(resultsOf(await eslint(folder, ["a.ts", "--format", "json"]))).toMatchObject([
    { messages: [{ line: 3, column: 62, message: "This can be 255, and toFixed takes at most 100." }] },
  ]);
});
