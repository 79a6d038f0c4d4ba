import { literalValuesOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import { notFoundOr } from "../../models/arrays.ts";
import { lookupAbsence } from "../../models/lookups.ts";
import { lastNameOf } from "../../syntax/expressions.ts";
import { sizeOf } from "../../syntax/walk.ts";
import { PRESENT } from "../../values/nullness.ts";
import { UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { unlessVetted } from "../call-results.ts";
import type { Call } from "../calls.ts";
import { primitiveIn } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { invoke, type Outcome } from "../inlining.ts";
import { splitOnTruth } from "../narrowing.ts";
import { withAbsence } from "../reads.ts";
import type { Behaviour } from "./index.ts";
import { functionOf, onReceiver, visitItems, type Visit } from "./item-visits.ts";

const MOST_TRIED_ITEMS = 32;

/** The first items of a list that is written out. */
function knownItemsOf({ value: { shape } }: Operand): Value[] {
  const count = Math.min(Number(shape.properties?.get("length")?.number.range.min ?? 0), MOST_TRIED_ITEMS);
  return Array.from({ length: count }, (_, index) => shape.properties?.get(String(index)) ?? []).flat();
}

/** Whether the list is written out, and one of its items passes the test whatever the data. */
function isSureToHit(flow: Flow, { source, callback }: Visit): boolean {
  if (!callback) return false;
  const callee = functionOf(flow, callback);
  if (!callee && platformNameOf(flow.program, callback.node) !== "Boolean") return false;
  const { state } = flow;
  const passes = (value: Value): boolean => {
    const item = { node: source.node, value };
    flow.state = state.fork();
    const split = callee
      ? invoke(flow, { callee, args: [item], isOpenEnded: true, isObserved: false, splitsResult: true }).split
      : splitOnTruth(flow, item);
    return split !== undefined && split.whenTrue.isReachable && !split.whenFalse.isReachable;
  };
  const items = knownItemsOf(source);
  const isSure =
    flow.run.canAfford(items.length * sizeOf(callee ?? callback.node)) && flow.rehearse(() => items.some(passes));
  flow.state = state;
  return isSure;
}

function search(flow: Flow, call: Call, visit: Visit): Outcome | undefined {
  const isReversed = lastNameOf(call.node.expression)?.startsWith("findLast");
  return visitItems(flow, call, { ...visit, isPredicate: true, stopsAt: true, visitsHoles: true, isReversed });
}

const find = onReceiver((flow, call, visit) => {
  const isSure = isSureToHit(flow, visit);
  const found = (search(flow, call, visit)?.accepted ?? UNKNOWN).with({ nullness: PRESENT });
  const missing = () => lookupAbsence("undefined", call.node, "$ finds nothing");
  return isSure ? found : unlessVetted(flow, withAbsence(found, missing), call);
});

const findIndex = onReceiver((flow, call, visit) => {
  const isSure = isSureToHit(flow, visit);
  search(flow, call, visit);
  const { ref } = visit.source;
  return notFoundOr(call.node, ref, isSure || (ref !== undefined && flow.run.vetted.has(ref)));
});

const indexOf = onReceiver(({ run, program }, { node, args: [item] }, { source }) => {
  const { ref } = source;
  const isKnownToCaller = ref !== undefined && (run.vetted.has(ref) || run.changes.has(ref));
  // A member of a union is looked up in the list of its members, and an object in the list that it came from.
  const type = item && typeOf(program, item.node);
  const isMember =
    type !== undefined && ((literalValuesOf(type)?.length ?? 0) > 1 || primitiveKindOf(type) === "other");
  const wanted = item && primitiveIn(item.value);
  const isListed = wanted !== undefined && knownItemsOf(source).some((each) => primitiveIn(each) === wanted);
  return notFoundOr(node, ref, isKnownToCaller || isMember || isListed);
});

export const SEARCH_BEHAVIOURS: Record<string, Behaviour> = {
  "Array.find": find,
  "Array.findLast": find,
  "Array.findIndex": findIndex,
  "Array.findLastIndex": findIndex,
  "Array.indexOf": indexOf,
  "Array.lastIndexOf": indexOf,
};
