import type { Linter } from "eslint";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { lintSources } from "../fixture-runner/lint.ts";
import { loadProjects, ROOT } from "../fixture-runner/load.ts";
import { resultsOf, watertight } from "../support/run.ts";

const PRESETS = ["recommended", "strict"] as const;
const projects = loadProjects();
const byCommand = new Map<string, Linter.LintMessage[]>();

beforeAll(async () => {
  const folders = projects.map(({ directory }) => directory);
  for (const preset of PRESETS) {
    const results = resultsOf(await watertight(ROOT, [...folders, "--preset", preset, "--format", "json"]));
    for (const { filePath, messages } of results) byCommand.set(`${preset} ${filePath}`, messages);
  }
});

test.each(projects)("ESLint and the command give the same messages on $name", ({ directory, fixtures }) => {
  const paths = fixtures.flatMap(({ files }) => files.map(({ path }) => join(directory, path)));
  const byEslint = lintSources(directory, new Map(paths.map((path) => [path, readFileSync(path, "utf8")])));
  for (const [path, linted] of byEslint) {
    for (const preset of PRESETS) expect(byCommand.get(`${preset} ${path}`), path).toEqual(linted[preset]);
  }
});
