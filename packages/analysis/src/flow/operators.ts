import { primitiveKindOf, roughTypeOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { concatenated } from "../models/strings.ts";
import { gathersOctets, isTopByte } from "../syntax/bit-idioms.ts";
import { isAccess, isAssignment, isPrefix, isUpdate, LOGICAL, operatorOf, unwrap } from "../syntax/expressions.ts";
import { applyBitwise } from "../values/bit-operations.ts";
import { join } from "../values/join.ts";
import { EMPTIES, PRESENT } from "../values/nullness.ts";
import { constantFacts, mapRanges, shownAs, UNKNOWN_NUMBER, type NumberFacts } from "../values/number-facts.ts";
import { applyArithmetic } from "../values/number-operations.ts";
import { overlap, unsigned } from "../values/range.ts";
import { isArithmetic, negate, type ArithmeticOperator } from "../values/range-arithmetic.ts";
import { isBitwise, type BitwiseOperator } from "../values/range-bitwise.ts";
import { TIME, UNKNOWN_SHAPE } from "../values/shape.ts";
import { emptyValue, NEVER, numberValue, SOMETHING, UNKNOWN, Value, type Operand } from "../values/value.ts";
import { assign, targetOf, writeRef } from "./assignments.ts";
import { branch, valueOfBranches } from "./branches/conditions.ts";
import { withFallback } from "./branches/fallbacks.ts";
import { doubtOtherGroups } from "./branches/indirect-tests.ts";
import { falsyPart, splitOnEmpty, splitOnTruth, truthyPart } from "./branches/narrowing.ts";
import { toNumber } from "./builtins/conversions.ts";
import { changeContents } from "./effects.ts";
import { evaluate, operandOf, unlessSpeculative } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { isStepBack } from "./indexes/neighbours.ts";
import { unlessPickedTogether } from "./picked-numbers.ts";
import { relating } from "./related-numbers.ts";
import { asPresent } from "./uses.ts";

function constantOperand(value: number, node: ts.Expression, like: Operand): Operand {
  return {
    node,
    value: numberValue(() => ({ ...constantFacts(like.value.number.kind === "bigint" ? BigInt(value) : value, node) })),
  };
}

function asBytes(facts: NumberFacts, count: number, node: ts.Node): NumberFacts {
  const origin = { node, says: count === 1 ? "$ is used as a byte" : `$ holds ${count} bytes` };
  return { ...facts, witnesses: shownAs(overlap(unsigned(8 * count), facts.range), "width", origin).witnesses };
}

export function compute(
  flow: Flow,
  node: ts.Expression,
  operator: ArithmeticOperator | BitwiseOperator,
  left: Operand,
  given: Operand,
): Value {
  // Fields that are packed side by side each keep their bits, whichever of them go together.
  const right = operator === "|" ? given : unlessPickedTogether(left, given);
  const [a, b] = [left.value, right.value];
  if (isBitwise(operator)) {
    flow.observe({ kind: "bitwise", node, operator, left, right });
    const first = (): NumberFacts => {
      if (gathersOctets(node)) return asBytes(a.number, 3, left.node);
      return !a.number.witnesses.length && isTopByte(node) ? asBytes(a.number, 1, left.node) : a.number;
    };
    return new Value({ number: () => applyBitwise(operator, first(), b.number, node), nullness: PRESENT }, a, b);
  }
  const { program } = flow;
  const isText = (): boolean =>
    operator === "+" &&
    [left, right].some(
      ({ value, node }) =>
        value.number.kind !== "number" &&
        value.number.kind !== "bigint" &&
        primitiveKindOf(roughTypeOf(program, node)) === "string",
    );
  if (flow.observer) {
    const use = isText() ? "print" : "compute";
    for (const operand of [left, right]) flow.observe({ kind: "use", use, node, operand });
    if (use === "compute") flow.observe({ kind: "arithmetic", node, operator, left, right });
  }
  const relate = operator === "+" || operator === "-" ? relating(flow, operator === "+", left, right) : undefined;
  const number = (): NumberFacts => {
    const facts = applyArithmetic(operator, a.number, b.number, node);
    return relate?.(facts) ?? facts;
  };
  return new Value(
    {
      number: () => (isText() ? UNKNOWN_NUMBER : number()),
      nullness: PRESENT,
      shape: () => (isText() ? concatenated([a, b], node).shape : UNKNOWN_SHAPE),
    },
    a,
    b,
  );
}

function isComputation(node: ts.Node): node is ts.BinaryExpression & { isComputation?: never } {
  const operator = isAssignment(node) ? undefined : operatorOf(node);
  return operator !== undefined && (isArithmetic(operator) || isBitwise(operator));
}

/** A long sum leans to the left, so it is folded from its first term without recursion. */
function computeChain(flow: Flow, node: ts.BinaryExpression): Value {
  const links = [node];
  let first = node.left;
  for (; isComputation(first); first = first.left) links.push(first);
  let left = operandOf(flow, first);
  for (const link of links.reverse()) {
    const value = compute(
      flow,
      link,
      operatorOf(link) as ArithmeticOperator | BitwiseOperator,
      left,
      operandOf(flow, link.right),
    );
    left = { node: link, value };
    if (link !== node && !flow.calls.length) flow.observe({ kind: "value", node: link, operand: left });
  }
  return left.value;
}

/** `??` and the logical assignments: the right side runs on one of two ways. */
function shortCircuit(
  flow: Flow,
  operator: string,
  left: Operand,
  node: ts.BinaryExpression,
  runRight: () => Value,
): Value {
  doubtOtherGroups(flow, left.ref);
  const split = operator === "??" ? splitOnEmpty(flow, left, EMPTIES, node, "habit") : splitOnTruth(flow, left);
  const [goesOn, stops] = operator === "||" ? [split.whenFalse, split.whenTrue] : [split.whenTrue, split.whenFalse];
  const kept =
    operator === "??" ? asPresent(left.value) : operator === "||" ? truthyPart(left.value) : falsyPart(split.tested);
  if (goesOn.isReachable && stops.isReachable) flow.run.undecided.add(node.left);
  flow.state = goesOn;
  // After `if (!a && !b) return`, the `b` of `a ?? b` is there.
  if (left.ref && operator === "??") flow.state.untie([left.ref]);
  const right = goesOn.isReachable ? unlessSpeculative(goesOn, runRight()) : NEVER;
  flow.state = flow.state.join(stops);
  const value = join(stops.isReachable ? kept : NEVER, right);
  return right === NEVER || isAssignment(node) ? value : withFallback(value, node.right, kept);
}

function evaluateAssignment(flow: Flow, node: ts.BinaryExpression, operator: string): Value {
  const target = targetOf(flow, node.left);
  const current = { node: node.left, value: target.current, ref: target.ref };
  const store = (source: Operand): Value => {
    assign(flow, target, source, node);
    return source.value;
  };
  if (operator === "=") return store(operandOf(flow, node.right));
  if (isArithmetic(operator) || isBitwise(operator))
    return store({ node, value: compute(flow, node, operator, current, operandOf(flow, node.right)) });
  return shortCircuit(flow, operator, current, node, () => store(operandOf(flow, node.right)));
}

export function evaluateBinary(flow: Flow, node: ts.BinaryExpression): Value {
  const operator = operatorOf(node) ?? "";
  if (isAssignment(node)) return evaluateAssignment(flow, node, operator);
  if (isArithmetic(operator) || isBitwise(operator)) return computeChain(flow, node);
  if (operator === "??")
    return shortCircuit(flow, operator, operandOf(flow, node.left), node, () => evaluate(flow, node.right));
  if (operator === ",") {
    evaluate(flow, node.left);
    return evaluate(flow, node.right);
  }
  const branches = branch(flow, node);
  flow.state = branches.whenTrue.join(branches.whenFalse);
  return LOGICAL.some((logical) => logical === operator) ? branches.value : valueOfBranches(branches);
}

function negated(facts: NumberFacts, node: ts.PrefixUnaryExpression): NumberFacts {
  if (facts.kind === "none") return UNKNOWN_NUMBER;
  const { witnesses, ...rest } = mapRanges(facts, negate, facts.kind === "bigint" ? "bigint" : "number");
  const isMinusOne = ts.isNumericLiteral(node.operand) && node.operand.text === "1" && !isStepBack(node);
  return {
    ...rest,
    witnesses: witnesses.map(({ range, basis, roundedAt, origin }) => ({
      range,
      roundedAt,
      basis: isMinusOne ? "sentinel" : basis,
      origin: origin.from || origin.says ? origin : { node },
    })),
  };
}

export function evaluateUnary(flow: Flow, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Value {
  if (isUpdate(node) satisfies boolean) {
    const target = targetOf(flow, node.operand);
    const current = { node: node.operand, value: target.current };
    const operator = node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-";
    // `++` makes a number of anything.
    const numeric = {
      ...current,
      value: current.value.with({
        number: () =>
          current.value.number.kind === "unknown" ? { ...current.value.number, kind: "number" } : current.value.number,
      }),
    };
    const value = compute(flow, node, operator, numeric, constantOperand(1, node, current));
    assign(flow, target, { node, value }, node);
    return ts.isPrefixUnaryExpression(node) ? value : asPresent(current.value);
  }
  if (node.operator === ts.SyntaxKind.ExclamationToken) {
    const branches = branch(flow, node);
    flow.state = branches.whenTrue.join(branches.whenFalse);
    return valueOfBranches(branches);
  }
  const inner = unwrap(node.operand);
  if (node.operator === ts.SyntaxKind.TildeToken && isPrefix(inner, ts.SyntaxKind.TildeToken)) {
    const operand = operandOf(flow, inner.operand);
    return compute(flow, node, "|", operand, constantOperand(0, node, operand));
  }
  const operand = operandOf(flow, node.operand);
  if (node.operator === ts.SyntaxKind.TildeToken)
    return compute(flow, node, "^", operand, constantOperand(-1, node, operand));
  if (node.operator === ts.SyntaxKind.PlusToken) return toNumber(flow, node, operand);
  flow.observe({ kind: "use", use: "compute", node, operand });
  return new Value(
    {
      number: () =>
        negated((operand.value.shape.properties?.get(TIME) ?? operand.value).number, node as ts.PrefixUnaryExpression),
      nullness: PRESENT,
    },
    operand.value,
  );
}

export function evaluateDelete(flow: Flow, node: ts.DeleteExpression): Value {
  const access = unwrap(node.expression);
  if (!isAccess(access) || ts.isOptionalChain(access)) {
    evaluate(flow, node.expression);
    return SOMETHING;
  }
  const { owner, ref, current } = targetOf(flow, access);
  const removed = (cause: "hole" | "written", says: string): Value =>
    emptyValue({ empty: "undefined", grade: "shown", cause, isLaundered: cause === "written", origin: { node, says } });
  if (owner && ts.isElementAccessExpression(access))
    changeContents(
      flow,
      owner,
      owner.value.shape.kind === "array" || isList(flow, owner) ? removed("hole", "$ leaves a hole") : UNKNOWN,
    );
  if (ref) writeRef(flow, ref, removed("written", "$ removes it"), current);
  return SOMETHING;
}

function isList({ program }: Flow, owner: Operand): boolean {
  return typeOf(program, owner.node).getProperty("push") !== undefined;
}
