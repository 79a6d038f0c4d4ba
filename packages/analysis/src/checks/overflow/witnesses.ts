import ts from "typescript";
import { valueInIsolation } from "../../flow/calls/summaries.ts";
import { isRandomCall } from "../../models/math.ts";
import { isBinary } from "../../syntax/expressions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { constantIn, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { historyOf, sourceOf, type Origin } from "../../values/origin.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { endOutside, isInfinite, type Bound, type Range } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import type { Inquiry } from "../hazard.ts";

/** Whether the witness says how large the value really gets. */
export function isCredible({ basis, range }: Witness, facts: NumberFacts): boolean {
  if (
    isInfinite(range.min) ||
    isInfinite(range.max) ||
    basis === "unit" ||
    basis === "not-found" ||
    basis === "pass" ||
    basis === "count"
  )
    return false;
  return basis !== "sentinel" || constantIn(facts) !== undefined;
}

/** An item of a 32-bit array. Such arrays are as often roomy tables of small numbers as they are words. */
export function isTableWord({ basis, origin }: Witness): boolean {
  const { node, says } = sourceOf(origin);
  return basis === "width" && ts.isElementAccessExpression(node) && says?.includes("32-bit") === true;
}

/** No operator has worked on it since it was read. */
export function isAsRead({ origin }: Witness): boolean {
  return !historyOf(origin).some(({ node }) => ts.isBinaryExpression(node));
}

/** What `>>>` leaves has room for so many bits only because nothing is known of its operand. */
export function isLeftByShift({ basis, origin }: Witness): boolean {
  const { node: source } = sourceOf(origin);
  const isField = ts.isCallExpression(source) || ts.isElementAccessExpression(source) || isBinary(source, "&");
  const isShift = ({ node }: Origin): boolean => isBinary(node, ">>>") && literalNumberOf(node.right) !== 0;
  return basis === "width" && !isField && historyOf(origin).some(isShift);
}

/** A value that only has room to be large, as the words of a hash do. */
export const isRoomy = ({ basis }: Witness): boolean => basis === "width" || basis === "text" || basis === "growth";

export function witnessOutside(
  { value }: Operand,
  limits: Range,
  isWanted: (witness: Witness) => boolean = () => true,
): { witness: Witness; end: Bound } | undefined {
  for (const witness of value.number.witnesses) {
    const end = endOutside(roundedBy(witness.range, Math.trunc), limits);
    if (end !== undefined && isCredible(witness, value.number) && isWanted(witness)) return { witness, end };
  }
  return undefined;
}

export function constantAt({ context }: Inquiry, node: ts.Expression): number | undefined {
  const constant = literalNumberOf(node) ?? constantIn(valueInIsolation(context, node).number);
  return constant === undefined ? undefined : Number(constant);
}

export function isRandom(program: ts.Program, { origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  return isRandomCall(program, node);
}
