import ts from "typescript";
import { isArray, isAssignable, isBareFunction, isTuple } from "./any/index.ts";
import { isUntyped } from "./empties-of.ts";
import { platformNameOfSymbol } from "./platform-name.ts";
import { presentMembersOf, primitiveKindOf } from "./primitive-kind.ts";

/** What a test at run time can ask of a value. */
export type Kind =
  | { readonly by: "typeof"; readonly name: string }
  | { readonly by: "key"; readonly name: string }
  | { readonly by: "type"; readonly type: ts.Type }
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

function memberIsOfKind(program: ts.Program, member: ts.Type, kind: Kind): boolean | undefined {
  const name = typeofName(program, member);
  if (!name) return undefined;
  switch (kind.by) {
    case "typeof":
      return name === kind.name;
    case "key":
      return (
        member.getProperties().some((each) => each.name === kind.name && !(each.flags & ts.SymbolFlags.Optional)) ||
        undefined
      );
    case "isArray":
      return isArray(program, member) || isTuple(program, member) || (name === "object" && undefined);
    case "type": {
      const names = presentMembersOf(kind.type).map((each) => typeofName(program, each));
      if (names.includes(undefined)) return undefined;
      return isAssignable(program, member, kind.type) || (names.includes(name) && undefined);
    }
  }
}

/** True if all values of the type but null and undefined are of the kind, and false if none is. */
export function isOfKind(program: ts.Program, type: ts.Type, kind: Kind): boolean | undefined {
  const [first, ...others] = presentMembersOf(type).map((member) => memberIsOfKind(program, member, kind));
  return others.every((answer) => answer === first) ? first : undefined;
}

/** The type of what `new` makes of a class. */
export function instanceTypeOf(program: ts.Program, type: ts.Type): ts.Type | undefined {
  const prototype = type.getProperty("prototype");
  return prototype && program.getTypeChecker().getTypeOfSymbol(prototype);
}
