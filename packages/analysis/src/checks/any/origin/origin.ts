import type ts from "typescript";

export type OriginKind =
  /** Declared by a library, or by a default type argument: nothing in the project's text says `any`. */
  | "library"
  | "untyped-import"
  /** An annotation in the project says `any`. */
  | "written"
  | "cast"
  | "unannotated"
  /** `null`, `[]` or a container made without type arguments. */
  | "widening"
  | "narrowing"
  /** The compiler's error type. */
  | "unresolved"
  | "unknown";

/** Where a trace ends. */
export interface Source {
  readonly kind: OriginKind;
  readonly node: ts.Node;
  /** Completes "The `any` comes from …". */
  readonly description: string;
}

export interface Origin extends Source {
  /** The expressions and declarations that the `any` passed through, nearest first. */
  readonly trail: readonly ts.Node[];
}

/** One step back: the node that the `any` came from, or the end of the trace. */
export type Step = ts.Node | Source;

export function isSource(step: Step): step is Source {
  return "description" in step;
}
