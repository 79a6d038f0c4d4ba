// Code that is the same once each local that is set only once is replaced by what it is set to.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { isAccess, lastNameOf, textOfName, unwrap } from "./expressions.ts";
import { outermostFunctionOf } from "./functions.ts";
import { sourceOfVariable } from "./items.ts";
import { writesTo } from "./references.ts";
import { isInside, spellingOf } from "./walk.ts";

const DEEPEST = 8;

/** A method that gives the same again, as `queue.shift()` does not. */
function isQuestion(node: ts.Expression): boolean {
  const method = ts.isCallExpression(node) && isAccess(node.expression) ? lastNameOf(node.expression) : undefined;
  return method !== undefined && method !== "next" && !MUTATING_METHODS.has(method);
}

/** `const { box } = this` and `const box = this.box` both make `box` stand for `this.box`. */
function spellingOfName(program: ts.Program, name: ts.Identifier, room: number): string {
  const declaration = declarationOf(program, name);
  const isLocal = declaration !== undefined && isInside(declaration, outermostFunctionOf(name));
  if (!isLocal || writesTo(program, declaration).length) return name.text;
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const { initializer: whole } = declaration.parent.parent;
    const key = textOfName(declaration.propertyName ?? declaration.name);
    const isPlain = key !== undefined && !declaration.initializer && !declaration.dotDotDotToken;
    return whole && isPlain ? `${fullSpellingOf(program, whole, room)}.${key}` : name.text;
  }
  const source = sourceOfVariable(program, name);
  const isCopy = source !== undefined && (ts.isIdentifier(source) || isAccess(source) || isQuestion(source));
  return isCopy ? fullSpellingOf(program, source, room) : name.text;
}

function fullSpellingOf(program: ts.Program, expression: ts.Expression, room = DEEPEST): string {
  const node = unwrap(expression);
  const spell = (part: ts.Expression): string => fullSpellingOf(program, part, room - 1);
  if (!room) return spellingOf(node);
  if (ts.isIdentifier(node)) return spellingOfName(program, node, room - 1);
  if (ts.isPropertyAccessExpression(node)) return `${spell(node.expression)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node)) return `${spell(node.expression)}[${spell(node.argumentExpression)}]`;
  const isShortCall = ts.isCallExpression(node) && node.arguments.length <= 2;
  return isShortCall ? `${spell(node.expression)}(${node.arguments.map(spell).join()})` : spellingOf(node);
}

export function isSameThroughCopies(program: ts.Program, a: ts.Expression, b: ts.Expression): boolean {
  return fullSpellingOf(program, a) === fullSpellingOf(program, b);
}
