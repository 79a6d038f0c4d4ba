import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAlwaysReached } from "./conditions.ts";
import { isThis, textOfName } from "./expressions.ts";
import { constructorOf, isFunctionNode, ownNodesOf, runsAtOnce, type FunctionNode } from "./functions.ts";
import { perNode } from "./walk.ts";

const MOST_BASES = 6;

function namedBaseOf({ heritageClauses }: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}

/** The classes that this one extends, nearest first. */
export function basesOf(program: ts.Program, owner: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
  const line = [owner];
  for (const each of line) {
    const named = namedBaseOf(each);
    const base = named && declarationOf(program, named);
    if (base && ts.isClassLike(base) && line.length <= MOST_BASES) line.push(base);
  }
  return line.slice(1);
}

/** A line of bases that leads on out of sight, as through a mixin, may hold any class. */
export function mayExtend(program: ts.Program, owner: ts.ClassLikeDeclaration, base: ts.Node): boolean {
  const bases = basesOf(program, owner);
  return bases.some((each) => each === base) || namedBaseOf(bases.at(-1) ?? owner) !== undefined;
}

export function isSuperCall(node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

/** The constructor that a `super(…)` call runs. */
export function superConstructorOf(program: ts.Program, call: ts.Node): FunctionNode | undefined {
  const owner = ts.findAncestor(call, ts.isClassLike);
  const base = owner && basesOf(program, owner).find(({ members }) => members.some(ts.isConstructorDeclaration));
  return base && constructorOf(base);
}

type Way = readonly ts.PropertyAccessExpression[];

function sureCallsOnThisIn(fn: FunctionNode): ts.PropertyAccessExpression[] {
  return ownNodesOf(fn, ts.isCallExpression)
    .map(({ expression }) => expression)
    .filter(ts.isPropertyAccessExpression)
    .filter((method) => isThis(method.expression) && isAlwaysReached(method));
}

/** The methods that the constructor always calls, itself or through others of its class, each with the calls that lead to it. */
export const methodsRunByConstructorOf = perNode((owner: ts.ClassLikeDeclaration): ReadonlyMap<string, Way> => {
  const ways = new Map<string, Way>();
  const running = new Map<FunctionNode | undefined, Way>([[constructorOf(owner), []]]);
  for (const [fn, way] of running) {
    for (const callee of fn ? sureCallsOnThisIn(fn) : []) {
      const { text } = callee.name;
      if (ways.has(text)) continue;
      ways.set(text, [...way, callee]);
      const method = owner.members.find((member) => isFunctionNode(member) && textOfName(member.name) === text);
      if (method && isFunctionNode(method) && runsAtOnce(method)) running.set(method, [...way, callee]);
    }
  }
  return ways;
});
