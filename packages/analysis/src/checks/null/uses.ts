import { admits, declaredTypeOf, emptiesOf, expectedTypeOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { platformCalleeOf } from "../../flow/builtins/index.ts";
import type { Use } from "../../flow/observation.ts";
import { placeOf, quote } from "../../reporting/wording.ts";
import type { Certainty } from "../../rules.ts";
import { isBinary, lastNameOf, unwrap, wrapped } from "../../syntax/expressions.ts";
import { isFunctionNode, nameOfFunction, outermostFunctionOf } from "../../syntax/functions.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { historyOf, sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";
import type { Hazard, Inquiry, Judge } from "../hazard.ts";
import { certaintyAt } from "./certainty.ts";
import { repairsFor } from "./repairs.ts";
import { absenceSentence, argumentBehind, defectOf } from "./wording.ts";

const HARM: Record<Use["use"], (node: string) => string> = {
  read: (node) => `${node} throws`,
  call: (node) => `${node} throws`,
  iterate: () => "iterating over it throws",
  destructure: () => "destructuring it throws",
  compute: (node) => `${node} computes with it`,
  print: (node) => `${node} prints it as a word`,
};

/** `width / 2 || 0` allows for NaN. */
function hasFallback(node: ts.Node): boolean {
  const formula = ts.isExpression(node) ? wrapped(node) : node;
  return isBinary(formula.parent, "||") && formula.parent.left === formula;
}

/** Errors and logs print whatever they are given, and that is their job. */
function isDiagnostic(node: ts.Node): boolean {
  const isReport = (call: ts.Node): boolean =>
    (ts.isCallExpression(call) || ts.isNewExpression(call)) &&
    /^(log|warn|error|debug|info|trace|\w*Error)$/.test(lastNameOf(call.expression) ?? "");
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
  const isPlain = absence.cause === "written" ? isNear : absence.cause !== "type";
  const isInMessage = isDiagnostic(node) || isDump(program, absence) || calls.some((each) => isDiagnostic(each.node));
  return isPromised && isPlain && (call !== undefined || absence.grade === "shown") && !isInMessage;
}

/** Whether the project's own compiler rejects the value on its way into the callee, or here. */
function isCompilersError(
  { program, context }: Inquiry,
  operand: Operand,
  argument: Operand | undefined,
  { empty }: Absence,
): boolean {
  if (!context.checksNull) return false;
  const expected = argument && expectedTypeOf(program, argument.node);
  const isRejected =
    argument !== undefined &&
    expected !== undefined &&
    !admits(expected, empty) &&
    emptiesOf(typeOf(program, argument.node)).includes(empty);
  return isRejected || emptiesOf(typeOf(program, operand.node)).includes(empty);
}

/** What the compiler does not check and nothing proves. An unproved assertion has a report of its own. */
export function isUnchecked({ cause, assertion }: Absence): boolean {
  return (cause === "index" || cause === "hidden") && !assertion;
}

/** The report for a null that a call brings to a place where it does harm. */
export function blameCall(
  inquiry: Inquiry,
  certainty: Certainty,
  operand: Operand,
  absence: Absence,
  harm: string,
): Hazard | undefined {
  const { file, calls } = inquiry;
  const [call] = calls;
  if (!call) return undefined;
  const site = operand.node;
  const argument = argumentBehind(call, absence);
  const isOmitted = historyOf(absence.origin).some(({ node }) => node === call.node);
  const inner = ts.findAncestor(site, (node) => isFunctionNode(node) && nameOfFunction(node) !== undefined);
  const name = inner && isFunctionNode(inner) ? nameOfFunction(inner) : undefined;
  const isGivenItself = argument?.value.nullness.absences.some(({ empty }) => empty === absence.empty) === true;
  const subject = argument && isGivenItself ? argument : operand;
  return {
    rule: argument || isOmitted ? "no-null-to-non-nullable" : "no-null-dereference",
    certainty,
    site,
    node: argument?.node ?? call.node,
    origin: absence.origin,
    defect: isInside(defectOf(absence), call.callee) ? call.node : defectOf(absence),
    message: () =>
      `${absenceSentence(file, subject, absence)}, and then ${harm}${name ? ` in ${quote(name)}` : ""} (${placeOf(site, file)}).`,
    suggestions: () => repairsFor(inquiry, argument && isGivenItself ? argument : operand, absence),
  };
}

function judgeAbsence(observation: Use, inquiry: Inquiry, absence: Absence): Hazard | undefined {
  const { node, operand, use } = observation;
  const [call] = inquiry.calls;
  const argument = call && argumentBehind(call, absence);
  const isBlind = inquiry.wantsPossible && isUnchecked(absence) && use !== "print" && use !== "compute" && !call;
  const certainty = certaintyAt(inquiry, { absence, operand, argument }) ?? (isBlind ? "possible" : undefined);
  if (!certainty) return undefined;
  if (
    isCompilersError(inquiry, operand, argument, absence) ||
    (use === "print" && !spoilsText(inquiry, observation, absence))
  )
    return undefined;
  if (use === "compute" && hasFallback(node)) return undefined;
  const harm = HARM[use](quote(node));
  if (call) return blameCall(inquiry, certainty, operand, absence, harm);
  return {
    rule: "no-null-dereference",
    certainty,
    site: operand.node,
    node: operand.node,
    origin: absence.origin,
    defect: defectOf(absence),
    restsOnCallers: ts.isParameter(sourceOf(absence.origin).node.parent) && absence.cause === "type",
    message: () => `${absenceSentence(inquiry.file, operand, absence)}, and then ${harm}.`,
    suggestions: () => repairsFor(inquiry, operand, absence),
  };
}

/** A value may be both null and undefined, each for a reason of its own. */
export function surestOf(
  absences: readonly Absence[],
  judge: (absence: Absence) => Hazard | undefined,
): Hazard | undefined {
  let surest: Hazard | undefined;
  for (const absence of absences) {
    const hazard = judge(absence);
    if (hazard?.certainty === "evident") return hazard;
    surest ??= hazard;
  }
  return surest;
}

export const judgeUse: Judge = (observation, inquiry) => {
  if (observation.kind !== "use") return undefined;
  return surestOf(observation.operand.value.nullness.absences, (absence) =>
    judgeAbsence(observation, inquiry, absence),
  );
};
