import { admits, declaredTypeOf, emptiesOf, expectedTypeOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { platformCalleeOf } from "../../flow/builtins/index.ts";
import type { Use } from "../../flow/observation.ts";
import { DIAGNOSTIC_CALL } from "../../models/vocabulary.ts";
import { quote } from "../../reporting/wording.ts";
import { feedsBack, formulaOf } from "../../syntax/bit-idioms.ts";
import { leaves } from "../../syntax/conditions.ts";
import { consumersOf, type Consumer } from "../../syntax/consumers.ts";
import { isAssignment, isBinary, lastNameOf, ORDERING, unwrap, wrapped } from "../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../syntax/functions.ts";
import { splitOffset } from "../../syntax/operations.ts";
import { armTakenOn, isRefusal } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";
import { mayGetAnyData, type Hazard, type Inquiry, type Judge } from "../hazard.ts";
import { certaintyAt } from "./certainty.ts";
import { argumentBehind, blameCall, isUnchecked, ownHazard, surestOf } from "./hazards.ts";
import { isCheckedElsewhere } from "./odd-one-out.ts";

const HARM: Record<Use["use"], (node: string) => string> = {
  read: (node) => `${node} throws`,
  call: (node) => `${node} throws`,
  iterate: () => "iterating over it throws",
  destructure: () => "destructuring it throws",
  compute: (node) => `${node} computes with it`,
  print: (node) => `${node} prints it as a word`,
};

/** `width / 2 || 0` allows for NaN. So does `if (next - item === 1) runs++`, which rightly does nothing past the last item. */
function toleratesResult(program: ts.Program, { node, use }: Use, { cause }: Absence): boolean {
  if (!ts.isExpression(node) || (use !== "compute" && use !== "print")) return false;
  const { parent } = wrapped(node);
  if (use === "compute" && isBinary(parent, "||") && parent.left === wrapped(node)) return true;
  const failsHarmlessly = (test: ts.Expression): boolean => {
    const arm = armTakenOn(test, false);
    return !isRefusal(test) && !(arm && ts.isStatement(arm) && leaves(arm));
  };
  const isCompared = ({ parent: user }: Consumer): boolean =>
    ts.isSwitchStatement(user) || (isBinary(user, "===", "==", ...ORDERING) && failsHarmlessly(user));
  const consumers = cause === "index" && !isAssignment(node) ? consumersOf(program, formulaOf(node)) : [];
  return consumers.length > 0 && consumers.every(isCompared);
}

/** `edges[at + 1] - edges[at]` is NaN for the last edge. Deep in a program, that one result is mostly left unused. */
function isGapAfterLastItem({ cause, origin: { node: read } }: Absence, use: ts.Node): boolean {
  const looksAhead =
    cause === "index" && ts.isElementAccessExpression(read) && splitOffset(read.argumentExpression).offset > 0;
  return looksAhead && isBinary(use, "-") && !feedsBack(use);
}

/** Errors and logs print whatever they are given, and that is their job. */
function isDiagnostic(node: ts.Node): boolean {
  const isReport = (call: ts.Node): boolean =>
    (ts.isCallExpression(call) || ts.isNewExpression(call)) && DIAGNOSTIC_CALL.test(lastNameOf(call.expression) ?? "");
  return ts.findAncestor(node, (ancestor) => ts.isThrowStatement(ancestor) || isReport(ancestor)) !== undefined;
}

/** `JSON.stringify` in a text shows whatever the value is, and "undefined" is a fair way to show it. */
function isDump(program: ts.Program, { origin: { node: call } }: Absence): boolean {
  return ts.isCallExpression(call) && platformCalleeOf(program, call) === "JSON.stringify";
}

/** "undefined" in a string is a bug only where the types promised that it could not get there. */
function spoilsText({ program, calls }: Inquiry, { node, operand }: Use, absence: Absence): boolean {
  const type = declaredTypeOf(program, unwrap(operand.node)) ?? typeOf(program, operand.node);
  const isPromised = absence.assertion !== undefined || !admits(type, absence.empty);
  const [call] = calls;
  const isNear = isInside(sourceOf(absence.origin).node, outermostFunctionOf(call?.node ?? node));
  const { cause, assertion } = absence;
  const isPlain =
    cause === "written" ? isNear : cause === "test" ? isNear && assertion !== undefined : cause !== "type";
  // Another module may well take a written null for "none", and never show the text.
  const isGivenAfar =
    call?.node === sourceOf(absence.origin).node.parent && node.getSourceFile() !== call.node.getSourceFile();
  const isInMessage = isDiagnostic(node) || isDump(program, absence) || calls.some((each) => isDiagnostic(each.node));
  return (
    isPromised && isPlain && !isGivenAfar && (call ? calls.length === 1 : absence.grade === "shown") && !isInMessage
  );
}

/** Whether the project's own compiler rejects the value on its way into the callee, or here. */
function isCompilersError(
  { program, context }: Inquiry,
  operand: Operand,
  argument: Operand | undefined,
  { empty, cause }: Absence,
): boolean {
  if (!context.checksNull) return false;
  // Inside a chain, the type has an undefined for the `?.` before it, which the compiler does not hold against a read.
  const { parent } = operand.node;
  if (cause === "hidden" && ts.isOptionalChain(operand.node) && ts.isOptionalChain(parent)) return false;
  const expected = argument && expectedTypeOf(program, argument.node);
  const isRejected =
    argument !== undefined &&
    expected !== undefined &&
    !admits(expected, empty) &&
    emptiesOf(typeOf(program, argument.node)).includes(empty);
  return isRejected || emptiesOf(typeOf(program, operand.node)).includes(empty);
}

function judgeAbsence(observation: Use, inquiry: Inquiry, absence: Absence): Hazard | undefined {
  const { node, operand, use } = observation;
  if (absence.harmsOnlyByThrowing && (use === "compute" || use === "print")) return undefined;
  const [call] = inquiry.calls;
  const argument = call && argumentBehind(call, absence);
  const isUnproved = (): boolean =>
    isUnchecked(absence) || (!inquiry.context.checksNull && isCheckedElsewhere(inquiry.program, absence, operand.node));
  const isBlind = inquiry.wantsPossible && use !== "print" && use !== "compute" && !call && isUnproved();
  const shown = certaintyAt(inquiry, { absence, operand, argument });
  const isSpare = shown && use === "compute" && isGapAfterLastItem(absence, node) && !mayGetAnyData(inquiry, node);
  const certainty = isSpare || (!shown && isBlind) ? "possible" : shown;
  if (!certainty) return undefined;
  if (
    isCompilersError(inquiry, operand, argument, absence) ||
    (use === "print" && !spoilsText(inquiry, observation, absence))
  )
    return undefined;
  if (toleratesResult(inquiry.program, observation, absence)) return undefined;
  const harm = HARM[use](quote(node));
  if (call) return blameCall(inquiry, certainty, operand, absence, harm);
  return ownHazard(inquiry, "no-null-dereference", certainty, { operand, absence }, `and then ${harm}`);
}

export const judgeUse: Judge = (observation, inquiry) => {
  if (observation.kind !== "use") return undefined;
  return surestOf(observation.operand.value.nullness.absences, (absence) =>
    judgeAbsence(observation, inquiry, absence),
  );
};
