// A search that halves a range, or a climb through a heap.
import { declarationOf, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { forksBefore } from "../../syntax/conditions.ts";
import { inlined, piecesOfCode, sourceOfVariable } from "../../syntax/definitions.ts";
import { isBinary, isPrefix } from "../../syntax/expressions.ts";
import { isLengthOf } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { readingsOf, sidesOf, splitOffset, writtenOperandOf } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { SEARCH_FROM_LENGTH } from "../../values/nullness.ts";
import type { Origin } from "../../values/origin.ts";

function loopAround(node: ts.Node): ts.IterationStatement | undefined {
  const found = ts.findAncestor(node, (each) => ts.isIterationStatement(each, false) || ts.isFunctionLike(each));
  return found && ts.isIterationStatement(found, false) ? found : undefined;
}

function isReadBy(formula: ts.Node, variable: ts.Node): boolean {
  return piecesOfCode(formula).some((piece) => repeatsOf(variable, piece).length > 0);
}

/** The offsets in `low = middle + 1` and `high = middle`, for each such step of a variable that the formula reads. */
function stepsFrom(middle: ts.Expression, formula: ts.Expression, loop: ts.Node): { end: ts.Node; offset: number }[] {
  return writesIn(loop).targets.flatMap((end) => {
    const next = isBinary(end.parent, "=") ? splitOffset(end.parent.right) : undefined;
    return next && isSameCode(next.base, middle) && isReadBy(formula, end) ? { end, offset: next.offset } : [];
  });
}

/** `(low + high) / 2` or `(at - 1) / 2`, whose result goes into its own next round. Some round meets an odd number. */
export function halvesOddNumber(index: ts.Expression, formula: ts.Expression): boolean {
  const halves = [formula, ...readingsOf(formula, "+").map(({ other }) => other)];
  const half = halves.find((each) => writtenOperandOf(each, "/") === 2);
  const dividend = half && sidesOf(half, "/")?.subject;
  const whole = dividend && inlined(dividend);
  const loop = whole && isBinary(whole, "+", "-") ? loopAround(index) : undefined;
  if (!whole || !loop) return false;
  return stepsFrom(index, formula, loop).some(({ offset }) => Math.abs(offset + splitOffset(whole).offset) === 1);
}

function isHalf(program: ts.Program, formula: ts.Expression): boolean {
  const node = inlined(formula);
  if (isBinary(node, "+")) return isHalf(program, node.right) || isHalf(program, node.left);
  if (isBinary(node, ">>", ">>>")) return literalNumberOf(node.right) === 1;
  if (isPrefix(node, ts.SyntaxKind.TildeToken)) return isHalf(program, node.operand);
  if (isBinary(node, "|")) return isHalf(program, node.left);
  if (isBinary(node, "/")) return literalNumberOf(node.right) === 2;
  const isRounded =
    ts.isCallExpression(node) && /^Math\.(floor|trunc)$/.test(platformNameOf(program, node.expression) ?? "");
  return isRounded && node.arguments.every((argument) => isHalf(program, argument));
}

/** The loop gives the variable the middle of itself and another, or a number next to that. */
export function isBisectedIn(program: ts.Program, loop: ts.Node, end: ts.Node): boolean {
  const middle = isBinary(end.parent, "=") ? splitOffset(end.parent.right).base : undefined;
  const formula = middle && sourceOfVariable(middle);
  return !!formula && isInside(formula, loop) && isReadBy(formula, end) && isHalf(program, formula);
}

/** The test of the loop that reads `list[middle]`, and the end that a pass sets to the middle itself. */
export function searchAround(read: ts.Node): { test: ts.BinaryExpression; keptEnd?: "low" | "high" } | undefined {
  const loop = loopAround(read);
  const test = loop && ts.isWhileStatement(loop) ? loop.expression : undefined;
  if (!loop || !test || !ts.isBinaryExpression(test) || !ts.isElementAccessExpression(read)) return undefined;
  const kept = stepsFrom(read.argumentExpression, test, loop).find(({ offset }) => offset === 0);
  const isLow = kept && isSameCode(kept.end, isBinary(test, "<", "<=") ? test.left : test.right);
  return { test, keptEnd: kept && (isLow ? "low" : "high") };
}

/** `high = list.length; while (low <= high)`: for what lies past the last item, both ends meet at the length. */
export function pastHalvedRange(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const { expression: list, argumentExpression: middle } = read;
  const loop = ts.isIdentifier(middle) ? loopAround(read) : undefined;
  const test = loop && ts.isWhileStatement(loop) ? loop.expression : undefined;
  const [ends] = test ? readingsOf(test, "<=") : [];
  if (!loop || !ends || forksBefore(read, test)) return undefined;
  const [top, high] = [sourceOfVariable(ends.other), declarationOf(program, ends.other)];
  const formula = sourceOfVariable(middle);
  if (!top || !high || !formula || !isLengthOf(list, top) || !isHalf(program, formula)) return undefined;
  const rises = stepsFrom(middle, formula, loop).some(
    ({ end, offset }) => offset === 1 && isSameCode(end, ends.subject),
  );
  const startsAtTop = writesTo(program, high).every((write) => isInside(write, loop));
  return rises && startsAtTop && !mentionsWithin(loop, "length").length
    ? { node: top, says: SEARCH_FROM_LENGTH }
    : undefined;
}
