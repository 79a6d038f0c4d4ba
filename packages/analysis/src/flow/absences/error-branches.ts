import {
  declarationOf,
  emptiesOf,
  holdsOnlyObjects,
  isUntyped,
  parameterFor,
  platformNameOf,
  typeOf,
  type Empty,
} from "@watertight/type-utils";
import ts from "typescript";
import { ERROR_WORDS, OUTPUT_WORDS, REPORTING_CALL } from "../../models/vocabulary.ts";
import { neverReturns } from "../../syntax/behaviour.ts";
import { callOf, functionNamedBy } from "../../syntax/callees.ts";
import { forksOnWayTo, leaves } from "../../syntax/conditions.ts";
import { meaningOf, sourceBehind } from "../../syntax/definitions.ts";
import {
  EQUALITY,
  isAccess,
  lastNameOf,
  literalEmptyOf,
  ORDERING,
  wordsOf,
  wrapped,
} from "../../syntax/expressions.ts";
import { onlyFactOf, presenceIn } from "../../syntax/facts.ts";
import { containerOf, isFunctionLiteral } from "../../syntax/functions.ts";
import { sidesOf } from "../../syntax/operations.ts";
import { referencesTo } from "../../syntax/references.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { isChecked, subjectOfNullTest, testForSome } from "../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { GOES_ON, isEvident, isProvedPresent, type Absence } from "../../values/nullness.ts";
import { emptyValue, shownEmpty, UNKNOWN, type Value } from "../../values/value.ts";
import type { Flow } from "../flow.ts";
import { refOf, variableRef } from "../places.ts";

/** A function that was handed in is told of the error, and then returns. */
function callsBack({ program }: Flow, call: ts.CallExpression): boolean {
  const callee = declarationOf(program, call.expression);
  return callee !== undefined && ts.isParameter(callee);
}

/** Any other call may end the process, or throw in a way that only its callee knows. */
function onlyReports(flow: Flow, branch: ts.Node): boolean {
  return writesIn(branch).calls.every(
    (call) => REPORTING_CALL.test(lastNameOf(call.expression) ?? "") || callsBack(flow, call),
  );
}

function settlesPromise({ program }: Flow, call: ts.Node): boolean {
  const callee = ts.isCallExpression(call) ? declarationOf(program, call.expression) : undefined;
  const creation = callee && ts.isParameter(callee) ? callee.parent.parent : undefined;
  return creation !== undefined && ts.isNewExpression(creation) && lastNameOf(creation.expression) === "Promise";
}

/** `if (error) reject(error); resolve(result)`: a promise ignores all but the first of the two. */
function isSettledAlready(flow: Flow, branch: ts.Node, uses: readonly ts.Expression[]): boolean {
  const settles = (call: ts.Node): boolean => settlesPromise(flow, call);
  return writesIn(branch).calls.some(settles) && uses.every((use) => settles(wrapped(use).parent));
}

/** Whether the function that is called gives its callback an error alone, as those of Node's `fs` do. */
function failsWithoutResult(program: ts.Program, call: ts.CallExpression, callback: ts.Expression): boolean {
  const name = platformNameOf(program, call.expression);
  if (name?.startsWith("fs.")) return true;
  const callee = functionNamedBy(program, call.expression);
  const taker = callee && parameterFor(callee, callback);
  const answers = taker ? referencesTo(program, taker).map((use) => callOf(use)?.arguments) : [];
  const failures = answers.filter((args) => !args || (args[0] && !literalEmptyOf(args[0])));
  return failures.length > 0 && failures.every((args) => args?.length === 1 && !args.some(ts.isSpreadElement));
}

/** A pass over a list of errors and a listener get both their arguments. So does the callback of a failed `write`. */
function mayAnswerErrorFirst(program: ts.Program, { expression: callee }: ts.CallExpression): boolean {
  const name = platformNameOf(program, callee) ?? "";
  return (
    lastNameOf(callee) !== "forEach" && !/(Array|Map|Set)\.|\.(on|once|addListener)$|^fs\.(read|write)v?$/.test(name)
  );
}

/**
 * `(error, result) => { if (error) log(error); … }`: the result is missing on the way through the branch, whatever its
 * type says. A process that fails still has its output.
 */
function enterErrorBranch(flow: Flow, test: ts.Expression, branch: ts.Node): void {
  const { owner } = flow;
  const fact = onlyFactOf(test);
  const presence = fact ? presenceIn(fact) : undefined;
  const expression = presence?.isThere ? presence.subject : undefined;
  if (!expression || !ts.isIdentifier(expression)) return;
  if (!isFunctionLiteral(owner) || !ts.isCallExpression(owner.parent) || owner.parameters.length !== 2) return;
  if (!mayAnswerErrorFirst(flow.program, owner.parent)) return;
  const [error, result] = owner.parameters;
  if (!error || declarationOf(flow.program, expression) !== error || !result || !ts.isIdentifier(result.name)) return;
  if (result.initializer ?? result.dotDotDotToken) return;
  const errorType = typeOf(flow.program, error.name).getNonNullableType();
  if (!errorType.getProperty("stack") && !ERROR_WORDS.test(wordsOf(expression.text))) return;
  const references = referencesTo(flow.program, result);
  const usesInBranch = references.filter((use) => isInside(use, branch));
  const isReadInBranch = usesInBranch.some(({ parent }) => isAccess(parent));
  if (isReadInBranch && failsWithoutResult(flow.program, owner.parent, owner)) {
    const origin = { node: expression, says: "a failure comes with no result, and $ tells of one" };
    flow.state.write(variableRef(flow, result), shownEmpty("undefined", "hidden", origin), UNKNOWN);
    return;
  }
  const isHandled = usesInBranch.length > 0 || references.some(isChecked) || isSettledAlready(flow, branch, references);
  if (isHandled || !onlyReports(flow, branch) || OUTPUT_WORDS.test(wordsOf(result.name.text))) return;
  const origin = { node: expression, says: GOES_ON };
  flow.state.write(variableRef(flow, result), shownEmpty("undefined", "hidden", origin), UNKNOWN);
}

/** A callback that is given no more than the key may fill the value in, and `error` ends the run unless it is a logger's. */
function goesOn(flow: Flow, call: ts.CallExpression, subject: ts.Expression): boolean {
  const callee = functionNamedBy(flow.program, call.expression);
  const mayExit = callee
    ? neverReturns(flow.program, callee)
    : lastNameOf(call.expression) === "error" && !/console|log/i.test(call.expression.getText());
  const mayFill = callsBack(flow, call) && call.arguments.every((each) => repeatsOf(each, subject).length > 0);
  return !mayExit && !mayFill && !settlesPromise(flow, call);
}

function onlyTells(flow: Flow, branch: ts.Node, subject: ts.Expression): boolean {
  const { calls, targets } = writesIn(branch);
  if ((ts.isStatement(branch) && leaves(branch)) || targets.length || !calls.length) return false;
  return onlyReports(flow, branch) && calls.every((call) => goesOn(flow, call, subject));
}

function missingAfter(test: ts.Node, empty: Empty): Value {
  const origin = { node: test, says: GOES_ON };
  return emptyValue({
    empty,
    grade: "declared",
    cause: "hidden",
    isLaundered: true,
    harmsOnlyByThrowing: true,
    origin,
  });
}

/** `if (!user) response.send(404); user.name`: a branch that tells of a missing value expects one, whatever its type says. */
function enterMissingBranch(flow: Flow, test: ts.Expression, branch: ts.Node): void {
  const subject = flow.calls.length ? undefined : subjectOfNullTest(test);
  const ref = subject && onlyTells(flow, branch, subject) ? refOf(flow, subject) : undefined;
  const value = ref && flow.state.get(ref);
  const saysMore = (absence: Absence): boolean =>
    isEvident(absence) && (absence.cause !== "test" || (!!absence.untested && absence.untested.cause !== "index"));
  if (!subject || !value || value.nullness.absences.some(saysMore) || isProvedPresent(value.nullness)) return;
  const type = typeOf(flow.program, subject);
  const named = literalEmptyOf(sidesOf(test, ...EQUALITY)?.other ?? test);
  const mayBeZeroOrBlank = !named && !isUntyped(type) && !holdsOnlyObjects(type);
  if (mayBeZeroOrBlank || (flow.context.checksNull && emptiesOf(type).length)) return;
  flow.state.refine(ref, missingAfter(test, named ?? "undefined"), value);
}

/** `list`, for `list.length === 0` and `!list.length`. */
function listFoundEmptyBy(test: ts.Expression): ts.Expression | undefined {
  const fact = onlyFactOf(test);
  const count = fact ? meaningOf(sidesOf(fact.test, ...EQUALITY, ...ORDERING)?.subject ?? fact.test) : undefined;
  if (!count || !ts.isPropertyAccessExpression(count) || count.name.text !== "length") return undefined;
  return testForSome(count)?.whenSome === !fact?.holds ? count.expression : undefined;
}

/** `if (!files.length) warn("no files"); open(files[0])`: the same for the first item of a list. */
function enterEmptyBranch(flow: Flow, test: ts.Expression, branch: ts.Node): void {
  const list = flow.calls.length ? undefined : listFoundEmptyBy(test);
  // A later test or a pass over the items may well be for a list that has some.
  const mayCount = (fork: ts.Node, read: ts.Node): boolean =>
    descendantsOf(fork, ts.isIdentifier).some(
      (name) => name.end <= read.pos && repeatsOf(read, sourceBehind(name)).length > 0,
    ) || repeatsOf(read, fork).length > 1;
  const isReadAtOnce = (owner: ts.Expression): boolean => {
    const read = repeatsOf(owner, containerOf(test)).find(
      ({ pos, parent }) => pos >= branch.end && ts.isElementAccessExpression(parent),
    );
    return (
      !read ||
      (containerOf(read) === containerOf(test) &&
        !forksOnWayTo(read, branch).some((fork) => isInside(read, fork) && mayCount(fork, read)))
    );
  };
  const ref =
    list && onlyTells(flow, branch, list) && isReadAtOnce(list) ? refOf(flow, list)?.child("0", test) : undefined;
  if (ref) flow.state.write(ref, missingAfter(test, "undefined"), UNKNOWN);
}

/** Enters the only arm of an `if`, or the right side of a statement such as `error && report(error)`. */
export function enterLoneBranch(flow: Flow, test: ts.Expression, branch: ts.Node): void {
  for (const enter of [enterErrorBranch, enterEmptyBranch, enterMissingBranch]) enter(flow, test, branch);
}
