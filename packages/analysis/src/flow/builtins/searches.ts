import {
  declarationOf,
  emptiesOf,
  isName,
  literalValuesOf,
  platformNameOf,
  primitiveKindOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { notFoundOr } from "../../models/arrays.ts";
import { lookupAbsence } from "../../models/lookups.ts";
import { operationsIn } from "../../syntax/bit-idioms.ts";
import { callOf, receiverOf } from "../../syntax/callees.ts";
import { consumersOf, methodOf, type Consumer } from "../../syntax/consumers.ts";
import { sourceBehind, sourceOfVariable } from "../../syntax/definitions.ts";
import {
  isAccess,
  isBinary,
  lastNameOf,
  literalEmptyOf,
  ORDERING,
  otherOperand,
  unwrap,
} from "../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, outermostFunctionOf, returnedExpressionsOf } from "../../syntax/functions.ts";
import { isFirstLookInto, listBehind, pathFromItem } from "../../syntax/items.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { readingsOf, splitOffset, type Sides } from "../../syntax/operations.ts";
import { resultsOf } from "../../syntax/results.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf, isInside, nearestTo, sizeOf } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { NO_ITEM_PASSES, PRESENT } from "../../values/nullness.ts";
import type { Origin } from "../../values/origin.ts";
import { shownEmpty, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { doubtItems } from "../branches/doubts.ts";
import { splitOnTruth } from "../branches/narrowing.ts";
import type { Call } from "../calls/evaluate-call.ts";
import { invoke, type Outcome } from "../calls/inlining.ts";
import { unlessVetted } from "../calls/results.ts";
import { primitiveIn } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { lengthOf, withAbsence } from "../reads.ts";
import type { Behaviour } from "./index.ts";
import { functionOf, onReceiver, visitItems, type Visit } from "./item-visits.ts";

const MOST_TRIED_ITEMS = 32;

/** The first items of a list that is written out. */
function knownItemsOf({ value: { shape } }: Operand): Value[] {
  const count = Math.min(Number(shape.properties?.get("length")?.number.range.min ?? 0), MOST_TRIED_ITEMS);
  return Array.from({ length: count }, (_, index) => shape.properties?.get(String(index)) ?? []).flat();
}

/** How a search of a list that is written out ends, if the data has no say in that. */
function fixedOutcomeOf(flow: Flow, { source, callback }: Visit): "hit" | "miss" | undefined {
  const items = knownItemsOf(source);
  const callee = callback && items.length ? functionOf(flow, callback) : undefined;
  if (!callback || !items.length || !flow.run.canAfford(items.length * sizeOf(callee ?? callback.node)))
    return undefined;
  if (!callee && platformNameOf(flow.program, callback.node) !== "Boolean") return undefined;
  const { state } = flow;
  const passes = (value: Value): boolean | undefined => {
    const item = { node: source.node, value };
    flow.state = state.fork();
    const split = callee
      ? invoke(flow, { callee, args: [item], isOpenEnded: true, isObserved: false, splitsResult: true }).split
      : splitOnTruth(flow, item);
    return split?.whenTrue.isReachable === split?.whenFalse.isReachable ? undefined : split?.whenTrue.isReachable;
  };
  const results = flow.rehearse(() => items.map(passes));
  flow.state = state;
  if (results.includes(true)) return "hit";
  const isWholeList = Number(lengthOf(flow, source).number.range.max) === items.length;
  return isWholeList && !results.includes(undefined) ? "miss" : undefined;
}

/** The property of its item that the predicate compares, with the comparison. */
function comparisonIn(
  flow: Flow,
  callback: Operand,
): { name: string; test: ts.Node; other: ts.Expression } | undefined {
  const predicate = functionOf(flow, callback);
  const [test, another] = predicate ? resultsOf(predicate) : [];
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

/** The predicate runs a test that each row brings, and the last row's is `() => true` or matches any text. */
function hasCatchAll({ source, callback }: Visit): boolean {
  const takesAll = ({ shape: { callable, pattern } }: Value): boolean =>
    callable
      ? returnedExpressionsOf(callable)
          .map((result) => result.getText())
          .join() === "true"
      : /^\/(\.\*|\^|\(\?:\))\/\w*$/.test(pattern?.text ?? "");
  const cells = [...(knownItemsOf(source).at(-1)?.shape.properties ?? [])];
  return cells.some(([name, cell]) => !!callback && mentionsWithin(callback.node, name).length > 0 && takesAll(cell));
}

/** Whether what is searched for is the greatest or least of the same list. */
function seeksExtreme(program: ts.Program, list: ts.Expression, wanted: ts.Expression): boolean {
  const isExtreme = (node: ts.Node): boolean => {
    const source = ts.isIdentifier(node) ? sourceOfVariable(node) : node;
    const isReduced = source && ts.isCallExpression(source) && lastNameOf(source.expression) === "reduce";
    if (isReduced)
      return (
        isSameCode(receiverOf(source) ?? source, list) &&
        ["max", "min"].some((name) => mentionsWithin(source, name).some(isAccess)) &&
        !descendantsOf(wanted, (part) => isBinary(part, "<", ">")).length
      );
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

/** The parts of a formatted date are those that its options ask for, and an enum or a table has each of its own members. */
function listsWhatIsSought(flow: Flow, list: ts.Expression, callback: Operand): boolean {
  const { program } = flow;
  const maker = sourceBehind(list);
  const name = (ts.isCallExpression(maker) ? platformNameOf(program, maker.expression) : undefined) ?? "";
  if (name.endsWith(".formatToParts")) return true;
  const [test] = /^ObjectConstructor\.(keys|values|entries)$/.test(name) ? operationsIn(callback.node) : [];
  const isOneOfFew = (side: ts.Expression): boolean =>
    ts.isIdentifier(side) &&
    !isInside(declarationOf(program, side) ?? side, callback.node) &&
    (literalValuesOf(typeOf(program, side))?.length ?? 0) > 1;
  return test !== undefined && isBinary(test, "===", "==") && [test.left, test.right].some(isOneOfFew);
}

/** The function has put the same question to the list before, or has listed the keys that it now looks for. */
function isSearchedAgain(flow: Flow, list: ts.Expression, callback: Operand): boolean {
  const key = comparisonIn(flow, callback)?.name;
  const tellsOfIt = ({ expression, arguments: [other] }: ts.CallExpression): boolean => {
    const method = lastNameOf(expression) ?? "";
    if (!other || !isFunctionLiteral(other)) return false;
    if (method === "map") return key !== undefined && returnedExpressionsOf(other).map(lastNameOf).includes(key);
    return /^(findIndex|filter)$/.test(method) && isSameCode(other, callback.node);
  };
  return nearestTo(list, writesIn(outermostFunctionOf(list)).calls).some(
    (call) => call.end <= list.pos && isSameCode(receiverOf(call) ?? call, list) && tellsOfIt(call),
  );
}

/** `(unit, at) => size >= unit.size || at === units.length - 1`. */
function stopsAtLast(predicate: ts.Expression): boolean {
  const [test] = isFunctionLiteral(predicate) ? resultsOf(predicate) : [];
  const isLast = ({ other }: Sides): boolean =>
    splitOffset(other).offset === -1 && lastNameOf(splitOffset(other).base) === "length";
  return !!test && isBinary(test, "||") && readingsOf(test.right, "===", "==").some(isLast);
}

/** `rows.find((other) => other.kind === row.kind)`, where `row` is one of the rows. */
function seeksOwnItem(flow: Flow, list: ts.Expression, callback: Operand): boolean {
  const comparison = comparisonIn(flow, callback);
  const own = comparison && isBinary(comparison.test, "===", "==") && listBehind(flow.program, comparison.other);
  return !!own && isSameCode(own, list) && pathFromItem(flow.program, comparison.other) === `.${comparison.name}`;
}

/** Whether the making of the list, or of what is sought, says that it is there. */
function isBoundToFind(flow: Flow, visit: Visit): boolean {
  const { source, callback } = visit;
  if (!callback) return false;
  return (
    hasRowForAll(flow, visit) ||
    hasCatchAll(visit) ||
    stopsAtLast(callback.node) ||
    seeksOwnItem(flow, source.node, callback) ||
    seeksExtreme(flow.program, source.node, callback.node) ||
    listsWhatIsSought(flow, source.node, callback) ||
    isSearchedAgain(flow, source.node, callback)
  );
}

/** Whether one item is all that is taken from the list, sorted or not. Any other use may rule out an empty one. */
function isOnlyPickedFrom(program: ts.Program, list: ts.Expression): boolean {
  const countsBack = ({ parent }: Consumer): boolean =>
    isBinary(parent.parent, "-") && ts.isElementAccessExpression(parent.parent.parent);
  const reorders = (each: Consumer): boolean => /^(sort|toSorted|reverse)$/.test(methodOf(each) ?? "");
  const isSortedInPlace = (each: Consumer): boolean =>
    reorders(each) && ts.isExpressionStatement(each.parent.parent.parent);
  const isPrintedCount = ({ parent }: Consumer): boolean =>
    isAccess(parent) && lastNameOf(parent) === "length" && ts.isTemplateSpan(parent.parent);
  const [use, another] = consumersOf(program, list).filter(
    (each) => !countsBack(each) && !isSortedInPlace(each) && !isPrintedCount(each),
  );
  if (!use || another) return false;
  const { parent } = use;
  const sorted = reorders(use) && isAccess(parent) ? callOf(parent) : undefined;
  if (sorted) return isOnlyPickedFrom(program, sorted);
  const pattern = ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name) ? parent.name : undefined;
  return pattern ? pattern.elements.length === 1 : ts.isElementAccessExpression(parent);
}

/** Why a filter may keep nothing. Of a list that the function has made or looked into, its author knows better. */
export function emptinessOfFilter(flow: Flow, { node }: Call, visit: Visit): Origin | undefined {
  const { program } = flow;
  const list = unwrap(visit.source.node);
  if (!isName(list) || !isOnlyPickedFrom(program, node) || !isFirstLookInto(list)) return undefined;
  const maker = sourceOfVariable(list);
  const isMade =
    maker &&
    (ts.isArrayLiteralExpression(maker) || (ts.isCallExpression(maker) && platformNameOf(program, maker.expression)));
  const picksByPlace = visit.callback && (functionOf(flow, visit.callback)?.parameters.length ?? 0) > 1;
  const isKnown =
    Boolean(isMade) || Boolean(picksByPlace) || knownItemsOf(visit.source).length > 0 || isBoundToFind(flow, visit);
  return isKnown ? undefined : { node, says: "$ may keep no item" };
}

function search(flow: Flow, call: Call, visit: Visit): Outcome | undefined {
  const isReversed = lastNameOf(call.node.expression)?.startsWith("findLast");
  return visitItems(flow, call, { ...visit, isPredicate: true, stopsAt: true, visitsHoles: true, isReversed });
}

const find = onReceiver((flow, call, visit) => {
  const outcome = fixedOutcomeOf(flow, visit);
  const isSure = outcome === "hit" || isBoundToFind(flow, visit);
  const found = (search(flow, call, visit)?.accepted ?? UNKNOWN).with({ nullness: PRESENT });
  if (outcome === "miss") return shownEmpty("undefined", "lookup", { node: call.node, says: NO_ITEM_PASSES });
  const missing = () => lookupAbsence("undefined", call.node, "$ finds nothing");
  return isSure ? found : unlessVetted(flow, withAbsence(found, missing), call);
});

const findIndex = onReceiver((flow, call, visit) => {
  const isSure = fixedOutcomeOf(flow, visit) === "hit" || isBoundToFind(flow, visit);
  search(flow, call, visit);
  const { ref } = visit.source;
  return notFoundOr(call.node, ref, isSure || (ref !== undefined && flow.run.vetted.has(ref)));
});

const indexOf = onReceiver((flow, { node, args: [item] }, { source }) => {
  const { run, program } = flow;
  const { ref } = source;
  if (item && literalEmptyOf(item.node)) doubtItems(flow, source, node);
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
