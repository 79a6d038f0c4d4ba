// `if (!queue.length) return; for (let n = 0; n < batch; n++) queue.shift()`: one test for items, and many takes.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { receiverOf, type CallNode } from "../../syntax/callees.ts";
import { forksBefore } from "../../syntax/conditions.ts";
import { lastNameOf, wrapped } from "../../syntax/expressions.ts";
import { isPass } from "../../syntax/items.ts";
import { readingsOf } from "../../syntax/operations.ts";
import { referencesTo } from "../../syntax/references.ts";
import { isTested, testForSome } from "../../syntax/tests.ts";
import type { Absence } from "../../values/nullness.ts";

function asksIfEmpty({ parent: length }: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(length) && length.name.text === "length" && !!testForSome(length);
}

export function absenceOnLaterPass(program: ts.Program, take: CallNode): Absence | undefined {
  const list = /^(shift|pop)$/.test(lastNameOf(take.expression) ?? "") ? receiverOf(take) : undefined;
  const [parameter, loop] = [list && declarationOf(program, list), ts.findAncestor(take, isPass)];
  if (!parameter || !ts.isParameter(parameter) || !loop || !ts.isForStatement(loop) || !loop.condition)
    return undefined;
  const [question, ...others] = referencesTo(program, parameter);
  const isAskedOnce =
    !!question && question.end <= loop.pos && asksIfEmpty(question) && others.every((use) => use === list);
  const isTaken =
    !isTested(wrapped(take)) && readingsOf(loop.condition, "<", "<=").length > 0 && !forksBefore(take, loop.condition);
  if (!isAskedOnce || !isTaken) return undefined;
  const origin = { node: take, from: { node: question.parent, says: "$ is tested for the first pass only" } };
  return { empty: "undefined", grade: "shown", cause: "lookup", origin };
}
