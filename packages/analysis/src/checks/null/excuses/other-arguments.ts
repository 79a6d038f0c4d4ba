// A callee gets to its use of a null only past a test of another argument, and the call gives the two together.
import { declaredTypeOf, isUntyped, primitiveKindsOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { CallSite } from "../../../flow/observation.ts";
import { argumentAt } from "../../../flow/places.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { piecesOfCode, sourceBehind } from "../../../syntax/definitions.ts";
import { EQUALITY, isPlainName, ORDERING, unwrap } from "../../../syntax/expressions.ts";
import { factsAt, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { isIndexOfPass } from "../../../syntax/items.ts";
import { literalTextOf } from "../../../syntax/literals.ts";
import { readingsOf, writtenOperandOf } from "../../../syntax/operations.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { isRefusal, subjectOfKindTest } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import { isEvident } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Operand } from "../../../values/value.ts";
import type { Inquiry } from "../../hazard.ts";
import type { Arrival } from "../evidence.ts";

const namesIn = (code: ts.Node): ts.Identifier[] =>
  piecesOfCode(code).flatMap((piece) => descendantsOf(piece, isPlainName));

const argumentFor = (site: CallSite, name: ts.Expression): Operand | undefined =>
  argumentAt(site, bindingOf(name)?.declaration);

/** `finish(error, null)`, where the use needs the error to be missing. */
function isGivenInstead(program: ts.Program, site: CallSite, fact: Fact): boolean {
  const { subject, isThere } = presenceIn(fact) ?? {};
  const given = subject && !isThere ? argumentFor(site, subject) : undefined;
  const nullness = given && !ts.isElementAccessExpression(sourceBehind(given.node)) ? given.value.nullness : undefined;
  if (!subject || !nullness?.may.present || nullness.absences.some(isEvident)) return false;
  // A flag, a text or a number can be given and be falsy.
  return subject !== fact.test || primitiveKindsOf(typeOf(program, subject)).includes("other");
}

/** The author knows the answer for this call, though the analysis does not: it goes by a type, an identity or a written mode. */
function isKnownToCaller(program: ts.Program, site: CallSite, { test, holds }: Fact): boolean {
  if (isRefusal(test, !holds)) return false;
  const atCall = (side: ts.Expression): ts.Expression => argumentFor(site, side)?.node ?? side;
  const tag = readingsOf(test, ...EQUALITY).find(({ other }) => literalTextOf(other) !== undefined)?.subject;
  const sorted = subjectOfKindTest(test) ?? (tag && ts.isPropertyAccessExpression(tag) ? tag.expression : undefined);
  const hasOneForm = (type: ts.Type): boolean => !isUntyped(type) && !type.isUnion();
  const isOfKnownForm = (name: ts.Expression): boolean =>
    atCall(name) !== name &&
    hasOneForm(typeOf(program, atCall(name))) &&
    !hasOneForm(declaredTypeOf(program, name) ?? typeOf(program, name));
  const listsMode = (search: ts.CallExpression): boolean => {
    const [list, [mode]] = [sourceBehind(receiverOf(search) ?? search), search.arguments];
    const written = mode && atCall(mode) !== mode ? literalTextOf(atCall(mode)) : undefined;
    return (
      written !== undefined &&
      (ts.isRegularExpressionLiteral(list) ||
        descendantsOf(list, ts.isStringLiteralLike).some(({ text }) => text === written))
    );
  };
  return (
    (!!sorted && isOfKnownForm(sorted)) ||
    readingsOf(test, ...EQUALITY).some(
      ({ subject, other }) => atCall(subject) !== subject && isSameCode(atCall(subject), atCall(other)),
    ) ||
    writesIn(test).calls.some(listsMode)
  );
}

/** `show(isOn, isOn ? log : null)`: what the test asks about is worked out from what decides the null. */
function goesTogether(site: CallSite, { test }: Fact, { absence, argument }: Arrival): boolean {
  if (!argument?.value.nullness.may.present) return false;
  const [{ node: source }, given] = [sourceOf(absence.origin), unwrap(argument.node)];
  const tests = isInside(source, containerOf(given)) ? conditionsAround(source, containerOf(given)) : [];
  if (tests.some((other) => startsWithThis(other) && isSameCode(other, test))) return true;
  const deciders = [...tests, ...(ts.isIdentifier(given) ? [given] : [])].flatMap((each) =>
    descendantsOf(each, isPlainName),
  );
  const isOfEnd = (writtenOperandOf(test, ...ORDERING) ?? 0) <= 1;
  const isSpareOnOnePass =
    isOfEnd && (absence.cause === "index" || (absence.cause === "written" && ts.isIdentifier(given)));
  const decides = (name: ts.Identifier): boolean => {
    const declaration = bindingOf(name)?.declaration;
    return (
      deciders.some((other) => isSameCode(other, name)) ||
      (isSpareOnOnePass && !!declaration && isIndexOfPass(declaration as ts.Declaration))
    );
  };
  const others = namesIn(test).flatMap((name) => argumentFor(site, name) ?? []);
  return others.some((other) => other !== argument && namesIn(other.node).some(decides));
}

export function isSparedByOtherArgument({ program, calls, undecided }: Inquiry, arrival: Arrival): boolean {
  const { node: use } = arrival.operand;
  return calls.some((site, depth) =>
    factsAt(calls[depth + 1]?.node ?? use)
      .filter(({ test }) => undecided.has(test) && !repeatsOf(unwrap(use), test).length)
      .some(
        (fact) =>
          isGivenInstead(program, site, fact) ||
          isKnownToCaller(program, site, fact) ||
          (!depth && goesTogether(site, fact, arrival)),
      ),
  );
}
