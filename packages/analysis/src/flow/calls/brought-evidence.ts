// Whether a call brings its callee something that an analysis of the callee alone would not see.
import { admits, parameterAt, parametersOf, propertyTypesOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { computesWith, escapesCompiler, mayRead, takesNumber, writesEmpty } from "../../syntax/behaviour.ts";
import { isRequiredUnseen } from "../../syntax/callees.ts";
import { literalEmptyOf, textOfName } from "../../syntax/expressions.ts";
import { returnedExpressionsOf, runsAtOnce, type FunctionNode } from "../../syntax/functions.ts";
import { isGuardedAgainst, isHalfGuarded, mayBeLeftOut } from "../../syntax/guarded-parameters.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { outlineOf } from "../../syntax/results.ts";
import { descendantsOf, perNode } from "../../syntax/walk.ts";
import { isEvident } from "../../values/nullness.ts";
import { constantIn } from "../../values/number-facts.ts";
import { between, isWithin } from "../../values/range.ts";
import type { Operand, Value } from "../../values/value.ts";
import type { Flow } from "../flow.ts";
import type { CallSite } from "../observation.ts";
import type { Ref } from "../ref.ts";
import type { Entry } from "../state.ts";
import { usualResultOf } from "./summaries.ts";

const MOST_PARTS = 16;

/** Inside an object, a small number is not worth a visit. As an argument, a tiny one is not, unless it is a count of weeks or so. */
export const SMALL = between(0n, 127n, false);
const TINY = between(-12n, 12n, false);

function hasTellingNumber({ number }: Value, isPart: boolean): boolean {
  return number.witnesses.some(({ basis, range }) => {
    if (isPart)
      return (
        basis !== "width" &&
        basis !== "guard" &&
        (basis !== "sentinel" || range.min === Infinity) &&
        !isWithin(range, SMALL) &&
        !isWithin(range, TINY)
      );
    return basis === "sentinel" ? range.max > 0 : !isWithin(range, TINY);
  });
}

/** Whether a part of an argument holds evidence that the callee alone would not have. */
function isTelling(value: Value, wantsNumbers: boolean, depth: number): boolean {
  return (
    value.nullness.absences.some(({ grade }) => grade === "shown" || (grade === "declared" && depth < 2)) ||
    (wantsNumbers && hasTellingNumber(value, true)) ||
    hasTellingShape(value, wantsNumbers, depth)
  );
}

const returnsEmptyPart = perNode((fn: FunctionNode): boolean => {
  const isEmptyPart = (node: ts.Node): boolean =>
    ts.isExpression(node) && literalEmptyOf(node) !== undefined && !ts.isBinaryExpression(node.parent);
  return returnedExpressionsOf(fn).some((result) => descendantsOf(result, isEmptyPart).length > 0);
});

/** Which of its results a callee gives may go by the argument. */
function hasTellingResult({ context }: Flow, { node, callee }: CallSite): boolean {
  if (ts.isExpressionStatement(node.parent)) return false;
  if (outlineOf(callee).showsEmpty || returnsEmptyPart(callee)) return true;
  const { nullness, number } = usualResultOf(context, callee, node);
  return nullness.absences.some(isEvident) || number.witnesses.length > 0;
}

/** `save({ name } as Customer)`: the cast has let in an object without a property that the callee counts on. */
function lacksWhatIsRead({ program }: Flow, { callee, args }: CallSite, index: number): boolean {
  const [argument, parameter] = [args[index], parameterAt(callee, index)];
  const { kind, complete, properties } = argument?.value.shape ?? {};
  if (!argument || !parameter || kind !== "object" || !complete) return false;
  if (!ts.isAssertionExpression(argument.node) && !ts.isAssertionExpression(complete.node)) return false;
  const isMissed = ([name, type]: [string, ts.Type]): boolean =>
    !properties?.has(name) && !admits(type, "undefined") && mayRead(program, callee, name);
  return propertyTypesOf(program, typeOf(program, parameter.name)).some(isMissed);
}

function isTellingArgument(flow: Flow, site: CallSite, value: Value, index: number): boolean {
  const { program } = flow;
  const parameter = parameterAt(site.callee, index);
  const wantsNumbers = computesWith(program, parameter);
  return (
    value.nullness.absences.some(
      (absence) =>
        isEvident(absence) && (!isGuardedAgainst(program, parameter, absence.empty) || hasTellingResult(flow, site)),
    ) ||
    (wantsNumbers && takesNumber(program, parameter) && hasTellingNumber(value, false)) ||
    hasTellingShape(value, wantsNumbers, 0) ||
    lacksWhatIsRead(flow, site, index)
  );
}

function hasTellingShape(value: Value, wantsNumbers: boolean, depth: number): boolean {
  const { kind, properties, element, callable, alphabet } = value.shape;
  const length = properties?.get("length")?.number;
  if (kind === "string")
    return (
      (alphabet === "decimal" || alphabet === "hex") &&
      length?.witnesses.some(({ range }) => range.max > 12) === true &&
      wantsNumbers
    );
  if (callable) return writesEmpty(callable);
  if (kind === "array" && length && constantIn(length) === 0n) return depth === 0;
  const parts = element ? [element] : [...(properties?.values() ?? [])].slice(0, MOST_PARTS);
  return depth < (kind === "object" ? 3 : 2) && parts.some((part) => isTelling(part, wantsNumbers, depth + 1));
}

export function bringsEvidence(flow: Flow, site: CallSite, receiver: Operand | undefined): boolean {
  const { callee, args } = site;
  const { context, program, state } = flow;
  const isTellingPart = (owner: Ref | undefined): boolean =>
    owner !== undefined &&
    [...state.entries].some(
      ([ref, { value, write }]) =>
        write !== undefined &&
        ref.isBelow(owner) &&
        (typeof ref.key !== "string" || mayRead(program, callee, ref.key)) &&
        isTelling(value, true, 1),
    );
  // The top of a module calls a function before it has set a variable that the function reads.
  const isStillUnset = ([{ node, parent }, { value }]: [Ref, Entry]): boolean =>
    !parent &&
    ts.isVariableDeclaration(node) &&
    !node.initializer &&
    mentionsWithin(callee, textOfName(node.name) ?? "").length > 0 &&
    !value.nullness.may.present;
  const isOmittedAndUsed = (parameter: ts.ParameterDeclaration): boolean =>
    !parameter.dotDotDotToken &&
    (!mayBeLeftOut(program, parameter) || isHalfGuarded(program, parameter)) &&
    (!context.checksNull || escapesCompiler(program, parameter) || isRequiredUnseen(program, site.node, parameter));
  return (
    args.some(({ value, ref }, index) => isTellingArgument(flow, site, value, index) || isTellingPart(ref)) ||
    parametersOf(callee).slice(args.length).some(isOmittedAndUsed) ||
    (flow.owner === callee.getSourceFile() && runsAtOnce(callee) && [...state.entries].some(isStillUnset)) ||
    (receiver !== undefined &&
      (isTellingPart(receiver.ref) ||
        (receiver.node.kind !== ts.SyntaxKind.ThisKeyword && isTelling(receiver.value, true, 1))))
  );
}
