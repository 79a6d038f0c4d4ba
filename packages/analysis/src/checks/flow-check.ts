import { perProgram } from "@watertight/type-utils";
import type { EvidenceStep, Finding } from "../finding.ts";
import { clauseOf } from "../reporting/history.ts";
import { evidenceAt, quote, spanOf } from "../reporting/wording.ts";
import type { RuleName } from "../rules.ts";
import { historyOf } from "../values/origin.ts";
import type { Check } from "./check.ts";
import type { Hazard } from "./hazard.ts";
import { hazardsIn } from "./hazards-in.ts";

const MOST_STEPS = 8;

const cacheOf = perProgram(() => new Map<string, readonly Hazard[]>());

function evidenceOf({ origin, site, node }: Hazard): EvidenceStep[] {
  const steps = new Map(
    (origin ? historyOf(origin) : []).filter((step) => step.node.pos >= 0).map((step) => [step.node, step]),
  );
  const history = [...steps.values()]
    .filter((step) => step.says !== undefined || step.node !== node)
    .slice(0, MOST_STEPS);
  return [
    ...history.map((step, index) =>
      evidenceAt(step.node, clauseOf(step) ?? `The value ${index ? "goes through" : "comes from"} ${quote(step.node)}`),
    ),
    ...(site === node ? [] : [evidenceAt(site, `It goes wrong in ${quote(site)}`)]),
  ];
}

function toFinding(hazard: Hazard): Finding {
  const { rule, certainty, node } = hazard;
  return {
    rule,
    certainty,
    ...spanOf(node),
    message: hazard.message(),
    evidence: evidenceOf(hazard),
    suggestions: hazard.suggestions(),
  };
}

/** The check of a rule that follows values. All of them share one walk over the file. */
export function flowCheck(rule: RuleName): Check {
  return (context) => {
    const cache = cacheOf(context.program);
    const key = `${context.certainty} ${context.file.fileName}`;
    const hazards = cache.get(key) ?? hazardsIn(context);
    cache.set(key, hazards);
    return hazards.filter((hazard) => hazard.rule === rule).map(toFinding);
  };
}
