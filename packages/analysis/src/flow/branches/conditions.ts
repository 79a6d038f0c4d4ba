import { literalValuesOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { textMatching } from "../../models/pattern-texts.ts";
import { STATUS_WORDS } from "../../models/vocabulary.ts";
import { receiverOf } from "../../syntax/callees.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  isPlainTest,
  isPrefix,
  lastNameOf,
  operatorOf,
  ORDERING,
  unwrap,
  wordsOf,
} from "../../syntax/expressions.ts";
import { literalPatternOf } from "../../syntax/literals.ts";
import { writesIn } from "../../syntax/writes.ts";
import { join, joinAll } from "../../values/join.ts";
import { UNKNOWN_NUMBER, unwitnessed, type NumberFacts } from "../../values/number-facts.ts";
import { NEVER, shapedValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { withoutNullEvidence } from "../../values/weakening.ts";
import { enterLoneBranch } from "../absences/error-branches.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import { splitOnGetter } from "../calls/accessors.ts";
import { evaluateCall } from "../calls/evaluate-call.ts";
import { DEEPEST_NESTING, operandOf, unlessSpeculative } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { keyOf, mentionsOf, refOf } from "../places.ts";
import type { Ref } from "../ref.ts";
import type { State } from "../state.ts";
import { asPresent, useOf } from "../uses.ts";
import { doubtWhatIsSearched } from "./derived-places.ts";
import { currentValueOf, doubtMentions } from "./doubts.ts";
import { splitOnEquality } from "./equality.ts";
import { doubtFallbacksIn, withFallback } from "./fallbacks.ts";
import { beforeTest, doubtClassified, doubtSources } from "./indirect-tests.ts";
import { withKindDecided } from "./kind-tests.ts";
import { namedCondition, testLeftTo } from "./named-tests.ts";
import { falsyPart, narrowed, splitOnTruth, truthyPart, withOwnersPresent, type Split } from "./narrowing.ts";
import { splitOnOrder } from "./ordering.ts";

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
  const inner = ts.isParenthesizedExpression(node) ? node.expression : testLeftTo(node);
  if (inner) return branch(flow, inner, role);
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
  const branches = withKindDecided(flow, node, () => simple(flow, node));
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
  if (isAnd && ts.isExpressionStatement(node.parent)) enterLoneBranch(flow, node.left, node.right);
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

/** `if (text.match(pattern))` tells as much of the text as `pattern.test(text)` does. */
function withTextMatched(flow: Flow, call: ts.CallExpression, split: Split): Split {
  const method = /^(match|exec)$/.test(lastNameOf(call.expression) ?? "")
    ? platformCalleeOf(flow.program, call)
    : undefined;
  const [receiver, given] = [receiverOf(call), call.arguments[0]];
  const [text, pattern] =
    method === "String.match" ? [receiver, given] : method === "RegExp.exec" ? [given, receiver] : [];
  const literal = pattern && literalPatternOf(pattern);
  const [shape, ref] = literal && text && ts.isIdentifier(text) ? [textMatching(literal), refOf(flow, text)] : [];
  const value = shape && ref && text && (split.whenTrue.get(ref) ?? currentValueOf(flow, ref, text));
  // A test of the length may have left less room than the pattern does.
  const length = ref?.existingChild("length");
  if (ref && value && !(length && flow.run.tested.has(length)))
    split.whenTrue.refine(ref, value.with({ shape }), value);
  return split;
}

function simple(flow: Flow, node: ts.Expression): Branches {
  if (ts.isBinaryExpression(node) && isBinary(node, ...EQUALITY, ...ORDERING, "instanceof", "in")) {
    const split = relation(flow, node);
    return withResult(split, valueOfBranches(split));
  }
  if (ts.isCallExpression(node) && !ts.isOptionalChain(node)) {
    const { value, split } = evaluateCall(flow, node, true);
    const ref = refOf(flow, node);
    if (!split) {
      doubtWhatIsSearched(flow, node);
      return withResult(withTextMatched(flow, node, splitOnTruth(flow, { node, value, ref })), value);
    }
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
    if (left.ref) whenTrue.refine(left.ref, withoutNullEvidence(whenTrue.get(left.ref) ?? left.value), left.value);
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

/** To ask for a key leaves the numbers of a written table as they are. An earlier test of the key may have ruled a row out. */
function anyNumberIn({ program, run }: Flow, table: Value, key: string | Ref | undefined, index: ts.Expression): Value {
  const isOpen = typeof key === "object" && !run.tested.has(key);
  const number = (): NumberFacts => {
    const { kind, complete, properties } = table.shape;
    if (!isOpen || kind !== "object" || !complete || !properties) return UNKNOWN_NUMBER;
    const names = literalValuesOf(typeOf(program, index))?.map(String) ?? [...properties.keys()];
    const rows = names.flatMap((name) => properties.get(name) ?? []);
    return rows.length ? joinAll(rows).number : UNKNOWN_NUMBER;
  };
  return UNKNOWN.with({ number });
}

/** `key in owner` and its kin. */
export function splitOnKey(flow: Flow, owner: Operand, index: ts.Expression): Split {
  const key = keyOf(flow, index);
  const whenTrue = flow.state.fork();
  if (owner.ref) flow.run.vetted.add(owner.ref);
  // The keys that the owner has are few.
  const asked = typeof key === "object" ? whenTrue.get(key) : undefined;
  if (typeof key === "object" && asked)
    whenTrue.refine(key, asked.with({ number: () => unwitnessed(asked.number) }), asked);
  const ref = key === undefined ? undefined : owner.ref?.child(key, index);
  if (ref) whenTrue.refine(ref, asPresent(whenTrue.get(ref) ?? anyNumberIn(flow, owner.value, key, index)), UNKNOWN);
  return { whenTrue, whenFalse: flow.state.fork() };
}
