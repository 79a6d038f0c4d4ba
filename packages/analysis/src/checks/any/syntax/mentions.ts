import { symbolOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess } from "../../../syntax/expressions.ts";
import { enclosingFunctionOf } from "../../../syntax/functions.ts";
import { accessesOfName, mentionsWithin } from "../../../syntax/mentions.ts";
import type { Slot } from "./declarations.ts";
import { unparenthesized } from "./expressions.ts";

const MOST_REFERENCES = 200;

/** Expressions in the declaration's file that are spelled like a reference to it. Asks nothing of the checker. */
export function spellingsOf(declaration: Slot): ts.Expression[] {
  const { name } = declaration;
  if (!ts.isMemberName(name)) return [];
  if (ts.isClassElement(declaration) || ts.isObjectLiteralElement(declaration))
    return accessesOfName(declaration.getSourceFile(), name.text).slice(0, MOST_REFERENCES);
  return mentionsWithin(enclosingFunctionOf(declaration) ?? declaration.getSourceFile(), name.text)
    .filter((mention) => mention !== name && !isAccess(mention))
    .slice(0, MOST_REFERENCES);
}

/** The occurrences in the scope of a name or a chain of properties, such as `this.options.size`, near this one. */
export function occurrencesOf(program: ts.Program, path: ts.Expression, scope: ts.Node): ts.Expression[] {
  const last = ts.isPropertyAccessExpression(path) ? path.name : path;
  const mentions = ts.isMemberName(last) ? mentionsWithin(scope, last.text) : [];
  const own = mentions.indexOf(path);
  return mentions
    .slice(Math.max(0, own - MOST_REFERENCES / 2), own + MOST_REFERENCES / 2)
    .filter((other) => isSamePath(program, path, other));
}

export function laterOccurrencesOf(program: ts.Program, path: ts.Expression, scope: ts.Node): ts.Expression[] {
  return occurrencesOf(program, path, scope).filter((other) => other.pos >= path.end);
}

function isSamePath(program: ts.Program, first: ts.Expression, second: ts.Expression): boolean {
  let [a, b] = [unparenthesized(first), unparenthesized(second)];
  while (ts.isPropertyAccessExpression(a) && ts.isPropertyAccessExpression(b) && a.name.text === b.name.text) {
    [a, b] = [unparenthesized(a.expression), unparenthesized(b.expression)];
  }
  if (a.kind === ts.SyntaxKind.ThisKeyword) return b.kind === a.kind;
  return ts.isIdentifier(a) && ts.isIdentifier(b) && a.text === b.text && symbolOf(program, a) === symbolOf(program, b);
}
