import ts from "typescript";
import { isNearEntryPoint } from "../../syntax/entry-points.ts";
import { unwrap } from "../../syntax/expressions.ts";
import { fieldReadBehind } from "../../syntax/field-copies.ts";
import { containerOf, decoratorsOf, hasModifier, holderOf, isFunctionLiteral } from "../../syntax/functions.ts";
import { startsWithThis } from "../../syntax/originals.ts";
import { fillingsOf, referencesTo, referentOf, writesTo } from "../../syntax/references.ts";
import { isTested } from "../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { habitsOfPlace, othersRelying } from "./excuses/habits.ts";
import { isFilledByEarlierHook } from "./excuses/hosts.ts";

/** Any test, or call or wait through `this`, on the way to the read may be what makes sure of it. */
function mayBeEnsured(method: ts.Node, read: ts.Node): boolean {
  const mayEnsure = (node: ts.Node): boolean =>
    node.end <= read.pos &&
    ts.isExpression(node) &&
    (isTested(node) || ((ts.isCallExpression(node) || ts.isAwaitExpression(node.parent)) && startsWithThis(node)));
  return descendantsOf(method, mayEnsure).length > 0;
}

/** A field or a shared variable that some code empties or leaves empty, and that some function allows to be so. */
export function isCheckedElsewhere(program: ts.Program, { cause }: Absence, node: ts.Expression): boolean {
  const place = cause === "initial" || cause === "reset" ? referentOf(program, unwrap(node)) : undefined;
  return place !== undefined && habitsOfPlace(program, place).checking.size > 0;
}

/** A framework fills the field before it calls anything else, or the method only hears events once the field is filled. */
function isCalledInOrder(
  program: ts.Program,
  field: ts.Declaration,
  method: ts.MethodDeclaration | ts.PropertyDeclaration,
): boolean {
  if (isFilledByEarlierHook(program, field, method)) return true;
  const fillers = fillingsOf(program, field).map(containerOf);
  const isInFiller = (node: ts.Node): boolean => fillers.some((fn) => isInside(node, fn));
  const isAddedByFiller = (use: ts.Node): boolean => {
    const listener = containerOf(use);
    if (!isFunctionLiteral(listener)) return ts.isPropertyDeclaration(method) && isInFiller(use);
    return ts.isPropertyDeclaration(listener.parent)
      ? referencesTo(program, listener.parent).some(isInFiller)
      : isInFiller(use);
  };
  const uses = referencesTo(program, method);
  return uses.length > 0 && uses.every(isAddedByFiller);
}

/** A field that starts empty or is emptied, and that the class's other methods check, is used blindly. */
export function isOddOneOut(program: ts.Program, { cause }: Absence, node: ts.Expression): boolean {
  const { read, field } = ((cause === "initial" || cause === "reset") && fieldReadBehind(program, node)) || {};
  if (!read || !field || containerOf(read) !== containerOf(node)) return false;
  const fn = containerOf(read);
  const method = holderOf(fn);
  if (!ts.isMethodDeclaration(method) && !ts.isPropertyDeclaration(method)) return false;
  // The caller of a private method may have checked, and so may a decorator.
  if (hasModifier(method, ts.ModifierFlags.NonPublicAccessibilityModifier) || decoratorsOf(method).length) return false;
  if (mayBeEnsured(method, node)) return false;
  if (writesTo(program, field).some((write) => isInside(write, method) && write.end <= read.pos)) return false;
  if (isCalledInOrder(program, field, method)) return false;
  const habits = habitsOfPlace(program, field);
  // One check says little of a field that is there until its object is done with.
  const fewestChecks = cause === "initial" ? 1 : 2;
  return isNearEntryPoint(program, read) && habits.checking.size >= fewestChecks && !othersRelying(habits, read).length;
}
