import ts from "typescript";
import { valueInIsolation } from "../../flow/calls/summaries.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { conditionsAround, entryTestOf } from "../../syntax/conditions.ts";
import { isBinary, lastNameOf } from "../../syntax/expressions.ts";
import { comparisonsIn, factsAt } from "../../syntax/facts.ts";
import { containerOf, isFunctionLiteral, returnedExpressionsOf } from "../../syntax/functions.ts";
import { isLengthOf } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { addsOne, readingsOf } from "../../syntax/operations.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf, isInside, perNode } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import { constantIn } from "../../values/number-facts.ts";
import type { Inquiry } from "../hazard.ts";
import { constantAt } from "./witnesses.ts";

/** A loop that goes on while `counter < limit`. */
export interface CountedLoop {
  readonly node: ts.Node;
  readonly counter: ts.Expression;
  /** The most that the limit allows, for a counter that starts at 0. */
  readonly passes: number;
  /** The counter starts at 0 and takes single steps to a constant, and nothing ends the loop before that. */
  readonly runsToEnd: boolean;
}

const mayEndEarly = perNode(
  (loop: ts.Node): boolean =>
    descendantsOf(loop, (each) => ts.isBreakOrContinueStatement(each) || ts.isReturnStatement(each)).length > 0,
);

export function countedLoopAround(inquiry: Inquiry, inner: ts.Node): CountedLoop | undefined {
  const node = ts.findAncestor(inner, (each) => ts.isIterationStatement(each, false));
  const test = node && entryTestOf(node);
  const [sides] = test ? readingsOf(test, "<", "<=") : [];
  if (!node || !sides) return undefined;
  const { subject: counter, operator, other: limit } = sides;
  const { number } = valueInIsolation(inquiry.context, limit);
  const { declaration, uses = [] } = bindingOf(counter) ?? {};
  const start = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const [step, another] = uses.flatMap((use) => writerOf(use) ?? []);
  const countsEach =
    !!step && !another && addsOne(step) && isInside(step, node) && !conditionsAround(step, node).length;

  return {
    node,
    counter,
    passes: Number(number.range.max) + (operator === "<" ? 0 : 1),
    runsToEnd:
      countsEach && !mayEndEarly(node) && !!start && literalNumberOf(start) === 0 && constantIn(number) !== undefined,
  };
}

/** The most passes of the nearest loop, which counts them with this counter if one is given. */
export function passesAround(inquiry: Inquiry, node: ts.Node, counter?: ts.Node): number {
  const loop = countedLoopAround(inquiry, node);
  return loop && (!counter || isSameCode(loop.counter, counter)) ? loop.passes : Infinity;
}

/** How often `key = …` runs, if a counted loop runs it on every pass and nothing else there touches `key`. */
export function passesOfStep(inquiry: Inquiry, step: ts.Node, total: ts.Expression): number | undefined {
  if (!isBinary(step, "=") || !ts.isIdentifier(step.left) || !isSameCode(step.left, total)) return undefined;
  const loop = countedLoopAround(inquiry, step);
  if (!loop?.runsToEnd || conditionsAround(step, loop.node).length) return undefined;
  const mayEmptyIt = (use: ts.Node): boolean =>
    !isInside(use, step) && (isInside(use, loop.node) || containerOf(use) !== containerOf(step));
  return bindingOf(step.left)?.uses.some(mayEmptyIt) === false ? loop.passes : undefined;
}

/** How many items a reducer takes in, if a test has fixed the length of its list. */
export function passesOfReducer(inquiry: Inquiry, result: ts.Expression, total: ts.Expression): number | undefined {
  const reducer = containerOf(result);
  const { parent: call } = reducer;
  if (!isFunctionLiteral(reducer) || !ts.isCallExpression(call) || lastNameOf(call.expression) !== "reduce")
    return undefined;
  const [list, [only, another]] = [receiverOf(call), returnedExpressionsOf(reducer)];
  if (!list || !only || another || !isInside(result, only) || bindingOf(total)?.declaration !== reducer.parameters[0])
    return undefined;
  const sameLength =
    ts.isCallExpression(list) && lastNameOf(list.expression) === "map" ? (receiverOf(list) ?? list) : list;
  const length = factsAt(call)
    .flatMap((fact) => comparisonsIn(fact, "===", "=="))
    .find(({ subject }) => isLengthOf(sameLength, subject));
  return length && constantAt(inquiry, length.other);
}
