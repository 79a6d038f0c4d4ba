import { type PresetName, presetSettings, ruleId } from "@watertight/analysis";
import type { Baseline } from "../baseline.ts";
import type { Job } from "../plan/job.ts";
import type { FileResult } from "../results.ts";
import { messageOf } from "../user-error.ts";
import { fixFile } from "./fix-file.ts";
import { lintFile } from "./lint-file.ts";
import { loadProgram } from "./load-program.ts";

/** A repair may overlap another or uncover a new one. ESLint stops at the same number. */
const MOST_FIX_PASSES = 10;

export interface LintSettings {
  readonly preset: PresetName;
  readonly fix: boolean;
  readonly baseline: Baseline;
}

/** One result for each file of the job. Its program is let go when the last is taken. */
export function lintJob(job: Job, { preset, fix, baseline }: LintSettings): Iterable<FileResult> {
  return fix ? lintAndFix(job, preset, baseline) : lint(job, preset);
}

function* lint({ project, files }: Job, preset: PresetName): Generator<FileResult> {
  const loaded = loadProgram(project, files);
  const settings = presetSettings(preset);
  for (const path of files) yield lintFile(loaded, path, settings);
}

function lintAndFix(job: Job, preset: PresetName, baseline: Baseline): FileResult[] {
  let fixedSoFar = new Map<string, number>();
  for (let pass = 0; ; pass++) {
    const found = [...lint(job, preset)];
    const attempted = pass < MOST_FIX_PASSES ? found.map((result) => attemptFix(result, baseline)) : found;
    const results = attempted.map((result) => ({
      ...result,
      fixed: result.fixed + (fixedSoFar.get(result.path) ?? 0),
    }));
    if (attempted.every(({ fixed }) => fixed === 0)) return results;
    fixedSoFar = new Map(results.map(({ path, fixed }) => [path, fixed]));
  }
}

function attemptFix(result: FileResult, baseline: Baseline): FileResult {
  const { path, source, reports } = result;
  // As in ESLint, a rule that the baseline lists for a file is not fixed there.
  const open = reports.filter(({ rule }) => !baseline.get(path)?.has(ruleId(rule)));
  try {
    return { ...result, fixed: fixFile(path, source, open) };
  } catch (error) {
    return { ...result, failure: { message: `Not fixed: ${messageOf(error)}.`, line: 1, column: 1 } };
  }
}
