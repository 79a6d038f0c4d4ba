import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "./conditions.ts";
import { isThis, textOfName } from "./expressions.ts";
import { constructorOf, isFunctionNode, ownNodesOf, suspends, type FunctionNode } from "./functions.ts";
import { perNode } from "./walk.ts";

const MOST_BASES = 6;

/** The classes that this one extends, nearest first. */
export function basesOf(program: ts.Program, owner: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
  const line = [owner];
  for (const { heritageClauses } of line) {
    const named = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
    const base = named && declarationOf(program, named);
    if (base && ts.isClassLike(base) && line.length <= MOST_BASES) line.push(base);
  }
  return line.slice(1);
}

/** The constructor that a `super(…)` call runs. */
export function superConstructorOf(program: ts.Program, call: ts.Node): FunctionNode | undefined {
  const owner = ts.findAncestor(call, ts.isClassLike);
  const base = owner && basesOf(program, owner).find(({ members }) => members.some(ts.isConstructorDeclaration));
  return base && constructorOf(base);
}

function sureCallsOnThisIn(fn: FunctionNode): ts.PropertyAccessExpression[] {
  return ownNodesOf(fn, ts.isCallExpression)
    .map(({ expression }) => expression)
    .filter(ts.isPropertyAccessExpression)
    .filter((method) => isThis(method.expression) && !conditionsAround(method, fn).length);
}

/** The methods that the constructor always calls, itself or through others of its class, each with where it does. */
export const methodsRunByConstructorOf = perNode((owner: ts.ClassLikeDeclaration): ReadonlyMap<string, ts.Node> => {
  const calls = new Map<string, ts.Node>();
  const running = new Set([constructorOf(owner)]);
  for (const fn of running) {
    for (const callee of fn ? sureCallsOnThisIn(fn) : []) {
      const { text } = callee.name;
      if (!calls.has(text)) calls.set(text, callee.parent);
      const method = owner.members.find((member) => isFunctionNode(member) && textOfName(member.name) === text);
      if (method && isFunctionNode(method) && !suspends(method)) running.add(method);
    }
  }
  return calls;
});
