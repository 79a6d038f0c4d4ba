import ts from "typescript";
import type { Bitwise } from "../../flow/observation.ts";
import { ifIn } from "../../reporting/code.ts";
import { isMixing, isNearMixing } from "../../syntax/bit-idioms.ts";
import { literalNumberOf } from "../../syntax/expressions.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { between, endOutside, INT32, isWithin, UINT32, type Bound, type Range } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import type { Hazard, Inquiry } from "../hazard.ts";
import { withoutBitwise } from "./bitwise-repairs.ts";
import { isCredible, numberHazard } from "./wording.ts";

/** What 32 bits hold, read as signed or as unsigned. */
export const WORD = between(INT32.min, UINT32.max);

export type BitwiseTest = (observation: Bitwise, inquiry: Inquiry) => Hazard | undefined;

export function truncationHazard(
  observation: Bitwise,
  inquiry: Inquiry,
  witness: Witness | undefined,
  predicate: () => string,
): Hazard {
  const { node } = observation;
  const certainty = witness ? "evident" : "possible";
  const suggestions: Hazard["suggestions"] = () =>
    ifIn(inquiry.file, node, () => [withoutBitwise(inquiry, observation, witness)]);
  return numberHazard(inquiry, { rule: "no-int32-truncation", certainty, site: node, witness, predicate, suggestions });
}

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

/** A value that only has room to be large, as the words of a hash do. */
export const isRoomy = ({ basis }: Witness): boolean => basis === "width" || basis === "text" || basis === "growth";

/** A byte, such as the 0 that an accumulator starts as, says nothing against its being a word. */
const isWordOrSeed = (witness: Witness): boolean => isRoomy(witness) || isWithin(witness.range, between(0n, 255n));

export function isMixed({ node, left }: Bitwise, { calls }: Inquiry): boolean {
  return (
    (left.value.number.witnesses.every(isWordOrSeed) ? isNearMixing(node) : isMixing(node)) ||
    calls.some((call) => ts.isCallExpression(call.node) && isMixing(call.node))
  );
}

/** `| 0`, `~~` and `>> 0` are there to make an integer, and for nothing else. */
export function isCoercion({ operator, left, right }: Bitwise): boolean {
  return (
    operator !== "&" &&
    operator !== ">>>" &&
    (constantIn(right.value.number) === 0n || (operator === "|" && literalNumberOf(left.node) === 0))
  );
}
