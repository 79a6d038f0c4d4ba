// A loop that gathers digits, `total = total * 60 + part`, may have few of them to gather, though its test does not say so.
import ts from "typescript";
import { operationsIn } from "../../syntax/bit-idioms.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { meaningOf, sourceBehind } from "../../syntax/definitions.ts";
import { isAccess, isAssignment, isBinary, lastNameOf, operatorOf, ORDERING } from "../../syntax/expressions.ts";
import { comparisonsIn, factsAt } from "../../syntax/facts.ts";
import { listOfPass } from "../../syntax/items.ts";
import { literalNumberOf, literalOf, literalTextOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { readingsOf, updateBy, type Sides } from "../../syntax/operations.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import type { Loop } from "./passes.ts";
import { strideOf, type Carried } from "./variables.ts";

const LARGEST_FIELD = 1000;
const MOST_STAGES = 4;
/** The letters that name a column or an item of a list. */
const LETTERS = 26;

/** The written number that each pass multiplies the accumulator by. */
function radixOf({ parts }: Loop, { node }: Carried): number | undefined {
  const factorIn = (product: ts.BinaryExpression): number[] =>
    [[product.left, product.right] as const, [product.right, product.left] as const].flatMap(([own, other]) =>
      isSameCode(own, node) ? (literalNumberOf(other) ?? []) : [],
    );
  return parts
    .flatMap((part) => operationsIn(part).filter((operation) => isBinary(operation, "*")))
    .flatMap(factorIn)[0];
}

/** The fields of an address, a time or a version. */
function isSplitIntoFields(program: ts.Program, list: ts.Expression | undefined, room = MOST_STAGES): boolean {
  const source = list && room ? sourceBehind(list) : undefined;
  if (!source || !ts.isCallExpression(source)) return false;
  const method = lastNameOf(source.expression) ?? "";
  if (method === "split") return /^[.:-]$/.test(literalTextOf(source.arguments[0]) ?? "");
  return /^(map|filter|slice|reverse)$/.test(method) && isSplitIntoFields(program, receiverOf(source), room - 1);
}

/** The list whose items, or whose length, the loop goes by. */
function listOf({ node, parts: [first] }: Loop): ts.Expression | undefined {
  const test = ts.isWhileStatement(node) || ts.isForStatement(node) ? first : undefined;
  if (test) return mentionsWithin(test, "length").find(isAccess)?.expression;
  return listOfPass(first && ts.isFunctionLike(first) ? first : node);
}

/** The 3 of `at - start < 3`, where `at` moves on with each pass. */
function distanceLimitOf({ node, carried }: Loop): number | undefined {
  const isDistance = (side: ts.Expression): boolean =>
    isBinary(side, "-") && carried.some((cursor) => strideOf(cursor) && isSameCode(side.left, cursor.node));
  const limits = operationsIn(node).flatMap((test) => readingsOf(test, ...ORDERING));
  return limits
    .flatMap(({ subject, other }) => (isDistance(meaningOf(subject)) ? literalNumberOf(other) : undefined) ?? [])
    .find(Boolean);
}

/** `if (++digits === 5) group = 0`: the tests of another count that start the accumulator anew, or cut it back. */
function resetsOf({ node: loop, carried }: Loop, variable: Carried): Sides[] {
  const counters = carried.filter((other) => other !== variable && !other.multiplies);
  const readsCounter = (side: ts.Node): boolean =>
    descendantsOf(side, (part) => counters.some(({ node }) => isSameCode(part, node))).length > 0 &&
    !descendantsOf(side, (part) => ts.isElementAccessExpression(part) || ts.isCallExpression(part)).length;
  return writesIn(loop).targets.flatMap((target) => {
    const writer = isSameCode(target, variable.node) ? writerOf(target) : undefined;
    if (!writer || !isAssignment(writer)) return [];
    const isCut = operatorOf(writer) === "=" ? literalNumberOf(writer.right) !== undefined : operatorOf(writer) === "%";
    const tests = isCut ? factsAt(writer, loop).flatMap((fact) => comparisonsIn(fact, "===", "==", ">=", ">")) : [];
    return tests.filter(({ subject, other }) => literalNumberOf(other) !== undefined && readsCounter(subject));
  });
}

/** How many passes take the count to the limit of its test. */
function passesUntil({ node: loop }: Loop, { subject: count, other: limit }: Sides): number {
  const step = operationsIn(loop)
    .map((writer) => updateBy(writer, "+"))
    .find((sum) => sum && isSameCode(sum.subject, count));
  return (literalNumberOf(limit) ?? Infinity) / ((step && literalNumberOf(step.other)) ?? 1);
}

/** `code - 64` or `code - "a".charCodeAt(0)`. */
function countsFromLetterA({ node }: Loop): boolean {
  const isStart = (part: ts.Expression): boolean => /^(6[45]|9[67]|a|abc.*)$/i.test(literalOf(part)?.text ?? "");
  return descendantsOf(node, ts.isExpression).some(isStart);
}

export function gathersFewDigits(program: ts.Program, loop: Loop, variable: Carried): boolean {
  const radix = radixOf(loop, variable);
  const fits = (digits = Infinity): boolean => (radix ?? 2) ** digits <= 2 ** 53;
  return (
    (radix === LETTERS && countsFromLetterA(loop)) ||
    ((radix ?? Infinity) <= LARGEST_FIELD && isSplitIntoFields(program, listOf(loop))) ||
    fits(distanceLimitOf(loop)) ||
    resetsOf(loop, variable).some((test) => fits(passesUntil(loop, test)))
  );
}
