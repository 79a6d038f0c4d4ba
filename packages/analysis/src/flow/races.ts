// Ways in which a function that empties a field and one that waits with it keep out of each other's way.
import ts from "typescript";
import { allCallsOf } from "../syntax/callees.ts";
import { conditionsAround } from "../syntax/conditions.ts";
import { isBinary, isTested, isThis, literalEmptyOf } from "../syntax/expressions.ts";
import { containerOf, isFunctionNode, outermostFunctionOf, runsAtOnce } from "../syntax/functions.ts";
import { descendantsOf, isSameCode } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";

/** The function that has the step goes on to fill the place again, and nothing else can run in between. */
function isRefilledAfter(step: ts.Node, place: ts.Expression): boolean {
  const fn = containerOf(step);
  const around = conditionsAround(step, fn);
  const refills = (target: ts.Expression): boolean =>
    target.pos >= step.end &&
    containerOf(target) === fn &&
    isSameCode(target, place) &&
    isBinary(target.parent, "=") &&
    !literalEmptyOf(target.parent.right) &&
    conditionsAround(target, fn).every((test) => around.includes(test));
  return isFunctionNode(fn) && runsAtOnce(fn) && writesIn(fn).targets.some(refills);
}

function otherFieldsIn(code: ts.Node, place: ts.Expression): ts.Expression[] {
  return descendantsOf(code, ts.isPropertyAccessExpression).filter(
    (read) => isThis(read.expression) && !isSameCode(read, place),
  );
}

/** One of the two sets a flag or a counter that the other tests, or the one that empties the field first waits for a job. */
function haveSignal(reset: ts.Expression, pause: ts.Node): boolean {
  const [emptier, waiter] = [containerOf(reset), outermostFunctionOf(pause)];
  const isSetBy = (fn: ts.Node, field: ts.Node): boolean =>
    writesIn(fn).targets.some((each) => isSameCode(each, field));
  const holdsBack = (field: ts.Expression): boolean =>
    field.end <= reset.pos && (ts.isAwaitExpression(field.parent) || (isTested(field) && isSetBy(waiter, field)));
  const warns = (field: ts.Expression): boolean =>
    field.pos >= pause.pos && isBinary(field.parent, "===", "!==", "==", "!=") && isSetBy(emptier, field);
  return otherFieldsIn(emptier, reset).some(holdsBack) || otherFieldsIn(waiter, reset).some(warns);
}

export function cannotRace(program: ts.Program, reset: ts.Expression, pause: ts.Node): boolean {
  const emptier = containerOf(reset);
  const calls = (isFunctionNode(emptier) ? allCallsOf(program, emptier) : undefined) ?? [];
  const isHarmless = (call: ts.Node): boolean =>
    containerOf(call) === outermostFunctionOf(pause) || isRefilledAfter(call, reset);
  return (
    isRefilledAfter(reset.parent, reset) || haveSignal(reset, pause) || (calls.length > 0 && calls.every(isHarmless))
  );
}
