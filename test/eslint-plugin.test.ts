import parser from "@typescript-eslint/parser";
import plugin from "@watertight/eslint-plugin";
import { ESLint, Linter } from "eslint";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import {
  ANY_UNION,
  CLOCK,
  CLOCK_FIXED,
  createLinkedProject,
  createProject,
  ESLINT_CONFIG,
  TIMER,
  tsconfig,
} from "./support/project.ts";
import { eslint, placesOf, reportedBy, resultsOf } from "./support/run.ts";

const configs = plugin.configs as Record<keyof typeof plugin.configs, Linter.Config>;
const SOURCES = { "tsconfig.json": tsconfig(), "a.ts": CLOCK, "b.ts": ANY_UNION };
const BOTH = [
  expect.stringMatching(/^a\.ts:1:\d+ no-int32-truncation$/),
  expect.stringMatching(/^b\.ts:2:\d+ no-implicit-any-union$/),
];

test("without type information a rule fails with one sentence on how to turn it on", () => {
  const lint = () =>
    new Linter().verify(CLOCK, [{ files: ["*.ts"], languageOptions: { parser } }, configs.recommended], "a.ts");
  expect(lint).toThrow("Watertight needs type information: add `watertight.configs.typed`");
});

test("works from a CommonJS config with defineConfig and extends", async () => {
  const config = `const { defineConfig } = require("eslint/config");
const watertight = require("eslint-plugin-watertight");
module.exports = defineConfig({
  files: ["**/*.ts"],
  plugins: { watertight },
  extends: ["watertight/typed", "watertight/recommended"],
});`;
  const folder = createLinkedProject({ ...SOURCES, "eslint.config.cjs": config }, ["eslint"]);
  expect(await reportedBy(eslint, folder)).toEqual(BOTH);
});

test("works with --concurrency", async () => {
  const folder = createLinkedProject({ ...SOURCES, ...ESLINT_CONFIG });
  expect(await reportedBy(eslint, folder, ["--concurrency", "2"])).toEqual(BOTH);
});

test.each(["true", ""])("sees into imports with parserOptions.project, when CI is %j", async (CI) => {
  const config = `import parser from "@typescript-eslint/parser";
import watertight from "eslint-plugin-watertight";
export default [{ ...watertight.configs.recommended, files: ["*.ts"], languageOptions: { parser, parserOptions: { project: true } } }];`;
  const folder = createLinkedProject({ ...TIMER, "eslint.config.mjs": config }, ["@typescript-eslint/parser"]);
  const results = resultsOf(await eslint(folder, ["--format", "json"], { CI }));
  expect(placesOf(folder, results)).toEqual(["main.ts:2:29 no-out-of-range"]);
});

test("configs.typed checks the files that no tsconfig includes, and still reports syntax errors", async () => {
  const folder = createLinkedProject({
    ...ESLINT_CONFIG,
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/broken.ts": "const = 1;\n",
    "tool.js": CLOCK,
  });
  expect(await reportedBy(eslint, folder)).toEqual([
    expect.stringMatching(/^src\/broken\.ts:1:\d+ Parsing error/),
    expect.stringMatching(/^tool\.js:1:\d+ no-int32-truncation$/),
  ]);
});

test("--fix applies the safe repairs and no others", async () => {
  const folder = createLinkedProject({ ...SOURCES, ...ESLINT_CONFIG });
  expect(await reportedBy(eslint, folder, ["--fix"])).toEqual(BOTH.slice(1));
  expect(readFileSync(join(folder, "a.ts"), "utf8")).toBe(CLOCK_FIXED);
  expect(readFileSync(join(folder, "b.ts"), "utf8")).toBe(ANY_UNION);
});

test("in a long-lived ESLint, a file linted again sees the edits that were linted in its imports", async () => {
  // In CI the parser takes each file to be linted once, and forgets its unsaved text.
  vi.stubEnv("CI", undefined);
  const cwd = createProject(TIMER);
  const overrideConfig = [
    configs.typed,
    configs.recommended,
    { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } },
  ];
  const session = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const lint = async (filePath: string, text: string) => placesOf(cwd, await session.lintText(text, { filePath }));

  expect(await lint("main.ts", TIMER["main.ts"])).toHaveLength(1);
  await lint("config.ts", "export const DELAY = 1000;\n");
  expect(await lint("main.ts", TIMER["main.ts"])).toEqual([]);
  await lint("config.ts", TIMER["config.ts"]);
  expect(await lint("main.ts", TIMER["main.ts"])).toHaveLength(1);
});

describe("in a .vue file", () => {
  const config = `import parser from "@typescript-eslint/parser";
import watertight from "eslint-plugin-watertight";
import vue from "vue-eslint-parser";
const parserOptions = { parser, projectService: true, extraFileExtensions: [".vue"] };
export default [{ ...watertight.configs.recommended, files: ["*.vue"], languageOptions: { parser: vue, parserOptions } }];`;
  const template = "<template>\n  <p>é {{ now() }}</p>\n</template>\n";
  const project = (component: string) =>
    createLinkedProject(
      {
        "tsconfig.json": { ...TIMER["tsconfig.json"], include: ["*.vue"] },
        "eslint.config.mjs": config,
        "a.vue": component,
      },
      ["@typescript-eslint/parser", "vue-eslint-parser"],
    );

  test("fixes both script blocks, and honours an ignore comment", async () => {
    const component = (clock: string) => `${template}<script lang="ts">${clock}</script>
<script setup lang="ts" generic="T">
import "./other";
// watertight-ignore
${CLOCK.replace("export const now", "const ignored")}${clock.replace("export const now", "const later")}</script>\n`;
    const folder = project(component(CLOCK));
    expect(await reportedBy(eslint, folder, ["--fix"])).toEqual([]);
    expect(readFileSync(join(folder, "a.vue"), "utf8")).toBe(component(CLOCK_FIXED));
  });

  test("counts lines from the top of the file, in the message too", async () => {
    const script = "const delay = 30 * 86_400_000;\nsetTimeout(alert, delay);\n";
    const folder = project(`${template}<script setup lang="ts">\n${script}</script>\n`);
    const [result] = resultsOf(await eslint(folder, ["--format", "json"]));
    expect(result?.messages).toMatchObject([{ line: 6, column: 19, endColumn: 24 }]);
    expect(result?.messages[0]?.message).toContain("line 5");
  });
});
