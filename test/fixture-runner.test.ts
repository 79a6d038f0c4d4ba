import type { findingsOf } from "@watertight/analysis";
import { expect, test, vi } from "vitest";
import { parseFixtureFile } from "./fixture-runner/load.ts";
import { runProject } from "./fixture-runner/run.ts";
import { createProject, tsconfig } from "./support/project.ts";

// The real rules give no bad suggestion, so this analysis reports each `13` and offers the text that follows `=>`.
vi.mock("../packages/analysis/src/findings-of.ts", () => {
  const unlucky: typeof findingsOf = (_, file) =>
    [...file.text.matchAll(/13(?:.*=> (\S+))?/g)].map(({ index: start, 1: text }) => ({
      rule: "no-out-of-range",
      certainty: "evident",
      start,
      end: start + 2,
      message: "Unlucky.",
      evidence: [],
      suggestions: text ? [{ message: "Replace it", safe: false, edits: [{ start, end: start + 2, text }] }] : [],
    }));
  return { findingsOf: unlucky };
});

function problemsOf(value: string, comments: string): string[] {
  const files = [parseFixtureFile("a.ts", `export const n: number = ${value}; ${comments}\n`)];
  const directory = createProject({ "tsconfig.json": tsconfig() });
  const outcomes = runProject({ name: "project", directory, fixtures: [{ name: "a.ts", files }] });
  return [...outcomes.values()].flatMap(({ problems }) => problems);
}

const MARKER = "// expect: no-out-of-range";

test("passes a fixture whose report is marked and whose suggestion is good", () => {
  expect(problemsOf("13", `/* => 14 */ ${MARKER}`)).toEqual([]);
});

test.each([
  ["a missing report", "12", MARKER, "a.ts:1 no-out-of-range is missing (recommended)"],
  ["an unmarked report", "13", "", "a.ts:1 no-out-of-range is not marked (recommended)"],
  ["a report of another rule", "13", "// expect: no-any-narrowing", "a.ts:1 no-any-narrowing is missing"],
  ["a report under the wrong preset", "13", "// expect-strict: no-out-of-range", "is not marked (recommended)"],
  ["a fixture that does not compile", "true", "", "a.ts does not compile"],
  ["a suggestion that does not compile", "13", `/* => true */ ${MARKER}`, '"Replace it" does not compile'],
  ["a suggestion that is still reported", "13", `/* => 130 */ ${MARKER}`, '"Replace it" is still reported'],
])("fails on %s", (_, value, comments, problem) => {
  expect(problemsOf(value, comments)).toContainEqual(expect.stringContaining(problem));
});
