// A counting loop takes an index past one end of its list.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { forksBefore } from "../../../syntax/conditions.ts";
import { isAssignment, isBinary, isUpdate } from "../../../syntax/expressions.ts";
import { isLengthOf } from "../../../syntax/items.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { splitOffset } from "../../../syntax/operations.ts";
import { referencesTo, writesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isInside } from "../../../syntax/walk.ts";
import type { Absence } from "../../../values/nullness.ts";
import { historyOf } from "../../../values/origin.ts";

interface Count {
  readonly counter: ts.VariableDeclaration;
  readonly start: ts.Expression;
  readonly test: ts.BinaryExpression;
  readonly isRising: boolean;
}

/** The `for` that moves the variable by one, and is alone in doing so. */
function countOf(program: ts.Program, variable: ts.Expression): Count | undefined {
  const counter = ts.isIdentifier(variable) ? declarationOf(program, variable) : undefined;
  if (!counter || !ts.isVariableDeclaration(counter)) return undefined;
  const loop = counter.parent.parent;
  if (!ts.isForStatement(loop)) return undefined;
  const [{ initializer: start }, { condition: test, incrementor: step }] = [counter, loop];
  if (!start || !test || !step || !ts.isBinaryExpression(test) || !isSameCode(test.left, variable)) return undefined;
  const isRising = isUpdate(step) ? step.operator === ts.SyntaxKind.PlusPlusToken : isBinary(step, "+");
  const isByOne = isUpdate(step) || (isBinary(step, "+", "-") && literalNumberOf(step.right) === 1);
  const isAlone = writesTo(program, counter).every((write) => isInside(write, step));
  return isByOne && isAlone ? { counter, start, test, isRising } : undefined;
}

/** `i >= 0` makes a pass too many at the top, and `i > 0` or `i >= 1` has all its passes one too high. */
function countFromLast(program: ts.Program, { counter, start, test }: Count): Suggestion | undefined {
  const limit = isBinary(test, ">", ">=") ? literalNumberOf(test.right) : undefined;
  const lowest = limit === undefined ? undefined : limit + (isBinary(test, ">") ? 1 : 0);
  const isShifted = referencesTo(program, counter).some(
    ({ parent }) => isBinary(parent, "+", "-") && !isAssignment(parent),
  );
  if (isShifted || (lowest !== 0 && lowest !== 1)) return undefined;
  return suggest(
    "Start at the last index, which is one before the length",
    insertAt(start.end, " - 1"),
    ...(lowest ? [replace(test, `${test.left.getText()} >= 0`)] : []),
  );
}

function keepWithinList(program: ts.Program, use: ts.Node, read: ts.ElementAccessExpression): Suggestion | undefined {
  const { expression: list } = read;
  const { base, offset } = splitOffset(read.argumentExpression);
  const count = countOf(program, base);
  if (!count) return undefined;
  const { start, test, isRising } = count;
  if (!isRising && isLengthOf(list, start)) return countFromLast(program, count);
  // A pass that does not always make the read has other work, which must not be lost.
  if (forksBefore(use, test)) return undefined;
  const { parent: loop } = test;
  const hasOtherWork = ts.isForStatement(loop) && ts.isBlock(loop.statement) && loop.statement.statements.length > 1;
  if (!isRising)
    return !hasOtherWork && offset < 0 && isBinary(test, ">=") && literalNumberOf(test.right) === 0
      ? suggest("Stop while there is still an earlier item", replace(test.right, String(-offset)))
      : undefined;
  if (offset < 0 && literalNumberOf(start) === 0)
    return suggest("Start where there is an earlier item", replace(start, String(-offset)));
  return offset > 0 && isBinary(test, "<") && isLengthOf(list, test.right)
    ? suggest("Stop while there is still a next item", insertAt(test.end, ` - ${offset}`))
    : undefined;
}

/** It changes which passes are made, so it stands beside the repairs that keep them all. */
export function repairOfLoop(program: ts.Program, use: ts.Node, { cause, origin }: Absence): Suggestion | undefined {
  const read = historyOf(origin)
    .map(({ node }) => node)
    .find(ts.isElementAccessExpression);
  return cause === "index" && read?.getSourceFile() === use.getSourceFile()
    ? keepWithinList(program, use, read)
    : undefined;
}
