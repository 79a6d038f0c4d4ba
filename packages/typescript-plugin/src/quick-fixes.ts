import { type Finding, ruleId } from "@watertight/analysis";
import ts from "typescript";
import { RULE_CODES } from "./codes.ts";
import { textSpanOf } from "./diagnostics.ts";

interface CodeFixRegistry {
  codefix?: { registerCodeFix?: (fix: { errorCodes: number[]; getCodeActions: () => undefined }) => void };
}

/**
 * VS Code asks for quick fixes only for the codes in the server's own list, to which no public API adds. This is the
 * one compiler internal that we use. Without it the diagnostics still show.
 */
export function announceFixableCodes(): void {
  const announced = new Set(ts.getSupportedCodeFixes());
  const errorCodes = Object.values(RULE_CODES).filter((code) => !announced.has(String(code)));
  (ts as CodeFixRegistry).codefix?.registerCodeFix?.({ errorCodes, getCodeActions: () => undefined });
}

export function quickFixesOf(file: ts.SourceFile, finding: Finding): ts.CodeFixAction[] {
  return finding.suggestions.map(({ message, edits }) => ({
    fixName: ruleId(finding.rule),
    description: message,
    changes: [
      { fileName: file.fileName, textChanges: edits.map((edit) => ({ span: textSpanOf(edit), newText: edit.text })) },
    ],
  }));
}
