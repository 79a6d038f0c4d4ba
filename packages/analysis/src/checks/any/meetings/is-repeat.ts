import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../../rules.ts";
import { narrowingsIn } from "../narrowing/narrowings.ts";
import { enclosingFunctionOf } from "../syntax/declarations.ts";
import { isPlainAssignment, withWrappers } from "../syntax/expressions.ts";
import { isBranch } from "./branches.ts";
import { type Verdict, verdictAt } from "./verdict.ts";

/** Whether another report covers the same defect: one nearer to the origin, or one on the same values. */
export function isRepeat(program: ts.Program, verdict: Verdict): boolean {
  const covers = (certainty: Certainty) => certainty === "evident" || verdict.certainty === "possible";
  const { origin, loss } = verdict;
  const own = loss.meeting.node;
  if (origin.kind === "narrowing") {
    const narrowings = narrowingsIn(program, origin.node.getSourceFile());
    if (
      narrowings.some(
        ({ references, certainty }) => covers(certainty) && references.includes(origin.node as ts.Expression),
      )
    )
      return true;
  }
  const others = [...origin.trail, ...gatherersOf(program, own)].flatMap((node) =>
    node === own ? [] : (verdictAt(program, node) ?? []),
  );
  return others.some((other) => {
    const isMutual = other.origin.trail.includes(own) && other.certainty === verdict.certainty;
    return covers(other.certainty) && (!isMutual || other.loss.meeting.node.pos < own.pos);
  });
}

/** The function or variable whose own meeting takes a branch apart into its arms. */
function gatherersOf(program: ts.Program, node: ts.Node): ts.Node[] {
  if (!isBranch(node)) return [];
  const { parent } = withWrappers(node);
  const gatherer = isPlainAssignment(parent)
    ? declarationOf(program, parent.left)
    : (ts.isReturnStatement(parent) || ts.isYieldExpression(parent)) && enclosingFunctionOf(node);
  return gatherer ? [gatherer] : [];
}
