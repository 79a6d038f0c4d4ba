// A generator is run to its end at once, and stands for any one of the items that it yields.
import type ts from "typescript";
import { conditionsAround } from "../syntax/conditions.ts";
import { literalEmptyOf } from "../syntax/expressions.ts";
import { joinAll } from "../values/join.ts";
import { isFailedSearch, mapAbsences, type Absence } from "../values/nullness.ts";
import type { Witness } from "../values/number-facts.ts";
import { shapedValue, SOMETHING, UNKNOWN, type Value } from "../values/value.ts";
import { shared } from "./effects.ts";
import { itemOf } from "./elements.ts";
import { operandOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { suspend } from "./resets.ts";
import { useOf } from "./uses.ts";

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
