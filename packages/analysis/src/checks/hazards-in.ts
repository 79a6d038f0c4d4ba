import ts from "typescript";
import { contextOf } from "../flow/flow.ts";
import { interpretFile } from "../flow/interpret.ts";
import type { Observer } from "../flow/observation.ts";
import { containerOf } from "../syntax/functions.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { isInside } from "../syntax/walk.ts";
import { isProvedPresent } from "../values/nullness.ts";
import { historyOf } from "../values/origin.ts";
import { isCallersFault, placeBlame } from "./blame.ts";
import type { CheckContext } from "./check.ts";
import type { Hazard } from "./hazard.ts";
import { watching, type Sighting } from "./judges.ts";
import { reachedByCallers } from "./known-callers.ts";
import { migrationHazards } from "./null/migration.ts";

/** One unchecked value that a function reads again and again, or several parts of one pattern. */
function isSameSlip({ defect: first, certainty }: Hazard, { defect: second }: Hazard): boolean {
  if (!first || !second || certainty !== "evident") return false;
  const arePartsOfOne =
    ts.isBindingElement(first.parent) &&
    ts.isObjectBindingPattern(first.parent.parent) &&
    first.parent.parent === second.parent.parent;
  const isChained = ts.isPropertyAccessExpression(second) && second.expression === first;
  return arePartsOfOne || isChained || (ts.isPropertyAccessExpression(first) && isSameCode(first, second));
}

const withParentheses = (node: ts.Node): ts.Node => (ts.isParenthesizedExpression(node.parent) ? node.parent : node);

/** One defect gets one report: the surest, and of those the first. A value that is reported is not reported again downstream. */
function distinct(hazards: readonly Hazard[]): Hazard[] {
  const kept: Hazard[] = [];
  const keptIn = new Map<ts.Node, Hazard[]>();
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
    const holdsReport = !defect && kept.some((other) => other.rule === hazard.rule && isInside(other.node, node));
    const siblings = (defect && keptIn.get(containerOf(defect))) ?? [];
    const isRepeat = siblings.some((other) => isSameSlip(other, hazard));
    const isDownstream = origin && historyOf(origin).some((step) => step.node !== site && sites.has(step.node));
    if (
      nodes.has(node) ||
      (defect && defects.has(defect)) ||
      isDownstream ||
      isRepeat ||
      holdsReport ||
      (certainty === "possible" && (sites.has(site) || sites.has(withParentheses(site)) || upstream.has(site)))
    )
      continue;
    kept.push(hazard);
    nodes.add(node);
    sites.add(site);
    for (const step of origin && certainty === "evident" ? historyOf(origin) : []) upstream.add(step.node);
    if (!defect) continue;
    defects.add(defect);
    siblings.push(hazard);
    keptIn.set(containerOf(defect), siblings);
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
  const observer: Observer = (observation, route) => {
    if (migrates && observation.kind === "value") {
      const { node, operand } = observation;
      provedPresent.set(node, provedPresent.get(node) !== false && isProvedPresent(operand.value.nullness));
    }
    judge(observation, route);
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
    .map((sighting, _, all) => placeBlame(program, sighting, all));
  // A null that is followed to its failing use says more than the bare argument does, so that report comes first.
  const hazards = distinct([
    ...blamed.filter(({ defect }) => defect),
    ...own,
    ...blamed.filter(({ defect }) => !defect),
  ]);
  return migrates ? [...hazards, ...migrationHazards(program, file, provedPresent, hazards)] : hazards;
}
