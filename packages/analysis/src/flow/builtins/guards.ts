import ts from "typescript";
import { textMatching } from "../../models/pattern-texts.ts";
import { standingOf } from "../../syntax/definitions.ts";
import { isBinary, isPrefix, unwrap } from "../../syntax/expressions.ts";
import { literalOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { without } from "../../values/nullness.ts";
import { restrictTo, type NumberFacts } from "../../values/number-facts.ts";
import { between, INTEGERS, isEmpty, SAFE_INTEGERS, type Range } from "../../values/range.ts";
import { SOMETHING, UNKNOWN, type Operand } from "../../values/value.ts";
import { splitOnKey } from "../branches/conditions.ts";
import { doubtMentions } from "../branches/doubts.ts";
import { excluding, narrowed, splitOnTruth, withOwnersPresent } from "../branches/narrowing.ts";
import type { Flow } from "../flow.ts";
import { resultRef } from "../places.ts";
import type { State } from "../state.ts";
import { asPresent } from "../uses.ts";
import { platformCalleeOf, type Behaviour } from "./index.ts";

/** A predicate that holds only of numbers that `keep` keeps. */
function numberGuard(keep: (facts: NumberFacts) => NumberFacts, holds = true): Behaviour {
  return (flow, { args: [operand], isTest }) => {
    if (!operand || !isTest) return { value: SOMETHING };
    const { value } = operand;
    // Undefined is not a number.
    const present = holds ? asPresent(value) : value.with({ nullness: () => without(value.nullness, ["undefined"]) });
    const [kept, other] = [
      narrowed(
        flow,
        operand,
        present.with({ number: () => (value.number.kind === "none" ? value.number : keep(value.number)) }),
      ),
      flow.state.fork(),
    ];
    return {
      value: SOMETHING,
      split: holds ? { whenTrue: kept, whenFalse: other } : { whenTrue: other, whenFalse: kept },
    };
  };
}

const within =
  (range: Range) =>
  (facts: NumberFacts): NumberFacts =>
    restrictTo(facts, range);

function finite(facts: NumberFacts): NumberFacts {
  const witnesses = excluding(excluding(facts, Infinity), -Infinity).witnesses.filter(({ range }) => !isEmpty(range));
  return { ...facts, range: { ...facts.range, nan: false }, witnesses };
}

const isPresent: Behaviour = (flow, { args: [operand], isTest }) => {
  if (!operand || !isTest) return { value: SOMETHING };
  const { nullness, shape } = operand.value;
  const isLiteral = shape.kind === "object" && shape.complete !== undefined;
  const whenTrue = withOwnersPresent(
    flow,
    narrowed(flow, operand, asPresent(operand.value), nullness.may.present && !isLiteral),
    operand.node,
  );
  return { value: SOMETHING, split: { whenTrue, whenFalse: flow.state.fork() } };
};

function hasKey(
  owner: (receiver: Operand | undefined, args: readonly Operand[]) => readonly (Operand | undefined)[],
): Behaviour {
  return (flow, { receiver, args, isTest }) => {
    const [object, key] = owner(receiver, args);
    return object && key && isTest ? { value: SOMETHING, split: splitOnKey(flow, object, key.node) } : undefined;
  };
}

/** Notes that `owner.method(argument)` finds something. */
function noteFound(flow: Flow, state: State, owner: Operand, method: string, argument: Operand): void {
  const ref = owner.ref && resultRef(flow, owner.ref.child(method, owner.node), [argument.node], owner.node);
  if (ref) state.refine(ref, SOMETHING, UNKNOWN);
}

/** `has("a") || has("b")` shows that one of the two is there, and not which. */
function isOneOfSeveralTests(test: ts.Expression): boolean {
  const { parent } = standingOf(test);
  if (isPrefix(parent, ts.SyntaxKind.ExclamationToken)) return isOneOfSeveralTests(parent);
  return (
    isBinary(parent, "&&", "||") && mentionsWithin(ts.findAncestor(parent, ts.isStatement) ?? parent, "has").length > 1
  );
}

const hasEntry: Behaviour = (flow, { node, receiver, args: [key], isTest }) => {
  if (!receiver || !key || !isTest) return undefined;
  // A sender who gives one parameter need not give another. A header's name has several spellings.
  const asksForOne = !!literalOf(key.node) && !isOneOfSeveralTests(node);
  if (!asksForOne || platformCalleeOf(flow.program, node) === "Headers.has") doubtMentions(flow, node, "all");
  const whenTrue = flow.state.fork();
  noteFound(flow, whenTrue, receiver, "get", key);
  return { value: SOMETHING, split: { whenTrue, whenFalse: flow.state.fork() } };
};

const testPattern: Behaviour = (flow, { node, receiver, args: [subject], isTest }) => {
  const pattern = receiver?.value.shape.pattern;
  if (!subject || !isTest) return { value: SOMETHING };
  doubtMentions(flow, node, "all");
  const shape = pattern && textMatching(pattern);
  const value = asPresent(shape ? subject.value.with({ shape }) : subject.value);
  const whenTrue = narrowed(
    flow,
    ts.isCallExpression(unwrap(subject.node)) ? { ...subject, ref: undefined } : subject,
    value,
  );
  // A global or a sticky pattern goes on from where it has got to.
  if (pattern && !/[gy]\w*$/.test(pattern.text.slice(pattern.text.lastIndexOf("/")))) {
    noteFound(flow, whenTrue, receiver, "exec", subject);
    noteFound(flow, whenTrue, subject, "match", receiver);
  }
  const [ref, length] = [subject.ref?.existingChild("length"), shape?.properties?.get("length")];
  const tested = ref && whenTrue.get(ref);
  if (ref && tested && length)
    whenTrue.refine(ref, length.with({ number: () => restrictTo(length.number, tested.number.range) }), tested);
  return { value: SOMETHING, split: { whenTrue, whenFalse: flow.state.fork() } };
};

const notNaN = numberGuard(within(between(-Infinity, Infinity, false)), false);

export const GUARD_BEHAVIOURS: Record<string, Behaviour> = {
  "NumberConstructor.isSafeInteger": numberGuard(within(SAFE_INTEGERS)),
  "NumberConstructor.isInteger": numberGuard((facts) => restrictTo(finite(facts), INTEGERS)),
  "NumberConstructor.isFinite": numberGuard(finite),
  isFinite: numberGuard(finite),
  "NumberConstructor.isNaN": notNaN,
  isNaN: notNaN,
  "ArrayConstructor.isArray": isPresent,
  "BufferConstructor.isBuffer": isPresent,
  Boolean: (flow, { args: [operand], isTest }) => ({
    value: SOMETHING,
    split: operand && isTest ? splitOnTruth(flow, operand) : undefined,
  }),
  "RegExp.test": testPattern,
  "URLSearchParams.has": hasEntry,
  "Headers.has": hasEntry,
  "FormData.has": hasEntry,
  "Object.hasOwnProperty": hasKey((receiver, [key]) => [receiver, key]),
  "ObjectConstructor.hasOwn": hasKey((_, args) => args),
};
