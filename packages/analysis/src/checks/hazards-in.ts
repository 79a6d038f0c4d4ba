import { perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { type Context, contextOf } from "../flow/flow.ts";
import { interpretFile, interpretFunction } from "../flow/interpret.ts";
import type { CallSite, Observer } from "../flow/observation.ts";
import { allCallsOf } from "../syntax/callees.ts";
import { type FunctionNode, isFunctionNode } from "../syntax/functions.ts";
import { perNode } from "../syntax/walk.ts";
import { isProvedPresent } from "../values/nullness.ts";
import { historyOf } from "../values/origin.ts";
import type { CheckContext } from "./check.ts";
import type { Hazard, Judge } from "./hazard.ts";
import { judgeAssertion } from "./null/assertions.ts";
import { judgeHandover } from "./null/handovers.ts";
import { migrationHazards } from "./null/migration.ts";
import { judgeUse } from "./null/uses.ts";
import { judgeConversion } from "./overflow/conversions.ts";
import { judgeDeclaredRange } from "./overflow/declared-ranges.ts";
import { judgePrecision } from "./overflow/precision.ts";
import { judgeSign } from "./overflow/sign.ts";
import { judgeStore } from "./overflow/stores.ts";
import { judgeTruncation } from "./overflow/truncation.ts";

const JUDGES: readonly Judge[] = [
  judgePrecision,
  judgeTruncation,
  judgeSign,
  judgeConversion,
  judgeStore,
  judgeDeclaredRange,
  judgeUse,
  judgeHandover,
  judgeAssertion,
];

interface Sighting {
  readonly hazard: Hazard;
  /** The call, in the function under analysis, that leads to it. */
  readonly call?: CallSite;
}

function watching(context: Context, file: ts.SourceFile, wantsPossible: boolean, sightings: Sighting[]): Observer {
  return (observation, calls) => {
    const inquiry = { context, program: context.program, file, calls, wantsPossible };
    for (const judge of JUDGES) {
      const hazard = judge(observation, inquiry);
      if (hazard && (wantsPossible || hazard.certainty === "evident")) sightings.push({ hazard, call: calls[0] });
    }
  };
}

/** The sites that go wrong in a function whoever calls it. */
const ownSitesOf = perProgram((program) =>
  perNode((fn: FunctionNode): ReadonlySet<ts.Node> => {
    const sightings: Sighting[] = [];
    const context = contextOf(program);
    interpretFunction(context, fn, watching(context, fn.getSourceFile(), false, sightings));
    return new Set(sightings.map(({ hazard }) => hazard.site));
  }),
);

/** Whether every call of the function around the hazard was followed, and none of them met it. */
function isUnreached(
  program: ts.Program,
  { site, node }: Hazard,
  sightings: readonly Sighting[],
  entered: ReadonlySet<ts.Node>,
): boolean {
  for (let fn = ts.findAncestor(node.parent, isFunctionNode); fn; fn = ts.findAncestor(fn.parent, isFunctionNode)) {
    const calls = allCallsOf(program, fn);
    if (calls)
      return (
        calls.every((call) => entered.has(call)) &&
        !sightings.some(({ hazard, call }) => hazard.site === site && call?.callee === fn)
      );
  }
  return false;
}

/** One defect gets one report: the surest, and of those the first. A value that is reported is not reported again downstream. */
function distinct(hazards: readonly Hazard[]): Hazard[] {
  const kept: Hazard[] = [];
  const [nodes, defects, sites] = [new Set<ts.Node>(), new Set<ts.Node>(), new Set<ts.Node>()];
  for (const hazard of [
    ...hazards.filter(({ certainty }) => certainty === "evident"),
    ...hazards.filter(({ certainty }) => certainty !== "evident"),
  ]) {
    const { node, site, defect, origin, certainty } = hazard;
    const isDownstream = origin && historyOf(origin).some((step) => step.node !== site && sites.has(step.node));
    if (
      nodes.has(node) ||
      (defect && defects.has(defect)) ||
      isDownstream ||
      (certainty === "possible" && sites.has(site))
    )
      continue;
    kept.push(hazard);
    nodes.add(node);
    sites.add(site);
    if (defect) defects.add(defect);
  }
  return kept;
}

/** Interprets a file once, for all the rules that follow values. */
export function hazardsIn({ program, file, certainty, throwIfCancelled }: CheckContext): Hazard[] {
  const context = contextOf(program);
  const wantsPossible = certainty === "possible";
  const sightings: Sighting[] = [];
  const entered = new Set<ts.Node>();
  const provedPresent = new Map<ts.Node, boolean>();
  const judge = watching(context, file, wantsPossible, sightings);
  const observer: Observer = (observation, calls) => {
    const { kind, node } = observation;
    if (kind === "entry" && !calls.length) entered.add(node);
    if (kind === "value" && wantsPossible && !context.checksNull) {
      provedPresent.set(node, provedPresent.get(node) !== false && isProvedPresent(observation.operand.value.nullness));
    }
    judge(observation, calls);
  };
  interpretFile(context, file, observer, throwIfCancelled);

  const standing = sightings.filter(
    ({ hazard, call }) => !call && !(hazard.restsOnCallers && isUnreached(context.program, hazard, sightings, entered)),
  );
  const evidentSites = new Set(
    standing.filter(({ hazard }) => hazard.certainty === "evident").map(({ hazard }) => hazard.site),
  );
  const isCallersFault = ({ hazard, call }: Sighting): boolean =>
    call !== undefined &&
    hazard.certainty === "evident" &&
    !evidentSites.has(hazard.site) &&
    !ownSitesOf(program)(call.callee).has(hazard.site);
  // A call that is followed to the failing use says more than the bare argument does, so those come first.
  const order = ({ hazard, call }: Sighting): number => (call && hazard.defect ? -1 : 0);
  const isStanding = new Set(standing);
  const hazards = distinct(
    sightings
      .filter((sighting) => isStanding.has(sighting) || isCallersFault(sighting))
      .sort((a, b) => order(a) - order(b))
      .map(({ hazard }) => hazard),
  );
  return wantsPossible && !context.checksNull
    ? [...hazards, ...migrationHazards(program, file, provedPresent, hazards)]
    : hazards;
}
