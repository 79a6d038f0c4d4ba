import { declarationOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { ERROR_WORDS, OUTPUT_WORDS, REPORTING_CALL } from "../models/vocabulary.ts";
import { isChecked, lastNameOf, wordsOf, wrapped } from "../syntax/expressions.ts";
import { isFunctionLiteral } from "../syntax/functions.ts";
import { referencesTo } from "../syntax/references.ts";
import { isInside } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";
import { shownEmpty, UNKNOWN } from "../values/value.ts";
import type { Flow } from "./flow.ts";
import { variableRef } from "./places.ts";

/** A function that was handed in is told of the error, and then returns. */
function callsBack({ program }: Flow, call: ts.CallExpression): boolean {
  const callee = declarationOf(program, call.expression);
  return callee !== undefined && ts.isParameter(callee);
}

function settlesPromise({ program }: Flow, call: ts.Node): boolean {
  const callee = ts.isCallExpression(call) ? declarationOf(program, call.expression) : undefined;
  const creation = callee && ts.isParameter(callee) ? callee.parent.parent : undefined;
  return creation !== undefined && ts.isNewExpression(creation) && lastNameOf(creation.expression) === "Promise";
}

/** `if (error) reject(error); resolve(result)`: a promise ignores all but the first of the two. */
function isSettledAlready(flow: Flow, branch: ts.Statement, uses: readonly ts.Expression[]): boolean {
  const settles = (call: ts.Node): boolean => settlesPromise(flow, call);
  return writesIn(branch).calls.some(settles) && uses.every((use) => settles(wrapped(use).parent));
}

/**
 * `(error, result) => { if (error) log(error); … }`: the result is missing on the way through the branch, whatever its
 * type says. A process that fails still has its output.
 */
export function enterErrorBranch(flow: Flow, { expression, elseStatement, thenStatement }: ts.IfStatement): void {
  const { owner } = flow;
  if (elseStatement || !ts.isIdentifier(expression)) return;
  if (!isFunctionLiteral(owner) || !ts.isCallExpression(owner.parent) || owner.parameters.length !== 2) return;
  const [error, result] = owner.parameters;
  if (!error || declarationOf(flow.program, expression) !== error || !result || !ts.isIdentifier(result.name)) return;
  const errorType = typeOf(flow.program, error.name).getNonNullableType();
  if (!errorType.getProperty("stack") && !ERROR_WORDS.test(wordsOf(expression.text))) return;
  const references = referencesTo(flow.program, result);
  const isHandled =
    references.some((reference) => isInside(reference, thenStatement) || isChecked(reference)) ||
    isSettledAlready(flow, thenStatement, references);
  // The branch may end the process or throw in a way that only its callee knows.
  const onlyReports = writesIn(thenStatement).calls.every(
    (call) => REPORTING_CALL.test(lastNameOf(call.expression) ?? "") || callsBack(flow, call),
  );
  if (isHandled || !onlyReports || OUTPUT_WORDS.test(wordsOf(result.name.text))) return;
  const origin = { node: expression, says: "the code goes on after $" };
  flow.state.write(variableRef(flow, result), shownEmpty("undefined", "hidden", origin), UNKNOWN);
}
