import ts from "typescript";
import { FAILURE_MATCHER, TEST_CASE, TEST_HOOK } from "../models/vocabulary.ts";
import { isAccess, lastNameOf } from "./expressions.ts";
import { isFunctionLiteral } from "./functions.ts";
import { perNode } from "./walk.ts";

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
  const [root = "", member = ""] = namesIn(node.expression).filter(Boolean).reverse();
  const declares = (name: string): boolean =>
    (node.arguments.findIndex(isFunctionLiteral) > 0 ? TEST_CASE : TEST_HOOK).test(name);
  return declares(root) || (/^(t|test|Deno|QUnit)$/.test(root) && declares(member));
}

const isTestFile = perNode(
  (file: ts.SourceFile): boolean =>
    /\.(test|spec)\.[^/]+$|\/__tests__\//.test(file.fileName) ||
    file.statements.some((statement) => ts.isExpressionStatement(statement) && declaresTest(statement.expression)),
);

export function isInTest(node: ts.Node): boolean {
  return isTestFile(node.getSourceFile()) || ts.findAncestor(node, declaresTest) !== undefined;
}

/** It is the subject of `assert.throws(…)` or of `expect(…).toThrow()`. */
export function isExpectedToFail(node: ts.Node): boolean {
  const expectsFailure = (part: ts.Node): boolean => {
    if (!ts.isCallExpression(part) && !ts.isPropertyAccessExpression(part)) return false;
    const names = namesIn(part);
    const isAssertion = names.some((name) => /^(expect|assert|t$|throws$|rejects$)/.test(name));
    return isAssertion && names.some((name) => FAILURE_MATCHER.test(name));
  };
  return ts.findAncestor(node.parent, expectsFailure) !== undefined;
}
