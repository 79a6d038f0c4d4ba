import type ts from "typescript";
import type { Ref } from "../flow/ref.ts";
import { joinAll } from "../values/join.ts";
import { limitedTo, shownAs } from "../values/number-facts.ts";
import { between } from "../values/range.ts";
import { RESOLVED } from "../values/shape.ts";
import { numberValue, shapedValue, shownEmpty, UNKNOWN, type Value } from "../values/value.ts";
import { each, knownNumber, type Model, type Models } from "./model.ts";

const INDEXES = between(0n, 2n ** 32n - 2n);

export function arrayValue(element: Value, length?: Value): Value {
  return shapedValue({ kind: "array", element, properties: length && new Map([["length", length]]) });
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

const slice: Model = ({ receiver, length, args: [first, second] }) => {
  const element = receiver.shape.element ?? UNKNOWN;
  const [start, end] = [knownNumber(first), knownNumber(second)];
  const most =
    start !== undefined && end !== undefined && start >= 0 && end >= start ? end - start : length.number.range.max;
  return arrayValue(element, first ? numberValue(limitedTo(between(0n, most))) : length);
};

const values: Model = ({ args: [owner] }) => {
  const { complete, properties, kind } = owner?.shape ?? {};
  return arrayValue(complete && kind === "object" && properties?.size ? joinAll([...properties.values()]) : UNKNOWN);
};

export const ARRAY_MODELS: Models = {
  Array: create,
  "Array.slice": slice,
  "Array.concat": () => arrayValue(UNKNOWN),
  ...each("Array", "join entries keys", () => undefined),
  "ObjectConstructor.values": values,
  "ObjectConstructor.entries": () => arrayValue(UNKNOWN),
  "ObjectConstructor.freeze": ({ args: [value] }) => value?.with({ shape: () => ({ ...value.shape, isFrozen: true }) }),
  "PromiseConstructor.resolve": ({ args: [value] }) =>
    value && !value.shape.properties?.has(RESOLVED)
      ? shapedValue({ kind: "object", properties: new Map([[RESOLVED, value]]) })
      : value,
};
