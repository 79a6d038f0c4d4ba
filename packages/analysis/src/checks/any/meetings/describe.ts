import { describeTypes, isAny, isInformative, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Finding } from "../../../finding.ts";
import { evidenceAt, quote, spanOf } from "../../../reporting/wording.ts";
import { isSilenced } from "../../../suppression/is-silenced.ts";
import { isFunctionNode } from "../../../syntax/functions.ts";
import { misuseSentence, useEvidence } from "../decisive-use.ts";
import { evidenceOf, originSentence } from "../origin/trace.ts";
import { meetingRepairs } from "../repairs/meeting-repairs.ts";
import { inContainers, joinVictims } from "../repairs/type-text.ts";
import { isSlot } from "../syntax/declarations.ts";
import { isPlainAssignment } from "../syntax/expressions.ts";
import { lostTypesOf, type Loss } from "./loss.ts";
import type { Part } from "./meeting.ts";
import type { Verdict } from "./verdict.ts";

export function findingOfVerdict(program: ts.Program, verdict: Verdict): Finding {
  const { loss, origin, use, certainty } = verdict;
  const culprit = loss.culprits.find(({ node }) => node === origin.trail[0]);
  const lost = lostText(program, loss);
  const reported = reportedNodeOf(verdict);
  const file = reported.getSourceFile();
  const effect = `${collapseText(program, loss, culprit)} and ${lost} is no longer checked.`;
  const finding: Finding = {
    rule: "no-implicit-any-union",
    certainty,
    ...spanOf(reported),
    message: effect + (culprit ? originSentence(origin, file) : "") + misuseSentence(use, file),
    evidence: [...evidenceOf(origin), evidenceAt(loss.victims[0].node, `It meets ${lost} here.`), useEvidence(use)],
    suggestions: meetingRepairs(program, verdict),
  };
  // A comment on the first line of a chain speaks for all its links.
  const link = lastLinkOf(reported);
  return link && !isSilenced(file, finding) ? { ...finding, start: link.getStart() } : finding;
}

/** The method of a call that stands on a later line than its chain starts on. */
function lastLinkOf(node: ts.Node): ts.Node | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && /[\r\n]/.test(callee.getText()) ? callee.name : undefined;
}

function lostText(program: ts.Program, loss: Loss): string {
  const [{ node, type, isFalsy }] = loss.victims;
  if (loss.inner) return quote(describeTypes(program, [loss.inner]));
  if (isFalsy) return `the falsy value of ${quote(node)}`;
  if (!isInformative(program, type)) return `the shape of ${quote(node)}`;
  return quote(joinVictims(loss, (parts) => describeTypes(program, lostTypesOf(program, parts))));
}

function collapseText(program: ts.Program, { meeting, isAwaited }: Loss, culprit: Part | undefined): string {
  const { node, subject, seed, containers } = meeting;
  const content = culprit && !isAny(culprit.type) ? describeTypes(program, [culprit.type]) : "any";
  const whole =
    quote(inContainers(content, seed ? containers.slice(0, 1) : containers, () => "any")) +
    (isAwaited ? " once awaited," : "");
  if (meeting.isDeclared) return `A type argument of ${quote(node)} is \`any\`, so ${subject} is ${whole}`;
  if (meeting.union) return `One member of ${meeting.union} gives \`any\`, so ${subject} is ${whole}`;
  if (ts.isBindingElement(node) && culprit?.node !== node.initializer)
    return `${subject} is taken from \`any\`, so it is \`any\` despite its default`;
  if (culprit) {
    const type = quote(describeTypes(program, [typeOf(program, culprit.node)]));
    return `${quote(culprit.node)} is ${type}, so ${subject} is ${whole}`;
  }
  const hasValue = seed !== undefined && seed !== ts.getNameOfDeclaration(node);
  return hasValue
    ? `${quote(seed)} has no type to go by, so ${subject} is ${whole}`
    : `${subject} has no annotation, so it is ${whole}`;
}

/** What a person would change. */
export function reportedNodeOf({ loss: { meeting }, origin }: Verdict): ts.Node {
  const { node } = meeting;
  if ((meeting.isDeclared ?? meeting.union) && origin.node.getSourceFile() === node.getSourceFile()) return origin.node;
  if (isFunctionNode(node)) return origin.trail[0] ?? node;
  if (!isSlot(node)) return node;
  // A field that is assigned once has the type of that value, so the types meet there.
  const [branch, another] = new Set(meeting.parts.map((part) => ts.findAncestor(part.node.parent, isPlainAssignment)));
  const isAssignedOnce = ts.isPropertyDeclaration(node) && !node.initializer && meeting.parts.length > 1 && !another;
  return isAssignedOnce && branch ? branch.right : node.name;
}
