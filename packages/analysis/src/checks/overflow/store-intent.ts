import ts from "typescript";
import type { Destination } from "../../models/destinations.ts";
import { BYTE_TEXT_WORDS, HUMAN_TEXT_WORDS, SEED_WORDS } from "../../models/vocabulary.ts";
import { isHexLiteral, isMixing, namesOfResult, neighbourhoodOf } from "../../syntax/bit-idioms.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { isBinary, isPrefix, lastNameOf, literalNumberOf, unwrap, wordsOf } from "../../syntax/expressions.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { historyOf, sourceOf, type Origin } from "../../values/origin.ts";
import { constantOf, isWithin, signed, unsigned } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import type { Inquiry } from "../hazard.ts";
import { takesHighBitsToo } from "./intent.ts";

/** Only the names tell a string of bytes from text that people write. */
export function isHumanText({ origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  const receiver = ts.isCallExpression(node) ? receiverOf(node) : undefined;
  const names = receiver && `${wordsOf(lastNameOf(receiver))} ${namesOfResult(receiver)}`;
  return names !== undefined && HUMAN_TEXT_WORDS.test(names) && !BYTE_TEXT_WORDS.test(names);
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

/** One variable less another is a quantity, even where it has just the range of a word. */
function isDistance({ node }: Origin): boolean {
  return isBinary(node, "-") && [node.left, node.right].every((side) => literalNumberOf(side) === undefined);
}

/** The same bits, read with the other sign. */
export function isReinterpreted({ basis, range, origin }: Witness, { bits = 0 }: Destination, store: ts.Node): boolean {
  const isPattern =
    (basis === "width" && !isDistance(origin)) ||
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
export function wrapsOnPurpose(inquiry: Inquiry, store: ts.Expression, operand: Operand, witness?: Witness): boolean {
  const inner = unwrap(operand.node);
  const quotient = ts.isCallExpression(inner) && inner.arguments.length === 1 ? inner.arguments[0] : inner;
  const isPart =
    isBinary(inner, ">>", ">>>") ||
    (!witness && isBinary(inner, "%")) ||
    (quotient !== undefined &&
      isBinary(unwrap(quotient), "/") &&
      takesHighBitsToo(inquiry, store, (unwrap(quotient) as ts.BinaryExpression).left) &&
      /2 \*\*|0x1|256|65536|4294967296/.test(quotient.getText()));

  // All that is known of it is that a shift or `Math.imul` gives at most so many bits.
  const source = witness?.basis === "width" ? sourceOf(witness.origin).node : undefined;
  const isLeftOver =
    source !== undefined &&
    (ts.isCallExpression(source)
      ? lastNameOf(source.expression) === "imul"
      : isBinary(source, ">>", ">>>") && literalNumberOf(source.right) !== 0);
  const isCarried = witness?.basis === "width" && isBinary(inner, "<<", "|", "^");
  const isComplement =
    witness?.basis === "width" &&
    historyOf(witness.origin).some((step) => isPrefix(step.node, ts.SyntaxKind.TildeToken));
  return (
    isPart ||
    isLeftOver ||
    isComplement ||
    isStirred(store, operand, witness) ||
    isCarried ||
    takesHighBitsToo(inquiry, store, inner)
  );
}
