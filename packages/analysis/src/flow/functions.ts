import { admits, parametersOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { hasFallbackInConstructor } from "../syntax/behaviour.ts";
import { isBinary, literalEmptyOf, ORDERING } from "../syntax/expressions.ts";
import {
  closingBraceOf,
  containerOf,
  isAsync,
  isFunctionLiteral,
  isFunctionNode,
  returnedExpressionsOf,
  type FunctionNode,
} from "../syntax/functions.ts";
import { mayBeMutated, referencesTo, writesTo } from "../syntax/references.ts";
import { isTested } from "../syntax/tests.ts";
import { isInside } from "../syntax/walk.ts";
import { joinAll } from "../values/join.ts";
import { inDoubt } from "../values/nullness.ts";
import { joinNumbers, unwitnessed, type NumberFacts } from "../values/number-facts.ts";
import { RESOLVED } from "../values/shape.ts";
import { deferred, NEVER, shapedValue, shownEmpty, UNKNOWN, type Operand, type Value } from "../values/value.ts";
import { exposed, overwritten, withoutNullEvidence } from "../values/weakening.ts";
import { suspend } from "./absences/resets.ts";
import { bind, writeRef } from "./assignments.ts";
import { branch } from "./branches/conditions.ts";
import { generatorOf } from "./calls/generators.ts";
import { initialiseFields } from "./classes.ts";
import { declaredValue, withDeclared } from "./declared.ts";
import { withDefault } from "./destructuring.ts";
import { afterClosure, expose } from "./effects.ts";
import { operandOf, resolutionOf, unlessSpeculative } from "./expressions.ts";
import { Flow } from "./flow.ts";
import { isFixed, isThisRef, thisRef, variableRef } from "./places.ts";
import type { Ref } from "./ref.ts";
import { State, withValue, type Ties } from "./state.ts";
import { executeAll } from "./statements.ts";
import { valueBehind } from "./storage/stored.ts";

export function closureValue(callable: FunctionNode): Value {
  return shapedValue({ kind: "object", callable });
}

/** A closure that sets a variable finds its own number there when it runs again. */
function withOwnWrites({ context, program }: Flow, ref: Ref, value: Value, fn: FunctionNode): Value {
  if (!ts.isVariableDeclaration(ref.node) && !ts.isParameter(ref.node)) return value;
  const declaration = ref.node;
  const number = (): NumberFacts => {
    const write = writesTo(program, declaration).find((target) => isInside(target, fn));
    return write ? joinNumbers(value.number, valueBehind(context, declaration, write).number) : value.number;
  };
  return value.with({ number });
}

/** After `limit = limit || 10`, the `?` of `limit` says nothing about what an inner function finds there. */
function isFilledInOutside(
  { program }: Flow,
  ref: Ref,
  fn: FunctionNode,
): ref is Ref & { node: ts.ParameterDeclaration } {
  if (ref.parent || !ts.isParameter(ref.node)) return false;
  return writesTo(program, ref.node).some((write) => !isInside(write, fn));
}

/** What still holds when a closure that was made here runs, at some later time. */
function capturedState(flow: Flow, fn: FunctionNode): State {
  const { program } = flow;
  const state = flow.state.isReachable ? new State(new Map(flow.state.entries)) : new State();
  state.update((entry, ref) => {
    const { value } = entry;
    if (ts.isFunctionDeclaration(fn) && isFilledInOutside(flow, ref, fn))
      return withValue(entry, withoutNullEvidence(declaredValue(flow.context, ref.node.name)));
    if (!isFixed(flow, ref) || isThisRef(ref))
      return isFunctionLiteral(fn) || ts.isObjectLiteralExpression(fn.parent)
        ? withValue(entry, withOwnWrites(flow, ref, overwritten(value), fn))
        : undefined;
    const declaration = ref.node as ts.Declaration;
    const isTestedLater = (): boolean =>
      referencesTo(program, declaration).some((reference) => reference.pos >= fn.end && isTested(reference));
    const isComparedLater = (): boolean =>
      referencesTo(program, declaration).some(
        ({ pos, parent }) =>
          pos >= fn.end &&
          isBinary(parent, ...ORDERING) &&
          containerOf(parent) === containerOf(fn) &&
          !ts.isCallExpression(fn.parent),
      );
    const captured = value.with({
      number: () => (value.number.witnesses.length && isComparedLater() ? unwitnessed(value.number) : value.number),
      nullness: () => (value.nullness.absences.length && isTestedLater() ? inDoubt(value.nullness) : value.nullness),
      shape: () =>
        (value.shape.properties ?? value.shape.element) && mayBeMutated(program, declaration)
          ? exposed(value).shape
          : value.shape,
    });
    return withValue(entry, captured);
  });
  return state;
}

/**
 * Analyses a function where it is written, as if anyone may call it at any time, and gives its result. With no observer
 * it is not run. `isDelayed`: it runs on a later tick.
 */
export function runClosure(
  flow: Flow,
  fn: FunctionNode,
  isDelayed = false,
  args: readonly (Value | undefined)[] = [],
): Value {
  let result = UNKNOWN;
  const isTopLevel = !flow.chain.some(({ owner }) => isFunctionNode(owner));
  if (flow.observer) {
    const { context, calls, observer } = flow;
    const inner = new Flow({
      context,
      owner: fn,
      parent: flow,
      calls,
      observer,
      run: isTopLevel ? undefined : flow.run,
      state: isTopLevel ? undefined : capturedState(flow, fn),
    });
    if (isDelayed) suspend(inner, fn);
    runBody(inner, args);
    result = deferred(() => resultOf(inner, fn));
  }
  if (!ts.isFunctionDeclaration(fn) && (!isTopLevel || flow.state.entries.size)) afterClosure(flow, fn);
  return result;
}

/** In `{ proxy: { host } } = {}`, the default of the whole gives the inner pattern nothing. */
function hasNestedPattern({ name }: ts.ParameterDeclaration): boolean {
  return (
    ts.isObjectBindingPattern(name) && name.elements.some((part) => !ts.isIdentifier(part.name) && !part.initializer)
  );
}

export function bindParameter(flow: Flow, parameter: ts.ParameterDeclaration, given: Operand, ties?: Ties): void {
  const { name, initializer } = parameter;
  if (initializer) expose(flow, given);
  if (initializer && ts.isObjectLiteralExpression(initializer) && !flow.calls.length && hasNestedPattern(parameter))
    bind(flow, name, operandOf(flow, initializer));
  const operand = initializer
    ? { node: name as ts.Expression, value: withDefault(flow, given.value, initializer) }
    : given;
  bind(flow, name, operand, ties);
  if (ts.isParameterPropertyDeclaration(parameter, parameter.parent) && ts.isIdentifier(name)) {
    const value = hasFallbackInConstructor(flow.program, parameter)
      ? withoutNullEvidence(operand.value)
      : operand.value;
    writeRef(flow, thisRef(flow, flow.owner).child(name.text, name), value, UNKNOWN);
  }
}

/** Where a replacer is given several optional groups, a test of one, or of the whole match, often speaks for the others. */
function tiesAmongGroups(flow: Flow, fn: FunctionNode, args: readonly (Value | undefined)[]): Ties | undefined {
  if (args.length < 3) return undefined;
  const telling = parametersOf(fn).filter((_, index) => index === 0 || args[index]?.nullness.may.undefined);
  return telling.length > 2 ? new Map(telling.map((parameter) => [variableRef(flow, parameter), false])) : undefined;
}

/** Runs the owner of the flow with nothing known of its arguments, but for those that are given. */
export function runBody(flow: Flow, args: readonly (Value | undefined)[] = []): void {
  const { owner, context } = flow;
  if (ts.isSourceFile(owner)) {
    executeAll(flow, owner.statements);
  } else if (isFunctionNode(owner)) {
    const ties = tiesAmongGroups(flow, owner, args);
    parametersOf(owner).forEach((parameter, index) => {
      const node = parameter.name as ts.Expression;
      const given = parameter.dotDotDotToken ? undefined : args[index];
      const value = given ? withDeclared(context, given, node) : declaredValue(context, node);
      bindParameter(flow, parameter, { node, value }, ties);
    });
    runStatements(flow, owner);
  }
}

/** Runs a function whose parameters are bound. */
export function runStatements(flow: Flow, fn: FunctionNode): void {
  if (ts.isConstructorDeclaration(fn)) initialiseFields(flow, fn.parent);
  if (!ts.isBlock(fn.body)) {
    leave(flow, fn.body, fn.body);
    return;
  }
  executeAll(flow, fn.body.statements);
  if (flow.state.isReachable) leave(flow, undefined, fn.name ?? closingBraceOf(fn) ?? fn);
}

/** The result of a bare `return`, or of running off the end. */
function missingResult({ context, program }: Flow, fn: FunctionNode, node: ts.Node): Value {
  const isBare = ts.isReturnStatement(node);
  const returnsElsewhere = returnedExpressionsOf(fn).some((expression) => !literalEmptyOf(expression));
  // The compiler lets a strict function run off its end only if the end cannot be reached.
  if (
    !returnsElsewhere ||
    (context.checksNull && fn.type && !isAsync(fn) && !admits(typeOf(program, fn.type), "undefined"))
  )
    return UNKNOWN;
  const origin = {
    node,
    says: isBare
      ? "$ gives no value"
      : ts.isMemberName(node)
        ? "$ can end without returning a value"
        : "the function can end without returning a value",
  };
  return shownEmpty("undefined", "written", origin);
}

export function leave(flow: Flow, expression: ts.Expression | undefined, node: ts.Node): void {
  const { owner, state } = flow;
  if (expression && flow.splitsResult) {
    const { value, whenTrue, whenFalse } = branch(flow, expression);
    flow.exits.push({ value: unlessSpeculative(state, value), whenTrue, whenFalse });
  } else {
    const operand = expression && operandOf(flow, expression);
    if (operand) flow.observe({ kind: "handover", role: "return", node: owner, operand });
    const value = operand?.value ?? (isFunctionNode(owner) ? missingResult(flow, owner, node) : UNKNOWN);
    const whenTrue = flow.splitsResult ? State.unreachable() : flow.state;
    if (flow.state.isReachable)
      flow.exits.push({ value: unlessSpeculative(flow.state, value), whenTrue, whenFalse: flow.state });
  }
  flow.state = State.unreachable();
}

export function resultOf(flow: Flow, fn: FunctionNode): Value {
  if (fn.asteriskToken) return generatorOf(flow);
  const results = flow.exits.map(({ value }) => value).filter((value) => value !== NEVER);
  if (!results.length) return UNKNOWN;
  return isAsync(fn) ? promiseOf(joinAll(results.map(resolutionOf))) : joinAll(results);
}

export function promiseOf(value: Value): Value {
  return shapedValue({ kind: "object", properties: new Map([[RESOLVED, value]]) });
}
