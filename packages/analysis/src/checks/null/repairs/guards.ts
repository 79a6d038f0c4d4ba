import { platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion, TextEdit } from "../../../finding.ts";
import { asArgument } from "../../../reporting/code.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import {
  before,
  checkUnderName,
  guardedPartOf,
  guardedStatementOf,
  isPath,
  nameAhead,
} from "../../../reporting/guard-edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { canSkipPassAt } from "../../../syntax/conditions.ts";
import { isAccess, isAssignment, isBinary, lastNameOf, literalEmptyOf, unwrap } from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { writerOf, writesIn } from "../../../syntax/writes.ts";
import { EMPTY_AT_FIRST, END_OF_STREAM, type Absence } from "../../../values/nullness.ts";
import { historyOf } from "../../../values/origin.ts";
import type { Operand } from "../../../values/value.ts";
import { bareOf } from "../bare-value.ts";
import { isInPromise, mayLeaveAt } from "./exits.ts";

function failureOf(label: string): string {
  return `throw new Error(${JSON.stringify(`${label} is missing`)})`;
}

/** What to do instead of going on: skip the item, leave a procedure, or fail with a message that names the value. */
function checkOf(
  program: ts.Program,
  statement: ts.Statement,
  missing: ts.Node,
  subject: string,
  label: string,
): string {
  const exit =
    canSkipPassAt(statement) && ts.isExpressionStatement(statement)
      ? "continue"
      : mayLeaveAt(program, statement, missing)
        ? "return"
        : failureOf(label);
  return `if (${subject} == null) ${exit};`;
}

const LONGEST_LABEL = 40;
const RESULT_NAMES = ["found", "result", "value", "checked"];

function labelOf(subject: ts.Expression): string {
  const text = subject.getText().replace(/\s+/g, " ");
  const call = ts.isCallExpression(subject) ? subject : descendantsOf(subject, ts.isCallExpression)[0];
  const name = ts.isPropertyAccessExpression(subject) ? subject.name.text : call && lastNameOf(call.expression);
  if (call === subject && name) return `The result of ${name}`;
  return text.length <= LONGEST_LABEL ? text : `The value from ${name ?? "the expression"}`;
}

function guardResult(program: ts.Program, statement: ts.Statement, node: ts.Expression): Suggestion | undefined {
  const subject = unwrap(node);
  // A cast that does more than remove null stays where it is.
  const place = bareOf(program, node) === subject ? node : subject;
  const edits = checkUnderName(statement, place, RESULT_NAMES, (name) =>
    checkOf(program, statement, subject, name, labelOf(subject)),
  );
  return edits && suggest("Check the result first", ...edits);
}

function isGuardable(program: ts.Program, { node, value }: Operand): boolean {
  return value.nullness.may.present && !(typeOf(program, unwrap(node)).flags & ts.TypeFlags.Never) && !writerOf(node);
}

const TIMER = /^(set(Timeout|Interval|Immediate)|request(AnimationFrame|IdleCallback)|queueMicrotask)$/;

/** A timer drops what its callback gives, so that may do nothing. Not so one that settles a promise. */
function maySkip(program: ts.Program, { parent: call, type }: ts.ArrowFunction): boolean {
  const isTimer = ts.isCallExpression(call) && TIMER.test(platformNameOf(program, call.expression) ?? "");
  return isTimer && !type && !isInPromise(call);
}

/** An arrow function with no block is given one, on the same lines. */
export function guardInArrow(program: ts.Program, operand: Operand, { cause }: Absence): Suggestion | undefined {
  const { node } = operand;
  const [subject, fn] = [unwrap(node), containerOf(node)];
  if (!ts.isArrowFunction(fn) || guardedPartOf(node) !== fn.body || !isGuardable(program, operand)) return undefined;
  if (cause === "early" || cause === "index" || ts.isElementAccessExpression(subject)) return undefined;
  const wrap = (lead: string, ...edits: TextEdit[]): TextEdit[] => [
    insertAt(fn.body.getStart(), `{ ${lead} `),
    ...edits,
    insertAt(fn.body.end, "; }"),
  ];
  if (isPath(subject)) {
    const text = subject.getText().replace(/\s+/g, " ");
    const lead = maySkip(program, fn) ? `if (${text} != null)` : `if (${text} == null) ${failureOf(text)}; return`;
    return suggest(`Check ${quote(subject)} first`, ...wrap(lead));
  }
  const name = ts.isCallExpression(subject) ? nameAhead(fn.body, subject, RESULT_NAMES) : undefined;
  // Two edits at one place could be applied in either order.
  if (!name || subject.getStart() === fn.body.getStart() || subject.end === fn.body.end) return undefined;
  const lead = `const ${name} = ${asArgument(subject)}; if (${name} == null) ${failureOf(labelOf(subject))}; return`;
  return suggest("Check the result first", ...wrap(lead, replace(subject, name)));
}

/** The value is missing at one step of every run, or the code further down is what sets it. So that code must run. */
function isMissingInDueCourse(subject: ts.Expression, statement: ts.Statement, { origin }: Absence): boolean {
  const setsIt = (target: ts.Expression): boolean =>
    target.pos >= statement.end &&
    isSameCode(target, subject) &&
    isBinary(target.parent, "=") &&
    !literalEmptyOf(target.parent.right);
  return (
    historyOf(origin).some(({ says }) => says === EMPTY_AT_FIRST || says === END_OF_STREAM) ||
    (isAccess(subject) && writesIn(containerOf(statement)).targets.some(setsIt))
  );
}

/** Whether the `if` is to take its first branch when the value is missing. Undefined if its branches do not tell. */
function holdsWhenMissing({ thenStatement, elseStatement }: ts.IfStatement, subject: ts.Node): boolean | undefined {
  const [isNeededFirst, isNeededElse] = [thenStatement, elseStatement].map(
    (arm) => !!arm && repeatsOf(subject, arm).length > 0,
  );
  if (isNeededFirst) return isNeededElse ? undefined : false;
  if (isNeededElse) return true;
  if (descendantsOf(thenStatement, ts.isContinueStatement).length) return false;
  const startsOrEnds =
    writesIn(thenStatement).containers.length > 0 || descendantsOf(thenStatement, ts.isBreakStatement).length > 0;
  return startsOrEnds && !elseStatement ? true : undefined;
}

/** Skips the one statement, or settles its test. */
function skipStatement(statement: ts.Statement, subject: ts.Expression): Suggestion | undefined {
  const text = subject.getText().replace(/\s+/g, " ");
  const next = repeatsOf(subject, statement.parent).find(({ pos }) => pos >= statement.end);
  if (next && isAccess(next.parent)) return undefined;
  if (ts.isExpressionStatement(statement))
    return suggest(
      `Do it only when ${quote(subject)} is there`,
      insertAt(statement.getStart(), `if (${text} != null) `),
    );
  if (!ts.isIfStatement(statement) || !isInside(subject, statement.expression)) return undefined;
  const holds = holdsWhenMissing(statement, subject);
  if (holds === undefined) return undefined;
  const { expression: condition } = statement;
  const isLoose =
    isBinary(condition, "??", ",", holds ? "&&" : "||") ||
    isAssignment(condition) ||
    ts.isConditionalExpression(condition);
  const lead = holds ? `${text} == null || ` : `${text} != null && `;
  const message = `Ask first whether ${quote(subject)} is there`;
  return isLoose
    ? suggest(message, insertAt(condition.getStart(), `${lead}(`), insertAt(condition.end, ")"))
    : suggest(message, insertAt(condition.getStart(), lead));
}

/** A check before the statement, which covers every later use too. */
export function guard(program: ts.Program, operand: Operand, absence: Absence): Suggestion | undefined {
  const { node } = operand;
  const [subject, statement] = [unwrap(node), guardedStatementOf(node)];
  if (!statement || !isGuardable(program, operand)) return undefined;
  if (isMissingInDueCourse(subject, statement, absence))
    return isPath(subject) ? skipStatement(statement, subject) : undefined;
  // A check that throws would do so every time for a value that is read too early.
  if (absence.cause === "early" && !mayLeaveAt(program, statement, subject)) return undefined;
  if (!isPath(subject)) return guardResult(program, statement, node);
  const text = subject.getText().replace(/\s+/g, " ");
  return suggest(`Check ${quote(subject)} first`, before(statement, checkOf(program, statement, subject, text, text)));
}
