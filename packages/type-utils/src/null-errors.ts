import ts from "typescript";
import { strictViewOf } from "./strict-view.ts";

export interface NullError {
  readonly start: number;
  readonly end: number;
  readonly code: number;
  /** The compiler's message, and after it each of its elaborations. */
  readonly lines: readonly string[];
}

const ABOUT_NULL = /\b(?:null|undefined)\b|before being assigned/;

function linesOf(message: string | ts.DiagnosticMessageChain): string[] {
  return typeof message === "string" ? [message] : [message.messageText, ...(message.next ?? []).flatMap(linesOf)];
}

/** The errors about null and undefined that turning `strictNullChecks` on would add to the file. */
export function addedNullErrorsOf(program: ts.Program, file: ts.SourceFile): NullError[] {
  const view = strictViewOf(program);
  if (view === program) return [];
  const errors = view.getSemanticDiagnostics(file).flatMap(({ start, length = 0, code, messageText }) => {
    const lines = linesOf(messageText);
    return start !== undefined && lines.some((line) => ABOUT_NULL.test(line))
      ? [{ start, end: start + length, code, lines }]
      : [];
  });
  if (!errors.length) return [];
  const known = new Set(program.getSemanticDiagnostics(file).map(({ start }) => start));
  return errors.filter(({ start }) => !known.has(start));
}
