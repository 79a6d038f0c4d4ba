import { perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { contextOf } from "../flow/flow.ts";
import { interpretFunction } from "../flow/interpret.ts";
import type { CallSite } from "../flow/observation.ts";
import { hasLoop } from "../syntax/behaviour.ts";
import { allCallsOf } from "../syntax/callees.ts";
import { conditionsAround } from "../syntax/conditions.ts";
import { containerOf, isFunctionNode, outermostFunctionOf, type FunctionNode } from "../syntax/functions.ts";
import { isInside, perNode } from "../syntax/walk.ts";
import { constantIn } from "../values/number-facts.ts";
import { historyOf, sourceOf, type Origin } from "../values/origin.ts";
import type { Operand } from "../values/value.ts";
import type { Hazard } from "./hazard.ts";
import { watching, type Sighting } from "./judges.ts";

/** The sites that go wrong in a function whoever calls it. A null that it hands itself is the fault of that call. */
const ownSitesOf = perProgram((program) =>
  perNode((fn: FunctionNode): ReadonlySet<ts.Node> => {
    const sightings: Sighting[] = [];
    const context = contextOf(program);
    interpretFunction(context, fn, watching(context, fn.getSourceFile(), false, sightings));
    const own = sightings.filter(({ calls, hazard }) => !(hazard.defect && calls[0]?.callee === fn));
    return new Set(own.map(({ hazard }) => hazard.site));
  }),
);

/** `stop() { this.timer.cancel(); this.timer = null }` fails only when it is called again. */
function isLeftByEarlierCall({ node: write }: Origin, { site }: Hazard): boolean {
  const fn = containerOf(site);
  return (
    isFunctionNode(fn) &&
    containerOf(write) === fn &&
    write.pos >= site.end &&
    !hasLoop(fn) &&
    !conditionsAround(write, fn).length
  );
}

/** Whether the value that goes wrong is one that the caller brings. */
function comesFromCaller({ hazard, calls }: Sighting, call: CallSite): boolean {
  const { origin, node, defect, followsFromLiteral } = hazard;
  if (!origin || node !== call.node || followsFromLiteral) return true;
  const source = sourceOf(origin);
  const isPassed = ({ value }: Operand): boolean => {
    const numbers = [value, ...(value.shape.properties?.values() ?? [])].flatMap(({ number }) => number.witnesses);
    return [...numbers, ...value.nullness.absences].some((evidence) => sourceOf(evidence.origin) === source);
  };
  const isCallers = (step: Origin): boolean =>
    isInside(step.node, outermostFunctionOf(call.node)) && !isInside(step.node, call.callee);
  if (call.args.some(isPassed) || historyOf(origin).some(isCallers)) return true;
  // A null can wait in a field. A constant argument can be a factor, or set the passes of the callee's loop.
  if (defect) return !calls.some(({ callee }) => isInside(source.node, callee)) || isLeftByEarlierCall(source, hazard);
  const dependsOnConstants = ts.isNumericLiteral(source.node) || (calls.length === 1 && hasLoop(call.callee));
  return dependsOnConstants && call.args.some(({ value }) => constantIn(value.number) !== undefined);
}

/** Whether a hazard in a callee belongs at the call: the callee would be right without this caller's value. */
export function isCallersFault(program: ts.Program, sighting: Sighting): boolean {
  const { hazard, calls } = sighting;
  const [call] = calls;
  // A number that is only possibly too large is so for every caller.
  if (!call || (hazard.certainty !== "evident" && !hazard.defect) || !comesFromCaller(sighting, call)) return false;
  return !calls.some(({ callee }) => ownSitesOf(program)(callee).has(hazard.site));
}

/** The hazard at its call or, when every call of the callee meets it with ordinary data, in the callee. */
export function placeBlame(program: ts.Program, { hazard, calls }: Sighting, all: readonly Sighting[]): Hazard {
  const { site, messageInCallee } = hazard;
  const [call, deeper] = calls;
  const suffers = (node: ts.Node): boolean =>
    all.some(({ hazard: other }) => other.node === node && other.site === site && other.messageInCallee);
  const isCallees = call && !deeper && isInside(site, call.callee) && allCallsOf(program, call.callee)?.every(suffers);
  return messageInCallee && isCallees ? { ...hazard, node: site, message: messageInCallee } : hazard;
}
