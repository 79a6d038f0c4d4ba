// Bitwise idioms that have a counterpart in arithmetic as a whole, though their parts have none.
import { declarationOf, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import type { Bitwise } from "../../../flow/observation.ts";
import { asArgument, asOperand, replaceWithOperation } from "../../../reporting/code.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { takerOf } from "../../../syntax/callees.ts";
import { consumersOf, type Consumer } from "../../../syntax/consumers.ts";
import { isAssignment, isBinary, isPrefix, unwrap, wrapped } from "../../../syntax/expressions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { writesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { constantIn } from "../../../values/number-facts.ts";
import type { Inquiry } from "../../hazard.ts";
import { countedLoopAround } from "../counted-loops.ts";
import { hasBigInt, hasFractionIn } from "./bigint.ts";
import { assigning, offer } from "./edits.ts";

/** `total |= (byte & 0x7f) << shift`: the groups of a varint do not overlap, so they can be added. */
export function addingGroups({ node, left, right }: Bitwise, inquiry: Inquiry): Suggestion | undefined {
  const { program } = inquiry;
  const { parent: step } = wrapped(node);
  const group = unwrap(left.node);
  if (!isBinary(node, "<<") || !isBinary(step, "|") || !isAssignment(step) || !isBinary(group, "&")) return undefined;
  const total = ts.isIdentifier(step.left) ? declarationOf(program, step.left) : undefined;
  const startsAtZero =
    total && ts.isVariableDeclaration(total) && total.initializer && literalNumberOf(total.initializer) === 0;
  if (!startsAtZero || literalNumberOf(group.right) !== 0x7f || writesTo(program, total).length > 1) return undefined;
  // A loop that counts ten groups reads negative numbers too, and only the wrap gives them their sign.
  const loop = countedLoopAround(inquiry, node);
  const passes = loop && !isSameCode(loop.counter, right.node) ? loop.passes : 0;
  const isCutAgain = (use: Consumer): boolean =>
    use.parent !== step && (isBitwiseUse(use) || !!takerOf(program, use.node));
  if ((passes > 8 && passes < Infinity) || consumersOf(program, step).some(isCutAgain)) return undefined;
  return suggest(
    "Add each group times a power of two, which is exact up to 2^53",
    replace(step, `${step.left.getText()} += ${asOperand(left.node)} * 2 ** ${asOperand(right.node)}`),
  );
}

/** `size & ~(BLOCK - 1)` rounds down to a whole block. */
export function roundingDown({ node, left, right }: Bitwise, { program }: Inquiry): Suggestion | undefined {
  const mask = unwrap(right.node);
  const block = -Number(constantIn(right.value.number) ?? NaN);
  if (
    !isBinary(node, "&") ||
    !isPrefix(mask, ts.SyntaxKind.TildeToken) ||
    !Number.isInteger(Math.log2(block)) ||
    block < 2
  )
    return undefined;
  if (consumersOf(program, node).some((use) => use.parent !== node && isBitwiseUse(use))) return undefined;
  const low = unwrap(mask.operand);
  const unit = isBinary(low, "-") && literalNumberOf(low.right) === 1 ? asOperand(low.left) : String(block);
  return offer(
    "Round down by dividing, which keeps the high bits",
    assigning(node, `Math.floor(${asOperand(left.node)} / ${unit}) * ${unit}`, false),
  );
}

/** `BigInt(1 << bit)` has lost the bit before it is converted. */
export function shiftingBigInt(program: ts.Program, shift: ts.Expression): Suggestion | undefined {
  const { parent: call } = wrapped(shift);
  const isConverted = ts.isCallExpression(call) && platformNameOf(program, call.expression) === "BigInt";
  if (!isConverted || !isBinary(shift, "<<") || literalNumberOf(shift.left) !== 1 || !hasBigInt(program))
    return undefined;
  if (hasFractionIn(program, shift.right)) return undefined;
  return suggest("Shift a bigint", replaceWithOperation(call, `1n << BigInt(${asArgument(shift.right)})`));
}

export function isBitwiseUse({ parent }: Consumer): boolean {
  return isBinary(parent, "&", "|", "^", "<<", ">>", ">>>");
}
