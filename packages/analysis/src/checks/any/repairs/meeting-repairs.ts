import { isAny, isInformative, nullishTypesOf, typeArgumentsOf, undefinedTypeOf } from "@watertight/type-utils";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import type { Suggestion, TextEdit } from "../../../finding.ts";
import { quote } from "../../../reporting/wording.ts";
import { hasDefaults, lostTypesOf } from "../meetings/loss.ts";
import type { Container, Part } from "../meetings/meeting.ts";
import type { Verdict } from "../meetings/verdict.ts";
import { annotationOf, isImplementation } from "../syntax/declarations.ts";
import { isCall, isLogicalAssignment, withWrappers } from "../syntax/expressions.ts";
import { mayReturnNothing } from "../syntax/may-return-nothing.ts";
import { inContainers, joinVictims } from "./restored-type.ts";
import { addTypeArguments, annotate, annotateResult, cast } from "./type-edits.ts";
import { TypeWriter } from "./type-writer.ts";

/** The best repair that can be written: a type argument, an annotation, a cast, and as a last resort `unknown`. */
export function meetingRepairs(program: ts.Program, verdict: Verdict): Suggestion[] {
  const repairs = hasRestorableType(program, verdict) ? [byTypeArgument, byAnnotation, byCast, asUnknown] : [asUnknown];
  for (const repair of repairs) {
    const suggestions = repair(program, verdict);
    if (suggestions.length > 0) return suggestions;
  }
  return [];
}

/** Where the typed part is the mistake, the type to restore is the one that its destination asks for. */
function expectedTypeIn({ use, loss }: Verdict): ts.Type | undefined {
  const isAboutParts = !use.carrier.isProperty && !loss.meeting.isMerge;
  return isAboutParts && (!use.carrier.isStored || loss.victims[0].isFalsy) ? use.expected : undefined;
}

function hasRestorableType(program: ts.Program, verdict: Verdict): boolean {
  const { loss } = verdict;
  if (loss.meeting.isMerge && !hasDefaults(loss)) return false;
  return (
    expectedTypeIn(verdict) !== undefined || (!loss.victims[0].isFalsy && isInformative(program, loss.victims[0].type))
  );
}

function restoredType(
  program: ts.Program,
  verdict: Verdict,
  writer: TypeWriter,
  extras: readonly ts.Type[] = [],
): string {
  const expected = expectedTypeIn(verdict);
  if (expected) return writer.spell(expected);
  return joinVictims(verdict.loss, (parts) => writer.spell(...lostTypesOf(program, parts), ...extras));
}

/** `null` and `undefined` beside the lost type, which an annotation must allow for. */
function nullishExtras(program: ts.Program, { loss: { meeting } }: Verdict): ts.Type[] {
  if (meeting.isMerge || !isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks")) return [];
  const { node, parts } = meeting;
  const mayBeUndefined = isImplementation(node) && !node.asteriskToken && mayReturnNothing(node);
  return [...parts.flatMap(({ type }) => nullishTypesOf(type)), ...(mayBeUndefined ? [undefinedTypeOf(program)] : [])];
}

function byTypeArgument(program: ts.Program, verdict: Verdict): Suggestion[] {
  const { meeting, culprits, victims } = verdict.loss;
  const [only, ...others] = culprits;
  const isConstructed = only && others.length === 0 && ts.isNewExpression(only.node) && !isAny(only.type);
  const isSameClass =
    isConstructed && typeArgumentsOf(program, only.type).length === typeArgumentsOf(program, victims[0].type).length;
  const call = isSameClass ? only.node : meeting.generic;
  if (!call || !isCall(call)) return [];
  const writer = new TypeWriter(program, call);
  const types = isSameClass
    ? typeArgumentsOf(program, victims[0].type)
        .map((type) => writer.spell(type))
        .join(", ")
    : restoredType(program, verdict, writer, nullishExtras(program, verdict));
  return writer.suggest(`Pass the type argument ${quote(`<${types}>`)}.`, addTypeArguments(call, types));
}

/** The declaration that takes its type from the meeting, if one does. */
function annotatable({ loss: { meeting } }: Verdict) {
  const { node } = meeting;
  if (isImplementation(node)) return node;
  const holder = ts.isExpression(node) && !isLogicalAssignment(node) ? withWrappers(node).parent : node;
  return (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder)) && !annotationOf(holder)
    ? holder
    : undefined;
}

function suggestAnnotation(
  program: ts.Program,
  verdict: Verdict,
  content: (writer: TypeWriter) => string,
): Suggestion[] {
  const declaration = annotatable(verdict);
  if (!declaration) return [];
  const writer = new TypeWriter(program, declaration);
  const type = inContainers(content(writer), verdict.loss.meeting.containers, writer.spell);
  return isImplementation(declaration)
    ? writer.suggest(`Declare the return type ${quote(type)}.`, annotateResult(declaration, type))
    : writer.suggest(`Annotate ${quote(declaration.name)} as ${quote(type)}.`, annotate(declaration, type));
}

function byAnnotation(program: ts.Program, verdict: Verdict): Suggestion[] {
  if (verdict.loss.victims[0].isFalsy) return [];
  return suggestAnnotation(program, verdict, (writer) =>
    restoredType(program, verdict, writer, nullishExtras(program, verdict)),
  );
}

function asUnknown(program: ts.Program, verdict: Verdict): Suggestion[] {
  return suggestAnnotation(program, verdict, () => "unknown");
}

function byCast(program: ts.Program, verdict: Verdict): Suggestion[] {
  const { meeting, culprits } = verdict.loss;
  const { node, seed } = meeting;
  const writer = new TypeWriter(program, node);
  const restored = restoredType(program, verdict, writer);
  const castOf = (target: ts.Expression, containers: readonly Container[]): [ts.Node, string, TextEdit[]] => {
    const type = inContainers(restored, containers, writer.spell);
    return [target, type, cast(target, type)];
  };
  // What is assigned to or declared cannot be cast.
  const isCastable = ({ node: part }: Part) =>
    part !== ts.getNameOfDeclaration(node) && !(isLogicalAssignment(node) && part.pos === node.pos);
  const targets = new Map(culprits.map((part) => [part.node, part.container ? [part.container] : []]));
  const casts = ts.isPropertyAssignment(node)
    ? seed === node.initializer
      ? [castOf(node.initializer, meeting.containers)]
      : []
    : culprits.every(isCastable) && !seed
      ? [...targets].map(([target, containers]) => castOf(target, containers))
      : [];
  const [first] = casts;
  if (!first) return [];
  const subject = casts.length > 1 ? "each `any`" : quote(first[0]);
  return writer.suggest(
    `Assert that ${subject} is ${quote(first[1])}.`,
    casts.flatMap(([, , edits]) => edits),
  );
}
