import { declarationOf, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "../syntax/conditions.ts";
import { containerOf, isFunctionNode, ownNodesOf } from "../syntax/functions.ts";
import { shownEmpty, UNKNOWN, type Value } from "../values/value.ts";
import { DELAYING_CALLS } from "./index.ts";

/** A listener's event loses its `currentTarget` when the listener returns or first awaits. */
export function currentTarget(read: ts.Expression, program: ts.Program): Value {
  const event = ts.isPropertyAccessExpression(read) ? declarationOf(program, read.expression) : undefined;
  const listener = event && ts.isParameter(event) ? event.parent : undefined;
  if (!listener || !isFunctionNode(listener)) return UNKNOWN;
  const isDelayed = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) &&
    ts.isCallExpression(node.parent) &&
    DELAYING_CALLS.has(platformNameOf(program, node.parent.expression) ?? "");
  const comesFirst = (pause: ts.Node): boolean => pause.end <= read.pos && !conditionsAround(pause, listener).length;
  const later =
    ts.findAncestor(read, (node) => (node === listener ? "quit" : isDelayed(node)))?.parent ??
    (containerOf(read) === listener ? ownNodesOf(listener, ts.isAwaitExpression).find(comesFirst) : undefined);
  return later
    ? shownEmpty("null", "hidden", { node: read, from: { node: later, says: "the event is over after $" } })
    : UNKNOWN;
}
