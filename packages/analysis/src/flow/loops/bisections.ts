// A search that halves a range of large numbers computes with both of its ends, at the start and near the top.
import { constantIn, shownAs, type NumberFacts } from "../../values/number-facts.ts";
import { between, exactly, UINT32 } from "../../values/range.ts";
import { numberValue, type Value } from "../../values/value.ts";
import type { Flow } from "../flow.ts";
import { isBisectedIn } from "../indexes/halving.ts";
import { runPassAside, type Loop } from "./passes.ts";
import type { Carried } from "./variables.ts";

/** Below this, the sum of the two ends fits any operator. */
const LEAST_LARGE_END = 2 ** 30;

/** `Number.MAX_SAFE_INTEGER` is where the search starts in earnest, and stands in for nothing. */
function asEnd({ entry }: Carried): Value {
  const facts: NumberFacts = {
    ...entry.number,
    witnesses: entry.number.witnesses.map((each) => (each.basis === "sentinel" ? { ...each, basis: "code" } : each)),
  };
  return entry.with({ number: facts });
}

function startsPastWord({ entry: { number }, divides }: Carried): boolean {
  const start = divides && number.kind === "number" ? (constantIn(number) ?? 0) : 0;
  return start > UINT32.max && start < Number.MAX_SAFE_INTEGER;
}

/** Runs the first pass of such a search, and one of its last if what it looks for is at the top. */
export function tryEndsOfBisection(flow: Flow, loop: Loop): void {
  const ends =
    flow.observer && loop.carried.length > 1
      ? loop.carried.filter(({ node }) => isBisectedIn(flow.program, loop.node, node))
      : [];
  const isLarge = ({ entry }: Carried): boolean =>
    entry.number.witnesses.some(({ range }) => range.max >= LEAST_LARGE_END && range.max <= Number.MAX_SAFE_INTEGER);
  const high = ends.length === 2 ? ends.find(isLarge) : undefined;
  const low = ends.find((end) => end !== high);
  if (!high || !low || isLarge(low)) {
    // A test in the loop casts doubt on any evidence, but not on a number that is known.
    if (flow.observer && loop.carried.some(startsPastWord)) runPassAside(flow, loop, new Map());
    return;
  }
  const top = constantIn(high.entry.number);
  // The worse of the two comes first, so that a repair suits both. An answer near 2^53 is one in theory only.
  if (typeof top === "bigint" && top < Number.MAX_SAFE_INTEGER) {
    const origin = { node: low.node, says: `the search can raise $ to nearly ${top}` };
    const nearTop = { ...shownAs(exactly(top - 2n), "code", origin), range: between(0n, top) };
    runPassAside(flow, loop, new Map([[low.ref, numberValue(nearTop)]]));
  }
  runPassAside(flow, loop, new Map([[high.ref, asEnd(high)]]));
}
