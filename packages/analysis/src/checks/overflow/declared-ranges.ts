import { expectedTypeOf, overloadsOf, parameterAt, propertyOf, signatureOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Handover } from "../../flow/observation.ts";
import {
  type DeclaredRange,
  declaredRangeAt,
  rangeDeclarationsOf,
  rangeOfDeclaration,
} from "../../models/declared-ranges.ts";
import type { Destination } from "../../models/destinations.ts";
import { quote } from "../../reporting/wording.ts";
import {
  isAssignment,
  isUpdate,
  mayBeNumeric,
  operatorOf,
  textOfName,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { isAsync, isFunctionNode, nameOfFunction } from "../../syntax/functions.ts";
import { bitLength, isBounded } from "../../values/range.ts";
import type { Inquiry, Judge } from "../hazard.ts";
import { judgeFit } from "./stores.ts";

interface Slot {
  readonly name: string;
  readonly declared: DeclaredRange | undefined;
}

/** The declared place that takes the expression. `depth` counts the array literals that it is an item of. */
function slotOf(program: ts.Program, node: ts.Expression, depth: number): Slot | undefined {
  const { parent } = node;
  const named = (declaration: ts.Node | undefined, name: string, extra = 0): Slot => ({
    name: quote(name),
    declared: rangeOfDeclaration(program, declaration, depth + extra),
  });
  if (ts.isArrayLiteralExpression(parent)) return slotOf(program, wrapped(parent), depth + 1);
  if (ts.isAssertionExpression(parent))
    return { name: "the type that it is asserted to have", declared: declaredRangeAt(program, parent, depth) };
  const target =
    isAssignment(node) && operatorOf(node) !== "="
      ? node.left
      : isUpdate(node)
        ? node.operand
        : isAssignment(parent)
          ? parent.left
          : undefined;
  if (target) return { name: quote(target), declared: declaredRangeAt(program, unwrap(target), depth) };
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const index = parent.arguments?.indexOf(node) ?? 0;
    const hasRange = (overload: ts.SignatureDeclaration): boolean =>
      rangeOfDeclaration(program, parameterAt(overload, index), depth) !== undefined;
    const signature = overloadsOf(program, parent).some(hasRange) ? signatureOf(program, parent) : undefined;
    const parameter = signature && parameterAt(signature, index);
    return parameter && named(parameter, parameter.name.getText());
  }
  const holder = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (ts.isPropertyAssignment(holder) || ts.isShorthandPropertyAssignment(holder) || ts.isJsxAttribute(holder)) {
    const [name, expected] = [textOfName(holder.name) ?? "", expectedTypeOf(program, holder.parent)];
    return named(expected && propertyOf(expected, name)?.declaration, name);
  }
  const fn = ts.isReturnStatement(parent)
    ? ts.findAncestor(parent, isFunctionNode)
    : isFunctionNode(parent)
      ? parent
      : undefined;
  if (fn)
    return {
      ...named(fn, "", isAsync(fn) ? 1 : 0),
      name: `the result of ${quote(nameOfFunction(fn) ?? "the function")}`,
    };
  const name = textOfName((parent as Partial<ts.NamedDeclaration>).name);
  return name === undefined ? undefined : named(parent, name);
}

export function destinationOf(
  { program, wantsPossible }: Inquiry,
  { operand, role }: Handover,
): Destination | undefined {
  if (!rangeDeclarationsOf(program).exist || !mayBeNumeric(operand.node)) return undefined;
  // Finding a property's declaration resolves the call around it, which is dearer than looking at the value.
  if (role === "property" && !wantsPossible && !operand.value.number.witnesses.length) return undefined;
  const slot = slotOf(program, operand.node, 0);
  if (!slot?.declared) return undefined;
  const { range, label, isWidth } = slot.declared;
  const span = isWidth && isBounded(range) ? `, ${range.min} to ${range.max}` : "";
  const bits = isWidth && isBounded(range) ? bitLength(BigInt(range.max) - BigInt(range.min)) : undefined;
  return { kind: "declared", label: `${slot.name} is declared as ${label}${span}`, range, bits };
}

export const judgeDeclaredRange: Judge = (observation, inquiry) => {
  if (observation.kind !== "handover") return undefined;
  const destination = destinationOf(inquiry, observation);
  return destination && judgeFit(inquiry, observation.node, observation.operand, destination);
};
