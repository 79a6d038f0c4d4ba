// Uses of a value that keep only its low bits, so that what happens above them never shows.
import { platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { elementTypeOf } from "../../../models/binary.ts";
import { typedArrayDestination, type Destination } from "../../../models/destinations.ts";
import { takerOf } from "../../../syntax/callees.ts";
import { calleeTextOf, consumersOf, type Consumer } from "../../../syntax/consumers.ts";
import { meaningOf, sourceBehind } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  lastNameOf,
  ORDERING,
  otherOperand,
  unwrap,
} from "../../../syntax/expressions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { operationOn, sidesOf, writtenOperandOf } from "../../../syntax/operations.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isTested } from "../../../syntax/tests.ts";
import { bitLength } from "../../../values/range.ts";
import type { Inquiry } from "../../hazard.ts";
import { constantAt } from "../witnesses.ts";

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
  const count =
    isBinary(parent, "<<") && parent.left === node && isBinary(sourceBehind(node), "+")
      ? literalNumberOf(parent.right)
      : undefined;
  if (count) return 32 - count;
  if (/^(Uint8Array|Buffer)\.of$/.test(calleeTextOf(consumer) ?? "")) return 8;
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

/** Where the value goes on as bits: shifted further right, into a sum, or into a parameter of one of the project's functions. */
function carriersOf({ program }: Inquiry, { node, parent }: Consumer): readonly ts.Expression[] {
  if ((isBinary(parent, ">>", ">>>") && parent.left === node) || isBinary(parent, "+")) return [parent];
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
