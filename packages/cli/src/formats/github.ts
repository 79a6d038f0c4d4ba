import { ruleId } from "@watertight/analysis";
import { checkoutRoot, relativePath } from "../paths.ts";
import type { FileResult } from "../results.ts";
import { printable } from "./text.ts";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(results: readonly FileResult[]): string {
  const commands = results.flatMap(({ path, reports, failure }) => {
    const file = relativePath(path, checkoutRoot());
    const failures = failure
      ? [errorCommand({ file, line: failure.line, col: failure.column, title: "watertight" }, failure.message)]
      : [];
    const findings = reports.map(({ rule, message, line, column, endLine, endColumn }) => {
      // An annotation has columns only when it is on one line.
      const columns = line === endLine && { col: column, endColumn };
      return errorCommand({ file, line, endLine, ...columns, title: ruleId(rule) }, message);
    });
    return [...failures, ...findings];
  });
  return commands.join("");
}

function errorCommand(properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`);
  return `::error ${list.join(",")}::${encode(message, /[%\r\n]/g)}\n`;
}

function encode(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, encodeURIComponent));
}
