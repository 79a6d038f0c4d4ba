// `typeof value === "object"` holds for null, which matters where a function is meant to take anything.
import ts from "typescript";
import { lookupAbsence } from "../models/lookups.ts";
import { allCallsOf, functionNamedBy } from "../syntax/callees.ts";
import { isInTry } from "../syntax/conditions.ts";
import { isChecked, lastNameOf } from "../syntax/expressions.ts";
import { isFunctionNode, outermostFunctionOf, type FunctionNode } from "../syntax/functions.ts";
import { referencesTo } from "../syntax/references.ts";
import { outlineOf } from "../syntax/results.ts";
import { writesIn } from "../syntax/writes.ts";
import type { Absence } from "../values/nullness.ts";
import type { Operand } from "../values/value.ts";
import type { Flow } from "./flow.ts";
import { withAbsence } from "./reads.ts";

function takesAnything({ type, initializer }: ts.ParameterDeclaration): boolean {
  return (
    !initializer && (!type || type.kind === ts.SyntaxKind.AnyKeyword || type.kind === ts.SyntaxKind.UnknownKeyword)
  );
}

/** A predicate or a walk over nested data. In other functions the test only tells the forms of a call apart. */
function meetsAnyValue(program: ts.Program, fn: FunctionNode, parameter: ts.Node): boolean {
  if (outlineOf(fn).isBoolean && !allCallsOf(program, fn)) return true;
  return (
    parameter === fn.parameters[0] &&
    writesIn(fn).calls.some((call) => functionNamedBy(program, call.expression) === fn)
  );
}

/** The use checks for null, or would have thrown on it before the test. */
function settlesNull(use: ts.Expression, test: ts.Node): boolean {
  const { parent } = use;
  if (ts.isTypeOfExpression(parent) || (ts.isCallExpression(parent) && lastNameOf(parent.expression) === "isArray"))
    return false;
  return isChecked(use) || use.end <= test.pos;
}

export function withNullAsObject({ calls, program }: Flow, operand: Operand, test: ts.Node): Operand {
  const { ref, value } = operand;
  const parameter = ref?.node;
  if (calls.length || !parameter || !ts.isParameter(parameter) || !takesAnything(parameter)) return operand;
  const fn = outermostFunctionOf(test);
  if (fn !== parameter.parent || !isFunctionNode(fn) || !meetsAnyValue(program, fn, parameter) || isInTry(test))
    return operand;
  if (!value.nullness.may.null || referencesTo(program, parameter).some((use) => settlesNull(use, test)))
    return operand;
  const absence: Absence = {
    ...lookupAbsence("null", test, "$ holds for null too"),
    grade: "shown",
    isLaundered: true,
  };
  return { ...operand, value: withAbsence(value, () => absence) };
}
