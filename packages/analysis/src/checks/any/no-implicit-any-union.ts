import ts from "typescript";
import type { Finding } from "../../finding.ts";
import type { Check } from "../check.ts";
import { declaredFindingsIn } from "./declared/declared-findings.ts";
import { findingOfVerdict } from "./meetings/describe.ts";
import { isRepeat } from "./meetings/is-repeat.ts";
import { verdictAt } from "./meetings/verdict.ts";
import { descendantsOf } from "./syntax/walk.ts";

export const noImplicitAnyUnion: Check = ({ program, file, certainty, throwIfCancelled }) => {
  const nodes = descendantsOf(file);
  const findings: Finding[] = declaredFindingsIn(program, nodes.filter(ts.isTypeNode), throwIfCancelled);
  for (const node of nodes) {
    if (ts.isStatement(node)) throwIfCancelled();
    const verdict = verdictAt(program, node);
    const isWanted = verdict && (certainty === "possible" || verdict.certainty === "evident");
    if (isWanted && !isRepeat(program, verdict)) findings.push(findingOfVerdict(program, verdict));
  }
  // Every read of a declared union leads to the same missing type argument.
  return [...new Map(findings.reverse().map((finding) => [`${finding.start}-${finding.end}`, finding])).values()];
};
