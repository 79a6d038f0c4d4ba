import ts from "typescript";
import type { Context } from "../flow/flow.ts";
import { interpretFile } from "../flow/interpret.ts";
import type { Observer } from "../flow/observation.ts";
import { allCallsOf } from "../syntax/callees.ts";
import { enclosingFunctionOf, type FunctionNode } from "../syntax/functions.ts";
import { isInside, perNode } from "../syntax/walk.ts";
import type { Hazard } from "./hazard.ts";
import { watching, type Sighting } from "./judges.ts";

type ClosedFunction = readonly [FunctionNode, readonly ts.Node[]];

/** Callers of callers are followed this far. */
const MOST_LEVELS = 3;

/** The innermost function around the node whose calls are all known, with those that are not its own. */
function closedFunctionAround(program: ts.Program, node: ts.Node): ClosedFunction | undefined {
  const fn = enclosingFunctionOf(node);
  const calls = fn && allCallsOf(program, fn)?.filter((call) => !isInside(call, fn));
  return fn && (calls?.length ? [fn, calls] : closedFunctionAround(program, fn));
}

/** The closed function around the node, then those around its calls, and so on. */
function closedCallersOf(program: ts.Program, node: ts.Node, levels = MOST_LEVELS): ClosedFunction[] {
  const home = levels ? closedFunctionAround(program, node) : undefined;
  return home ? [home, ...home[1].flatMap((call) => closedCallersOf(program, call, levels - 1))] : [];
}

/** Drops the hazards that rest on unknown arguments, where every call is known and none of them meets the hazard. */
export function reachedByCallers(
  context: Context,
  file: ts.SourceFile,
  wantsPossible: boolean,
  hazards: readonly Hazard[],
): Hazard[] {
  const homes = hazards.map((hazard) =>
    hazard.restsOnCallers || hazard.isMetBy ? closedCallersOf(context.program, hazard.node) : [],
  );
  const callsToEnter = new Map(homes.flat());
  if (!callsToEnter.size) return [...hazards];
  const sightings: Sighting[] = [];
  const entered = new Set<ts.Node>();
  const unmet = new Set(hazards.filter(({ isMetBy }) => isMetBy));
  const watched = new Set([...unmet].map(({ site }) => site));
  const judge = watching(context, file, wantsPossible, sightings);
  const isClosed = perNode((call: ts.Node): boolean => [...callsToEnter.keys()].some((fn) => isInside(call, fn)));
  const observer: Observer = (observation, route) => {
    const { calls } = route;
    // A closed function runs only with its callers' arguments, so what it does without them does not count.
    if ((!calls.length && observation.kind !== "entry") || isClosed(calls[0]?.node ?? observation.node)) return;
    if (observation.kind === "entry") entered.add(observation.node);
    else judge(observation, route);
    if (!("operand" in observation) || !watched.has(observation.operand.node)) return;
    const { node, value } = observation.operand;
    for (const hazard of unmet) if (hazard.site === node && hazard.isMetBy?.(value)) unmet.delete(hazard);
  };
  interpretFile(context, file, observer, { callsToEnter });
  return hazards.filter((hazard, index) => {
    const calls = homes[index]?.flatMap((home) => home[1]) ?? [];
    const isMet = hazard.isMetBy ? !unmet.has(hazard) : sightings.some((other) => other.hazard.site === hazard.site);
    return !calls.length || !calls.every((call) => entered.has(call)) || isMet;
  });
}
