// A list whose items are worked out from its earlier ones, as in `ways[n] = ways[n - 1] + ways[n - 2]`. Its numbers are
// kept one by one, where a write to any other list gives up what is known of the rest.
import ts from "typescript";
import { operationsIn } from "../../syntax/bit-idioms.ts";
import { callOf } from "../../syntax/callees.ts";
import { isAccess, isBinary, lastNameOf } from "../../syntax/expressions.ts";
import { perDeclaration, referencesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { perNode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { constantIn, limitedTo } from "../../values/number-facts.ts";
import { exactly } from "../../values/range.ts";
import type { Shape } from "../../values/shape.ts";
import { numberValue, UNKNOWN, Value, type Operand } from "../../values/value.ts";
import { Flow } from "../flow.ts";

/** How many items it has, for as long as only `push` adds to it. */
const COUNT = "[[count]]";

function storesOwnSum(list: ts.Expression): boolean {
  const { parent: access } = list;
  if (!isAccess(access) || access.expression !== list) return false;
  const isAssigned = isBinary(access.parent, "=") && access.parent.left === access;
  const item = isAssigned ? access.parent.right : lastNameOf(access) === "push" && callOf(access)?.arguments[0];
  const readsItem = (side: ts.Expression): boolean =>
    ts.isElementAccessExpression(side) && isSameCode(side.expression, list);
  const growsItem = (sum: ts.BinaryExpression): boolean =>
    isBinary(sum, "+", "*") && [sum.left, sum.right].some(readsItem);
  return !!item && operationsIn(item).some(growsItem);
}

export const hasRecurrence = perNode((code: ts.Node): boolean =>
  writesIn(code).containers.some((list) => ts.isIdentifier(list) && storesOwnSum(list)),
);

const isRecurrence = perDeclaration((program, list) => referencesTo(program, list).some(storesOwnSum));

function itemsAfter({ shape }: Value, item: Value, index: Value | undefined): [string, Value][] {
  const count = shape.properties?.get(COUNT) ?? shape.properties?.get("length");
  const at = constantIn((index ?? count ?? UNKNOWN).number);
  if (shape.kind !== "array" || typeof at !== "bigint" || item.number.kind !== "number") return [];
  const earlier = [...(shape.properties ?? [])].filter(
    ([key, { number }]) => /^\d+$/.test(key) && number.kind === "number",
  );
  const items: [string, Value][] = [...earlier, [String(at), numberValue(item.number)]];
  return index ? items : [...items, [COUNT, numberValue(limitedTo(exactly(at + 1n)))]];
}

/** Call it once the item is stored. With no index, it was added at the end. */
export function keepItems({ program, state }: Flow, { ref, value }: Operand, item: Value, index?: Value): void {
  if (!ref || ref.parent || !ts.isVariableDeclaration(ref.node) || !isRecurrence(program, ref.node)) return;
  const changed = state.get(ref) ?? value;
  const shape = (): Shape => ({ ...changed.shape, properties: new Map(itemsAfter(value, item, index)) });
  state.refine(ref, changed.with({ shape }), value);
}
