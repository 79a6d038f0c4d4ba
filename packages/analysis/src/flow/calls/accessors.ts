// A getter or a setter is a call, and is gone into for the same reasons as any other.
import type ts from "typescript";
import { namesWrittenBy } from "../../syntax/behaviour.ts";
import { accessorOf, mayBeOverridden } from "../../syntax/callees.ts";
import { outlineOf } from "../../syntax/results.ts";
import type { Operand, Value } from "../../values/value.ts";
import { withoutNullEvidence } from "../../values/weakening.ts";
import { approachTo } from "../approach.ts";
import type { Split } from "../branches/narrowing.ts";
import { afterUnknownCall, expose } from "../effects.ts";
import { operandOf } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import type { CallSite } from "../observation.ts";
import { invoke, type Outcome } from "./inlining.ts";

/** The state stays as it was, and `afterAccessor` gives up what the accessor may have changed. */
function visit(flow: Flow, site: CallSite, receiver: Operand, isTest: boolean): Outcome | undefined {
  const isKnown = flow.observer !== undefined && !mayBeOverridden(flow.program, site.callee);
  const approach = isKnown ? approachTo(flow, site, receiver, isTest) : "summarise";
  if (approach === "summarise" || (approach === "follow" && !isTest)) return undefined;
  const before = flow.state.fork();
  const outcome = invoke(flow, { ...site, site, receiver, isObserved: approach === "observe", splitsResult: isTest });
  flow.state = before;
  return outcome;
}

/** Which state an object is in when its getter gives null is mostly known to the caller, so only a sure null is shown. */
export function runGetter(flow: Flow, node: ts.PropertyAccessExpression, receiver: Operand): Value | undefined {
  const callee = accessorOf(flow.program, node, "get");
  const value = callee && visit(flow, { node, callee, args: [] }, receiver, false)?.value;
  if (callee && namesWrittenBy(flow.program, callee).size) afterAccessor(flow, receiver);
  return value?.nullness.may.present ? withoutNullEvidence(value) : value;
}

/** `if (this.isOpen)` narrows as the getter's own test does. */
export function splitOnGetter(flow: Flow, node: ts.PropertyAccessExpression): Split | undefined {
  const callee = node.questionDotToken ? undefined : accessorOf(flow.program, node, "get");
  if (!callee || !outlineOf(callee).isBoolean) return undefined;
  const before = flow.state.fork();
  const receiver = flow.rehearse(() => operandOf(flow, node.expression));
  flow.state = before;
  return visit(flow, { node, callee, args: [] }, receiver, true)?.split;
}

export function runSetter(flow: Flow, site: CallSite, receiver: Operand): void {
  visit(flow, site, receiver, false);
}

/** An accessor that writes may change any part of its object. */
export function afterAccessor(flow: Flow, receiver: Operand): void {
  expose(flow, receiver);
  afterUnknownCall(flow, receiver);
}
