import { primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { EPOCH_MILLISECONDS } from "../../models/clock.ts";
import type { Destination } from "../../models/destinations.ts";
import { SEQUENCE_WORDS } from "../../models/vocabulary.ts";
import { asArgument, asOperand, withoutParentheses } from "../../reporting/code.ts";
import { replace, suggest } from "../../reporting/edits.ts";
import { namesOfResult } from "../../syntax/bit-idioms.ts";
import { isAssignment, isUpdate, lastNameOf, operatorOf, wordsOf } from "../../syntax/expressions.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { between, INT32, isWithin, magnitudeOf } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import type { Inquiry } from "../hazard.ts";
import { assigning, offer } from "./repair-edits.ts";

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
  const isPlain =
    primitiveKindOf(typeOf(program, node)) === "number" &&
    (!isUpdate(node) || witness?.basis === "count") &&
    !ts.isShorthandPropertyAssignment(node.parent) &&
    !ts.isSpreadElement(node.parent);
  if (
    isPlain &&
    kind === "timer" &&
    witness?.basis === "clock" &&
    isWithin(witness.range, between(EPOCH_MILLISECONDS.min, 2n * EPOCH_MILLISECONDS.max))
  ) {
    return suggest(
      "Wait for the time that is left",
      replace(withoutParentheses(node), `Math.max(0, ${asOperand(node)} - Date.now())`),
    );
  }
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
    SEQUENCE_WORDS.test(`${wordsOf(lastNameOf(node))} ${isAssignment(site) ? namesOfResult(node) : ""}`);
  if (isSequence && bits && bits < 32 && range.min === 0n && kind !== "declared") {
    return offer(
      `Let it wrap around at ${bits} bits`,
      assigning(node, `${isAssignment(node) ? `(${text})` : asOperand(node)} & 0x${range.max.toString(16)}`, false),
    );
  }
  const max = range.max === INT32.max ? "2 ** 31 - 1" : String(range.max);
  const capped = facts.range.max > range.max ? `Math.min(${text}, ${max})` : text;
  const clamped =
    facts.range.min < range.min && !(witness && witness.range.min >= range.min && facts.range.min === -Infinity)
      ? `Math.max(${range.min}, ${capped})`
      : capped;
  if (kind === "declared" && typeOf(program, node).isIntersection()) return undefined;
  return offer(
    kind === "timer" ? "Cap the delay at the longest that a timer takes" : "Clamp the value to the range",
    isAssignment(node) ? assigning(node, clamped, true) : replace(withoutParentheses(node), clamped),
  );
}
