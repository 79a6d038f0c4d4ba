import { perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { type Context, contextOf } from "../flow/flow.ts";
import { interpretFile, interpretFunction } from "../flow/interpret.ts";
import type { CallSite, Observer } from "../flow/observation.ts";
import { allCallsOf } from "../syntax/callees.ts";
import { type FunctionNode, isFunctionNode, outermostFunctionOf } from "../syntax/functions.ts";
import { isInside, perNode } from "../syntax/walk.ts";
import { isProvedPresent } from "../values/nullness.ts";
import { constantIn } from "../values/number-facts.ts";
import { historyOf, sourceOf } from "../values/origin.ts";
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
  /** The calls that lead to it from the function under analysis. */
  readonly calls: readonly CallSite[];
}

function watching(context: Context, file: ts.SourceFile, wantsPossible: boolean, sightings: Sighting[]): Observer {
  return (observation, calls) => {
    const inquiry = { context, program: context.program, file, calls, wantsPossible };
    for (const judge of JUDGES) {
      const hazard = judge(observation, inquiry);
      if (hazard && (wantsPossible || hazard.certainty === "evident")) sightings.push({ hazard, calls });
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

/** The innermost function around the node whose calls are all known, with those calls. */
function closedFunctionAround(program: ts.Program, node: ts.Node): [FunctionNode, readonly ts.Node[]] | undefined {
  for (let fn = ts.findAncestor(node.parent, isFunctionNode); fn; fn = ts.findAncestor(fn.parent, isFunctionNode)) {
    const calls = allCallsOf(program, fn);
    if (calls) return [fn, calls];
  }
  return undefined;
}

/** Drops the hazards that rest on unknown arguments, where every call is known and none of them meets the hazard. */
function reachedByCallers(
  context: Context,
  file: ts.SourceFile,
  wantsPossible: boolean,
  hazards: readonly Hazard[],
): Hazard[] {
  const homes = hazards.map((hazard) =>
    hazard.restsOnCallers ? closedFunctionAround(context.program, hazard.node) : undefined,
  );
  const callsToEnter = new Map(homes.filter((home) => home !== undefined));
  const sightings: Sighting[] = [];
  const entered = new Set<ts.Node>();
  const judge = watching(context, file, wantsPossible, sightings);
  const observer: Observer = (observation, calls) => {
    if (calls.length) judge(observation, calls);
    else if (observation.kind === "entry") entered.add(observation.node);
  };
  interpretFile(context, file, observer, { callsToEnter });
  return hazards.filter(({ site }, index) => {
    const [fn, calls] = homes[index] ?? [];
    return (
      !calls?.every((call) => entered.has(call)) ||
      sightings.some((met) => met.hazard.site === site && met.calls[0]?.callee === fn)
    );
  });
}

/** Whether the call brings the bad value, and the callee would be right without it. */
function isCallersFault(program: ts.Program, { hazard, calls }: Sighting): boolean {
  const [call] = calls;
  if (!call || hazard.certainty !== "evident") return false;
  const comesFromCaller =
    !hazard.origin ||
    historyOf(hazard.origin).some(
      ({ node }) => isInside(node, outermostFunctionOf(call.node)) && !isInside(node, call.callee),
    );
  const isCounted =
    calls.length === 1 && !hazard.defect && call.args.some(({ value }) => constantIn(value.number) !== undefined);
  const isPassed = call.args.some(({ value }) =>
    [...value.number.witnesses, ...value.nullness.absences].some(
      ({ origin }) => hazard.origin && sourceOf(origin) === sourceOf(hazard.origin),
    ),
  );
  return (
    (comesFromCaller || isCounted || isPassed || hazard.node !== call.node) &&
    !calls.some(({ callee }) => ownSitesOf(program)(callee).has(hazard.site))
  );
}

/** One defect gets one report: the surest, and of those the first. A value that is reported is not reported again downstream. */
function distinct(hazards: readonly Hazard[]): Hazard[] {
  const kept: Hazard[] = [];
  const [nodes, defects, sites, upstream] = [
    new Set<ts.Node>(),
    new Set<ts.Node>(),
    new Set<ts.Node>(),
    new Set<ts.Node>(),
  ];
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
      (certainty === "possible" && (sites.has(site) || upstream.has(site)))
    )
      continue;
    kept.push(hazard);
    nodes.add(node);
    sites.add(site);
    for (const step of origin && certainty === "evident" ? historyOf(origin) : []) upstream.add(step.node);
    if (defect) defects.add(defect);
  }
  return kept;
}

/** Interprets a file once, for all the rules that follow values. */
export function hazardsIn({ program, file, certainty, throwIfCancelled }: CheckContext): Hazard[] {
  const context = contextOf(program);
  const wantsPossible = certainty === "possible";
  const sightings: Sighting[] = [];
  const provedPresent = new Map<ts.Node, boolean>();
  const migrates = wantsPossible && !context.checksNull;
  const judge = watching(context, file, wantsPossible, sightings);
  const observer: Observer = (observation, calls) => {
    if (migrates && observation.kind === "value") {
      const { node, operand } = observation;
      provedPresent.set(node, provedPresent.get(node) !== false && isProvedPresent(operand.value.nullness));
    }
    judge(observation, calls);
  };
  interpretFile(context, file, observer, { betweenStatements: throwIfCancelled });

  const own = reachedByCallers(
    context,
    file,
    wantsPossible,
    sightings.filter(({ calls }) => !calls.length).map(({ hazard }) => hazard),
  );
  const evidentSites = new Set(own.filter(({ certainty }) => certainty === "evident").map(({ site }) => site));
  const blamed = sightings
    .filter((sighting) => !evidentSites.has(sighting.hazard.site) && isCallersFault(program, sighting))
    .map(({ hazard }) => hazard);
  // A null that is followed to its failing use says more than the bare argument does, so that report comes first.
  const hazards = distinct([
    ...blamed.filter(({ defect }) => defect),
    ...own,
    ...blamed.filter(({ defect }) => !defect),
  ]);
  return migrates ? [...hazards, ...migrationHazards(program, file, provedPresent, hazards)] : hazards;
}
