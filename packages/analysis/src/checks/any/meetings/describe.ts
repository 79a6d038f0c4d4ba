import { describeTypes, isAny, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Finding } from "../../../finding.ts";
import { evidenceAt, quote, spanOf } from "../../../reporting/wording.ts";
import { misuseSentence, useEvidence } from "../decisive-use.ts";
import { evidenceOf, originSentence } from "../origin/trace.ts";
import { meetingRepairs } from "../repairs/meeting-repairs.ts";
import { inContainers, joinVictims } from "../repairs/restored-type.ts";
import { isImplementation, isSlot } from "../syntax/declarations.ts";
import { type Loss, lostTypesOf } from "./loss.ts";
import type { Verdict } from "./verdict.ts";

export function findingOfVerdict(program: ts.Program, verdict: Verdict): Finding {
  const { loss, origin, use, certainty } = verdict;
  const { meeting, culprits, victims } = loss;
  const describe = (...types: ts.Type[]) => describeTypes(program, types);
  const culprit = culprits.find(({ node }) => node === origin.trail[0]);
  const lost = quote(
    loss.inner ? describe(loss.inner) : joinVictims(loss, (parts) => describe(...lostTypesOf(program, parts))),
  );
  const absorbed = culprit && !isAny(culprit.type) ? describe(culprit.type) : "any";
  const whole = quote(inContainers(absorbed, meeting.containers, () => "any"));
  const cause = culprit
    ? `${quote(culprit.node)} is ${quote(describe(typeOf(program, culprit.node)))}`
    : seedCause(loss);
  const effect = `${cause}, so ${culprit ? meeting.subject : "it"} is ${whole} and ${lost} is no longer checked.`;
  const reported = reportedNodeOf(loss, culprit?.node);
  const file = reported.getSourceFile();
  return {
    rule: "no-implicit-any-union",
    certainty,
    ...spanOf(reported),
    message: effect + (culprit ? originSentence(origin, file) : "") + misuseSentence(use, file),
    evidence: [...evidenceOf(origin), evidenceAt(victims[0].node, `${lost} meets it here.`), useEvidence(use)],
    suggestions: meetingRepairs(program, verdict),
  };
}

function seedCause({ meeting: { seed, subject, node } }: Loss): string {
  const hasValue = seed !== undefined && seed !== ts.getNameOfDeclaration(node);
  return hasValue ? `${subject} starts as ${quote(seed)} without a type` : `${subject} is declared without a type`;
}

/** What a person would change: the `any` among a function's results, a declaration's name, or the expression. */
function reportedNodeOf({ meeting: { node } }: Loss, culprit: ts.Node | undefined): ts.Node {
  if (isImplementation(node)) return culprit ?? node;
  return isSlot(node) ? node.name : node;
}
