// `let soonest = Infinity` stands for "none yet", and any pass of the loop that looks for the least replaces it.
import ts from "typescript";
import { receiverOf } from "../../syntax/callees.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { meaningOf } from "../../syntax/definitions.ts";
import { EQUALITY, isAccess, textOfName } from "../../syntax/expressions.ts";
import { comparisonsIn, factsAt } from "../../syntax/facts.ts";
import { containerOf, outermostFunctionOf } from "../../syntax/functions.ts";
import { isPass, listCountedBy, listOfPass } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import type { Sides } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";

/** A test that no empty list passes, and that stands around the use or leaves before it. */
function keepsFrom(size: ts.Expression, use: ts.Node): boolean {
  const needsItems = ({ subject, operator, other }: Sides): boolean => {
    const limit = literalNumberOf(other) ?? -1;
    return (
      meaningOf(subject) === size && (operator.startsWith("!") ? limit === 0 : limit >= (operator === ">" ? 0 : 1))
    );
  };
  return factsAt(use, outermostFunctionOf(use)).some(
    (fact) =>
      (fact.holds && meaningOf(fact.test) === size) || comparisonsIn(fact, ">", ">=", ...EQUALITY).some(needsItems),
  );
}

/** Whether the function asks, before the use, if that loop had a pass: by the size of its list, or by a flag. */
export function isReplacedBefore(program: ts.Program, { origin }: Witness, use: ts.Node): boolean {
  const { parent: variable } = sourceOf(origin).node;
  const [write] = ts.isVariableDeclaration(variable) ? writesTo(program, variable) : [];
  const pass = write && ts.findAncestor(write, isPass);
  if (!write || !pass) return false;
  const list = listOfPass(pass) ?? listCountedBy(pass);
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
