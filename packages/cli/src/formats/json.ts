import { ruleId } from "@watertight/analysis";
import { mergeEdits } from "../merge-edits.ts";
import { type FileResult, isFixable, type Repair, type Report } from "../results.ts";
import { printableJson } from "./text.ts";

const ERROR = 2;

/** The shape of ESLint's results, so that its formatters and other readers of them work. */
export function formatJson(results: readonly FileResult[]): string {
  return printableJson(
    results.map(({ path, source, reports, suppressed, failure }) => {
      const fatal = failure ? [{ ruleId: null, fatal: true, severity: ERROR, ...failure }] : [];
      return {
        filePath: path,
        messages: [...fatal, ...reports.map((report) => lintMessageOf(source, report))],
        suppressedMessages: suppressed.map((report) => ({
          ...lintMessageOf(source, report),
          suppressions: [report.suppression],
        })),
        errorCount: fatal.length + reports.length,
        fatalErrorCount: fatal.length,
        warningCount: 0,
        fixableErrorCount: reports.filter(isFixable).length,
        fixableWarningCount: 0,
        source: reports.length > 0 ? source : undefined,
        usedDeprecatedRules: [],
      };
    }),
  );
}

function lintMessageOf(source: string, { rule, message, line, column, endLine, endColumn, suggestions }: Report) {
  const fixOf = ({ edits }: Repair) => {
    const { start, end, text } = mergeEdits(source, edits);
    return { range: [start, end], text };
  };
  const safe = suggestions.find((suggestion) => suggestion.safe);
  const offered = suggestions.map((suggestion) => ({
    messageId: "suggestion",
    data: { message: suggestion.message },
    desc: suggestion.message,
    fix: fixOf(suggestion),
  }));
  return {
    ruleId: ruleId(rule),
    severity: ERROR,
    message,
    line,
    column,
    messageId: "finding",
    endLine,
    endColumn,
    fix: safe && fixOf(safe),
    suggestions: offered.length > 0 ? offered : undefined,
  };
}
