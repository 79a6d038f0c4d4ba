// A test of an index against the end of its list shows that the index can get there. These reads are not under it.
import ts from "typescript";
import { conditionsAround, forksBefore } from "../../syntax/conditions.ts";
import { sourceOfVariable } from "../../syntax/definitions.ts";
import { isBinary, unwrap, wrapped } from "../../syntax/expressions.ts";
import { comparisonsIn, factsOf } from "../../syntax/facts.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isLengthOf } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { chainOf, splitOffset, type Sides } from "../../syntax/operations.ts";
import { referencesTo } from "../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { isChecked } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { ASKED_TOO_LATE, EITHER_LIST } from "../../values/nullness.ts";
import type { Origin } from "../../values/origin.ts";

/** Whether the item is missing once the test has failed or, with `whenMet`, once it has passed. */
export function guardsItem(test: ts.Expression, read: ts.ElementAccessExpression, whenMet = false): boolean {
  const [fact, another] = factsOf(test, !whenMet);
  if (!fact || another) return false;
  const { expression: list, argumentExpression: index } = read;
  const { base, offset } = splitOffset(index);
  const isEnd = literalNumberOf(index) === 0 || (offset === -1 && isLengthOf(list, base));
  const isBound = ({ subject, operator, other }: Sides): boolean => {
    if (operator === "<") return isSameCode(subject, index) && isLengthOf(list, other);
    return (
      literalNumberOf(other) === 0 &&
      (operator === ">=" ? isSameCode(subject, index) : isEnd && isLengthOf(list, subject))
    );
  };
  return (
    (isEnd && fact.holds && isLengthOf(list, fact.test)) ||
    comparisonsIn(fact, "<", ">=", ">", "!==", "!=").some(isBound)
  );
}

function movesIndex(code: ts.Node, { argumentExpression: index }: ts.ElementAccessExpression): boolean {
  return writesIn(code).targets.some((target) => repeatsOf(target, index).length > 0);
}

/** `while (items[at].isDone && at < items.length)`. */
function testAfterRead(read: ts.ElementAccessExpression): Origin | undefined {
  const first = ts.findAncestor(read, (node) => !ts.isExpression(node) || isBinary(node.parent, "&&", "||"));
  if (!first || !ts.isExpression(first) || containerOf(first) !== containerOf(read)) return undefined;
  const operator = isBinary(first.parent, "&&") ? "&&" : "||";
  let chain = wrapped(first);
  while (isBinary(chain.parent, operator)) chain = wrapped(chain.parent);
  const test = chainOf(chain, operator)
    .map(unwrap)
    .find((operand) => guardsItem(operand, read, operator === "||"));
  return test && test.pos >= read.end && !movesIndex(chain, read) ? { node: test, says: ASKED_TOO_LATE } : undefined;
}

/** `while (i < left.length || j < right.length)` goes on when one of the lists is used up. */
function testOfEitherList(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const loop = ts.findAncestor(read, (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node));
  const condition =
    loop && ts.isWhileStatement(loop) ? loop.expression : loop && ts.isForStatement(loop) && loop.condition;
  if (!loop || !condition || isInside(read, condition) || !isBinary(unwrap(condition), "||")) return undefined;
  const tests = chainOf(condition, "||").map(unwrap);
  const isOfLength = (test: ts.Expression): boolean => /\.length\b/.test(test.getText());
  // A test of either item may show that the other is there.
  const isUsedAtOnce = (): boolean => {
    const { parent } = wrapped(read);
    const use =
      ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? referencesTo(program, parent)[0] : read;
    const isAsked = use !== read && !!use && isChecked(use);
    return !!use && !isAsked && !forksBefore(use, condition) && !conditionsAround(use, loop).length;
  };
  return tests.every(isOfLength) && tests.some((test) => guardsItem(test, read)) && isUsedAtOnce()
    ? { node: condition, says: EITHER_LIST }
    : undefined;
}

/** A copy of a list with an item added may end in the one that stops each search. */
export function mayEndInSentinel(list: ts.Expression): boolean {
  const made = sourceOfVariable(list);
  return (
    !!made && ts.isArrayLiteralExpression(made) && made.elements.length > 1 && made.elements.some(ts.isSpreadElement)
  );
}

export function idleBoundOf(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const origin = testAfterRead(read) ?? testOfEitherList(program, read);
  return origin && !mayEndInSentinel(read.expression) ? origin : undefined;
}
