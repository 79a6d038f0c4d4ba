import { declarationOf, platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Bitwise } from "../../flow/observation.ts";
import { valueInIsolation } from "../../flow/summaries.ts";
import { elementTypeOf } from "../../models/binary.ts";
import { typedArrayDestination, type Destination } from "../../models/destinations.ts";
import { AMOUNT_WORDS, EXTENT_LIST_WORDS, EXTENT_WORDS, SEED_WORDS } from "../../models/vocabulary.ts";
import { formulaOf, isAlsoSplitBy, nameOfTarget, operationsIn, operationsNear } from "../../syntax/bit-idioms.ts";
import { callOf, receiverOf, takerOf } from "../../syntax/callees.ts";
import { calleeTextOf, consumersOf, isReturned, type Consumer } from "../../syntax/consumers.ts";
import { meaningOf, standingOf } from "../../syntax/definitions.ts";
import { usesAround } from "../../syntax/entry-points.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  lastNameOf,
  ORDERING,
  otherOperand,
  textOfName,
  unwrap,
  wordsOf,
} from "../../syntax/expressions.ts";
import { containerOf, memberAround } from "../../syntax/functions.ts";
import { literalNumberOf, literalTextOf } from "../../syntax/literals.ts";
import { operationOn, readingsOf, sidesOf, writtenOperandOf } from "../../syntax/operations.ts";
import { referencesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { armTakenOn, isTested } from "../../syntax/tests.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { bitLength } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import type { Inquiry } from "../hazard.ts";

export function constantAt({ context }: Inquiry, node: ts.Expression): number | undefined {
  const constant = literalNumberOf(node) ?? constantIn(valueInIsolation(context, node).number);
  return constant === undefined ? undefined : Number(constant);
}

/** The `bytes` of `bytes[at] = value`. */
function listAssignedBy({ node, parent }: Consumer): ts.Expression | undefined {
  const target = isAssignment(parent) && parent.right === node ? unwrap(parent.left) : undefined;
  return target && ts.isElementAccessExpression(target) ? target.expression : undefined;
}

/** The item of a typed array that the value is assigned to. */
export function arrayFilledBy(program: ts.Program, consumer: Consumer): Destination | undefined {
  const array = listAssignedBy(consumer);
  return array && typedArrayDestination(platformTypeNameOf(program, typeOf(program, array)));
}

/** A negative number that is odd leaves -1, so only a test against zero is blind to the sign. */
function asksIfEven(rest: ts.Node): boolean {
  if (!isBinary(rest, "%") || literalNumberOf(rest.right) !== 2) return false;
  const test = operationOn(rest, ...EQUALITY, ...ORDERING);
  return test ? isBinary(test.node, ...EQUALITY) && literalNumberOf(test.other) === 0 : isTested(rest);
}

/** How many low bits of the value the consumer keeps, when it plainly keeps no more. */
function bitsKeptBy(inquiry: Inquiry, consumer: Consumer, mayBeByte: boolean): number | undefined {
  const { node, parent } = consumer;
  if (isBinary(parent, "&")) {
    const mask = constantAt(inquiry, otherOperand(parent, node));
    return mask === undefined || !Number.isInteger(mask) ? 1 : mask < 0 ? 32 : bitLength(BigInt(mask));
  }
  if (asksIfEven(parent)) return 1;
  const width = /(?:set|write)U?[Ii]nt(\d+)/.exec(calleeTextOf(consumer) ?? "")?.[1];
  if (width) return Number(width);
  const array = listAssignedBy(consumer);
  if (array && elementTypeOf(platformTypeNameOf(inquiry.program, typeOf(inquiry.program, array)))) return 8;
  const isListed = ts.isArrayLiteralExpression(parent) && lastNameOf(parent.parent as ts.Expression) !== "join";
  return mayBeByte && (array ?? isListed) ? 8 : undefined;
}

/** `x | 0` or `~~x`, unless `x` is a quotient that moves a byte into place. */
function isWholeValue(inquiry: Inquiry, node: ts.Expression): boolean {
  const cut = writtenOperandOf(node, "|") === 0 ? sidesOf(node, "|")?.subject : undefined;
  const operand =
    cut ??
    (ts.isPrefixUnaryExpression(node) && ts.isPrefixUnaryExpression(node.operand) ? node.operand.operand : undefined);
  const inner = operand && meaningOf(operand);
  return (
    inner !== undefined && !(isBinary(inner, "/") && Number.isInteger(Math.log2(constantAt(inquiry, inner.right) ?? 0)))
  );
}

/** Where the value goes on as bits: shifted further right, or into a parameter of one of the project's functions. */
function carriersOf({ program }: Inquiry, { node, parent }: Consumer): readonly ts.Expression[] {
  if (isBinary(parent, ">>", ">>>") && parent.left === node) return [parent];
  const parameter = takerOf(program, node);
  return parameter ? referencesTo(program, parameter) : [];
}

const MOST_CARRIERS = 24;

/** Whether every use masks the result, or stores it as a byte or word, so that bits above `width` never show. */
export function keepsOnlyLowBits(inquiry: Inquiry, node: ts.Expression, width: number, storesCount: boolean): boolean {
  const mayBeByte = storesCount && !isWholeValue(inquiry, node);
  const keepsFew = (consumer: Consumer): boolean =>
    (storesCount || isBinary(consumer.parent, "&", "%")) &&
    (bitsKeptBy(inquiry, consumer, mayBeByte) ?? Infinity) <= width;
  const carriers = new Set([node]);
  let isCut = false;
  for (const carrier of carriers) {
    for (const consumer of consumersOf(inquiry.program, carrier, inquiry.calls)) {
      if (keepsFew(consumer)) {
        isCut = true;
        continue;
      }
      // Only a right shift leaves the bits that it does not drop as they were.
      const next =
        isBinary(node, ">>", ">>>") && literalNumberOf(node.right) !== 0 ? carriersOf(inquiry, consumer) : [];
      if (!next.length || carriers.size > MOST_CARRIERS) return false;
      for (const each of next) carriers.add(each);
    }
  }
  return isCut;
}

/** An offset, a size or a count measures something that exists, however wide the field that it is read from. */
export function isExtent(node: ts.Expression): boolean {
  const { parent } = standingOf(node);
  const list = ts.isCallExpression(parent) && lastNameOf(parent.expression) === "push" ? receiverOf(parent) : undefined;
  return (
    (!!list && EXTENT_LIST_WORDS.test(wordsOf(lastNameOf(list)))) || EXTENT_WORDS.test(wordsOf(nameOfTarget(node)))
  );
}

/** A reader whose results the project mostly takes as offsets and sizes, and never as an id or an amount. */
export function isReadAsExtent({ program }: Inquiry, node: ts.Expression): boolean {
  const isResult = consumersOf(program, formulaOf(node)).some(isReturned);
  const calls = isResult ? (usesAround(program, node) ?? []).flatMap((use) => callOf(use) ?? []) : [];
  const isExact = (call: ts.Expression): boolean => AMOUNT_WORDS.test(wordsOf(nameOfTarget(call)));
  return calls.filter(isExtent).length > calls.length / 2 && !calls.some(isExact);
}

export function isNamedAsExtent(node: ts.Expression): boolean {
  return EXTENT_WORDS.test(wordsOf(lastNameOf(node)));
}

/** `x / 2 ** 32`, or the carry `x > 0xffffffff ? 1 : 0`, beside a bitwise operation on `x`. */
export function takesHighWordToo(inquiry: Inquiry, node: ts.Node, operand: ts.Expression): boolean {
  const copy = ts.isIdentifier(operand) ? declarationOf(inquiry.program, operand) : undefined;
  const original =
    copy && ts.isVariableDeclaration(copy) && copy.initializer && copy.end <= operand.pos
      ? unwrap(copy.initializer)
      : undefined;
  if (original && ts.isIdentifier(original) && takesHighWordToo(inquiry, node, original)) return true;
  const limitOf = (other: ts.BinaryExpression): number => constantAt(inquiry, other.right) ?? 0;
  const isQuotient = (other: ts.BinaryExpression): boolean =>
    isBinary(other, "/") && Number.isInteger(Math.log2(limitOf(other))) && limitOf(other) >= 256;
  const isCarry = (other: ts.BinaryExpression): boolean =>
    readingsOf(other, ...ORDERING).some(
      ({ subject, other: limit }) =>
        isSameCode(subject, operand) && [2 ** 32 - 1, 2 ** 32].includes(constantAt(inquiry, limit) ?? 0),
    ) && [true, false].flatMap((outcome) => armTakenOn(other, outcome) ?? []).some(ts.isExpression);
  return isAlsoSplitBy(node, operand, isQuotient) || operationsNear(node).some(isCarry);
}

/** `x >>> 8` or `x / 256` beside a use of the low bits of `x`. */
export function takesHighBitsToo(inquiry: Inquiry, node: ts.Node, operand: ts.Expression): boolean {
  const isSplit = (place: ts.Node, whole: ts.Expression): boolean =>
    isAlsoSplitBy(place, whole, (other) => isBinary(other, ">>", ">>>") && literalNumberOf(other.right) !== 0) ||
    takesHighWordToo(inquiry, place, whole);
  // `putByte(size); putByte(size >> 8)` leaves the masking to its helper.
  const call = inquiry.calls.at(-1);
  const parameter = call && declarationOf(inquiry.program, operand);
  const given = call?.args[call.callee.parameters.findIndex((each) => each === parameter)]?.node;
  return isSplit(node, operand) || (!!given && (isSplit(given, given) || isBinary(unwrap(given), ">>", ">>>")));
}

/** `(size | 0) === size` asks whether the value fits, and a wrap is its answer. */
export function asksIfItFits(program: ts.Program, node: ts.Expression, operand: ts.Expression): boolean {
  const comparesBack = ({ node: result, parent }: Consumer): boolean =>
    isBinary(parent, ...EQUALITY) && isSameCode(otherOperand(parent, result), operand);
  return consumersOf(program, node).some(comparesBack);
}

/** A count times a round unit, such as a part's number times its size, is a quantity and no bit pattern. */
export function isScaledCount(inquiry: Inquiry, node: ts.Expression, { basis }: Witness): boolean {
  const product = meaningOf(node);
  const isUnit = (factor = 1): boolean => factor % 1000 === 0 || factor % 1024 === 0;
  return (
    basis === "code" &&
    isBinary(product, "*") &&
    [product.left, product.right].some((factor) => isUnit(constantAt(inquiry, factor)))
  );
}

/** A time that starts a generator off is wanted for its variety. */
export function isSeed({ program }: Inquiry, node: ts.Expression): boolean {
  if (SEED_WORDS.test(wordsOf(lastNameOf(node)))) return true;
  const wordMixedBy = (mix: ts.BinaryExpression): ts.Expression | undefined =>
    readingsOf(mix, "^").find(({ subject, other }) =>
      readingsOf(other, "<<", ">>", ">>>").some((shift) => isSameCode(shift.subject, subject)),
    )?.subject;
  const declaration = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  if (!declaration || !ts.isParameter(declaration))
    return operationsIn(containerOf(node))
      .map(wordMixedBy)
      .some((word) => word && isSameCode(word, node));
  const { parent: fn } = declaration;
  return operationsIn(ts.isConstructorDeclaration(fn) ? fn.parent : fn).some(wordMixedBy);
}

/** `hasBigInt ? 9007199254740993n : 9007199254740993`: the author knows that the number is only the nearest. */
export function standsInForBigInt(literal: ts.NumericLiteral): boolean {
  const choice = ts.findAncestor(literal.parent, (node) => !ts.isPrefixUnaryExpression(node));
  const isExactTwin = (node: ts.Expression): boolean =>
    (ts.isBigIntLiteral(node) ? node.text : literalTextOf(node))?.replace(/^-|n$/g, "") === literal.getText();
  return (
    choice !== undefined &&
    ts.isConditionalExpression(choice) &&
    descendantsOf(choice, ts.isExpression).some(isExactTwin)
  );
}

/** In `toNumber()` of a class that also has an exact form, the nearest number is what was asked for. */
export function isNearestNumber(node: ts.Node): boolean {
  const method = memberAround(node);
  if (!method) return false;
  const isExactForm = ({ name }: ts.ClassElement): boolean => /^to(BigInt|String)$/i.test(textOfName(name) ?? "");
  return textOfName(method.name) === "toNumber" && method.parent.members.some(isExactForm);
}

/** `(id * 32) | digit` puts the digit into the bits that the product has left free, and so means to keep them all. */
export function appendedDigitIn({ operator, left, right }: Bitwise, inquiry: Inquiry): Operand | undefined {
  const fitsBelow = (product: Operand, { value }: Operand): boolean =>
    readingsOf(product.node, "*").some(({ other }) => {
      const [base, { max }] = [constantAt(inquiry, other) ?? 0, value.number.range];
      return Number.isInteger(Math.log2(base)) && max > 0 && max < base;
    });
  return operator === "|" ? [right, left].find((digit) => fitsBelow(digit === right ? left : right, digit)) : undefined;
}
