import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { descendantsOf } from "../../../syntax/walk.ts";

/** The `any` keyword in a type's own text. */
export function writtenAnyIn(type: ts.TypeNode): ts.Node | undefined {
  return descendantsOf(type, (node) => node.kind === ts.SyntaxKind.AnyKeyword)[0];
}

export function mentionsTypeParameter(program: ts.Program, type: ts.TypeNode): boolean {
  return descendantsOf(type, ts.isTypeNode).some((node) => {
    if (node.kind === ts.SyntaxKind.ThisType) return true;
    const declaration = ts.isTypeReferenceNode(node) ? declarationOf(program, node.typeName) : undefined;
    return declaration !== undefined && ts.isTypeParameterDeclaration(declaration);
  });
}

/** Whether an `any` in this type comes from a type argument and not from its own text. */
export function isGeneric(program: ts.Program, type: ts.TypeNode): boolean {
  return !writtenAnyIn(type) && mentionsTypeParameter(program, type);
}

export function unparenthesizedType(type: ts.TypeNode): ts.TypeNode {
  let inner = type;
  while (ts.isParenthesizedTypeNode(inner)) inner = inner.type;
  return inner;
}

/** The members of a written union or intersection. Any other type is its only member. */
export function membersOfTypeNode(type: ts.TypeNode): ts.TypeNode[] {
  const inner = unparenthesizedType(type);
  return ts.isUnionTypeNode(inner) || ts.isIntersectionTypeNode(inner) ? inner.types.map(unparenthesizedType) : [inner];
}

/** The name of a type that is written as a bare name, as a type parameter is. */
export function bareNameOf(type: ts.TypeNode): string | undefined {
  return ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) && !type.typeArguments
    ? type.typeName.text
    : undefined;
}

/** The `T` of a written `Promise<T>`. */
export function promisedTypeOf(type: ts.TypeNode): ts.TypeNode | undefined {
  const isPromise = ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) && type.typeName.text === "Promise";
  return isPromise ? type.typeArguments?.[0] : undefined;
}

export function typeParametersOf(declaration: ts.Node): readonly ts.TypeParameterDeclaration[] {
  return (declaration as Partial<ts.SignatureDeclaration>).typeParameters ?? [];
}

export function mentions(type: ts.TypeNode, parameter: ts.TypeParameterDeclaration): boolean {
  return descendantsOf(type, ts.isTypeNode).some((node) => bareNameOf(node) === parameter.name.text);
}
