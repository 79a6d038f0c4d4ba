import { declarationOf, emptiesOf, isUntyped, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isDetour } from "../../flow/branches/rejoining.ts";
import { DIAGNOSTIC_CALL } from "../../models/vocabulary.ts";
import { allCallsOf, takerOf } from "../../syntax/callees.ts";
import { conditionsAround, forksOnWayTo, isAlwaysReached, isInTry, isLeftToFallback } from "../../syntax/conditions.ts";
import { inlined, piecesOfCode, sourceBehind } from "../../syntax/definitions.ts";
import { EQUALITY, isAccess, lastNameOf, ORDERING, unwrap } from "../../syntax/expressions.ts";
import { comparisonsIn, factsAt, type Fact } from "../../syntax/facts.ts";
import {
  containerOf,
  isFunctionLiteral,
  isFunctionNode,
  outermostFunctionOf,
  runsAtOnce,
} from "../../syntax/functions.ts";
import { isHalfGuarded } from "../../syntax/guarded-parameters.ts";
import { isSuperCall } from "../../syntax/hierarchy.ts";
import { isLengthOf, isPass } from "../../syntax/items.ts";
import { isWrittenOut, literalNumberOf, literalTextOf } from "../../syntax/literals.ts";
import { readingsOf, sidesOf, splitOffset, writtenOperandOf } from "../../syntax/operations.ts";
import { referencesTo } from "../../syntax/references.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { ifThatTests } from "../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { isEvident, NOT_AWAITED, NOT_SET_YET, type Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";
import { openConditionsAround, type Inquiry } from "../hazard.ts";
import { isPresentByCustom } from "./excuses/custom.ts";
import { isVettedByEarlierPass } from "./excuses/earlier-passes.ts";
import { isExcludedByForm } from "./excuses/exclusions.ts";
import { isOddOneOut } from "./odd-one-out.ts";

/** A null on its way to a use. `argument` brought it into the callee that holds the use. */
export interface Arrival {
  readonly absence: Absence;
  readonly operand: Operand;
  readonly argument?: Operand;
}

/** Where the null does harm, as seen from the function under analysis. */
export function placeOfUse({ calls }: Inquiry, { operand }: Arrival): ts.Node {
  return calls[0]?.node ?? operand.node;
}

/** A strict compiler follows a null better than we do, so there it takes one of the compiler's blind spots to make a report. */
function slipsPastCompiler(program: ts.Program, { absence, operand, argument }: Arrival): boolean {
  const { grade, cause, empty, assertion, isStale, isLaundered } = absence;
  if (isLaundered || [operand, argument].some((each) => each && isUntyped(typeOf(program, each.node)))) return true;
  if (grade !== "shown") return false;
  // A method may take a narrower parameter than its interface promises.
  const isLetIn = argument !== undefined && emptiesOf(typeOf(program, argument.node)).includes(empty);
  return assertion !== undefined || isStale === true || isLetIn || (cause !== "written" && cause !== "test");
}

/** `if (Array.isArray(items)) … else options.key`, `target || event.target`: one argument says which of the others are needed. */
function asksOfOtherArgument(program: ts.Program, test: ts.Node, subject: ts.Expression): boolean {
  const isOther = (name: ts.Identifier): boolean => {
    const declaration = isAccess(name.parent) ? undefined : declarationOf(program, name);
    return declaration !== undefined && ts.isParameter(declaration) && !isSameCode(name, unwrap(subject));
  };
  // `price <= limit` asks about the data, and `count > 1` may still ask about the form.
  const order = sidesOf(test, ...ORDERING);
  if (order && !isWrittenOut(order.other)) return false;
  return piecesOfCode(test).some((piece) => descendantsOf(piece, ts.isIdentifier).some(isOther));
}

/** `typeof value === "object"` spares null nothing. */
function letsNullThrough({ calls, undecided }: Inquiry, { empty }: Absence, use: ts.Expression): boolean {
  const asksForObject = (test: ts.Expression): boolean =>
    readingsOf(test, "===", "==").some(
      ({ subject, other }) =>
        ts.isTypeOfExpression(subject) &&
        isSameCode(subject.expression, unwrap(use)) &&
        literalTextOf(other) === "object",
    );
  const conditions = calls.length && empty === "null" ? conditionsAround(use, containerOf(use)) : [];
  return conditions.some((test) => undecided.has(test) && asksForObject(inlined(test)));
}

/**
 * A callee that uses a parameter only under some condition may never do so for this caller, and often the parameter
 * is optional for just that reason. The weaker the evidence, the fewer such conditions it survives.
 */
function mayBeSpared(inquiry: Inquiry, { absence, operand }: Arrival): boolean {
  const { calls } = inquiry;
  const { node: source } = sourceOf(absence.origin);
  const conditions = calls.reduce(
    (sum, { callee }, depth) => sum + openConditionsAround(inquiry, calls[depth + 1]?.node ?? operand.node, callee),
    letsNullThrough(inquiry, absence, operand.node) ? -1 : 0,
  );
  const isMeantToBeOptional = (): boolean => {
    const parameter = declarationOf(inquiry.program, operand.node);
    const picksForm = factsAt(operand.node).some((fact) => comparisonsIn(fact, ...EQUALITY).length > 0);
    return !!parameter && !picksForm && isHalfGuarded(inquiry.program, parameter);
  };
  const isPlain =
    absence.cause !== "type" &&
    absence.cause !== "test" &&
    absence.cause !== "unset" &&
    !ts.isNonNullExpression(operand.node) &&
    !calls.some(({ node }) => (node === source && !isMeantToBeOptional()) || isSuperCall(node));
  const isInOneForm = (): boolean =>
    conditionsAround(operand.node, containerOf(operand.node)).some(
      (test) => inquiry.undecided.has(test) && asksOfOtherArgument(inquiry.program, test, operand.node),
    );
  return conditions > (isPlain && calls.length === 1 && !isInOneForm() ? 1 : 0);
}

/** On a new instance, any branch or pause in the method may be what waits for the field, or fills it. */
function mayWaitForField({ calls }: Inquiry, { absence, operand }: Arrival): boolean {
  const { says } = sourceOf(absence.origin);
  if (!calls.length || (says !== NOT_SET_YET && says !== NOT_AWAITED)) return false;
  const isInDoubt = (step: ts.Node): boolean =>
    !isAlwaysReached(step) || descendantsOf(containerOf(step), ts.isAwaitExpression).some(({ end }) => end <= step.pos);
  return [...calls.slice(1).map(({ node }) => node), operand.node].some(isInDoubt);
}

/** `if (hasPrevious) items[i - 1]`: a condition inside the loop may be what skips the first pass. */
function maySkipFirstPass(inquiry: Inquiry, arrival: Arrival): boolean {
  const { cause, origin } = arrival.absence;
  const { node } = origin;
  const looksBack =
    cause === "index" && ts.isElementAccessExpression(node) && splitOffset(node.argumentExpression).offset < 0;
  const loop = looksBack ? ts.findAncestor(node, isPass) : undefined;
  if (!loop) return false;
  // With no seed, `reduce` starts at the second item.
  const { parent: call } = loop;
  if (ts.isCallExpression(call) && lastNameOf(call.expression) === "reduce" && call.arguments.length === 1) return true;
  const use = placeOfUse(inquiry, arrival);
  const skipsAhead = (exit: ts.Node): boolean => ts.isContinueStatement(exit) && exit.end <= use.pos;
  return [node, ...(isInside(use, loop) ? [use] : []), ...descendantsOf(loop, skipsAhead)].some(
    (each) => openConditionsAround(inquiry, each, loop) > 0,
  );
}

/** `i === last ? items[0] : items[i + 1]`: the code has singled out the last item, or an index that is most likely its. */
function singlesOutIndex({ absence: { cause, origin } }: Arrival): boolean {
  const { node: read } = origin;
  if (cause !== "index" || !ts.isElementAccessExpression(read)) return false;
  const { base, offset } = splitOffset(read.argumentExpression);
  const picksOne = (fact: Fact): boolean =>
    comparisonsIn(fact, "!==", "!=").some(
      ({ subject, other }) => isSameCode(subject, base) && literalNumberOf(other) !== 0,
    );
  const isOfThisPass = (item: ts.Expression): boolean =>
    isInside(bindingOf(item)?.declaration ?? item, ts.findAncestor(read, isPass) ?? read);
  const isLastItem = (item: ts.Expression): boolean => {
    const source = sourceBehind(item);
    if (ts.isCallExpression(source))
      return lastNameOf(source.expression) === "at" && source.arguments.some((index) => literalNumberOf(index) === -1);
    const last = ts.isElementAccessExpression(source) ? splitOffset(source.argumentExpression) : undefined;
    return last?.offset === -1 && isLengthOf(read.expression, last.base);
  };
  const passesOverLast = (fact: Fact): boolean =>
    comparisonsIn(fact, "!==", "!=").some(({ subject, other }) => isLastItem(other) && isOfThisPass(subject));
  const mayBeLast = (fact: Fact): boolean =>
    !writtenOperandOf(fact.test, ...EQUALITY) || isInside(read, ifThatTests(fact.test) ?? read);
  return offset > 0 && factsAt(read).some((fact) => (picksOne(fact) && mayBeLast(fact)) || passesOverLast(fact));
}

/** `const { value, error } = parse(text); value.size`: the caller does not ask which of its forms the result has. */
function isOutcomeUnchecked({ isOfOneForm, origin }: Absence, use: ts.Node): boolean {
  const [{ node: source }, fn] = [sourceOf(origin), outermostFunctionOf(use)];
  const whole = ts.isPropertyAssignment(source.parent) ? source.parent.parent : source.parent;
  const isReturned =
    (ts.isObjectLiteralExpression(whole) || ts.isArrayLiteralExpression(whole)) && ts.isReturnStatement(whole.parent);
  if (!isOfOneForm || !isReturned || isInside(source, fn) || conditionsAround(use, fn).length) return false;
  const mayCheck = (call: ts.CallExpression): boolean =>
    call.end <= use.pos &&
    ts.isExpressionStatement(call.parent) &&
    !DIAGNOSTIC_CALL.test(lastNameOf(call.expression) ?? "");
  return (
    forksOnWayTo(use).every((fork) => ts.isIfStatement(fork) && isDetour(fork)) && !writesIn(fn).calls.some(mayCheck)
  );
}

/** It is under a `try`, or in a function that is only called under one. */
function isAlwaysTried(program: ts.Program, node: ts.Node): boolean {
  if (isInTry(node)) return true;
  const fn = containerOf(node);
  if (!isFunctionNode(fn) || !runsAtOnce(fn)) return false;
  const taker = isFunctionLiteral(fn) ? takerOf(program, fn) : undefined;
  const calls = taker ? referencesTo(program, taker) : allCallsOf(program, fn);
  return !!calls?.length && calls.every(isInTry);
}

export function isShownAt(inquiry: Inquiry, arrival: Arrival): boolean {
  const { program, context } = inquiry;
  const { absence, operand, argument } = arrival;
  if (absence.grade === "possible")
    return (
      !context.checksNull &&
      !inquiry.calls.length &&
      (isOddOneOut(program, absence, operand.node) ||
        (isOutcomeUnchecked(absence, operand.node) && !isVettedByEarlierPass(program, arrival)))
    );
  if (context.checksNull && !slipsPastCompiler(program, arrival)) return false;
  // That other code may reset a field is too weak a reason to blame a call for what its callee reads.
  if (absence.cause === "reset" && inquiry.calls.length > 0) return false;
  const excuses = [mayBeSpared, mayWaitForField, maySkipFirstPass, isExcludedByForm];
  if (singlesOutIndex(arrival) || excuses.some((holds) => holds(inquiry, arrival))) return false;
  const isCaught =
    (absence.grade === "declared" || absence.cause === "reset" || absence.cause === "early") &&
    [operand, argument].some((each) => each && isAlwaysTried(program, each.node));
  const isUpToData = operand.value.nullness.may.present && absence.cause !== "index";
  return !isCaught && !(isUpToData && isLeftToFallback(placeOfUse(inquiry, arrival)));
}

export function isExcusedByCustom(inquiry: Inquiry, { absence, operand }: Arrival): boolean {
  const { node: source } = sourceOf(absence.origin);
  const isGuarded = (isSameCode(source, operand.node) ? [operand.node] : [operand.node, source]).some(
    (node) => openConditionsAround(inquiry, node, containerOf(node)) > 0,
  );
  return (
    isEvident(absence) && operand.value.nullness.may.present && isPresentByCustom(inquiry.program, absence, isGuarded)
  );
}
