// A pass of a loop starts after the `await` in the one before it, during which a field may have been emptied.
import ts from "typescript";
import { conditionsAround } from "../../syntax/conditions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { descendantsOf, isInside, perNode } from "../../syntax/walk.ts";
import { isEvident, type Absence } from "../../values/nullness.ts";
import { isVolatile } from "../effects.ts";
import type { Flow } from "../flow.ts";
import { isThisRef } from "../places.ts";
import type { Ref } from "../ref.ts";
import type { State } from "../state.ts";

const alwaysPauses = perNode((loop: ts.Node): boolean => {
  const pauses = ts.isIterationStatement(loop, false) ? descendantsOf(loop, ts.isAwaitExpression) : [];
  return pauses.some((pause) => containerOf(pause) === containerOf(loop) && !conditionsAround(pause, loop).length);
});

/** `rehearsePass` gives the state in which the next pass starts. */
export function carryResets(flow: Flow, loop: ts.Node, rehearsePass: () => State): void {
  if (!flow.observer || flow.calls.length || !alwaysPauses(loop)) return;
  const head = flow.state;
  const isShared = (ref: Ref): boolean => (ref.parent ? isThisRef(ref.parent) : isVolatile(flow, ref));
  const places = [...head.entries.keys()].filter(isShared);
  if (!places.length) return;
  flow.state = head.fork();
  const next = rehearsePass();
  flow.state = head.fork();
  const isReset = (absence: Absence): boolean =>
    absence.cause === "reset" && isEvident(absence) && isInside(absence.origin.node, loop);
  for (const place of places) {
    const value = next.get(place);
    if (value?.nullness.absences.some(isReset)) flow.state.refine(place, value, value);
  }
}
