// A test runs on fixed data, and hands its subject bad values on purpose.
import ts from "typescript";
import { FAILURE_MATCHER, TEST_CASE, TEST_HOOK } from "../models/vocabulary.ts";
import { isAccess, lastNameOf } from "../syntax/expressions.ts";
import { isFunctionLiteral } from "../syntax/functions.ts";
import { perNode } from "../syntax/walk.ts";
import type { Hazard } from "./hazard.ts";

/** `test`, `each` and so on, for `test.each(rows)`. */
function namesIn(callee: ts.Expression): string[] {
  const names: string[] = [];
  for (let link = callee; ;) {
    names.push(lastNameOf(link) ?? "");
    if (ts.isTaggedTemplateExpression(link)) link = link.tag;
    else if (isAccess(link) || ts.isCallExpression(link)) link = link.expression;
    else return names;
  }
}

function declaresTest(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || !node.arguments.some(isFunctionLiteral)) return false;
  const [title] = node.arguments;
  const hasTitle = title !== undefined && (ts.isStringLiteralLike(title) || ts.isTemplateExpression(title));
  return namesIn(node.expression).some((name) => (hasTitle ? TEST_CASE : TEST_HOOK).test(name));
}

const isTestFile = perNode(
  (file: ts.SourceFile): boolean =>
    /\.(test|spec)\.[cm]?[jt]sx?$/.test(file.fileName) ||
    file.statements.some((statement) => ts.isExpressionStatement(statement) && declaresTest(statement.expression)),
);

/** It is the subject of `assert.throws(…)` or of `expect(…).toThrow()`. */
function isExpectedToFail(node: ts.Node): boolean {
  const expectsFailure = (part: ts.Node): boolean => {
    if (!ts.isCallExpression(part) && !ts.isPropertyAccessExpression(part)) return false;
    const names = namesIn(part);
    const isAssertion = names.some((name) => /^(expect|assert|t$|throws$|rejects$)/.test(name));
    return isAssertion && names.some((name) => FAILURE_MATCHER.test(name));
  };
  return ts.findAncestor(node.parent, expectsFailure) !== undefined;
}

/**
 * A null that does harm in a test fails its first run, and a number that goes wrong in a callee is what the test is
 * about. A number that goes wrong in the test's own arithmetic can pass unseen, and stays evident.
 */
export function asInTests(hazard: Hazard, isInCallee: boolean): Hazard | undefined {
  const { node, rule } = hazard;
  if (isExpectedToFail(node)) return undefined;
  const showsWhenRun = isInCallee || rule === "no-null-dereference" || rule === "no-null-to-non-nullable";
  const isInTest = isTestFile(node.getSourceFile()) || ts.findAncestor(node, declaresTest) !== undefined;
  return showsWhenRun && isInTest ? { ...hazard, certainty: "possible" } : hazard;
}
