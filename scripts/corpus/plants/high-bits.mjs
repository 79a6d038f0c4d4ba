import ts from "typescript";
import { nodesUnder, operatorOf, scopeOf, wrapped } from "./syntax.mjs";

export const BITWISE = /^([&|^]|<<|>>>?)=?$/;
const TYPED_ARRAY = /^((Ui|I)nt(8|16|32)Array|Buffer)$/;
const WRAPPING_CALL = /(^Math\.(imul|clz32)|\.set(Ui|I)nt(8|16|32))$/;

/**
 * Whether the value may reach anything that tells it from its low 32 bits.
 * @param {ts.TypeChecker} checker
 * @param {ts.Node} value
 * @param {Set<ts.Symbol>} followed
 * @returns {boolean}
 */
export function highBitsMatter(checker, value, followed = new Set()) {
  const node = wrapped(value);
  const { parent } = node;
  if (BITWISE.test(operatorOf(parent))) return false;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator !== ts.SyntaxKind.TildeToken;
  if (ts.isCallExpression(parent)) return !WRAPPING_CALL.test(parent.expression.getText());
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && highBitsMatter(checker, parent, followed);
  if (["+", "-"].includes(operatorOf(parent))) return highBitsMatter(checker, parent, followed);

  const isAssignment = ts.isBinaryExpression(parent) && operatorOf(parent) === "=";
  const target = isAssignment ? parent.left : ts.isVariableDeclaration(parent) ? parent.name : undefined;
  if (!target) return true;
  if (target === node) return false;
  if (ts.isElementAccessExpression(target))
    return !TYPED_ARRAY.test(checker.getTypeAtLocation(target.expression).getSymbol()?.name ?? "");
  const variable = ts.isIdentifier(target) ? checker.getSymbolAtLocation(target) : undefined;
  const scope = variable?.valueDeclaration && scopeOf(variable.valueDeclaration);
  if (!variable || !scope || !ts.isFunctionLike(scope)) return true;
  if (followed.has(variable)) return false;
  followed.add(variable);
  return nodesUnder(scope, ts.isIdentifier)
    .filter((use) => use.text === variable.name && use.parent !== variable.valueDeclaration)
    .some((use) => highBitsMatter(checker, use, followed));
}
