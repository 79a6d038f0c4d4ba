import { hasPlatformGlobal, perProgram } from "@watertight/type-utils";
import type ts from "typescript";
import type { EvidenceStep, Finding, Suggestion } from "../finding.ts";
import { clauseOf } from "../reporting/history.ts";
import { evidenceAt, quote, spanOf } from "../reporting/wording.ts";
import type { RuleName } from "../rules.ts";
import { historyOf } from "../values/origin.ts";
import type { Check } from "./check.ts";
import type { Hazard } from "./hazard.ts";
import { hazardsIn } from "./hazards-in.ts";

const MOST_STEPS = 8;
const GLOBAL_CALL = /(?<![\w$.])(Math|Number|BigInt|Date|String|Error)(?:\.(\w+))?\(/g;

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

/** A repair that calls `Math.trunc` is none where `Math` is shadowed, or the project's `lib` is too old. */
function resolvesAt(program: ts.Program, place: ts.Node, { edits }: Suggestion): boolean {
  return edits
    .flatMap(({ text }) => [...text.matchAll(GLOBAL_CALL)])
    .every(([, name = "", member]) => hasPlatformGlobal(program, place, name, member));
}

function toFinding(program: ts.Program, hazard: Hazard): Finding {
  const { rule, certainty, node } = hazard;
  return {
    rule,
    certainty,
    ...spanOf(node),
    message: hazard.message(),
    evidence: evidenceOf(hazard),
    suggestions: hazard.suggestions().filter((suggestion) => resolvesAt(program, node, suggestion)),
  };
}

/** The check of a rule that follows values. All of them share one walk over the file. */
export function flowCheck(rule: RuleName): Check {
  return (context) => {
    const cache = cacheOf(context.program);
    const key = `${context.certainty} ${context.file.fileName}`;
    const hazards = cache.get(key) ?? hazardsIn(context);
    cache.set(key, hazards);
    return hazards.filter((hazard) => hazard.rule === rule).map((hazard) => toFinding(context.program, hazard));
  };
}
