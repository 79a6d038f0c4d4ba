import { admits, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../reporting/wording.ts";
import { isAccess, literalEmptyOf, wrapped } from "../../syntax/expressions.ts";
import type { Absence } from "../../values/nullness.ts";
import type { Value } from "../../values/value.ts";
import type { Judge } from "../hazard.ts";
import { defectOf } from "./hazards.ts";
import { repairsFor } from "./repairs/repairs-for.ts";
import { absenceSentence } from "./wording.ts";

/** Under `strict`: a `!` or an `as` that removes null from a type, where nothing proves it right. */
export const judgeAssertion: Judge = (observation, inquiry) => {
  if (observation.kind !== "value" || !inquiry.wantsPossible) return undefined;
  const { node, operand } = observation;
  if (!(ts.isNonNullExpression(node) || ts.isAssertionExpression(node)) || literalEmptyOf(node)) return undefined;
  const hiddenIn = ({ nullness }: Value): Absence | undefined =>
    nullness.absences.find(
      ({ assertion, empty }) => assertion === node && !admits(typeOf(inquiry.program, node), empty),
    );
  const absence = hiddenIn(operand.value);
  if (!absence) return undefined;
  const outer = wrapped(node);
  const isUsed = (isAccess(outer.parent) || ts.isCallExpression(outer.parent)) && outer.parent.expression === outer;
  const assertion = ts.isNonNullExpression(node) ? "the `!`" : `the assertion to ${quote(node.type)}`;
  return {
    rule: isUsed ? "no-null-dereference" : "no-null-to-non-nullable",
    certainty: "possible",
    site: node,
    node,
    origin: absence.origin,
    defect: defectOf(absence),
    // A null that a caller is shown to bring has a report at that call.
    isMetBy: (value) => hiddenIn(value)?.grade === "possible",
    message: () => `${absenceSentence(inquiry.file, operand, absence)}, and nothing proves ${assertion} right.`,
    suggestions: () => repairsFor(inquiry, { ...operand, node: outer }, absence),
  };
};
