import watertight from "@watertight/eslint-plugin";
import { Linter } from "eslint";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { lintJob } from "../packages/cli/src/lint/lint-job.ts";
import { planJobs } from "../packages/cli/src/plan/plan-jobs.ts";
import { lintSources } from "./fixture-runner/lint.ts";
import { CLEAN, createProject, tsconfig } from "./support/project.ts";

vi.mock("../packages/analysis/src/findings-of.ts", () => ({
  findingsOf() {
    throw new Error("planted fault");
  },
}));

const PROJECT = { "tsconfig.json": tsconfig(), "a.ts": CLEAN, "b.ts": CLEAN };

test("ESLint reports a fault once, and runs its other rules", () => {
  const cwd = createProject(PROJECT);
  const config = [watertight.configs.typed, watertight.configs.recommended, { rules: { "no-debugger": "error" } }];
  const messages = new Linter({ cwd }).verify("\ndebugger;", config as Linter.Config[], join(cwd, "a.ts"));
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Watertight could not check this file: Error: planted fault at .+$/),
    expect.stringContaining("debugger"),
  ]);
});

test("the command names each file that it failed on", () => {
  const jobs = planJobs([createProject(PROJECT)], []);
  const results = jobs.flatMap((job) => [...lintJob(job, { preset: "recommended", fix: false, baseline: new Map() })]);
  const failure = 'Not checked: the analysis failed with "planted fault".';
  expect(results.map((result) => result.failure?.message)).toEqual([failure, failure]);
});

test("the fixture runner stops", () => {
  const folder = createProject(PROJECT);
  expect(() => lintSources(folder, new Map([[join(folder, "a.ts"), CLEAN]]))).toThrow("planted fault");
});
