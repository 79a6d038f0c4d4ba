// The arguments of a platform function that go into a place of limited range.
import { platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { elementTypeOf } from "../../models/binary.ts";
import { argumentDestinationOf, atomicDestinationOf, type Destination } from "../../models/destinations.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import { lastNameOf, unwrap, wrapped } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isFirstLookInto } from "../../syntax/items.ts";
import { UNKNOWN, type Operand } from "../../values/value.ts";
import type { Call } from "../calls/evaluate-call.ts";
import { itemOf } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { platformCalleeOf, TYPED_ARRAY } from "./index.ts";

const ATOMIC_STORE = /^Atomics\.(store|exchange)$/;

/** A list that has been worked on, picked by a test or copied to a variable may well be meant to fit into bytes. Samples never do. */
function isTakenAsBytes(program: ts.Program, list: ts.Expression): boolean {
  const { parent: copy } = wrapped(list);
  const made = sourceBehind(list);
  const isBuffer = ts.isCallExpression(copy) && platformCalleeOf(program, copy) === "BufferConstructor.from";
  const isOfSamples = platformTypeNameOf(program, typeOf(program, list)) === "Int16Array";
  const isHandedOn = ts.isCallOrNewExpression(copy.parent) || ts.isArrayLiteralExpression(copy.parent);
  return (
    (isBuffer || isHandedOn || isOfSamples) &&
    !(ts.isCallExpression(made) && /^(map|getRandomValues)$/.test(lastNameOf(made.expression) ?? "")) &&
    !conditionsAround(list, containerOf(list)).some((test) => ts.isConditionalExpression(test.parent)) &&
    isFirstLookInto(list)
  );
}

function itemsIn({ context, program }: Flow, list: Operand, { bits }: Destination): Operand[] {
  const [literal, { kind, properties }] = [unwrap(list.node), list.value.shape];
  // Between wider arrays, a copy is how small numbers are packed. One into bytes is mostly meant to give all the bytes.
  const isCutToBytes = (): boolean =>
    bits === 8 &&
    (elementTypeOf(platformTypeNameOf(program, typeOf(program, list.node)))?.bits ?? 8) > 8 &&
    isTakenAsBytes(program, literal);
  if (kind !== "array" && !isCutToBytes()) return [];
  return ts.isArrayLiteralExpression(literal) && properties?.has("0")
    ? literal.elements.map((node, index) => ({ node, value: properties.get(String(index)) ?? UNKNOWN }))
    : [{ node: list.node, value: itemOf(context, list, list.node) }];
}

export function observeStores(flow: Flow, { node, args, receiver, spread }: Call, name: string): void {
  const { program } = flow;
  const shared = ATOMIC_STORE.test(name) ? args[0] : undefined;
  const stored = shared
    ? atomicDestinationOf(platformTypeNameOf(program, typeOf(program, shared.node)))
    : argumentDestinationOf(
        name,
        args.map(({ value }) => value),
      );
  // The method of a union of arrays goes by the name of just one of them.
  const isUnion = (owner: Operand): boolean => !platformTypeNameOf(program, typeOf(program, owner.node));
  if (!stored || (receiver && TYPED_ARRAY.test(name) && isUnion(receiver))) return;
  const { from, to, isList, destination } = stored;
  const operands = [
    ...args.slice(from, to).flatMap((argument) => (isList ? itemsIn(flow, argument, destination) : argument)),
    ...(spread && to === undefined && from <= args.length ? itemsIn(flow, spread, destination) : []),
  ];
  for (const operand of operands) flow.observe({ kind: "store", node, operand, destination });
}
