// Ways in which a function that empties a field and one that waits with it keep out of each other's way.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { TURN_WORDS } from "../../models/vocabulary.ts";
import { mayRead, namesWrittenBy } from "../../syntax/behaviour.ts";
import { allCallsOf, bodyOf, functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import { conditionsAround, leaves } from "../../syntax/conditions.ts";
import {
  EQUALITY,
  isAccess,
  isBinary,
  isThis,
  lastNameOf,
  literalEmptyOf,
  ORDERING,
  otherOperand,
  wordsOf,
} from "../../syntax/expressions.ts";
import { containerOf, isFunctionNode, outermostFunctionOf, type FunctionNode } from "../../syntax/functions.ts";
import { mentionsOfName, mentionsWithin } from "../../syntax/mentions.ts";
import { nextWriteAfter } from "../../syntax/next-write.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { isTested } from "../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { isDetourTo } from "../branches/rejoining.ts";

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
  const waits = descendantsOf(emptier, ts.isWhileStatement).filter(
    (loop) => descendantsOf(loop, ts.isAwaitExpression).length,
  );
  const tests = [...[...exits, ...waits].map(({ expression }) => expression), ...conditionsAround(reset, emptier)];
  const holdsBack = (field: ts.PropertyAccessExpression): boolean =>
    ts.isAwaitExpression(field.parent)
      ? mentionsOfName(field.getSourceFile(), field.name.text).some(keepsRun)
      : tests.some((test) => isInside(field, test)) && isSetBy(waiter, field);
  return otherFieldsIn(emptier, reset).some((field) => field.end <= reset.pos && holdsBack(field));
}

/** Both functions wait their turn at one lock or queue: `await this.lock.acquire()`, or `this.queue.then(() => …)`. */
function takesTurns(reset: ts.Expression, pause: ts.Node): boolean {
  const gatesBefore = (step: ts.Node): ts.Expression[] =>
    writesIn(outermostFunctionOf(step)).calls.flatMap((call) => {
      const gate = receiverOf(call);
      const isTaken = /^(acquire|lock)$/.test(lastNameOf(call.expression) ?? "") && ts.isAwaitExpression(call.parent);
      const isPassed = isTaken && call.end <= step.pos;
      const letsIn = TURN_WORDS.test(wordsOf(lastNameOf(call.expression)));
      return gate && letsIn && (isPassed || call.arguments.some((each) => isInside(step, each))) ? gate : [];
    });
  const own = gatesBefore(pause);
  return gatesBefore(reset).some((gate) => own.some((other) => isSameCode(gate, other)));
}

/** The fields and variables that the function changes, itself, through its helpers or by calling `abort` on them. */
function namesChangedBy(program: ts.Program, fn: FunctionNode): string[] {
  const aborts = writesIn(fn).calls.filter(({ expression }) => /^(abort|cancel)$/.test(lastNameOf(expression) ?? ""));
  return [...namesWrittenBy(program, fn), ...aborts.flatMap((call) => lastNameOf(receiverOf(call) ?? call) ?? [])];
}

/** Between its pause and its next use of the place, the waiter tests a flag or a counter that changes with the reset. */
function isWarned(program: ts.Program, reset: ts.Expression, waiter: ts.Node, pause: ts.Node): boolean {
  const isUsedLater = repeatsOf(reset, waiter).some(({ pos }) => pos >= pause.end);
  const loop = isUsedLater ? undefined : ts.findAncestor(pause, (node) => ts.isIterationStatement(node, false));
  const resumption = ts.isFunctionLike(pause) ? pause.pos : (loop?.pos ?? pause.end);
  const use = repeatsOf(reset, waiter).find(({ pos }) => pos >= resumption) as ts.Expression | undefined;
  // `this.socket !== socket` asks whether it is still the same.
  if (use && isBinary(use.parent, ...EQUALITY) && !literalEmptyOf(otherOperand(use.parent, use))) return true;
  const emptier = containerOf(reset);
  const changed = isFunctionNode(emptier) ? namesChangedBy(program, emptier) : [];
  const signals = changed.filter((name) => name !== lastNameOf(reset));
  const isInTime = (test: ts.Node): boolean => test.pos >= resumption && test.end <= (use?.pos ?? waiter.end);
  const isShared = (name: ts.Expression): boolean =>
    isAccess(name) ? isThis(name.expression) : !isInside(declarationOf(program, name) ?? waiter, waiter);
  const warns = (test: ts.Expression): boolean => {
    const helper = bodyOf(program, ts.isCallExpression(test) ? test.expression : test);
    const isSignal = (name: string): boolean =>
      helper
        ? mayRead(program, helper, name)
        : mentionsWithin(test, name).some((each) => isShared(each) && !isBinary(each.parent, ...ORDERING));
    return signals.some(isSignal);
  };
  return descendantsOf(waiter, ts.isExpression).some(
    (test) => isInTime(test) && isTested(test) && !isDetourTo(use, test) && warns(test),
  );
}

export function cannotRace(program: ts.Program, reset: ts.Expression, pause: ts.Node): boolean {
  const [emptier, waiter] = [containerOf(reset), outermostFunctionOf(pause)];
  const calls = (isFunctionNode(emptier) ? allCallsOf(program, emptier) : undefined) ?? [];
  const isHarmless = (call: ts.Node): boolean => containerOf(call) === waiter || isRefilledAfter(call, reset);
  return (
    isRefilledAfter(reset.parent, reset) ||
    isHeldBack(program, reset, waiter) ||
    takesTurns(reset, pause) ||
    isWarned(program, reset, waiter, pause) ||
    (calls.length > 0 && calls.every(isHarmless))
  );
}
