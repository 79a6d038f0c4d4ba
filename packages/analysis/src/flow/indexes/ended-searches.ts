// `while (at < items.length && !items[at].isDone) at++; items[at].id`: the loop allows for no hit, and the read does not.
import ts from "typescript";
import { untypedMiss } from "../../models/lookups.ts";
import { ADDING_METHODS } from "../../models/mutators.ts";
import { conditionsAround, forksBefore } from "../../syntax/conditions.ts";
import { lastNameOf } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isFirstLookInto } from "../../syntax/items.ts";
import { chainOf } from "../../syntax/operations.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { descendantsOf, perNode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { guardsItem, mayEndInSentinel } from "./bound-tests.ts";

type SearchLoop = ts.WhileStatement | ts.ForStatement;

/** The loops of a block, each under the statement that follows it. */
const loopsByNextOf = perNode(({ statements }: ts.Block): ReadonlyMap<ts.Node | undefined, SearchLoop> => {
  const loops = new Map<ts.Node | undefined, SearchLoop>();
  statements.forEach((statement, at) => {
    if (ts.isWhileStatement(statement) || ts.isForStatement(statement)) loops.set(statements[at + 1], statement);
  });
  return loops;
});

/** A loop that is the last fork before the read, which each of its ends leads to. */
function loopBefore(read: ts.Node): SearchLoop | undefined {
  const statement = ts.findAncestor(read, ts.isStatement);
  if (!statement || !ts.isBlock(statement.parent)) return undefined;
  const loop = loopsByNextOf(statement.parent).get(statement);
  if (!loop) return undefined;
  return containerOf(loop) === containerOf(read) && !conditionsAround(read, statement).length ? loop : undefined;
}

/** A check before the loop, an exit of its own or a running total is its author's reason to expect a hit. */
function mayBeSureOfHit(loop: ts.IterationStatement, read: ts.ElementAccessExpression): boolean {
  const exits = descendantsOf(loop, (node) => ts.isReturnStatement(node) || ts.isThrowStatement(node));
  const keepsTotal = writesIn(loop).targets.some((target) => !isSameCode(target, read.argumentExpression));
  return forksBefore(loop) > 0 || exits.length > 0 || keepsTotal;
}

export function absenceAfterSearch(read: ts.ElementAccessExpression): Absence | undefined {
  const loop = loopBefore(read);
  const condition = loop && (ts.isWhileStatement(loop) ? loop.expression : loop.condition);
  const limit = condition && chainOf(condition, "&&").find((test) => guardsItem(test, read));
  if (!loop || !limit || mayBeSureOfHit(loop, read)) return undefined;
  // What the function has put into the list, or asked of it, may make a hit certain.
  const [firstUse] = repeatsOf(read.expression, loop);
  const isOnlyGiven = firstUse !== undefined && ts.isExpression(firstUse) && isFirstLookInto(firstUse);
  const grows = writesIn(loop).calls.some((call) => ADDING_METHODS.has(lastNameOf(call.expression) ?? ""));
  if (!isOnlyGiven || grows || mayEndInSentinel(read.expression)) return undefined;
  const origin = { node: read, from: { node: limit, says: "the loop also ends when $ fails" } };
  return untypedMiss(origin);
}
