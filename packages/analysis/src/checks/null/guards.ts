import { platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { insertAt, suggest } from "../../reporting/edits.ts";
import { before, checkUnderName, guardedStatementOf, isPath } from "../../reporting/guard-edits.ts";
import { quote } from "../../reporting/wording.ts";
import { conditionsAround, isInLoopBody } from "../../syntax/conditions.ts";
import { lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { containerOf, isFunctionNode, returnedExpressionsOf } from "../../syntax/functions.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import type { Operand } from "../../values/value.ts";
import { bareOf } from "./bare-value.ts";

/** Whether a bare `return` suits it. */
export function isProcedure(fn: ts.Node): boolean {
  return (
    isFunctionNode(fn) &&
    !ts.isConstructorDeclaration(fn) &&
    !returnedExpressionsOf(fn).length &&
    (!fn.type || /^(Promise<)?void>?$/.test(fn.type.getText()))
  );
}

/** A `return` under `finally` would swallow an error, and one in a promise's executor would leave it pending. */
function mayLeaveAt(statement: ts.Statement): boolean {
  const fn = containerOf(statement);
  const isCleanUp = (node: ts.Node): boolean => ts.isTryStatement(node.parent) && node.parent.finallyBlock === node;
  if (!isProcedure(fn) || (ts.isNewExpression(fn.parent) && lastNameOf(fn.parent.expression) === "Promise"))
    return false;
  return ts.findAncestor(statement, (node) => node === fn || isCleanUp(node)) === fn;
}

/** What to do instead of going on: skip the item, leave a procedure, or fail with a message that names the value. */
function checkOf(statement: ts.Statement, subject: string, label: string): string {
  const exit =
    isInLoopBody(statement) && ts.isExpressionStatement(statement)
      ? "continue"
      : mayLeaveAt(statement)
        ? "return"
        : `throw new Error(${JSON.stringify(`${label} is missing`)})`;
  return `if (${subject} == null) ${exit};`;
}

const LONGEST_LABEL = 40;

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
  const edits = checkUnderName(statement, place, ["found", "result", "value", "checked"], (name) =>
    checkOf(statement, name, labelOf(subject)),
  );
  return edits && suggest("Check the result first", ...edits);
}

const TIMER = /^(set(Timeout|Interval|Immediate)|request(AnimationFrame|IdleCallback)|queueMicrotask)$/;

/** A timer drops what its callback gives, so one with no block can be given one. */
function guardInTimer(program: ts.Program, subject: ts.Expression): Suggestion | undefined {
  const callback = containerOf(subject);
  const { parent: call } = callback;
  if (!ts.isArrowFunction(callback) || ts.isBlock(callback.body) || callback.type || !isPath(subject)) return undefined;
  if (!ts.isCallExpression(call) || !TIMER.test(platformNameOf(program, call.expression) ?? "")) return undefined;
  const { body } = callback;
  // The callback may be what settles a promise.
  if (ts.findAncestor(call, (node) => ts.isNewExpression(node) && lastNameOf(node.expression) === "Promise"))
    return undefined;
  return ts.isCallExpression(body) && !conditionsAround(subject, callback).length
    ? suggest(
        `Check ${quote(subject)} first`,
        insertAt(body.getStart(), `{ if (${subject.getText()} != null) `),
        insertAt(body.end, "; }"),
      )
    : undefined;
}

/** A check before the statement, which covers every later use too. */
export function guard(program: ts.Program, { node, value }: Operand, { cause }: Absence): Suggestion | undefined {
  const subject = unwrap(node);
  const statement = guardedStatementOf(node);
  if (!statement && cause === "reset") return guardInTimer(program, subject);
  if (
    !statement ||
    !value.nullness.may.present ||
    typeOf(program, subject).flags & ts.TypeFlags.Never ||
    writerOf(node)
  )
    return undefined;
  // A check that throws would do so every time for a value that is read too early.
  if (cause === "early" && !mayLeaveAt(statement)) return undefined;
  if (!isPath(subject)) return guardResult(program, statement, node);
  const text = subject.getText().replace(/\s+/g, " ");
  return suggest(`Check ${quote(subject)} first`, before(statement, checkOf(statement, text, text)));
}
