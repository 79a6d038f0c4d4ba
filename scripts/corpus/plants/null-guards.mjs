// Drops an `if (x)` or an early exit that protects a dereference of a nullable value.
import ts from "typescript";
import { replace } from "./kind.mjs";
import { isEmpty, nullablesIn } from "./nullable.mjs";
import { nodesIn, nodesUnder, operatorOf, scopeOf, unwrap, wrapped } from "./syntax.mjs";

/**
 * @param {ts.Node} node
 * @returns {node is ts.Identifier | ts.PropertyAccessExpression}
 */
function isReference(node) {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}

/**
 * The value that a condition tests, and whether the condition holds when the value is there.
 * @param {ts.Expression} condition
 * @returns {{ value: ts.Expression, isPresent: boolean } | undefined}
 */
function testOf(condition) {
  const node = unwrap(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    const inner = testOf(node.operand);
    return inner && { ...inner, isPresent: !inner.isPresent };
  }
  if (ts.isBinaryExpression(node) && /^[!=]==?$/.test(operatorOf(node)) && isEmpty(node.right))
    return isReference(node.left) ? { value: node.left, isPresent: operatorOf(node).startsWith("!") } : undefined;
  return isReference(node) ? { value: node, isPresent: true } : undefined;
}

/** @param {ts.Statement} node */
function exits(node) {
  const last = (ts.isBlock(node) ? node.statements.at(-1) : undefined) ?? node;
  return ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last);
}

/**
 * The code that a guard protects, and the edits that leave it bare.
 * @param {ts.IfStatement} guard
 * @param {boolean} isPresent
 */
function removalOf(guard, isPresent) {
  const { thenStatement, elseStatement, parent } = guard;
  if (isPresent) {
    const head = { start: guard.getStart(), end: thenStatement.getStart(), text: "" };
    return { guarded: [thenStatement], edits: [head, { start: thenStatement.end, end: guard.end, text: "" }] };
  }
  if (elseStatement || !exits(thenStatement) || !(ts.isBlock(parent) || ts.isCaseClause(parent))) return undefined;
  return { guarded: parent.statements.filter(({ pos }) => pos >= guard.end), edits: [replace(guard, ";")] };
}

/**
 * The first dereference, unless another test or a write may make it safe.
 * @param {ts.Expression} value
 * @param {ts.Statement[]} guarded
 */
function dereferenceOf(value, guarded) {
  const mentions = guarded
    .flatMap((statement) => nodesUnder(statement, isReference))
    .filter((node) => node.getText() === value.getText() && scopeOf(node) === scopeOf(value))
    .filter((node) => !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node));
  for (const mention of mentions.map(wrapped)) {
    const { parent } = mention;
    const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
    if ((isAccess || ts.isCallExpression(parent)) && parent.expression === mention)
      return parent.questionDotToken ? undefined : parent;
    const isCopied = ts.isBinaryExpression(parent) && operatorOf(parent) === "=" && parent.right === mention;
    const isHandedOn = ts.isCallExpression(parent) && ts.isExpressionStatement(parent.parent);
    if (!isCopied && !isHandedOn) return undefined;
  }
  return undefined;
}

/** @type {import("./kind.mjs").Kind} */
export const nullGuard = {
  name: "guard",
  concern: "null",
  needsLooseNull: true,
  sitesIn(program) {
    const nullableAt = nullablesIn(program);
    return nodesIn(program, ts.isIfStatement).flatMap((node) => {
      const test = testOf(node.expression);
      const removal = test && removalOf(node, test.isPresent);
      const use = removal && dereferenceOf(test.value, removal.guarded);
      const nullable = use && nullableAt(test.value);
      if (!nullable) return [];
      const { form, declaration } = nullable;
      // The other guards of a value are evidence. Dropping them all at once would be no ordinary slip.
      return [{ node, form, edits: removal.edits, subject: declaration, note: declaration.getText() }];
    });
  },
};
