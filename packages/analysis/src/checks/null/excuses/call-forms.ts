// An optional parameter that is there whenever the function is called in the form that uses it.
import { literalValuesOf, symbolOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { readsArguments } from "../../../syntax/behaviour.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import { EQUALITY, isAssignment, unwrap, wrapped } from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, factsOf, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { containerOf, isFunctionLiteral, isFunctionNode, outermostFunctionOf } from "../../../syntax/functions.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import type { Sides } from "../../../syntax/operations.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { isRefusal, subjectOfKindTest } from "../../../syntax/tests.ts";
import { writerOf } from "../../../syntax/writes.ts";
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

/** The parameter before this one that the test asks for its type, or for whether it was given. */
function earlierParameterAskedBy(fact: Fact, parameter: ts.ParameterDeclaration): ts.ParameterDeclaration | undefined {
  const named = (node: ts.Expression | undefined): ts.ParameterDeclaration | undefined =>
    parameter.parent.parameters.find(
      (other) => other.pos < parameter.pos && node && bindingOf(unwrap(node))?.declaration === other,
    );
  const given = named(presenceIn(fact)?.subject);
  return named(subjectOfKindTest(fact.test)) ?? (given?.questionToken && given);
}

/**
 * `if (format === Format.Plain) return body; template.before`: another argument says whether this one is needed. It does
 * so by its value, by its type, or by being given, as the `y` of `scale(x, y?, z?)` does for `z`.
 */
export function isNeededInOneMode(program: ts.Program, { absence: { cause, origin }, operand }: Arrival): boolean {
  const { parent: parameter } = sourceOf(origin).node;
  if (cause !== "type" || !ts.isParameter(parameter) || containerOf(operand.node) !== parameter.parent) return false;
  const isMode = ({ subject }: Sides): boolean => {
    const other = bindingOf(subject)?.declaration;
    if (!other || other === parameter || !ts.isParameter(other)) return false;
    return (literalValuesOf(typeOf(program, other.name))?.length ?? 0) > 1;
  };
  const picksForm = (fact: Fact): boolean =>
    !!earlierParameterAskedBy(fact, parameter) && !isRefusal(fact.test, !fact.holds);
  return factsAt(operand.node).some((fact) => comparisonsIn(fact, ...EQUALITY).some(isMode) || picksForm(fact));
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
  const picksForm = (test: ts.Expression): boolean =>
    mentionsWithin(meaningOf(test), "arguments").length > 0 ||
    [true, false].some((outcome) => factsOf(test, outcome).some((fact) => earlierParameterAskedBy(fact, parameter)));
  const isSetOrChosen = (use: ts.Expression): boolean =>
    !!writerOf(use) || ts.isConditionalExpression(wrapped(use).parent);
  return referencesTo(program, parameter).some(
    (use) => isSetOrChosen(use) && conditionsAround(use, parameter.parent).some(picksForm),
  );
}
