import ts from "typescript";
import {
  block,
  contains,
  isBinary,
  isInBlock,
  isJump,
  isNot,
  isPath,
  leaves,
  lines,
  negated,
  onlyStatementOf,
  operand,
  statementsOf,
} from "./syntax.mjs";

/** @typedef {import("./rewriter.mjs").Tools} Tools */

/** @type {(node: ts.Node) => node is ts.IfStatement & { elseStatement: undefined }} */
const isOneArmed = (node) => ts.isIfStatement(node) && !node.elseStatement;

/**
 * The jump that does what running off the end of the block does.
 * @type {(node: ts.Block) => string | undefined}
 */
const exitOf = ({ parent }) =>
  ts.isFunctionLike(parent) ? "return;" : ts.isIterationStatement(parent, false) ? "continue;" : undefined;

/** @type {(node: ts.Node) => boolean} */
const isScoped = (node) => ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);

/** @type {(node: ts.Block, at: number, tail: string, tools: Tools) => string} */
const withTail = (node, at, tail, tools) => `{\n${lines(node.statements.slice(0, at), tools)}${tail}\n}`;

/** @type {Record<string, import("./rewriter.mjs").Rewrite>} */
export const BRANCH_REWRITES = {
  braces(node, { around }) {
    const isBody = ts.isIfStatement(node.parent)
      ? node.parent.thenStatement === node
      : ts.isIterationStatement(node.parent, false);
    return isBody && ts.isStatement(node) && !ts.isBlock(node) ? `{ ${around(node)} }` : undefined;
  },

  "inverted-if"(node, tools) {
    if (!ts.isIfStatement(node) || !node.elseStatement || ts.isIfStatement(node.elseStatement)) return undefined;
    return `if (${negated(node.expression, tools)}) ${block(node.elseStatement, tools)} else ${block(node.thenStatement, tools)}`;
  },

  "else-after-guard"(node, tools) {
    if (!ts.isBlock(node)) return undefined;
    const at = node.statements.findIndex((each) => isOneArmed(each) && leaves(each.thenStatement));
    const [guard, ...rest] = node.statements.slice(at);
    if (!guard || !isOneArmed(guard) || !rest.length || rest.some(isScoped)) return undefined;
    return withTail(
      node,
      at,
      `if (${tools.text(guard.expression)}) ${block(guard.thenStatement, tools)} else {\n${lines(rest, tools)}}`,
      tools,
    );
  },

  "nested-guard"(node, tools) {
    if (!ts.isBlock(node)) return undefined;
    const at = node.statements.findIndex((each) => isOneArmed(each) && leaves(each.thenStatement));
    const [guard, ...rest] = node.statements.slice(at);
    if (!guard || !isOneArmed(guard) || !rest.length || rest.some(isScoped)) return undefined;
    const isIdle = onlyStatementOf(guard.thenStatement)?.getText() === exitOf(node);
    if (!isIdle && !rest.slice(-1).some(isJump)) return undefined;
    const after = isIdle ? "" : lines(statementsOf(guard.thenStatement), tools);
    return withTail(node, at, `if (${negated(guard.expression, tools)}) {\n${lines(rest, tools)}}\n${after}`, tools);
  },

  "early-exit"(node, tools) {
    if (!ts.isBlock(node)) return undefined;
    const [last, exit] = [node.statements.at(-1), exitOf(node)];
    if (!last || !exit || !isOneArmed(last)) return undefined;
    return withTail(
      node,
      -1,
      `if (${negated(last.expression, tools)}) ${exit}\n${lines(statementsOf(last.thenStatement), tools)}`,
      tools,
    );
  },

  "split-if"(node, tools) {
    if (!isOneArmed(node) || !isInBlock(node) || !isBinary(node.expression, "&&", "||")) return undefined;
    const [first, second] = [tools.text(node.expression.left), tools.text(node.expression.right)];
    const body = block(node.thenStatement, tools);
    if (isBinary(node.expression, "&&")) return `if (${first}) { if (${second}) ${body} }`;
    const only = onlyStatementOf(node.thenStatement);
    return only && isJump(only) ? `if (${first}) ${body} if (${second}) ${body}` : undefined;
  },

  "if-for-conditional"(node, { text }) {
    if (
      !ts.isReturnStatement(node) ||
      !isInBlock(node) ||
      !node.expression ||
      !ts.isConditionalExpression(node.expression)
    )
      return undefined;
    const { condition, whenTrue, whenFalse } = node.expression;
    return `if (${text(condition)}) return ${text(whenTrue)}; return ${text(whenFalse)};`;
  },

  "conditional-for-if"(node, tools) {
    if (!ts.isBlock(node)) return undefined;
    const [guard, last] = node.statements.slice(-2);
    if (!guard || !isOneArmed(guard)) return undefined;
    const [early, late] = [onlyStatementOf(guard.thenStatement), last].map((each) =>
      each && ts.isReturnStatement(each) ? each.expression : undefined,
    );
    if (!early || !late) return undefined;
    return withTail(
      node,
      -2,
      `return ${operand(guard.expression, tools)} ? ${tools.text(early)} : ${tools.text(late)};`,
      tools,
    );
  },

  "and-for-if"(node, tools) {
    const only = isOneArmed(node) && isInBlock(node) ? onlyStatementOf(node.thenStatement) : undefined;
    if (!only || !isOneArmed(node) || !ts.isExpressionStatement(only) || !ts.isCallExpression(only.expression))
      return undefined;
    const code = `${operand(node.expression, tools)} && ${tools.text(only.expression)};`;
    return code.startsWith("(") ? `;${code}` : code;
  },

  "logical-assignment"(node, { text }) {
    const only = isOneArmed(node) ? onlyStatementOf(node.thenStatement) : undefined;
    if (
      !only ||
      !isOneArmed(node) ||
      !isNot(node.expression) ||
      !ts.isExpressionStatement(only) ||
      !isBinary(only.expression, "=")
    )
      return undefined;
    const { left, right } = only.expression;
    return left.getText() === node.expression.operand.getText() ? `${text(left)} ||= ${text(right)};` : undefined;
  },

  "if-for-assignment"(node, { text }) {
    if (!ts.isExpressionStatement(node) || !isInBlock(node) || !isBinary(node.expression, "??=", "||="))
      return undefined;
    const [target, value] = [text(node.expression.left), text(node.expression.right)];
    return `if (${isBinary(node.expression, "??=") ? `${target} == null` : `!${target}`}) ${target} = ${value};`;
  },

  "if-for-switch"(node, tools) {
    if (!ts.isSwitchStatement(node) || !isPath(node.expression)) return undefined;
    const arms = node.caseBlock.clauses.map((clause, index, { length }) => {
      const all = clause.statements.flatMap(statementsOf);
      const kept = all.slice(-1).some(ts.isBreakStatement) ? all.slice(0, -1) : all;
      const isLast = index === length - 1;
      if (!(isLast || all.slice(-1).some(isJump)) || kept.some((each) => contains(each, ts.isBreakStatement)))
        return undefined;
      const body = `{\n${lines(kept, tools)}}`;
      if (ts.isDefaultClause(clause)) return isLast ? body : undefined;
      return `if (${tools.text(node.expression)} === ${operand(clause.expression, tools)}) ${body}`;
    });
    return arms.includes(undefined) ? undefined : arms.join(" else ");
  },
};
