// A -1 mostly stands for "none". Among the steps to a cell's neighbours it is a number like the others.
import ts from "typescript";
import { isBinary } from "../../syntax/expressions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { descendantsOf, perNode } from "../../syntax/walk.ts";
import { sourceOf, type Origin } from "../../values/origin.ts";

const MOST_STEPS = 27;

const listsSteps = perNode((table: ts.ArrayLiteralExpression): boolean => {
  if (table.elements.length > MOST_STEPS) return false;
  const cells = table.elements.flatMap((row) => (ts.isArrayLiteralExpression(row) ? row.elements : row));
  const steps = cells.map(literalNumberOf);
  return steps.includes(1) && steps.every((step) => step !== undefined && Math.abs(step) <= 1);
});

/** The -1 of `[-1, 0, 1]`, of a table of such pairs, or of `for (let step = -1; step <= 1; step++)`. */
export function isStepBack({ parent }: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(parent))
    return listsSteps(ts.isArrayLiteralExpression(parent.parent) ? parent.parent : parent);
  const loop = ts.isVariableDeclaration(parent) ? parent.parent.parent : undefined;
  const test = loop && ts.isForStatement(loop) ? loop.condition : undefined;
  return !!test && isBinary(test, "<", "<=") && literalNumberOf(test.right) === (isBinary(test, "<") ? 2 : 1);
}

/** The index is such a step away from the counter of a loop that starts at 0. */
export function isNeighbourOfCounter(read: ts.Node, origin: Origin): boolean {
  const { node: step } = sourceOf(origin);
  const { node: sum } = origin;
  if (!isBinary(sum, "+") || !ts.isPrefixUnaryExpression(step) || !isStepBack(step)) return false;
  const startsAtZero = ({ name, initializer }: ts.VariableDeclaration): boolean =>
    !!initializer && literalNumberOf(initializer) === 0 && repeatsOf(name, sum).length > 0;
  const countsFromZero = (loop: ts.Node): boolean =>
    ts.isForStatement(loop) &&
    !!loop.initializer &&
    descendantsOf(loop.initializer, ts.isVariableDeclaration).some(startsAtZero);
  return ts.findAncestor(read, countsFromZero) !== undefined;
}
