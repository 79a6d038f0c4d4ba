import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { receiverOf } from "../../syntax/callees.ts";
import { unwrap } from "../../syntax/expressions.ts";
import { referentOf } from "../../syntax/references.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";
import { type Habits, habitsOfEntries, habitsOfPlace, habitsOfResult, propertyReadAt } from "./habits.ts";

/** From this many optional properties up, if they are most of its properties, a type is a bag of settings. */
const FEWEST_SETTINGS = 5;
/** The same for a type that other modules share, whatever else it has. */
const FEWEST_SHARED_SETTINGS = 3;
/** How many functions must check a value to outweigh one that does not. */
const CHECKS_PER_USE = 3;

function isBagOfSettings({ parent }: ts.Declaration, isShared: boolean): boolean {
  const members: readonly ts.NamedDeclaration[] =
    ts.isInterfaceDeclaration(parent) || ts.isTypeLiteralNode(parent) ? parent.members : [];
  const optional = members.filter((member) => (member as ts.TypeElement).questionToken).length;
  return isShared
    ? optional >= FEWEST_SHARED_SETTINGS
    : optional >= FEWEST_SETTINGS && optional * 3 >= members.length * 2;
}

function othersRelying({ relying }: Habits, place: ts.Node): ts.Node[] {
  return [...relying].filter((fn) => !isInside(place, fn));
}

/** Whether other functions do without a check too. One more in the same file may be the same slip twice. */
function isCommonPractice(habits: Habits, place: ts.Node): boolean {
  const others = othersRelying(habits, place);
  const isWidespread = others.length > 1 || others.some((fn) => fn.getSourceFile() !== place.getSourceFile());
  return isWidespread && habits.checking.size < CHECKS_PER_USE * (others.length + 1);
}

function isPropertyPresent(program: ts.Program, declaration: ts.Declaration, read: ts.Node): boolean {
  const habits = habitsOfPlace(program, declaration);
  if (isCommonPractice(habits, read)) return true;
  // Settings are merged with their defaults, and objects are built in stages, before most code sees them.
  const isShared = declaration.getSourceFile() !== read.getSourceFile();
  const isFilledIn = isBagOfSettings(declaration, isShared) || (isShared && habits.isAssigned);
  const isOnlyUncheckedUse = habits.checking.size >= CHECKS_PER_USE && !othersRelying(habits, read).length;
  return isFilledIn && !isOnlyUncheckedUse;
}

function isResultPresent(program: ts.Program, call: ts.CallExpression): boolean {
  const receiver = receiverOf(call);
  const platformName = platformNameOf(program, unwrap(call.expression));
  const isEntry = platformName?.endsWith("Map.get") === true;
  const source = isEntry ? receiver : platformName === undefined ? call.expression : undefined;
  const declaration = source && referentOf(program, unwrap(source));
  return (
    declaration !== undefined &&
    isCommonPractice((isEntry ? habitsOfEntries : habitsOfResult)(program, declaration), call)
  );
}

/**
 * Without `strictNullChecks`, `?` often means only that a property is filled in later, and `return null` only that
 * the caller asked for something odd. When function after function does without a check, that custom says more.
 */
export function isPresentByCustom(program: ts.Program, { cause, origin, resultOf }: Absence): boolean {
  if (resultOf && isResultPresent(program, resultOf)) return true;
  if (cause !== "type" && cause !== "lookup" && cause !== "hidden") return false;
  const { node } = sourceOf(origin);
  if (ts.isCallExpression(node)) return isResultPresent(program, node);
  const declaration = propertyReadAt(program, node);
  return declaration !== undefined && isPropertyPresent(program, declaration, node);
}
