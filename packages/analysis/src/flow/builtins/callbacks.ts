import { literalValuesOf, parametersOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { arrayValue, notFoundOr } from "../../models/arrays.ts";
import { lookupAbsence } from "../../models/lookups.ts";
import { functionNamedBy } from "../../syntax/callees.ts";
import { unwrap } from "../../syntax/expressions.ts";
import { isAsync, isFunctionLiteral, type FunctionNode } from "../../syntax/functions.ts";
import { sizeOf } from "../../syntax/walk.ts";
import { join } from "../../values/join.ts";
import { inDoubt, PRESENT } from "../../values/nullness.ts";
import { limitedTo } from "../../values/number-facts.ts";
import { between } from "../../values/range.ts";
import {
  deferred,
  emptyValue,
  NEVER,
  numberValue,
  SOMETHING,
  UNKNOWN,
  type Operand,
  type Value,
} from "../../values/value.ts";
import { doubted } from "../../values/weakening.ts";
import { unlessVetted } from "../call-results.ts";
import { runCallbacks, type Call } from "../calls.ts";
import { withDeclared } from "../declared.ts";
import { doubtMentions } from "../doubts.ts";
import { afterItemWrites, afterUnknownCall } from "../effects.ts";
import { itemOf } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { invoke, type Outcome } from "../inlining.ts";
import { itemLoop } from "../iteration.ts";
import { withHolesFilled } from "../literals.ts";
import { carriedBy, feedsItself, type Carried } from "../loop-variables.ts";
import { runLoop } from "../loops.ts";
import { lengthOf, withAbsence } from "../reads.ts";
import { Ref } from "../ref.ts";
import { asPresent } from "../uses.ts";
import type { Behaviour } from "./index.ts";

interface Visit {
  readonly source: Operand;
  readonly callback: Operand | undefined;
  /** `find` and `Array.from` call back for holes. The older methods skip them. */
  readonly visitsHoles?: boolean;
  readonly isPredicate?: boolean;
  /** The first value of `reduce`. */
  readonly seed?: Value;
  /** `reduce` was given no first value, so it starts from the first item and does not call back for it. */
  readonly startsFromItem?: boolean;
  readonly isReversed?: boolean;
}

function withoutHoles(item: Value): Value {
  return item.with({
    nullness: () => ({
      may: { ...item.nullness.may, present: true },
      absences: item.nullness.absences.filter(({ cause }) => cause !== "hole"),
    }),
  });
}

function functionOf(flow: Flow, { node }: Operand): FunctionNode | undefined {
  const literal = unwrap(node);
  if (isFunctionLiteral(literal)) return isAsync(literal) || literal.asteriskToken ? undefined : literal;
  const named = flow.context.deeper && functionNamedBy(flow.program, node);
  return named &&
    !isAsync(named) &&
    !flow.chain.some(({ owner }) => owner === named) &&
    flow.run.canAfford(4 * sizeOf(named))
    ? named
    : undefined;
}

/** Runs the callback as the body of a loop, and joins what its passes give. */
function visitItems(
  flow: Flow,
  call: Call,
  { source, callback, visitsHoles, isPredicate, seed, startsFromItem, isReversed }: Visit,
): Outcome | undefined {
  const callee = callback && functionOf(flow, callback);
  if (!callback || !callee) {
    runCallbacks(flow, call);
    afterUnknownCall(flow, undefined);
    return undefined;
  }
  const { node } = call;
  const isInPlace = callee === unwrap(callback.node);
  const parameters = parametersOf(callee);
  const total = new Ref(ts.factory.createThis());
  const name = parameters[0]?.name ?? callee;
  const carried: Carried[] = isInPlace ? carriedBy(flow, [callee]) : [];
  if (seed) {
    flow.state.write(total, seed, seed);
    carried.push({
      ref: total,
      node: name,
      entry: seed,
      multiplies: feedsItself(name, callee.body, "*", "<<"),
      divides: false,
    });
  }
  let [value, accepted] = [NEVER, NEVER];
  const { rehearsals } = flow;
  const take = (item: Value, index: Value, pass?: number): void => {
    if (seed && startsFromItem && pass === 0) {
      flow.state.write(total, withoutHoles(item), seed);
      return;
    }
    const values = [
      ...(seed ? [flow.state.get(total) ?? UNKNOWN] : []),
      visitsHoles ? withHolesFilled(item) : withoutHoles(item),
      index,
    ];
    const args: Operand[] = values.map((each, position) => {
      const declared = parameters[position]?.name;
      return { node: source.node, value: declared ? withDeclared(flow.context, each, declared) : each };
    });
    const site = isInPlace ? undefined : { node, callee, args };
    const outcome = invoke(flow, {
      callee,
      site,
      args,
      isOpenEnded: true,
      isObserved: true,
      splitsResult: isPredicate ?? false,
    });
    if (seed) flow.state.write(total, outcome.value, seed);
    if (flow.rehearsals === rehearsals)
      [value, accepted] = [join(value, outcome.value), join(accepted, outcome.accepted ?? doubted(item))];
  };
  runLoop(flow, itemLoop(flow, { node, parts: [callee], carried, isReversed }, source, take));
  afterItemWrites(flow, source, parameters[seed ? 1 : 0]?.name, callee);
  if (seed) return { value: flow.state.get(total) ?? UNKNOWN };
  return { value: value === NEVER ? UNKNOWN : value, accepted: accepted === NEVER ? UNKNOWN : accepted };
}

function onReceiver(behaviour: (flow: Flow, call: Call, visit: Visit) => Value): Behaviour {
  return (flow, call) =>
    call.receiver && { value: behaviour(flow, call, { source: call.receiver, callback: call.args[0] }) };
}

/** What the callback of `map` returns for an item that is there says nothing of which items are null. */
function mapped(result: Outcome | undefined): Value {
  const value = result?.value ?? UNKNOWN;
  return value.with({
    nullness: () =>
      value.nullness.absences.every(({ cause }) => cause === "lookup" || cause === "written")
        ? value.nullness
        : inDoubt(value.nullness),
  });
}

const map = onReceiver((flow, call, visit) => {
  const length = lengthOf(flow, visit.source);
  const [item, result] = [itemOf(flow.context, visit.source, call.node), mapped(visitItems(flow, call, visit))];
  const holes = (): Value[] =>
    item.nullness.absences
      .filter(({ cause }) => cause === "hole")
      .map((hole) =>
        emptyValue({
          ...hole,
          origin: { node: unwrap(call.node.expression), says: "`map` skips holes", from: hole.origin },
        }),
      );
  return arrayValue(
    deferred(() => holes().reduce(join, result), item, result),
    length,
  );
});

const filter = onReceiver((flow, call, visit) => {
  const length = lengthOf(flow, visit.source);
  const item = itemOf(flow.context, visit.source, call.node);
  const isTruthTest = visit.callback !== undefined && platformNameOf(flow.program, visit.callback.node) === "Boolean";
  const kept = isTruthTest
    ? asPresent(item)
    : (visitItems(flow, call, { ...visit, isPredicate: true })?.accepted ?? doubted(item));
  const vetted = kept.with({
    nullness: () => inDoubt(kept.nullness),
    shape: () => ({ ...kept.shape, isVetted: true }),
  });
  return arrayValue(
    vetted,
    numberValue(() => limitedTo(between(0n, length.number.range.max))),
  );
});

const find = onReceiver((flow, call, visit) => {
  const found = visitItems(flow, call, { ...visit, isPredicate: true, visitsHoles: true })?.accepted ?? UNKNOWN;
  return unlessVetted(
    flow,
    withAbsence(found.with({ nullness: PRESENT }), () => lookupAbsence("undefined", call.node, "$ finds nothing")),
    call,
  );
});

const findIndex = onReceiver((flow, call, visit) => {
  visitItems(flow, call, { ...visit, isPredicate: true, visitsHoles: true });
  const { ref } = visit.source;
  return notFoundOr(call.node, ref, ref !== undefined && flow.run.vetted.has(ref));
});

const test = onReceiver((flow, call, visit) => {
  visitItems(flow, call, { ...visit, isPredicate: true });
  if (call.isTest) doubtMentions(flow, visit.source.node, "all");
  return SOMETHING;
});

function reduce(isReversed: boolean): Behaviour {
  return onReceiver((flow, call, visit) => {
    const given = call.args[1]?.value;
    const seed = given ?? itemOf(flow.context, visit.source, call.node);
    return visitItems(flow, call, { ...visit, seed, startsFromItem: !given, isReversed })?.value ?? UNKNOWN;
  });
}

const from: Behaviour = (flow, call) => {
  const [source, callback] = call.args;
  if (!source) return undefined;
  const length = lengthOf(flow, source);
  return {
    value: arrayValue(
      callback
        ? mapped(visitItems(flow, call, { source, callback, visitsHoles: true }))
        : withHolesFilled(itemOf(flow.context, source, call.node)),
      length,
    ),
  };
};

const indexOf = onReceiver(({ run, program }, { node, args: [item] }, { source: { ref } }) => {
  const isKnownToCaller = ref !== undefined && (run.vetted.has(ref) || run.changes.has(ref));
  // A member of a union is looked up in the list of its members, and an object in the list that it came from.
  const type = item && typeOf(program, item.node);
  const isMember =
    type !== undefined && ((literalValuesOf(type)?.length ?? 0) > 1 || primitiveKindOf(type) === "other");

  return notFoundOr(node, ref, isKnownToCaller || isMember);
});

export const CALLBACK_BEHAVIOURS: Record<string, Behaviour> = {
  "Array.forEach": onReceiver((flow, call, visit) => (visitItems(flow, call, visit), UNKNOWN)),
  "Array.map": map,
  "Array.filter": filter,
  "Array.find": find,
  "Array.findLast": find,
  "Array.findIndex": findIndex,
  "Array.findLastIndex": findIndex,
  "Array.indexOf": indexOf,
  "Array.lastIndexOf": indexOf,
  "Array.some": test,
  "Array.every": test,
  "Array.reduce": reduce(false),
  "Array.reduceRight": reduce(true),
  "ArrayConstructor.from": from,
};
