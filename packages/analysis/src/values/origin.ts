import type ts from "typescript";

/** One step in a value's history. */
export interface Origin {
  readonly node: ts.Node;
  /** What happens at the node, as a clause for a message. `$` stands for the node's text. */
  readonly says?: string;
  readonly from?: Origin;
}

/** The history up to `origin`, source first. */
export function historyOf(origin: Origin): Origin[] {
  const steps: Origin[] = [];
  for (let step: Origin | undefined = origin; step; step = step.from) steps.push(step);
  return steps.reverse();
}

export function sourceOf(origin: Origin): Origin {
  let step = origin;
  while (step.from) step = step.from;
  return step;
}
