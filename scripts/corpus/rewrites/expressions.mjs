import ts from "typescript";
import {
  hasEffects,
  isArray,
  isBinary,
  isCondition,
  isNot,
  isNumber,
  isPath,
  negated,
  operand,
  operatorOf,
  writes,
} from "./syntax.mjs";

/** @type {Record<string, string>} */
const MIRRORS = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "===": "===", "!==": "!==", "==": "==", "!=": "!=" };
const ARITHMETIC = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"];

/** @type {(node: ts.BinaryExpression) => boolean} */
const canSwap = (node) => !writes(node) && !(hasEffects(node.left) && hasEffects(node.right));

/** @type {Record<string, import("./rewriter.mjs").Rewrite>} */
export const EXPRESSION_REWRITES = {
  parentheses(node, { around }) {
    const isOperand =
      ts.isBinaryExpression(node.parent) ||
      ts.isReturnStatement(node.parent) ||
      ts.isConditionalExpression(node.parent);
    return isOperand && ts.isBinaryExpression(node) ? `(${around(node)})` : undefined;
  },

  "mirrored-comparison"(node, tools) {
    const mirror = MIRRORS[operatorOf(node)];
    if (!mirror || !ts.isBinaryExpression(node) || !canSwap(node)) return undefined;
    return `${operand(node.right, tools)} ${mirror} ${operand(node.left, tools)}`;
  },

  "swapped-operands"(node, tools) {
    const commutes = isBinary(node, "*", "&", "|", "^", "+") && isNumber(node, tools) && canSwap(node);
    return commutes ? `${operand(node.right, tools)} ${operatorOf(node)} ${operand(node.left, tools)}` : undefined;
  },

  "long-assignment"(node, tools) {
    if (!isBinary(node, ...ARITHMETIC.map((each) => `${each}=`)) || hasEffects(node.left)) return undefined;
    return `${tools.text(node.left)} = ${tools.text(node.left)} ${operatorOf(node).slice(0, -1)} ${operand(node.right, tools)}`;
  },

  "short-assignment"(node, { text }) {
    if (!isBinary(node, "=") || !isBinary(node.right, ...ARITHMETIC, "||", "??") || hasEffects(node.left))
      return undefined;
    const { left, right } = node.right;
    return left.getText() === node.left.getText()
      ? `${text(left)} ${operatorOf(node.right)}= ${text(right)}`
      : undefined;
  },

  "long-increment"(node, tools) {
    const isIdle = ts.isExpressionStatement(node.parent) || ts.isForStatement(node.parent);
    if (!isIdle || !ts.isPostfixUnaryExpression(node) || isCondition(node) || !isNumber(node.operand, tools))
      return undefined;
    return `${tools.text(node.operand)} ${node.getText().slice(-1)}= 1`;
  },

  "both-empties"(node, { text }) {
    if (!isBinary(node, "==", "!=") || node.right.kind !== ts.SyntaxKind.NullKeyword || !isPath(node.left))
      return undefined;
    const test = `${text(node.left)} ${operatorOf(node)}=`;
    return `(${test} null ${operatorOf(node) === "==" ? "||" : "&&"} ${test} undefined)`;
  },

  "typeof-undefined"(node, tools) {
    const applies = isBinary(node, "===", "!==") && node.right.getText() === "undefined";
    return applies ? `typeof ${operand(node.left, tools)} ${operatorOf(node)} "undefined"` : undefined;
  },

  "double-negation"(node, tools) {
    return ts.isExpression(node) && isCondition(node) && !isNot(node.parent) && isPath(node)
      ? `!!${tools.around(node)}`
      : undefined;
  },

  "compared-length"(node, tools) {
    const subject = isNot(node) ? node.operand : node;
    const isLength = ts.isPropertyAccessExpression(subject) && /^(length|size)$/.test(subject.name.text);
    if (!isLength || ts.isOptionalChain(subject) || !isCondition(subject) || !isNumber(subject, tools))
      return undefined;
    return isNot(node.parent) ? undefined : `${tools.around(subject)} ${subject === node ? ">" : "==="} 0`;
  },

  "truthy-length"(node, { text }) {
    if (!isBinary(node, ">", "===", "!==") || node.right.getText() !== "0" || !isCondition(node)) return undefined;
    const isLength = /\.(length|size)$/.test(node.left.getText()) && isPath(node.left);
    return isLength ? `${operatorOf(node) === "===" ? "!" : ""}${text(node.left)}` : undefined;
  },

  "long-fallback"(node, tools) {
    if (!isBinary(node, "??", "||") || !isPath(node.left) || isCondition(node)) return undefined;
    const value = tools.text(node.left);
    return `(${value}${operatorOf(node) === "??" ? " != null" : ""} ? ${value} : ${tools.text(node.right)})`;
  },

  "inverted-conditional"(node, tools) {
    if (!ts.isConditionalExpression(node)) return undefined;
    return `${negated(node.condition, tools)} ? ${tools.text(node.whenFalse)} : ${tools.text(node.whenTrue)}`;
  },

  "de-morgan"(node, tools) {
    if (!isBinary(node, "&&", "||") || !isCondition(node) || isBinary(node.parent, "&&", "||")) return undefined;
    /** @type {(part: ts.Expression) => string} */
    const side = (part) => (isNot(part) ? operand(part.operand, tools) : negated(part, tools));
    return `!(${side(node.left)} ${operatorOf(node) === "&&" ? "||" : "&&"} ${side(node.right)})`;
  },

  "long-shorthand": (node) =>
    ts.isShorthandPropertyAssignment(node) && !node.equalsToken ? `${node.name.text}: ${node.name.text}` : undefined,

  "power-call"(node, tools) {
    return isBinary(node, "**") && isNumber(node, tools)
      ? `Math.pow(${tools.text(node.left)}, ${tools.text(node.right)})`
      : undefined;
  },

  "clock-of-date": (node) =>
    ts.isCallExpression(node) && node.getText() === "Date.now()" ? "new Date().getTime()" : undefined,

  "named-number"(node, { fresh, hoist }) {
    if (!ts.isNumericLiteral(node) || !ts.isBinaryExpression(node.parent) || Number(node.text) < 2) return undefined;
    const name = fresh("K").toUpperCase();
    hoist(`const ${name} = ${node.getText()};`);
    return name;
  },

  "named-text"(node, { fresh, hoist }) {
    const isText = ts.isStringLiteral(node) || (ts.isRegularExpressionLiteral(node) && !/[gy]\w*$/.test(node.text));
    const { parent } = node;
    const isUsed =
      ts.isPropertyAccessExpression(parent) ||
      (ts.isCallExpression(parent) && !/^(import|require)$/.test(parent.expression.getText()));
    if (!isText || !isUsed) return undefined;
    const name = fresh("K").toUpperCase();
    hoist(`const ${name} = ${node.getText()};`);
    return name;
  },

  "generic-array": (node, { text }) =>
    ts.isArrayTypeNode(node) && !ts.isTypeOperatorNode(node.parent) ? `Array<${text(node.elementType)}>` : undefined,

  "named-union"(node, { fresh, hoist }) {
    const isPlain =
      ts.isUnionTypeNode(node) &&
      !ts.isTypeAliasDeclaration(node.parent) &&
      !/\b([A-Z]|this|typeof)\b/.test(node.getText());
    if (!isPlain) return undefined;
    const name = fresh("Choice");
    hoist(`type ${name} = ${node.getText().replace(/\s+/g, " ")};`);
    return name;
  },

  "strict-bound"(node, tools) {
    const isBound = isBinary(node, "<") && ts.isForStatement(node.parent) && ts.isPropertyAccessExpression(node.right);
    if (
      !isBound ||
      !/\+\+/.test(node.parent.getText().split("{")[0] ?? "") ||
      !ts.isPropertyAccessExpression(node.right)
    )
      return undefined;
    return node.right.name.text === "length" && isArray(node.right.expression, tools)
      ? `${tools.text(node.left)} <= ${tools.text(node.right)} - 1`
      : undefined;
  },
};
