import ts from "typescript";

/**
 * The nodes that pass a test, in source order, from the root down.
 * @template {ts.Node} T
 * @param {ts.Node} root
 * @param {(node: ts.Node) => node is T} test
 */
export function nodesUnder(root, test) {
  /** @type {T[]} */
  const found = [];
  const visit = (/** @type {ts.Node} */ node) => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/**
 * The same, in all of the package's own sources.
 * @template {ts.Node} T
 * @param {ts.Program} program
 * @param {(node: ts.Node) => node is T} test
 */
export function nodesIn(program, test) {
  return program.getRootFileNames().flatMap((name) => {
    const file = program.getSourceFile(name);
    return file && !file.isDeclarationFile ? nodesUnder(file, test) : [];
  });
}

/** @param {ts.Node} node */
function isWrapper(node) {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
}

/**
 * @param {ts.Expression} node
 * @returns {ts.Expression}
 */
export function unwrap(node) {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/**
 * The node with its parentheses and casts.
 * @param {ts.Node} node
 * @returns {ts.Node}
 */
export function wrapped(node) {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/**
 * The text of a binary expression's operator, and "" for any other node.
 * @param {ts.Node} node
 */
export function operatorOf(node) {
  return ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
}

/**
 * The innermost function around a node or, outside any, its statement in the file.
 * @param {ts.Node} node
 */
export function scopeOf(node) {
  return ts.findAncestor(node, (each) => ts.isFunctionLike(each) || ts.isSourceFile(each.parent)) ?? node;
}
