import ts from "typescript";
import type { Finding } from "../../finding.ts";
import { walk } from "../../syntax/walk.ts";
import type { Check } from "../check.ts";
import { collapseAt } from "./declared/collapse.ts";
import { findingOfCollapse } from "./declared/describe.ts";
import { findingOfVerdict, reportedNodeOf } from "./meetings/describe.ts";
import { isRepeat } from "./meetings/is-repeat.ts";
import { verdictAt } from "./meetings/verdict.ts";

export const noImplicitAnyUnion: Check = ({ program, file, certainty, throwIfCancelled }) => {
  // By the node at fault, since all uses of one missing type argument are one defect.
  const findings = new Map<ts.Node, Finding>();
  walk(file, (node) => {
    if (ts.isStatement(node)) throwIfCancelled();
    const collapse = ts.isTypeNode(node) ? collapseAt(program, node) : undefined;
    const declared = collapse && !findings.has(collapse.culprit) ? findingOfCollapse(program, collapse) : undefined;
    if (collapse && declared) findings.set(collapse.culprit, declared);

    const verdict = verdictAt(program, node);
    if (!verdict || (certainty === "evident" && verdict.certainty === "possible")) return undefined;
    const reported = reportedNodeOf(verdict);
    if (!findings.has(reported) && !isRepeat(program, verdict))
      findings.set(reported, findingOfVerdict(program, verdict));
    return undefined;
  });
  return [...findings.values()];
};
