// A stub such as `{ items: [] }` stands in for a whole that it does not describe. Code may rightly read beyond it.
import { hasNamedMembers } from "@watertight/type-utils";
import ts from "typescript";
import { EQUALITY, isAccess, isBinary, isChecked, isTested, ORDERING } from "../../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../../syntax/functions.ts";
import { mentionsWithin } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/walk.ts";
import type { Known } from "./known.ts";

/** Up to this length, a name that is nearly another may well be meant. */
const SHORT_NAME = 4;

/** Two names that differ by case, by the order of their letters or by one letter. */
function areAlike(a: string, b: string): boolean {
  const lettersOf = (name: string): string[] => name.toLowerCase().match(/[^_]/g) ?? [];
  const unmatched = lettersOf(a);
  let extra = 0;
  for (const letter of lettersOf(b)) {
    const at = unmatched.indexOf(letter);
    if (at < 0) extra++;
    else unmatched.splice(at, 1);
  }
  return extra <= 1 && unmatched.length <= 1;
}

function membersOf(known: Known): ts.Symbol[] {
  return known.kind === "types" ? known.types.flatMap((type) => type.getProperties()) : [];
}

function isNearlyMember(known: Known, name: string): boolean {
  const names = known.kind === "object" ? [...known.members.keys()] : membersOf(known).map((member) => member.name);
  return name.length > 1 && names.some((other) => areAlike(other, name));
}

export function isMisspelling(known: Known, name = ""): boolean {
  return name.length > SHORT_NAME && known.kind === "types" && isNearlyMember(known, name);
}

function isStub(program: ts.Program, known: Known): boolean {
  if (known.kind === "object") return known.isStub;
  const isLiteral = (type: ts.Type): boolean =>
    !hasNamedMembers(program, type) || /^(__object|Error)$/.test(type.getSymbol()?.name ?? "");
  return known.kind === "types" && known.types.every(isLiteral);
}

/** The reads of a member of the same object that the function has made so far, and this one. */
function readsUpTo(read: ts.PropertyAccessExpression, name: string): ts.Expression[] {
  return mentionsWithin(outermostFunctionOf(read), name).filter(
    (other) => other.end <= read.end && isAccess(other) && isSameCode(other.expression, read.expression),
  );
}

function allowsForGap(read: ts.Expression): boolean {
  const { parent } = read;
  return ts.isDeleteExpression(parent) || (isChecked(read) && !isBinary(parent, ...EQUALITY, ...ORDERING));
}

/** `{ ok: false }` and `{ type: "none" }` are there to be told from the real thing by that member. */
function isToldApart(known: Known, read: ts.PropertyAccessExpression): boolean {
  const members = membersOf(known);
  return members.some(({ name, valueDeclaration: written }) => {
    const value = written && ts.isPropertyAssignment(written) ? written.initializer : undefined;
    const isMark = members.length === 1 || value?.kind === ts.SyntaxKind.FalseKeyword;
    const tellsApart = (other: ts.Expression): boolean =>
      isBinary(other.parent, ...EQUALITY) || ts.isSwitchStatement(other.parent)
        ? isMark || (value !== undefined && ts.isLiteralExpression(value))
        : isMark && isTested(other) && !isBinary(other.parent, "??", "||", ...ORDERING);
    return value !== undefined && readsUpTo(read, name).some(tellsApart);
  });
}

/** The read allows for a member that the stub lacks, or the stub does not get there. A misspelling is still a mistake. */
export function isBeyondStub(program: ts.Program, known: Known, name = "", read: ts.Node): boolean {
  if (!isStub(program, known) || isNearlyMember(known, name)) return false;
  if (!ts.isPropertyAccessExpression(read)) return ts.isBindingElement(read) && read.initializer !== undefined;
  return ts.isOptionalChain(read) || readsUpTo(read, name).some(allowsForGap) || isToldApart(known, read);
}
