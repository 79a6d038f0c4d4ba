// `const isReady = a && b.c; if (isReady)` narrows as the condition itself would.
import { declarationOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { PREDICATE_NAME } from "../../models/vocabulary.ts";
import { isAssignment, isBinary, isPlainTest, isPrefix, textOfName, unwrap } from "../../syntax/expressions.ts";
import { containerOf, isFunctionNode, runsAtOnce } from "../../syntax/functions.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { indexFrom, isInside, perNode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { Flow } from "../flow.ts";
import { isFixed, mentionsOf, refOf } from "../places.ts";
import { branch } from "./conditions.ts";
import { doubtMentions } from "./doubts.ts";
import type { Split } from "./narrowing.ts";

/** The first thing that a statement asks, before anything else in it runs. */
function firstQuestionOf(statement: ts.Statement | undefined): ts.Expression | undefined {
  const isChoice = (node: ts.Node): boolean =>
    ts.isConditionalExpression(node) || (isBinary(node, "&&", "||") && !isAssignment(node));
  const hasExpression =
    statement &&
    (ts.isIfStatement(statement) || ts.isReturnStatement(statement) || ts.isExpressionStatement(statement));
  let first = hasExpression ? statement.expression : undefined;
  if (!hasExpression || !first || !(ts.isIfStatement(statement) || isChoice(first))) return undefined;
  for (;;) {
    if (ts.isParenthesizedExpression(first)) first = first.expression;
    else if (ts.isConditionalExpression(first)) first = first.condition;
    else if (isPrefix(first, ts.SyntaxKind.ExclamationToken)) first = first.operand;
    else if (isBinary(first, "&&", "||") && !isAssignment(first)) first = first.left;
    else return first;
  }
}

/** The variable is there only to be tested by the next statement, so its value is worked out in that test. */
export const isTestedAtOnce = perNode(({ name, type, initializer, parent: list }: ts.VariableDeclaration): boolean => {
  const { parent: statement } = list;
  if (type || !initializer || !ts.isVariableStatement(statement) || !ts.isBlock(statement.parent)) return false;
  const { statements } = statement.parent;
  const asked = firstQuestionOf(statements[indexFrom(statements, statement.end)]);
  if (!asked || textOfName(asked) !== textOfName(name) || statement.declarationList.declarations.length > 1)
    return false;
  const { uses = [], isAssigned } = bindingOf(name) ?? {};
  return uses.length === 1 && uses[0] === asked && !isAssigned;
});

/** The test that is left to this name. */
export function testLeftTo(name: ts.Expression): ts.Expression | undefined {
  const { declaration } = bindingOf(name) ?? {};
  return declaration && ts.isVariableDeclaration(declaration) && isTestedAtOnce(declaration)
    ? declaration.initializer
    : undefined;
}

/** Whether nothing is written, called or awaited on the way from `earlier` to the node. */
function followsAtOnce(node: ts.Node, earlier: ts.Node): boolean {
  const scope = ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false) || ts.isFunctionLike(outer));
  if (!scope || !isInside(earlier, scope)) return false;
  const { targets, calls } = writesIn(scope);
  const isBetween = ({ pos, end }: ts.Node): boolean => pos >= earlier.end && end <= node.pos;
  const fn = containerOf(node);
  return !targets.some(isBetween) && !calls.some(isBetween) && isFunctionNode(fn) && runsAtOnce(fn);
}

export function isMadeOfTests(condition: ts.Expression): boolean {
  const node = unwrap(condition);
  return isBinary(node, "&&", "||") && !isAssignment(node)
    ? isMadeOfTests(node.left) && isMadeOfTests(node.right)
    : isPlainTest(node);
}

/** Any other named test is run again, if it must come out the same. */
export function namedCondition(flow: Flow, name: ts.Identifier): Split | undefined {
  const declaration = declarationOf(flow.program, name);
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    !declaration.initializer ||
    declaration.getSourceFile() !== name.getSourceFile()
  )
    return undefined;
  const [ref, source] = [refOf(flow, name), unwrap(declaration.initializer)];
  if (!ref || !isFixed(flow, ref) || source.end > name.pos) return undefined;
  const isAnswer = (): boolean =>
    ts.isCallExpression(source) &&
    (PREDICATE_NAME.test(name.text) || primitiveKindOf(typeOf(flow.program, source)) === "boolean");
  if (ts.isSourceFile(containerOf(declaration))) {
    if (isPlainTest(source) || isAnswer()) doubtMentions(flow, source, "all");
    return undefined;
  }
  const { targets, calls } = writesIn(source);
  const isCondition = isMadeOfTests(source);
  const mentions = mentionsOf(flow, source);
  if (
    isCondition &&
    !targets.length &&
    !calls.length &&
    (mentions.every((mention) => isFixed(flow, mention.ref)) || followsAtOnce(name, source))
  )
    return flow.rehearse(() => branch(flow, source));
  // Otherwise the test still says something of what the variable was made from.
  const isDerived =
    isCondition ||
    isBinary(source, "&&", "||") ||
    ts.isConditionalExpression(source) ||
    refOf(flow, source) !== undefined;
  flow.state.untie(mentions.map((mention) => mention.ref));
  if (ts.isCallExpression(source) ? isAnswer() : isDerived) doubtMentions(flow, source, "all");
  return undefined;
}
