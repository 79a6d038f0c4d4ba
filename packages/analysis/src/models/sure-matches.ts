import type { AST } from "@eslint-community/regexpp";
import { declarationOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { receiverOf } from "../syntax/callees.ts";
import { sourceBehind, standingOf } from "../syntax/definitions.ts";
import { EQUALITY, isBinary, lastNameOf, ORDERING, textOfName, unwrap } from "../syntax/expressions.ts";
import { factsAt, type Fact } from "../syntax/facts.ts";
import { containerOf, isFunctionLiteral, returnedExpressionsOf } from "../syntax/functions.ts";
import { listBehind } from "../syntax/items.ts";
import { literalOf, literalPatternOf, literalTextOf } from "../syntax/literals.ts";
import { mentionsWithin } from "../syntax/mentions.ts";
import { operationOn } from "../syntax/operations.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { isTested, testForSome } from "../syntax/tests.ts";
import { descendantsOf } from "../syntax/walk.ts";
import { writerOf, writesIn } from "../syntax/writes.ts";
import { takesAnyCharacter } from "./pattern-cover.ts";

const TEXT_OF_ONE_FORM =
  /^(Date\.to(ISO|UTC|Date|Time)String|Number\.to(Fixed|Exponential)|Process\.version|HTMLCanvasElement\.toDataURL|CanvasTextDrawingStyles\.font)$/;
/** The form of these is fixed, but not the words in them. */
const TEXT_OF_ONE_SYNTAX = /^(Function\.toString|Element\.outerHTML)$/;

function isTestForEmpty(text: ts.Expression): boolean {
  const isLength = ts.isPropertyAccessExpression(text.parent) && text.parent.name.text === "length";
  if (isLength) return !!testForSome(text.parent);
  const { parent: test } = standingOf(text);
  if (ts.isCallExpression(test) || ts.isTypeOfExpression(test) || !isTested(text)) return false;
  return !isBinary(test, ...EQUALITY, ...ORDERING) || literalTextOf(operationOn(text, ...EQUALITY)?.other) === "";
}

/** `Object.prototype.toString.call`. */
function givesTypeTag(program: ts.Program, callee: ts.Expression): boolean {
  return (
    ts.isPropertyAccessExpression(callee) &&
    callee.name.text === "call" &&
    platformNameOf(program, callee.expression) === "Object.toString"
  );
}

/** A colour that the browser has worked out is always spelled as a function of numbers. */
function isComputedColour(text: ts.Expression): boolean {
  const style =
    ts.isPropertyAccessExpression(text) && /color$/i.test(text.name.text) ? sourceBehind(text.expression) : text;
  return style !== text && ts.isCallExpression(style) && lastNameOf(style.expression) === "getComputedStyle";
}

/** One of the pieces that `match` or `replace` has cut out of a text has the form that its pattern gives it. */
function isEarlierMatch(program: ts.Program, text: ts.Expression): boolean {
  const taker = declarationOf(program, text);
  const call = taker && ts.isParameter(taker) && taker.parent.parameters[0] === taker ? taker.parent.parent : undefined;
  if (call && ts.isCallExpression(call) && platformNameOf(program, call.expression)?.startsWith("String.replace"))
    return true;
  const list = listBehind(program, text);
  const pieces = list && sourceBehind(list);
  const source = pieces && isBinary(pieces, "??", "||") ? pieces.left : pieces;
  return (
    source !== undefined &&
    ts.isCallExpression(source) &&
    !ts.isElementAccessExpression(sourceBehind(text)) &&
    platformNameOf(program, source.expression) === "String.match"
  );
}

/** `if (agent.indexOf("Firefox/") >= 0)`: the function has asked for what the pattern looks for. */
function isSoughtBefore(text: ts.Expression, pattern: string): boolean {
  const plain = pattern.replaceAll(/\\(\W)/g, "$1");
  const asksForIt = (call: ts.CallExpression): boolean => {
    const sought = literalOf(call.arguments[0]);
    const method = lastNameOf(call.expression);
    if (call.end > text.pos || !isSameCode(receiverOf(call) ?? call, text)) return false;
    const kept =
      method === "indexOf" && ts.isVariableDeclaration(call.parent) ? textOfName(call.parent.name) : undefined;
    const isAsked = isTested(call) || mentionsWithin(containerOf(call), kept ?? "").some(isTested);
    if (!isAsked) return false;
    if (method === "trim") return /^\\S\+?$/.test(pattern);
    if (!sought || (method !== "indexOf" && method !== "search")) return false;
    if (!ts.isStringLiteralLike(sought)) return sought.getText().startsWith(`/${pattern}/`);
    if (sought.text.length > 2) return plain.includes(sought.text);
    return plain === sought.text || (plain.startsWith(sought.text) && /^[^+]*\*\)?$/.test(pattern));
  };
  return writesIn(containerOf(text)).calls.some(asksForIt);
}

/** The text is an item of a list whose filter asks for the same form, or for a stricter one. */
function isFilteredByForm(program: ts.Program, text: ts.Expression, pattern: string): boolean {
  const list = ts.isIdentifier(text) ? listBehind(program, text) : undefined;
  const filter = list && sourceBehind(list);
  const isFilter = filter && ts.isCallExpression(filter) && lastNameOf(filter.expression) === "filter";
  const [test] = isFilter ? filter.arguments.filter(isFunctionLiteral).flatMap(returnedExpressionsOf) : [];
  if (test && ts.isCallExpression(test) && lastNameOf(test.expression) === "trim") return /^\\S\+?$/.test(pattern);
  const form =
    test && ts.isCallExpression(test)
      ? descendantsOf(test, ts.isExpression).map(literalPatternOf).find(Boolean)
      : undefined;
  const ungrouped = (source: string): string => source.replaceAll(/[()]/g, "");
  return form !== undefined && ungrouped(form.text).startsWith(`/${ungrouped(pattern)}`);
}

/** `if (isDigit(text[at])) /^\d+/.exec(text.slice(at))`: a scanner picks its pattern by the first character. */
function isPickedByFirstCharacter(text: ts.Expression, pattern: string): boolean {
  const cut = sourceBehind(text);
  const whole = (ts.isCallExpression(cut) && receiverOf(cut)) || unwrap(text);
  const start = (ts.isCallExpression(cut) && cut.arguments[0]?.getText()) || "0";
  const isCharacter = (node: ts.Node): boolean => {
    const read = ts.isIdentifier(node) ? sourceBehind(node) : node;
    const isCall = ts.isCallExpression(read) && /^char/.test(lastNameOf(read.expression) ?? "");
    const [owner, index] = isCall
      ? [receiverOf(read), read.arguments[0]]
      : ts.isElementAccessExpression(read)
        ? [read.expression, read.argumentExpression]
        : [];
    const isAt = (source: ts.Node, at: string): boolean =>
      !!owner && isSameCode(owner, source) && index?.getText() === at;
    return isAt(whole, start) || isAt(text, "0");
  };
  const isMet = ({ test, holds }: Fact): boolean => holds !== isBinary(test, "!==", "!=");
  // A pattern that needs more than a run of such characters can still fail.
  const needsOneRun = /^\^\(?(\[[^\]]*\]|\\?.)(\+|(\[[^\]]*\]|\\.)\*)?\)?(\(.*\)\?)*$/.test(pattern);
  return (
    needsOneRun &&
    factsAt(text).some(
      (fact) =>
        descendantsOf(fact.test, isCharacter).length > 0 && (isMet(fact) || /^\^(\.|\[\\s\\S\])$/.test(pattern)),
    )
  );
}

/** The text is in a fixed form, has been searched for the same, or it is not empty and the pattern takes any characters. */
export function isSureToMatch(program: ts.Program, text: ts.Expression, parsed: AST.Pattern): boolean {
  const [source, pattern] = [sourceBehind(text), parsed.raw];
  const callee = ts.isCallExpression(source) ? source.expression : source;
  const maker = platformNameOf(program, callee);
  if (TEXT_OF_ONE_FORM.test(maker ?? "") || givesTypeTag(program, callee) || isComputedColour(source)) return true;
  if (maker === "FileReader.result" && /data:|base64/.test(pattern)) return true;
  if (isSoughtBefore(text, pattern) || isFilteredByForm(program, text, pattern)) return true;
  if (isPickedByFirstCharacter(text, pattern)) return true;
  const seeksWord = /[a-z]{2}/i.test(pattern.replaceAll(/\\.|\[.*?\]|<\w+>/g, " "));
  if (!seeksWord && (TEXT_OF_ONE_SYNTAX.test(maker ?? "") || isEarlierMatch(program, text))) return true;
  const takesAny = takesAnyCharacter(parsed);
  const isTrimmed = ts.isCallExpression(source) && lastNameOf(source.expression) === "trim";
  const earlier =
    takesAny || (isTrimmed && /^\\S\+?$/.test(pattern))
      ? mentionsWithin(containerOf(text), lastNameOf(text) ?? "").filter(
          (each) => each.end <= text.pos && isSameCode(each, text),
        )
      : [];
  const isOfNumber = (): boolean =>
    maker === "Number.toString" ||
    (maker === "String" &&
      ts.isCallExpression(source) &&
      source.arguments.every((value) => primitiveKindOf(typeOf(program, value)) === "number"));
  if (takesAny && isOfNumber()) return true;
  const decisive = earlier.findLast((mention) => isTestForEmpty(mention) || writerOf(mention));
  return decisive !== undefined && !writerOf(decisive);
}
