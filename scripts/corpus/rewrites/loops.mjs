import ts from "typescript";
import {
  block,
  contains,
  isArray,
  isBinary,
  isInBlock,
  isPath,
  lines,
  mentions,
  negated,
  statementsOf,
  variableOf,
} from "./syntax.mjs";

/** @type {(body: ts.Node, matches: (node: ts.Node) => boolean) => boolean} */
const does = (body, matches) => contains(body, matches, ts.isFunctionLike);

/** @type {Record<string, import("./rewriter.mjs").Rewrite>} */
export const LOOP_REWRITES = {
  "while-for-for"(node, tools) {
    if (!ts.isForStatement(node) || !node.initializer || !node.condition || !node.incrementor) return undefined;
    if (contains(node.statement, (part) => ts.isContinueStatement(part) || ts.isFunctionLike(part))) return undefined;
    const body = `${lines(statementsOf(node.statement), tools)}${tools.text(node.incrementor)};`;
    return `{ ${tools.text(node.initializer)}; while (${tools.text(node.condition)}) {\n${body}\n} }`;
  },

  "break-for-while"(node, tools) {
    if (!ts.isWhileStatement(node) || node.expression.kind === ts.SyntaxKind.TrueKeyword) return undefined;
    return `while (true) {\nif (${negated(node.expression, tools)}) break;\n${lines(statementsOf(node.statement), tools)}}`;
  },

  "kept-length"(node, { text, around, fresh }) {
    if (!ts.isForStatement(node) || !isInBlock(node) || !node.condition || !isBinary(node.condition, "<", "<="))
      return undefined;
    const { condition } = node;
    if (
      !isPath(condition.right) ||
      !condition.right.getText().endsWith(".length") ||
      /\.(push|pop|splice|shift|unshift)\(/.test(node.getText())
    )
      return undefined;
    const name = fresh("n");
    const test = around(condition, (side) => (side === condition.right ? name : undefined));
    return `const ${name} = ${text(condition.right)}; ${around(node, (part) => (part === condition ? test : undefined))}`;
  },

  "counted-for-of"(node, tools) {
    if (!ts.isForOfStatement(node) || !variableOf(node.initializer) || node.awaitModifier) return undefined;
    if (!isPath(node.expression) || !isArray(node.expression, tools)) return undefined;
    const [list, at] = [tools.text(node.expression), tools.fresh("i")];
    const body = `${tools.text(node.initializer)} = ${list}[${at}];\n${lines(statementsOf(node.statement), tools)}`;
    return `for (let ${at} = 0; ${at} < ${list}.length; ${at}++) {\n${body}}`;
  },

  "for-each"(node, tools) {
    const item = ts.isForOfStatement(node) && !node.awaitModifier ? variableOf(node.initializer) : undefined;
    if (
      !item ||
      !ts.isForOfStatement(node) ||
      !isArray(node.expression, tools) ||
      !/^\w/.test(node.expression.getText())
    )
      return undefined;
    const escapes = [ts.isBreakOrContinueStatement, ts.isReturnStatement, ts.isAwaitExpression, ts.isYieldExpression];
    if (!ts.isLeftHandSideExpression(node.expression) || escapes.some((each) => does(node.statement, each)))
      return undefined;
    return `${tools.text(node.expression)}.forEach((${tools.text(item.name)}) => ${block(node.statement, tools)});`;
  },

  "for-of"(node, tools) {
    if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;
    const {
      expression: callee,
      arguments: [visit],
    } = node.expression;
    if (
      !ts.isPropertyAccessExpression(callee) ||
      callee.name.text !== "forEach" ||
      ts.isOptionalChain(callee) ||
      !isArray(callee.expression, tools)
    )
      return undefined;
    const [item, index] = visit && ts.isArrowFunction(visit) && !visit.modifiers ? visit.parameters : [];
    if (
      !item ||
      index ||
      !visit ||
      !ts.isArrowFunction(visit) ||
      does(visit.body, ts.isReturnStatement) ||
      mentions(callee.expression, item.name.getText())
    )
      return undefined;
    const body = ts.isBlock(visit.body) ? tools.text(visit.body) : `{ ${tools.text(visit.body)}; }`;
    return `for (let ${tools.text(item.name)} of ${tools.text(callee.expression)}) ${body}`;
  },
};
