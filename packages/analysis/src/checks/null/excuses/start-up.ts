// A setting that is checked, or given a default, when the program starts.
import ts from "typescript";
import { isAssignment, lastNameOf, literalEmptyOf, unwrap } from "../../../syntax/expressions.ts";
import { containerOf, runsAtStart } from "../../../syntax/functions.ts";
import { mentionsAround } from "../../../syntax/project-mentions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { ifThatTests, isChecked, isCheckLike } from "../../../syntax/tests.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writerOf } from "../../../syntax/writes.ts";

function stopsRun(node: ts.Node): boolean {
  return ts.isThrowStatement(node) || (ts.isCallExpression(node) && lastNameOf(node.expression) === "exit");
}

function isMadeSureOf(mention: ts.Expression): boolean {
  const writer = writerOf(mention);
  if (writer) return isAssignment(writer) && !literalEmptyOf(writer.right);
  const statement = isChecked(mention) ? (ifThatTests(mention) ?? ts.findAncestor(mention, ts.isStatement)) : undefined;
  if (statement && ts.isExpressionStatement(statement))
    return ts.isCallExpression(statement.expression) && isCheckLike(statement.expression);
  return statement !== undefined && ts.isIfStatement(statement) && descendantsOf(statement, stopsRun).length > 0;
}

/** `if (!process.env.HOST) throw` at the top of any module, or in a constructor. */
export function isEnsuredAtStart(program: ts.Program, operand: ts.Expression, source: ts.Node): boolean {
  return [source, unwrap(operand)].filter(ts.isPropertyAccessExpression).some((read) =>
    mentionsAround(program, operand.getSourceFile(), read.name.text)
      .filter((mention) => runsAtStart(mention) && containerOf(mention) !== containerOf(operand))
      .some((mention) => isSameCode(mention, read) && isMadeSureOf(mention)),
  );
}
