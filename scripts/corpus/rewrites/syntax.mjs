import ts from "typescript";

/** @typedef {import("./rewriter.mjs").Tools} Tools */

/** @type {(node: ts.Node) => string} */
export const operatorOf = (node) => (ts.isBinaryExpression(node) ? node.operatorToken.getText() : "");

/** @type {(node: ts.Node, ...operators: string[]) => node is ts.BinaryExpression & { isBinary?: never }} */
export const isBinary = (node, ...operators) => operators.includes(operatorOf(node));

/** @type {(node: ts.Node) => node is ts.PrefixUnaryExpression & { isNot?: never }} */
export const isNot = (node) => ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;

/** @type {(node: ts.Expression) => ts.Expression} */
const bare = (node) => (ts.isParenthesizedExpression(node) ? bare(node.expression) : node);

/** @type {(node: ts.Node, matches: (node: ts.Node) => boolean, stopsAt?: (node: ts.Node) => boolean) => boolean} */
export const contains = (node, matches, stopsAt) =>
  matches(node) || (ts.forEachChild(node, (child) => !stopsAt?.(child) && contains(child, matches, stopsAt)) ?? false);

/** @type {(node: ts.Node, name: string) => boolean} */
export const mentions = (node, name) => contains(node, (part) => ts.isIdentifier(part) && part.text === name);

/**
 * A name or a chain of properties, which may be read twice.
 * @type {(node: ts.Node) => boolean}
 */
export const isPath = (node) =>
  ts.isIdentifier(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isPropertyAccessExpression(node) && !ts.isOptionalChain(node) && isPath(node.expression));

/** @type {(node: ts.Node) => boolean} */
export const writes = (node) =>
  contains(
    node,
    (part) =>
      /^(?![=!<>]=+$).*=$/.test(operatorOf(part)) ||
      ((ts.isPrefixUnaryExpression(part) || ts.isPostfixUnaryExpression(part)) &&
        /^(\+\+|--)$/.test(ts.tokenToString(part.operator) ?? "")),
  );

/** @type {(node: ts.Node) => boolean} */
export const hasEffects = (node) =>
  writes(node) ||
  contains(
    node,
    (part) =>
      (ts.isCallLikeExpression(part) && !ts.isBinaryExpression(part)) ||
      ts.isAwaitExpression(part) ||
      ts.isYieldExpression(part),
  );

/**
 * The node's code, in parentheses if an operator beside it could split it.
 * @type {(node: ts.Expression, tools: Tools) => string}
 */
export const operand = (node, { text }) =>
  ts.isLeftHandSideExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isTypeOfExpression(node)
    ? text(node)
    : `(${text(node)})`;

/** @type {Record<string, string>} */
const OPPOSITES = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

/** @type {(test: ts.Expression, tools: Tools) => string} */
export function negated(test, tools) {
  const opposite = OPPOSITES[operatorOf(test)];
  if (isNot(test)) return tools.text(bare(test.operand));
  if (opposite && ts.isBinaryExpression(test)) return `${tools.text(test.left)} ${opposite} ${tools.text(test.right)}`;
  return `!${operand(test, tools)}`;
}

/** @type {(statement: ts.Statement) => readonly ts.Statement[]} */
export const statementsOf = (statement) => (ts.isBlock(statement) ? statement.statements : [statement]);

/** @type {(statement: ts.Statement | undefined) => ts.Statement | undefined} */
export function onlyStatementOf(statement) {
  const [only, another] = statement ? statementsOf(statement) : [];
  return another ? undefined : only;
}

/** @type {(statements: readonly ts.Statement[], tools: Tools) => string} */
export const lines = (statements, { text }) =>
  statements
    .map(
      (each) =>
        `${text(each).replace(/(?<!;)$/, /(Expression|Variable|Return|Throw|First)Statement/.test(ts.SyntaxKind[each.kind]) ? ";" : "")}\n`,
    )
    .join("");

/** @type {(statement: ts.Statement, tools: Tools) => string} */
export const block = (statement, tools) => `{\n${lines(statementsOf(statement), tools)}}`;

/** @type {(node: ts.Node) => boolean} */
export const isJump = (node) =>
  ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);

/** @type {(statement: ts.Statement) => boolean} */
export const leaves = (statement) => statementsOf(statement).slice(-1).some(isJump);

/**
 * Whether statements can be put before the node.
 * @type {(node: ts.Node) => boolean}
 */
export const isInBlock = (node) => ts.isBlock(node.parent);

/**
 * The one variable that the statement declares.
 * @type {(node: ts.Node) => ts.VariableDeclaration | undefined}
 */
export function variableOf(node) {
  const list = ts.isVariableStatement(node) ? node.declarationList : node;
  return ts.isVariableDeclarationList(list) && list.declarations.length === 1 ? list.declarations[0] : undefined;
}

/** @type {(node: ts.Node, tools: Tools) => boolean} */
export const isArray = (node, { checker }) => checker.isArrayType(checker.getTypeAtLocation(node));

/** @type {(node: ts.Node, tools: Tools) => boolean} */
export const isNumber = (node, { checker }) => (checker.getTypeAtLocation(node).flags & ts.TypeFlags.NumberLike) !== 0;

/**
 * Whether only the truth of the node's value is used.
 * @type {(node: ts.Node) => boolean}
 */
export function isCondition(node) {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return parent.expression === node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  return (
    isNot(parent) || ((ts.isParenthesizedExpression(parent) || isBinary(parent, "&&", "||")) && isCondition(parent))
  );
}
