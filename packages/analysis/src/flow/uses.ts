import type ts from "typescript";
import { EMPTIES, without } from "../values/nullness.ts";
import type { Operand, Value } from "../values/value.ts";
import type { Flow } from "./flow.ts";
import type { Use } from "./observation.ts";

export function asPresent(value: Value): Value {
  return value.with({
    nullness: () => ({ ...without(value.nullness, EMPTIES), may: { null: false, undefined: false, present: true } }),
  });
}

/** Observes a use that throws on null. Code after it only runs if the value was there. */
export function useOf(flow: Flow, operand: Operand, use: Use["use"], node: ts.Node): Operand {
  if (!flow.observer) return operand;
  flow.observe({ kind: "use", use, node, operand });
  const { ref, value } = operand;
  if (ref && value.nullness.absences.length) flow.state.refine(ref, asPresent(value), value);
  return value.nullness.absences.length ? { ...operand, value: asPresent(value) } : operand;
}
