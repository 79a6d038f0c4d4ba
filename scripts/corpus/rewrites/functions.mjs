import ts from "typescript";
import { contains, mentions, onlyStatementOf, variableOf } from "./syntax.mjs";

/** @typedef {import("./rewriter.mjs").Tools} Tools */

/** @type {(node: ts.Node, kind: ts.SyntaxKind) => boolean} */
const has = (node, kind) =>
  ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((each) => each.kind === kind);

/** @type {(node: ts.Node) => string} */
const exportOf = (node) => (has(node, ts.SyntaxKind.ExportKeyword) ? "export " : "");

/** @type {(node: ts.Node) => string} */
const asyncOf = (node) => (has(node, ts.SyntaxKind.AsyncKeyword) ? "async " : "");

/** @type {(node: ts.Node) => string} */
const commentsOf = (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth());

/** @type {(fn: ts.SignatureDeclaration, tools: Tools) => string} */
function signatureOf({ typeParameters, parameters, type }, { text }) {
  const generics = typeParameters ? `<${typeParameters.map(text).join(", ")},>` : "";
  return `${generics}(${parameters.map((each) => commentsOf(each) + text(each)).join(",")})${type ? `: ${text(type)}` : ""}`;
}

/** @type {(fn: ts.ArrowFunction, tools: Tools) => string} */
const blockOf = ({ body }, { text }) => (ts.isBlock(body) ? text(body) : `{ return ${text(body)}; }`);

/** @type {(node: ts.Node) => boolean} */
const needsOwnThis = (node) => /\b(this|arguments|super)\b/.test(node.getText());

/** @type {Record<string, import("./rewriter.mjs").Rewrite>} */
export const FUNCTION_REWRITES = {
  "arrow-for-function"(node, tools) {
    if (!ts.isFunctionDeclaration(node) || !node.name || !node.body || node.asteriskToken || needsOwnThis(node))
      return undefined;
    const { text: name } = node.name;
    const isUsedEarlier = ts.forEachChild(node.parent, (other) => other.pos < node.pos && mentions(other, name));
    if (isUsedEarlier || has(node, ts.SyntaxKind.DefaultKeyword)) return undefined;
    return `${exportOf(node)}const ${name} = ${asyncOf(node)}${signatureOf(node, tools)} => ${tools.text(node.body)};`;
  },

  "function-for-arrow"(node, tools) {
    const variable = ts.isVariableStatement(node) ? variableOf(node) : undefined;
    const fn = variable?.type ? undefined : variable?.initializer;
    if (!variable || !fn || !ts.isArrowFunction(fn) || needsOwnThis(fn)) return undefined;
    return `${exportOf(node)}${asyncOf(fn)}function ${variable.name.getText()}${signatureOf(fn, tools)} ${blockOf(fn, tools)}`;
  },

  "function-callback"(node, tools) {
    const isCallback = ts.isArrowFunction(node) && ts.isCallOrNewExpression(node.parent) && !needsOwnThis(node);
    return isCallback ? `${asyncOf(node)}function ${signatureOf(node, tools)} ${blockOf(node, tools)}` : undefined;
  },

  "block-body"(node, tools) {
    if (!ts.isArrowFunction(node) || ts.isBlock(node.body)) return undefined;
    return tools.around(node, (part) => (part === node.body ? blockOf(node, tools) : undefined));
  },

  "expression-body"(node, { text }) {
    const only = ts.isBlock(node) && ts.isArrowFunction(node.parent) ? onlyStatementOf(node) : undefined;
    return only && ts.isReturnStatement(only) && only.expression ? `(${text(only.expression)})` : undefined;
  },

  "export-list"(node, { around }) {
    const name = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) ? node.name : variableOf(node)?.name;
    if (!name || !ts.isIdentifier(name) || !ts.isSourceFile(node.parent) || !/^export (?!default)/.test(node.getText()))
      return undefined;
    return `${around(node).replace("export ", "")}; export { ${name.text} };`;
  },

  "arrow-for-method"(node, tools) {
    if (
      !ts.isMethodDeclaration(node) ||
      !ts.isClassDeclaration(node.parent) ||
      node.parent.heritageClauses ||
      !node.body
    )
      return undefined;
    const isCalledAtStart = node.parent.members.some(
      (each) => ts.isPropertyDeclaration(each) && mentions(each, node.name.getText()),
    );
    const isHandedOn = contains(
      node.getSourceFile(),
      (part) =>
        ts.isPropertyAccessExpression(part) &&
        part.name.text === node.name.getText() &&
        !(ts.isCallExpression(part.parent) && part.parent.expression === part),
    );
    if (
      node.asteriskToken ||
      isCalledAtStart ||
      isHandedOn ||
      /\b(extends|arguments)\b/.test(node.getSourceFile().text)
    )
      return undefined;
    const modifiers = (node.modifiers ?? [])
      .filter(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword)
      .map((each) => `${each.getText()} `);
    return `${modifiers.join("")}${node.name.getText()} = ${asyncOf(node)}${signatureOf(node, tools)} => ${tools.text(node.body)};`;
  },

  "declared-field"(node, tools) {
    if (!ts.isConstructorDeclaration(node) || !node.body || /\bsuper\b/.test(node.getText())) return undefined;
    const fields = node.parameters.filter((each) => each.modifiers && each.type);
    if (!fields.length) return undefined;
    const declarations = fields.map((each) => `${each.getText().replace(/\s=\s[^]*/, "")}; `);
    const parameters = node.parameters.map((each) =>
      tools.text(each).replace(/^((private|protected|public|readonly) )+/, ""),
    );
    const assignments = fields.map(({ name }) => `this.${name.getText()} = ${name.getText()}; `);
    return `${declarations.join("")}constructor(${parameters.join(", ")}) { ${assignments.join("")}${tools.text(node.body).slice(1)}`;
  },

  "set-in-constructor"(node, { around, text, checker }) {
    if (!ts.isClassDeclaration(node) || node.heritageClauses || node.members.some(ts.isConstructorDeclaration))
      return undefined;
    const fields = node.members
      .filter(ts.isPropertyDeclaration)
      .filter((each) => each.initializer && !has(each, ts.SyntaxKind.StaticKeyword));
    if (!fields.length || fields.some(({ initializer }) => initializer && needsOwnThis(initializer))) return undefined;
    const assignments = fields.map(({ name, initializer = name }) => `this.${name.getText()} = ${text(initializer)};`);
    const bare = around(node, (member) => {
      const field = fields.find((each) => each === member);
      const type = field && (field.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(field)));
      return field && `${field.getText().slice(0, field.name.end - field.getStart())}: ${type};`;
    });
    return `${bare.slice(0, -1)} constructor() { ${assignments.join(" ")} } }`;
  },

  "type-for-interface"(node, { text }) {
    if (
      !ts.isInterfaceDeclaration(node) ||
      node.heritageClauses ||
      node.typeParameters ||
      !ts.isSourceFile(node.parent)
    )
      return undefined;
    const members = node.members.map((each) => `${commentsOf(each)}${text(each)}`);
    return `${exportOf(node)}type ${node.name.text} = {${members.join("")}\n};`;
  },
};
