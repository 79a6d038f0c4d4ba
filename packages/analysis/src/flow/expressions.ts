import ts from "typescript";
import { stringValue } from "../models/strings.ts";
import { integerWrittenAs, isAccess } from "../syntax/expressions.ts";
import { fallbackIn } from "../syntax/facts.ts";
import { isFunctionLiteral } from "../syntax/functions.ts";
import { join } from "../values/join.ts";
import { mapAbsences, type Absence } from "../values/nullness.ts";
import { constantFacts, type Witness } from "../values/number-facts.ts";
import { isRepresentable } from "../values/range.ts";
import { RESOLVED } from "../values/shape.ts";
import {
  deferred,
  numberValue,
  shapedValue,
  shownEmpty,
  SOMETHING,
  UNKNOWN,
  type Operand,
  type Value,
} from "../values/value.ts";
import { suspend } from "./absences/resets.ts";
import { evaluateAssertion } from "./assertions.ts";
import { branch } from "./branches/conditions.ts";
import { withFallback } from "./branches/fallbacks.ts";
import { isDetour, rejoin } from "./branches/rejoining.ts";
import { runGetter } from "./calls/accessors.ts";
import { evaluateCall } from "./calls/evaluate-call.ts";
import { evaluateYield } from "./calls/generators.ts";
import { evaluateClass } from "./classes.ts";
import { withDeclared } from "./declared.ts";
import { readElement } from "./elements.ts";
import type { Flow } from "./flow.ts";
import { closureValue, runClosure } from "./functions.ts";
import { jsxElement } from "./jsx.ts";
import { arrayLiteral, objectLiteral, templateLiteral } from "./literals.ts";
import { evaluateBinary, evaluateDelete, evaluateUnary } from "./operators.ts";
import { guardOptional, withinChain } from "./optional-chains.ts";
import { refOf } from "./places.ts";
import { readProperty, readThis, readVariable } from "./reads.ts";
import type { State } from "./state.ts";
import { useOf } from "./uses.ts";

/** Code nested deeper than this is unknown, so that the stack holds. */
export const DEEPEST_NESTING = 300;

export function evaluate(flow: Flow, node: ts.Expression): Value {
  const { run } = flow;
  if (run.nesting > DEEPEST_NESTING) return UNKNOWN;
  run.steps++;
  run.nesting++;
  const value = ts.isOptionalChain(node) ? withinChain(flow, node, () => valueOf(flow, node)) : valueOf(flow, node);
  run.nesting--;
  if (!flow.calls.length) flow.observe({ kind: "value", node, operand: { node, value } });
  else if (ts.isNonNullExpression(node) || ts.isAssertionExpression(node))
    flow.observe({ kind: "asserted", node, operand: { node, value } });
  return value;
}

export function operandOf(flow: Flow, node: ts.Expression): Operand {
  const value = evaluate(flow, node);
  return { node, value, ref: refOf(flow, node) };
}

/** The object of a property read or a method call, past the `?.` or the check that it is there. */
export function ownerOf(flow: Flow, access: ts.PropertyAccessExpression | ts.ElementAccessExpression): Operand {
  const owner = operandOf(flow, access.expression);
  return access.questionDotToken ? guardOptional(flow, owner, access) : useOf(flow, owner, "read", access);
}

export function readAccess(
  flow: Flow,
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  owner: Operand,
): Value {
  if (ts.isPropertyAccessExpression(node)) {
    const ref = owner.ref && refOf(flow, node);
    const got = ref && flow.state.get(ref) ? undefined : runGetter(flow, node, owner);
    return got ? withDeclared(flow.context, got, node) : readProperty(flow, node, owner, ref);
  }
  return readElement(flow, node, owner, operandOf(flow, node.argumentExpression), owner.ref && refOf(flow, node));
}

function valueOf(flow: Flow, node: ts.Expression): Value {
  if (ts.isIdentifier(node)) return readVariable(flow, node);
  if (isAccess(node)) return readAccess(flow, node, ownerOf(flow, node));
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return evaluateCall(flow, node, false).value;
  if (ts.isBinaryExpression(node)) return evaluateBinary(flow, node);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return evaluateUnary(flow, node);
  if (ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node)) return evaluate(flow, node.expression);
  if (ts.isAssertionExpression(node) || ts.isNonNullExpression(node)) return evaluateAssertion(flow, node);
  if (ts.isConditionalExpression(node)) return conditional(flow, node);
  if (ts.isNumericLiteral(node)) return numericLiteral(node);
  if (ts.isBigIntLiteral(node)) return numberValue(constantFacts(BigInt(node.text.slice(0, -1)), node));
  if (ts.isStringLiteralLike(node)) return stringValue(node.text, node);
  if (ts.isTemplateExpression(node)) return templateLiteral(flow, node);
  if (ts.isRegularExpressionLiteral(node)) return shapedValue({ kind: "object", pattern: node });
  if (ts.isObjectLiteralExpression(node)) return objectLiteral(flow, node);
  if (ts.isArrayLiteralExpression(node)) return arrayLiteral(flow, node);
  if (ts.isAwaitExpression(node)) return awaited(flow, node);
  if (ts.isYieldExpression(node)) return evaluateYield(flow, node);
  if (ts.isDeleteExpression(node)) return evaluateDelete(flow, node);
  if (ts.isClassExpression(node)) return evaluateClass(flow, node);
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
    return jsxElement(flow, node);
  if (isFunctionLiteral(node)) {
    runClosure(flow, node);
    return closureValue(node);
  }
  return keywordOrRest(flow, node);
}

function keywordOrRest(flow: Flow, node: ts.Expression): Value {
  const { kind } = node;
  if (kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword) return readThis(flow, node);
  if (kind === ts.SyntaxKind.TrueKeyword || kind === ts.SyntaxKind.FalseKeyword)
    return shapedValue({ constant: kind === ts.SyntaxKind.TrueKeyword });
  node.forEachChild((child) => {
    if (ts.isExpression(child) && !ts.isMetaProperty(node)) evaluate(flow, child);
  });
  if (kind !== ts.SyntaxKind.NullKeyword && !ts.isVoidExpression(node))
    return ts.isTypeOfExpression(node) ? SOMETHING : UNKNOWN;
  return shownEmpty(ts.isVoidExpression(node) ? "undefined" : "null", "written", { node });
}

function numericLiteral(node: ts.NumericLiteral): Value {
  const facts = constantFacts(Number(node.text), node);
  if (Number(node.text) <= Number.MAX_SAFE_INTEGER) return numberValue(facts);
  const written = integerWrittenAs(node);
  // 5.97e24 happens to be whole, but it is a measurement and no count.
  const change = (witness: Witness): Witness =>
    written === undefined
      ? { ...witness, range: { ...witness.range, integer: false } }
      : { ...witness, roundedAt: isRepresentable(written) ? undefined : node };
  return numberValue({ ...facts, witnesses: facts.witnesses.map(change) });
}

/** A variable that takes the result may be tested later in place of the condition. */
function isKept({ parent }: ts.Node): boolean {
  return ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isBinaryExpression(parent);
}

function conditional(flow: Flow, node: ts.ConditionalExpression): Value {
  const before = flow.observer && !isKept(node) && isDetour(node) ? flow.state.fork() : undefined;
  const { whenTrue, whenFalse } = branch(flow, node.condition);
  const arms = [
    [whenTrue, node.whenTrue],
    [whenFalse, node.whenFalse],
  ] as const;
  const results = arms
    .filter(([state]) => state.isReachable)
    .map(([state, arm]) => {
      flow.state = state;
      return { value: unlessSpeculative(state, evaluate(flow, arm)), state: flow.state };
    });
  const [first, second = first] = results;
  if (!first || !second) return UNKNOWN;
  flow.state = first === second ? first.state : first.state.join(second.state);
  if (before && first !== second) rejoin(flow, node, before);
  const [value, choice] = [join(first.value, second.value), first === second ? undefined : fallbackIn(node)];
  return choice ? withFallback(value, choice.fallback) : value;
}

/** "Null in, null out" shows no null until a caller passes one. */
export function unlessSpeculative(state: State, value: Value): Value {
  if (!state.isSpeculative) return value;
  // A fallback that its own table lacks is a slip, however seldom it is taken.
  const isGap = ({ cause, origin }: Absence): boolean =>
    cause === "unset" && isAccess(origin.node) && !value.nullness.may.present;
  return value.with({
    nullness: () =>
      mapAbsences(value.nullness, (absence) => (isGap(absence) ? absence : { ...absence, grade: "possible" })),
  });
}

function awaited(flow: Flow, node: ts.AwaitExpression): Value {
  const before = flow.state.fork();
  const promise = evaluate(flow, node.expression);
  suspend(flow, node, before);
  return withDeclared(flow.context, resolutionOf(promise), node);
}

export function resolutionOf(promise: Value): Value {
  return deferred(() => {
    const { kind, complete, properties } = promise.shape;
    const resolved = properties?.get(RESOLVED);
    if (kind === "array" || kind === "string" || (complete && !properties?.has("then"))) return promise;
    if (!resolved)
      return promise.number.kind === "unknown" && !promise.nullness.absences.length
        ? UNKNOWN
        : promise.with({ shape: {} });
    return promise.nullness.absences.length
      ? join(resolved, promise.with({ number: resolved.number, shape: resolved.shape }))
      : resolved;
  }, promise);
}
