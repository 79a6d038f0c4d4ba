// Why a value in a non-strict package may be null or undefined.
import ts from "typescript";
import { copyOf } from "../copy.mjs";
import { nodesIn, operatorOf, unwrap } from "./syntax.mjs";

/** @param {ts.Expression} node */
export function isEmpty(node) {
  return /^(null|undefined|void 0)$/.test(unwrap(node).getText());
}

/**
 * @param {ts.Node} node
 * @returns {node is ts.BinaryExpression | ts.VariableDeclaration | ts.PropertyDeclaration}
 */
function storesEmpty(node) {
  if (ts.isBinaryExpression(node)) return operatorOf(node) === "=" && isEmpty(node.right);
  const isDeclaration = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  return isDeclaration && node.initializer !== undefined && isEmpty(node.initializer);
}

/** @param {ts.Declaration} declaration */
function formOf(declaration) {
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return "nullable property";
  if (ts.isParameter(declaration)) return declaration.questionToken ? "optional parameter" : "nullable parameter";
  if (!ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration)) return "nullable property";
  const value = declaration.initializer && unwrap(declaration.initializer);
  return value && ts.isCallExpression(value) ? "result of a call" : "nullable variable";
}

/**
 * Non-strict code seldom declares its nulls, so one that it stores counts too.
 * @param {ts.Program} program
 * @returns {(value: ts.Expression) => { form: string, declaration: ts.Declaration } | undefined}
 */
export function nullablesIn(program) {
  const checker = copyOf(program, new Map(), { strictNullChecks: true }).getTypeChecker();
  const declarationOf = (/** @type {ts.Node} */ node) => checker.getSymbolAtLocation(node)?.valueDeclaration;
  const emptied = new Set(
    nodesIn(program, storesEmpty).map((node) => (ts.isBinaryExpression(node) ? declarationOf(node.left) : node)),
  );
  return (value) => {
    const declaration = declarationOf(value);
    if (!declaration) return undefined;
    const type = checker.getTypeAtLocation(value);
    const members = type.isUnion() ? type.types : [type];
    if (members.some(({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)))
      return { form: formOf(declaration), declaration };
    const form = ts.isIdentifier(value) ? "variable set to null" : "property set to null";
    return emptied.has(declaration) ? { form, declaration } : undefined;
  };
}
