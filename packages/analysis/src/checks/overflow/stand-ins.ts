// `let soonest = Infinity` stands for "none yet", and any pass of the loop that looks for the least replaces it.
import ts from "typescript";
import { receiverOf } from "../../syntax/callees.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { isAccess, isTested, textOfName } from "../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, outermostFunctionOf } from "../../syntax/functions.ts";
import { listOfPass } from "../../syntax/items.ts";
import { mentionsWithin, writesTo } from "../../syntax/references.ts";
import { descendantsOf, isSameCode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";

function isPass(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || (isFunctionLiteral(node) && ts.isCallExpression(node.parent));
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
    isTested(size) &&
    isAccess(size) &&
    list !== undefined &&
    [list, ts.isCallExpression(list) && receiverOf(list)].some((each) => each && isSameCode(size.expression, each));
  const sizes = ["length", "size"].flatMap((name) => mentionsWithin(outermostFunctionOf(use), name));
  const isFlag = (test: ts.Node): boolean =>
    writesIn(pass).targets.some((target) => target !== write && isSameCode(target, test));
  return (skipsNoItem && sizes.some(asksForSize)) || conditionsAround(use, containerOf(use)).some(isFlag);
}
