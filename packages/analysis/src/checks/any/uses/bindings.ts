import { declarationOf, holdsAny, isTuple, typeArgumentsOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { patternsTaking } from "../../../syntax/field-copies.ts";
import { enclosingFunctionOf } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { annotationOf, isSlot, showsTypeOutside, type Slot } from "../syntax/declarations.ts";
import { isPlainAssignment, unparenthesized } from "../syntax/expressions.ts";
import { writeThrough } from "../syntax/writes.ts";
import { intoDestination } from "./destinations.ts";
import { amongOthers, isRowOfMixedItems, iteratedOf, UNSPECIFIC } from "./known.ts";
import { readMember } from "./member-read.ts";
import { isUse, use, type Carrier, type Outcome } from "./use.ts";

/** The value initialises a declaration. */
export function intoDeclaration(program: ts.Program, carrier: Carrier, declaration: Slot): Outcome[] {
  if (annotationOf(declaration)) return intoDestination(program, carrier);
  return intoName(program, carrier, declaration, typeOf(program, carrier.node));
}

/** The value is assigned. */
export function intoTarget(program: ts.Program, carrier: Carrier, assignment: ts.BinaryExpression): Outcome[] {
  const target = unparenthesized(assignment.left);
  const declaration = declarationOf(program, target);
  const isInferred = declaration && isSlot(declaration) && !annotationOf(declaration);
  if (!isInferred || !holdsAny(program, typeOf(program, target))) return intoDestination(program, carrier);
  return declaration.getSourceFile() === target.getSourceFile()
    ? readsOf(program, carrier, declaration, assignment)
    : [];
}

export function intoLoop(program: ts.Program, carrier: Carrier, actual: ts.Type, loop: ts.ForOfStatement): Outcome[] {
  const variable = ts.isVariableDeclarationList(loop.initializer) ? loop.initializer.declarations[0] : undefined;
  if (!variable) return [];
  const element = typeOf(program, variable.name);
  const isEntry = typeArgumentsOf(program, actual).length > 1 || isTuple(program, element);
  const item = iteratedOf(program, carrier.known, actual);
  const known = isEntry && item.kind !== "holder" ? UNSPECIFIC : item;
  return intoName(program, { ...carrier, known }, variable, element);
}

/** The value is bound to a name or taken apart by a pattern. */
export function intoName(
  program: ts.Program,
  carrier: Carrier,
  declaration: Slot | ts.BindingElement,
  actual: ts.Type,
): Outcome[] {
  const { name } = declaration;
  if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name))
    return readsOf(program, carrier, declaration);
  if (ts.isArrayBindingPattern(name) && isRowOfMixedItems(program, carrier.known, name))
    return [{ ...use("handover", carrier, name), isExcused: true }];
  return name.elements.flatMap((element, index) => {
    if (!ts.isBindingElement(element) || element.dotDotDotToken) return [];
    const key = element.propertyName ?? element.name;
    const text = ts.isIdentifier(key) || ts.isStringLiteral(key) ? key.text : undefined;
    return readMember(program, carrier, actual, ts.isArrayBindingPattern(name) ? String(index) : text, element).flatMap(
      (outcome) => (isUse(outcome) ? outcome : intoName(program, outcome, element, typeOf(program, element.name))),
    );
  });
}

/**
 * Each use of a declaration, and its export. With a `write`, only the reads that can see what it stored. With
 * `isWhole`, the carrier stands for every write.
 */
export function readsOf(
  program: ts.Program,
  carrier: Carrier,
  declaration: ts.NamedDeclaration,
  write?: ts.Node,
  isWhole = false,
): Outcome[] {
  const stored = { ...carrier, isStored: true };
  const references = referencesTo(program, declaration);
  // Once the variable is given some other value, what is done with it says nothing against this one.
  const replacement = references.find((reference) => reference.pos >= carrier.node.end && isReplacement(reference));
  const mayBeOther = (read: ts.Node): boolean =>
    !isWhole && replacement !== undefined && read.pos > replacement.parent.end;
  const reads = references
    .filter((reference) => !write || (mayRunAfter(reference, write) && !writeThrough(reference)))
    .map((node) => ({ ...stored, node, known: mayBeOther(node) ? amongOthers(stored.known) : stored.known }));
  const parts = patternsTaking(program, declaration).flatMap((part) =>
    intoName(program, stored, part, typeOf(program, part.name)),
  );
  return [...(showsTypeOutside(declaration) ? [use("export", stored, declaration.name)] : []), ...reads, ...parts];
}

function isReplacement(reference: ts.Expression): boolean {
  return isPlainAssignment(reference.parent) && reference.parent.left === reference;
}

function mayRunAfter(read: ts.Node, write: ts.Node): boolean {
  if (read.pos >= write.end || enclosingFunctionOf(read) !== enclosingFunctionOf(write)) return true;
  return ts.findAncestor(write, (node) => ts.isIterationStatement(node, false) && node.pos <= read.pos) !== undefined;
}
