// An optional parameter that is there whenever the function is called in the form that uses it.
import { declarationOf, literalValuesOf, symbolOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { readsArguments } from "../../../syntax/behaviour.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import { EQUALITY, isAssignment, isBinary, unwrap } from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt } from "../../../syntax/facts.ts";
import { containerOf, isFunctionLiteral, isFunctionNode, outermostFunctionOf } from "../../../syntax/functions.ts";
import { writesTo } from "../../../syntax/references.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Inquiry } from "../../hazard.ts";
import type { Arrival } from "../evidence.ts";

/** Overloads and `arguments.length` tell which optional parameters are there, in ways that are not followed. */
export function isToldByArity(program: ts.Program, { cause, origin }: Absence): boolean {
  const { parent } = sourceOf(origin).node;
  const fn = cause === "type" && ts.isParameter(parent) ? parent.parent : undefined;
  if (!fn || !isFunctionNode(fn)) return false;
  const forms = ts.isConstructorDeclaration(fn)
    ? fn.parent.members.filter(ts.isConstructorDeclaration)
    : fn.name && symbolOf(program, fn.name)?.declarations;
  return readsArguments(fn) || ((forms?.length ?? 1) > 2 && !ts.isAccessor(fn));
}

/** `if (format === Format.Plain) return body; template.before`: another argument says whether this one is needed. */
export function isNeededInOneMode(program: ts.Program, { absence: { cause, origin }, operand }: Arrival): boolean {
  const { parent: parameter } = sourceOf(origin).node;
  if (cause !== "type" || !ts.isParameter(parameter) || containerOf(operand.node) !== parameter.parent) return false;
  const isMode = (node: ts.Expression): boolean => {
    const other = bindingOf(node)?.declaration;
    if (!other || other === parameter || !ts.isParameter(other)) return false;
    return (literalValuesOf(typeOf(program, other.name))?.length ?? 0) > 1;
  };
  return factsAt(operand.node).some((fact) => comparisonsIn(fact, ...EQUALITY).some(({ subject }) => isMode(subject)));
}

/** A function that is put into another's slot repeats the `?` of that slot's type, and knows what it is called with. */
export function isOptionalByContract({ cause, origin }: Absence): boolean {
  const { parent: parameter } = sourceOf(origin).node;
  if (cause !== "type" || !ts.isParameter(parameter) || !parameter.questionToken) return false;
  const { parent: fn } = parameter;
  const isPut = ts.isPropertyAssignment(fn.parent)
    ? !ts.isReturnStatement(fn.parent.parent.parent)
    : isAssignment(fn.parent);
  // What a call gives back may be the function again, for anyone to call.
  const isRegistered = ts.isCallExpression(fn.parent) && ts.isExpressionStatement(fn.parent.parent);
  return isFunctionLiteral(fn) && (isRegistered || (isPut && outermostFunctionOf(fn) !== fn));
}

/** A callee that on some of its ways gives a value to a parameter that was left out has more than one form. */
export function isFilledByCallee({ calls }: Inquiry, { absence, operand }: Arrival): boolean {
  const { node: source } = sourceOf(absence.origin);
  return calls.some(({ node }) => node === source) && operand.value.nullness.may.present && absence.cause === "written";
}

/** `if (typeof options === "function") done = options`: the `?` is there for the short form of the call. */
export function isOfLongForm(program: ts.Program, { parent: parameter }: ts.Node): boolean {
  if (!ts.isParameter(parameter) || !parameter.questionToken) return false;
  const takesEarlierArgument = ({ parent: write }: ts.Expression): boolean => {
    const source = isBinary(write, "=") ? declarationOf(program, unwrap(write.right)) : undefined;
    const isOfType = (test: ts.Expression): boolean =>
      /typeof|instanceof|\bis[A-Z]\w*\(|arguments/.test(meaningOf(test).getText());
    return (
      source?.parent === parameter.parent &&
      source.pos < parameter.pos &&
      conditionsAround(write, parameter.parent).some(isOfType)
    );
  };
  return writesTo(program, parameter).some(takesEarlierArgument);
}
