import { describeTypes } from "@watertight/type-utils";
import ts from "typescript";
import type { Finding } from "../../../finding.ts";
import { evidenceAt, placeOf, quote, spanOf } from "../../../reporting/wording.ts";
import { isWaived } from "../../../suppression/eslint-comments.ts";
import { misuseSentence, useEvidence } from "../decisive-use.ts";
import { evidenceOf, originSentence, traceAny } from "../origin/trace.ts";
import { declaredRepairs } from "../repairs/declared-repairs.ts";
import { certaintyOfCollapse, collapsesOn, type Collapse } from "./collapse.ts";
import { misreadOf } from "./misreads.ts";

/** Undefined when the `any` is only an unresolved name, is itself a union that is reported, or has been waved through. */
export function findingOfCollapse(program: ts.Program, collapse: Collapse): Finding | undefined {
  const { node, culprit, members } = collapse;
  if (isWaived(node, "no-redundant-type-constituents")) return undefined;
  const origin = traceAny(program, culprit);
  if (origin.kind === "unresolved" || collapsesOn(program, origin.trail).length > 0) return undefined;
  const lost = quote(describeTypes(program, collapse.lost));
  const effect = `${causeOf(collapse)}, so ${subjectOf(node)} is \`any\` and ${lost} is no longer checked.`;
  const [file, certainty] = [node.getSourceFile(), certaintyOfCollapse(collapse)];
  const misread = certainty === "possible" ? misreadOf(program, collapse) : undefined;
  return {
    rule: "no-implicit-any-union",
    certainty: misread ? "evident" : certainty,
    ...spanOf(node),
    message: effect + originSentence(origin, file) + (misread ? misuseSentence(misread, file) : ""),
    evidence: [
      ...evidenceOf(origin),
      evidenceAt(members[0] ?? node, `It meets ${lost} here.`),
      ...(misread ? [useEvidence(misread)] : []),
    ],
    suggestions: declaredRepairs(program, collapse),
  };
}

function causeOf({ node, culprit, parameter, members }: Collapse): string {
  const place = placeOf(culprit, node.getSourceFile());
  if (culprit === parameter?.default) return `${quote(parameter.name)} defaults to \`any\` (${place})`;
  if (ts.isFunctionLike(culprit) && !ts.isTypeNode(culprit)) return `One of the functions gives \`any\` (${place})`;
  if (members.length === 0) return `One of the properties is \`any\` (${place})`;
  return culprit.kind === ts.SyntaxKind.AnyKeyword
    ? "`any` absorbs every type beside it"
    : `${quote(culprit)} is \`any\``;
}

function subjectOf(type: ts.TypeNode): string {
  if (ts.isUnionTypeNode(type)) return "the whole union";
  return ts.isIntersectionTypeNode(type) ? "the whole intersection" : quote(type);
}
