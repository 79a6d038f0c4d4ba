// A generator is run to its end at once, and stands for any one of the items that it yields.
import ts from "typescript";
import { lookupAbsence } from "../../models/lookups.ts";
import { functionNamedBy } from "../../syntax/callees.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { isAccess, lastNameOf, literalEmptyOf, unwrap } from "../../syntax/expressions.ts";
import { yieldedExpressionsOf } from "../../syntax/functions.ts";
import { join, joinAll } from "../../values/join.ts";
import { isFailedSearch, mapAbsences, type Absence } from "../../values/nullness.ts";
import type { Witness } from "../../values/number-facts.ts";
import { emptyValue, shapedValue, SOMETHING, UNKNOWN, type Value } from "../../values/value.ts";
import { suspend } from "../absences/resets.ts";
import type { Behaviour } from "../builtins/index.ts";
import { shared } from "../effects.ts";
import { itemOf } from "../elements.ts";
import { operandOf } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { useOf } from "../uses.ts";

/** Its reader decides how far an endless run goes, and a null under a condition is mostly a signal that the reader knows. */
function asYielded({ owner }: Flow, item: Value, node: ts.Expression): Value {
  const isSure = ({ basis }: Witness): boolean => basis !== "growth" && basis !== "pass";
  const isPlain = literalEmptyOf(node) !== undefined && !conditionsAround(node, owner).length;
  const graded = (absence: Absence): Absence =>
    isPlain || isFailedSearch(absence) ? absence : { ...absence, grade: "possible" };
  return item.with({
    number: () => ({ ...item.number, witnesses: item.number.witnesses.filter(isSure) }),
    nullness: () => mapAbsences(item.nullness, graded),
  });
}

export function evaluateYield(flow: Flow, node: ts.YieldExpression): Value {
  const operand = node.expression && operandOf(flow, node.expression);
  let item = UNKNOWN;
  if (operand) {
    item = node.asteriskToken
      ? itemOf(flow.context, useOf(flow, operand, "iterate", node), node)
      : shared(flow, operand);
    item = asYielded(flow, item, operand.node);
  }
  if (flow.state.isReachable) flow.yields.push(item);
  suspend(flow, node);
  return UNKNOWN;
}

export function generatorOf({ yields }: Flow): Value {
  return yields.length ? shapedValue({ element: joinAll(yields) }) : SOMETHING;
}

/** `matches(list).next().value`: a generator that yields only some items of a list may have none. */
export const takeFirst: Behaviour = ({ program }, { node, receiver }) => {
  const maker = receiver && unwrap(receiver.node);
  if (!maker || !ts.isCallExpression(maker)) return undefined;
  const fn = functionNamedBy(program, maker.expression);
  const [loop, another] = fn?.asteriskToken && ts.isBlock(fn.body) ? fn.body.statements : [];
  if (!fn || !loop || another || !ts.isForOfStatement(loop)) return undefined;
  const [item, second] = yieldedExpressionsOf(fn);
  const isGivenList = (given: ts.Expression): boolean =>
    !ts.isArrayLiteralExpression(given) && !ts.isCallExpression(given);
  const picksSome = item !== undefined && !second && conditionsAround(item, loop).length > 0;
  const mayFindNone = picksSome && isGivenList(loop.expression) && maker.arguments.every(isGivenList);
  if (!mayFindNone || !isAccess(node.parent) || lastNameOf(node.parent) !== "value") return undefined;
  const none = { ...lookupAbsence("undefined", node, "$ finds that nothing is yielded"), isLaundered: true };
  const value = join(receiver.value.shape.element ?? SOMETHING, emptyValue(none));
  return { value: shapedValue({ kind: "object", properties: new Map([["value", value]]) }) };
};
