import { describeTypes } from "@watertight/type-utils";
import type ts from "typescript";
import type { Finding } from "../../finding.ts";
import { evidenceAt, quote, spanOf } from "../../reporting/wording.ts";
import type { Check } from "../check.ts";
import { misuseSentence, useEvidence } from "./decisive-use.ts";
import { isOwnSubclass, narrowingsIn, type Narrowing } from "./narrowing/narrowings.ts";
import { narrowingRepairs } from "./repairs/narrowing-repairs.ts";

export const noAnyNarrowing: Check = ({ program, file, throwIfCancelled }) =>
  narrowingsIn(program, file, throwIfCancelled).map((narrowing) => findingOf(program, file, narrowing));

function findingOf(program: ts.Program, file: ts.SourceFile, narrowing: Narrowing): Finding {
  const { guard, narrowed, lost, use, certainty } = narrowing;
  const result =
    guard.target === "function"
      ? "a bare `Function`, whose calls give `any`"
      : quote(describeTypes(program, [narrowed]));
  const cause = `${quote(guard.node)} narrows ${quote(guard.subject)} to ${result}`;
  const effect =
    lost.length > 0
      ? `${quote(describeTypes(program, lost))} is no longer checked`
      : `${quote(use.node)} is not checked`;
  return {
    rule: "no-any-narrowing",
    certainty,
    ...spanOf(guard.node),
    message: `${cause}, so ${effect}.${misuseSentence(use, file)}`,
    evidence: [evidenceAt(guard.node, `${cause}.`), useEvidence(use)],
    suggestions: isOwnSubclass(narrowed, lost) ? [] : narrowingRepairs(program, narrowing),
  };
}
