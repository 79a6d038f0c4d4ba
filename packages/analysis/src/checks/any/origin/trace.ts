import { holdsAny, isErrorType, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { EvidenceStep } from "../../../finding.ts";
import { evidenceAt, placeOf, quote } from "../../../reporting/wording.ts";
import { isFunctionNode } from "../../../syntax/functions.ts";
import { isInside } from "../../../syntax/walk.ts";
import { declarationStep } from "./declaration-step.ts";
import { expressionStep } from "./expression-step.ts";
import { isSource, type Origin, type Source, type Step } from "./origin.ts";
import { typeStep } from "./type-step.ts";

const LONGEST_TRAIL = 60;

/**
 * The way that an `any` took to an expression, from its origin on, across files. Undefined when the expression
 * neither is nor holds `any`, or only because the compiler could not resolve something.
 */
export function anyOriginOf(program: ts.Program, expression: ts.Expression): EvidenceStep[] | undefined {
  if (!holdsAny(program, typeOf(program, expression))) return undefined;
  const origin = traceAny(program, expression);
  return origin.kind === "unresolved" ? undefined : evidenceOf(origin);
}

/** Follows the `any` of an expression, a written type or a declaration back to where it came in. */
export function traceAny(program: ts.Program, start: ts.Node): Origin {
  const trail = [start];
  let source: Source = { kind: "unknown", node: start, description: quote(start) };
  for (let node = start; trail.length < LONGEST_TRAIL;) {
    const step = stepBack(program, node);
    if (step && isSource(step)) source = step;
    if (!step || isSource(step) || trail.includes(step)) break;
    trail.push((node = step));
  }
  // The compiler uses its error type for these two as well.
  const isUnresolved =
    source.kind !== "untyped-import" &&
    source.kind !== "implicit-index" &&
    trail.some((node) => isTyped(node) && isErrorType(typeOf(program, node)));
  return { ...source, trail, ...(isUnresolved && { kind: "unresolved" }) };
}

function isTyped(node: ts.Node): boolean {
  return ts.isTypeNode(node) || ts.isExpression(node);
}

function stepBack(program: ts.Program, node: ts.Node): Step | undefined {
  if (isFunctionNode(node) || !isTyped(node)) return declarationStep(program, node);
  return ts.isExpression(node) ? expressionStep(program, node) : typeStep(program, node as ts.TypeNode);
}

/** The origin, then each named thing that passed the `any` on. */
export function evidenceOf({ node, description, trail }: Origin): EvidenceStep[] {
  const passers = trail.flatMap((each) => {
    const name = each === node || isTyped(each) ? undefined : ts.getNameOfDeclaration(each as ts.Declaration);
    return name && ts.isMemberName(name)
      ? [evidenceAt(name, `${quote(name)} ${isFunctionNode(each) ? "returns it" : "takes it on"}.`)]
      : [];
  });
  return [evidenceAt(node, `The \`any\` comes from ${description}.`), ...passers.reverse()];
}

/** The sentence that names the origin, with a leading space. Empty where the traced code shows it. */
export function originSentence({ kind, node, description, trail }: Origin, file: ts.SourceFile): string {
  const isInSight = trail[0] !== undefined && isInside(node, trail[0]) && kind !== "implicit-index";
  return kind === "unknown" || isInSight ? "" : ` The \`any\` comes from ${description} (${placeOf(node, file)}).`;
}
