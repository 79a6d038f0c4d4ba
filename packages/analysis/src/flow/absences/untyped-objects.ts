// `typeof value === "object"` holds for null, which matters where a function is meant to take anything.
import { isUntyped, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { lookupAbsence } from "../../models/lookups.ts";
import { allCallsOf, functionNamedBy } from "../../syntax/callees.ts";
import { isInTry } from "../../syntax/conditions.ts";
import { lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { isFunctionNode, outermostFunctionOf, type FunctionNode } from "../../syntax/functions.ts";
import { literalTextOf } from "../../syntax/literals.ts";
import { operationOn } from "../../syntax/operations.ts";
import { perDeclaration, referencesTo } from "../../syntax/references.ts";
import { outlineOf } from "../../syntax/results.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { isChecked } from "../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import type { Operand } from "../../values/value.ts";
import type { Flow } from "../flow.ts";
import { withAbsence } from "../reads.ts";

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

/** The uses of what is tested, if that can be any value: such a parameter, or an untyped part that a walk goes into. */
function usesOfAnyValue(program: ts.Program, fn: FunctionNode, { node, ref }: Operand): readonly ts.Expression[] {
  const parameter = ref?.node;
  if (parameter && ts.isParameter(parameter) && parameter.parent === fn)
    return takesAnything(parameter) && meetsAnyValue(program, fn, parameter) ? referencesTo(program, parameter) : [];
  const goesInto = (call: ts.CallExpression): boolean =>
    call.arguments.some((argument) => isSameCode(unwrap(argument), node)) &&
    functionNamedBy(program, call.expression) === fn;
  if (!writesIn(fn).calls.some(goesInto) || !isUntyped(typeOf(program, node))) return [];
  const isUse = (other: ts.Node): other is ts.Expression =>
    other.kind === node.kind &&
    isSameCode(other, node) &&
    ts.getNameOfDeclaration(other.parent as ts.Declaration) !== other;
  return descendantsOf(fn, isUse);
}

/** The `typeof` test of a predicate that lets null through as an object. */
export const looseObjectTestOf = perDeclaration((program, fn): ts.Node | undefined => {
  const [parameter, another] = isFunctionNode(fn) && outlineOf(fn).isBoolean ? fn.parameters : [];
  const uses = parameter && !another && takesAnything(parameter) ? referencesTo(program, parameter) : [];
  const asksForObject = (use: ts.Expression): ts.Node | undefined => {
    const test = ts.isTypeOfExpression(use.parent) ? operationOn(use.parent, "===", "==") : undefined;
    return test && literalTextOf(test.other) === "object" ? test.node : undefined;
  };
  const [test] = uses.flatMap((use) => asksForObject(use) ?? []);
  return test && !uses.some((use) => settlesNull(use, test) && !isInside(use, test)) ? test : undefined;
});

/** `test` is the `typeof` test, or the call of a predicate in which `cause` is that test. */
export function withNullAsObject({ calls, program }: Flow, operand: Operand, test: ts.Node, cause = test): Operand {
  const { ref, value } = operand;
  const fn = outermostFunctionOf(test);
  const uses = !calls.length && ref && isFunctionNode(fn) && !isInTry(test) ? usesOfAnyValue(program, fn, operand) : [];
  if (!uses.length || !value.nullness.may.null || uses.some((use) => !isInside(use, test) && settlesNull(use, test)))
    return operand;
  const miss = lookupAbsence("null", cause, "$ holds for null too");
  const absence: Absence = {
    ...miss,
    origin: cause === test ? miss.origin : { node: test, from: miss.origin },
    grade: "shown",
    isLaundered: true,
  };
  return { ...operand, value: withAbsence(value, () => absence) };
}
