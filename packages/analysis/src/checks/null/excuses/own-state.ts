// What a class knows of its own fields, which one of its methods does not show.
import { declarationOf, emptiesOf, isUntyped, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import {
  isAccess,
  isAssignment,
  isPlainName,
  lastNameOf,
  literalEmptyOf,
  unwrap,
} from "../../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, outermostFunctionOf } from "../../../syntax/functions.ts";
import { mentionsOfName, mentionsWithin } from "../../../syntax/mentions.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isChecked, isRefusedWhenMissing } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { writerOf } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import { isInTeardown } from "./prepared-state.ts";

/** `this.tabs.findIndex((tab) => tab.isActive)` takes nothing from outside, so only a rule of the class decides it. */
function isClosedSearch(program: ts.Program, source: ts.Node): boolean {
  const [test] = ts.isCallExpression(source) && startsWithThis(source) ? source.arguments : [];
  if (!test || !isFunctionLiteral(test)) return false;
  const comesFromOutside = (node: ts.Node): boolean => {
    const declaration = isPlainName(node) ? declarationOf(program, node) : undefined;
    return declaration ? !isInside(declaration, test) : node.kind === ts.SyntaxKind.ThisKeyword;
  };
  return descendantsOf(test, comesFromOutside).length === 0;
}

/** The name in `this.options.size`, or in `const { size } = this.options`. */
function fieldNameAt(read: ts.Node): string | undefined {
  const holder = ts.isBindingElement(read.parent) ? ts.walkUpBindingElementsAndPatterns(read.parent) : undefined;
  const path = holder ? holder.initializer : read;
  return path && startsWithThis(path) && ts.isExpression(read) ? lastNameOf(read) : undefined;
}

/** Every method that calls this one has looked at the field first. */
function isCheckedByCallers(program: ts.Program, read: ts.Node, name: string): boolean {
  const isAfterCheck = (call: ts.Node): boolean =>
    mentionsOfName(call.getSourceFile(), name).some(
      (mention) => mention.end <= call.pos && isInside(mention, outermostFunctionOf(call)) && isChecked(mention),
    );
  const calls = usesAround(program, read) ?? [];
  return calls.length > 0 && calls.every(isAfterCheck);
}

function mayBeLeftOut(program: ts.Program, source: ts.Declaration): boolean {
  if (!ts.isParameter(source)) return false;
  if (referencesTo(program, source).some(isRefusedWhenMissing)) return false;
  const type = typeOf(program, source);
  return isUntyped(type) || emptiesOf(type).length > 0 || source.questionToken !== undefined;
}

/** The constructor gives it a value of its own making or a required argument, and nothing takes that away. */
function isSetUpForGood(program: ts.Program, read: ts.Node, name: string): boolean {
  const assignments = mentionsOfName(read.getSourceFile(), name)
    .map(writerOf)
    .filter((writer) => writer !== undefined && isAssignment(writer));
  const setsUp = (assignment: ts.BinaryExpression): boolean => {
    const value = unwrap(assignment.right);
    const source = ts.isIdentifier(value) ? declarationOf(program, value) : undefined;
    const isMade = !ts.isPropertyAccessExpression(value) || startsWithThis(value);
    return ts.isConstructorDeclaration(containerOf(assignment)) && isMade && !(source && mayBeLeftOut(program, source));
  };
  const [first, second] = assignments.filter(setsUp);
  const asksForIt = (test: ts.Expression): boolean => mentionsWithin(meaningOf(test), name).some(isAccess);
  const isSure =
    first !== undefined && (second !== undefined || conditionsAround(first, containerOf(first)).every(asksForIt));
  return isSure && !assignments.some(({ right }) => literalEmptyOf(right) && !isInTeardown(right));
}

export function isRuledByClass(program: ts.Program, { cause, origin }: Absence): boolean {
  const { node: source } = sourceOf(origin);
  if (cause === "index") return isClosedSearch(program, source);
  const name = cause === "type" ? fieldNameAt(source) : undefined;
  return name !== undefined && (isCheckedByCallers(program, source, name) || isSetUpForGood(program, source, name));
}
