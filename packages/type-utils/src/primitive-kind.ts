import { intersectionConstituents, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { platformNameOfSymbol } from "./platform-name.ts";
import { declaredTypeOf, isName } from "./type-of.ts";

export type PrimitiveKind = "number" | "bigint" | "string" | "boolean" | "other";

/** The members of a union, or of a type parameter's constraint, less null and undefined. */
export function presentMembersOf(type: ts.Type): ts.Type[] {
  const resolved = type.flags & ts.TypeFlags.Instantiable ? (type.getConstraint() ?? type) : type;
  const empty = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
  return unionConstituents(resolved).filter((member) => !(member.flags & empty));
}

function kindOfMember(member: ts.Type): PrimitiveKind {
  const flags = intersectionConstituents(member).reduce((all, part) => all | part.flags, 0);
  if (flags & ts.TypeFlags.NumberLike) return "number";
  if (flags & ts.TypeFlags.BigIntLike) return "bigint";
  if (flags & ts.TypeFlags.StringLike) return "string";
  return flags & ts.TypeFlags.BooleanLike ? "boolean" : "other";
}

/** The kinds of value that the type holds, through brands and enums. */
export function primitiveKindsOf(type: ts.Type): PrimitiveKind[] {
  return [...new Set(presentMembersOf(type).map(kindOfMember))];
}

export function primitiveKindOf(type: ts.Type): PrimitiveKind {
  const [kind, another] = primitiveKindsOf(type);
  return kind && !another ? kind : "other";
}

/** The values of a literal type, an enum or a union of them. */
export function literalValuesOf(type: ts.Type): (string | number | bigint)[] | undefined {
  const values = presentMembersOf(type).map((member) => {
    if (!member.isLiteral()) return undefined;
    const { value } = member;
    return typeof value === "object" ? BigInt(value.base10Value) * (value.negative ? -1n : 1n) : value;
  });
  return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
}

/** `Uint8Array`, `Buffer`, `Map` and the like, when the type is that platform type. */
export function platformTypeNameOf(program: ts.Program, type: ts.Type): string | undefined {
  const names = presentMembersOf(type).map((member) => platformNameOfSymbol(program, member.getSymbol()));
  return names.every((name) => name === names[0]) ? names[0] : undefined;
}

const NEVER_NUMERIC = ts.TypeFlags.Object | ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike;

/** Whether declarations alone show that it is no number, which is known without narrowing it or resolving the call. */
export function isNeverNumeric(program: ts.Program, node: ts.Node): boolean {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  const declared = isName(callee ?? node) ? declaredTypeOf(program, callee ?? node) : undefined;
  if (!declared) return false;
  const types = callee ? declared.getCallSignatures().map((signature) => signature.getReturnType()) : [declared];
  const isOther = (member: ts.Type): boolean => (member.flags & NEVER_NUMERIC) !== 0;
  return types.length > 0 && types.every((type) => presentMembersOf(type).every(isOther));
}

export function holdsOnlyObjects(type: ts.Type): boolean {
  return presentMembersOf(type).every(({ flags }) => flags & ts.TypeFlags.Object);
}
