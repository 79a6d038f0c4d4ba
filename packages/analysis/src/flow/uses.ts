import type ts from "typescript";
import { lastNameOf, unwrap } from "../syntax/expressions.ts";
import { factsAt, showsMissing } from "../syntax/facts.ts";
import { outermostFunctionOf } from "../syntax/functions.ts";
import { mentionsWithin } from "../syntax/mentions.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { isChecked } from "../syntax/tests.ts";
import { EMPTIES, isEvident, isProvedPresent, PRESENT } from "../values/nullness.ts";
import { shownEmpty, type Operand, type Value } from "../values/value.ts";
import { absenceAskedTooLate } from "./absences/late-tests.ts";
import type { Flow } from "./flow.ts";
import type { Use } from "./observation.ts";

export function asPresent(value: Value): Value {
  return value.with({ nullness: PRESENT });
}

/** `list == null && list.length` needs no other evidence: the code gets here only with null. */
function withTestedAbsence(operand: Operand): Operand {
  const { may, absences } = operand.value.nullness;
  const empty = EMPTIES.find((each) => may[each]);
  if (may.present || absences.some(isEvident) || !empty) return operand;
  const read = unwrap(operand.node);
  const test = mentionsWithin(outermostFunctionOf(read), lastNameOf(read) ?? "").findLast(
    (mention) => mention.end <= read.pos && isSameCode(mention, read) && isChecked(mention),
  );
  // A null that is only possible becomes evident where a test has picked it out.
  if (absences.length && !(test && factsAt(read).some((fact) => showsMissing(fact, read)))) return operand;
  const origin = { node: test ?? read, says: "a test lets $ through only when it is missing" };
  return { ...operand, value: shownEmpty(empty, "test", origin) };
}

function withLateTest({ program, calls }: Flow, operand: Operand): Operand {
  const { may, absences } = operand.value.nullness;
  if (calls.length || isProvedPresent(operand.value.nullness) || absences.some(isEvident)) return operand;
  const absence = absenceAskedTooLate(program, operand.node);
  if (!absence || !may[absence.empty]) return operand;
  return { ...operand, value: operand.value.with({ nullness: { may, absences: [absence] } }) };
}

/** Observes a use that throws on null. Code after it only runs if the value was there. */
export function useOf(flow: Flow, operand: Operand, use: Use["use"], node: ts.Node): Operand {
  if (!flow.observer) return operand;
  const { ref, value } = operand;
  flow.observe({
    kind: "use",
    use,
    node,
    operand: flow.context.checksNull ? operand : withLateTest(flow, withTestedAbsence(operand)),
  });
  if (ref && value.nullness.absences.length) flow.state.refine(ref, asPresent(value), value);
  return value.nullness.absences.length ? { ...operand, value: asPresent(value) } : operand;
}
