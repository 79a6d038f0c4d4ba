import { declarationOf, parameterAt } from "@watertight/type-utils";
import ts from "typescript";
import { resultOfHook } from "../../models/state-hooks.ts";
import { isNamedAsFailure, mayThrow, neverReturns } from "../../syntax/behaviour.ts";
import { timesIn } from "../../syntax/bit-idioms.ts";
import { functionNamedBy, receiverOf, type CallNode } from "../../syntax/callees.ts";
import { isInTry } from "../../syntax/conditions.ts";
import { meaningOf } from "../../syntax/definitions.ts";
import {
  isAccess,
  isBinary,
  isThis,
  lastNameOf,
  literalEmptyOf,
  rootOf,
  textOfName,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { hasModifier, isFunctionLiteral, isFunctionNode, suspends, type FunctionNode } from "../../syntax/functions.ts";
import { isSuperCall, superConstructorOf } from "../../syntax/hierarchy.ts";
import { isCheckLike } from "../../syntax/tests.ts";
import { joinAll } from "../../values/join.ts";
import { deferred, shapedValue, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { withoutNullEvidence } from "../../values/weakening.ts";
import { asFreshInstance } from "../absences/fresh-instances.ts";
import { asGivenTo } from "../absences/laundering.ts";
import { noteGaps } from "../absences/loose-predicates.ts";
import { exerciseUnbound } from "../absences/lost-this.ts";
import { keepFieldsSetLater } from "../absences/resets.ts";
import { looseObjectTestOf, withNullAsObject } from "../absences/untyped-objects.ts";
import { forgetSharedContents } from "../aliases.ts";
import { approachTo } from "../approach.ts";
import { branch } from "../branches/conditions.ts";
import { doubtMentions, doubtNullAt, doubtPacked } from "../branches/doubts.ts";
import { isMadeOfTests } from "../branches/named-tests.ts";
import { callPlatform, platformCalleeOf } from "../builtins/index.ts";
import { exerciseMethods, exerciseOverrides } from "../classes.ts";
import { declaredValue } from "../declared.ts";
import { afterUnknownCall, expose } from "../effects.ts";
import { evaluate, operandOf, ownerOf, readAccess } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { closureValue, runClosure } from "../functions.ts";
import { guardOptional } from "../optional-chains.ts";
import { refOf } from "../places.ts";
import { joinStates, State } from "../state.ts";
import { useOf } from "../uses.ts";
import { argumentsOfCallback } from "./callback-arguments.ts";
import { invoke, type Outcome } from "./inlining.ts";
import {
  asRepeated,
  asResult,
  constructed,
  recursiveProduct,
  summarisedResult,
  unlessComparedBefore,
  unlessVetted,
  withDefaultResult,
} from "./results.ts";
import { isRunForEffect, promiseOfSignature } from "./signature-promises.ts";
import { asTried } from "./trial-calls.ts";

/** A call with its receiver and arguments evaluated. */
export interface Call {
  readonly node: CallNode;
  readonly receiver?: Operand;
  /** Up to the first spread. */
  readonly args: readonly Operand[];
  /** The first list that is spread. */
  readonly spread?: Operand;
  readonly isOpenEnded: boolean;
  /** The caller branches on the result. */
  readonly isTest: boolean;
}

function calleeOf(flow: Flow, node: CallNode): { callee: Operand; receiver?: Operand } {
  const target = unwrap(node.expression);
  let [receiver, callee]: [Operand | undefined, Operand | undefined] = [undefined, undefined];
  if (isAccess(target) && target === node.expression) {
    receiver = ownerOf(flow, target);
    callee = { node: target, value: readAccess(flow, target, receiver), ref: receiver.ref && refOf(flow, target) };
  } else {
    callee = isFunctionLiteral(target)
      ? { node: target, value: closureValue(target) }
      : operandOf(flow, node.expression);
  }
  const isOptional = ts.isCallExpression(node) && node.questionDotToken !== undefined;
  return { receiver, callee: isOptional ? guardOptional(flow, callee, node) : useOf(flow, callee, "call", node) };
}

/** A function that is written as an argument is analysed later, when it is known who calls it and with what. */
function argumentsOf(flow: Flow, node: CallNode): { args: Operand[]; spread?: Operand } {
  const args: Operand[] = [];
  let spread: Operand | undefined;
  for (const argument of node.arguments ?? []) {
    const inner = unwrap(argument);
    if (ts.isSpreadElement(argument)) {
      const list = useOf(flow, operandOf(flow, argument.expression), "iterate", argument);
      spread ??= list;
    } else if (spread) {
      evaluate(flow, argument);
    } else {
      args.push(isFunctionLiteral(inner) ? { node: argument, value: closureValue(inner) } : operandOf(flow, argument));
    }
  }
  return { args, spread };
}

/** Gives the result of each argument that is a callback. `callee` is the project's function that they are given to. */
export function runCallbacks(
  flow: Flow,
  { args }: Call,
  isDelayed = false,
  callee?: FunctionNode,
): (Value | undefined)[] {
  return args.map(({ node }, index) => {
    const callback = unwrap(node);
    if (!isFunctionLiteral(callback)) return undefined;
    const taker = callee && flow.observer && !flow.calls.length ? parameterAt(callee, index) : undefined;
    return runClosure(flow, callback, isDelayed, taker && argumentsOfCallback(flow.context, taker, callback));
  });
}

export function evaluateCall(flow: Flow, node: CallNode, isTest: boolean): Outcome {
  const { callee, receiver } = calleeOf(flow, node);
  const { asserted, isTypeAsserted, isNever } = promiseOfSignature(flow, node);
  if (asserted && !isTypeAsserted) {
    const { whenTrue, whenFalse } = branch(flow, asserted);
    flow.state = whenTrue.join(whenFalse).fork();
    for (const argument of node.arguments ?? []) if (argument !== asserted) evaluate(flow, argument);
    flow.state = whenTrue;
    // `assert(!isRequired || value !== null)`: the caller knows which side holds.
    if (isBinary(unwrap(asserted), "||")) doubtMentions(flow, asserted, "all");
    return { value: UNKNOWN };
  }
  const { args, spread } = argumentsOf(flow, node);
  const call: Call = { node, receiver, isTest, args, spread, isOpenEnded: spread !== undefined };
  const platformName = platformCalleeOf(flow.program, node);
  const fn = platformName === undefined ? bodyBehind(flow, call, callee) : undefined;
  for (const operand of call.args) flow.observe({ kind: "handover", role: "argument", node, operand, callee: fn });
  // `failIf(item === undefined, "no item")` and `if (demand(item !== undefined))`.
  if (fn && (isTest || (isRunForEffect(node) && mayThrow(fn))))
    for (const test of args.map((argument) => meaningOf(argument.node)).filter(isMadeOfTests))
      doubtMentions(flow, test, "all");
  exerciseUnbound(flow, call, platformName, fn);
  const objectTest = fn && isTest ? looseObjectTestOf(flow.program, fn) : undefined;
  if (objectTest && args[0]) args[0] = withNullAsObject(flow, args[0], node, objectTest);
  const outcome =
    platformName !== undefined
      ? callPlatform(flow, call, platformName)
      : ((fn ? undefined : callAnyOf(flow, call, callee.value.shape.choices)) ?? callOther(flow, call, fn));
  if (asserted && !outcome.isFollowed) doubtMentions(flow, asserted, "all");
  if (fn && outcome.split && args[0]) noteGaps(flow.program, fn, args[0], outcome.split.whenTrue);
  if (fn && isRunForEffect(node)) doubtPacked(flow, fn, node.arguments ?? []);
  // `try { new URL(text) } catch { return }` is a test of the text.
  if (platformName !== undefined && ts.isExpressionStatement(node.parent) && isInTry(node))
    for (const { ref } of args) doubtNullAt(flow, ref);
  const isRejected = platformName === "PromiseConstructor.reject" && ts.isAwaitExpression(node.parent);
  if (isNever || isRejected || (fn && isRunForEffect(node) && neverReturns(flow.program, fn)))
    flow.state = State.unreachable();
  const value = platformName !== undefined && args.length ? unlessComparedBefore(node, outcome.value) : outcome.value;
  return { value: asRepeated(flow, node, value), split: outcome.split };
}

function bodyBehind({ program }: Flow, { node, receiver }: Call, callee: Operand): FunctionNode | undefined {
  if (isSuperCall(node)) return superConstructorOf(program, node);
  return functionNamedBy(program, node.expression) ?? callee.value.shape.callable ?? methodOfInstance(receiver, node);
}

/** The body behind an abstract or overridden method, when the object's own class is known. */
function methodOfInstance(receiver: Operand | undefined, { expression }: CallNode): FunctionNode | undefined {
  const methods = receiver?.value.shape.instanceOf?.members.filter(ts.isMethodDeclaration) ?? [];
  return methods
    .filter(
      (method) => textOfName(method.name) === lastNameOf(expression) && !hasModifier(method, ts.ModifierFlags.Static),
    )
    .find((method) => isFunctionNode(method));
}

function callOther(flow: Flow, call: Call, fn: FunctionNode | undefined): Outcome {
  const { context } = flow;
  const { node, isOpenEnded, isTest } = call;
  const args =
    fn && context.checksNull
      ? call.args.map((given, index) => asGivenTo(context, parameterAt(fn, index), given))
      : call.args;
  const isNew = ts.isNewExpression(node);
  const created = isNew ? declarationOf(context.program, node.expression) : undefined;
  const instance = shapedValue({
    kind: "object",
    instanceOf: created && ts.isClassLike(created) ? created : undefined,
  });
  // A subclass's fields are set before its `super(…)` here and after it in truth, so the base gets an object of its own.
  const receiver =
    isNew || isSuperCall(node)
      ? { node, value: instance }
      : call.receiver && fn
        ? asFreshInstance(flow, call.receiver)
        : call.receiver;
  const site = fn && { node, callee: fn, args };
  const approach = site ? approachTo(flow, site, receiver, isTest) : "summarise";
  // What a generator does, and an async function after its first `await`, has not happened when the call returns.
  const isUnfinished =
    fn !== undefined && (!!fn.asteriskToken || (suspends(fn) && !ts.isAwaitExpression(wrapped(node).parent)));
  if (!fn) exerciseOverrides(flow, call);
  const usual =
    site && approach === "summarise"
      ? (recursiveProduct(flow, call, fn) ??
        asTried(
          flow,
          site,
          receiver,
          isOpenEnded,
          deferred(() => summarisedResult(context, fn, node)),
        ))
      : undefined;
  const before = flow.state.fork();
  const outcome =
    fn && approach !== "summarise"
      ? invoke(flow, {
          callee: fn,
          site,
          receiver,
          args,
          isOpenEnded,
          isObserved: approach === "observe",
          splitsResult: isTest && !isUnfinished,
        })
      : undefined;
  // A body that only throws is more often a stub for others to replace than the end of the road.
  const isStub = outcome !== undefined && !flow.state.isReachable && !ts.isExpressionStatement(node.parent);
  if (!outcome || isUnfinished || isStub || isSuperCall(node)) {
    flow.state = before.fork();
    assumeAnything(flow, call);
    if (isUnfinished) keepFieldsSetLater(flow, before, fn, receiver);
    if (fn?.getSourceFile() === node.getSourceFile()) forgetSharedContents(flow, fn);
  }
  if (isFunctionLiteral(unwrap(node.expression)) && !outcome && fn) runClosure(flow, fn);
  const [produced] = runCallbacks(flow, call, false, fn);
  if (isNew && site && outcome && approach === "observe") exerciseMethods(flow, site, outcome.value);
  if (isNew) return { value: outcome && !isStub ? constructed(outcome.value) : instance };
  const result = outcome?.value ?? usual;
  const split = isStub || args.some(({ node: argument }) => isFunctionLiteral(argument)) ? undefined : outcome?.split;
  const value = result
    ? asResult(flow, result, call)
    : (resultOfHook(context.program, node, produced) ??
      unlessVetted(flow, withDefaultResult(context, node, declaredValue(context, node)), call));
  return { value, split, isFollowed: outcome !== undefined };
}

/** `handlers[kind](payload)` runs each of the table's functions in turn. Whether an argument is there may go by the key. */
function callAnyOf(flow: Flow, call: Call, choices: readonly FunctionNode[] | undefined): Outcome | undefined {
  const goesWithRow = ({ node }: Operand): boolean =>
    isFunctionLiteral(unwrap(node)) || timesIn(node, rootOf(call.node) as ts.Expression) > 0;
  if (!choices || call.args.some(goesWithRow)) return undefined;
  const args = call.args.map((given) =>
    literalEmptyOf(given.node) ? given : { ...given, value: withoutNullEvidence(given.value) },
  );
  const before = flow.state;
  const ends = choices.map((fn) => {
    flow.state = before.fork();
    return { value: callOther(flow, { ...call, args, isTest: false }, fn).value, state: flow.state };
  });
  flow.state = joinStates(ends.map(({ state }) => state));
  if (call.isTest) doubtMentions(flow, call.node, "all");
  return { value: joinAll(ends.map(({ value }) => value)) };
}

/** `this.log.info(…)` or `onDone()`: a helper or a listener that was handed in, and that knows nothing of the caller's state. */
function tellsOutsider(program: ts.Program, call: CallNode): boolean {
  const isHandedIn = (node: ts.Expression | undefined): boolean => {
    const declaration = node && declarationOf(program, node);
    return declaration !== undefined && ts.isParameter(declaration);
  };
  const givesAccess = (argument: ts.Expression): boolean => isThis(argument) || isFunctionLiteral(unwrap(argument));
  return (isHandedIn(call.expression) || isHandedIn(receiverOf(call))) && !call.arguments?.some(givesAccess);
}

/** The effects of a call whose body is not followed. */
export function assumeAnything(flow: Flow, { node, receiver, args, isTest }: Call): void {
  for (const operand of receiver ? [receiver, ...args] : args) expose(flow, operand);
  afterUnknownCall(flow, receiver, () => tellsOutsider(flow.program, node));
  if (isTest || (ts.isCallExpression(node) && ts.isExpressionStatement(node.parent) && isCheckLike(node)))
    doubtMentions(flow, node, "all");
  if (isNamedAsFailure(node)) flow.state.doubtNulls();
}
