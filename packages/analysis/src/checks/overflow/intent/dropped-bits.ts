// What shows that the high bits of a value are dropped on purpose, or are meant to be kept.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Bitwise } from "../../../flow/observation.ts";
import { isRandomCall } from "../../../models/math.ts";
import { SEED_WORDS } from "../../../models/vocabulary.ts";
import { isAlsoSplitBy, operationsIn, operationsNear } from "../../../syntax/bit-idioms.ts";
import { consumersOf, type Consumer } from "../../../syntax/consumers.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isBinary,
  lastNameOf,
  ORDERING,
  otherOperand,
  unwrap,
  wordsOf,
} from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { readingsOf } from "../../../syntax/operations.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { armTakenOn } from "../../../syntax/tests.ts";
import type { Witness } from "../../../values/number-facts.ts";
import type { Operand } from "../../../values/value.ts";
import type { Inquiry } from "../../hazard.ts";
import { constantAt } from "../witnesses.ts";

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

/** A time that starts a generator off, or is multiplied by a random number, is wanted for its variety. */
export function isSeed({ program }: Inquiry, node: ts.Expression): boolean {
  if (
    SEED_WORDS.test(wordsOf(lastNameOf(node))) ||
    readingsOf(meaningOf(node), "*").some(({ subject }) => isRandomCall(program, subject))
  )
    return true;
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

/** `(id * 32) | digit` puts the digit into the bits that the product has left free, and so means to keep them all. */
export function appendedDigitIn({ operator, left, right }: Bitwise, inquiry: Inquiry): Operand | undefined {
  const fitsBelow = (product: Operand, { value }: Operand): boolean =>
    readingsOf(product.node, "*").some(({ other }) => {
      const [base, { max }] = [constantAt(inquiry, other) ?? 0, value.number.range];
      return Number.isInteger(Math.log2(base)) && max > 0 && max < base;
    });
  return operator === "|" ? [right, left].find((digit) => fitsBelow(digit === right ? left : right, digit)) : undefined;
}
