import type ts from "typescript";
import type { Suggestion } from "../finding.ts";
import type { Context } from "../flow/flow.ts";
import type { CallSite, Observation } from "../flow/observation.ts";
import type { Certainty, RuleName } from "../rules.ts";
import { conditionsAround } from "../syntax/conditions.ts";
import { isOpenToAnyData } from "../syntax/entry-points.ts";
import type { Origin } from "../values/origin.ts";
import type { Value } from "../values/value.ts";

/** What a check is given beside the observation. */
export interface Inquiry {
  readonly context: Context;
  readonly program: ts.Program;
  /** The file that is reported on. */
  readonly file: ts.SourceFile;
  readonly calls: readonly CallSite[];
  /** The conditions on the way here that may go either way. */
  readonly undecided: ReadonlySet<ts.Node>;
  /** Whether `possible` hazards are wanted here. */
  readonly wantsPossible: boolean;
}

/** Something that goes wrong, before it is known whether another report covers it. Words and repairs wait until then. */
export interface Hazard {
  readonly rule: RuleName;
  readonly certainty: Certainty;
  /** The operation that goes wrong. It may be in a callee. */
  readonly site: ts.Node;
  /** What a person would change, in the file that is reported on. */
  readonly node: ts.Node;
  readonly origin?: Origin;
  /** Hazards with the same defect get one report. */
  readonly defect?: ts.Node;
  /** It rests on not knowing the arguments, so a function whose calls are all known has it only if one of them does. */
  readonly restsOnCallers?: boolean;
  /** The same, where the value that a call brings to the site decides, and not whether the call is reported. */
  readonly isMetBy?: (value: Value) => boolean;
  /** It arises in the callee, but only with what is written in this call. */
  readonly followsFromLiteral?: boolean;
  readonly message: () => string;
  /** Set where the call only brings ordinary data, so that the callee is at fault if all its calls do. */
  readonly messageInCallee?: () => string;
  readonly suggestions: () => readonly Suggestion[];
}

export type Judge = (observation: Observation, inquiry: Inquiry) => Hazard | undefined;

/** Whether the code may run on any data at all, and not only on what the rules of the program let through. */
export function mayGetAnyData({ program, calls }: Inquiry, node: ts.Node): boolean {
  return isOpenToAnyData(program, calls[0]?.node ?? node);
}

/** How many conditions around the node, inside `scope`, may go either way. */
export function openConditionsAround({ undecided }: Inquiry, node: ts.Node, scope: ts.Node): number {
  return conditionsAround(node, scope).filter((condition) => undecided.has(condition)).length;
}
