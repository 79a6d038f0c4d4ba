import {
  declarationOf,
  emptiesOf,
  platformNameOf,
  platformTypeNameOf,
  primitiveKindOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { elementTypeOf } from "../../../models/binary.ts";
import { EPOCH_MILLISECONDS } from "../../../models/clock.ts";
import type { Destination } from "../../../models/destinations.ts";
import { CHECKSUM_WORDS, IDENTIFYING_WORDS, SEQUENCE_WORDS } from "../../../models/vocabulary.ts";
import { asArgument, asOperand, replaceWithOperation, withoutParentheses } from "../../../reporting/code.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { before, guardedStatementOf, isPath } from "../../../reporting/guard-edits.ts";
import { namesOfResult } from "../../../syntax/bit-idioms.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  isUpdate,
  lastNameOf,
  operatorOf,
  unwrap,
  wordsOf,
} from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { isIndexOfPass } from "../../../syntax/items.ts";
import { mentionsOfName } from "../../../syntax/mentions.ts";
import { repeatsOf } from "../../../syntax/spelling.ts";
import { constantIn, type NumberFacts, type Witness } from "../../../values/number-facts.ts";
import {
  between,
  INT32,
  isEmpty,
  isWithin,
  magnitudeOf,
  overlap,
  unsigned,
  type Bound,
  type Range,
} from "../../../values/range.ts";
import type { Operand } from "../../../values/value.ts";
import type { Inquiry } from "../../hazard.ts";
import { assigning, offer } from "./edits.ts";

const limitText = (limit: Bound): string => (limit === INT32.max ? "2 ** 31 - 1" : String(limit));

/** The ends of the range that the value may pass. */
function endsPassed({ range }: NumberFacts, room: Range, witness: Witness | undefined) {
  const isOnlyUnknownBelow = witness !== undefined && witness.range.min >= room.min && range.min === -Infinity;
  return { min: range.min < room.min && !isOnlyUnknownBelow, max: range.max > room.max };
}

/** A clamped length, index or identifier is as wrong as a wrapped one. */
function identifies(program: ts.Program, site: ts.Node, node: ts.Expression): boolean {
  const declaration = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  if (declaration && isIndexOfPass(declaration)) return true;
  const target = isAssignment(site) ? unwrap(site.left) : undefined;
  const holder = target && ts.isElementAccessExpression(target) ? target.expression : target;
  return [node, holder].some((each) => each && IDENTIFYING_WORDS.test(wordsOf(lastNameOf(each))));
}

/** Fails at once and says why, where the store would write another number, or fail with part of a record written. */
export function refuseMisfit(
  { program }: Inquiry,
  { node, value: { number: facts } }: Operand,
  { kind, range }: Destination,
  witness: Witness | undefined,
): Suggestion | undefined {
  const subject = unwrap(node);
  const statement = isPath(subject) ? guardedStatementOf(node) : undefined;
  const mayFit = !isEmpty(overlap(facts.range, range)) && witness?.basis !== "clock" && witness?.basis !== "count";
  if (!statement || !mayFit || (kind !== "wraps" && kind !== "throws")) return undefined;
  if (primitiveKindOf(typeOf(program, subject)) !== "number") return undefined;
  const text = subject.getText().replace(/\s+/g, " ");
  const passes = endsPassed(facts, range, witness);
  if (!passes.min && !passes.max) return undefined;
  const tests = [passes.min && `${text} < ${range.min}`, passes.max && `${text} > ${limitText(range.max)}`];
  const complaint = JSON.stringify(`${text} must be from ${range.min} to ${range.max}`);
  return suggest(
    "Refuse a value that does not fit",
    before(statement, `if (${tests.filter(Boolean).join(" || ")}) throw new RangeError(${complaint});`),
  );
}

/** A constant that no date can hold stands for "never" or "always". */
function lastDateFor(node: ts.Expression, facts: NumberFacts): Suggestion | undefined {
  const constant = constantIn(facts) ?? 0;
  // A time in too small a unit is large as well, and needs a division.
  const isExtreme = [Number.MAX_SAFE_INTEGER, Number.MAX_VALUE, Infinity].includes(Math.abs(Number(constant)));
  const [end, text] = constant > 0 ? ["latest", "8.64e15"] : ["earliest", "-8.64e15"];
  return isExtreme ? suggest(`Use the ${end} time that a date holds`, replace(node, text)) : undefined;
}

/** `Buffer.from(samples)` takes one byte of each item. */
function copyAllBytes(program: ts.Program, site: ts.Node, list: ts.Expression): Suggestion | undefined {
  const isWhole = ts.isCallOrNewExpression(site) && site.arguments?.length === 1 && isPath(list);
  const takesBuffer =
    isWhole && /^(Uint8Array|BufferConstructor\.from)$/.test(platformNameOf(program, site.expression) ?? "");
  // A view of the list's own buffer would share its memory, which the copy did not.
  return takesBuffer && elementTypeOf(platformTypeNameOf(program, typeOf(program, list)))
    ? suggest("Take all the bytes of its items", replace(list, `${list.getText()}.slice().buffer`))
    : undefined;
}

/** A value that fills the unsigned type of the same width, or an identifier within it, needs that type's writer. */
function writeUnsigned(program: ts.Program, site: ts.Node, { node, value }: Operand, bits = 0): Suggestion | undefined {
  const writer =
    ts.isCallExpression(site) && ts.isPropertyAccessExpression(site.expression) ? site.expression.name : undefined;
  const [{ range }, room] = [value.number, unsigned(bits)];
  const isReadAsSigned =
    !!writer && mentionsOfName(site.getSourceFile(), writer.text.replace("write", "read")).length > 0;
  const isUnsigned =
    isWithin(range, room) && (isWithin(room, range) || (identifies(program, site, node) && !isReadAsSigned));
  if (!writer || !/^writeInt\d/.test(writer.text) || !isUnsigned) return undefined;
  const name = writer.text.replace("Int", "UInt");
  return suggest(`Write it as unsigned, with \`${name}\``, replace(writer, name));
}

/** Keeps a value inside its destination, where that is a repair and not just a cover. */
export function fitInto(
  { program }: Inquiry,
  site: ts.Node,
  { node, value }: Operand,
  { kind, range, bits }: Destination,
  witness: Witness | undefined,
): Suggestion | undefined {
  const facts = value.number;
  if (kind === "char-code" && ts.isCallExpression(site) && ts.isPropertyAccessExpression(site.expression)) {
    return facts.witnesses.every((each) => isWithin(each.range, between(0n, 0x10ffffn)))
      ? suggest(
          "Use `String.fromCodePoint`, which takes any code point",
          replace(site.expression.name, "fromCodePoint"),
        )
      : undefined;
  }
  const ofCall = copyAllBytes(program, site, node) ?? writeUnsigned(program, site, { node, value }, bits);
  if (ofCall) return ofCall;
  const isPlain =
    primitiveKindOf(typeOf(program, node)) === "number" &&
    !emptiesOf(typeOf(program, node)).length &&
    (!isUpdate(node) || witness?.basis === "count") &&
    !ts.isShorthandPropertyAssignment(node.parent) &&
    !ts.isSpreadElement(node.parent);
  if (
    isPlain &&
    kind === "timer" &&
    witness?.basis === "clock" &&
    facts.witnesses.every(({ basis }) => basis === "clock") &&
    isWithin(witness.range, between(EPOCH_MILLISECONDS.min, 2n * EPOCH_MILLISECONDS.max))
  ) {
    return suggest(
      "Wait for the time that is left",
      replace(withoutParentheses(node), `Math.max(0, ${asOperand(node)} - Date.now())`),
    );
  }
  if (kind === "date") return isPlain ? lastDateFor(node, facts) : undefined;
  // A clamp suits a value that overshoots. A date, a character, a constant or a far larger value needs another destination.
  const isMistake =
    witness &&
    (witness.basis === "clock" ||
      witness.basis === "text" ||
      (kind !== "timer" &&
        witness.basis !== "sentinel" &&
        witness.basis !== "count" &&
        (constantIn(facts) !== undefined || magnitudeOf(witness.range) > 2 * Number(range.max) + 2)));
  if (!isPlain || isMistake || kind === "rounds" || (witness && isWithin(witness.range, range))) return undefined;
  const text = isAssignment(node)
    ? `${node.left.getText()} ${operatorOf(node) ?? ""} ${asOperand(node.right)}`
    : asArgument(node);
  const isSequence =
    witness?.basis === "count" ||
    CHECKSUM_WORDS.test(`${wordsOf(lastNameOf(node))} ${namesOfResult(node)}`) ||
    SEQUENCE_WORDS.test(
      `${wordsOf(lastNameOf(isBinary(node, "+") ? node.left : node))} ${isAssignment(site) ? namesOfResult(node) : ""}`,
    );
  if (isSequence && bits && bits < 32 && range.min === 0n && kind !== "declared") {
    return offer(
      `Let it wrap around at ${bits} bits`,
      assigning(node, `${isAssignment(node) ? `(${text})` : asOperand(node)} & 0x${range.max.toString(16)}`, false),
    );
  }
  if (kind === "declared" && typeOf(program, node).isIntersection()) return undefined;
  if (
    kind === "declared" &&
    facts.range.min === 0n &&
    range.min === 1n &&
    Number(facts.range.max) + 1 === Number(range.max)
  )
    return offer("Count from 1", isAssignment(node) ? undefined : replaceWithOperation(node, `${asOperand(node)} + 1`));
  // The -1 that stands for "none" would become a valid 0.
  const isStandIn = witness !== undefined && witness.range.min === -1n && witness.range.max === -1n;
  const isClock = facts.witnesses.some(({ basis }) => basis === "clock");
  if (isStandIn || (kind !== "timer" && (isClock || identifies(program, site, node)))) return undefined;
  // A sentinel that the code tests for must stay what it is.
  const isTestedFor =
    witness?.basis === "sentinel" &&
    repeatsOf(unwrap(node), containerOf(node)).some(({ parent }) => isBinary(parent, ...EQUALITY));
  if (isTestedFor) return undefined;
  const passes = endsPassed(facts, range, witness);
  if (/^(-?Infinity|Number\.MAX_SAFE_INTEGER)$/.test(text))
    return suggest("Use the end of the range", replace(node, passes.max ? limitText(range.max) : String(range.min)));
  const capped = passes.max ? `Math.min(${text}, ${limitText(range.max)})` : text;
  const clamped = passes.min ? `Math.max(${range.min}, ${capped})` : capped;
  return offer(
    kind === "timer" ? "Cap the delay at the longest that a timer takes" : "Clamp the value to the range",
    isAssignment(node) ? assigning(node, clamped, true) : replace(withoutParentheses(node), clamped),
  );
}
