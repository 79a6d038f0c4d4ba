// Two numbers that each take their extremes need not take them together.
import ts from "typescript";
import { sourceOfVariable } from "../syntax/definitions.ts";
import { isAccess, isBinary, unwrap } from "../syntax/expressions.ts";
import { splitOffset } from "../syntax/operations.ts";
import { constantIn, limitedTo, restrictTo, unwitnessed, type NumberFacts } from "../values/number-facts.ts";
import { between, EVERYTHING, exactly, greater, overlap, type Range } from "../values/range.ts";
import { exactResult } from "../values/range-arithmetic.ts";
import { numberValue, UNKNOWN, type Operand } from "../values/value.ts";
import type { Flow } from "./flow.ts";
import { refOf } from "./places.ts";
import type { State } from "./state.ts";

export const varies = (facts: NumberFacts): boolean => facts.witnesses.length > 0 && constantIn(facts) === undefined;

const pairOf = (first: string, second: string): string => `${first} with ${second}`;

/** Notes what a comparison shows of `left - right`. It is kept at `left[right]`, which no code reads of two numbers. */
export function boundDifference({ run }: Flow, state: State, left: Operand, right: Operand, bounds: Range): void {
  if (!left.ref || !right.ref || !varies(left.value.number) || !varies(right.value.number)) return;
  const pair = pairOf(left.node.getText(), right.node.getText());
  if (!run.compared.has(pair)) run.compared.set(pair, run.steps);
  const ref = left.ref.child(right.ref, left.node);
  const range = overlap(state.get(ref)?.number.range ?? EVERYTHING, { ...bounds, nan: true });
  state.refine(ref, numberValue(limitedTo(range)), UNKNOWN);
}

/** After `if (cost > credit) cost = credit`, the two are in order on both ways. */
export function noteCopy(flow: Flow, target: Operand, source: Operand): void {
  if (!flow.run.compared.size || !source.ref || !ts.isIdentifier(source.node)) return;
  boundDifference(flow, flow.state, target, source, exactly(0n));
  boundDifference(flow, flow.state, source, target, exactly(0n));
}

/** The bounds of `left - right`, where `left` is a compared place plus a literal. */
function knownDifference(flow: Flow, left: Operand, right: Operand): (() => Range) | undefined {
  if (!flow.run.compared.size || !right.ref) return undefined;
  const { base, offset } = splitOffset(left.node);
  const ref = (offset ? refOf(flow, base) : left.ref)?.existingChild(right.ref);
  const known = ref && flow.state.get(ref);
  return known && (() => exactResult("+", known.number.range, exactly(offset), false));
}

const MOST_PARTS = 40;

/** The variables and paths that a formula is made of, each with a `-` if it is subtracted and a `+` if not. */
function termsOf(formula: ts.Expression): Set<string> {
  const terms = new Set<string>();
  const parts: [ts.Expression, boolean][] = [[formula, false]];
  for (const [part, isSubtracted] of parts) {
    if (parts.length > MOST_PARTS) break;
    const node = unwrap(part);
    if (isBinary(node, "+", "-", "*", "/", "%", ">>", ">>>", "<<")) {
      parts.push([node.left, isSubtracted], [node.right, isBinary(node, "-") !== isSubtracted]);
    } else if (
      ts.isCallExpression(node) &&
      /^Math\.(round|floor|ceil|trunc|min|max)$/.test(node.expression.getText())
    ) {
      for (const argument of node.arguments) parts.push([argument, isSubtracted]);
    } else if (ts.isIdentifier(node) || isAccess(node)) {
      const definition = sourceOfVariable(node);
      if (definition && ts.isBinaryExpression(definition)) parts.push([definition, isSubtracted]);
      terms.add(`${isSubtracted ? "-" : "+"}${node.getText()}`);
    }
  }
  return terms;
}

const opposite = (term: string): string => (term.startsWith("-") ? "+" : "-") + term.slice(1);

/**
 * In `a * alpha + b * (255 - alpha)` one side falls as the other rises. So it may in `next + SPAN - last`, once the two
 * have been compared.
 */
function mayOffset({ run }: Flow, step: number, isSum: boolean, left: Operand, right: Operand): boolean {
  if (!varies(left.value.number) || !varies(right.value.number)) return false;
  const cancelling = [...termsOf(right.node)].map((term) => (isSum ? opposite(term) : term));
  const isRelated = (term: string, other: string): boolean =>
    term === other ||
    (term[0] === other[0] && (run.compared.get(pairOf(term.slice(1), other.slice(1))) ?? Infinity) <= step);
  return [...termsOf(left.node)].some((term) => cancelling.some((other) => isRelated(term, other)));
}

/** What is left of a sum or a difference, given how its operands are related. Call it where the operation runs. */
export function relating(
  flow: Flow,
  isSum: boolean,
  left: Operand,
  right: Operand,
): (facts: NumberFacts) => NumberFacts {
  const difference = isSum ? undefined : knownDifference(flow, left, right);
  const { steps } = flow.run;
  return (facts) => {
    if (difference) return restrictTo(facts, difference());
    const isPlain = !isSum && left.ref !== undefined && right.ref !== undefined;
    const isRoomOnly = facts.witnesses.length > 0 && facts.witnesses.every(({ basis }) => basis === "width");
    if (isPlain || !isRoomOnly || !mayOffset(flow, steps, isSum, left, right)) return facts;
    // A sum of sides that are never negative is at least as large as either of them gets.
    const [a, b] = [left.value.number.range, right.value.number.range];
    const reached =
      isSum && a.min >= 0 && b.min >= 0 ? restrictTo(facts, between(0n, greater(a.max, b.max), false)).witnesses : [];
    return { ...unwitnessed(facts), witnesses: reached };
  };
}
