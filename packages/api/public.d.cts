import type * as ts from "typescript";

/** Offsets into `SourceFile.text`; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One place on the way from a value's origin to where it is used. */
export interface EvidenceStep extends Span {
  readonly fileName: string;
  readonly message: string;
}

export interface Suggestion {
  readonly message: string;
  /** Edits to the finding's own file, in order and not overlapping. */
  readonly edits: readonly (Span & { readonly text: string })[];
  /** Whether `--fix` applies it. */
  readonly safe: boolean;
}

export interface Finding extends Span {
  /** Without the `watertight/` prefix. */
  readonly rule: string;
  readonly certainty: "evident" | "possible";
  readonly message: string;
  readonly evidence: readonly EvidenceStep[];
  readonly suggestions: readonly Suggestion[];
}

/** The values from `min` to `max`, both included. A whole bound is a bigint; a fraction or an infinity is a number. */
export interface Range {
  readonly min: bigint | number;
  readonly max: bigint | number;
  /** Whether every finite value is whole. */
  readonly integer: boolean;
  /** Whether the value may be NaN. */
  readonly nan: boolean;
}

/** `never`: ruled out. `evident`: the code or a type shows it. `possible`: neither. */
export type Likelihood = "never" | "possible" | "evident";

export interface Nullness {
  readonly null: Likelihood;
  readonly undefined: Likelihood;
}

/** The findings of a file that no `watertight-ignore` comment silences, in source order. */
export declare function findingsOf(
  program: ts.Program,
  file: ts.SourceFile,
  preset?: "recommended" | "strict",
): Finding[];

/** Bounds that hold whenever the expression is a number or a bigint. With nothing known, they are infinite. */
export declare function rangeOf(program: ts.Program, expression: ts.Expression): Range;

/** Whether the expression can be null or undefined, even where the project has `strictNullChecks` off. */
export declare function nullnessOf(program: ts.Program, expression: ts.Expression): Nullness;

/** The way that an `any` took to the expression, from its origin on. `undefined` if its type holds no `any`. */
export declare function anyOriginOf(program: ts.Program, expression: ts.Expression): EvidenceStep[] | undefined;
