import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLOCK, createProject, tsconfig } from "../support/project.ts";
import { placesOf, reportedBy, resultsOf, watertight } from "../support/run.ts";

const nested = (depth: number) => `export const deep = ${"(".repeat(depth)}1${")".repeat(depth)};\n`;

test.each([
  ["a syntax error", "export const a = 1;\nconst = (;\n", /^watertight: bad\.ts:2:7: Syntax error: .+\n$/],
  ["a file past the size limit", `//${"x".repeat(2 ** 24)}`, /^watertight: bad\.ts:1:1: .* larger than 16 MB\.\n$/],
  ["nesting past the limit", nested(5001), /^watertight: bad\.ts:1:1: .* more than 5000 levels deep\.\n$/],
  ["nesting past what the parser survives", nested(500_000), /^watertight: bad\.ts:1:1: .* 5000 levels deep\.\n$/],
])("names the file with %s, checks the others, and exits 2 even with --exit-zero", async (_, text, complaint) => {
  const folder = createProject({ "tsconfig.json": tsconfig(), "bad.ts": text, "good.ts": `import "./bad";\n${CLOCK}` });
  const ran = await watertight(folder, ["--exit-zero", "--format", "json"]);
  expect(ran.status).toBe(2);
  expect(ran.stderr).toMatch(complaint);
  expect(resultsOf(ran).map(({ fatalErrorCount }) => fatalErrorCount)).toEqual([1, 0]);
  expect(placesOf(folder, resultsOf(ran))[1]).toMatch(/^good\.ts:2:\d+ no-int32-truncation$/);
});

test("a project with no standard library is not passed as clean", async () => {
  const folder = createProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: [], types: [] } }),
    "a.ts": CLOCK,
  });
  const ran = await watertight(folder, []);
  expect(ran.status).toBe(2);
  expect(ran.stderr).toMatch(/^watertight: a\.ts:1:1: Not checked: .*`lib`/);
});

test("nesting just within the limit is checked", async () => {
  const folder = createProject({ "tsconfig.json": tsconfig(), "a.ts": nested(4990) + CLOCK });
  expect(await reportedBy(watertight, folder)).toEqual([expect.stringMatching(/^a\.ts:2:\d+ no-int32-truncation$/)]);
});

test("unresolved imports and type errors do not stop it, and the code is never run", async () => {
  const source = `import { gone } from "not-installed";
require("node:fs").writeFileSync("ran", gone(undeclared));
${CLOCK}`;
  const folder = createProject({ "a.js": source });
  expect(await reportedBy(watertight, folder)).toEqual([expect.stringMatching(/^a\.js:3:\d+ no-int32-truncation$/)]);
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test("a file that the tsconfig lists but that does not exist is named", async () => {
  const folder = createProject({ "tsconfig.json": tsconfig({}, { files: ["gone.ts"] }) });
  const { status, stderr } = await watertight(folder);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^watertight: gone\.ts:1:1: Cannot read the file: ENOENT.*\n$/);
});
