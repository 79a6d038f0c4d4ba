// The code has a test for the null already, and the test is what is wrong.
import ts from "typescript";
import type { Suggestion, TextEdit } from "../../../finding.ts";
import { ERROR_WORDS } from "../../../models/vocabulary.ts";
import { indentationOf, insertAt, newlineOf, replace, suggest } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { canSkipPassAt, lastStatementOf, leaves } from "../../../syntax/conditions.ts";
import {
  EQUALITY,
  isAccess,
  isAssignment,
  isBinary,
  lastNameOf,
  literalEmptyOf,
  operatorOf,
  unwrap,
  wordsOf,
} from "../../../syntax/expressions.ts";
import { factsAt, onlyFactOf, showsMissing } from "../../../syntax/facts.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { isWrittenOut, literalNumberOf } from "../../../syntax/literals.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { ifThatTests, subjectOfNullTest } from "../../../syntax/tests.ts";
import { isInside } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import { GOES_ON, TESTED, type Absence } from "../../../values/nullness.ts";
import { historyOf } from "../../../values/origin.ts";
import { answersCaller, canReturnAt, mayLeaveAt } from "./exits.ts";

/** The other operator would not do: the branch needs the value, or the condition asks whether it is empty. */
function isTestAtFault(choice: ts.BinaryExpression, subject: ts.Expression): boolean {
  const { right, parent } = choice;
  if (isBinary(choice, "||")) {
    const test = unwrap(right);
    const size = isBinary(test, "===", "==") && literalNumberOf(test.right) === 0 ? test.left : undefined;
    return !!size && lastNameOf(size) === "length";
  }
  const needsValue = ({ parent: read }: ts.Node): boolean => isAccess(read) && !ts.isOptionalChain(read);
  return ts.isIfStatement(parent) && repeatsOf(subject, parent.thenStatement).some(needsValue);
}

function negated(test: ts.Expression): TextEdit {
  if (ts.isPrefixUnaryExpression(test)) return replace(test, test.operand.getText());
  if (!isBinary(test, ...EQUALITY)) return insertAt(test.getStart(), "!");
  const operator = test.operatorToken.getText();
  return replace(test.operatorToken, (operator.startsWith("!") ? "=" : "!") + operator.slice(1));
}

/** `!list && list.length === 0` reads the value just when it is missing. Either the operator or the test is wrong. */
export function mendCondition(use: ts.Expression): Suggestion | undefined {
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
  if (isTestAtFault(choice, unwrap(use)))
    return suggest("Turn the test round, so that it is read only when it is there", negated(unwrap(choice.left)));
  const operator = isBinary(choice, "&&") ? "||" : "&&";
  return suggest(
    `Use ${quote(operator)}, so that it is read only when it is there`,
    replace(choice.operatorToken, operator),
  );
}

/** The branch only calls the value's own methods and empties it, as `socket.close(); socket = null` does. */
function onlyUses(branch: ts.Statement, subject: ts.Expression): boolean {
  const isUse = (statement: ts.Statement): boolean => {
    const code = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    const step = code && ts.isAwaitExpression(code) ? code.expression : code;
    if (step && isBinary(step, "=")) return isSameCode(step.left, subject) && !!literalEmptyOf(step.right);
    const owner = step && ts.isCallExpression(step) && !writesIn(step).containers.length ? receiverOf(step) : undefined;
    return !!owner && isSameCode(owner, subject);
  };
  return (ts.isBlock(branch) ? branch.statements : [branch]).every(isUse);
}

/** It gives up with no word of why, so nothing says which way its test was meant. */
function onlyReturns(branch: ts.Statement): boolean {
  const exit = lastStatementOf(branch);
  const isAlone = !ts.isBlock(branch) || branch.statements.length === 1;
  return isAlone && ts.isReturnStatement(exit) && (!exit.expression || isWrittenOut(exit.expression));
}

/** `if (!socket) socket.close()` and `if (socket) return; socket.close()`. Code that fills the value means its test as it is. */
export function turnGuardRound(use: ts.Expression): Suggestion | undefined {
  const subject = unwrap(use);
  const fact = factsAt(use).find((each) => showsMissing(each, subject));
  const choice = fact && ifThatTests(fact.test);
  if (!choice || choice.elseStatement || !isInside(fact.test, choice) || !onlyFactOf(choice.expression))
    return undefined;
  const { expression: condition, thenStatement: branch, parent: block } = choice;
  const { targets, containers } = writesIn(block);
  const isStartedLater = (): boolean =>
    containers.length > 0 ||
    targets.some(
      (target) => isSameCode(target, subject) && !(isBinary(target.parent, "=") && literalEmptyOf(target.parent.right)),
    );
  const isWrongWayRound = isInside(use, branch)
    ? onlyUses(branch, subject)
    : onlyReturns(branch) && !ERROR_WORDS.test(wordsOf(lastNameOf(subject))) && !isStartedLater();
  return isWrongWayRound
    ? suggest("Turn the test round, so that it is used only when it is there", negated(unwrap(condition)))
    : undefined;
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
export function finishGuard(program: ts.Program, use: ts.Node, absence: Absence): Suggestion | undefined {
  const guard = unfinishedGuardOf(absence);
  if (!guard || containerOf(guard) !== containerOf(use) || guard.end > use.pos) return undefined;
  const hasAnswered = writesIn(guard.thenStatement).calls.some((call) => answersCaller(program, call, guard));
  const mayReturn = hasAnswered ? canReturnAt(guard) : mayLeaveAt(program, guard, use);
  const exit = canSkipPassAt(guard) && isInside(use, guard.parent) ? "continue" : mayReturn && "return";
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
