import { isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { platformNameOfSymbol } from "../platform-name.ts";

/** These take what they yield as their first type argument; the rest, often `any`, describe the protocol. */
const ITERATION_TYPE = /^(Async)?(Generator|Iterable|Iterator|IterableIterator|IteratorObject)$/;

/** The type arguments that say what an array, a tuple or a generic class or interface holds. */
export function typeArgumentsOf(program: ts.Program, type: ts.Type): readonly ts.Type[] {
  if (!isTypeReference(type)) return [];
  // The checker appends the `this` type.
  const own = program
    .getTypeChecker()
    .getTypeArguments(type)
    .slice(0, type.target.typeParameters?.length ?? 0);
  const isIteration = own.length > 1 && ITERATION_TYPE.test(platformNameOfSymbol(program, type.getSymbol()) ?? "");
  return isIteration ? own.slice(0, 1) : own;
}

export function isTuple(program: ts.Program, type: ts.Type): boolean {
  return program.getTypeChecker().isTupleType(type);
}

export function isArray(program: ts.Program, type: ts.Type): boolean {
  return program.getTypeChecker().isArrayType(type);
}

/** What iterating over the type gives. `any` gives itself. */
export function elementTypesOf(program: ts.Program, type: ts.Type): ts.Type[] {
  return unionConstituents(type).flatMap((member) => {
    if (member.flags & ts.TypeFlags.Any) return member;
    return member.getNumberIndexType() ?? iteratedTypeOf(program, member) ?? [];
  });
}

function iteratedTypeOf(program: ts.Program, type: ts.Type): ts.Type | undefined {
  const method = type.getProperties().find(({ name }) => /^__@(?:asyncI|i)terator@/.test(name));
  const iterator = method && program.getTypeChecker().getTypeOfSymbol(method).getCallSignatures()[0]?.getReturnType();
  return iterator && typeArgumentsOf(program, iterator)[0];
}

export function awaitedTypeOf(program: ts.Program, type: ts.Type): ts.Type {
  return program.getTypeChecker().getAwaitedType(type) ?? type;
}

/** The type of `value.name`, or of `value[key]` without a name. Undefined when the type has no such member. */
export function memberTypeOf(program: ts.Program, type: ts.Type, name: string | undefined): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const apparent = checker.getApparentType(type);
  const property = name === undefined ? undefined : checker.getPropertyOfType(apparent, name);
  if (property) return checker.getTypeOfSymbol(property);
  const isNumeric = name === undefined || /^\d+$/.test(name);
  return (isNumeric ? apparent.getNumberIndexType() : undefined) ?? apparent.getStringIndexType();
}

/** Each named property with its type, in the order of declaration. */
export function propertyTypesOf(program: ts.Program, type: ts.Type): [string, ts.Type][] {
  const checker = program.getTypeChecker();
  return type.getProperties().map((property) => [property.name, checker.getTypeOfSymbol(property)]);
}

export function indexSignatureOf(program: ts.Program, type: ts.Type): ts.IndexSignatureDeclaration | undefined {
  return program.getTypeChecker().getIndexInfosOfType(type)[0]?.declaration;
}

/** What one member of a union gives, and the declaration that says so. */
export interface Contribution {
  readonly type: ts.Type;
  readonly declaration?: ts.Declaration;
}

/** The property of that name in each member of a union. */
export function membersNamed(program: ts.Program, union: ts.Type, name: string): Contribution[] {
  const symbols = union.isUnion() ? union.types.flatMap((member) => member.getProperty(name) ?? []) : [];
  return symbols.map((symbol) => ({
    type: program.getTypeChecker().getTypeOfSymbol(symbol),
    declaration: symbol.declarations?.[0],
  }));
}

/** The result of each function in a union. */
export function resultsOfUnion(union: ts.Type): Contribution[] {
  const signatures = union.isUnion() ? union.types.flatMap((member) => member.getCallSignatures()) : [];
  return signatures.map((signature) => ({ type: signature.getReturnType(), declaration: signature.declaration }));
}
