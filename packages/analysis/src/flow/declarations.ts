import { platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { constantNamedBy } from "../syntax/definitions.ts";
import { isEmptyObject, lastNameOf, unwrap } from "../syntax/expressions.ts";
import { containerOf, isAmbient, isFunctionLiteral, isFunctionNode } from "../syntax/functions.ts";
import { bindingOf } from "../syntax/scopes.ts";
import { writerOf } from "../syntax/writes.ts";
import { shownEmpty } from "../values/value.ts";
import { asTakenBy } from "./absences/laundering.ts";
import { isSetByMarkup } from "./absences/never-set.ts";
import { afterNaming } from "./aliases.ts";
import { bind } from "./assignments.ts";
import { isTestedAtOnce } from "./branches/named-tests.ts";
import { declaredNumber, declaredValue, withDeclaredNumber } from "./declared.ts";
import { operandOf } from "./expressions.ts";
import { Flow } from "./flow.ts";
import { Ref } from "./ref.ts";
import { withItemsToCome } from "./storage/contents.ts";

export function declareAll(flow: Flow, list: ts.VariableDeclarationList): void {
  for (const declaration of list.declarations) if (!isTestedAtOnce(declaration)) declare(flow, declaration);
}

/** `const wider: (T | null)[] = items` is the same array, so what goes in by one name comes out by the other. */
function isSecondName(flow: Flow, { name, type }: ts.VariableDeclaration, ref: Ref): boolean {
  const isConstant = !!constantNamedBy(name) && isFunctionNode(flow.owner);
  return (
    isConstant &&
    type !== undefined &&
    !ts.isCallExpression(ref.node) &&
    platformTypeNameOf(flow.program, typeOf(flow.program, type)) === "Array"
  );
}

function startsEmpty(initializer: ts.Expression): boolean {
  const made = unwrap(initializer);
  if (ts.isNewExpression(made)) return !made.arguments?.length && /^(Map|Set)$/.test(lastNameOf(made.expression) ?? "");
  return ts.isArrayLiteralExpression(made) ? !made.elements.length : isEmptyObject(made);
}

/** A `var` keeps what an earlier pass, an earlier statement or another script has given it. */
function startsUnset(node: ts.VariableDeclaration): boolean {
  if (node.parent.flags & ts.NodeFlags.BlockScoped) return (node.parent.flags & ts.NodeFlags.Let) !== 0;
  const { declaration, uses = [] } = bindingOf(node.name) ?? {};
  const fn = containerOf(node);
  const isAtTop = isFunctionNode(fn) && node.parent.parent.parent === fn.body;
  const isLater = (use: ts.Identifier): boolean =>
    use.pos >= node.end && (containerOf(use) === fn || !writerOf(use) || isFunctionLiteral(containerOf(use)));
  return isAtTop && declaration === node && uses.every(isLater);
}

function declare(flow: Flow, node: ts.VariableDeclaration): void {
  const { context } = flow;
  const { name, initializer, type } = node;
  if (!initializer) {
    const isDefinedElsewhere = isAmbient(node) || !startsUnset(node) || isSetByMarkup(node);
    const unset = shownEmpty("undefined", "unset", { node: name, says: "$ starts without a value" });
    if (ts.isIdentifier(name))
      bind(flow, name, { node: name, value: isDefinedElsewhere ? declaredValue(context, name) : unset });
    return;
  }
  const operand = operandOf(flow, initializer);
  flow.observe({ kind: "handover", role: "assignment", node, operand });
  const { value, ref } = operand;
  if (type && ref && isSecondName(flow, node, ref)) {
    flow.aliases.set(node, { ref, value });
    flow.state.refine(ref, value, value);
    return;
  }
  const declared = asTakenBy(context, type, operand).with({
    number: () => withDeclaredNumber(value.number, () => declaredNumber(context, name)),
  });
  const held = type ? declared : value;
  bind(flow, name, { ...operand, value: startsEmpty(initializer) ? withItemsToCome(context, node, held) : held });
  afterNaming(flow, name, initializer);
}
