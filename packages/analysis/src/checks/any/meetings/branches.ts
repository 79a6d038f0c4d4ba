import { falsyTypesOf, hasStrictNullChecks, isAny, memberTypeOf, typeOf, withoutNullish } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { textOfName } from "../../../syntax/expressions.ts";
import { enclosingFunctionOf } from "../../../syntax/functions.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { branchAround, isDeadEnd, isLogical, isLogicalAssignment, unparenthesized } from "../syntax/expressions.ts";
import { laterOccurrencesOf } from "../syntax/mentions.ts";
import { readsOf } from "../uses/bindings.ts";
import { carrierAt } from "../uses/use.ts";
import { mayBringAny } from "./may-bring-any.ts";
import { MOST_PARTS, partOf, typeOfPart, type Meeting, type Part } from "./meeting.ts";

/** Which of an operand's values can be the result. */
type Passes = "all" | "defined" | "truthy" | "falsy";

interface Arm {
  readonly node: ts.Expression;
  readonly passes: Passes;
}

const LEFT_PASSES: Readonly<Record<string, Passes>> = { "??": "defined", "||": "truthy", "&&": "falsy" };

export function isBranch(node: ts.Node): node is ts.ConditionalExpression | ts.BinaryExpression {
  return ts.isConditionalExpression(node) || isLogical(node) || isLogicalAssignment(node);
}

function operatorTextOf(node: ts.BinaryExpression): string {
  return ts.tokenToString(node.operatorToken.kind) ?? "";
}

/** The expressions that a tree of branches can evaluate to, in source order. */
export function armsOf(expression: ts.Expression): Arm[] {
  const arms: Arm[] = [];
  const pending: Arm[] = [{ node: expression, passes: "all" }];
  for (let arm = pending.pop(); arm; arm = pending.pop()) {
    const [node, { passes }] = [unparenthesized(arm.node), arm];
    if (ts.isConditionalExpression(node)) {
      pending.push({ node: node.whenFalse, passes }, { node: node.whenTrue, passes });
    } else if (isLogical(node) || isLogicalAssignment(node)) {
      const own = LEFT_PASSES[operatorTextOf(node).slice(0, 2)] ?? "all";
      const isBlocked = (own === "falsy" && passes === "truthy") || (own === "truthy" && passes === "falsy");
      pending.push({ node: node.right, passes });
      if (!isBlocked) pending.push({ node: node.left, passes: own === "defined" && passes !== "all" ? passes : own });
    } else {
      arms.push({ node, passes });
    }
  }
  return arms;
}

export function partsOfArms(program: ts.Program, arms: readonly Arm[]): Part[] {
  return arms.flatMap(({ node, passes }): Part[] => {
    // Without `strictNullChecks`, `a && b` has the type of `b` alone.
    if (passes === "falsy" && !hasStrictNullChecks(program)) return [];
    const type = typeOfPart(program, node);
    if (passes === "all" || isAny(type)) return [{ node, type }];
    if (passes !== "falsy") return [{ node, type: withoutNullish(program, type) }];
    return falsyTypesOf(program, type).map((falsy) => ({ node, type: falsy, isFalsy: true }));
  });
}

/** `?:`, `??`, `||`, `&&` and their assignment forms. A nest of them is one meeting, at its root. */
export function branchMeeting(
  program: ts.Program,
  node: ts.ConditionalExpression | ts.BinaryExpression,
): Meeting | undefined {
  const isAssignment = isLogicalAssignment(node);
  if (branchAround(node) || (!isAssignment && isDeadEnd(node))) return undefined;
  const arms = armsOf(node);
  if (
    arms.length > MOST_PARTS ||
    !mayBringAny(
      program,
      arms.map((arm) => arm.node),
    )
  )
    return undefined;
  const parts = partsOfArms(program, arms);
  if (!isAssignment) {
    const subject = ts.isConditionalExpression(node)
      ? "the whole conditional"
      : `the whole ${quote(operatorTextOf(node))} expression`;
    return { node, subject, parts, containers: [] };
  }
  const scope = enclosingFunctionOf(node) ?? node.getSourceFile();
  const target = unparenthesized(node.left);
  const laterReads = () => (isAny(typeOf(program, target)) ? laterOccurrencesOf(program, target, scope) : []);
  return {
    node,
    subject: `the result of ${quote(operatorTextOf(node))}`,
    parts,
    containers: [],
    outflow: (known) => [
      carrierAt(node, known),
      ...laterReads().map((read) => ({ ...carrierAt(read, known), isStored: true })),
    ],
  };
}

/** `const { size = 10 } = source` is a `??` in disguise. */
export function defaultMeeting(program: ts.Program, node: ts.BindingElement): Meeting | undefined {
  const { name, initializer } = node;
  if (!initializer || !ts.isIdentifier(name)) return undefined;
  const own = partOf(program, name);
  if (!isAny(own.type) || annotationOf(ts.walkUpBindingElementsAndPatterns(node))) return undefined;
  const fallback = partOf(program, initializer);
  const key = ts.isObjectBindingPattern(node.parent) ? textOfName(node.propertyName ?? name) : undefined;
  const given = key && isAny(fallback.type) ? memberTypeOf(program, typeOf(program, node.parent), key) : undefined;
  return {
    node,
    subject: quote(name),
    parts: [given ? { node: name, type: withoutNullish(program, given) } : own, fallback],
    containers: [],
    outflow: (known) => readsOf(program, carrierAt(name, known), node),
  };
}
