import { platformNameOf, type Empty } from "@watertight/type-utils";
import ts from "typescript";
import { replacerArgumentsOf } from "../../models/patterns.ts";
import { LENGTHS, textShape } from "../../models/strings.ts";
import { callOf, functionNamedBy } from "../../syntax/callees.ts";
import { isBinary, isWrapper, literalEmptyOf, unwrap } from "../../syntax/expressions.ts";
import {
  containerOf,
  isFunctionLiteral,
  ownNodesOf,
  returnedExpressionsOf,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { referencesTo } from "../../syntax/references.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { join } from "../../values/join.ts";
import { isEvident } from "../../values/nullness.ts";
import type { Shape } from "../../values/shape.ts";
import { deferred, emptyValue, NEVER, shapedValue, SOMETHING, type Operand, type Value } from "../../values/value.ts";
import { withoutNullEvidence } from "../../values/weakening.ts";
import { givenToCallback } from "../calls/callback-arguments.ts";
import { assumeAnything, runCallbacks } from "../calls/evaluate-call.ts";
import { promisedBy } from "../calls/summaries.ts";
import { withDeclaredContent } from "../declared.ts";
import { itemOf } from "../elements.ts";
import { resolutionOf } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { promiseOf, runClosure } from "../functions.ts";
import { lengthOf } from "../reads.ts";
import type { Behaviour } from "./index.ts";

/** `load().then(show)`: a function of this file is run again only for a promise that is shown to bring a null. */
function namedTakerOfNull(
  { program, observer, chain }: Flow,
  name: ts.Expression,
  promise?: Operand,
): FunctionNode | undefined {
  const fn = observer && promise ? functionNamedBy(program, name) : undefined;
  const canRun =
    fn?.getSourceFile() === name.getSourceFile() &&
    ts.isSourceFile(containerOf(fn)) &&
    !chain.some(({ owner }) => owner === fn);
  return canRun && promise && resolutionOf(promise.value).nullness.absences.some(isEvident) ? fn : undefined;
}

const then: Behaviour = (flow, { receiver, args }) => {
  args.forEach(({ node }, index) => {
    const literal = unwrap(node);
    const callback = isFunctionLiteral(literal) ? literal : index === 0 && namedTakerOfNull(flow, node, receiver);
    if (!callback) return;
    const name = index === 0 ? callback.parameters[0]?.name : undefined;
    const results =
      receiver && name ? [withDeclaredContent(flow.context, resolutionOf(receiver.value), name, receiver.node)] : [];
    runClosure(flow, callback, true, results);
  });
  return { value: args.length === 1 ? promisedBy(flow.context, args[0]?.node) : SOMETHING };
};

function writtenEmpty(node: ts.Expression, empty: Empty, says: string): Value {
  const assertion = isWrapper(node) && !ts.isParenthesizedExpression(node) ? node : undefined;
  return emptyValue({ empty, grade: "shown", cause: "written", origin: { node, says }, assertion });
}

function onlyLogs({ program }: Flow, code: ts.Node): boolean {
  return writesIn(code).calls.every(({ expression }) => platformNameOf(program, expression)?.startsWith("Console."));
}

function emptyResultOf(flow: Flow, handler: FunctionNode): Value | undefined {
  // A flag that it sets may tell of the failure.
  if (writesIn(handler).targets.length) return undefined;
  const node = returnedExpressionsOf(handler).find(literalEmptyOf);
  const empty = node && literalEmptyOf(node);
  if (empty) return writtenEmpty(node, empty, "a failure gives $");
  const results = returnedExpressionsOf(handler).filter((result) => !ts.isCallExpression(result));
  const isSilent = !results.length && !ownNodesOf(handler, ts.isThrowStatement).length && onlyLogs(flow, handler.body);
  const origin = { node: handler, says: "the handler of a failure gives no value" };
  return isSilent ? emptyValue({ empty: "undefined", grade: "shown", cause: "written", origin }) : undefined;
}

function resultOfLogger({ program }: Flow, handler: ts.Expression): Value | undefined {
  const isLogger = platformNameOf(program, handler)?.startsWith("Console.");
  return isLogger ? writtenEmpty(handler, "undefined", "$ gives no value for a failure") : undefined;
}

/** `load().catch(() => null)` turns a failure into a null, and a handler that only logs it into undefined. */
const recover: Behaviour = (flow, call) => {
  const handler = call.args[0] && unwrap(call.args[0].node);
  const fallback =
    handler && (isFunctionLiteral(handler) ? emptyResultOf(flow, handler) : resultOfLogger(flow, handler));
  if (!fallback || !call.receiver) return undefined;
  runCallbacks(flow, call, true);
  return { value: promiseOf(join(resolutionOf(call.receiver.value), fallback)) };
};

const finish: Behaviour = (flow, call) => {
  runCallbacks(flow, call, true);
  return { value: call.receiver ? promiseOf(resolutionOf(call.receiver.value)) : SOMETHING };
};

/** The `setTimeout(resolve, delay)` that the use is the callback of. */
function bareTimeoutOf(program: ts.Program, use: ts.Expression): ts.CallExpression | undefined {
  const { parent: call } = use;
  const isBare = ts.isCallExpression(call) && call.arguments.length === 2 && call.arguments[0] === use;
  return isBare && platformNameOf(program, call.expression)?.endsWith("setTimeout") ? call : undefined;
}

/** `resolve(null)`. A flag that is set on the way may tell the caller of it, and after `reject` it has no effect. */
function emptyResolutionOf({ program }: Flow, executor: FunctionNode): Value {
  const [resolve, reject] = executor.parameters;
  const uses = resolve ? referencesTo(program, resolve) : [];
  const [only, another] = uses;
  const timer = only && !another ? bareTimeoutOf(program, only) : undefined;
  if (timer) return writtenEmpty(timer, "undefined", "$ resolves it with no value");
  const results = uses.map((use) => callOf(use)?.arguments[0]);
  // A promise of nothing is resolved with undefined too.
  const givesValue = uses.some((use) => (callOf(use)?.arguments ?? [use]).some((given) => !literalEmptyOf(given)));
  const node = results.find(
    (result) => result && (literalEmptyOf(result) === "null" || (givesValue && literalEmptyOf(result))),
  );
  const block = node && ts.findAncestor(node, (each) => ts.isBlock(each) || ts.isFunctionLike(each));
  if (!block || writesIn(block).targets.length) return NEVER;
  const isRejected = reject !== undefined && referencesTo(program, reject).some((use) => isInside(use, block));
  return isRejected ? NEVER : writtenEmpty(node, literalEmptyOf(node) ?? "null", "it can be resolved with $");
}

const createPromise: Behaviour = (flow, call) => {
  const executor = call.args[0] && unwrap(call.args[0].node);
  const resolve = executor && isFunctionLiteral(executor) ? executor.parameters[0] : undefined;
  if (!executor || !isFunctionLiteral(executor) || !resolve) return undefined;
  runCallbacks(flow, call);
  assumeAnything(flow, call);
  const result = (): Value => join(givenToCallback(flow.context, resolve, 0), emptyResolutionOf(flow, executor));
  return { value: promiseOf(deferred(result)) };
};

const awaitAll: Behaviour = (_, { args: [promises] }) => {
  if (!promises) return undefined;
  const shape = (): Shape => {
    const { kind, properties = [], element } = promises.value.shape;
    const settled = [...properties].map(([key, item]) => [key, key === "length" ? item : resolutionOf(item)] as const);
    return kind === "array" ? { kind, properties: new Map(settled), element: element && resolutionOf(element) } : {};
  };
  return { value: promiseOf(shapedValue(shape)) };
};

function isFlagSet(node: ts.Node): boolean {
  return isBinary(node, "=") && /^(true|false)$/.test(node.right.getText());
}

/** `Promise.race([reply, timeout])` may give what either does. A flag that a callback sets may tell which. */
const awaitFirst: Behaviour = (flow, { node, args: [promises] }) => {
  if (!promises) return undefined;
  const fn = containerOf(node);
  const hasFlag = writesIn(fn).targets.some((target) => containerOf(target) !== fn && isFlagSet(target.parent));
  const first = resolutionOf(itemOf(flow.context, promises, node));
  return { value: promiseOf(hasFlag ? withoutNullEvidence(first) : first) };
};

/** `replace(/[A-Z]/g, (letter) => String(letter.charCodeAt(0) - 55))`, as check digits are worked out. */
function spellsLetters(pattern: ts.RegularExpressionLiteral, replacer: FunctionNode): boolean {
  const takesOneCharacter = /^\/\[[^\]]+\]\/\w*$/.test(pattern.text);
  return takesOneCharacter && ["charCodeAt", "parseInt"].some((name) => mentionsWithin(replacer, name).length > 0);
}

function textNoShorterThan(length: Value): Value {
  return shapedValue(() => textShape({ kind: "number", range: LENGTHS, witnesses: length.number.witnesses }));
}

const replace: Behaviour = (flow, { receiver, args: [pattern, replacer] }) => {
  const callback = replacer && unwrap(replacer.node);
  if (!callback || !isFunctionLiteral(callback)) return undefined;
  const literal = pattern?.value.shape.pattern;
  const groups = literal && replacerArgumentsOf(literal);
  if (!groups) return undefined;
  runClosure(flow, callback, false, groups);
  return {
    value: receiver && spellsLetters(literal, callback) ? textNoShorterThan(lengthOf(flow, receiver)) : SOMETHING,
  };
};

/** Promises, and functions whose callback is given something other than the items of an array. */
export const HANDLER_BEHAVIOURS: Record<string, Behaviour> = {
  Promise: createPromise,
  "Promise.then": then,
  "Promise.catch": recover,
  "Promise.finally": finish,
  "PromiseConstructor.all": awaitAll,
  "PromiseConstructor.race": awaitFirst,
  "PromiseConstructor.any": awaitFirst,
  "String.replace": replace,
  "String.replaceAll": replace,
};
