import { primitiveKindsOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Conversion } from "../../flow/observation.ts";
import { spelledNumber } from "../../models/conversions.ts";
import { AMOUNT_WORDS, EXTENT_LIST_WORDS } from "../../models/vocabulary.ts";
import { ifIn } from "../../reporting/code.ts";
import { placeOf, quote } from "../../reporting/wording.ts";
import { namesOfResult } from "../../syntax/bit-idioms.ts";
import { lastNameOf, wordsOf } from "../../syntax/expressions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { operationOn } from "../../syntax/operations.ts";
import { constantIn, isExactConstant, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { between, endOutside, isWithin, MAX_SAFE, toBound } from "../../values/range.ts";
import { mayGetAnyData, type Hazard, type Inquiry, type Judge } from "../hazard.ts";
import { demandsOn, isRoundTrip, type Demand } from "./intent/exactness.ts";
import { isExtent, isNamedAsExtent } from "./intent/extents.ts";
import { computeWithBigInt } from "./repairs/bigint.ts";
import { refuseRounded } from "./repairs/refusal.ts";
import { isCredible } from "./witnesses.ts";
import { amount, numberHazard, numeral } from "./wording.ts";

const rule = "no-lossy-conversion";

const EXACT = between(-MAX_SAFE - 1n, MAX_SAFE + 1n, false);

function needsAllDigits(demands: ReadonlySet<Demand>): boolean {
  return (
    !demands.has("checked") &&
    (["kept", "printed", "low-digits", "bigint"] as const).some((demand) => demands.has(demand))
  );
}

function losesDigits(witness: Witness, facts: NumberFacts): boolean {
  return !isWithin(witness.range, EXACT) && isCredible(witness, facts) && !isExactConstant(facts) && !witness.roundedAt;
}

/**
 * To write `Number` around a 64-bit field is to say that the field stays small. That is doubtful only of an identifier
 * or an amount, or where the data comes from outside.
 */
function isLikely(witness: Witness, conversion: Conversion, inquiry: Inquiry): boolean {
  const { basis, range } = witness;
  const { node, operand } = conversion;
  if (basis !== "width" && basis !== "growth") return true;
  if (isExtent(node) || isNamedAsExtent(operand.node)) return false;
  // Tensors keep their shapes and small codes in signed 64-bit items.
  const isSmall = range.min < 0 || EXTENT_LIST_WORDS.test(wordsOf(lastNameOf(operand.node)));
  if (isOfItems(conversion) && isSmall) return false;
  return isOfAmount(conversion) || isCheckSum(witness, conversion) || mayGetAnyData(inquiry, node);
}

/** `ids.map(Number)`, where the list stands for each of its items. */
function isOfItems({ node }: Conversion): boolean {
  return ts.isCallExpression(node) && /^(map|from)$/.test(lastNameOf(node.expression) ?? "");
}

/** `parseInt(digits, 10) % 97`: the check digits of ISO 7064 are worked out from a numeral that is longer than any field. */
function isCheckSum({ range }: Witness, { node, radix = 10 }: Conversion): boolean {
  const remainder = radix === 10 && range.max > 2n ** 64n ? operationOn(node, "%") : undefined;
  return !!remainder && literalNumberOf(remainder.other) === 97;
}

function isOfAmount({ node, operand }: Conversion): boolean {
  return AMOUNT_WORDS.test(`${namesOfResult(node)} ${wordsOf(lastNameOf(operand.node))}`);
}

function toNumber(conversion: Conversion, inquiry: Inquiry): Hazard | undefined {
  const { node, operand, radix } = conversion;
  const { number, shape } = operand.value;
  if (number.kind === "number" || shape.kind === "object" || shape.kind === "array") return undefined;
  const isBigInt = number.kind === "bigint";
  const exact = isBigInt ? number : spelledNumber(shape, node, radix);
  const witness = exact.witnesses.find((each) => losesDigits(each, exact) && isLikely(each, conversion, inquiry));
  if (!witness && (!inquiry.wantsPossible || isWithin(exact.range, EXACT) || number.isDuration)) return undefined;
  const demands = demandsOn(inquiry, node);
  if (!needsAllDigits(demands)) return undefined;
  const subject = isOfItems(conversion) ? `an item of ${quote(operand.node)}` : quote(operand.node);
  const suggestions: Hazard["suggestions"] = () =>
    ifIn(inquiry.file, node, () => [
      isOfItems(conversion)
        ? undefined
        : (computeWithBigInt(inquiry, node) ??
          (witness && isBigInt ? refuseRounded(node, witness, demands) : undefined)),
    ]);
  if (witness) {
    const value = endOutside(witness.range, EXACT) ?? witness.range.max;
    const outcome = constantIn(exact) === undefined ? "" : `, which becomes ${numeral(toBound(Number(value)))}`;
    const predicate = (): string => `rounds past 2^53, and ${subject} ${amount(exact, witness, value)}${outcome}`;
    const isStated = isOfAmount(conversion) || isCheckSum(witness, conversion);
    return numberHazard(inquiry, { rule, certainty: "evident", site: node, witness, isStated, predicate, suggestions });
  }
  // `Number(text)` is as likely to read a fraction, and a result that is masked or compared was expected to be small.
  const kinds = primitiveKindsOf(typeOf(inquiry.program, operand.node));
  const readsInteger =
    radix !== undefined ||
    exact.range.integer ||
    (kinds.includes("string") && /\b(id|ids|snowflake|cursor)$|Id$/.test(operand.node.getText()));
  if (!kinds.includes("bigint") && (!readsInteger || demands.has("low-digits") || demands.has("ordered")))
    return undefined;
  return numberHazard(inquiry, {
    rule,
    certainty: "possible",
    site: node,
    predicate: () => `rounds past 2^53, and nothing keeps ${subject} below that`,
    // `BigInt` throws on the "12px" that `parseInt` takes.
    suggestions: isBigInt || shape.alphabet || isOfAmount(conversion) ? suggestions : () => [],
  });
}

function toBigInt({ node, operand }: Conversion, inquiry: Inquiry): Hazard | undefined {
  const facts = operand.value.number;
  const witness =
    facts.kind === "number"
      ? facts.witnesses.find((each) => each.roundedAt && (each.basis === "unit" || isCredible(each, facts)))
      : undefined;
  const rounding = witness?.roundedAt;
  if (!witness || !rounding || isRoundTrip({ node: operand.node, parent: node })) return undefined;
  const predicate = (): string =>
    `comes too late: ${quote(rounding)} (${placeOf(rounding, inquiry.file)}) is past 2^53, and is rounded first`;
  const canBeExact = ts.isExpression(rounding) && witness.range.integer && witness.basis !== "unit";
  const suggestions: Hazard["suggestions"] = () =>
    ifIn(inquiry.file, rounding, () => [canBeExact ? computeWithBigInt(inquiry, rounding) : undefined]);
  return numberHazard(inquiry, { rule, certainty: "evident", site: node, witness, predicate, suggestions });
}

export const judgeConversion: Judge = (observation, inquiry) => {
  if (observation.kind !== "conversion" || observation.to === "string") return undefined;
  return observation.to === "number" ? toNumber(observation, inquiry) : toBigInt(observation, inquiry);
};
