// `if (!queue.length) return; for (let n = 0; n < batch; n++) queue.shift()`: one test for items, and many takes.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf, receiverOf, type CallNode } from "../../syntax/callees.ts";
import { forksBefore } from "../../syntax/conditions.ts";
import { isAccess, isEmptyArray, lastNameOf, wrapped } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isPass } from "../../syntax/items.ts";
import { readingsOf } from "../../syntax/operations.ts";
import { referencesTo, referentOf } from "../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { isTested, testForSome } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";

function asksIfEmpty(length: ts.Node): boolean {
  return ts.isPropertyAccessExpression(length) && length.name.text === "length" && !!testForSome(length);
}

export function absenceOnLaterPass(program: ts.Program, take: CallNode): Absence | undefined {
  const list = /^(shift|pop)$/.test(lastNameOf(take.expression) ?? "") ? receiverOf(take) : undefined;
  const [parameter, loop] = [list && declarationOf(program, list), ts.findAncestor(take, isPass)];
  if (!parameter || !ts.isParameter(parameter) || !loop || !ts.isForStatement(loop) || !loop.condition)
    return undefined;
  const [question, ...others] = referencesTo(program, parameter);
  const isAskedOnce =
    !!question && question.end <= loop.pos && asksIfEmpty(question.parent) && others.every((use) => use === list);
  const isTaken =
    !isTested(wrapped(take)) && readingsOf(loop.condition, "<", "<=").length > 0 && !forksBefore(take, loop.condition);
  if (!isAskedOnce || !isTaken) return undefined;
  const origin = { node: take, from: { node: question.parent, says: "$ is tested for the first pass only" } };
  return { empty: "undefined", grade: "shown", cause: "lookup", origin };
}

/** Whether the code that fills the list may do so two items at a time. */
function mayHoldPairs(program: ts.Program, list: ts.Expression): boolean {
  const holder = referentOf(program, list);
  const { initializer: start } = (holder ?? {}) as Partial<ts.VariableDeclaration>;
  if (!holder || (start ? !isEmptyArray(start) : !ts.isParameter(holder))) return true;
  const uses = referencesTo(program, holder);
  const additions = uses.flatMap(({ parent }) =>
    isAccess(parent) && /^(push|unshift)$/.test(lastNameOf(parent) ?? "") ? (callOf(parent) ?? []) : [],
  );
  const addsSeveral = (call: ts.CallExpression): boolean =>
    call.arguments.length > 1 ||
    call.arguments.some(ts.isSpreadElement) ||
    additions.some((other) => other !== call && containerOf(other) === containerOf(call));
  const isHandedOnOrCounted = ({ parent }: ts.Expression): boolean =>
    !isAccess(parent) || (lastNameOf(parent) === "length" && !asksIfEmpty(parent));
  return additions.some(addsSeveral) || uses.some(isHandedOnOrCounted);
}

/** `while (queue.length) { const first = queue.shift(), second = queue.shift(); … }`. */
export function absenceOnSecondTake(program: ts.Program, take: CallNode): Absence | undefined {
  const list = /^(shift|pop)$/.test(lastNameOf(take.expression) ?? "") ? receiverOf(take) : undefined;
  const loop = list && ts.findAncestor(take, isPass);
  const test = loop && ts.isWhileStatement(loop) ? loop.expression : undefined;
  if (!list || !loop || !test || isTested(wrapped(take)) || forksBefore(take, test)) return undefined;
  const [asked, taken, next] = repeatsOf(list, loop);
  const isSecond = next === list && !!taken && isSameCode(taken.parent, take.expression);
  if (!isSecond || !asked || !isInside(asked, test) || !asksIfEmpty(asked.parent) || mayHoldPairs(program, list))
    return undefined;
  const origin = { node: take, from: { node: test, says: "$ lets a single item through" } };
  return { empty: "undefined", grade: "shown", cause: "lookup", harmsOnlyByThrowing: true, origin };
}
