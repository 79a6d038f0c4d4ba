// An optional parameter that is there whenever the function is called in the form that uses it.
import { isUntyped, literalValuesOf, presentMembersOf, symbolOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { ERROR_WORDS } from "../../../models/vocabulary.ts";
import { readsArguments } from "../../../syntax/behaviour.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  rootOf,
  textOfName,
  unwrap,
  wordsOf,
  wrapped,
} from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, factsOf, fallbackIn, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { containerOf, isFunctionLiteral, isFunctionNode, outermostFunctionOf } from "../../../syntax/functions.ts";
import type { Sides } from "../../../syntax/operations.ts";
import { referencesTo, writesTo } from "../../../syntax/references.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { isRefusal, subjectOfKindTest } from "../../../syntax/tests.ts";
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

function earlierParameterNamedBy(
  node: ts.Node | undefined,
  parameter: ts.ParameterDeclaration,
): ts.ParameterDeclaration | undefined {
  const named = node && ts.isExpression(node) ? bindingOf(unwrap(node))?.declaration : undefined;
  return parameter.parent.parameters.find((other) => other === named && other.pos < parameter.pos);
}

/** The test finds no error, asks which of its types an earlier argument has, or whether the coordinate before this one was given. */
function picksFormFor(program: ts.Program, fact: Fact, parameter: ts.ParameterDeclaration): boolean {
  const { subject, isThere } = presenceIn(fact) ?? {};
  const given = earlierParameterNamedBy(subject, parameter);
  if (given && !isThere && ERROR_WORDS.test(wordsOf(textOfName(given.name)))) return true;
  if (isRefusal(fact.test, !fact.holds)) return false;
  const sorted = earlierParameterNamedBy(subjectOfKindTest(fact.test), parameter);
  if (sorted) {
    const type = typeOf(program, sorted.name);
    return isUntyped(type) || presentMembersOf(type).length > 1;
  }
  return !!given?.questionToken && [given, parameter].every(({ type }) => type?.kind === ts.SyntaxKind.NumberKeyword);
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
  return factsAt(operand.node).some(
    (fact) => comparisonsIn(fact, ...EQUALITY).some(isMode) || picksFormFor(program, fact, parameter),
  );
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
  const isOfEarlier = (value: ts.Expression): boolean => !!earlierParameterNamedBy(rootOf(value), parameter);
  const isReplaced = ({ parent: write }: ts.Expression): boolean =>
    isBinary(write, "=") &&
    conditionsAround(write, parameter.parent).some(
      (test) => isOfEarlier(write.right) || factsOf(test, true).some((fact) => picksFormFor(program, fact, parameter)),
    );
  const isAlternative = (use: ts.Expression): boolean => {
    const { parent: choice } = wrapped(use);
    return (
      ts.isConditionalExpression(choice) &&
      choice.condition !== use &&
      !fallbackIn(choice) &&
      [choice.whenTrue, choice.whenFalse].some(isOfEarlier)
    );
  };
  return writesTo(program, parameter).some(isReplaced) || referencesTo(program, parameter).some(isAlternative);
}
