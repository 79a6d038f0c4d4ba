import { ruleId, ruleNamed, RULE_PREFIX } from "@watertight/analysis";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { FileResult, Report } from "./results.ts";
import { messageOf, UserError } from "./user-error.ts";

export const BASELINE_FILE = "eslint-suppressions.json";

/** For each absolute path, how many reports of each of our rule ids are accepted. */
export type Baseline = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** Reads ESLint's bulk suppressions from where ESLint does: the current folder. */
export function readBaseline(): Baseline {
  if (!existsSync(BASELINE_FILE)) return new Map();
  try {
    const files = entriesOf(JSON.parse(readFileSync(BASELINE_FILE, "utf8").replace(/^\uFEFF/, "")), "its content");
    return new Map(files.map(([path, rules]) => [resolve(path), countsOf(path, rules)]));
  } catch (error) {
    throw new UserError(`Cannot read ${BASELINE_FILE}: ${messageOf(error)}`);
  }
}

function countsOf(path: string, rules: unknown): Map<string, number> {
  const ours = entriesOf(rules, `"${path}"`).filter(([id]) => id.startsWith(RULE_PREFIX) && ruleNamed(id));
  return new Map(
    ours.map(([id, entry]) => {
      const count = new Map(entriesOf(entry, `"${id}" of "${path}"`)).get("count");
      if (typeof count !== "number") throw new Error(`"${id}" of "${path}" has no count.`);
      return [id, count];
    }),
  );
}

function entriesOf(value: unknown, name: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Error(`${name} is not an object.`);
  return Object.entries(value);
}

/** A rule's reports in a file are accepted up to their count. One more, and all of them show. */
export function applyBaseline(baseline: Baseline, result: FileResult): FileResult {
  const counts = [...(baseline.get(result.path) ?? [])];
  const accepted = new Set(counts.filter(([id, count]) => countOf(result, id) <= count).map(([id]) => id));
  const isAccepted = ({ rule }: Report) => accepted.has(ruleId(rule));
  const suppression = { kind: "file", justification: "" } as const;
  return {
    ...result,
    reports: result.reports.filter((report) => !isAccepted(report)),
    suppressed: [...result.suppressed, ...result.reports.filter(isAccepted).map((each) => ({ ...each, suppression }))],
  };
}

/** How many more reports the baseline accepts in this file than there are. */
export function unusedCount(baseline: Baseline, result: FileResult): number {
  const counts = result.failure ? [] : [...(baseline.get(result.path) ?? [])];
  return counts.reduce((sum, [id, accepted]) => sum + Math.max(0, accepted - countOf(result, id)), 0);
}

function countOf(result: FileResult, id: string): number {
  return result.reports.filter(({ rule }) => ruleId(rule) === id).length;
}
