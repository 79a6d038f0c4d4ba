import ts from "typescript";
import type { Ref } from "../flow/ref.ts";
import { receiverOf, type CallNode } from "../syntax/callees.ts";
import { isAccess, lastNameOf } from "../syntax/expressions.ts";
import { bindingOf } from "../syntax/scopes.ts";
import { joinAll } from "../values/join.ts";
import { forAnyKey } from "../values/nullness.ts";
import { constantIn, limitedTo, restrictTo, shownAs, type NumberFacts } from "../values/number-facts.ts";
import { applyArithmetic } from "../values/number-operations.ts";
import type { Origin } from "../values/origin.ts";
import { between, type Bound } from "../values/range.ts";
import { RESOLVED, withProperty } from "../values/shape.ts";
import { NEVER, numberValue, shapedValue, shownEmpty, UNKNOWN, type Value } from "../values/value.ts";
import { withoutNullEvidence } from "../values/weakening.ts";
import { knownNumber, type Model, type Models } from "./model.ts";
import { LENGTHS, textValue } from "./strings.ts";

const INDEXES = between(0n, 2n ** 32n - 2n);

/** Methods that go through all that a collection or an object holds. */
export const VIEWS: readonly string[] = ["keys", "values", "entries"];

export function arrayValue(element: Value, length?: Value, emptyAt?: Origin): Value {
  return shapedValue({ kind: "array", element, properties: length && new Map([["length", length]]), emptyAt });
}

/** An index into `array`, or -1. With `mayBeSure`, an earlier test may have shown that the item is there. */
export function notFoundOr(node: ts.Node, array: Ref | undefined, mayBeSure: boolean): Value {
  const missing = shownAs(between(-1n, -1n), "not-found", { node, says: "$ is -1 when it finds nothing" });
  return numberValue({
    kind: "number",
    range: { ...INDEXES, min: -1n },
    witnesses: mayBeSure ? [] : missing.witnesses,
    relation: array && { array, offset: -1 },
  });
}

const create: Model = ({ node, args: [size, another] }) => {
  if (!size || another || size.number.kind !== "number") return undefined;
  return arrayValue(shownEmpty("undefined", "hole", { node, says: "$ has only holes" }), size);
};

function atLeast(least: Bound): NumberFacts {
  return limitedTo(between(least, LENGTHS.max));
}

/** A list with an item for each key of the object. */
export function listOfKeys(owner: Value | undefined, item: Value): Value {
  const length = (): NumberFacts => {
    const { complete, properties, kind } = owner?.shape ?? {};
    // Of a key that only some branches give, the value may be undefined.
    const isSure = ({ nullness }: Value): boolean => !nullness.may.undefined;
    const hasKey = complete && kind === "object" && [...(properties?.values() ?? [])].some(isSure);
    return atLeast(hasKey ? 1n : 0n);
  };
  return arrayValue(item, numberValue(length));
}

/** The slice is taken apart at once, and no test has looked at an item of its list. */
function isOnlyWayToItems(slice: CallNode): boolean {
  const { parent } = slice;
  const uses = bindingOf(receiverOf(slice) ?? slice)?.uses ?? [];
  const isTakenApart = ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name);
  return isTakenApart && uses.filter((use) => isAccess(use.parent)).length <= 1;
}

/** `const [year, month] = match.slice(1)`. */
function withGroupsFrom({ shape }: Value, start: number, list: Value): Value {
  const groups = [...(shape.properties ?? [])].filter(([name]) => Number(name) >= start);
  return shapedValue(
    groups.reduce((rest, [name, group]) => withProperty(rest, String(Number(name) - start), group), list.shape),
  );
}

const slice: Model = ({ node, receiver, length, args: [first, second] }) => {
  const element = receiver.shape.element ?? UNKNOWN;
  const [start, end] = [knownNumber(first), knownNumber(second)];
  const most =
    start !== undefined && end !== undefined && start >= 0 && end >= start ? end - start : length.number.range.max;
  const { min: shortest } = length.number.range;
  const startsAtItem = start !== undefined && shortest > Math.max(start, 0);
  const least = startsAtItem && (!second || (start >= 0 && Number(end) > start)) ? 1n : 0n;
  const rest = arrayValue(
    element,
    first ? numberValue(limitedTo(between(least, most))) : length,
    receiver.shape.emptyAt,
  );
  const takesGroups = receiver.shape.isMatch && !second && isOnlyWayToItems(node);
  return takesGroups && start !== undefined && start >= 0 ? withGroupsFrom(receiver, start, rest) : rest;
};

/** A slice of so many items, wherever it starts. */
export const countedItems: Model = ({ receiver, args: [, count] }) => {
  const most = knownNumber(count) ?? -1;
  return arrayValue(receiver.shape.element ?? UNKNOWN, most < 0 ? undefined : numberValue(limitedTo(between(0, most))));
};

/** Pieces that are put together with nothing between them. */
const joinText: Model = ({ node, receiver, length, args: [separator] }) => {
  const { kind, alphabet, properties } = receiver.shape.element?.shape ?? {};
  const width = kind === "string" && separator?.shape.constant === "" ? properties?.get("length") : undefined;
  return width && textValue(restrictTo(applyArithmetic("*", length.number, width.number, node), LENGTHS), alphabet);
};

function anyValueOf(owner: Value | undefined): Value {
  const { complete, element = UNKNOWN, properties, kind } = owner?.shape ?? {};
  if (kind === "array") return UNKNOWN;
  return complete && kind === "object" && properties?.size ? joinAll([...properties.values()]) : element;
}

/** `[key, value]`. */
export function entryOf(value: Value, key: Value = UNKNOWN): Value {
  const parts = new Map([
    ["0", key],
    ["1", value.with({ nullness: () => forAnyKey(value.nullness) })],
  ]);
  return shapedValue({ kind: "array", properties: parts });
}

/** What `concat` and `flatMap` take from a value: its items if it is a list, and else the value itself. */
export function flattened(value: Value): Value {
  const { kind, element } = value.shape;
  if (kind === "array") return element ?? UNKNOWN;
  const isPlain = kind !== undefined || (!element && value.number.kind !== "unknown");
  return isPlain ? value : UNKNOWN;
}

function listNoShorterThan(length: Value, item: Value): Value {
  return arrayValue(item, numberValue(atLeast(length.number.range.min)));
}

const concat: Model = ({ receiver, length, args, isOpenEnded }) => {
  const items = joinAll([receiver, ...args, ...(isOpenEnded ? [UNKNOWN] : [])].map(flattened));
  // Which items are null mostly goes by their place.
  return listNoShorterThan(length, items === NEVER ? UNKNOWN : withoutNullEvidence(items));
};

/** `[...Array(64).keys()].map(…)` counts to a written size. Any other use may pick some of the indexes. */
const indexes: Model = ({ node, length }) => {
  const size = constantIn(length.number);
  const list = ts.isSpreadElement(node.parent) ? node.parent.parent : node;
  const { parent: taker } = list;
  const visitsAll =
    ts.isForOfStatement(taker) || (isAccess(taker) && /^(map|flatMap|forEach)$/.test(lastNameOf(taker) ?? ""));
  if (typeof size !== "bigint" || size < 1n || !visitsAll) return listNoShorterThan(length, UNKNOWN);
  const index = shownAs(between(0n, size - 1n), "code", { node, says: `$ goes up to ${size - 1n}` });
  return arrayValue(numberValue(index), length);
};

/** An iterator over what a map or a set is known to hold. */
function iteratorOf(asItem: (held: Value) => Value): Model {
  return ({ receiver: { shape } }) => shape.element && shapedValue({ element: asItem(shape.element) });
}

export const ARRAY_MODELS: Models = {
  Array: create,
  "Array.slice": slice,
  "Array.concat": concat,
  "Array.keys": indexes,
  "Array.entries": ({ receiver, length }) => listNoShorterThan(length, entryOf(flattened(receiver))),
  "Array.join": joinText,
  "Map.entries": iteratorOf(entryOf),
  "Map.values": iteratorOf((held) => held.with({ nullness: () => forAnyKey(held.nullness) })),
  "Set.values": iteratorOf((held) => held),
  "ObjectConstructor.values": ({ args: [owner] }) => listOfKeys(owner, anyValueOf(owner)),
  "ObjectConstructor.entries": ({ args: [owner] }) => listOfKeys(owner, entryOf(anyValueOf(owner))),
  "ObjectConstructor.freeze": ({ args: [value] }) => value?.with({ shape: () => ({ ...value.shape, isFrozen: true }) }),
  "PromiseConstructor.resolve": ({ args: [value] }) =>
    value && !value.shape.properties?.has(RESOLVED)
      ? shapedValue({ kind: "object", properties: new Map([[RESOLVED, value]]) })
      : value,
};
