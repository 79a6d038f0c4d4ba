import {
  isIntersectionType,
  isIntrinsicErrorType,
  isObjectType,
  isStrictCompilerOptionEnabled,
  isUnionType,
} from "ts-api-utils";
import ts from "typescript";
import { platformNameOfSymbol } from "../platform-name.ts";
import { typeArgumentsOf } from "./contents.ts";

const MOST_TYPES_VISITED = 100;

/** True for the compiler's error type too, which behaves as `any`. */
export function isAny(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0;
}

/** The `any` that stands in for something the compiler could not resolve. */
export function isErrorType(type: ts.Type): boolean {
  return isIntrinsicErrorType(type);
}

/** The members of a union, and of each intersection in it. */
export function piecesOf(type: ts.Type): ts.Type[] {
  return isUnionType(type) || isIntersectionType(type) ? type.types.flatMap(piecesOf) : [type];
}

/** `Function` itself, whose calls give `any`. */
export function isBareFunction(program: ts.Program, type: ts.Type): boolean {
  return platformNameOfSymbol(program, type.getSymbol()) === "Function";
}

/** Whether the type is `any`, or has it as a type argument or as a property of an object literal. */
export function holdsAny(program: ts.Program, type: ts.Type): boolean {
  const checker = program.getTypeChecker();
  const seen = new Set([type]);
  for (const each of seen) {
    if (isAny(each)) return true;
    if (seen.size > MOST_TYPES_VISITED) continue;
    const inner = isUnionType(each) || isIntersectionType(each) ? each.types : typeArgumentsOf(program, each);
    for (const next of inner) seen.add(next);
    if (isObjectType(each) && each.objectFlags & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) {
      for (const property of each.getProperties()) seen.add(checker.getTypeOfSymbol(property));
      for (const index of checker.getIndexInfosOfType(each)) seen.add(index.type);
    }
  }
  return false;
}

export function allowsImplicitAny(program: ts.Program): boolean {
  return !isStrictCompilerOptionEnabled(program.getCompilerOptions(), "noImplicitAny");
}

/** Such a class or interface has members that the compiler does not know of. */
export function hasUnresolvedBase(program: ts.Program, type: ts.Type): boolean {
  const checker = program.getTypeChecker();
  const clauses = (type.getSymbol()?.declarations ?? []).flatMap(
    (each) => (each as Partial<ts.ClassDeclaration>).heritageClauses ?? [],
  );
  const bases = clauses.flatMap(({ token, types }) => (token === ts.SyntaxKind.ExtendsKeyword ? types : []));
  return bases.some(
    (base) => isAny(checker.getTypeAtLocation(base.expression)) && isAny(checker.getTypeAtLocation(base)),
  );
}
