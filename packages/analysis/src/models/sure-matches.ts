import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { isTested, lastNameOf, literalNumberOf, textOfName, unwrap } from "../syntax/expressions.ts";
import { containerOf } from "../syntax/functions.ts";
import { sourceOfVariable } from "../syntax/items.ts";
import { mentionsWithin } from "../syntax/references.ts";
import { isSameCode } from "../syntax/walk.ts";
import { writerOf } from "../syntax/writes.ts";

const TEXT_OF_ONE_FORM = /^(Date\.to(ISO|UTC)String|Process\.version)$/;
const ANY_CHARACTERS = /^\(?(\.|\[\\s\\S\]|\[\^\])(\+|\{1,\d*\})\)?$/;

function isTestForEmpty(text: ts.Expression): boolean {
  const isLength = ts.isPropertyAccessExpression(text.parent) && text.parent.name.text === "length";
  const subject = isLength ? text.parent : text;
  const { parent: test } = subject;
  if (ts.isCallExpression(test) || ts.isTypeOfExpression(test) || !isTested(subject)) return false;
  return !ts.isBinaryExpression(test) || literalNumberOf(test.right) === 0 || textOfName(test.right) === "";
}

/** The text is in a fixed form of the platform's, or it is not empty and the pattern takes any characters. */
export function isSureToMatch(program: ts.Program, text: ts.Expression, pattern: string): boolean {
  const source = sourceOfVariable(program, text) ?? unwrap(text);
  const maker = platformNameOf(program, ts.isCallExpression(source) ? source.expression : source);
  if (TEXT_OF_ONE_FORM.test(maker ?? "")) return true;
  const earlier = ANY_CHARACTERS.test(pattern)
    ? mentionsWithin(containerOf(text), lastNameOf(text) ?? "").filter(
        (each) => each.end <= text.pos && isSameCode(each, text),
      )
    : [];
  const decisive = earlier.findLast((mention) => isTestForEmpty(mention) || writerOf(mention));
  return decisive !== undefined && !writerOf(decisive);
}
