import {
  declarationOf,
  expectedTypeOf,
  isPlatformDeclaration,
  platformNameOf,
  propertyOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { DEFAULTS_WORDS, MERGING_WORDS } from "../../../models/vocabulary.ts";
import { hasFallbackInConstructor } from "../../../syntax/behaviour.ts";
import { nameOfTarget } from "../../../syntax/bit-idioms.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { consumersOf, type Consumer } from "../../../syntax/consumers.ts";
import { lastNameOf, literalEmptyOf, rootOf, textOfName, unwrap, wordsOf } from "../../../syntax/expressions.ts";
import { fallbackIn } from "../../../syntax/facts.ts";
import { outermostFunctionOf } from "../../../syntax/functions.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { MOST_MENTIONS, namesakesOf } from "../../../syntax/project-mentions.ts";
import { fillingsOf, propertyReadAt, referentOf, writesTo } from "../../../syntax/references.ts";
import { isInside } from "../../../syntax/walk.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import { habitsOfEntries, habitsOfPlace, habitsOfResult, othersRelying, type Habits } from "./habits.ts";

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

/** Whether other functions do without a check too. One more in the same file may be the same slip twice. */
function isCommonPractice(habits: Habits, place: ts.Node): boolean {
  const others = othersRelying(habits, place);
  const isWidespread = others.length > 1 || others.some((fn) => fn.getSourceFile() !== place.getSourceFile());
  return isWidespread && habits.checking.size < CHECKS_PER_USE * (others.length + 1);
}

function isNamedDefaults(literal: ts.Expression): boolean {
  return DEFAULTS_WORDS.test(wordsOf(nameOfTarget(literal)));
}

/** `{ font: given.font ?? "serif" }`. */
function fillsInOwnName({ name, initializer }: ts.PropertyAssignment): boolean {
  const isChoice = !!fallbackIn(initializer) || ts.isConditionalExpression(unwrap(initializer));
  return isChoice && mentionsWithin(initializer, textOfName(name) ?? "").length > 0;
}

/** `options = { retries: 3, ...options }`, before the read and in its function. */
function isUnderSpread(given: ts.PropertyAssignment, read: ts.Node): boolean {
  const isOverlaid = given.parent.properties.some((part) => ts.isSpreadAssignment(part) && part.pos >= given.end);
  const isReadFrom = nameOfTarget(given.parent) === textOfName(rootOf(read));
  return isOverlaid && isReadFrom && given.end <= read.pos && isInside(given, outermostFunctionOf(read));
}

/** `extend({ retries: 3 }, options)`, also through a constant. */
function isMergedByCall(program: ts.Program, literal: ts.ObjectLiteralExpression): boolean {
  const merges = ({ parent: call }: Consumer): boolean =>
    ts.isCallExpression(call) && call.arguments.length > 1 && MERGING_WORDS.test(wordsOf(lastNameOf(call.expression)));
  return consumersOf(program, literal).some(merges);
}

/** Whether an object literal gives the property a value where defaults are kept: in the class or module that reads it, or in one apart. */
function hasDefault(program: ts.Program, declaration: ts.Declaration, read: ts.Node): boolean {
  const file = read.getSourceFile();
  const scope = declaration.getSourceFile() === file ? ts.findAncestor(read, ts.isClassLike) : file;
  const givesIt = ({ parent }: ts.Expression): boolean => {
    if (!ts.isPropertyAssignment(parent) || literalEmptyOf(parent.initializer)) return false;
    if (parent.getSourceFile() === file)
      return (
        (scope !== undefined && isInside(parent, scope)) ||
        isNamedDefaults(parent.parent) ||
        (startsWithThis(read) && fillsInOwnName(parent)) ||
        isUnderSpread(parent, read) ||
        isMergedByCall(program, parent.parent)
      );
    const type = expectedTypeOf(program, parent.parent);
    return type !== undefined && propertyOf(type, textOfName(parent.name) ?? "")?.declaration === declaration;
  };
  return namesakesOf(program, declaration)
    .filter((node) => ts.getNameOfDeclaration(node.parent as ts.Declaration) === node)
    .slice(0, MOST_MENTIONS)
    .some(givesIt);
}

/** Whether any object literal of the project has a value under the property's name. */
function isEverGiven(program: ts.Program, declaration: ts.Declaration): boolean {
  return namesakesOf(program, declaration).some(
    ({ parent }) =>
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isPropertyAssignment(parent) && !literalEmptyOf(parent.initializer)),
  );
}

function isOnlyUncheckedUse(habits: Habits, read: ts.Node): boolean {
  return habits.checking.size >= CHECKS_PER_USE && !othersRelying(habits, read).length;
}

/** Hooks are left out as often as they are given, so a check of one elsewhere in its file is not overruled. */
function isCheckedHook(program: ts.Program, habits: Habits, read: ts.Node): boolean {
  return habits.checking.size > 0 && typeOf(program, read).getNonNullableType().getCallSignatures().length > 0;
}

/** Under a test, `window.chrome` is a member that only some browsers have, and the test says which browser this is. */
function isBrowserMember(read: ts.Node): boolean {
  const owner = ts.isPropertyAccessExpression(read) ? read.expression : undefined;
  return (
    owner !== undefined && ts.isIdentifier(owner) && /^(window|navigator|document|self|globalThis)$/.test(owner.text)
  );
}

/** An object of another module's type that the code has found or built itself is mostly one that it knows to be whole. */
function isReadFromArgument(program: ts.Program, read: ts.Node): boolean {
  let owner = ts.isBindingElement(read.parent) ? ts.walkUpBindingElementsAndPatterns(read.parent) : read;
  if (ts.isVariableDeclaration(owner)) owner = owner.initializer ?? owner;
  while (ts.isPropertyAccessExpression(owner)) owner = owner.expression;
  const root = ts.isIdentifier(owner) ? declarationOf(program, owner) : owner;
  return (
    root !== undefined &&
    ts.isParameter(root) &&
    root.parent === outermostFunctionOf(read) &&
    !writesTo(program, root).length
  );
}

function isPropertyPresent(
  program: ts.Program,
  declaration: ts.Declaration,
  read: ts.Node,
  isGuarded: boolean,
): boolean {
  if (hasFallbackInConstructor(program, declaration)) return true;
  const habits = habitsOfPlace(program, declaration);
  const isShared = declaration.getSourceFile() !== read.getSourceFile();
  if (isCommonPractice(habits, read) || (isShared && (habits.isAssigned || !isReadFromArgument(program, read))))
    return true;
  if (isOnlyUncheckedUse(habits, read) || (!isShared && isCheckedHook(program, habits, read))) return false;
  if (isGuarded && isBrowserMember(read)) return true;

  // Settings are merged with their defaults, and objects are built in stages, before most code sees them.
  // A flag that is set along with the value stands in for a check.
  const isKept = isGuarded && fillingsOf(program, declaration).length > 0;
  const isOptional = (declaration as ts.TypeElement).questionToken !== undefined;
  return (
    isBagOfSettings(declaration, isShared) ||
    isKept ||
    (isOptional &&
      (hasDefault(program, declaration, read) ||
        (isShared && !habits.checking.size && isEverGiven(program, declaration))))
  );
}

function isResultPresent(program: ts.Program, call: ts.CallExpression): boolean {
  const platformName = platformNameOf(program, unwrap(call.expression));
  const isEntry = platformName?.endsWith("Map.get") === true;
  const source = isEntry ? receiverOf(call) : platformName === undefined ? call.expression : undefined;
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
export function isPresentByCustom(
  program: ts.Program,
  { cause, origin, resultOf, isInput, harmsOnlyByThrowing }: Absence,
  isGuarded: boolean,
): boolean {
  if (resultOf && isResultPresent(program, resultOf)) return true;
  if (cause !== "type" && cause !== "lookup" && cause !== "hidden") return false;
  const { node } = sourceOf(origin);
  if (ts.isCallExpression(node)) return isResultPresent(program, node);
  // The source of a missing item is its list or its limit, which is there.
  const declaration = isInput || harmsOnlyByThrowing ? undefined : propertyReadAt(program, node);
  return (
    declaration !== undefined &&
    !isPlatformDeclaration(program, declaration) &&
    isPropertyPresent(program, declaration, node, isGuarded)
  );
}
