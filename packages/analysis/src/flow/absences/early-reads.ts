// Code that reads a field whose turn has not come, as when a class or an instance is still being set up.
import ts from "typescript";
import { functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import { isAlwaysReached } from "../../syntax/conditions.ts";
import { isThis, literalEmptyOf, textOfName } from "../../syntax/expressions.ts";
import {
  containerOf,
  hasModifier,
  isAmbient,
  isDerived,
  isFunctionNode,
  isPrivate,
  runsAtOnce,
} from "../../syntax/functions.ts";
import { basesOf, methodsRunByConstructorOf } from "../../syntax/hierarchy.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { firstValueOf, referentOf, writesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { isChecked } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import type { Origin } from "../../values/origin.ts";
import { waitsForEndOf } from "../effects.ts";
import { isSetOnPrototype, mayBeFilledBlindly } from "./never-set.ts";

function earlyAbsence(node: ts.Node, from: Origin): Absence {
  return { empty: "undefined", grade: "shown", cause: "early", isStale: true, origin: { node, from } };
}

/** Whether the field gets its value while its own class's part of the construction runs, and at no other time. */
function isSetAfterSuper(program: ts.Program, field: ts.Declaration, owner: ts.ClassLikeDeclaration): boolean {
  if (!isInside(field, owner) || hasModifier(field, ts.ModifierFlags.Static | ts.ModifierFlags.Ambient)) return false;
  const writes = writesTo(program, field);
  const isSet = ts.isPropertyDeclaration(field)
    ? (field.initializer ?? writes[0]) !== undefined
    : ts.isParameter(field);
  return isSet && writes.every((write) => ts.isConstructorDeclaration(containerOf(write)));
}

/** The undefined that `this.items` is, in a method that the constructor of a base class calls. */
function absenceDuringSuper(program: ts.Program, read: ts.PropertyAccessExpression): Absence | undefined {
  const method = containerOf(read);
  if (
    !ts.isMethodDeclaration(method) ||
    !isFunctionNode(method) ||
    !runsAtOnce(method) ||
    ts.isPrivateIdentifier(method.name)
  )
    return undefined;
  const { parent: owner } = method;
  if (!ts.isClassLike(owner) || !isDerived(owner)) return undefined;
  const bases = basesOf(program, owner);
  const [way = []] = bases
    .map((base) => methodsRunByConstructorOf(base).get(textOfName(method.name) ?? ""))
    .filter(Boolean);
  const isReplaced = ({ name }: ts.PropertyAccessExpression): boolean =>
    owner.members.some((member) => textOfName(member.name) === name.text);
  const call = way.slice(0, -1).some(isReplaced) ? undefined : way.at(-1)?.parent;
  const isKnownToBase = (base: ts.ClassLikeDeclaration): boolean =>
    mentionsWithin(base, read.name.text).length > 0 || mayBeFilledBlindly(base);
  const field = call && !bases.some(isKnownToBase) ? referentOf(program, read) : undefined;
  if (!call || !field || !isSetAfterSuper(program, field, owner)) return undefined;
  return earlyAbsence(read, { node: call, says: "the base class's constructor runs $ before that field is set" });
}

/** The undefined that `Money.DIGITS` is, in a constructor or a method that an earlier static field's initialiser runs. */
function absenceAmongStatics(program: ts.Program, read: ts.PropertyAccessExpression): Absence | undefined {
  const member = containerOf(read);
  if (!isFunctionNode(member) || !runsAtOnce(member) || !ts.isClassLike(member.parent)) return undefined;
  const { parent: owner } = member;
  if (textOfName(read.expression) !== owner.name?.text) return undefined;
  const statics = owner.members
    .filter(ts.isPropertyDeclaration)
    .filter((field) => hasModifier(field, ts.ModifierFlags.Static));
  const turn = statics.findIndex((field) => field.initializer && textOfName(field.name) === read.name.text);
  const call = statics
    .slice(0, Math.max(turn, 0))
    .flatMap(({ initializer }) => (initializer && ts.isCallOrNewExpression(initializer) ? initializer : []))
    .find(({ expression }) => functionNamedBy(program, expression) === member);
  return call && earlyAbsence(read, { node: call, says: "$ runs before that field is set" });
}

/** `this.current.close(); this.current = next;`, where nothing else fills the field: the first call finds it empty. */
function absenceOnFirstCall(program: ts.Program, read: ts.PropertyAccessExpression): Absence | undefined {
  const method = containerOf(read);
  const isSetLater = (target: ts.Expression): boolean =>
    isSameCode(target, read) && (target.parent.end >= read.end || waitsForEndOf(program, method, target));
  if (!isFunctionNode(method) || !writesIn(method).targets.some(isSetLater)) return undefined;
  const field = isAlwaysReached(read) && !isChecked(read) ? referentOf(program, read) : undefined;
  if (!field || !ts.isPropertyDeclaration(field) || !isPrivate(field) || isAmbient(field)) return undefined;
  if (mayBeFilledBlindly(field.parent) || isSetOnPrototype(program, field)) return undefined;
  const start = firstValueOf(program, field);
  const empty = start ? literalEmptyOf(start) : "undefined";
  // `connect() { this.disconnect(); this.socket = … }` gets here first too.
  const leadsHere =
    (write: ts.Expression) =>
    (call: ts.CallExpression): boolean =>
      call.end <= write.pos &&
      containerOf(call) === containerOf(write) &&
      isThis(receiverOf(call) ?? call) &&
      isAlwaysReached(call) &&
      functionNamedBy(program, call.expression) === method;
  const comesLater = (write: ts.Expression): boolean =>
    containerOf(write) === method || waitsForEndOf(program, method, write)
      ? isSetLater(write)
      : writesIn(containerOf(write)).calls.some(leadsHere(write));
  if (
    !empty ||
    ts.isConstructorDeclaration(method) ||
    !writesTo(program, field).every((write) => write.parent === start?.parent || comesLater(write))
  )
    return undefined;
  const from = { node: field.name, says: "nothing sets $ before the first call gets here" };
  return { ...earlyAbsence(read, from), empty, harmsOnlyByThrowing: true };
}

export function absenceDuringSetUp(program: ts.Program, read: ts.PropertyAccessExpression): Absence | undefined {
  return isThis(read.expression)
    ? (absenceDuringSuper(program, read) ?? absenceOnFirstCall(program, read))
    : absenceAmongStatics(program, read);
}
