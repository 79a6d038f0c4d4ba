import { primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../rules.ts";
import { forksBefore, isAlwaysReached } from "../../syntax/conditions.ts";
import { EQUALITY, isAccess, isBinary, isWrapper, unwrap } from "../../syntax/expressions.ts";
import { containerOf, outermostFunctionOf } from "../../syntax/functions.ts";
import { readingsOf } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { isFedByRequest } from "../../syntax/requests.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { ifThatTests } from "../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence, Cause } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";
import { mayGetAnyData, type Inquiry } from "../hazard.ts";
import { isExcusedByCustom, isShownAt, placeOfUse, type Arrival } from "./evidence.ts";
import { isAskedFirst } from "./excuses/asked-first.ts";
import { isOfLongForm } from "./excuses/call-forms.ts";
import { isFilledByHost } from "./excuses/hosts.ts";
import { takesNoInput } from "./excuses/inputs.ts";
import { isKnownEntry } from "./excuses/known-entries.ts";
import { isRuledNearby } from "./excuses/nearby-rules.ts";
import { isUnderOtherCondition, startIn, testBehind } from "./excuses/other-conditions.ts";
import { isRuledByClass } from "./excuses/own-state.ts";
import { isPrepared } from "./excuses/prepared-state.ts";
import { isLookedUpElsewhere } from "./excuses/repeated-lookups.ts";
import { isVouchedFor } from "./excuses/vouched-values.ts";
import { isBehindFirstLink } from "./trailing-links.ts";

/** Slips that go wrong with ordinary data. */
const CAUSES_IN_CODE: ReadonlySet<Cause> = new Set(["index", "hole", "hidden", "spread", "reset"]);

/** The signature invites callers to leave the parameter out, and the body does not allow for that. */
function isBrokenPromise({ program, calls }: Inquiry, source: ts.Node): boolean {
  const { parent } = source;
  return (
    !calls.length &&
    ts.isParameter(parent) &&
    (parent.type ?? parent.questionToken) !== undefined &&
    !writesTo(program, parent).length &&
    !isOfLongForm(program, source)
  );
}

const MOST_FORKS_AFTER_TEST = 1;

/** `list && list.length` is `list?.length` written out. */
function guardsNextOperand(test: ts.Node): boolean {
  const subject = ts.isBinaryExpression(test) ? test.left : test;
  const { parent } = test;
  const both = isBinary(parent, "&&") && parent.right === test ? parent.parent : parent;
  const readsSubject = (node: ts.Node): boolean => isAccess(node) && isSameCode(node.expression, subject);
  return isBinary(both, "&&") && descendantsOf(both.right, readsSubject).length > 0;
}

/** `if (!text && excerpt) text = excerpt.text; text!`: the test is there to fill the value in. */
function isFilledWhenMissing(test: ts.Node, { assertion }: Absence): boolean {
  const choice = ts.findAncestor(test, ts.isStatement);
  if (!assertion || !choice || !ts.isIfStatement(choice) || choice.end > assertion.pos) return false;
  return writesIn(choice).targets.some((target) => isSameCode(target, unwrap(assertion)));
}

/**
 * The function tests for the null and then forgets it. A `?.` is often only habit. An assertion outweighs the same
 * written out, a test outside its closure, and a test of a number's truth, which is often one for zero.
 */
function isForgottenTest(program: ts.Program, use: ts.Node, absence: Absence): boolean {
  const test = testBehind(absence);
  const isNear = isInside(test, outermostFunctionOf(use)) && forksBefore(use, test) <= MOST_FORKS_AFTER_TEST;
  const isWeak = (): boolean =>
    containerOf(test) !== containerOf(use) ||
    isFilledWhenMissing(test, absence) ||
    (absence.assertion !== undefined && ts.isAssertionExpression(absence.assertion) && guardsNextOperand(test)) ||
    (!(ts.isPrefixUnaryExpression(test.parent) && ifThatTests(test)) &&
      primitiveKindOf(typeOf(program, test).getNonNullableType()) === "number");
  return isNear && !ts.isOptionalChain(test) && !(absence.assertion && isWeak());
}

/** `isAnimated && points && points.length` is a test of something else, with the habit of a check in it. */
function isIncidental(absence: Absence): boolean {
  const test = testBehind(absence);
  return (
    absence.cause === "test" && isBinary(test.parent, "&&") && test.parent.right === test && guardsNextOperand(test)
  );
}

/** What else it takes for a null that the code shows to be evident. */
function needsOf(inquiry: Inquiry, arrival: Arrival): "nothing" | "a clear way" | "a clear way and the data" {
  const { absence, operand } = arrival;
  const { cause, origin, isInput, isMistested } = absence;
  const source = sourceOf(origin).node;
  if (!operand.value.nullness.may.present || isInput || (isMistested && (!absence.assertion || cause === "initial")))
    return "nothing";
  if (cause === "type" && isBrokenPromise(inquiry, source)) return "a clear way";
  if (cause === "test" && isForgottenTest(inquiry.program, placeOfUse(inquiry, arrival), absence)) return "a clear way";
  // A search that fails, or the last index that some other function can give.
  const isFoundIndex =
    cause === "index" &&
    (ts.isCallExpression(source) ||
      absence.resultOf !== undefined ||
      (!ts.isSourceFile(outermostFunctionOf(source)) &&
        !inquiry.calls.length &&
        !isInside(source, outermostFunctionOf(operand.node))));
  return CAUSES_IN_CODE.has(cause) && !isFoundIndex ? "nothing" : "a clear way and the data";
}

/**
 * A search that misses, a loop with no passes and a property that is left out all take certain data. Deep in a program
 * its own rules mostly exclude that data, so there the null is only possible.
 */
export function certaintyAt(inquiry: Inquiry, arrival: Arrival): Certainty | undefined {
  const { absence, operand } = arrival;
  const isSeen = !inquiry.calls.length && (!inquiry.context.checksNull || absence.assertion !== undefined);
  if (isSeen && isBehindFirstLink(inquiry.program, absence, operand.node) && mayGetAnyData(inquiry, operand.node))
    return "evident";
  if (!isShownAt(inquiry, arrival)) return undefined;
  const shown = certaintyOfShown(inquiry, arrival);
  const mayBeThere = operand.value.nullness.may.present;
  const certainty = shown === "evident" && mayBeThere && isAskedFirst(inquiry.program, absence) ? "possible" : shown;
  // Custom is asked last, since it takes a look at the whole project.
  const isWanted = certainty === "evident" || inquiry.wantsPossible;
  return isWanted && !isExcusedByCustom(inquiry, arrival) ? certainty : undefined;
}

/** A type, or a search that may miss, only says that a null could come. So it takes less to rule that out. */
const MOST_FORKS_IF_DECLARED = 2;

/** Whether the code nearby shows a rule of the program that excludes the data. */
function isRuledByProgram(inquiry: Inquiry, arrival: Arrival): boolean {
  const { program } = inquiry;
  const { absence } = arrival;
  const use = placeOfUse(inquiry, arrival);
  // A callee's test is there for all its callers.
  const isTestedElsewhere = absence.cause === "test" && !isInside(testBehind(absence), outermostFunctionOf(use));
  return (
    (absence.grade === "declared" &&
      forksBefore(use, startIn(outermostFunctionOf(use), absence)) > MOST_FORKS_IF_DECLARED) ||
    (absence.cause === "type" && inquiry.calls.length > 1) ||
    isTestedElsewhere ||
    isRuledByClass(program, absence) ||
    isRuledNearby(program, absence, use) ||
    (absence.cause === "type" &&
      [isPrepared, isFilledByHost].some((holds) => holds(program, sourceOf(absence.origin).node, use))) ||
    takesNoInput(program, absence)
  );
}

/** An assertion after a test is its author's word that the data is as it should be. After `typeof` it only picks a type. */
function isOverruled(absence: Absence): boolean {
  const { cause, assertion, isMistested = false } = absence;
  const test = testBehind(absence);
  if (isMistested && readingsOf(test, ...EQUALITY).some(({ subject }) => ts.isTypeOfExpression(subject))) return false;
  // `a?.b!` takes back in one breath what it has just allowed for.
  const contradictsItself = (node: ts.Expression): boolean =>
    isInside(test, node) || (isWrapper(node) && ts.isOptionalChain(node.expression));
  return assertion !== undefined && (isMistested || cause === "test") && !contradictsItself(assertion);
}

/** A closure runs later, when the value may be there. */
function isReachedAtOnce(inquiry: Inquiry, arrival: Arrival): boolean {
  const [use, read] = [placeOfUse(inquiry, arrival), arrival.absence.origin.node];
  const isInClosure = (node: ts.Node): boolean =>
    containerOf(node) !== containerOf(read) && containerOf(node) !== outermostFunctionOf(node);
  return isAlwaysReached(use) && ![use, arrival.operand.node].some(isInClosure);
}

/** The code has checked the value in a way that the interpreter does not follow. */
function isCheckedUnfollowed(inquiry: Inquiry, arrival: Arrival): boolean {
  const [{ program }, { absence, operand }] = [inquiry, arrival];
  return (
    isKnownEntry(program, absence, placeOfUse(inquiry, arrival)) ||
    isLookedUpElsewhere(program, absence, operand.node) ||
    isVouchedFor(program, absence, operand.node)
  );
}

/** Whether the data that leads to the null can get here. */
function mayOccur(inquiry: Inquiry, arrival: Arrival): boolean {
  const { absence, operand } = arrival;
  const [search, use] = [absence.resultOf ?? sourceOf(absence.origin).node, placeOfUse(inquiry, arrival)];
  const asked = isInside(search, outermostFunctionOf(use)) ? search : use;
  return mayGetAnyData(inquiry, operand.node) || isFedByRequest(inquiry.program, asked, use);
}

function certaintyOfShown(inquiry: Inquiry, arrival: Arrival): Certainty {
  const { absence, operand } = arrival;
  // Any branch on the way may be what tells the first call from the later ones.
  if (absence.cause === "early") return isReachedAtOnce(inquiry, arrival) ? "evident" : "possible";
  const mayBeThere = operand.value.nullness.may.present;
  if (mayBeThere && isCheckedUnfollowed(inquiry, arrival)) return "possible";
  const needs = needsOf(inquiry, arrival);
  if (needs === "nothing") return "evident";
  if (isIncidental(absence) || isUnderOtherCondition(inquiry, arrival)) return "possible";
  if (needs === "a clear way") return "evident";
  return !isOverruled(absence) && mayOccur(inquiry, arrival) && !isRuledByProgram(inquiry, arrival)
    ? "evident"
    : "possible";
}
