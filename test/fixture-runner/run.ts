import type { Linter } from "eslint";
import { join } from "node:path";
import { type LintedFile, lintSources } from "./lint.ts";
import type { Fixture, FixtureFile, Project } from "./load.ts";
import { applySuggestion, renderReport } from "./snapshot.ts";

export interface Outcome {
  /** Empty when the fixture passes. */
  problems: string[];
  snapshot: string;
}

/** A copy of a fixture with one suggestion applied. */
interface Trial {
  fixture: Fixture;
  edited: FixtureFile;
  report: Linter.LintMessage;
  suggestion: Linter.LintSuggestion;
  directory: string;
}

const ruleOf = (report: Linter.LintMessage) => report.ruleId?.replace("watertight/", "") ?? report.message;
const isSameReport = (a: Linter.LintMessage, b: Linter.LintMessage) =>
  a.line === b.line && a.column === b.column && a.message === b.message;

function resultOf(results: Map<string, LintedFile>, directory: string, file: FixtureFile): LintedFile {
  const result = results.get(join(directory, file.path));
  if (!result) throw new Error(`${file.path} was not linted`);
  return result;
}

export function markerProblems(file: FixtureFile, result: LintedFile): string[] {
  return (["recommended", "strict"] as const).flatMap((preset) => {
    const awaited = [...file.expected[preset]];
    const unmarked = result[preset].flatMap((report) => {
      const label = `${report.line} ${ruleOf(report)}`;
      const index = awaited.indexOf(label);
      if (index < 0) return [`${file.path}:${label} is not marked (${preset}): ${report.message}`];
      awaited.splice(index, 1);
      return [];
    });
    return [...unmarked, ...awaited.map((label) => `${file.path}:${label} is missing (${preset})`)];
  });
}

function trialProblems(trial: Trial, before: LintedFile, results: Map<string, LintedFile>): string[] {
  const { fixture, edited, report, suggestion, directory } = trial;
  const label = `${edited.path}:${report.line} "${suggestion.desc}"`;
  const errors = fixture.files.flatMap((file) =>
    resultOf(results, directory, file).errors.filter((error) => !file.uncovered.includes(error.lineFromEnd)),
  );
  const preset = before.recommended.some((other) => isSameReport(other, report)) ? "recommended" : "strict";
  const count = (result: LintedFile) => result[preset].filter((other) => other.ruleId === report.ruleId).length;
  const isCleared = count(resultOf(results, directory, edited)) < count(before);
  return [
    ...errors.map((error) => `${label} does not compile: ${error.message} in ${error.lineText}`),
    ...(isCleared ? [] : [`${label} is still reported`]),
  ];
}

/** Lints all fixtures of a project in one program, and the results of all their suggestions in a second. */
export function runProject({ directory, fixtures }: Project): Map<Fixture, Outcome> {
  const files = fixtures.flatMap((fixture) => fixture.files);
  const results = lintSources(directory, new Map(files.map((file) => [join(directory, file.path), file.text])));

  const trials = fixtures
    .flatMap((fixture) => fixture.files.map((edited) => ({ fixture, edited })))
    .flatMap((each) => resultOf(results, directory, each.edited).strict.map((report) => ({ ...each, report })))
    .flatMap((each) => (each.report.suggestions ?? []).map((suggestion) => ({ ...each, suggestion })))
    .map((each, index): Trial => ({ ...each, directory: join(directory, `trial-${index}`) }));
  const trialSources = trials.flatMap((trial) =>
    trial.fixture.files.map((file): [string, string] => [
      join(trial.directory, file.path),
      file === trial.edited ? applySuggestion(file.text, trial.suggestion) : file.text,
    ]),
  );
  const trialResults = lintSources(directory, new Map(trialSources));

  return new Map(
    fixtures.map((fixture) => {
      const problems: string[] = [];
      const reports: string[] = [];
      for (const file of fixture.files) {
        const result = resultOf(results, directory, file);
        problems.push(
          ...result.errors.map((error) => `${file.path} does not compile: ${error.message} in ${error.lineText}`),
          ...markerProblems(file, result),
          ...trials
            .filter(({ edited }) => edited === file)
            .flatMap((trial) => trialProblems(trial, result, trialResults)),
        );
        for (const report of result.strict) {
          const isStrictOnly = !result.recommended.some((other) => isSameReport(other, report));
          reports.push(`${renderReport(file.path, file.text, report, isStrictOnly)}\n`);
        }
      }
      return [fixture, { problems, snapshot: reports.join("\n") }];
    }),
  );
}
