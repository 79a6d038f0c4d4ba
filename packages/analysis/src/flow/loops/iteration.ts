import { roughTypeOf, tupleLengthOf } from "@watertight/type-utils";
import ts from "typescript";
import { VIEWS } from "../../models/arrays.ts";
import { LENGTHS } from "../../models/strings.ts";
import { isFirstLookInto } from "../../syntax/items.ts";
import { isInside } from "../../syntax/walk.ts";
import { constantFacts, constantIn, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { between, exactly, isInfinite } from "../../values/range.ts";
import { HAS_ITEMS } from "../../values/shape.ts";
import { deferred, numberValue, type Operand, type Value } from "../../values/value.ts";
import { doubtFallbacks } from "../branches/fallbacks.ts";
import { itemOf } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { lengthOf } from "../reads.ts";
import type { Ref } from "../ref.ts";
import { State } from "../state.ts";
import type { Loop } from "./passes.ts";

/** Any index of the collection. */
function anyIndex({ run }: Flow, source: Operand, length: NumberFacts): NumberFacts {
  const origin = { node: source.node, says: "the loop visits each index of $" };
  const size = constantIn(length);
  const shown = [0n, ...(typeof size === "bigint" && size > 0n ? [size - 1n] : [])];
  // A guard on the length lets the indexes below it through.
  const allowed = length.witnesses.flatMap((witness): Witness[] => {
    const { max } = witness.range;
    const isEdge = witness.basis === "guard" && typeof max === "bigint" && max === length.range.max && max > 0n;
    return isEdge && size === undefined ? [{ ...witness, range: exactly(max - 1n) }] : [];
  });
  return {
    kind: "number",
    range: between(0n, typeof length.range.max === "bigint" ? length.range.max - 1n : LENGTHS.max),
    witnesses: [...shown.map((index): Witness => ({ range: exactly(index), basis: "code", origin })), ...allowed],
    relation: source.ref && { array: source.ref, offset: -1, reached: origin, changes: run.changes.get(source.ref) },
  };
}

/** The places that count the same items: `map.size` for `map.values()`, `Object.keys(x).length` for `Object.values(x)`. */
function otherCountsOf(source: Ref): (Ref | undefined)[] {
  const { parent: method, key } = source;
  const owner = VIEWS.some((view) => view === method?.key) ? method?.parent : undefined;
  if (!owner || key === undefined) return [source.existingChild("size")];
  const lengths = VIEWS.map((view) => owner.existingChild(view)?.existingChild(key)?.existingChild("length"));
  return [owner.existingChild("size"), owner.existingChild("length"), ...lengths];
}

export function hasItems({ state }: Flow, { ref, value }: Operand): boolean {
  const isPositive = (count: Ref | undefined): boolean =>
    count !== undefined && (state.get(count)?.number.range.min ?? 0) > 0;
  return (ref !== undefined && otherCountsOf(ref).some(isPositive)) || value.shape.properties?.has(HAS_ITEMS) === true;
}

/** Nothing is known of the items of a list that any caller gives, and that the function has not looked into. */
export function holdsAnyItems({ calls, run }: Flow, { ref, node }: Pick<Operand, "ref" | "node">): boolean {
  return !calls.length && !!ref && ts.isParameter(ref.node) && !run.vetted.has(ref) && isFirstLookInto(node);
}

/** What a test of one such item showed says nothing of the next. */
export function forgetLastItem({ state }: Flow, loop: ts.Node, list?: Ref): void {
  const isOfPass = (place: Ref): boolean =>
    place === list ||
    (place.root.node.pos >= 0 && isInside(place.root.node, loop)) ||
    (!!place.parent && isInside(place.node, loop) && goesByKey(place));
  state.forgetTies(isOfPass);
}

const goesByKey = ({ key, parent }: Ref): boolean => typeof key === "object" || (!!parent && goesByKey(parent));

export function itemLoop(
  flow: Flow,
  { isReversed, ...loop }: Pick<Loop, "node" | "parts" | "carried"> & { readonly isReversed?: boolean },
  source: Operand,
  take: (item: Value, index: Value, pass?: number) => void,
): Loop {
  const length = lengthOf(flow, source).number;
  const { min, max } = length.range;
  const isLimitCertain = !isInfinite(max) && max < LENGTHS.max;
  const shown = length.witnesses.filter(({ basis }) => basis === "code").map(({ range }) => Number(range.max));
  // A tuple mostly has the items that its type names, though a cast or a `push` can give it others.
  const tuple = isLimitCertain ? undefined : tupleLengthOf(roughTypeOf(flow.program, source.node));
  // An earlier test of the collection may be what rules out a loop with no passes.
  const isVetted =
    (source.ref !== undefined && flow.run.vetted.has(source.ref)) || hasItems(flow, source) || Boolean(tuple?.least);
  const fromEnd = (pass?: number): number | undefined =>
    pass !== undefined && min === max ? Number(max) - 1 - pass : undefined;
  const isOpen = holdsAnyItems(flow, source);
  let current: number | undefined;
  return {
    ...loop,
    deciders: [source.ref?.existingChild("length") ?? source.ref?.existingChild("size") ?? []].flat(),
    passes: isLimitCertain ? Number(max) : shown.some((size) => size > 2) ? Math.max(...shown) : tuple?.most,
    isLimitCertain,
    test: (pass) => {
      current = pass;
      const mayStop = pass === undefined || (pass >= min && !(isVetted && pass === 0 && max > 0));
      return {
        whenTrue: max > (pass ?? 0) ? flow.state.fork() : State.unreachable(),
        whenFalse: mayStop ? flow.state.fork() : State.unreachable(),
      };
    },
    body: () => {
      if (isOpen) forgetLastItem(flow, loop.node);
      doubtFallbacks(flow, flow.state, source.node);
      const any = itemOf(flow.context, source, source.node);
      const at = isReversed ? fromEnd(current) : current;
      const item = at === undefined ? any : deferred(() => source.value.shape.properties?.get(String(at)) ?? any, any);
      const index = anyIndex(flow, source, length);
      const relation = index.relation && { ...index.relation, reached: undefined };
      take(item, numberValue(at === undefined ? index : { ...constantFacts(at, source.node), relation }), current);
    },
  };
}
