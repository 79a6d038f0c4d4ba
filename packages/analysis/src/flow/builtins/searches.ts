import { emptiesOf, literalValuesOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { notFoundOr } from "../../models/arrays.ts";
import { lookupAbsence } from "../../models/lookups.ts";
import { isBinary, lastNameOf, ORDERING, otherOperand, unwrap } from "../../syntax/expressions.ts";
import { containerOf, returnedExpressionsOf } from "../../syntax/functions.ts";
import { listBehind, sourceOfVariable } from "../../syntax/items.ts";
import { mentionsWithin } from "../../syntax/references.ts";
import { descendantsOf, sizeOf } from "../../syntax/walk.ts";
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

/** The property of its item that the predicate compares, with the comparison. */
function comparisonIn(
  flow: Flow,
  callback: Operand,
): { name: string; test: ts.Node; other: ts.Expression } | undefined {
  const predicate = functionOf(flow, callback);
  const [test, another] = predicate ? returnedExpressionsOf(predicate).map(unwrap) : [];
  if (!predicate || !test || another || !isBinary(test, "===", "==", ...ORDERING)) return undefined;
  const isOwn = (side: ts.Expression): boolean => listBehind(flow.program, side)?.parent.parent === predicate.parent;
  const own = [test.left, test.right].find(isOwn);
  const name = own && lastNameOf(own);
  return own && name ? { name, test, other: otherOperand(test, own) } : undefined;
}

/** A written table with a row for each member of a union, or one of limits whose last row takes what is left. */
function hasRowForAll(flow: Flow, { source, callback }: Visit): boolean {
  const rows = knownItemsOf(source);
  const comparison = callback && rows.length ? comparisonIn(flow, callback) : undefined;
  if (!comparison) return false;
  const { name, test, other } = comparison;
  const cells = rows.map((row) => String(primitiveIn(row.shape.properties?.get(name) ?? row)));
  if (isBinary(test, ...ORDERING))
    return (isBinary(test, "<=", ">=") ? /^(0|-?Infinity)$/ : /Infinity/).test(cells.at(-1) ?? "");
  const type = typeOf(flow.program, other);
  return !emptiesOf(type).length && literalValuesOf(type)?.every((member) => cells.includes(String(member))) === true;
}

/** Whether what is searched for is the greatest or least of the same list. */
function seeksExtreme(program: ts.Program, list: ts.Expression, wanted: ts.Expression): boolean {
  const isExtreme = (node: ts.Node): boolean => {
    const source = ts.isIdentifier(node) ? sourceOfVariable(program, node) : node;
    return (
      source !== undefined &&
      ts.isCallExpression(source) &&
      /^Math\.(min|max)$/.test(platformNameOf(program, source.expression) ?? "") &&
      source.arguments.every(ts.isSpreadElement) &&
      mentionsWithin(source, lastNameOf(list) ?? "").length > 0
    );
  };
  return (
    mentionsWithin(containerOf(list), "Math").length > 0 &&
    !descendantsOf(wanted, (node) => isBinary(node, "&&")).length &&
    descendantsOf(wanted, isExtreme).length > 0
  );
}

function isSureToFind(flow: Flow, visit: Visit): boolean {
  const { source, callback } = visit;
  if (!callback) return false;
  return (
    isSureToHit(flow, visit) || hasRowForAll(flow, visit) || seeksExtreme(flow.program, source.node, callback.node)
  );
}

function search(flow: Flow, call: Call, visit: Visit): Outcome | undefined {
  const isReversed = lastNameOf(call.node.expression)?.startsWith("findLast");
  return visitItems(flow, call, { ...visit, isPredicate: true, stopsAt: true, visitsHoles: true, isReversed });
}

const find = onReceiver((flow, call, visit) => {
  const isSure = isSureToFind(flow, visit);
  const found = (search(flow, call, visit)?.accepted ?? UNKNOWN).with({ nullness: PRESENT });
  const missing = () => lookupAbsence("undefined", call.node, "$ finds nothing");
  return isSure ? found : unlessVetted(flow, withAbsence(found, missing), call);
});

const findIndex = onReceiver((flow, call, visit) => {
  const isSure = isSureToFind(flow, visit);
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
  return notFoundOr(
    node,
    ref,
    isKnownToCaller || isMember || isListed || (item !== undefined && seeksExtreme(program, source.node, item.node)),
  );
});

export const SEARCH_BEHAVIOURS: Record<string, Behaviour> = {
  "Array.find": find,
  "Array.findLast": find,
  "Array.findIndex": findIndex,
  "Array.findLastIndex": findIndex,
  "Array.indexOf": indexOf,
  "Array.lastIndexOf": indexOf,
};
