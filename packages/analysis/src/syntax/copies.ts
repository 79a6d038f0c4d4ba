// Code that is the same once each local that is set only once is replaced by what it is set to.
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { isAccess, lastNameOf, unwrap } from "./expressions.ts";
import { outermostFunctionOf } from "./functions.ts";
import { originalBehind } from "./originals.ts";
import { spellingOf } from "./spelling.ts";
import { isInside } from "./walk.ts";

const DEEPEST = 8;

/** A method that gives the same again, as `queue.shift()` does not. */
function isQuestion(node: ts.Expression): boolean {
  const method = ts.isCallExpression(node) && isAccess(node.expression) ? lastNameOf(node.expression) : undefined;
  return method !== undefined && method !== "next" && !MUTATING_METHODS.has(method);
}

function spellingOfName(name: ts.Identifier, room: number): string {
  const { source, key } = originalBehind(name) ?? {};
  if (!source || !isInside(source, outermostFunctionOf(name))) return spellingOf(name);
  if (key !== undefined) return `${fullSpellingOf(source, room)}.${key}`;
  return ts.isIdentifier(source) || isAccess(source) || isQuestion(source)
    ? fullSpellingOf(source, room)
    : spellingOf(name);
}

function fullSpellingOf(expression: ts.Expression, room = DEEPEST): string {
  const node = unwrap(expression);
  const spell = (part: ts.Expression): string => fullSpellingOf(part, room - 1);
  if (!room) return spellingOf(node);
  if (ts.isIdentifier(node)) return spellingOfName(node, room - 1);
  if (ts.isPropertyAccessExpression(node)) return `${spell(node.expression)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node)) return `${spell(node.expression)}[${spell(node.argumentExpression)}]`;
  const isShortCall = ts.isCallExpression(node) && node.arguments.length <= 2;
  return isShortCall ? `${spell(node.expression)}(${node.arguments.map(spell).join()})` : spellingOf(node);
}

export function isSameThroughCopies(a: ts.Expression, b: ts.Expression): boolean {
  return fullSpellingOf(a) === fullSpellingOf(b);
}
