import {
  declarationOf,
  declaredTypeOf,
  hasStrictNullChecks,
  isInformative,
  nullishTypesOf,
  spellTypes,
  undefinedTypeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { enclosingFunctionOf, isFunctionNode } from "../../../syntax/functions.ts";
import { hasDefaults, lostTypesOf } from "../meetings/loss.ts";
import type { Part } from "../meetings/meeting.ts";
import type { Verdict } from "../meetings/verdict.ts";
import { mayReturnNothing } from "../syntax/may-return-nothing.ts";
import { joinVictims } from "./type-text.ts";
import { TypeWriter } from "./type-writer.ts";

/** Where the typed part is the mistake, the type to restore is the one that its destination asks for. */
function expectedTypeIn({ use, loss }: Verdict): ts.Type | undefined {
  const isAboutParts = !use.carrier.isProperty && !loss.meeting.isMerge;
  return isAboutParts && (!use.carrier.isStored || loss.victims[0].isFalsy) ? use.expected : undefined;
}

export function hasRestorableType(program: ts.Program, verdict: Verdict): boolean {
  const { loss } = verdict;
  if (loss.meeting.isMerge && !hasDefaults(loss)) return false;
  return (
    expectedTypeIn(verdict) !== undefined || (!loss.victims[0].isFalsy && isInformative(program, loss.victims[0].type))
  );
}

export function restoredType(
  program: ts.Program,
  verdict: Verdict,
  writer: TypeWriter,
  extras: readonly ts.Type[] = [],
): string {
  const expected = expectedTypeIn(verdict);
  if (expected) return writer.spell(expected);
  return joinVictims(verdict.loss, (parts) => {
    const query = parts.length === 1 && parts[0] ? typeQueryFor(program, parts[0]) : undefined;
    if (!query) return writer.spell(...lostTypesOf(program, parts), ...extras);
    return extras.length > 0 ? `${query} | ${writer.spell(...extras)}` : query;
  });
}

/** `null` and `undefined` beside the lost type, which an annotation must allow for. */
export function nullishExtras(program: ts.Program, { loss: { meeting } }: Verdict): ts.Type[] {
  if (meeting.isMerge || !hasStrictNullChecks(program)) return [];
  const { node, parts } = meeting;
  const mayBeUndefined = isFunctionNode(node) && !node.asteriskToken && mayReturnNothing(node);
  return [...parts.flatMap(({ type }) => nullishTypesOf(type)), ...(mayBeUndefined ? [undefinedTypeOf(program)] : [])];
}

/** `typeof DEFAULTS`, for a top-level constant whose type has no name that this file can use. */
function typeQueryFor(program: ts.Program, { node, type }: Part): string | undefined {
  const constant = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  if (!constant || !ts.isVariableDeclaration(constant) || enclosingFunctionOf(constant)) return undefined;
  if (declaredTypeOf(program, node) !== type) return undefined;
  const spelling = spellTypes(program, [type], node);
  return !spelling || spelling.text.startsWith("{") ? `typeof ${node.getText()}` : undefined;
}
