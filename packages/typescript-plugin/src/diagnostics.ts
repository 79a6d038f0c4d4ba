import { applyEslintComments, type Finding, findingsOf, type Span } from "@watertight/analysis";
import ts from "typescript";
import { BAD_SETTINGS_CODE, RULE_CODES } from "./codes.ts";
import type { PluginSettings } from "./settings.ts";

export const SOURCE = "watertight";
const NOT_OWN_SOURCE = /\/node_modules\/|(?<!\.[cm]?[jt]s|\.[jt]sx)$/;

/** The findings that no comment silences. Libraries, JSON and other plugins' virtual files have none. */
export function shownFindings(
  program: ts.Program,
  file: ts.SourceFile,
  { rules }: PluginSettings,
  throwIfCancelled?: () => void,
): Finding[] {
  if (NOT_OWN_SOURCE.test(file.fileName) || program.isSourceFileDefaultLibrary(file)) return [];
  return applyEslintComments(file, findingsOf(program, file, rules, throwIfCancelled), rules).reported;
}

export function diagnosticOf(
  program: ts.Program,
  file: ts.SourceFile,
  finding: Finding,
  { warnings }: PluginSettings,
): ts.Diagnostic {
  const code = RULE_CODES[finding.rule];
  const related = finding.evidence.map((step) => ({
    file: program.getSourceFile(step.fileName),
    ...textSpanOf(step),
    messageText: step.message,
    category: ts.DiagnosticCategory.Message,
    code,
  }));
  return {
    file,
    ...textSpanOf(finding),
    messageText: finding.message,
    category: warnings.has(finding.rule) ? ts.DiagnosticCategory.Warning : ts.DiagnosticCategory.Error,
    code,
    source: SOURCE,
    relatedInformation: related.length > 0 ? related : undefined,
  };
}

/** A plugin cannot report on tsconfig.json, so an editor shows these at the top of the open file. */
export function settingsDiagnostics({ mistakes }: PluginSettings, file?: ts.SourceFile): ts.Diagnostic[] {
  return mistakes.map((mistake) => ({
    file,
    start: file && 0,
    length: file && 0,
    messageText: `Watertight's entry in tsconfig.json: ${mistake}`,
    category: ts.DiagnosticCategory.Error,
    code: BAD_SETTINGS_CODE,
    source: SOURCE,
  }));
}

export function textSpanOf({ start, end }: Span): ts.TextSpan {
  return { start, length: end - start };
}
