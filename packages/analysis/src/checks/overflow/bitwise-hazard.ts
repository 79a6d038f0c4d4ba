import ts from "typescript";
import type { Bitwise } from "../../flow/observation.ts";
import { ifIn } from "../../reporting/code.ts";
import { isMixing, isNearMixing } from "../../syntax/bit-idioms.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { between, INT32, isWithin, magnitudeOf, UINT32 } from "../../values/range.ts";
import type { Hazard, Inquiry } from "../hazard.ts";
import { withoutBitwise } from "./repairs/bitwise.ts";
import { isRoomy } from "./witnesses.ts";
import { numberHazard } from "./wording.ts";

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
  // With so much to spare, ordinary values are cut too.
  const isStated = witness !== undefined && magnitudeOf(witness.range) >= 2n ** 40n && witness.basis !== "guard";
  return numberHazard(inquiry, {
    rule: "no-int32-truncation",
    certainty,
    site: node,
    witness,
    isStated,
    predicate,
    suggestions,
  });
}

/** A byte, such as the 0 that an accumulator starts as, says nothing against its being a word. */
const isWordOrSeed = (witness: Witness): boolean => isRoomy(witness) || isWithin(witness.range, between(0n, 255n));

export function isMixed({ node, left }: Bitwise, { calls }: Inquiry): boolean {
  return (
    (left.value.number.witnesses.every(isWordOrSeed) ? isNearMixing(node) : isMixing(node)) ||
    calls.some((call) => ts.isCallExpression(call.node) && isMixing(call.node))
  );
}

/** `| 0`, `~~` and `>> 0` are there to make an integer, and for nothing else. */
export function isCoercion({ operator, right }: Bitwise): boolean {
  return operator !== "&" && operator !== ">>>" && constantIn(right.value.number) === 0n;
}
