// The code has a test for the null already, and the test is what is wrong.
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { indentationOf, insertAt, newlineOf, replace, suggest } from "../../reporting/edits.ts";
import { quote } from "../../reporting/wording.ts";
import { canSkipPassAt, leaves, subjectOfNullTest } from "../../syntax/conditions.ts";
import { isAssignment, isBinary, literalEmptyOf, operatorOf, unwrap } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isInside, isSameCode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { GOES_ON, TESTED, type Absence } from "../../values/nullness.ts";
import { historyOf } from "../../values/origin.ts";
import { isProcedure } from "./guards.ts";

/** `!list && list.length === 0` reads the value just when it is missing. */
export function swapOperator(use: ts.Expression): Suggestion | undefined {
  const isOnlyReachedEmpty = (node: ts.Node): node is ts.BinaryExpression => {
    if (!isBinary(node, "&&", "||") || isAssignment(node) || !isInside(use, node.right)) return false;
    const test = unwrap(node.left);
    const present = isBinary(test, "!==", "!=") && literalEmptyOf(test.right) ? test.left : node.left;
    const subject = operatorOf(node) === "&&" ? subjectOfNullTest(test) : present;
    return subject !== undefined && isSameCode(subject, unwrap(use));
  };
  const choice = ts.findAncestor(use, isOnlyReachedEmpty);
  // In a longer chain, the other operator would bind to other operands.
  if (!choice || isBinary(choice.parent, "&&", "||", "??")) return undefined;
  const operator = isBinary(choice, "&&") ? "||" : "&&";
  return suggest(
    `Use ${quote(operator)}, so that it is read only when it is there`,
    replace(choice.operatorToken, operator),
  );
}

/** The `if` whose branch runs when the value is missing, and does nothing but tell of that. */
function unfinishedGuardOf({ origin }: Absence): ts.IfStatement | undefined {
  const step = historyOf(origin).find(({ says }) => says === GOES_ON || says === TESTED);
  const guard = step && ts.findAncestor(step.node, ts.isStatement);
  if (!guard || !ts.isIfStatement(guard) || guard.elseStatement || leaves(guard.thenStatement)) return undefined;
  const { calls, targets } = writesIn(guard.thenStatement);
  const isForMissing = step.says === GOES_ON || subjectOfNullTest(guard.expression) !== undefined;
  return isForMissing && calls.length > 0 && !targets.length ? guard : undefined;
}

/** `if (error) { reject(error); }` lacks only its `return`. */
export function finishGuard(use: ts.Node, absence: Absence): Suggestion | undefined {
  const guard = unfinishedGuardOf(absence);
  if (!guard || containerOf(guard) !== containerOf(use) || guard.end > use.pos) return undefined;
  const exit =
    canSkipPassAt(guard) && isInside(use, guard.parent) ? "continue" : isProcedure(containerOf(guard)) && "return";
  if (!exit) return undefined;
  const { thenStatement: branch } = guard;
  const last = ts.isBlock(branch) ? branch.statements.at(-1) : branch;
  if (!last) return undefined;
  const message = `Add ${quote(exit)} to the branch that finds it missing`;
  const end = last.getText().endsWith(";") ? "" : ";";
  if (last === branch)
    return suggest(message, insertAt(last.getStart(), "{ "), insertAt(last.end, `${end} ${exit}; }`));
  const file = guard.getSourceFile();
  const isOnOneLine = !file.text.slice(last.end, branch.end).includes("\n");
  if (isOnOneLine) return suggest(message, insertAt(last.end, `${end} ${exit};`));
  const afterComments = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end;
  return suggest(message, insertAt(afterComments, `${newlineOf(file)}${indentationOf(last)}${exit}${end ? "" : ";"}`));
}
