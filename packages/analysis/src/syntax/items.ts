import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { receiverOf } from "./callees.ts";
import { entryTestOf } from "./conditions.ts";
import { inlined, meaningOf, sourceBehind } from "./definitions.ts";
import { isPlainName, lastNameOf, textOfName, unwrap } from "./expressions.ts";
import { comparisonsIn, factsOf } from "./facts.ts";
import { isFunctionLiteral, outermostFunctionOf } from "./functions.ts";
import { mentionsWithin } from "./mentions.ts";
import { splitOffset } from "./operations.ts";
import { isSameCode } from "./spelling.ts";
import { isTested } from "./tests.ts";
import { descendantsOf, isInside, perNode } from "./walk.ts";

const MOST_COPIES = 2;

const MOST_STEPS_OF_MAKING = 6;

/** The code that a local is made by, and that the locals in it are. */
export function makersOf(program: ts.Program, value: ts.Expression): ts.Expression[] {
  const makers = [value];
  for (const maker of makers)
    for (const name of descendantsOf(maker, isPlainName)) {
      const declaration = declarationOf(program, name);
      const holder =
        declaration && ts.isBindingElement(declaration)
          ? ts.walkUpBindingElementsAndPatterns(declaration)
          : declaration;
      const source = holder && ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
      const isLocal = source && outermostFunctionOf(source) === outermostFunctionOf(value) && !isInside(source, maker);
      if (isLocal && makers.length < MOST_STEPS_OF_MAKING && !makers.includes(source)) makers.push(source);
    }
  return makers;
}

/** The list that the expression is an item of, or a part of an item of. For the result of `find`, that call. */
export function listBehind(
  program: ts.Program,
  expression: ts.Expression,
  room = MOST_COPIES,
): ts.Expression | undefined {
  let root = unwrap(expression);
  while (ts.isPropertyAccessExpression(root)) root = unwrap(root.expression);
  if (ts.isElementAccessExpression(root)) return root.expression;
  if (ts.isCallExpression(root)) return lastNameOf(root.expression)?.match(/^find(Last)?$/) ? root : undefined;
  const named = ts.isIdentifier(root) ? declarationOf(program, root) : undefined;
  const declaration = named && ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
  if (!declaration) return undefined;
  const { parent: owner } = declaration;
  if (ts.isParameter(declaration)) return listOfPass(owner);
  if (!ts.isVariableDeclaration(declaration)) return undefined;
  if (ts.isForOfStatement(owner.parent)) return owner.parent.expression;
  return room && declaration.initializer ? listBehind(program, declaration.initializer, room - 1) : undefined;
}

/** The items of the written list that the expression is one of. */
export function writtenItemsBehind(program: ts.Program, item: ts.Expression): readonly ts.Expression[] {
  const list = listBehind(program, item);
  const literal = list && sourceBehind(list);
  return literal && ts.isArrayLiteralExpression(literal) ? literal.elements : [];
}

export function isLengthOf(list: ts.Expression, expression: ts.Expression): boolean {
  const node = meaningOf(expression);
  return ts.isPropertyAccessExpression(node) && node.name.text === "length" && isSameCode(node.expression, list);
}

/** A loop, or a callback that may be run for each item of a list. */
export function isPass(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || (isFunctionLiteral(node) && ts.isCallExpression(node.parent));
}

/** What a `for…of`, or the callback of a list's method, goes through. */
export function listOfPass(pass: ts.Node): ts.Expression | undefined {
  if (ts.isForOfStatement(pass)) return pass.expression;
  const list = isFunctionLiteral(pass) && ts.isCallExpression(pass.parent) ? receiverOf(pass.parent) : undefined;
  return list && ts.isCallExpression(inlined(list)) ? inlined(list) : list;
}

/** Whether the function has done no more with a list so far than to ask if it is there, and how long it is. */
export const isFirstLookInto = perNode((list: ts.Expression): boolean => {
  const looksInto = (mention: ts.Expression): boolean =>
    ts.getNameOfDeclaration(mention.parent as ts.Declaration) !== mention &&
    (!isTested(mention) || ts.isCallExpression(mention.parent)) &&
    !(ts.isPropertyAccessExpression(mention.parent) && /^(length|size)$/.test(mention.parent.name.text));
  return !mentionsWithin(outermostFunctionOf(list), lastNameOf(list) ?? "").some(
    (mention) => mention.end <= list.pos && isSameCode(mention, list) && looksInto(mention),
  );
});

/** `.owner.id`, for `task.owner.id` or for the `id` of `({ owner: { id } })`, whatever the item is called. */
export function pathFromItem(program: ts.Program, expression: ts.Expression): string {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) return `${pathFromItem(program, node.expression)}.${node.name.text}`;
  let path = "";
  let part: ts.Node | undefined = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  for (; part && ts.isBindingElement(part); part = part.parent.parent) {
    const name = ts.isObjectBindingPattern(part.parent)
      ? textOfName(part.propertyName ?? part.name)
      : part.parent.elements.indexOf(part);
    path = `.${String(name)}${path}`;
  }
  return path;
}

/** The `index` of `list.forEach((item, index) => …)` or of `for (const [index, item] of list.entries())`. */
export function isIndexOfPass(declaration: ts.Declaration): boolean {
  const { parent } = declaration;
  if (ts.isParameter(declaration))
    return isFunctionLiteral(parent) && parent.parameters[1] === declaration && ts.isCallExpression(parent.parent);
  const loop = ts.isArrayBindingPattern(parent) && parent.elements[0] === declaration && parent.parent.parent.parent;
  const list = loop && ts.isForOfStatement(loop) ? loop.expression : undefined;
  return list !== undefined && ts.isCallExpression(list) && lastNameOf(list.expression) === "entries";
}

/** The `list` of `for (let at = 0; at < list.length; at++)`. */
export function listCountedBy(loop: ts.Node): ts.Expression | undefined {
  const test = entryTestOf(loop);
  const limits = (test ? factsOf(test, true) : []).flatMap((fact) => comparisonsIn(fact, "<", "<="));
  const lengths = limits.map(({ other }) => meaningOf(splitOffset(other).base)).filter(ts.isPropertyAccessExpression);
  return lengths.find(({ name }) => name.text === "length")?.expression;
}
