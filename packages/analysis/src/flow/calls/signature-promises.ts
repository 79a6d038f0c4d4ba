import { symbolOf } from "@watertight/type-utils";
import ts from "typescript";
import { functionNamedBy, type CallNode } from "../../syntax/callees.ts";
import { isBinary, isPlainTest, lastNameOf, LOGICAL, unwrap, wrapped } from "../../syntax/expressions.ts";
import { isCheckLike } from "../../syntax/tests.ts";
import type { Flow } from "../flow.ts";

/** `fail()` or `value || fail()`, as a statement. */
export function isRunForEffect(node: ts.Expression): boolean {
  const { parent } = wrapped(node);
  const isLastOperand = isBinary(parent, ...LOGICAL) && parent.right === wrapped(node);
  return ts.isExpressionStatement(isLastOperand ? parent.parent : parent);
}

/** What a statement's callee promises by its signature: to assert something, or never to return. */
export function promiseOfSignature(
  { program }: Flow,
  node: CallNode,
): { asserted?: ts.Expression; isTypeAsserted?: boolean; isNever?: boolean } {
  if (!ts.isCallExpression(node) || !isRunForEffect(node)) return {};
  const symbol = symbolOf(program, unwrap(node.expression));
  if (!symbol)
    return /^(assert|invariant)$/.test(lastNameOf(node.expression) ?? "") ? { asserted: node.arguments[0] } : {};
  const annotation = symbol.declarations?.find(ts.isVariableDeclaration)?.type;
  const declaration =
    [annotation, ...(symbol.declarations ?? [])].find(ts.isFunctionLike) ?? functionNamedBy(program, node.expression);
  const type = declaration?.type;
  if (type && ts.isTypePredicateNode(type) && type.assertsModifier) {
    const index = declaration.parameters.findIndex(({ name }) => name.getText() === type.parameterName.getText());
    return { asserted: node.arguments[index], isTypeAsserted: type.type !== undefined };
  }
  if (type?.kind === ts.SyntaxKind.NeverKeyword) return { isNever: symbol.declarations?.length === 1 };
  const [first] = node.arguments;
  const isCondition = first && (isPlainTest(unwrap(first)) || isBinary(unwrap(first), "&&", "||"));
  return isCondition && isCheckLike(node) ? { asserted: first } : {};
}
