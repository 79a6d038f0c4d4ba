import { declarationOf, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "../syntax/conditions.ts";
import { containerOf, isFunctionNode, ownNodesOf } from "../syntax/functions.ts";
import { join } from "../values/join.ts";
import { emptyValue, shownEmpty, SOMETHING, UNKNOWN, type Value } from "../values/value.ts";
import { DELAYING_CALLS } from "./index.ts";
import { inputAbsence } from "./lookups.ts";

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
  return (later && targetAfterEvent(program, read, later)) ?? UNKNOWN;
}

export function targetAfterEvent(program: ts.Program, read: ts.Node, pause: ts.Node): Value | undefined {
  const origin = { node: read, from: { node: pause, says: "the event is over after $" } };
  return platformNameOf(program, read) === undefined ? undefined : shownEmpty("null", "hidden", origin);
}

/** It cannot be used without a cast from `EventTarget`, so that cast is no word that it is there. */
export function relatedTarget(read: ts.Expression): Value {
  const absence = inputAbsence("null", read, "the focus or the pointer may have no other element");
  return join(SOMETHING, emptyValue({ ...absence, grade: "shown", harmsOnlyByThrowing: true }));
}
