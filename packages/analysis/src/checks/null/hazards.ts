import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { CallSite } from "../../flow/observation.ts";
import { placeOf, quote } from "../../reporting/wording.ts";
import type { Certainty, RuleName } from "../../rules.ts";
import { functionNamedBy } from "../../syntax/callees.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { isFunctionNode, nameOfFunction } from "../../syntax/functions.ts";
import { literalOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { isEvident, NO_ITEM_PASSES, type Absence } from "../../values/nullness.ts";
import { historyOf, sourceOf } from "../../values/origin.ts";
import { UNKNOWN, Value, type Operand } from "../../values/value.ts";
import type { Hazard, Inquiry } from "../hazard.ts";
import type { Arrival } from "./evidence.ts";
import { filterBefore } from "./repairs/filters.ts";
import { repairsFor } from "./repairs/repairs-for.ts";
import { absenceSentence } from "./wording.ts";

/** The argument that brought the absence into the callee. */
export function argumentBehind({ args }: CallSite, absence: Absence): Operand | undefined {
  const history = historyOf(absence.origin);
  const holds = (value: Value, depth: number): boolean =>
    value.nullness.absences.some(({ origin }) => history.includes(origin)) ||
    (depth > 0 &&
      [...(value.shape.properties?.values() ?? []), value.shape.element ?? UNKNOWN].some((part) =>
        holds(part, depth - 1),
      ));
  return (
    args.find(({ value }) => holds(value, 2)) ??
    args.find(({ node }) => history.some((step) => step.node.pos >= 0 && isInside(step.node, node)))
  );
}

/** Where the absence starts, which is the one thing to mend however many uses it reaches. */
export function defectOf({ origin, assertion, grade }: Absence): ts.Node {
  return grade === "possible" && assertion ? assertion : sourceOf(origin).node;
}

/** What the compiler does not check and nothing proves. An unproved assertion has a report of its own. */
export function isUnchecked({ cause, assertion }: Absence): boolean {
  return (cause === "index" || cause === "hidden") && !assertion;
}

/** A search of a written table that finds nothing, or a part that a written text does not have. */
function isFixedMiss({ cause, grade, origin }: Absence): boolean {
  const isOfText = (node: ts.Node): boolean => ts.isBindingElement(node.parent) || ts.isElementAccessExpression(node);
  return (
    grade === "shown" &&
    (cause === "lookup" ? origin.says === NO_ITEM_PASSES : cause === "index" && isOfText(origin.node))
  );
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
  // In `users.map(greet)` the list stands for the item that it passes.
  const isItem =
    argument !== undefined && ts.isCallExpression(call.node) && isInside(argument.node, call.node.expression);
  const isMissing = argument?.value.nullness.absences.some(({ empty }) => empty === absence.empty) === true;
  const subject = argument && isMissing && !isItem ? argument : operand;
  return {
    rule: argument || isOmitted ? "no-null-to-non-nullable" : "no-null-dereference",
    certainty,
    site,
    node: argument?.node ?? call.node,
    origin: absence.origin,
    defect: isInside(defectOf(absence), call.callee) ? call.node : defectOf(absence),
    followsFromLiteral: calls.length === 1 && isFixedMiss(absence) && call.args.some(({ node }) => literalOf(node)),
    message: () =>
      `${absenceSentence(file, subject, absence)}, and then ${harm}${name ? ` in ${quote(name)}` : ""} (${placeOf(site, file)}).`,
    suggestions: () => {
      const filter = isItem && isMissing ? filterBefore(inquiry.program, call.node, call.callee) : undefined;
      return filter ? [filter] : repairsFor(inquiry, subject, absence);
    },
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

/** The callers may all pass a value, or have made sure of what is looked up. */
function restsOnArguments({ cause, origin }: Absence): boolean {
  const { node: source } = sourceOf(origin);
  return cause === "lookup" ? ts.isCallExpression(source) : cause === "type" && ts.isParameter(source.parent);
}

/** A property of an argument. A function that calls itself goes on to other objects, unless it asks them for it first. */
function isLeftToCallers(program: ts.Program, { cause, origin }: Absence): boolean {
  const { node: read } = sourceOf(origin);
  if (cause !== "type" || !ts.isPropertyAccessExpression(read) || !ts.isIdentifier(read.expression)) return false;
  const parameter = declarationOf(program, read.expression);
  if (!parameter || !ts.isParameter(parameter)) return false;
  const { parent: fn } = parameter;
  const goesOnBlindly = (call: ts.CallExpression): boolean =>
    functionNamedBy(program, call.expression) === fn &&
    !conditionsAround(call, fn).some((test) => mentionsWithin(test, read.name.text).length);
  return !writesIn(fn).calls.some(goesOnBlindly);
}

/** The report for a null that does harm in the function under analysis. `outcome` ends its sentence. */
export function ownHazard(
  inquiry: Inquiry,
  rule: RuleName,
  certainty: Certainty,
  { operand, absence }: Arrival,
  outcome: string,
): Hazard {
  return {
    rule,
    certainty,
    site: operand.node,
    node: operand.node,
    origin: absence.origin,
    defect: defectOf(absence),
    restsOnCallers: restsOnArguments(absence),
    isMetBy: isLeftToCallers(inquiry.program, absence)
      ? ({ nullness }) => nullness.absences.some(isEvident)
      : undefined,
    message: () => `${absenceSentence(inquiry.file, operand, absence)}, ${outcome}.`,
    suggestions: () => repairsFor(inquiry, operand, absence),
  };
}
