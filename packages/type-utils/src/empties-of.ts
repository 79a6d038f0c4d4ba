import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isTooDeepToAsk } from "./too-deep.ts";

export type Empty = "null" | "undefined";

/** Which of null and undefined the type names. `any`, `unknown` and `void` name neither. */
export function emptiesOf(type: ts.Type): Empty[] {
  const resolved = type.flags & ts.TypeFlags.Instantiable ? (type.getConstraint() ?? type) : type;
  const flags = unionConstituents(resolved).reduce((all, member) => all | member.flags, 0);
  const empties: Empty[] = [];
  if (flags & ts.TypeFlags.Null) empties.push("null");
  if (flags & ts.TypeFlags.Undefined) empties.push("undefined");
  return empties;
}

export function isOnlyEmpty(type: ts.Type): boolean {
  return unionConstituents(type).every((member) => member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
}

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** Whether the type has room for the value. A type parameter might. */
export function admits(type: ts.Type, empty: Empty): boolean {
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void | ts.TypeFlags.Instantiable;
  return emptiesOf(type).includes(empty) || unionConstituents(type).some((member) => member.flags & open);
}

/** The type that the place of an expression asks for. */
export function expectedTypeOf(program: ts.Program, expression: ts.Expression): ts.Type | undefined {
  if (isTooDeepToAsk(expression)) return undefined;
  const checker = program.getTypeChecker();
  const { parent } = expression;
  // The contextual type of `this.options.size = …` is the annotation of `size`, without its `?`.
  const isAssigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned && parent.right === expression && ts.isPropertyAccessExpression(parent.left)
    ? checker.getTypeAtLocation(parent.left)
    : checker.getContextualType(expression);
}
