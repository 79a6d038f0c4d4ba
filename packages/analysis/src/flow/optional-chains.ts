import ts from "typescript";
import { EMPTIES, isProvedPresent, strongest, type Absence } from "../values/nullness.ts";
import { NEVER, type Operand, type Value } from "../values/value.ts";
import { splitOnEmpty } from "./branches/narrowing.ts";
import type { Flow } from "./flow.ts";
import type { State } from "./state.ts";
import { asPresent } from "./uses.ts";

/** Where a chain was cut short, and the value that cut it. */
interface Cut {
  readonly state: State;
  readonly owner: Value;
  readonly link: ts.Node;
}

const openChains = new WeakMap<Flow, Cut[][]>();
const lastLinks = new WeakMap<Value, Value>();

/** What the place at the end of a chain holds. The undefined of a chain that is cut short is not in that place. */
export function withoutCuts(value: Value): Value {
  return lastLinks.get(value) ?? value;
}

function isOutermost(node: ts.OptionalChain): boolean {
  const { parent } = node;
  return !ts.isOptionalChain(parent) || parent.expression !== node;
}

/** Goes on past a `?.`, and sets aside the state in which the chain stops there. */
export function guardOptional(flow: Flow, owner: Operand, link: ts.Node): Operand {
  const { whenTrue, whenFalse, tested } = splitOnEmpty(flow, owner, EMPTIES, link, "habit");
  openChains.get(flow)?.at(-1)?.push({ state: whenTrue, owner: tested, link });
  flow.state = whenFalse;
  return { ...owner, value: asPresent(owner.value) };
}

/** Evaluates a link of an optional chain. At the outermost link, the ways that were cut short join in. */
export function withinChain(flow: Flow, node: ts.OptionalChain, evaluateLink: () => Value): Value {
  if (!isOutermost(node)) return evaluateLink();
  const chains = openChains.get(flow) ?? [];
  openChains.set(flow, chains);
  chains.push([]);
  const last = evaluateLink();
  const value = flow.state.isReachable ? last : NEVER;
  const cuts = (chains.pop() ?? []).filter(({ state }) => state.isReachable);
  for (const { state } of cuts) flow.state = flow.state.join(state);
  if (!cuts.length) return last;
  const result = value.with({
    nullness: () => {
      const { nullness } = value;
      const open = cuts.filter(({ owner }) => !isProvedPresent(owner.nullness));
      const absences = open.flatMap(({ owner, link }): Absence[] => {
        const [cause] = owner.nullness.absences;
        if (!cause || cause.cause === "index") return [];
        // `a?.b!` is a known slip: the `?.` expects a null that the `!` denies.
        const grade = ts.isNonNullExpression(node) && cause.grade !== "possible" ? "shown" : cause.grade;
        return [{ empty: "undefined", grade, cause: cause.cause, origin: { node: link, from: cause.origin } }];
      });
      return {
        may: { ...nullness.may, undefined: nullness.may.undefined || open.length > 0 },
        absences: strongest([...nullness.absences, ...absences]),
      };
    },
  });
  lastLinks.set(result, last);
  return result;
}
