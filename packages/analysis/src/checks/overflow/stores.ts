import ts from "typescript";
import { isStartOfField } from "../../flow/indexes/bounds.ts";
import type { Destination } from "../../models/destinations.ts";
import { UNICODE_WORDS } from "../../models/vocabulary.ts";
import { ifIn } from "../../reporting/code.ts";
import { namesOfResult } from "../../syntax/bit-idioms.ts";
import { conditionsAround, isInTry } from "../../syntax/conditions.ts";
import { meaningOf } from "../../syntax/definitions.ts";
import { isAssignment, isBinary, isUpdate, unwrap, wrapped } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { sizeOf } from "../../syntax/walk.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { historyOf } from "../../values/origin.ts";
import {
  between,
  constantOf,
  endOutside,
  exactly,
  INT32,
  isInfinite,
  isWithin,
  signed,
  unsigned,
  type Bound,
  type Range,
} from "../../values/range.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { wrapInto } from "../../values/range-bitwise.ts";
import type { Operand } from "../../values/value.ts";
import { mayGetAnyData, openConditionsAround, type Hazard, type Inquiry, type Judge } from "../hazard.ts";
import { isHumanText, isOfKnownBlock, isOneOfSeveralWidths, isReinterpreted, wrapsOnPurpose } from "./intent/stores.ts";
import { isWorkingInteger } from "./intent/working-integers.ts";
import { fitInto, refuseMisfit } from "./repairs/ranges.ts";
import { widenArray } from "./repairs/wider-array.ts";
import { isReplacedBefore } from "./stand-ins.ts";
import { constantAt, isAsRead, isCredible, isTableWord } from "./witnesses.ts";
import { amount, numberHazard, numeral } from "./wording.ts";

const LARGEST_SUM = 60;

/** The width of a type plus a little is an overflow only in theory: counters and table entries stay far below it. */
function isTheoretical({ basis, range, origin }: Witness, { bits = 32, kind, range: room }: Destination): boolean {
  if (basis !== "width") return false;
  const steps = historyOf(origin)
    .slice(1)
    .map(({ node }) => node);
  const isSum = steps.length > 0 && steps.every((step) => isBinary(step, "+", "-") || isUpdate(step));
  const excess = Math.max(Number(range.max) - Number(room.max), Number(room.min) - Number(range.min));
  const isModular = kind === "wraps" && room.min === 0n && bits === 8 && excess >= 255;
  return bits >= 32
    ? isSum || ((steps.length > 0 || excess <= 1) && kind === "wraps")
    : isSum && (excess <= 1 || isModular) && kind !== "throws";
}

/** Characters that are put together into one number are a pair or a numeral, and not just any. */
function isMadeOfSeveral({ origin }: Witness): boolean {
  return historyOf(origin).some(({ node }) => isBinary(node, "<<", "*") && isBinary(wrapped(node).parent, "+", "|"));
}

/** `table[key]`, where the only test around it asks whether the table has that key. */
function isAnyRow(node: ts.Expression): boolean {
  const read = unwrap(node);
  const asksForKey = (test: ts.Expression): boolean =>
    ts.isElementAccessExpression(read) &&
    (isBinary(test, "in") || ts.isCallExpression(test)) &&
    [read.expression, read.argumentExpression].every((part) => repeatsOf(part, test).length > 0) &&
    !repeatsOf(read, test).length;
  return conditionsAround(read, containerOf(read)).map(meaningOf).every(asksForKey);
}

function isCodePoint({ kind, bits }: Destination): boolean {
  return kind === "throws" && !bits;
}

function isShown(
  witness: Witness,
  operand: Operand,
  destination: Destination,
  store: ts.Expression,
  inquiry: Inquiry,
): boolean {
  const { kind } = destination;
  const { basis, range } = witness;
  const isConstant = constantIn(operand.value.number) !== undefined;
  if (basis === "count")
    return (destination.bits ?? 32) <= 16 && kind !== "char-code" && !wrapsOnPurpose(inquiry, store, operand, witness);
  if (basis === "sentinel" && !isConstant && isReplacedBefore(inquiry.program, witness, store)) return false;
  // The high word of a pair is no unit of time, and is zero for any delay.
  const isHighWord = basis === "unit" && range.min === 2n ** 32n;
  if (kind === "timer") return basis !== "width" && basis !== "text" && basis !== "pass" && !isHighWord;
  if (kind === "date") {
    const isPastEnd = isConstant || (basis === "clock" && range.min > destination.range.max);
    // Code that tests a date for NaN expects some to be invalid.
    return isPastEnd && !mentionsWithin(containerOf(store), "isNaN").length;
  }
  if (kind === "rounds")
    return (
      (basis === "clock" && (range.integer || range.min > 2 ** 24)) ||
      (basis === "code" &&
        range.integer &&
        isConstant &&
        BigInt(Math.fround(Number(range.max)) || 0) !== range.max &&
        range.max < 2n ** 53n &&
        !/(0{3}|9{6})$/.test(String(range.max)))
    );
  const isInfinity = isInfinite(range.max) && isConstant;
  if (
    !(isCredible(witness, operand.value.number) || isInfinity) ||
    basis === "growth" ||
    isTheoretical(witness, destination)
  )
    return false;
  // To catch what `fromCodePoint` throws is the usual way to test a code point.
  if (isOneOfSeveralWidths(store, operand, witness) || (isCodePoint(destination) && isInTry(store))) return false;
  // One of several constants may be the one that the test around the store rules out.
  const isChosen =
    basis === "code" &&
    !isConstant &&
    !isAnyRow(operand.node) &&
    openConditionsAround(inquiry, store, containerOf(store)) > 0;
  if (isChosen && !mayGetAnyData(inquiry, store)) return false;
  if ((isTableWord(witness) && kind === "char-code") || isWorkingInteger(inquiry.program, witness)) return false;
  // A signed word that holds a character is a C `int`, and no unit of UTF-32.
  const takesCharacter = kind === "char-code" || isCodePoint(destination);
  if (basis === "width" && takesCharacter && range.min === INT32.min) return false;
  // A cell that packs a code point gives it 21 bits.
  const { node: mask } = witness.origin;
  if (isCodePoint(destination) && range.max === 2n ** 21n - 1n && isBinary(mask, "&")) return false;
  if (basis === "text" && isMadeOfSeveral(witness)) return false;
  if (range.min <= destination.range.max && isOfKnownBlock(inquiry.program, witness)) return false;
  // A character that is moved a little leaves the code units only from their very end.
  if (basis === "text" && kind === "char-code" && range.min < 256 && range.max < 2n * BigInt(destination.range.max))
    return false;
  if (range.min < 0 && isStartOfField(witness) && !isConstant) return false;
  if (basis === "text" && range.min <= destination.range.max && !isHumanText(inquiry.program, witness)) return false;
  return (
    kind === "throws" ||
    kind === "declared" ||
    !(
      isReinterpreted(inquiry.program, witness, operand.value.number, destination, store) ||
      wrapsOnPurpose(inquiry, store, operand, witness)
    )
  );
}

/** The constant part of a sum, unless something else is taken from it. */
function constantPartOf(inquiry: Inquiry, expression: ts.Expression): number {
  const node = unwrap(expression);
  if (isBinary(node, "+")) return constantPartOf(inquiry, node.left) + constantPartOf(inquiry, node.right);
  if (isBinary(node, "-")) return constantPartOf(inquiry, node.left) - (constantAt(inquiry, node.right) ?? Infinity);
  return constantAt(inquiry, node) ?? 0;
}

/** `0x1f600 + index` counts from the start of a block of characters, whatever the index is. */
function startOfAstralBlock(inquiry: Inquiry, { node, value }: Operand): Witness | undefined {
  const start = ts.isBinaryExpression(unwrap(node)) && sizeOf(node) < LARGEST_SUM ? constantPartOf(inquiry, node) : 0;
  const isAstral = Number.isInteger(start) && start > 0xffff && start <= 0x10ffff && value.number.range.max >= start;
  return isAstral ? { range: exactly(BigInt(start)), basis: "code", origin: { node } } : undefined;
}

function limitsOf({ kind, label, range }: Destination): string {
  if (kind === "timer") return "a timer waits at most 2147483647 ms, which is under 25 days";
  if (kind === "rounds") return `${label} holds whole numbers only up to 16777216`;
  return kind === "declared" ? label : `${label} takes ${numeral(range.min)} to ${numeral(range.max)}`;
}

function outcomeOf({ kind, range }: Destination, value: Bound, isConstant: boolean): string {
  if (kind === "timer") return ", so it fires at once";
  if (kind === "throws") return ", so it throws";
  if (kind === "date") return ", so the date is invalid";
  if (kind === "declared" || kind === "rounds") return "";
  if (isInfinite(value)) return ", so it becomes 0";
  return isConstant ? `, so it becomes ${numeral(wrapInto(exactly(value), range).min)}` : ", so it wraps around";
}

/** `site` is the call, assignment or declaration that puts the operand in the destination. */
export function judgeFit(
  inquiry: Inquiry,
  site: ts.Node,
  operand: Operand,
  destination: Destination,
): Hazard | undefined {
  const facts = operand.value.number;
  const { kind, range: room } = destination;
  const store = ts.isExpression(site) ? site : operand.node;
  const asStored = (range: Range): Range =>
    kind === "declared" || kind === "rounds" ? range : roundedBy(range, Math.trunc);
  const isFraction = ({ range, basis }: Witness): boolean =>
    kind === "declared" && room.integer && basis === "code" && typeof constantOf(range) === "number" && !range.integer;
  const witness =
    facts.witnesses.find(
      (each) =>
        isFraction(each) ||
        (!isWithin(asStored(each.range), room) && isShown(each, operand, destination, store, inquiry)),
    ) ?? (kind === "char-code" && !facts.witnesses.length ? startOfAstralBlock(inquiry, operand) : undefined);
  const common = {
    rule: "no-out-of-range",
    site: unwrap(operand.node),
    suggestions: () =>
      ifIn(inquiry.file, operand.node, () => [
        fitInto(inquiry, site, operand, destination, witness) ??
          (witness && widenArray(inquiry.program, site, operand, destination, witness)),
        refuseMisfit(inquiry, operand, destination, witness),
      ]),
  } as const;
  if (witness) {
    const value = endOutside(asStored(witness.range), room) ?? witness.range.max;
    const opening = (): string =>
      operand.node.getText() === numeral(value) ? "does not fit:" : `${amount(facts, witness, value)}, but`;
    const predicate = (): string =>
      `${opening()} ${limitsOf(destination)}${outcomeOf(destination, value, constantIn(facts) !== undefined)}`;
    const isStated =
      isBinary(unwrap(operand.node), "&") ||
      (witness.basis === "guard" && Number(value) === Number(room.max) + 1) ||
      (kind === "declared" && isAsRead(witness)) ||
      (witness.basis === "text" && UNICODE_WORDS.test(namesOfResult(operand.node)));
    return numberHazard(inquiry, { ...common, certainty: "evident", witness, isStated, predicate });
  }
  if (
    !inquiry.wantsPossible ||
    kind === "rounds" ||
    kind === "date" ||
    facts.kind === "none" ||
    facts.relation ||
    isCodePoint(destination)
  )
    return undefined;
  const { bits } = destination;
  const allowed = kind === "wraps" && bits ? between(signed(bits).min, unsigned(bits).max) : room;
  const isSum =
    (isUpdate(store) || isBinary(unwrap(operand.node), "+", "-")) &&
    (bits ?? 0) >= 32 &&
    (isAssignment(store) || isUpdate(store));
  if (
    isWithin(asStored(facts.range), allowed) ||
    isSum ||
    ((kind === "wraps" || kind === "char-code") && wrapsOnPurpose(inquiry, store, operand))
  )
    return undefined;
  return numberHazard(inquiry, {
    ...common,
    certainty: "possible",
    predicate: () => `is not kept in range, and ${limitsOf(destination)}`,
  });
}

export const judgeStore: Judge = (observation, inquiry) =>
  observation.kind === "store"
    ? judgeFit(inquiry, observation.node, observation.operand, observation.destination)
    : undefined;
