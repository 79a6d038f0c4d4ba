import { typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { suggest } from "../../reporting/edits.ts";
import { before, checkUnderName, guardedStatementOf, isPath } from "../../reporting/guard-edits.ts";
import { quote } from "../../reporting/wording.ts";
import { isInLoopBody } from "../../syntax/conditions.ts";
import { lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { containerOf, isFunctionNode, returnedExpressionsOf } from "../../syntax/functions.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import type { Operand } from "../../values/value.ts";

/** Whether a bare `return` suits it. */
export function isProcedure(fn: ts.Node): boolean {
  return (
    isFunctionNode(fn) &&
    !ts.isConstructorDeclaration(fn) &&
    !returnedExpressionsOf(fn).length &&
    (!fn.type || /^(Promise<)?void>?$/.test(fn.type.getText()))
  );
}

/** What to do instead of going on: skip the item, leave a procedure, or fail with a message that names the value. */
function checkOf(statement: ts.Statement, subject: string, label: string): string {
  const exit =
    isInLoopBody(statement) && ts.isExpressionStatement(statement)
      ? "continue"
      : isProcedure(containerOf(statement))
        ? "return"
        : `throw new Error(${JSON.stringify(`${label} is missing`)})`;
  return `if (${subject} == null) ${exit};`;
}

function guardResult(statement: ts.Statement, node: ts.Expression): Suggestion | undefined {
  const call = descendantsOf(node, ts.isCallExpression)[0];
  const label = `The result of ${(call && lastNameOf(call.expression)) ?? "the expression"}`;
  const edits = checkUnderName(statement, node, ["found", "result", "value", "checked"], (name) =>
    checkOf(statement, name, label),
  );
  return edits && suggest("Check the result first", ...edits);
}

/** A check before the statement, which covers every later use too. */
export function guard(program: ts.Program, { node, value }: Operand): Suggestion | undefined {
  const subject = unwrap(node);
  const statement = guardedStatementOf(node);
  if (
    !statement ||
    !value.nullness.may.present ||
    typeOf(program, subject).flags & ts.TypeFlags.Never ||
    writerOf(node)
  )
    return undefined;
  if (!isPath(subject)) return guardResult(statement, node);
  const text = subject.getText().replace(/\s+/g, " ");
  return suggest(`Check ${quote(subject)} first`, before(statement, checkOf(statement, text, text)));
}
