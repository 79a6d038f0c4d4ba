import { declarationOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { PREDICATE_NAME, QUESTION_METHOD, STATUS_WORDS } from "../models/vocabulary.ts";
import { functionNamedBy } from "../syntax/callees.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  isPlainTest,
  isPrefix,
  operatorOf,
  ORDERING,
  unwrap,
  wordsOf,
} from "../syntax/expressions.ts";
import { containerOf, isFunctionNode, runsAtOnce } from "../syntax/functions.ts";
import { bindingOf } from "../syntax/scopes.ts";
import { armTakenOn } from "../syntax/tests.ts";
import { isInside } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";
import { join } from "../values/join.ts";
import { NEVER, shapedValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../values/value.ts";
import { withoutNullEvidence } from "../values/weakening.ts";
import { splitOnGetter } from "./accessors.ts";
import { platformCalleeOf } from "./builtins/index.ts";
import { evaluateCall } from "./calls.ts";
import { doubtMentions } from "./doubts.ts";
import { splitOnEquality } from "./equality.ts";
import { DEEPEST_NESTING, operandOf, unlessSpeculative } from "./expressions.ts";
import { doubtFallbacksIn, withFallback } from "./fallbacks.ts";
import type { Flow } from "./flow.ts";
import { beforeTest, doubtClassified, doubtSources } from "./indirect-tests.ts";
import { falsyPart, narrowed, splitOnTruth, truthyPart, withOwnersPresent, type Split } from "./narrowing.ts";
import { splitOnOrder } from "./ordering.ts";
import { isFixed, keyOf, mentionsOf, refOf } from "./places.ts";
import type { Ref } from "./ref.ts";
import type { State } from "./state.ts";
import { asPresent, useOf } from "./uses.ts";

export interface Branches extends Split {
  readonly value: Value;
}

function withResult({ whenTrue, whenFalse }: Split, value: Value): Branches {
  return { whenTrue, whenFalse, value };
}

export function valueOfBranches({ whenTrue, whenFalse }: Split): Value {
  return whenTrue.isReachable === whenFalse.isReachable ? SOMETHING : shapedValue({ constant: whenTrue.isReachable });
}

/** Evaluates a condition, and gives the state in which it holds and the state in which it does not. */
export function branch(flow: Flow, condition: ts.Expression, role: "test" | "loop" = "test"): Branches {
  const { run } = flow;
  if (run.nesting > DEEPEST_NESTING || !flow.state.isReachable)
    return { value: UNKNOWN, whenTrue: flow.state.fork(), whenFalse: flow.state.fork() };
  run.nesting++;
  const branches = branchesOf(flow, condition, role);
  run.nesting--;
  if (branches.whenTrue.isReachable && branches.whenFalse.isReachable) run.undecided.add(condition);
  else run.undecided.delete(condition);
  return branches;
}

function branchesOf(flow: Flow, node: ts.Expression, role: "test" | "loop"): Branches {
  if (ts.isParenthesizedExpression(node)) return branch(flow, node.expression, role);
  if (isPrefix(node, ts.SyntaxKind.ExclamationToken)) {
    const { whenTrue, whenFalse } = branch(flow, node.operand, role);
    const swapped = { whenTrue: whenFalse, whenFalse: whenTrue };
    return withResult(swapped, valueOfBranches(swapped));
  }
  if (isBinary(node, "&&", "||") && !isAssignment(node)) return logical(flow, node, role);
  if (ts.isConditionalExpression(node)) return choice(flow, node, role);
  if (isBinary(node, ",")) {
    operandOf(flow, node.left);
    return branch(flow, node.right, role);
  }

  const mentioned = mentionsOf(flow, node).map(({ ref }) => ref);
  if (role === "test") beforeTest(flow, mentioned);
  else doubtSources(flow, mentioned);
  const branches = simple(flow, node);
  doubtFallbacksIn(flow, node, branches);
  for (const ref of mentioned) {
    flow.run.tested.add(ref);
    if (ref.parent && tellsOfSiblings(flow, ref)) flow.run.vetted.add(ref.parent);
  }
  branches.whenTrue.noteTest(mentioned);
  branches.whenFalse.noteTest(mentioned);
  return branches;
}

/** One capture group tells of the others, and a status of the rest of its object. */
function tellsOfSiblings({ state }: Flow, { key, root }: Ref): boolean {
  if (typeof key === "string" && STATUS_WORDS.test(wordsOf(key))) return true;
  return state.get(root)?.shape.isMatch === true && key !== "groups";
}

function logical(flow: Flow, node: ts.BinaryExpression, role: "test" | "loop"): Branches {
  const isAnd = isBinary(node, "&&");
  const left = branch(flow, node.left, role);
  const [goesOn, stops] = isAnd ? [left.whenTrue, left.whenFalse] : [left.whenFalse, left.whenTrue];
  const kept = !stops.isReachable
    ? NEVER
    : isAnd
      ? unlessSpeculative(stops, falsyPart(left.value))
      : truthyPart(left.value);
  flow.state = goesOn;
  const right = branch(flow, node.right, role);
  const reached = goesOn.isReachable ? unlessSpeculative(goesOn, right.value) : NEVER;
  const value = isAnd || reached === NEVER ? join(kept, reached) : withFallback(join(kept, reached), node.right);
  return isAnd
    ? { value, whenTrue: right.whenTrue, whenFalse: stops.join(right.whenFalse) }
    : { value, whenTrue: stops.join(right.whenTrue), whenFalse: right.whenFalse };
}

function choice(flow: Flow, node: ts.ConditionalExpression, role: "test" | "loop"): Branches {
  const { whenTrue, whenFalse } = branch(flow, node.condition, role);
  const arm = (state: State, expression: ts.Expression): Branches => {
    flow.state = state;
    const branches = branch(flow, expression, role);
    return withResult(branches, state.isReachable ? unlessSpeculative(state, branches.value) : NEVER);
  };
  const [first, second] = [arm(whenTrue, node.whenTrue), arm(whenFalse, node.whenFalse)];
  return {
    value: join(first.value, second.value),
    whenTrue: first.whenTrue.join(second.whenTrue),
    whenFalse: first.whenFalse.join(second.whenFalse),
  };
}

function simple(flow: Flow, node: ts.Expression): Branches {
  if (ts.isBinaryExpression(node) && isBinary(node, ...EQUALITY, ...ORDERING, "instanceof", "in")) {
    const split = relation(flow, node);
    return withResult(split, valueOfBranches(split));
  }
  if (ts.isCallExpression(node) && !ts.isOptionalChain(node)) {
    const { value, split } = evaluateCall(flow, node, true);
    const ref = refOf(flow, node);
    if (!split) return withResult(splitOnTruth(flow, { node, value, ref }), value);
    // The same call may be summarised when it is made again, and then only its own place tells of this test.
    const whenTrue = split.whenTrue.fork();
    if (ref) whenTrue.refine(ref, asPresent(value), value);
    return withResult({ whenTrue, whenFalse: split.whenFalse }, value);
  }
  const operand = operandOf(flow, node);
  const inner = unwrap(node);
  const named = ts.isIdentifier(inner)
    ? namedCondition(flow, inner)
    : ts.isPropertyAccessExpression(inner)
      ? splitOnGetter(flow, inner)
      : undefined;
  if (named) return withResult(named, operand.value);
  if (
    !operand.ref &&
    !ts.isLiteralExpression(inner) &&
    !ts.isObjectLiteralExpression(inner) &&
    !ts.isArrayLiteralExpression(inner)
  ) {
    doubtMentions(
      flow,
      inner,
      ts.isCallExpression(inner) || ts.isAwaitExpression(inner) || isBinary(inner, "??") ? "all" : "numbers",
    );
  }
  return withResult(splitOnTruth(flow, operand), operand.value);
}

/** A call that changes nothing, and so can be made again. */
function isQuestion(program: ts.Program, call: ts.CallExpression): boolean {
  const callee = functionNamedBy(program, call.expression);
  if (!callee) return QUESTION_METHOD.test(platformCalleeOf(program, call) ?? "");
  const { targets, containers, calls } = writesIn(callee);
  const isPlain = (inner: ts.CallExpression): boolean => QUESTION_METHOD.test(platformCalleeOf(program, inner) ?? "");
  return !targets.length && !containers.length && calls.every(isPlain);
}

/** Whether nothing is written, changed or awaited on the way from `earlier` to the node. */
function followsAtOnce(program: ts.Program, node: ts.Node, earlier: ts.Node): boolean {
  const scope = ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false) || ts.isFunctionLike(outer));
  if (!scope || !isInside(earlier, scope)) return false;
  const { targets, calls } = writesIn(scope);
  const isBetween = ({ pos, end }: ts.Node): boolean => pos >= earlier.end && end <= node.pos;
  const fn = containerOf(node);
  return (
    !targets.some(isBetween) &&
    calls.filter(isBetween).every((call) => isQuestion(program, call)) &&
    isFunctionNode(fn) &&
    runsAtOnce(fn)
  );
}

/** Only its truth is ever asked for. */
function isOnlyTested(name: ts.Identifier): boolean {
  const asksForTruth = (use: ts.Expression): boolean =>
    !!armTakenOn(use, true) || !!armTakenOn(use, false) || isPrefix(use.parent, ts.SyntaxKind.ExclamationToken);
  return bindingOf(name)?.uses.every(asksForTruth) ?? false;
}

function isMadeOfTests(condition: ts.Expression): boolean {
  const node = unwrap(condition);
  return isBinary(node, "&&", "||") && !isAssignment(node)
    ? isMadeOfTests(node.left) && isMadeOfTests(node.right)
    : isPlainTest(node);
}

/** `const isReady = a && b.c; if (isReady)` narrows as the condition itself would. */
function namedCondition(flow: Flow, name: ts.Identifier): Split | undefined {
  const declaration = declarationOf(flow.program, name);
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    !declaration.initializer ||
    declaration.getSourceFile() !== name.getSourceFile()
  )
    return undefined;
  const [ref, source] = [refOf(flow, name), unwrap(declaration.initializer)];
  if (!ref || !isFixed(flow, ref) || source.end > name.pos) return undefined;
  const isAnswer = (): boolean =>
    ts.isCallExpression(source) &&
    (PREDICATE_NAME.test(name.text) || primitiveKindOf(typeOf(flow.program, source)) === "boolean");
  if (ts.isSourceFile(containerOf(declaration))) {
    if (isPlainTest(source) || isAnswer()) doubtMentions(flow, source, "all");
    return undefined;
  }
  const { targets, calls } = writesIn(source);
  const isCondition = isMadeOfTests(source) || (isOnlyTested(name) && !ts.isOptionalChain(source));
  const mentions = mentionsOf(flow, source);
  const isAsItWas = (): boolean =>
    (!calls.length && mentions.every((mention) => isFixed(flow, mention.ref))) ||
    followsAtOnce(flow.program, name, source);
  const canRunAgain = isCondition && !targets.length && calls.every((call) => isQuestion(flow.program, call));
  if (canRunAgain && isAsItWas()) return flow.rehearse(() => branch(flow, source));
  // Otherwise the test still says something of what the variable was made from.
  const isDerived =
    isCondition ||
    isBinary(source, "&&", "||") ||
    ts.isConditionalExpression(source) ||
    refOf(flow, source) !== undefined;
  flow.state.untie(mentions.map((mention) => mention.ref));
  if (ts.isCallExpression(source) ? isAnswer() : isDerived) doubtMentions(flow, source, "all");
  return undefined;
}

function relation(flow: Flow, node: ts.BinaryExpression): Split {
  const operator = operatorOf(node) ?? "";
  const [left, right] = [operandOf(flow, node.left), operandOf(flow, node.right)];
  if (operator === "instanceof")
    return {
      whenTrue: withOwnersPresent(flow, narrowed(flow, left, asPresent(left.value)), left.node),
      whenFalse: flow.state.fork(),
    };
  if (operator === "in") {
    const { whenTrue, whenFalse } = splitOnKey(flow, useOf(flow, right, "read", node), left.node);
    if (left.ref) whenTrue.refine(left.ref, withoutNullEvidence(left.value), left.value);
    return { whenTrue, whenFalse };
  }
  flow.observe({ kind: "comparison", node, operator, left, right });
  // `(a === null) !== (b === null)` relates two tests, which is not followed.
  for (const side of [node.left, node.right].map(unwrap).filter(isPlainTest)) doubtMentions(flow, side, "all");
  doubtClassified(flow, left, right);
  doubtClassified(flow, right, left);
  // An operand that writes may have changed what the other one read.
  const first = writesIn(node.right).targets.length ? { ...left, ref: undefined } : left;
  if (operator === "<" || operator === "<=" || operator === ">" || operator === ">=")
    return splitOnOrder(flow, node, operator, first, right);
  const { whenTrue, whenFalse } = splitOnEquality(flow, node, operator.length === 3, first, right);
  return operator.startsWith("!") ? { whenTrue: whenFalse, whenFalse: whenTrue } : { whenTrue, whenFalse };
}

/** `key in owner` and its kin. */
export function splitOnKey(flow: Flow, owner: Operand, index: ts.Expression): Split {
  const key = keyOf(flow, index);
  const whenTrue = flow.state.fork();
  if (owner.ref) flow.run.vetted.add(owner.ref);
  const ref = key === undefined ? undefined : owner.ref?.child(key, index);
  if (ref) whenTrue.refine(ref, asPresent(whenTrue.get(ref) ?? UNKNOWN), UNKNOWN);
  return { whenTrue, whenFalse: flow.state.fork() };
}
