import { isTupleTypeReference } from "ts-api-utils";
import ts from "typescript";
import { literalValuesOf, presentMembersOf } from "./primitive-kind.ts";
import { declarationOfSymbol, firstInSource } from "./symbol-of.ts";

/** How a key is looked up in a type when nothing promises that it is there. */
export function uncheckedLookupOf(
  program: ts.Program,
  owner: ts.Type,
  key: ts.Type | string,
): "array" | "record" | undefined {
  const checker = program.getTypeChecker();
  const [member, another] = presentMembersOf(owner);
  if (!member || another) return undefined;
  const names = typeof key === "string" ? [key] : literalValuesOf(key);
  if (names?.every((name) => member.getProperty(String(name)))) return undefined;
  const apparent = checker.getApparentType(member);
  if (apparent.getNumberIndexType() && apparent.getProperty("length")) return "array";
  const item = apparent.getStringIndexType() ?? apparent.getNumberIndexType();
  return item && !(item.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) ? "record" : undefined;
}

/** The declaration of a property of the type, and whether it may be left out. */
export function propertyOf(
  type: ts.Type,
  name: string,
): { declaration?: ts.Declaration; isOptional: boolean } | undefined {
  const symbols = presentMembersOf(type).map((member) => member.getProperty(name));
  if (!symbols.length || symbols.includes(undefined)) return undefined;
  return {
    declaration: firstInSource(symbols.flatMap((each) => (each && declarationOfSymbol(each)) ?? [])),
    isOptional: symbols.some((each) => each && each.flags & ts.SymbolFlags.Optional),
  };
}

/** Whether the property of that name has this declaration, in the type or in a member of its union. */
export function hasProperty(type: ts.Type, name: string, declaration: ts.Declaration): boolean {
  return presentMembersOf(type).some((member) => member.getProperty(name)?.declarations?.includes(declaration));
}

/** How many items a tuple has. One with a rest has no most. */
export function tupleLengthOf(type: ts.Type): { least: number; most?: number } | undefined {
  if (!isTupleTypeReference(type)) return undefined;
  const { minLength, fixedLength, combinedFlags } = type.target;
  return { least: minLength, most: combinedFlags & ts.ElementFlags.Variable ? undefined : fixedLength };
}
