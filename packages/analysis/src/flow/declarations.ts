import { platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isEmptyObject, lastNameOf, unwrap } from "../syntax/expressions.ts";
import { isAmbient, isFunctionNode } from "../syntax/functions.ts";
import { shownEmpty } from "../values/value.ts";
import { afterNaming } from "./aliases.ts";
import { bind } from "./assignments.ts";
import { withItemsToCome } from "./contents.ts";
import { declaredNumber, declaredValue, withDeclaredNumber } from "./declared.ts";
import { operandOf } from "./expressions.ts";
import { Flow } from "./flow.ts";
import { asTakenBy } from "./laundering.ts";
import { isSetByMarkup } from "./never-set.ts";
import { Ref } from "./ref.ts";

export function declareAll(flow: Flow, list: ts.VariableDeclarationList): void {
  for (const declaration of list.declarations) declare(flow, declaration);
}

/** `const wider: (T | null)[] = items` is the same array, so what goes in by one name comes out by the other. */
function isSecondName(flow: Flow, { name, type, parent }: ts.VariableDeclaration, ref: Ref): boolean {
  const isConstant = (parent.flags & ts.NodeFlags.Const) !== 0 && ts.isIdentifier(name) && isFunctionNode(flow.owner);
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

function declare(flow: Flow, node: ts.VariableDeclaration): void {
  const { context } = flow;
  const { name, initializer, type } = node;
  if (!initializer) {
    const isDefinedElsewhere = isAmbient(node) || !(node.parent.flags & ts.NodeFlags.Let) || isSetByMarkup(node);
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
