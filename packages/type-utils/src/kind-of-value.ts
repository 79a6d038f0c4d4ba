import { isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { isArray, isAssignable, isBareFunction, isTuple } from "./any/index.ts";
import { isUntyped } from "./empties-of.ts";
import { platformNameOfSymbol } from "./platform-name.ts";
import { presentMembersOf, primitiveKindOf } from "./primitive-kind.ts";

/** What a test at run time can ask of a value. */
export type Kind =
  | { readonly by: "typeof"; readonly name: string }
  | { readonly by: "key"; readonly name: string }
  | { readonly by: "guard" | "instanceof"; readonly type: ts.Type }
  | { readonly by: "isArray" };

/** What `typeof` gives. Values of every kind fit `{}` and `Object`. */
function typeofName(program: ts.Program, type: ts.Type): string | undefined {
  const primitive = primitiveKindOf(type);
  if (primitive !== "other") return primitive;
  if (type.flags & ts.TypeFlags.ESSymbolLike) return "symbol";
  if (type.getCallSignatures().length || type.getConstructSignatures().length || isBareFunction(program, type))
    return "function";
  const isVague = !type.getProperties().length || platformNameOfSymbol(program, type.getSymbol()) === "Object";
  return isVague || isUntyped(type) ? undefined : "object";
}

/** `instanceof` goes by descent, and a class that only has the same members is another class. */
function descendsFrom(type: ts.Type, ancestor: ts.Symbol | undefined, seen = new Set<ts.Type>()): boolean {
  const declared = isTypeReference(type) ? type.target : type;
  if (!ancestor || seen.has(declared)) return false;
  seen.add(declared);
  return (
    type.getSymbol() === ancestor || (declared.getBaseTypes() ?? []).some((base) => descendsFrom(base, ancestor, seen))
  );
}

function memberIsOfKind(program: ts.Program, member: ts.Type, kind: Kind): boolean | undefined {
  const name = typeofName(program, member);
  if (!name) return undefined;
  switch (kind.by) {
    case "typeof":
      return name === kind.name;
    case "key": {
      const property = member.getProperties().find((each) => each.name === kind.name);
      return property && !(property.flags & ts.SymbolFlags.Optional) ? true : undefined;
    }
    case "isArray":
      if (isArray(program, member) || isTuple(program, member)) return true;
      return name === "object" ? undefined : false;
    default: {
      const names = presentMembersOf(kind.type).map((each) => typeofName(program, each));
      if (names.includes(undefined)) return undefined;
      if (!names.includes(name)) return false;
      const fits =
        kind.by === "guard" ? isAssignable(program, member, kind.type) : descendsFrom(member, kind.type.getSymbol());
      return fits ? true : undefined;
    }
  }
}

/** True if all values of the type but null and undefined are of the kind, and false if none is. */
export function isOfKind(program: ts.Program, type: ts.Type, kind: Kind): boolean | undefined {
  const [first, ...others] = presentMembersOf(type).map((member) => memberIsOfKind(program, member, kind));
  return others.every((answer) => answer === first) ? first : undefined;
}
