import type ts from "typescript";
import type { Finding } from "../finding.ts";
import type { Certainty } from "../rules.ts";

export interface CheckContext {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  /** With `evident`, a check may skip the work that only `possible` findings need. */
  readonly certainty: Certainty;
  /** Throws when the host no longer wants the result. Call it between units of work. */
  readonly throwIfCancelled: () => void;
}

/** Finds one rule's findings in one file. */
export type Check = (context: CheckContext) => readonly Finding[];
