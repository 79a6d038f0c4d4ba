import ts from "typescript";
import { listOfKeys } from "../../models/arrays.ts";
import { lookupAbsence } from "../../models/lookups.ts";
import { LENGTHS } from "../../models/strings.ts";
import { isThis, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { isFunctionLiteral } from "../../syntax/functions.ts";
import { isChecked } from "../../syntax/tests.ts";
import { join, joinAll } from "../../values/join.ts";
import { forAnyKey, inDoubt, OTHER_FORM, TESTED } from "../../values/nullness.ts";
import { limitedTo } from "../../values/number-facts.ts";
import { HAS_ITEMS } from "../../values/shape.ts";
import {
  deferred,
  numberValue,
  shapedValue,
  shownEmpty,
  SOMETHING,
  UNKNOWN,
  Value,
  type Operand,
} from "../../values/value.ts";
import { exposed } from "../../values/weakening.ts";
import { isMapNeverFilled, missingFirstValue } from "../absences/never-filled.ts";
import { gapInMap } from "../absences/tables.ts";
import { assumeAnything, type Call } from "../calls/evaluate-call.ts";
import { unlessVetted } from "../calls/results.ts";
import { expose } from "../effects.ts";
import { itemOf, primitiveIn } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { runClosure } from "../functions.ts";
import { spreadOver, withHolesFilled } from "../literals.ts";
import { hasItems } from "../loops/iteration.ts";
import { refOf, resultRef } from "../places.ts";
import { withAbsence } from "../reads.ts";
import type { Ref } from "../ref.ts";
import { asPresent } from "../uses.ts";
import type { Behaviour } from "./index.ts";
import { isListed, mayHaveKey, questionOfOtherForm } from "./map-keys.ts";

/** A map tells objects apart by their identity, so no entry has one that is made on the spot as its key. */
function isNewObject({ node }: Operand): boolean {
  return ts.isArrayLiteralExpression(unwrap(node)) || ts.isObjectLiteralExpression(unwrap(node));
}

/** The place of `map.get(key)`, whichever method is called with that key. */
function entryRef(flow: Flow, { node, receiver, args: [key] }: Call): Ref | undefined {
  if (!key || !receiver?.ref || isNewObject(key)) return undefined;
  return resultRef(flow, receiver.ref.child("get", node), [key.node], node);
}

const has: Behaviour = (flow, call) => {
  const ref = entryRef(flow, call);
  if (!ref || !call.isTest) return { value: SOMETHING };
  const [whenTrue, whenFalse] = [flow.state.fork(), flow.state.fork()];
  const missing = shownEmpty("undefined", "test", { node: call.node, says: TESTED });
  whenTrue.refine(ref, SOMETHING, lookUpEntry(flow, call));
  whenFalse.refine(ref, missing, lookUpEntry(flow, call));
  return { value: SOMETHING, split: { whenTrue, whenFalse } };
};

function lookUpEntry(flow: Flow, call: Call): Value {
  const {
    node,
    receiver,
    args: [key],
  } = call;
  if (key && isNewObject(key))
    return shownEmpty("undefined", "hidden", { node: key.node, says: "$ is a new object and so the key of no entry" });
  const item = deferred(() => receiver?.value.shape.element ?? UNKNOWN);
  const isEmpty = lastNameOf(node.expression) === "get" && !isChecked(node) && isMapNeverFilled(flow.program, node);
  const owner = receiver && unwrap(receiver.node);
  const isJustSet = owner !== undefined && ts.isCallExpression(owner) && lastNameOf(owner.expression) === "set";
  const hasChanged = isJustSet || (receiver?.ref !== undefined && flow.run.filled.has(receiver.ref));
  const wasChanged = receiver?.ref !== undefined && flow.run.changes.has(receiver.ref);
  const found = withAbsence(item.with({ nullness: SOMETHING.nullness }), () => {
    if (receiver && key && isListed(flow, receiver, key)) return undefined;
    if (isEmpty) return missingFirstValue(node);
    const gap = receiver && key && gapInMap(flow.program, node, receiver, key);
    if (gap) return gap;
    const absence = lookupAbsence("undefined", node, "$ finds no entry");
    const question = receiver && key && lastNameOf(node.expression) === "get" && questionOfOtherForm(receiver, key);
    if (question)
      return {
        ...absence,
        grade: "shown",
        isInput: true,
        origin: { ...absence.origin, from: { node: question, says: OTHER_FORM } },
      };
    // A map that this function fills may hold every key that it is asked for. An object enters itself when it is made.
    const isGrown = wasChanged && receiver.value.shape.properties?.has(HAS_ITEMS);
    const mayBeThere = key !== undefined && (isThis(key.node) || (receiver && mayHaveKey(flow, receiver, key)));
    return hasChanged || isGrown || mayBeThere ? { ...absence, grade: "possible" } : absence;
  });
  return isEmpty ? found : unlessVetted(flow, found, call);
}

/** A later test of the size may tell whether the code came this way. */
function noteAddition({ state }: Flow, { node, receiver }: Call): void {
  const size = numberValue(limitedTo(LENGTHS));
  const isLocal = receiver?.ref !== undefined && ts.isVariableDeclaration(receiver.ref.node);
  if (isLocal) state.write(receiver.ref.child("size", node), size, size);
}

const add: Behaviour = (flow, call) => {
  assumeAnything(flow, call);
  noteAddition(flow, call);
  return { value: SOMETHING };
};

const set: Behaviour = (flow, call) => {
  const {
    receiver,
    args: [, item],
  } = call;
  const ref = entryRef(flow, call);
  if (item) expose(flow, item);
  if (ref && item)
    flow.state.write(
      ref,
      new Value({ nullness: () => inDoubt(asPresent(item.value).nullness) }),
      lookUpEntry(flow, call),
    );
  noteAddition(flow, call);
  if (receiver?.ref && !flow.rehearsals) flow.run.filled.add(receiver.ref);
  return { value: SOMETHING };
};

const remove: Behaviour = (flow, call) => {
  const ref = entryRef(flow, call);
  if (ref)
    flow.state.write(
      ref,
      shownEmpty("undefined", "written", { node: call.node, says: "$ removes the entry" }),
      lookUpEntry(flow, call),
    );
  return { value: SOMETHING };
};

function keysIn(owner: Operand | undefined): Value {
  return listOfKeys(owner?.value, shapedValue({ keyOf: owner?.ref }));
}

/** `new Map([[key, value], …])`. */
const createMap: Behaviour = (_, { args: [pairs] }) => {
  if (!pairs || !ts.isArrayLiteralExpression(unwrap(pairs.node))) return undefined;
  const shape = (): Value["shape"] => {
    const entries = [...(pairs.value.shape.properties ?? [])]
      .filter(([name]) => name !== "length")
      .map(([, pair]) => pair.shape.properties);
    const properties = new Map(
      entries.map((entry) => [`(${String(primitiveIn(entry?.get("0") ?? UNKNOWN))})`, SOMETHING]),
    );
    if (entries.length) properties.set(HAS_ITEMS, SOMETHING);
    const items = entries.map((entry) => entry?.get("1") ?? UNKNOWN);
    return {
      kind: "object",
      properties,
      element: items.length ? join(joinAll(items), UNKNOWN) : undefined,
      isFrozen: true,
    };
  };
  return { value: shapedValue(shape) };
};

const createSet: Behaviour = (flow, { node, args: [items] }) => {
  if (!items) return undefined;
  const literal = unwrap(items.node);
  const hasItem = ts.isArrayLiteralExpression(literal) && !literal.elements.every(ts.isSpreadElement);
  const element = withHolesFilled(itemOf(flow.context, items, node));
  const properties = hasItem ? new Map([[HAS_ITEMS, SOMETHING]]) : undefined;
  return { value: shapedValue({ kind: "object", properties, element }) };
};

const assignAll: Behaviour = (flow, { node, args: [target, ...sources], isOpenEnded }) => {
  if (!target || isOpenEnded) return undefined;
  const { context } = flow;
  const merged = shapedValue(() =>
    sources.reduce((shape, source) => spreadOver(context, shape, source, node), target.value.shape),
  );
  expose(flow, target);
  const ref = refOf(flow, target.node);
  if (!ref) return { value: merged };
  const isKnown = flow.state.get(ref) !== undefined;
  // Nothing else gets hold of the object, and the sources show all that goes into it.
  const isExact =
    isKnown &&
    ts.isExpressionStatement(node.parent) &&
    sources.every((source) => ts.isObjectLiteralExpression(source.node));
  if (isKnown) flow.state.refine(ref, isExact ? merged : exposed(merged), target.value);
  if (!isExact) flow.run.vetted.add(ref);
  return { value: merged };
};

/** The call makes the analysis forget the collection's size, so that it has items is noted on the iterator. */
const visitValues: Behaviour = (flow, { node, receiver }) => {
  const iterator = receiver && hasItems(flow, receiver) && ts.isCallExpression(node) ? refOf(flow, node) : undefined;
  if (iterator) flow.run.vetted.add(iterator);
  return undefined;
};

/** A lookup inside a loop over the same map most likely uses the loop's own key. */
const visitEntries: Behaviour = (flow, call) => {
  if (call.receiver?.ref) flow.run.filled.add(call.receiver.ref);
  return visitValues(flow, call);
};

const visitEach: Behaviour = (flow, call) => {
  const { receiver, args } = call;
  visitEntries(flow, call);
  const callback = args[0] && unwrap(args[0].node);
  if (!receiver || !callback || !isFunctionLiteral(callback)) return undefined;
  const held = deferred(() => receiver.value.shape.element ?? UNKNOWN, receiver.value);
  runClosure(flow, callback, false, [held.with({ nullness: () => forAnyKey(held.nullness) })]);
  assumeAnything(flow, call);
  return { value: UNKNOWN };
};

export const COLLECTION_BEHAVIOURS: Record<string, Behaviour> = {
  Map: createMap,
  Set: createSet,
  "Map.has": has,
  "Map.get": (flow, call) => ({ value: lookUpEntry(flow, call) }),
  "Map.set": set,
  "Set.add": add,
  "Map.delete": remove,
  "Map.forEach": visitEach,
  "Set.forEach": visitEach,
  "Map.entries": visitEntries,
  "Map.values": visitValues,
  "Set.values": visitValues,
  "Map.keys": (_, { receiver }) => ({ value: keysIn(receiver) }),
  "ObjectConstructor.keys": (_, { args: [owner] }) => ({ value: keysIn(owner) }),
  "ObjectConstructor.assign": assignAll,
};
