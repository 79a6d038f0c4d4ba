// `>>` copies the sign, so the top byte of a word comes out negative where the others do not.
import ts from "typescript";
import type { Bitwise } from "../../flow/observation.ts";
import { SIZE_WORDS, WORD_OF_BYTES_WORDS } from "../../models/vocabulary.ts";
import { ifIn } from "../../reporting/code.ts";
import { replace, suggest } from "../../reporting/edits.ts";
import { isAlsoSplitBy, isNamedSigned, isNearMixing, namesOfResult } from "../../syntax/bit-idioms.ts";
import { consumersOf, type Consumer } from "../../syntax/consumers.ts";
import { isAssignment, isBinary, lastNameOf, unwrap, wordsOf, wrapped } from "../../syntax/expressions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { readingsOf, writtenOperandOf } from "../../syntax/operations.ts";
import { constantIn } from "../../values/number-facts.ts";
import { between, INT32, isWithin } from "../../values/range.ts";
import type { Inquiry } from "../hazard.ts";
import type { BitwiseTest } from "./bitwise-hazard.ts";
import { keepsOnlyLowBits } from "./intent/low-bits.ts";
import { ignoresSign } from "./intent/sign.ts";
import { constantAt } from "./witnesses.ts";
import { numberHazard } from "./wording.ts";

/** `(colour & 0xff000000) >> 24`: the mask says that the top bit is in use. */
function isMaskedOut(inquiry: Inquiry, word: ts.Expression): boolean {
  return readingsOf(word, "&").some(
    ({ subject, other }) => !SIZE_WORDS.test(wordsOf(lastNameOf(subject))) && constantAt(inquiry, other) === 0xff000000,
  );
}

/** `address >> 24` beside `(address >> 16) & 255`. A size or a count is cut up in the same way, and stays below 2^31. */
function isFirstOfFour({ node, left }: Bitwise): boolean {
  const takesNextByte = (other: ts.BinaryExpression): boolean =>
    isBinary(other, ">>", ">>>") && literalNumberOf(other.right) === 16 && isBinary(wrapped(other).parent, "&");
  const names = `${wordsOf(lastNameOf(left.node))} ${namesOfResult(node)}`;
  const { parent } = wrapped(node);
  const isDotted = ts.isTemplateSpan(parent)
    ? parent.literal.text === "." && parent.parent.templateSpans.length >= 4
    : ts.isArrayLiteralExpression(parent) &&
      parent.elements.length === 4 &&
      /^\.join\(["']\.["']\)/.test(parent.getSourceFile().text.slice(parent.end, parent.end + 12));
  return (isDotted || WORD_OF_BYTES_WORDS.test(names)) && isAlsoSplitBy(node, left.node, takesNextByte);
}

export const signsTopByte: BitwiseTest = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  if (operator !== ">>" || !ts.isBinaryExpression(node) || isAssignment(node) || constantIn(right.value.number) !== 24n)
    return undefined;
  if (inquiry.calls.length || isWithin(left.value.number.range, between(0n, INT32.max, false, true))) return undefined;
  if (!(isMaskedOut(inquiry, unwrap(left.node)) || isFirstOfFour(observation))) return undefined;
  const mayMend = ({ parent }: Consumer): boolean =>
    isBinary(parent, "<<", "|", "^") ||
    writtenOperandOf(parent, "+") === 256 ||
    writtenOperandOf(parent, "<", ">=") === 0;
  const consumers = consumersOf(inquiry.program, node);
  if (
    !consumers.length ||
    ignoresSign(inquiry, node, 24) ||
    consumers.some(mayMend) ||
    keepsOnlyLowBits(inquiry, node, 8, true)
  )
    return undefined;
  if (isNamedSigned(node) || isNearMixing(node)) return undefined;
  return numberHazard(inquiry, {
    rule: "no-int32-truncation",
    certainty: "evident",
    site: node,
    predicate: () => "takes the top byte with its sign, so a byte of 128 or more comes out negative",
    suggestions: () =>
      ifIn(inquiry.file, node, () => [
        suggest("Shift with `>>>`, which reads the bits as unsigned", replace(node.operatorToken, ">>>")),
      ]),
  });
};
