// A list has no item at 1.5.
import ts from "typescript";
import { untypedMiss } from "../../models/lookups.ts";
import { isRandomCall } from "../../models/math.ts";
import { namesOfResult, operationsIn } from "../../syntax/bit-idioms.ts";
import { inlined, meaningOf } from "../../syntax/definitions.ts";
import { EQUALITY, isBinary, lastNameOf } from "../../syntax/expressions.ts";
import { outcomeAt } from "../../syntax/facts.ts";
import { outermostFunctionOf } from "../../syntax/functions.ts";
import { isLengthOf } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { operationOn, splitOffset } from "../../syntax/operations.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { isTested } from "../../syntax/tests.ts";
import { writesIn } from "../../syntax/writes.ts";
import { NOT_WHOLE, type Absence } from "../../values/nullness.ts";
import { constantIn, type NumberFacts } from "../../values/number-facts.ts";
import { halvesOddNumber } from "./halving.ts";

export function isRandomShare(program: ts.Program, formula: ts.Expression): boolean {
  return isBinary(formula, "*") && [formula.left, formula.right].some((side) => isRandomCall(program, inlined(side)));
}

function takesLastBit(node: ts.BinaryExpression): boolean {
  return literalNumberOf(node.right) === (isBinary(node, "%") ? 2 : isBinary(node, "&") ? 1 : NaN);
}

/** What `length % 2` is where the read is, if the test of it says. */
function parityAt(read: ts.Node, rest: ts.Expression): number | undefined {
  const test = operationOn(rest, ...EQUALITY);
  const compared = test ? literalNumberOf(test.other) : 1;
  const outcome = outcomeAt(test?.node ?? rest, read);
  if ((compared !== 0 && compared !== 1) || outcome === undefined) return undefined;
  return outcome === !test?.operator.startsWith("!") ? compared : 1 - compared;
}

/** Whether half or a share of the list's own length is a fraction for each length that gets here, or only for some. */
function fractionOfLength(read: ts.ElementAccessExpression, formula: ts.Expression): "each" | "some" | undefined {
  if (!isBinary(formula, "/", "*")) return undefined;
  const isLength = (node: ts.Expression): boolean => isLengthOf(read.expression, meaningOf(node));
  const [count, factor] = isLength(formula.right) ? [formula.right, formula.left] : [formula.left, formula.right];
  const [{ base, offset }, scale] = [splitOffset(count), literalNumberOf(meaningOf(factor))];
  const isHalf = isBinary(formula, "/") && count === formula.left && scale === 2;
  if (!isLength(base) || !(isHalf || (isBinary(formula, "*") && scale !== undefined && scale < 1))) return undefined;
  const scope = outermostFunctionOf(read);
  const [rest, another] = operationsIn(scope).filter((operation) => isBinary(operation, "%", "&"));
  // `isEven(list.length)` asks the same as `% 2`, and `(length - 1) / 2` is the centre of a list that has one.
  const isVetted = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "isInteger" || (isTested(call) && call.arguments.some(isLength));
  if (!rest)
    return (isHalf && offset % 2 && !isSortedFirst(read) && !/median/i.test(namesOfResult(read))) ||
      writesIn(scope).calls.some(isVetted)
      ? undefined
      : "some";
  const parity = isHalf && !another && takesLastBit(rest) && isLength(rest.left) ? parityAt(read, rest) : undefined;
  return parity !== undefined && (parity + offset) % 2 !== 0 ? "each" : undefined;
}

/** A list of pairs or of samples has an even length by its nature. One that is sorted first has any. */
function isSortedFirst(read: ts.Node): boolean {
  return ["sort", "toSorted"].some((name) => mentionsWithin(outermostFunctionOf(read), name).length > 0);
}

export function absenceAtFraction(
  program: ts.Program,
  read: ts.ElementAccessExpression,
  index: NumberFacts,
): Absence | undefined {
  if (index.range.integer) return undefined;
  const { base } = splitOffset(read.argumentExpression);
  const formula = meaningOf(base);
  if (!isBinary(formula, "/", "*", "+")) return undefined;
  const origin = { node: read, from: { node: formula, says: NOT_WHOLE } };
  const lengths = fractionOfLength(read, formula);
  const isSure =
    lengths === "each" ||
    constantIn(index) !== undefined ||
    isRandomShare(program, formula) ||
    (!isSameCode(base, formula) && halvesOddNumber(base, formula));
  if (isSure) return { empty: "undefined", grade: "shown", cause: "index", origin };
  return lengths && { ...untypedMiss(origin), harmsOnlyByThrowing: !isSortedFirst(read) };
}
