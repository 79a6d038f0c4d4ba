// A stub such as `{ items: [] }` stands in for a whole that it does not describe. Code may rightly read beyond it.
import { hasNamedMembers, isAny, isNullishType, knowledgeOf, knownMembersOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf } from "../../../syntax/callees.ts";
import { standingOf } from "../../../syntax/definitions.ts";
import { EQUALITY, isAccess, isBinary, lastNameOf, ORDERING, otherOperand } from "../../../syntax/expressions.ts";
import { factsAt, outcomeAt } from "../../../syntax/facts.ts";
import { isFunctionLiteral, outermostFunctionOf } from "../../../syntax/functions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { operationOn } from "../../../syntax/operations.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isChecked, presenceTestOf } from "../../../syntax/tests.ts";
import type { Known } from "./known.ts";

/** Up to this length, a name that is nearly another may well be meant. */
const SHORT_NAME = 4;

/** Two names that differ by case, by the order of the letters after the first or by one letter. */
function areAlike(a: string, b: string): boolean {
  const lettersOf = (name: string): string[] => name.toLowerCase().match(/[^_]/g) ?? [];
  const unmatched = lettersOf(a);
  if (unmatched[0] !== lettersOf(b)[0]) return a.slice(1) === b || a === b.slice(1);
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

function membersLike(known: Known, name: string): string[] {
  const names = known.kind === "object" ? [...known.members.keys()] : membersOf(known).map((member) => member.name);
  return name.length > 1 ? names.filter((other) => areAlike(other, name)) : [];
}

export function isMisspelling(known: Known, name = ""): boolean {
  return name.length > SHORT_NAME && known.kind === "types" && membersLike(known, name).length > 0;
}

function isStub(program: ts.Program, known: Known): boolean {
  if (known.kind === "object") return known.isStub;
  const isLiteral = (type: ts.Type): boolean =>
    /^(__object|Error)$/.test(type.getSymbol()?.name ?? "") ||
    (!hasNamedMembers(program, type) && type.getSymbol()?.name !== "__type");
  return known.kind === "types" && known.types.every(isLiteral);
}

/** The reads of a member of the same object that the function has made so far, and this one. */
function readsUpTo(read: ts.PropertyAccessExpression, name: string): ts.Expression[] {
  return mentionsWithin(outermostFunctionOf(read), name).filter(
    (other) => other.end <= read.end && isAccess(other) && isSameCode(other.expression, read.expression),
  );
}

function allowsForGap(read: ts.Expression): boolean {
  const isCompared = !!operationOn(read, ...EQUALITY, ...ORDERING) && presenceTestOf(read).test === read;
  return ts.isDeleteExpression(read.parent) || (isChecked(read) && !isCompared);
}

/** Whether a member with this written value would have turned the code away from the read. */
function turnsAway(value: ts.Expression, member: ts.Expression, read: ts.Node): boolean {
  const { parent: test } = standingOf(member);
  if (ts.isSwitchStatement(test)) {
    const label = ts.findAncestor(read, ts.isCaseClause)?.expression;
    return label !== undefined && !isSameCode(label, value);
  }
  if (isBinary(test, ...EQUALITY))
    return (
      outcomeAt(test, read) ===
      (isSameCode(otherOperand(test, standingOf(member)), value) !== isBinary(test, "===", "=="))
    );
  return outcomeAt(member, read) === (value.kind === ts.SyntaxKind.FalseKeyword || literalNumberOf(value) === 0);
}

/** `{ ok: false }` and `{ type: "none" }` are there to be told from the real thing by that member. */
function isToldApart(known: Known, read: ts.PropertyAccessExpression): boolean {
  return membersOf(known).some(
    ({ name, valueDeclaration: written }) =>
      written !== undefined &&
      ts.isPropertyAssignment(written) &&
      readsUpTo(read, name).some((member) => turnsAway(written.initializer, member, read)),
  );
}

/** `if (!reply.ok) throw new Error(body.message)`: the stub of a failure is read on a way of its own, and the rest on another. */
function servesOtherWay(known: Known, read: ts.PropertyAccessExpression): boolean {
  const scope = outermostFunctionOf(read);
  const isApart = (member: ts.Expression): boolean =>
    factsAt(member, scope).some(({ test, holds }) => outcomeAt(test, read) === !holds);
  const members = membersOf(known).flatMap(({ name, valueDeclaration }) =>
    valueDeclaration && isInCatch(valueDeclaration) ? mentionsWithin(scope, name) : [],
  );
  return members.some(
    (member) => isAccess(member) && isSameCode(member.expression, read.expression) && isApart(member),
  );
}

function isInCatch(node: ts.Node): boolean {
  const handles = (outer: ts.Node): boolean =>
    ts.isCatchClause(outer) ||
    (isFunctionLiteral(outer) && ts.isCallExpression(outer.parent) && lastNameOf(outer.parent.expression) === "catch");
  return ts.findAncestor(node, handles) !== undefined;
}

/** `body.errors?.[0] ?? body.error` knows both names. */
function isTriedBeside(read: ts.Node, name: string): boolean {
  const choice = ts.findAncestor(read, (outer) => isBinary(outer, "??", "||") || ts.isStatement(outer));
  const isOfSameObject = (other: ts.Expression): boolean =>
    isAccess(other) && isAccess(read) && isSameCode(other.expression, read.expression);
  return choice !== undefined && ts.isExpression(choice) && mentionsWithin(choice, name).some(isOfSameObject);
}

/** `logger.fatal?.()`, or a call under `if (logger.child)`, asks for a method that only some such objects have. */
function isOptionalMethod(read: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(read)) return false;
  const reads = mentionsWithin(outermostFunctionOf(read), read.name.text).filter((other) => isSameCode(other, read));
  return reads.some(callOf) && reads.some(allowsForGap);
}

/** The read allows for a member that the stub lacks, or the stub does not get there. A misspelling is still a mistake. */
export function isBeyondStub(program: ts.Program, known: Known, name = "", read: ts.Node): boolean {
  if (membersLike(known, name).some((other) => !isTriedBeside(read, other))) return false;
  if (!isStub(program, known)) return isOptionalMethod(read);
  // In `{ id, ...parsed }` the other part is always there, and brings the rest.
  if (known.kind === "object") return true;
  if (!ts.isPropertyAccessExpression(read)) return ts.isBindingElement(read) && read.initializer !== undefined;
  return (
    ts.isOptionalChain(read) ||
    readsUpTo(read, name).some(allowsForGap) ||
    isToldApart(known, read) ||
    servesOtherWay(known, read)
  );
}

/** The `null` or `[]` of `{ user: null, items: [] }` keeps a place, and is not the type of what goes there. */
export function isPlaceholder(program: ts.Program, member: Known): boolean {
  const keepsPlace = (type: ts.Type): boolean =>
    isNullishType(type) || (knowledgeOf(program, type) === "hollow" && isOfEmptyLiteral(type));
  return member.kind === "types" && member.types.length > 0 && member.types.every(keepsPlace);
}

function isOfEmptyLiteral(type: ts.Type): boolean {
  const item = type.getNumberIndexType();
  return item ? !knownMembersOf(item).length && !isAny(item) : type.getSymbol()?.name === "__object";
}
