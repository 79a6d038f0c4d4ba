import {
  admits,
  emptiesOf,
  expectedTypeOf,
  isPlatformDeclaration,
  isUntyped,
  overloadsOf,
  parameterFor,
  platformNameOf,
  signatureOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Handover } from "../../flow/observation.ts";
import { GIVES_NAN_FOR_EMPTY, ONLY_STORES_OR_COMPARES, TOLERATES_NULL } from "../../models/lookups.ts";
import { cannotMatch } from "../../models/pattern-texts.ts";
import { quote } from "../../reporting/wording.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import { isAssignment, lastNameOf, literalEmptyOf } from "../../syntax/expressions.ts";
import { isFunctionNode, nameOfFunction } from "../../syntax/functions.ts";
import { literalNumberOf, literalPatternOf } from "../../syntax/literals.ts";
import { referencesTo } from "../../syntax/references.ts";
import { isChecked } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";
import type { Hazard, Inquiry, Judge } from "../hazard.ts";
import { certaintyAt } from "./certainty.ts";
import { allowsForNaN, allowsForNull } from "./excuses/tolerance.ts";
import { blameCall, isUnchecked, ownHazard, surestOf } from "./hazards.ts";

/** A platform function throws on null, or makes "null", 0 or NaN of it, unless it only stores or compares its argument. */
function harmsPlatformCall({ program }: Inquiry, { node, operand }: Handover, { empty }: Absence): boolean {
  // `null as any` or `null!`, written as the argument, is meant for the platform to see.
  const isAsserted = ts.isAssertionExpression(operand.node) || ts.isNonNullExpression(operand.node);
  if (!ts.isCallOrNewExpression(node) || (isAsserted && literalEmptyOf(operand.node))) return false;
  if (empty === "null" && platformNameOf(program, node.expression) === "JSON.parse" && allowsForNull(program, node))
    return false;
  const signature = signatureOf(program, node);
  const parameter = signature && parameterFor(signature, operand.node);
  if (!parameter?.type || !isPlatformDeclaration(program, parameter) || parameter.questionToken) return false;
  const isOptionalIn = (form: ts.SignatureDeclaration): boolean =>
    parameterFor(form, operand.node)?.questionToken !== undefined;
  if (empty === "undefined" && overloadsOf(program, node).some(isOptionalIn)) return false;
  const { dotDotDotToken, type: written } = parameter;
  // A rest parameter of tuples, as that of an iterator's `next`, stands for several forms.
  const type = dotDotDotToken ? ts.isArrayTypeNode(written) && written.elementType : written;
  if (!type) return false;
  // The DOM takes undefined wherever it takes null.
  return !admits(typeOf(program, type), empty) && !admits(typeOf(program, type), "null");
}

/** `/json/.test(header)` reads a missing header as "null", and rightly says no. An index past the end is a slip all the same. */
function isRefusedAsText(call: ts.Node, { empty, cause }: Absence): boolean {
  const owner = ts.isCallExpression(call) && cause !== "index" ? receiverOf(call) : undefined;
  const pattern = owner && sourceBehind(owner);
  const literal = literalPatternOf(pattern);
  return literal !== undefined && cannotMatch(literal, empty);
}

/** A callee that checks its parameter accepts null, whatever its type says. */
function isCheckedByCallee({ program }: Inquiry, { operand, callee }: Handover): boolean {
  const parameter = callee && parameterFor(callee, operand.node);
  return parameter !== undefined && referencesTo(program, parameter).some(isChecked);
}

function excludes({ program }: Inquiry, { node, role, operand }: Handover, { empty }: Absence): boolean {
  if (role === "return" && !(isFunctionNode(node) && node.type)) return false;
  if (ts.isPropertyDeclaration(node) && node.questionToken && empty === "undefined") return false;
  const signature = ts.isCallOrNewExpression(node) ? signatureOf(program, node) : undefined;
  const written = signature && parameterFor(signature, operand.node)?.type;
  // A type parameter that is inferred from the argument takes whatever it is given.
  if (written && signature.typeParameters && admits(typeOf(program, written), empty)) return false;
  const expected = expectedTypeOf(program, operand.node);
  return expected !== undefined && !admits(expected, empty);
}

function placeName({ node, role }: Handover): string {
  if (role === "argument" && ts.isCallOrNewExpression(node)) return `the parameter of ${quote(node.expression)}`;
  if (role === "return")
    return `the result type of ${quote((isFunctionNode(node) ? nameOfFunction(node) : undefined) ?? "the function")}`;
  const name = isAssignment(node) ? node.left : (node as Partial<ts.NamedDeclaration>).name;
  return name ? `the type of ${quote(name)}` : "the item type";
}

/** `undefined as never` and `null!` say plainly that the value is a placeholder. */
function isPlaceholder({ origin, cause, assertion }: Absence, given: ts.Node): boolean {
  const { node } = sourceOf(origin);
  if (cause !== "written" || !assertion || !ts.isExpression(node) || !literalEmptyOf(node)) return false;
  const isCastByCall = ts.isCallExpression(given) && node.parent === given;
  return isCastByCall || isInside(node, assertion) || ts.isAssertionExpression(node.parent);
}

function isOwnCall(program: ts.Program, call: ts.Node): boolean {
  const signature = ts.isCallOrNewExpression(call) ? signatureOf(program, call) : undefined;
  return signature !== undefined && !signature.getSourceFile().isDeclarationFile;
}

/** A default does not replace null. */
function hasDefault(program: ts.Program, call: ts.Node, argument: ts.Expression): boolean {
  const signature = ts.isCallOrNewExpression(call) ? signatureOf(program, call) : undefined;
  return signature !== undefined && parameterFor(signature, argument)?.initializer !== undefined;
}

/** With no failing use in sight, it takes a null that the code itself produces, and that its author did not wave through. */
function isPlainlyWrong({ program }: Inquiry, { node, role, operand }: Handover, absence: Absence): boolean {
  const { grade, cause, assertion } = absence;
  // A read past the end that is only kept is often the last pass of a loop, and is never looked at.
  if (
    cause === "index" &&
    role === "assignment" &&
    ts.isElementAccessExpression(operand.node) &&
    literalNumberOf(operand.node.argumentExpression) === undefined
  )
    return false;
  if (grade !== "shown" || cause === "hole" || isPlaceholder(absence, operand.node)) return false;
  // `{ left: left!, right: right! }` packs values of which only some are needed. A callee that needs one is followed.
  const isPacked = role === "property" || (role === "argument" && isOwnCall(program, node));
  if (isPacked && ts.isNonNullExpression(operand.node)) return false;
  // That other code may reset a field is too weak a reason to refuse a copy of it.
  if (cause === "reset" && role !== "argument") return false;
  // A variable that is checked afterwards has a type that is too narrow, and comes to no harm.
  if (ts.isVariableDeclaration(node) && referencesTo(program, node).some(isChecked)) return false;
  const isWaived = isUntyped(typeOf(program, assertion ?? operand.node));
  // Whoever takes the other empty value tests for it, and most tests catch both.
  const takesEmpty = emptiesOf(expectedTypeOf(program, operand.node) ?? typeOf(program, operand.node)).length > 0;
  if (cause !== "test")
    return !(takesEmpty && isWaived && role === "argument" && !hasDefault(program, node, operand.node));
  return !isWaived && !takesEmpty && (role === "argument" || role === "return");
}

/** A file's stream ignores its path when its options have an `fd`. Any options beside a written null are taken to have one. */
function hasDescriptorForPath(callee: string, call: ts.Node): boolean {
  const [path, options] =
    /^fs\.create(Read|Write)Stream$/.test(callee) && ts.isCallExpression(call) ? call.arguments : [];
  return !!path && !!options && !!literalEmptyOf(path);
}

function judgeAbsence(observation: Handover, inquiry: Inquiry, absence: Absence): Hazard | undefined {
  const { program, context, calls } = inquiry;
  const { node, operand, role } = observation;
  if (absence.harmsOnlyByThrowing) return undefined;
  const shown = certaintyAt(inquiry, { absence, operand });
  const isBlind = inquiry.wantsPossible && isUnchecked(absence) && role === "argument" && !calls.length;
  if (!shown && !isBlind) return undefined;
  const certainty = shown ?? "possible";
  if (context.checksNull && emptiesOf(typeOf(program, operand.node)).includes(absence.empty)) return undefined;
  if (ts.isCallOrNewExpression(node) && TOLERATES_NULL.has(lastNameOf(node.expression) ?? "")) return undefined;
  const callee = (ts.isCallOrNewExpression(node) ? platformNameOf(program, node.expression) : undefined) ?? "";
  if (ONLY_STORES_OR_COMPARES.test(callee) || hasDescriptorForPath(callee, node)) return undefined;
  if (ts.isCallExpression(node) && GIVES_NAN_FOR_EMPTY.test(callee) && allowsForNaN(program, node)) return undefined;
  // A helper that asks whether a text has some form says no to a missing one, and its callers count on that.
  if (calls.length && callee === "RegExp.test") return undefined;
  if (/^RegExp\.(test|exec)$/.test(callee) && isRefusedAsText(node, absence)) return undefined;
  const harmsPlatform = role === "argument" && harmsPlatformCall(inquiry, observation, absence);
  // Without `strictNullChecks` a type promises nothing about null, so only harm is worth a report.
  const isPromised = !calls.length && (!shown || (context.checksNull && isPlainlyWrong(inquiry, observation, absence)));
  if (
    !harmsPlatform &&
    !(isPromised && excludes(inquiry, observation, absence) && !isCheckedByCallee(inquiry, observation))
  )
    return undefined;
  const harm = `${placeName(observation)} does not take ${absence.empty}`;
  if (calls.length) return blameCall(inquiry, certainty, operand, absence, `${quote(node)} is given it`);
  return ownHazard(inquiry, "no-null-to-non-nullable", certainty, { operand, absence }, `but ${harm}`);
}

export const judgeHandover: Judge = (observation, inquiry) => {
  if (observation.kind !== "handover" || observation.role === "assertion") return undefined;
  if (!inquiry.context.checksNull && observation.role !== "argument") return undefined;
  // Where types promise nothing, or in a callee, only the platform's harm is evident. A body of the project's is followed.
  const needsHarm = inquiry.calls.length > 0 || (!inquiry.context.checksNull && !inquiry.wantsPossible);
  if (needsHarm && (observation.role !== "argument" || observation.callee)) return undefined;
  return surestOf(observation.operand.value.nullness.absences, (absence) =>
    judgeAbsence(observation, inquiry, absence),
  );
};
