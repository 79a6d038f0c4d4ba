import { describeTypes } from "@watertight/type-utils";
import ts from "typescript";
import type { Finding } from "../../../finding.ts";
import { evidenceAt, placeOf, quote, spanOf } from "../../../reporting/wording.ts";
import type { Origin } from "../origin/origin.ts";
import { evidenceOf, originSentence, traceAny } from "../origin/trace.ts";
import { declaredRepairs } from "../repairs/declared-repairs.ts";
import { isWithin } from "../syntax/walk.ts";
import { type Collapse, collapseAt } from "./collapse.ts";

/** Written unions that are `any`. */
export function declaredFindingsIn(
  program: ts.Program,
  types: readonly ts.TypeNode[],
  throwIfCancelled: () => void,
): Finding[] {
  const findings = new Map<ts.Node, Finding>();
  for (const node of types) {
    const collapse = collapseAt(program, node);
    // All uses of one default type argument are one defect.
    if (!collapse || findings.has(collapse.culprit) || isOnlyABound(node)) continue;
    throwIfCancelled();
    const origin = traceAny(program, collapse.culprit);
    const isRepeat = origin.trail.some(
      (earlier) => ts.isTypeNode(earlier) && earlier !== node && collapseAt(program, earlier),
    );
    if (origin.kind !== "unresolved" && !isRepeat) findings.set(collapse.culprit, findingOf(program, collapse, origin));
  }
  return [...findings.values()];
}

/** A constraint or the test of a conditional type gives no value its type. */
function isOnlyABound(type: ts.Node): boolean {
  const bound = ts.findAncestor(type, (node) => {
    const { parent } = node;
    if (ts.isTypeParameterDeclaration(parent)) return parent.constraint === node;
    if (ts.isConditionalTypeNode(parent)) return parent.extendsType === node || parent.checkType === node;
    return ts.isStatement(parent) || ts.isSourceFile(parent) ? "quit" : false;
  });
  return bound !== undefined;
}

function findingOf(program: ts.Program, collapse: Collapse, origin: Origin): Finding {
  const { node, culprit, parameter } = collapse;
  const file = node.getSourceFile();
  const lost = quote(describeTypes(program, collapse.lost));
  const isInPlainSight =
    culprit.kind === ts.SyntaxKind.AnyKeyword && isWithin(culprit, node) && collapse.members.length > 0;
  const isDefault = culprit === parameter?.default;
  const whole = ts.isUnionTypeNode(node)
    ? "the whole union"
    : ts.isIntersectionTypeNode(node)
      ? "the whole intersection"
      : quote(node);
  let cause = isInPlainSight ? "`any` absorbs every type beside it" : `${quote(culprit)} is \`any\``;
  if (isDefault) cause = `${quote(parameter.name)} defaults to \`any\` (${placeOf(culprit, file)})`;
  else if (collapse.members.length === 0) cause = `One of the properties is \`any\` (${placeOf(culprit, file)})`;
  return {
    rule: "no-implicit-any-union",
    certainty: isInPlainSight ? "possible" : "evident",
    ...spanOf(node),
    message: `${cause}, so ${whole} is \`any\` and ${lost} is no longer checked.${originSentence(origin, file)}`,
    evidence: [...evidenceOf(origin), evidenceAt(collapse.members[0] ?? node, `${lost} meets it here.`)],
    suggestions: declaredRepairs(program, collapse),
  };
}
