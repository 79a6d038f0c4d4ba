import type { Linter } from "eslint";

export function applySuggestion(text: string, { fix }: Linter.LintSuggestion): string {
  return text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
}

/** The lines of `after` between its first and last change. */
function changedLines(before: string, after: string): string[] {
  const [old, lines] = [before.split("\n"), after.split("\n")];
  let [head, tail] = [0, 0];
  while (head < lines.length - 1 && old[head] === lines[head]) head++;
  while (head + tail < lines.length - 1 && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;
  return lines.slice(head, lines.length - tail);
}

/** A report as its user sees it: the code underlined, the message, and what each suggestion leaves. */
export function renderReport(path: string, text: string, report: Linter.LintMessage, isStrictOnly: boolean): string {
  const line = text.split("\n")[report.line - 1] ?? "";
  const end = report.endLine === report.line ? (report.endColumn ?? 0) : line.length + 1;
  return [
    `${path}:${report.line}:${report.column} ${report.ruleId ?? ""}${isStrictOnly ? " (strict)" : ""}`,
    `  | ${line}`,
    `  | ${" ".repeat(report.column - 1)}${"~".repeat(Math.max(1, end - report.column))}`,
    `  ${report.message}`,
    ...(report.suggestions ?? []).flatMap((suggestion) => [
      `  ${report.fix?.text === suggestion.fix.text ? "Fix" : "Suggestion"}: ${suggestion.desc}`,
      ...changedLines(text, applySuggestion(text, suggestion)).map((changed) => `  + ${changed}`.trimEnd()),
    ]),
  ].join("\n");
}
