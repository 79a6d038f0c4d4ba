import type { Certainty, RuleName, Span } from "@watertight/analysis";

/** Lines and columns count from 1, and columns in UTF-16 code units, as in ESLint and SARIF. */
export interface Region extends Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Repair {
  readonly message: string;
  readonly safe: boolean;
  readonly edits: readonly (Region & { readonly text: string })[];
}

/** A finding with its places worked out, so that it outlives its program. */
export interface Report extends Region {
  readonly rule: RuleName;
  readonly certainty: Certainty;
  readonly message: string;
  readonly evidence: readonly (Region & { readonly path: string; readonly message: string })[];
  readonly suggestions: readonly Repair[];
}

interface SuppressedReport extends Report {
  /** In ESLint's terms: by a disable comment, or by the suppressions file. */
  readonly suppression: { readonly kind: "directive" | "file"; readonly justification: string };
}

/** Why a file could not be checked or fixed. */
export interface Failure {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export interface FileResult {
  readonly path: string;
  /** Empty unless there are reports to show in it. */
  readonly source: string;
  readonly reports: readonly Report[];
  readonly suppressed: readonly SuppressedReport[];
  readonly failure?: Failure;
  /** How many repairs `--fix` wrote. */
  readonly fixed: number;
}

export function isFixable(report: Report): boolean {
  return report.suggestions.some((suggestion) => suggestion.safe);
}
