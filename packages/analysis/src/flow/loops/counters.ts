import { declarationOf, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { sourceOfVariable } from "../../syntax/definitions.ts";
import { isBinary, operatorOf, ORDERING, unwrap } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { chainOf, readingsOf, sidesOf, splitOffset, writtenOperandOf } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import { constantIn, fewWitnesses, restrictTo, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { between, exactly, isInfinite, type Bound } from "../../values/range.ts";
import type { Flow } from "../flow.ts";
import { argumentNamedBy } from "../places.ts";
import { invariantValue, strideOf, type Carried } from "./variables.ts";

/** `counter < limit`, or one of its mirror images, in a loop's condition. */
export interface Count {
  readonly counter: Carried;
  readonly stride: bigint;
  readonly limitNode: ts.Expression;
  readonly limit: NumberFacts;
  readonly isInclusive: boolean;
}

interface Limit {
  readonly passes: number;
  readonly isLimitCertain: boolean;
  readonly isLimitInTheory?: boolean;
}

export function countsIn(
  flow: Flow,
  condition: ts.Expression,
  carried: readonly Carried[],
  parts: readonly ts.Node[],
): Count[] {
  return chainOf(condition, "&&")
    .map(unwrap)
    .flatMap((test) => {
      if (!isBinary(test, ...ORDERING, "!==", "!=")) return [];
      const operator = operatorOf(test) ?? "";
      return [[test.left, test.right, "<"] as const, [test.right, test.left, ">"] as const].flatMap(
        ([side, limitNode, rising]): Count[] => {
          const counter = carried.find(({ node }) => isSameCode(node, side));
          const stride = counter && strideOf(counter);
          if (
            !counter ||
            !stride ||
            !(operator.startsWith("!") ? stride * stride === 1n : operator.startsWith(rising) === stride > 0)
          )
            return [];
          const limit = invariantValue(flow, limitNode, parts)?.number;
          return limit
            ? [{ counter, stride, limitNode, limit, isInclusive: operator === "<=" || operator === ">=" }]
            : [];
        },
      );
    });
}

/** `for (let i = 0; i <= retries; i++)` makes a pass for any number that counts something. */
export function skipsOnlyBelowZero({ counter, stride, limit, limitNode, isInclusive }: Count): boolean {
  const isCount =
    !limit.relation && !ts.isBinaryExpression(limitNode) && limit.witnesses.every(({ range }) => range.min >= 0);
  return isInclusive && stride > 0 && isCount && constantIn(counter.entry.number) === 0n;
}

function passesOver(distance: number, { stride, isInclusive }: Count): number {
  const strides = distance / Number(stride);
  return Math.max(0, isInclusive ? Math.floor(strides) + 1 : Math.ceil(strides));
}

/** For a parameter, the argument as its caller spells it, unless working that out has an effect. */
function writtenAs(flow: Flow, node: ts.Expression): ts.Expression {
  const given = argumentNamedBy(flow, node)?.node ?? node;
  const { calls, targets } = writesIn(given);
  return unwrap(calls.length || targets.length ? node : given);
}

/** In the head of the loop, or by the statement before it. */
function isDeclaredFor(loop: ts.Node, { parent: { parent: holder } }: ts.VariableDeclaration): boolean {
  return holder === loop || holder.end === loop.pos;
}

/** The counter's first value as the code spells it. A cursor starts as itself, if it has not moved since `end`. */
function startOf(loop: ts.Node, { counter }: Count, end: ts.Node): ts.Expression | undefined {
  const { node: cursor, ref } = counter;
  if (ts.isVariableDeclaration(ref.node) && isDeclaredFor(loop, ref.node)) return ref.node.initializer;
  const movesIt = (target: ts.Node): boolean =>
    target.pos >= end.pos && target.end <= loop.pos && isSameCode(target, cursor);
  const isStill = end.end <= loop.pos && !writesIn(containerOf(loop)).targets.some(movesIt);
  return isStill && ts.isExpression(cursor) ? cursor : undefined;
}

/** How far `i` goes in `for (let i = at; i < at + 8; i++)`, where `at` itself is not known. */
function distanceOf(flow: Flow, loop: ts.Node, count: Count): number | undefined {
  const { program } = flow;
  const [limit, source] = [declarationOf(program, count.limitNode), sourceOfVariable(count.limitNode)];
  const end = source && limit && !writesTo(program, limit).length ? source : unwrap(count.limitNode);
  const start = startOf(loop, count, end);
  const isLeast = ts.isCallExpression(end) && platformNameOf(program, end.expression) === "Math.min";
  const limits = isLeast && count.stride > 0 ? end.arguments.map(unwrap) : [end];
  return start && limits.map((each) => distanceBetween(flow, start, each)).find((distance) => distance !== undefined);
}

function distanceBetween(flow: Flow, start: ts.Expression, limit: ts.Expression): number | undefined {
  const [from, to] = [splitOffset(start), splitOffset(limit)];
  if (isSameCode(from.base, to.base)) return to.offset - from.offset;
  const [first, last] = [splitOffset(writtenAs(flow, start)), splitOffset(writtenAs(flow, limit))];
  if (isSameCode(first.base, last.base)) return last.offset - first.offset;
  const sum = readingsOf(limit, "+").find(({ subject }) => isSameCode(subject, from.base));
  const size = sum && invariantValue(flow, sum.other, [])?.number.range.max;
  return size === undefined || isInfinite(size) ? undefined : Number(size) - from.offset;
}

export function limitOf(flow: Flow, loop: ts.Node, count: Count): Limit | undefined {
  const { counter, stride, limit } = count;
  const [near, far] = stride > 0 ? (["min", "max"] as const) : (["max", "min"] as const);
  const [start, end] = [counter.entry.number.range[near], limit.range[far]];
  // A step in the body may be skipped.
  const isLimitCertain =
    ts.isForStatement(loop) &&
    loop.incrementor !== undefined &&
    counter.node.pos >= loop.incrementor.pos &&
    counter.node.end <= loop.incrementor.end;
  const distance = distanceOf(flow, loop, count);
  // A call may have moved a cursor back since its end was worked out.
  const startsHere = ts.isVariableDeclaration(counter.ref.node) && isDeclaredFor(loop, counter.ref.node);
  if (distance !== undefined)
    return { passes: passesOver(distance, count), isLimitCertain: isLimitCertain && startsHere };
  const bounded = isInfinite(start) || isInfinite(end) ? undefined : passesOver(Number(end) - Number(start), count);
  if (bounded !== undefined && bounded < 2 ** 31)
    return {
      passes: bounded,
      isLimitCertain,
      isLimitInTheory: !limit.witnesses.length && constantIn(limit) === undefined,
    };
  const shown = limit.witnesses
    .filter(({ basis }) => basis === "code")
    .map(({ range }) => passesOver(Number(range[far]) - Number(start), count))
    .filter(Number.isFinite);
  return shown.length && Math.max(...shown) > 2 ? { passes: Math.max(...shown), isLimitCertain: false } : undefined;
}

/** `while (left--)` and `while (left-- > 0)` make as many passes as `left` starts with. */
export function countdownIn(condition: ts.Expression, carried: readonly Carried[]): Limit | undefined {
  const test = (writtenOperandOf(condition, ">") === 0 ? sidesOf(condition, ">")?.subject : undefined) ?? condition;
  const counter = ts.isPostfixUnaryExpression(test) ? carried.find(({ node }) => node === test.operand) : undefined;
  if (!counter || strideOf(counter) !== -1n) return undefined;
  const { range, witnesses } = counter.entry.number;
  return range.max < 2 ** 31
    ? {
        passes: Math.max(0, Math.ceil(Number(range.max))),
        isLimitCertain: test !== condition || (range.integer && range.min >= 0),
        isLimitInTheory: !witnesses.length,
      }
    : undefined;
}

/** The step of a `for`, or the last statement of a `while` that does the same. */
function endsEachPass(step: ts.Node | undefined, condition: ts.Node): boolean {
  const { parent: loop } = condition;
  if (!step || !ts.isWhileStatement(loop)) return !!step && ts.isForStatement(step.parent);
  const { statement: body } = loop;
  return (
    ts.isBlock(body) && body.statements.at(-1) === step.parent && !descendantsOf(body, ts.isContinueStatement).length
  );
}

/** A counter takes every value on its way to the limit, which a mere guard does not show. */
export function counted(facts: NumberFacts, count: Count, condition: ts.Node): NumberFacts {
  const { counter, stride, limit, isInclusive } = count;
  const start = constantIn(counter.entry.number);
  const origin = { node: condition, says: "the loop goes on while $" };
  const lastBefore = (end: Bound): Bound | undefined => {
    // A countdown by one gets to a written limit from wherever it starts.
    if (start === undefined && stride === -1n && typeof end === "bigint" && end === constantIn(limit))
      return counter.entry.number.range.integer ? end + (isInclusive ? 0n : 1n) : undefined;
    const passes = typeof start === "bigint" ? passesOver(Number(end) - Number(start), count) : 0;
    return typeof start === "bigint" && Number.isSafeInteger(passes) && passes > 0
      ? start + BigInt(passes - 1) * stride
      : undefined;
  };
  const ends = limit.witnesses.flatMap(({ range, basis }): Witness[] => {
    const last = lastBefore(stride > 0 ? range.max : range.min);
    return last === undefined
      ? []
      : [
          {
            range: exactly(last),
            basis: basis === "guard" || constantIn(limit) !== undefined ? "code" : basis,
            origin,
          },
        ];
  });
  const isStepwise = stride === 1n && endsEachPass(writerOf(counter.node as ts.Expression), condition);
  const reaches =
    isStepwise && limit.relation?.reached && facts.relation?.offset === limit.relation.offset - (isInclusive ? 0 : 1);
  const relation =
    facts.relation && stride > 0 ? { ...facts.relation, reached: reaches ? origin : undefined } : facts.relation;
  const last = constantIn(limit) === undefined ? undefined : ends[0]?.range.max;
  const inside =
    last === undefined ? facts : restrictTo(facts, stride > 0 ? between(-Infinity, last) : between(last, Infinity));
  return {
    ...inside,
    relation,
    witnesses: fewWitnesses([...inside.witnesses.filter(({ basis }) => basis !== "guard"), ...ends]),
  };
}
