import ts from "typescript";
import { conditionsAround, isInElseOf } from "./conditions.ts";
import { containerOf, isFunctionNode, ownNodesOf, runsAtOnce } from "./functions.ts";
import { isSameCode, repeatsOf } from "./spelling.ts";
import { writesIn } from "./writes.ts";

/** The write to the place that follows the step before its function returns or pauses. Only a test of the place itself may skip it. */
export function nextWriteAfter(step: ts.Node, place: ts.Expression): ts.Expression | undefined {
  const fn = containerOf(step);
  const next = writesIn(fn).targets.find(
    (target) => target.pos >= step.end && containerOf(target) === fn && isSameCode(target, place),
  );
  if (!next || !isFunctionNode(fn) || !runsAtOnce(fn)) return undefined;
  const around = conditionsAround(step, fn);
  const isPassed = (test: ts.Expression): boolean =>
    around.includes(test) ? isInElseOf(test, next) === isInElseOf(test, step) : repeatsOf(place, test).length > 0;
  const leavesFirst = ownNodesOf(fn, ts.isReturnStatement).some(({ pos, end }) => pos >= step.end && end <= next.pos);
  return !leavesFirst && conditionsAround(next, fn).every(isPassed) ? next : undefined;
}
