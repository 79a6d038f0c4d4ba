import { elementTypesOf, emptiesOf, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { arrayValue, flattened } from "../../models/arrays.ts";
import type { Destination } from "../../models/destinations.ts";
import { functionGivenAs, receiverOf } from "../../syntax/callees.ts";
import { isAccess, isBinary, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { factsOf, presenceIn } from "../../syntax/facts.ts";
import {
  isAsync,
  isFunctionLiteral,
  ownNodesOf,
  returnedExpressionsOf,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { referencesTo } from "../../syntax/references.ts";
import { resultsOf } from "../../syntax/results.ts";
import { isChecked } from "../../syntax/tests.ts";
import { writesIn } from "../../syntax/writes.ts";
import { join } from "../../values/join.ts";
import { inDoubt, laundered, strongest, type Absence, type Nullness } from "../../values/nullness.ts";
import { limitedTo } from "../../values/number-facts.ts";
import { between } from "../../values/range.ts";
import { deferred, emptyValue, numberValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { doubted } from "../../values/weakening.ts";
import { withGaps } from "../absences/loose-predicates.ts";
import { decidersOf } from "../branches/derived-places.ts";
import { doubtItems, doubtMentions } from "../branches/doubts.ts";
import { excluding } from "../branches/narrowing.ts";
import { narrowNumber } from "../branches/ordering.ts";
import type { Call } from "../calls/evaluate-call.ts";
import { promisedBy } from "../calls/summaries.ts";
import { expose } from "../effects.ts";
import { itemOf } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { withHolesFilled } from "../literals.ts";
import { refOf } from "../places.ts";
import { lengthOf } from "../reads.ts";
import { asPresent } from "../uses.ts";
import { toNumber } from "./conversions.ts";
import type { Behaviour } from "./index.ts";
import { functionOf, onReceiver, visitItems, type Visit } from "./item-visits.ts";
import { emptinessOfFilter } from "./searches.ts";

/** What the callback of `map` returns for an item that is there says nothing of which items are null. */
function mapped(value = UNKNOWN): Value {
  return value.with({
    nullness: () =>
      value.nullness.absences.every(({ cause }) => cause === "lookup" || cause === "written")
        ? value.nullness
        : inDoubt(value.nullness),
  });
}

function laterResultOf({ context }: Flow, { callback }: Visit): Value | undefined {
  const fn = callback && functionGivenAs(context.program, callback.node);
  return fn && isAsync(fn) ? promisedBy(context, callback.node) : undefined;
}

/** `ids.map(Number)` converts each item. */
function convertedItem(flow: Flow, { node }: Call, { source, callback }: Visit): Value | undefined {
  if (!callback || !ts.isIdentifier(callback.node) || platformNameOf(flow.program, callback.node) !== "Number")
    return undefined;
  return toNumber(flow, node, { node: source.node, value: itemOf(flow.context, source, source.node) });
}

const map = onReceiver((flow, call, visit) => {
  const length = lengthOf(flow, visit.source);
  const [item, result] = [
    itemOf(flow.context, visit.source, call.node),
    mapped(convertedItem(flow, call, visit) ?? visitItems(flow, call, visit)?.value ?? laterResultOf(flow, visit)),
  ];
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

const forEach = onReceiver((flow, call, visit) => {
  const { ref, value } = visit.source;
  const isLocal = ref !== undefined && !ref.parent && flow.state.get(ref) !== undefined;
  const { may, absences } = (isLocal ? (value.shape.element ?? UNKNOWN) : UNKNOWN).nullness;
  const hasOnlyHoles = !may.present && absences.length > 0 && absences.every(({ cause }) => cause === "hole");
  // `forEach` skips holes, so its callback changes nothing.
  const unchanged = hasOnlyHoles ? flow.state.fork() : undefined;
  visitItems(flow, call, visit);
  if (unchanged) flow.state = unchanged;
  const fn = visit.callback && functionOf(flow, visit.callback);
  // A pass that tests its item and can throw has let only good ones through.
  const [item] = fn && ownNodesOf(fn, ts.isThrowStatement).length ? fn.parameters : [];
  if (item && referencesTo(flow.program, item).some(isChecked)) doubtItems(flow, visit.source, call.node);
  return UNKNOWN;
});

const flatMap = onReceiver((flow, call, visit) => {
  const result = visitItems(flow, call, visit)?.value ?? UNKNOWN;
  return arrayValue(deferred(() => mapped(flattened(result)), result));
});

/** `item => item !== undefined` is followed in full, so the null that it lets through is still shown. */
function testsOnlyForEmpty(predicate: FunctionNode | undefined): boolean {
  const [test, other] = predicate ? resultsOf(predicate) : [];
  const [fact] = test && !other && isBinary(test, "!==") ? factsOf(test, true) : [];
  const presence = fact && presenceIn(fact);
  return !!presence && ts.isIdentifier(presence.subject);
}

/** A strict compiler takes the word of `value is T`, though the test leaves in one of the empties that the items can be. */
function letThrough({ context, program }: Flow, list: Operand, predicate: FunctionNode, { nullness }: Value): Nullness {
  if (!context.checksNull || !predicate.type || !ts.isTypePredicateNode(predicate.type)) return nullness;
  const declared = elementTypesOf(program, typeOf(program, list.node)).flatMap(emptiesOf);
  const absences = declared
    .filter((empty) => nullness.may[empty])
    .map((empty): Absence => ({
      empty,
      grade: "shown",
      cause: "hidden",
      origin: { node: returnedExpressionsOf(predicate)[0] ?? predicate, says: `$ lets ${empty} through` },
    }));
  return { ...nullness, absences: strongest([...nullness.absences, ...absences]) };
}

const filter = onReceiver((flow, call, visit) => {
  const length = lengthOf(flow, visit.source);
  const item = itemOf(flow.context, visit.source, call.node);
  const emptyAt = emptinessOfFilter(flow, call, visit);
  const isTruthTest = visit.callback !== undefined && platformNameOf(flow.program, visit.callback.node) === "Boolean";
  const kept = isTruthTest
    ? asPresent(item)
    : (visitItems(flow, call, { ...visit, isPredicate: true })?.accepted ?? doubted(item));
  const predicate = visit.callback && functionOf(flow, visit.callback);
  const isExact = testsOnlyForEmpty(predicate);
  // In `keys.filter((key) => table && table[key]).map(…)`, the next callback runs only if the table is there.
  if (predicate && isAccess(call.node.parent))
    for (const decider of returnedExpressionsOf(predicate).flatMap(decidersOf)) doubtMentions(flow, decider, "all");
  const vetted = kept.with({
    nullness: () =>
      predicate && isExact ? laundered(letThrough(flow, visit.source, predicate, kept)) : inDoubt(kept.nullness),
    shape: () => ({ ...kept.shape, isVetted: true }),
  });
  return arrayValue(
    predicate ? withGaps(flow.program, predicate, vetted) : vetted,
    numberValue(() => limitedTo(between(0n, length.number.range.max))),
    emptyAt,
  );
});

/** A test of all items may rule out the extremes of their type, and show that each is a key of some map. */
function vetItems(flow: Flow, call: Call, { source, callback }: Visit): void {
  doubtItems(flow, source, call.node);
  for (const lookup of callback ? writesIn(callback.node).calls : []) {
    const store = lastNameOf(lookup.expression) === "has" ? receiverOf(lookup) : undefined;
    const place = store && refOf(flow, store);
    if (place) flow.run.vetted.add(place);
  }
}

function testUntil(stopsAt: boolean): Behaviour {
  return (flow, call) => {
    const { receiver: source, args, node } = call;
    if (!source) return undefined;
    const visit = { source, callback: args[0] };
    visitItems(flow, call, { ...visit, isPredicate: true, stopsAt });
    if (!call.isTest) return { value: SOMETHING };
    vetItems(flow, call, visit);
    // Only a list with items can stop the visit.
    const length = { node: source.node, ref: source.ref?.child("length", node), value: lengthOf(flow, source) };
    const stopped = narrowNumber(flow.state.fork(), length, excluding(length.value.number, 0n));
    const ended = flow.state.fork();
    return { value: SOMETHING, split: { whenTrue: stopsAt ? stopped : ended, whenFalse: stopsAt ? ended : stopped } };
  };
}

function reduce(isReversed: boolean): Behaviour {
  return onReceiver((flow, call, visit) => {
    const [, start] = call.args;
    if (start) expose(flow, start);
    const given = start?.value;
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
        ? mapped(
            convertedItem(flow, call, { source, callback }) ??
              visitItems(flow, call, { source, callback, visitsHoles: true })?.value,
          )
        : withHolesFilled(itemOf(flow.context, source, call.node)),
      length,
    ),
  };
};

/** What the callback of a typed array's `map` or `from` returns is stored in an array of that type. */
export function mapInto(destination: Destination, isFrom: boolean): Behaviour {
  return (flow, call) => {
    const [source, callback] = isFrom ? call.args : [call.receiver, call.args[0]];
    const fn = callback && unwrap(callback.node);
    const [result, another] = fn && isFunctionLiteral(fn) ? returnedExpressionsOf(fn) : [];
    // A callback that ignores its item makes a pattern, and the index is meant to wrap.
    const [item] = fn && isFunctionLiteral(fn) ? fn.parameters : [];
    if (!source || !result || another || !item || !referencesTo(flow.program, item).length) return undefined;
    const { value = UNKNOWN } = visitItems(flow, call, { source, callback, visitsHoles: true }) ?? {};
    flow.observe({ kind: "store", node: result, operand: { node: result, value }, destination });
    return { value: SOMETHING };
  };
}

export const CALLBACK_BEHAVIOURS: Record<string, Behaviour> = {
  "Array.forEach": forEach,
  "Array.map": map,
  "Array.flatMap": flatMap,
  "Array.filter": filter,
  "Array.some": testUntil(true),
  "Array.every": testUntil(false),
  "Array.reduce": reduce(false),
  "Array.reduceRight": reduce(true),
  "ArrayConstructor.from": from,
};
