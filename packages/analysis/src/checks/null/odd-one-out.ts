import ts from "typescript";
import { isNearEntryPoint } from "../../syntax/entry-points.ts";
import { isTested, isThis, startsWithThis, unwrap } from "../../syntax/expressions.ts";
import { containerOf, hasModifier } from "../../syntax/functions.ts";
import { referentOf, writesTo } from "../../syntax/references.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { habitsOfPlace, othersRelying } from "./habits.ts";

/** Any test, or call through `this`, on the way to the read may be what makes sure of it. */
function mayBeEnsured(method: ts.Node, read: ts.Node): boolean {
  const mayEnsure = (node: ts.Node): boolean =>
    node.end <= read.pos &&
    ts.isExpression(node) &&
    (isTested(node) || (ts.isCallExpression(node) && startsWithThis(node)));
  return descendantsOf(method, mayEnsure).length > 0;
}

/** A field or a shared variable that some code empties or leaves empty, and that some function allows to be so. */
export function isCheckedElsewhere(program: ts.Program, { cause }: Absence, node: ts.Expression): boolean {
  const place = cause === "initial" || cause === "reset" ? referentOf(program, unwrap(node)) : undefined;
  return place !== undefined && habitsOfPlace(program, place).checking.size > 0;
}

/** A field that starts empty or is emptied, and that the class's other methods check, is used blindly. */
export function isOddOneOut(program: ts.Program, { cause }: Absence, node: ts.Expression): boolean {
  const read = unwrap(node);
  const method = containerOf(read);
  const isField = ts.isPropertyAccessExpression(read) && isThis(read.expression);
  if ((cause !== "initial" && cause !== "reset") || !isField || !ts.isMethodDeclaration(method)) return false;
  // The caller of a private method may have checked, and so may a decorator.
  if (hasModifier(method, ts.ModifierFlags.NonPublicAccessibilityModifier) || ts.getDecorators(method)?.length)
    return false;
  const field = mayBeEnsured(method, read) ? undefined : referentOf(program, read);
  if (!field || writesTo(program, field).some((write) => isInside(write, method) && write.end <= read.pos))
    return false;
  const habits = habitsOfPlace(program, field);
  // One check says little of a field that is there until its object is done with.
  const fewestChecks = cause === "initial" ? 1 : 2;
  return isNearEntryPoint(program, read) && habits.checking.size >= fewestChecks && !othersRelying(habits, read).length;
}
