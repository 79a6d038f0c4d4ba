import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { isStartOfField } from "../../flow/bounds.ts";
import type { Destination } from "../../models/destinations.ts";
import { BYTE_TEXT_WORDS, HUMAN_TEXT_WORDS, SEED_WORDS } from "../../models/vocabulary.ts";
import { ifIn } from "../../reporting/code.ts";
import { isHexLiteral, isMixing, namesOfResult, neighbourhoodOf } from "../../syntax/bit-idioms.ts";
import { receiverOf } from "../../syntax/callees.ts";
import {
  isAssignment,
  isBinary,
  isPrefix,
  isUpdate,
  lastNameOf,
  literalNumberOf,
  unwrap,
  wordsOf,
} from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { historyOf, sourceOf } from "../../values/origin.ts";
import { roundedBy } from "../../values/range-arithmetic.ts";
import { wrapInto } from "../../values/range-bitwise.ts";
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
import type { Operand } from "../../values/value.ts";
import { mayGetAnyData, openConditionsAround, type Hazard, type Inquiry, type Judge } from "../hazard.ts";
import {} from "./bitwise-repairs.ts";
import { takesHighBitsToo } from "./intent.ts";
import { fitInto } from "./range-repair.ts";
import { amount, isCredible, isTableWord, numberHazard, numeral } from "./wording.ts";

/** Only the names tell a string of bytes from text that people write. */
function isHumanText({ origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  const receiver = ts.isCallExpression(node) ? receiverOf(node) : undefined;
  const names = receiver && `${wordsOf(lastNameOf(receiver))} ${namesOfResult(receiver)}`;
  return names !== undefined && HUMAN_TEXT_WORDS.test(names) && !BYTE_TEXT_WORDS.test(names);
}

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
    ? isSum || (steps.length > 0 && kind === "wraps")
    : isSum && (excess <= 1 || isModular) && kind !== "throws";
}

/** An item of an `Int32Array` that the function makes or picks from a table. It stands for `int[]`, whatever it holds. */
function isWorkingInteger({ program }: Inquiry, { origin, range }: Witness): boolean {
  const { node } = origin;
  const array =
    ts.isElementAccessExpression(node) && range.min < 0 ? declarationOf(program, node.expression) : undefined;
  const source = array && ts.isVariableDeclaration(array) && array.initializer ? unwrap(array.initializer) : undefined;
  return source !== undefined && (ts.isNewExpression(source) || ts.isElementAccessExpression(source));
}

function isComparedWithMinusOne(store: ts.Node): boolean {
  const isRead = (node: ts.Expression): boolean => ts.isElementAccessExpression(unwrap(node));
  const tests = descendantsOf(neighbourhoodOf(store).parent, ts.isBinaryExpression);
  return tests.some(
    (test) =>
      isRead(test.left) &&
      ((isBinary(test, "===", "!==", "==", "!=") && literalNumberOf(test.right) === -1) ||
        (isBinary(test, "<", ">=") && literalNumberOf(test.right) === 0)),
  );
}

/** The same bits, read with the other sign. */
function isReinterpreted({ basis, range, origin }: Witness, { bits = 0 }: Destination, store: ts.Node): boolean {
  const isPattern =
    basis === "width" ||
    isHexLiteral(sourceOf(origin).node) ||
    isBinary(origin.node, "&", "|", "^", "<<") ||
    (constantOf(range) === -1n && !isComparedWithMinusOne(store));
  return isPattern && (isWithin(range, signed(bits)) || isWithin(range, unsigned(bits)));
}

/** Whether only the variety of the bits counts, as in a hash. A time is stored for its value unless it seeds something. */
function isStirred(store: ts.Expression, { value }: Operand, witness?: Witness): boolean {
  if (!witness) return isMixing(store);
  if (witness.basis === "clock") return SEED_WORDS.test(namesOfResult(store));
  return constantIn(value.number) === undefined && (isMixing(store) || isBinary(sourceOf(witness.origin).node, "^"));
}

/** The store itself is the mask: the code takes the value apart, or stirs its bits. */
function wrapsOnPurpose(inquiry: Inquiry, store: ts.Expression, operand: Operand, witness?: Witness): boolean {
  const inner = unwrap(operand.node);
  const quotient = ts.isCallExpression(inner) && inner.arguments.length === 1 ? inner.arguments[0] : inner;
  const isPart =
    isBinary(inner, ">>", ">>>") ||
    (!witness && isBinary(inner, "%")) ||
    (quotient !== undefined &&
      isBinary(unwrap(quotient), "/") &&
      takesHighBitsToo(inquiry, store, (unwrap(quotient) as ts.BinaryExpression).left) &&
      /2 \*\*|0x1|256|65536|4294967296/.test(quotient.getText()));

  const isCarried = witness?.basis === "width" && isBinary(inner, "<<", "|", "^");
  const isComplement =
    witness?.basis === "width" &&
    historyOf(witness.origin).some((step) => isPrefix(step.node, ts.SyntaxKind.TildeToken));
  return (
    isPart || isComplement || isStirred(store, operand, witness) || isCarried || takesHighBitsToo(inquiry, store, inner)
  );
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
  if (kind === "timer") return basis !== "width" && basis !== "text" && basis !== "pass";
  if (kind === "rounds")
    return (
      (basis === "clock" && range.integer) ||
      (basis === "code" &&
        range.integer &&
        isConstant &&
        BigInt(Math.fround(Number(range.max)) || 0) !== range.max &&
        range.max < 2n ** 53n &&
        !/0{3}$/.test(String(range.max)))
    );
  const isInfinity = isInfinite(range.max) && isConstant;
  if (
    !(isCredible(witness, operand.value.number) || isInfinity) ||
    basis === "growth" ||
    isTheoretical(witness, destination)
  )
    return false;
  // One of several constants may be the one that the test around the store rules out.
  const isChosen = basis === "code" && !isConstant && openConditionsAround(inquiry, store, containerOf(store)) > 0;
  if (isChosen && !mayGetAnyData(inquiry, store)) return false;
  if (isTableWord(witness) && (kind === "char-code" || (destination.bits === 8 && isWorkingInteger(inquiry, witness))))
    return false;
  // A signed word that holds a character is a C `int`, and no unit of UTF-32.
  if (basis === "width" && kind === "char-code" && range.min === INT32.min) return false;
  // A character that is moved a little leaves the code units only from their very end.
  if (basis === "text" && kind === "char-code" && range.max < 2n * BigInt(destination.range.max)) return false;
  if (range.min < 0 && isStartOfField(witness) && !isConstant) return false;
  if (basis === "text" && range.min <= destination.range.max && !isHumanText(witness)) return false;
  return (
    kind === "throws" ||
    kind === "declared" ||
    !(isReinterpreted(witness, destination, store) || wrapsOnPurpose(inquiry, store, operand, witness))
  );
}

function limitsOf({ kind, label, range }: Destination): string {
  if (kind === "timer") return "a timer waits at most 2147483647 ms, which is under 25 days";
  if (kind === "rounds") return `${label} holds whole numbers only up to 16777216`;
  return kind === "declared" ? label : `${label} takes ${numeral(range.min)} to ${numeral(range.max)}`;
}

function outcomeOf({ kind, range }: Destination, value: Bound, isConstant: boolean): string {
  if (kind === "timer") return ", so it fires at once";
  if (kind === "throws") return ", so it throws";
  if (kind === "declared" || kind === "rounds") return "";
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
  const witness = facts.witnesses.find(
    (each) =>
      isFraction(each) ||
      (!isWithin(asStored(each.range), room) && isShown(each, operand, destination, store, inquiry)),
  );
  const common = {
    rule: "no-out-of-range",
    site: unwrap(operand.node),
    suggestions: () => ifIn(inquiry.file, operand.node, () => [fitInto(inquiry, site, operand, destination, witness)]),
  } as const;
  if (witness) {
    const value = endOutside(asStored(witness.range), room) ?? witness.range.max;
    const predicate = (): string =>
      `${amount(facts, witness, value)}, but ${limitsOf(destination)}${outcomeOf(destination, value, constantIn(facts) !== undefined)}`;
    return numberHazard(inquiry, { ...common, certainty: "evident", witness, predicate });
  }
  if (
    !inquiry.wantsPossible ||
    kind === "rounds" ||
    facts.kind === "none" ||
    facts.relation ||
    (kind === "throws" && !destination.bits)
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
