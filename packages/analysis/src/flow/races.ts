// Ways in which a function that empties a field and one that waits with it keep out of each other's way.
import ts from "typescript";
import { allCallsOf, functionNamedBy } from "../syntax/callees.ts";
import { conditionsAround, leaves } from "../syntax/conditions.ts";
import { EQUALITY, isBinary, isThis, literalEmptyOf } from "../syntax/expressions.ts";
import { containerOf, isFunctionNode, outermostFunctionOf } from "../syntax/functions.ts";
import { nextWriteAfter } from "../syntax/next-write.ts";
import { mentionsOfName } from "../syntax/references.ts";
import { descendantsOf, isInside, isSameCode, repeatsOf } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";

function isRefilledAfter(step: ts.Node, place: ts.Expression): boolean {
  const refill = nextWriteAfter(step, place)?.parent;
  return refill !== undefined && isBinary(refill, "=") && !literalEmptyOf(refill.right);
}

function otherFieldsIn(code: ts.Node, place: ts.Expression): ts.PropertyAccessExpression[] {
  return descendantsOf(code, ts.isPropertyAccessExpression).filter(
    (read) => isThis(read.expression) && !isSameCode(read, place),
  );
}

function isSetBy(fn: ts.Node, field: ts.Node): boolean {
  return writesIn(fn).targets.some((target) => isSameCode(target, field));
}

/** The reset first waits for the other function's promise, or is called off by a flag that the other sets. */
function isHeldBack(program: ts.Program, reset: ts.Expression, waiter: ts.Node): boolean {
  const emptier = containerOf(reset);
  const keepsRun = ({ parent }: ts.Node): boolean =>
    isBinary(parent, "=") &&
    writesIn(parent.right).calls.some((call) => functionNamedBy(program, call.expression) === waiter);
  const exits = descendantsOf(emptier, ts.isIfStatement).filter(({ thenStatement }) => leaves(thenStatement));
  const tests = [...exits.map(({ expression }) => expression), ...conditionsAround(reset, emptier)];
  const holdsBack = (field: ts.PropertyAccessExpression): boolean =>
    ts.isAwaitExpression(field.parent)
      ? mentionsOfName(field.getSourceFile(), field.name.text).some(keepsRun)
      : tests.some((test) => isInside(field, test)) && isSetBy(waiter, field);
  return otherFieldsIn(emptier, reset).some((field) => field.end <= reset.pos && holdsBack(field));
}

/** Between its pause and its next use of the place, the waiter compares a counter or a state that changes with the reset. */
function isWarned(reset: ts.Expression, waiter: ts.Node, pause: ts.Node): boolean {
  const isUsedLater = repeatsOf(reset, waiter).some(({ pos }) => pos >= pause.end);
  const loop = isUsedLater ? undefined : ts.findAncestor(pause, (node) => ts.isIterationStatement(node, false));
  const resumption = ts.isFunctionLike(pause) ? pause.pos : (loop?.pos ?? pause.end);
  const use = repeatsOf(reset, waiter).find(({ pos }) => pos >= resumption);
  const warns = (field: ts.Expression): boolean =>
    field.pos >= resumption &&
    field.end <= (use?.pos ?? waiter.end) &&
    isBinary(field.parent, ...EQUALITY) &&
    isSetBy(containerOf(reset), field);
  return otherFieldsIn(waiter, reset).some(warns);
}

export function cannotRace(program: ts.Program, reset: ts.Expression, pause: ts.Node): boolean {
  const [emptier, waiter] = [containerOf(reset), outermostFunctionOf(pause)];
  const calls = (isFunctionNode(emptier) ? allCallsOf(program, emptier) : undefined) ?? [];
  const isHarmless = (call: ts.Node): boolean => containerOf(call) === waiter || isRefilledAfter(call, reset);
  return (
    isRefilledAfter(reset.parent, reset) ||
    isHeldBack(program, reset, waiter) ||
    isWarned(reset, waiter, pause) ||
    (calls.length > 0 && calls.every(isHarmless))
  );
}
