import {
  declarationOf,
  hasStrictNullChecks,
  isAny,
  platformNameOf,
  typeArgumentsOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { insertAt, replace } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { isBinary, isEmptyArray } from "../../../syntax/expressions.ts";
import { isFunctionNode, type FunctionNode } from "../../../syntax/functions.ts";
import { isEndOfIterator, outflowOf } from "../meetings/loss.ts";
import { ARRAY, type Container, type Meeting } from "../meetings/meeting.ts";
import type { Verdict } from "../meetings/verdict.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { isDeadEnd, isLogicalAssignment, isPlainAssignment, parenthesized } from "../syntax/expressions.ts";
import { writeThrough } from "../syntax/writes.ts";
import { typeParametersOf } from "../syntax/written-types.ts";
import { isUse } from "../uses/use.ts";
import { hasRestorableType, nullishExtras, restoredType } from "./restored-type.ts";
import { addTypeArguments, annotate, annotateResult, cast, type Annotatable } from "./type-edits.ts";
import { inContainers } from "./type-text.ts";
import { TypeWriter } from "./type-writer.ts";

type Repair = (program: ts.Program, verdict: Verdict) => Suggestion[];

/** The best repair that can be written: a type argument, an annotation, a cast, and as a last resort `unknown`. */
export function meetingRepairs(program: ts.Program, verdict: Verdict): Suggestion[] {
  const repairs = repairsFor(program, verdict);
  for (const repair of repairs) {
    const suggestions = repair(program, verdict);
    if (suggestions.length > 0) return suggestions;
  }
  return [];
}

function repairsFor(program: ts.Program, verdict: Verdict): Repair[] {
  const { meeting, isAwaited } = verdict.loss;
  if (meeting.isDeclared) return [byUnknownArgument];
  if (meeting.union)
    return [
      isEndOfIterator(program, verdict.loss) && ts.isPropertyAccessExpression(meeting.node) ? byCast : byUnknownMember,
    ];
  if (verdict.use.isExcused && verdict.use.kind !== "misuse") return [];
  if (verdict.loss.culprits.length > 0 && verdict.loss.culprits.every(({ node }) => isCaught(program, node)))
    return [asError];
  if (!hasRestorableType(program, verdict)) return [asUnknown];
  // An annotation of the result would leave the reducer's own total untyped.
  const isSeedOfReducer = meeting.seed?.parent === meeting.node && ts.isCallExpression(meeting.node);
  if (isSeedOfReducer) return [byCast, byAnnotation];
  return isAwaited ? [byCast] : [byTypeArgument, byAnnotation, byCast, asUnknown];
}

/** What was thrown, or what a promise was rejected with. */
function isCaught(program: ts.Program, node: ts.Expression): boolean {
  if (!ts.isIdentifier(node)) return platformNameOf(program, node) === "PromiseRejectedResult.reason";
  const declaration = declarationOf(program, node);
  if (!declaration || !ts.isParameter(declaration))
    return declaration !== undefined && ts.isVariableDeclaration(declaration) && ts.isCatchClause(declaration.parent);
  const { parent: call } = declaration.parent;
  return ts.isCallExpression(call) && platformNameOf(program, call.expression) === "Promise.catch";
}

/** It stands beside the lost type, and is never one of that. */
function asError(program: ts.Program, { loss: { culprits, meeting } }: Verdict): Suggestion[] {
  return new TypeWriter(program, meeting.node).suggest(
    "Assert that what is caught is an `Error`",
    culprits.flatMap(({ node }) => cast(node, "Error")),
  );
}

function byTypeArgument(program: ts.Program, verdict: Verdict): Suggestion[] {
  const { meeting, culprits, victims } = verdict.loss;
  const [only, ...others] = culprits;
  const isConstructed = only && others.length === 0 && ts.isNewExpression(only.node) && !isAny(only.type);
  const isSameClass =
    isConstructed && typeArgumentsOf(program, only.type).length === typeArgumentsOf(program, victims[0].type).length;
  const call = isSameClass ? only.node : meeting.generic;
  if (!call || !ts.isCallOrNewExpression(call)) return [];
  const writer = new TypeWriter(program, call);
  const types = isSameClass
    ? typeArgumentsOf(program, victims[0].type)
        .map((type) => writer.spell(type))
        .join(", ")
    : restoredType(program, verdict, writer, nullishExtras(program, verdict));
  return writer.suggest(`Pass the type argument ${quote(`<${types}>`)}`, addTypeArguments(call, types));
}

/** The declaration that takes its type from the meeting, if one does. */
function annotatableOf(program: ts.Program, { node }: Meeting): FunctionNode | Annotatable | undefined {
  if (isFunctionNode(node)) return node;
  const holder = ts.isExpression(node) ? (assignedAnyOf(program, node) ?? parenthesized(node).parent) : node;
  const takesType = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) || ts.isParameter(holder);
  return takesType && !annotationOf(holder) && holder.getSourceFile() === node.getSourceFile() ? holder : undefined;
}

/** For `value ||= typed` or `value = value || typed`, the declaration of a `value` that is `any`. */
function assignedAnyOf(program: ts.Program, node: ts.Expression): ts.Declaration | undefined {
  const assignment = isLogicalAssignment(node) ? node : parenthesized(node).parent;
  if (!isLogicalAssignment(assignment) && !isPlainAssignment(assignment)) return undefined;
  const { left } = assignment;
  return ts.isIdentifier(left) && isAny(typeOf(program, left)) ? declarationOf(program, left) : undefined;
}

function suggestAnnotation(
  program: ts.Program,
  verdict: Verdict,
  content: (writer: TypeWriter) => string,
): Suggestion[] {
  const declaration = annotatableOf(program, verdict.loss.meeting);
  if (!declaration) return [];
  const writer = new TypeWriter(program, declaration);
  const type = inContainers(content(writer), verdict.loss.meeting.containers, writer.spell);
  return isFunctionNode(declaration)
    ? writer.suggest(`Declare the return type ${quote(type)}`, annotateResult(declaration, type))
    : writer.suggest(`Annotate ${quote(declaration.name)} as ${quote(type)}`, annotate(declaration, type));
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

/** Only the author knows the missing type argument. Until they name it, `unknown` makes each use prove itself. */
function byUnknownArgument(program: ts.Program, { origin: { node }, loss }: Verdict): Suggestion[] {
  if (node.getSourceFile() !== loss.meeting.node.getSourceFile()) return [];
  const writer = new TypeWriter(program, node);
  const message = "Pass `unknown`, which must be checked before use";
  if (node.kind === ts.SyntaxKind.AnyKeyword) return writer.suggest(message, [replace(node, "unknown")]);
  const name =
    ts.isTypeReferenceNode(node) && !node.typeArguments
      ? node.typeName
      : ts.isCallOrNewExpression(node)
        ? node.expression
        : undefined;
  const declaration = name && declarationOf(program, name);
  if (!declaration || typeParametersOf(declaration).length !== 1) return [];
  return writer.suggest(
    message,
    ts.isCallOrNewExpression(node) ? addTypeArguments(node, "unknown") : [insertAt(node.end, "<unknown>")],
  );
}

/** The other members say nothing of what this one holds, so it can only be made to prove itself. */
function byUnknownMember(program: ts.Program, { loss: { culprits, meeting } }: Verdict): Suggestion[] {
  const members = culprits.flatMap(({ source }) => source ?? []);
  const editsOf = (member: ts.Declaration): Suggestion["edits"] => {
    const written = annotationOf(member);
    if (written) return written.kind === ts.SyntaxKind.AnyKeyword ? [replace(written, "unknown")] : [];
    return (isFunctionNode(member) ? annotateResult(member, "unknown") : undefined) ?? [];
  };
  const edits = members.map((member) =>
    member.getSourceFile() === meeting.node.getSourceFile() ? editsOf(member) : [],
  );
  return edits.length && edits.every(({ length }) => length)
    ? new TypeWriter(program, meeting.node).suggest(
        "Declare it as `unknown`, which must be checked before use",
        edits.flat(),
      )
    : [];
}

/** The expressions to cast, each with what it has around the lost type. */
function castTargetsOf(program: ts.Program, { loss, origin }: Verdict): Map<ts.Expression, readonly Container[]> {
  const { node, seed, containers } = loss.meeting;
  const isDeclared = (part: ts.Node) => part === ts.getNameOfDeclaration(node);
  const isAssigned = (part: ts.Node) => isLogicalAssignment(node) && part.pos === node.pos;
  if (seed) return new Map(ts.isExpression(seed) && !isDeclared(seed) ? [[seed, containers]] : []);
  const isSeeded = isEmptyArray(origin.node) && origin.node.getSourceFile() === node.getSourceFile();
  if (isSeeded && loss.culprits.every((part) => part.container === ARRAY)) return new Map([[origin.node, [ARRAY]]]);
  if (!loss.culprits.some((part) => isDeclared(part.node) || isAssigned(part.node))) {
    return new Map(loss.culprits.map((part) => [part.node, part.container ? [part.container] : []]));
  }
  // What is declared or assigned cannot be cast, but each read of it can.
  const reads = outflowOf(program, loss).flatMap((outcome) => (isUse(outcome) ? [] : outcome.node));
  return new Map(reads.filter((read) => !isDeadEnd(read) && !writeThrough(read)).map((read) => [read, []]));
}

/** The compiler ignores what follows `??` when the left side cannot be missing. */
function hasFallback(program: ts.Program, node: ts.Expression): boolean {
  const { parent } = parenthesized(node);
  return hasStrictNullChecks(program) && isBinary(parent, "??") && parent.left === parenthesized(node);
}

function byCast(program: ts.Program, verdict: Verdict): Suggestion[] {
  const writer = new TypeWriter(program, verdict.loss.meeting.node);
  const restored = restoredType(program, verdict, writer);
  const casts = [...castTargetsOf(program, verdict)].map(([node, containers]) => ({
    node,
    type: inContainers(restored, containers, writer.spell) + (hasFallback(program, node) ? " | undefined" : ""),
  }));
  const [first] = casts;
  if (!first) return [];
  const subject = casts.length > 1 ? "each `any`" : quote(first.node);
  return writer.suggest(
    `Assert that ${subject} is ${quote(first.type)}`,
    casts.flatMap(({ node, type }) => cast(node, type)),
  );
}
