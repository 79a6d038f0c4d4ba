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
  if (!ts.isCallExpression(node)) return false;
  const bodyIndex = node.arguments.findIndex(isFunctionLiteral);
  if (bodyIndex < 0) return false;
  const [root = "", member = ""] = namesIn(node.expression).filter(Boolean).reverse();
  const declarer = bodyIndex > 0 ? TEST_CASE : TEST_HOOK;
  return declarer.test(root) || (/^(t|test|Deno|QUnit)$/.test(root) && declarer.test(member));
}

const declaresTestAtTop = perNode((file: ts.SourceFile): boolean =>
  file.statements.some((statement) => ts.isExpressionStatement(statement) && declaresTest(statement.expression)),
);

/** The folders above the project's own say nothing of its files. */
function isNamedAsTest(program: ts.Program, { fileName }: ts.SourceFile): boolean {
  const { configFilePath } = program.getCompilerOptions();
  const above = typeof configFilePath === "string" ? configFilePath.replace(/\/[^/]*\/[^/]*$/, "") : "";
  return /\.(test|spec)\.[^/]+$|\/__tests__\//.test(
    fileName.startsWith(above) ? fileName.slice(above.length) : fileName,
  );
}

export function isTestFile(program: ts.Program, file: ts.SourceFile): boolean {
  return isNamedAsTest(program, file) || declaresTestAtTop(file);
}

export function isInTest(program: ts.Program, node: ts.Node): boolean {
  return isTestFile(program, node.getSourceFile()) || ts.findAncestor(node, declaresTest) !== undefined;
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
