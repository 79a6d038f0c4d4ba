import { RULE_NAMES, ruleId } from "@watertight/analysis";
import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { isWithin, relativePath } from "../paths.ts";
import { isFixable, type Failure, type FileResult, type Report } from "../results.ts";
import { codeFrame, linesOf } from "./code-frame.ts";
import { plural, printable } from "./text.ts";

export function formatPretty(results: readonly FileResult[], color: boolean): string {
  const colors = picocolors.createColors(color);
  const findings = results.flatMap(({ path, source, reports }) => {
    const lines = linesOf(source);
    return reports.flatMap((report) => [...describeReport(path, lines, report, colors), ""]);
  });
  return [...findings, ...summarize(results, colors), ""].join("\n");
}

export function describeFailure(path: string, failure: Failure): string {
  return `${placeOf(path, failure)}: ${failure.message}`;
}

function placeOf(path: string, { line, column }: { line: number; column: number }): string {
  const shown = isWithin(process.cwd(), path) ? relativePath(path) : path;
  // A line that starts with `::` is a command to GitHub Actions.
  return printable(`${/^\s*::/.test(shown) ? "./" : ""}${shown}:${line}:${column}`);
}

function describeReport(path: string, lines: readonly string[], report: Report, colors: Colors): string[] {
  // One step for each line, the last, and none for the line that the frame shows.
  const steps = new Map(report.evidence.map((step) => [`${step.path}:${step.line}`, step]));
  steps.delete(`${path}:${report.line}`);
  const certainty = report.certainty === "possible" ? colors.dim(" (possible)") : "";
  return [
    `${colors.cyan(placeOf(path, report))}  ${colors.red(ruleId(report.rule))}${certainty}`,
    `  ${colors.bold(printable(report.message))}`,
    ...codeFrame(lines, report, colors),
    ...[...steps.values()].map(
      (step) => `  ${colors.dim("see:")} ${colors.cyan(placeOf(step.path, step))}  ${printable(step.message)}`,
    ),
    ...report.suggestions.map(({ safe, message }) => `  ${colors.green(safe ? "fix:" : "try:")} ${printable(message)}`),
  ];
}

function summarize(results: readonly FileResult[], colors: Colors): string[] {
  const reports = results.flatMap((result) => result.reports);
  const failed = results.filter(({ failure }) => failure).length;
  const checked = plural(results.filter((result) => !result.failure || result.reports.length > 0).length, "file");
  const byRule = RULE_NAMES.map((rule) => ({ rule, count: reports.filter((report) => report.rule === rule).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ rule, count }) => `  ${String(count).padStart(String(reports.length).length)}  ${ruleId(rule)}`);
  const notes = [
    { count: results.reduce((sum, { fixed }) => sum + fixed, 0), text: "fixed" },
    { count: reports.filter(isFixable).length, text: "can be fixed with --fix" },
    { count: results.flatMap(({ suppressed }) => suppressed).length, text: "suppressed" },
  ].flatMap(({ count, text }) => (count > 0 ? `${count} ${text}.` : []));
  const failures = failed > 0 ? [`${plural(failed, "file")} could not be processed.`] : [];

  const headline = `${reports.length > 0 ? plural(reports.length, "finding") : "No findings"} in ${checked}.`;
  const paint = reports.length + failed > 0 ? colors.red : colors.green;
  return [[paint(colors.bold(headline)), ...failures, ...notes].join(" "), ...byRule];
}
