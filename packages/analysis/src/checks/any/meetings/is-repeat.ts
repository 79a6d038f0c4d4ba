import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../../rules.ts";
import { lastNameOf } from "../../../syntax/expressions.ts";
import { enclosingFunctionOf, isFunctionLiteral, returnedExpressionsOf } from "../../../syntax/functions.ts";
import { certaintyOfCollapse, collapsesOn } from "../declared/collapse.ts";
import { narrowingsIn } from "../narrowing/narrowings.ts";
import { isPlainAssignment, parenthesized } from "../syntax/expressions.ts";
import { armsOf, isBranch } from "./branches.ts";
import { verdictAt, type Verdict } from "./verdict.ts";

/** Whether another report covers the same defect: one nearer to the origin, or one on the same values. */
export function isRepeat(program: ts.Program, verdict: Verdict): boolean {
  const covers = (certainty: Certainty) => certainty === "evident" || verdict.certainty === "possible";
  const { origin, loss } = verdict;
  const own = loss.meeting.node;
  const narrowings = origin.kind === "narrowing" ? narrowingsIn(program, origin.node.getSourceFile()) : [];
  const guard = narrowings.find(({ references }) => references.some((reference) => reference === origin.node));
  if (guard && covers(guard.certainty)) return true;
  if (collapsesOn(program, origin.trail).map(certaintyOfCollapse).some(covers)) return true;
  const reduction = verdict.certainty === "possible" ? reductionOf(own) : undefined;
  if (reduction && verdictAt(program, reduction)?.certainty === "evident") return true;
  const others = [...origin.trail, ...gatherersOf(program, own), ...stepsOf(own)].flatMap((node) =>
    node === own ? [] : (verdictAt(program, node) ?? []),
  );
  return others.some((other) => {
    const isMutual = other.origin.trail.includes(own) && other.certainty === verdict.certainty;
    return covers(other.certainty) && (!isMutual || other.loss.meeting.node.pos < own.pos);
  });
}

/** What the callback of a `reduce` gives, where that makes the next list. */
function stepsOf(node: ts.Node): readonly ts.Node[] {
  const [reducer] = ts.isCallExpression(node) && lastNameOf(node.expression) === "reduce" ? node.arguments : [];
  return reducer && isFunctionLiteral(reducer)
    ? returnedExpressionsOf(reducer)
        .flatMap(armsOf)
        .map((arm) => arm.node)
    : [];
}

function reductionOf(step: ts.Node): ts.Node | undefined {
  const call = enclosingFunctionOf(step)?.parent;
  return call && stepsOf(call).includes(step) ? call : undefined;
}

/** The function or variable whose own meeting takes a branch apart into its arms. */
function gatherersOf(program: ts.Program, node: ts.Node): ts.Node[] {
  if (!isBranch(node)) return [];
  const { parent } = parenthesized(node);
  const gatherer = isPlainAssignment(parent)
    ? declarationOf(program, parent.left)
    : (ts.isReturnStatement(parent) || ts.isYieldExpression(parent)) && enclosingFunctionOf(node);
  return gatherer ? [gatherer] : [];
}
