import ts from "typescript";
import type { Context } from "../flow/flow.ts";
import { interpretFile } from "../flow/interpret.ts";
import type { Observer } from "../flow/observation.ts";
import { allCallsOf } from "../syntax/callees.ts";
import { enclosingFunctionOf, type FunctionNode } from "../syntax/functions.ts";
import { isInside, perNode } from "../syntax/walk.ts";
import { isEvident } from "../values/nullness.ts";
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

function callsItself(program: ts.Program, node: ts.Node): boolean {
  const [fn] = closedFunctionAround(program, node) ?? [];
  return !!fn && !!allCallsOf(program, fn)?.some((call) => isInside(call, fn));
}

/** Drops the hazards that rest on unknown arguments, where every call is known and none of them meets the hazard. */
export function reachedByCallers(
  context: Context,
  file: ts.SourceFile,
  wantsPossible: boolean,
  hazards: readonly Hazard[],
): Hazard[] {
  const homes = hazards.map((hazard) =>
    hazard.restsOnCallers || hazard.restsOnTheirObjects ? closedCallersOf(context.program, hazard.node) : [],
  );
  const callsToEnter = new Map(homes.flat());
  if (!callsToEnter.size) return [...hazards];
  const sightings: Sighting[] = [];
  const entered = new Set<ts.Node>();
  // A function that calls itself goes on to objects that its callers do not name.
  const stillEmpty = new Map(
    hazards
      .filter((hazard) => hazard.restsOnTheirObjects)
      .map(({ site }) => [site, callsItself(context.program, site)]),
  );
  const judge = watching(context, file, wantsPossible, sightings);
  const isClosed = perNode((call: ts.Node): boolean => [...callsToEnter.keys()].some((fn) => isInside(call, fn)));
  const observer: Observer = (observation, route) => {
    const { calls } = route;
    // A closed function runs only with its callers' arguments, so what it does without them does not count.
    if ((!calls.length && observation.kind !== "entry") || isClosed(calls[0]?.node ?? observation.node)) return;
    if (observation.kind === "entry") entered.add(observation.node);
    else judge(observation, route);
    const operand = observation.kind === "use" || observation.kind === "handover" ? observation.operand : undefined;
    if (operand && stillEmpty.has(operand.node) && operand.value.nullness.absences.some(isEvident))
      stillEmpty.set(operand.node, true);
  };
  interpretFile(context, file, observer, { callsToEnter });
  return hazards.filter(({ site }, index) => {
    const calls = homes[index]?.flatMap((home) => home[1]) ?? [];
    const isMet = stillEmpty.get(site) ?? sightings.some(({ hazard }) => hazard.site === site);
    return !calls.length || !calls.every((call) => entered.has(call)) || isMet;
  });
}
