import type { Certainty, RuleName } from "./rules.ts";

/** Offsets into `SourceFile.text`; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** One place on the way from a value's origin to where it does harm. */
export interface EvidenceStep extends Span {
  readonly fileName: string;
  readonly message: string;
}

export interface Suggestion {
  readonly message: string;
  /** Edits to the finding's own file, in order and not overlapping. */
  readonly edits: readonly TextEdit[];
  /** Changes only results that were wrong and cannot add a compile error, so `--fix` may apply it. */
  readonly safe: boolean;
}

export interface Finding extends Span {
  readonly rule: RuleName;
  readonly certainty: Certainty;
  readonly message: string;
  readonly evidence: readonly EvidenceStep[];
  readonly suggestions: readonly Suggestion[];
}
