import ts from "typescript";
import { contains, hasEffects, isBinary, isInBlock, isPath, lines, mentions, operand, variableOf } from "./syntax.mjs";

/** @typedef {import("./rewriter.mjs").Tools} Tools */

/**
 * The statement's main expression, which runs before anything else in it.
 * @type {(node: ts.Node) => ts.Expression | undefined}
 */
function mainExpressionOf(node) {
  if (!ts.isStatement(node) || !isInBlock(node)) return undefined;
  if (ts.isExpressionStatement(node) && isBinary(node.expression, "=") && !hasEffects(node.expression.left))
    return node.expression.right;
  const hasExpression = ts.isReturnStatement(node) || ts.isExpressionStatement(node) || ts.isIfStatement(node);
  return hasExpression ? node.expression : variableOf(node)?.initializer;
}

/**
 * The parts of an expression that always run, in order, as far as the first that has an effect.
 * @type {(node: ts.Expression) => ts.Expression[]}
 */
function leadingPartsOf(node) {
  /** @type {readonly ts.Expression[]} */
  let parts = [];
  if (ts.isOptionalChain(node)) return [];
  if (ts.isParenthesizedExpression(node) || ts.isPropertyAccessExpression(node) || ts.isAwaitExpression(node))
    parts = [node.expression];
  else if (ts.isElementAccessExpression(node)) parts = [node.expression, node.argumentExpression];
  else if (ts.isCallExpression(node)) parts = [node.expression, ...node.arguments];
  else if (ts.isBinaryExpression(node) && !node.operatorToken.getText().endsWith("="))
    parts = isBinary(node, "&&", "||", "??") ? [node.left] : [node.left, node.right];
  const effect = parts.findIndex(hasEffects);
  return (effect < 0 ? parts : parts.slice(0, effect + 1)).flatMap((part) => [part, ...leadingPartsOf(part)]);
}

/** @type {(root: ts.Node, part: ts.Node, code: string, tools: Tools) => string} */
function replaced(root, part, code, tools) {
  if (root === part) return code;
  return tools.around(root, (child) =>
    child.pos <= part.pos && child.end >= part.end ? replaced(child, part, code, tools) : undefined,
  );
}

/**
 * Gives the first leading part that matches a name of its own.
 * @type {(matches: (part: ts.Expression, tools: Tools) => boolean) => import("./rewriter.mjs").Rewrite}
 */
const extracting = (matches) => (node, tools) => {
  const main = mainExpressionOf(node);
  const part = main && [main, ...leadingPartsOf(main)].find((each) => matches(each, tools));
  if (!part) return undefined;
  const name = tools.fresh("t");
  const value = ts.isParenthesizedExpression(part) ? part.expression : part;
  return `const ${name} = ${tools.text(value)}; ${replaced(node, part, name, tools)}`;
};

/** @type {(part: ts.Expression) => boolean} */
const isComputed = (part) =>
  ts.isCallExpression(part) ||
  ts.isElementAccessExpression(part) ||
  ts.isBinaryExpression(part) ||
  ts.isParenthesizedExpression(part);

/**
 * The fields that only their initialiser or the constructor sets, and that the body reads under no other name.
 * @type {(body: ts.Block, owner: ts.ClassLikeDeclaration) => string[]}
 */
function fieldsOnlyReadIn(body, owner) {
  const [code, methods] = [body.getText(), owner.members.filter((member) => !ts.isConstructorDeclaration(member))];
  /** @type {(name: string) => boolean} */
  const isSet = (name) =>
    methods.some((member) =>
      new RegExp(`(\\.${name}\\s*([-+*|&?<>]*=(?!=)|\\+\\+|--)|(\\+\\+|--)this\\.${name}\\b)`).test(member.getText()),
    );
  const names = new Set([...code.matchAll(/\bthis\.(\w+)\b(?!\()/g)].map(([, name = ""]) => name));
  /** @type {(name: string) => boolean} */
  const isField = (name) =>
    !owner.members.some((member) => !ts.isPropertyDeclaration(member) && member.name?.getText() === name);
  /** @type {(name: string) => boolean} */
  const isTaken = (name) => new RegExp(`(?<!this\\.)\\b${name}\\b|this\\.${name}\\(`).test(body.parent.getText());
  return /\bfunction\b/.test(code) ? [] : [...names].filter((name) => isField(name) && !isSet(name) && !isTaken(name));
}

/** @type {Record<string, import("./rewriter.mjs").Rewrite>} */
export const VARIABLE_REWRITES = {
  "named-condition": extracting((part) => ts.isIfStatement(part.parent) && !ts.isIdentifier(part)),
  "named-result": extracting(
    (part) => ts.isReturnStatement(part.parent) && (isComputed(part) || ts.isConditionalExpression(part)),
  ),
  "named-stored-value": extracting((part) => isBinary(part.parent, "=") && isComputed(part)),
  "named-argument": extracting(
    (part) => ts.isCallExpression(part.parent) && part.parent.expression !== part && isComputed(part),
  ),
  "named-receiver": extracting(
    (part) =>
      (ts.isPropertyAccessExpression(part.parent) || ts.isElementAccessExpression(part.parent)) &&
      part.parent.expression === part &&
      isComputed(part),
  ),
  "named-property": extracting(
    (part) => ts.isPropertyAccessExpression(part.parent) && ts.isPropertyAccessExpression(part) && isPath(part),
  ),
  "named-operand": extracting(
    (part) => ts.isBinaryExpression(part.parent) && !isBinary(part.parent, "=") && isComputed(part),
  ),
  "named-index": extracting(
    (part) => ts.isElementAccessExpression(part.parent) && part.parent.argumentExpression === part && isComputed(part),
  ),

  "inlined-constant"(node, tools) {
    if (!ts.isBlock(node)) return undefined;
    for (const [at, statement] of node.statements.entries()) {
      const [variable, next] = [variableOf(statement), node.statements[at + 1]];
      const main = next && mainExpressionOf(next);
      if (
        !variable?.initializer ||
        variable.type ||
        !main ||
        !ts.isIdentifier(variable.name) ||
        (contains(variable.initializer, ts.isFunctionLike) && !ts.isCallExpression(variable.initializer))
      )
        continue;
      const name = variable.name.text;
      const use = [main, ...leadingPartsOf(main)].find((part) => ts.isIdentifier(part) && part.text === name);
      if (
        !use ||
        contains(variable.initializer, ts.isAwaitExpression) ||
        contains(node, (part) => part !== use && part !== variable.name && ts.isIdentifier(part) && part.text === name)
      )
        continue;
      const joined = replaced(
        next,
        use,
        use === main ? tools.text(variable.initializer) : operand(variable.initializer, tools),
        tools,
      );
      return `{\n${lines(node.statements.slice(0, at), tools)}${joined}\n${lines(node.statements.slice(at + 2), tools)}}`;
    }
    return undefined;
  },

  "let-for-const"(node, { around }) {
    const isLocal = ts.isVariableStatement(node) && isInBlock(node) && node.declarationList.flags & ts.NodeFlags.Const;
    return isLocal ? around(node).replace("const", "let") : undefined;
  },

  "var-for-let"(node, { around }) {
    if (!ts.isVariableStatement(node) || !isInBlock(node) || !ts.isFunctionLike(node.parent.parent)) return undefined;
    return around(node).replace(/^(const|let)\b/, "var");
  },

  destructured(node, { text }) {
    if (!ts.isVariableDeclaration(node) || node.type || !node.initializer || !ts.isIdentifier(node.name))
      return undefined;
    const { initializer: read, name } = node;
    if (!ts.isPropertyAccessExpression(read) || ts.isOptionalChain(read) || !ts.isIdentifier(read.name))
      return undefined;
    return `{ ${read.name.text === name.text ? "" : `${read.name.text}: `}${name.text} } = ${text(read.expression)}`;
  },

  "destructured-fields"(node, { around }) {
    if (!ts.isBlock(node) || !ts.isMethodDeclaration(node.parent) || !ts.isClassLike(node.parent.parent))
      return undefined;
    const names = fieldsOnlyReadIn(node, node.parent.parent);
    const body = around(node).replace(/\bthis\.(\w+)\b/g, (/** @type {string} */ read, /** @type {string} */ name) =>
      names.includes(name) ? name : read,
    );
    return names.length ? `{ const { ${names.join(", ")} } = this;${body.slice(1)}` : undefined;
  },

  undestructured(node, { text, fresh }) {
    if (!ts.isVariableDeclaration(node) || node.type || !node.initializer || !ts.isObjectBindingPattern(node.name))
      return undefined;
    const {
      name: { elements },
      initializer,
    } = node;
    if (
      !ts.isVariableStatement(node.parent.parent) ||
      elements.some((each) => each.initializer ?? each.dotDotDotToken ?? mentions(initializer, each.name.getText()))
    )
      return undefined;
    const owner = isPath(initializer) ? text(initializer) : fresh("t");
    const reads = elements.map(({ name, propertyName = name }) => `${text(name)} = ${owner}.${propertyName.getText()}`);
    return [...(isPath(initializer) ? [] : [`${owner} = ${text(initializer)}`]), ...reads].join(", ");
  },
};
