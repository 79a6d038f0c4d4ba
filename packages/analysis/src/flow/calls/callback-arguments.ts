// What a function gives to the callback that it is handed.
import { declarationOf, parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf } from "../../syntax/callees.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import { literalEmptyOf } from "../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../syntax/functions.ts";
import { referencesTo } from "../../syntax/references.ts";
import { subjectOfNullTest } from "../../syntax/tests.ts";
import { join } from "../../values/join.ts";
import { isFailedSearch, strongest, UNKNOWN_NULLNESS, type Nullness } from "../../values/nullness.ts";
import { clockIn, fewWitnesses, UNKNOWN_NUMBER, type NumberFacts } from "../../values/number-facts.ts";
import { emptyValue, UNKNOWN, Value } from "../../values/value.ts";
import type { Context } from "../flow.ts";
import { mayBeTime } from "../storage/kept-times.ts";
import { valueAt } from "../value-at.ts";

/** Any one of these values, with only the evidence that holds for every caller. `mayBeEmpty` are those whose null counts. */
function anyOf(context: Context, nodes: readonly ts.Expression[], mayBeEmpty: readonly ts.Expression[]): Value {
  const number = (): NumberFacts => ({
    ...UNKNOWN_NUMBER,
    witnesses: fewWitnesses(nodes.filter(mayBeTime).flatMap((node) => clockIn(valueAt(context, node).number))),
  });
  const isResult = (node: ts.Expression): boolean => ts.isCallExpression(sourceBehind(node));
  const nullness = (): Nullness => {
    const results = context.checksNull ? [] : mayBeEmpty.filter(isResult);
    const absences = results.flatMap((node) => valueAt(context, node).nullness.absences.filter(isFailedSearch));
    return { ...UNKNOWN_NULLNESS, absences: strongest(absences) };
  };
  return new Value({ number, nullness });
}

/** One of its arguments. Another that is not written as empty may tell of a null in this one. */
export function givenToCallback(context: Context, taker: ts.ParameterDeclaration, index: number): Value {
  const calls = referencesTo(context.program, taker).flatMap((use) => callOf(use) ?? []);
  const argumentIn = (call: ts.CallExpression): ts.Expression[] =>
    call.arguments.some(ts.isSpreadElement) ? [] : call.arguments.slice(index, index + 1);
  const tellsNothingElse = (call: ts.CallExpression): boolean =>
    call.arguments.every((other, position) => position === index || literalEmptyOf(other));
  return anyOf(context, calls.flatMap(argumentIn), calls.filter(tellsNothingElse).flatMap(argumentIn));
}

function givenEmpty(node: ts.Expression | undefined): Value | undefined {
  const empty = node && literalEmptyOf(node);
  if (!empty) return undefined;
  const origin = { node, says: "the callback can be given $" };
  return join(UNKNOWN, emptyValue({ empty, grade: "shown", cause: "written", isLaundered: true, origin }));
}

/** `if (!file) return done(null)` gives a null only to a caller that passes one. */
function answersMissingArgument(program: ts.Program, node: ts.Node): boolean {
  return conditionsAround(node, outermostFunctionOf(node)).some((test) => {
    const subject = subjectOfNullTest(test);
    return subject !== undefined && declarationOf(program, subject)?.parent === outermostFunctionOf(node);
  });
}

/** `done(null)` for a callback of one parameter. For an error-first one, a null result that comes with no error or an ignored one. */
function writtenEmptiesFor(
  program: ts.Program,
  done: ts.ParameterDeclaration,
  { parameters: [error, result, another] }: ts.SignatureDeclaration,
): (Value | undefined)[] {
  if (!error || another) return [];
  const calls = referencesTo(program, done).flatMap((use) => callOf(use) ?? []);
  const isShown = (node: ts.Expression): boolean => !!literalEmptyOf(node) && !answersMissingArgument(program, node);
  if (!result)
    return [givenEmpty(calls.flatMap(({ arguments: args }) => (args.length === 1 ? args : [])).find(isShown))];
  const ignoresError = !referencesTo(program, error).length;
  const failure = calls.find(
    ({ arguments: [first, second] }) =>
      first && second && (literalEmptyOf(first) ? isShown(second) : ignoresError && literalEmptyOf(second)),
  );
  return [undefined, givenEmpty(failure?.arguments[1])];
}

/** The arguments of a callback that goes to this parameter of one of the project's functions. */
export function argumentsOfCallback(
  context: Context,
  taker: ts.ParameterDeclaration,
  callback: ts.SignatureDeclaration,
): Value[] {
  const written = writtenEmptiesFor(context.program, taker, callback);
  return parametersOf(callback).map((_, index) => written[index] ?? givenToCallback(context, taker, index));
}
