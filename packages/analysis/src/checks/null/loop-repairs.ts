// A counting loop takes an index past one end of its list.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { splitOffset } from "../../flow/places.ts";
import { insertAt, replace, suggest } from "../../reporting/edits.ts";
import { forksBefore } from "../../syntax/conditions.ts";
import { isBinary, isUpdate, literalNumberOf } from "../../syntax/expressions.ts";
import { referencesTo, writesTo } from "../../syntax/references.ts";
import { isInside, isSameCode } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { historyOf } from "../../values/origin.ts";

interface Count {
  readonly counter: ts.VariableDeclaration;
  readonly start: ts.Expression;
  readonly test: ts.BinaryExpression;
  readonly isRising: boolean;
}

/** The `for` that moves the variable by one, and is alone in doing so. */
function countOf(program: ts.Program, variable: ts.Expression): Count | undefined {
  const counter = ts.isIdentifier(variable) ? declarationOf(program, variable) : undefined;
  const loop = counter?.parent.parent;
  if (!counter || !ts.isVariableDeclaration(counter) || !loop || !ts.isForStatement(loop)) return undefined;
  const [{ initializer: start }, { condition: test, incrementor: step }] = [counter, loop];
  if (!start || !test || !step || !ts.isBinaryExpression(test) || !isSameCode(test.left, variable)) return undefined;
  const isRising = isUpdate(step) ? step.operator === ts.SyntaxKind.PlusPlusToken : isBinary(step, "+");
  const isByOne = isUpdate(step) || (isBinary(step, "+", "-") && literalNumberOf(step.right) === 1);
  const isAlone = writesTo(program, counter).every((write) => isInside(write, step));
  return isByOne && isAlone ? { counter, start, test, isRising } : undefined;
}

function isLengthOf(list: ts.Expression, node: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(node) && node.name.text === "length" && isSameCode(node.expression, list);
}

/** How far before and after the counter the loop reads the list. */
function reachOf(program: ts.Program, { counter }: Count, list: ts.Expression): [number, number] {
  const offsets = referencesTo(program, counter).flatMap((use) => {
    const index = ts.isBinaryExpression(use.parent) ? use.parent : use;
    const isRead = ts.isElementAccessExpression(index.parent) && isSameCode(index.parent.expression, list);
    return isRead ? splitOffset(index).offset : [];
  });
  return [-Math.min(0, ...offsets), Math.max(0, ...offsets)];
}

function keepWithinList(program: ts.Program, use: ts.Node, read: ts.ElementAccessExpression): Suggestion | undefined {
  const { expression: list } = read;
  const { base, offset } = splitOffset(read.argumentExpression);
  const count = countOf(program, base);
  if (!count) return undefined;
  const { start, test, isRising } = count;
  const [back, ahead] = reachOf(program, count, list);
  if (isRising) {
    // A pass that does not always make the read has other work, which must not be lost.
    if (forksBefore(use, test)) return undefined;
    const starts = back && literalNumberOf(start) === 0 ? [replace(start, String(back))] : [];
    const stops =
      ahead && isBinary(test, "<") && isLengthOf(list, test.right) ? [insertAt(test.end, ` - ${ahead}`)] : [];
    const [message, own] =
      offset < 0 ? ["Start where there is an earlier item", starts] : ["Stop while there is still a next item", stops];
    return offset && own.length ? suggest(message, ...starts, ...stops) : undefined;
  }
  if (offset || ahead || !isLengthOf(list, start)) return undefined;
  // A loop from the length down to 1 makes one pass for each item, and must go on doing so.
  const skipsFirst = !back && isBinary(test, ">") && literalNumberOf(test.right) === 0;
  return suggest(
    "Start at the last index, which is one before the length",
    insertAt(start.end, " - 1"),
    ...(skipsFirst ? [replace(test.operatorToken, ">=")] : []),
  );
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
