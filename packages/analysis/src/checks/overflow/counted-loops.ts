import ts from "typescript";
import { valueInIsolation } from "../../flow/calls/summaries.ts";
import { conditionsAround, entryTestOf } from "../../syntax/conditions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { addsOne, readingsOf } from "../../syntax/operations.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf, isInside, perNode } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import { constantIn } from "../../values/number-facts.ts";
import type { Inquiry } from "../hazard.ts";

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
