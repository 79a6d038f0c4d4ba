// `let soonest = Infinity` stands for "none yet", and any pass of the loop that looks for the least replaces it.
import ts from "typescript";
import { receiverOf } from "../../syntax/callees.ts";
import { conditionsAround, leaves } from "../../syntax/conditions.ts";
import {
  EQUALITY,
  isAccess,
  isBinary,
  isTested,
  literalNumberOf,
  ORDERING,
  textOfName,
} from "../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, outermostFunctionOf } from "../../syntax/functions.ts";
import { listOfPass } from "../../syntax/items.ts";
import { mentionsWithin, writesTo } from "../../syntax/references.ts";
import { descendantsOf, isInside, isSameCode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";

function isPass(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || (isFunctionLiteral(node) && ts.isCallExpression(node.parent));
}

/** A test for none, that stands around the use or leaves before it. */
function keepsFrom(size: ts.Expression, use: ts.Node): boolean {
  const { parent: test } = size;
  const branch = ts.findAncestor(size, ts.isIfStatement);
  const asksForNone =
    isTested(size) && (!isBinary(test, ...EQUALITY, ...ORDERING) || (literalNumberOf(test.right) ?? 2) < 2);
  return asksForNone && branch !== undefined && (isInside(use, branch) || leaves(branch.thenStatement));
}

/** Whether the function asks, before the use, if that loop had a pass: by the size of its list, or by a flag. */
export function isReplacedBefore(program: ts.Program, { origin }: Witness, use: ts.Node): boolean {
  const { parent: variable } = sourceOf(origin).node;
  const [write] = ts.isVariableDeclaration(variable) ? writesTo(program, variable) : [];
  const pass = write && ts.findAncestor(write, isPass);
  if (!write || !pass) return false;
  const list = listOfPass(pass);
  const skipsNoItem =
    conditionsAround(write, pass).every((test) => mentionsWithin(test, textOfName(write) ?? "").length > 0) &&
    !descendantsOf(pass, (exit) => ts.isContinueStatement(exit) || ts.isReturnStatement(exit)).length;
  const asksForSize = (size: ts.Expression): boolean =>
    size.end <= use.pos &&
    keepsFrom(size, use) &&
    isAccess(size) &&
    list !== undefined &&
    [list, ts.isCallExpression(list) && receiverOf(list)].some((each) => each && isSameCode(size.expression, each));
  const sizes = ["length", "size"].flatMap((name) => mentionsWithin(outermostFunctionOf(use), name));
  const isFlag = (test: ts.Node): boolean =>
    writesIn(pass).targets.some((target) => target !== write && isSameCode(target, test));
  return (skipsNoItem && sizes.some(asksForSize)) || conditionsAround(use, containerOf(use)).some(isFlag);
}
