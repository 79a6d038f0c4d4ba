import { literalValuesOf, platformTypeNameOf, presentMembersOf } from "@watertight/type-utils";
import ts from "typescript";

/** The empty value of a type, where it has an obvious one. */
export function defaultFor(program: ts.Program, type: ts.Type | undefined): string | undefined {
  if (!type || literalValuesOf(type)) return undefined;
  const members = presentMembersOf(type);
  const isAll = (flags: ts.TypeFlags): boolean => members.length > 0 && members.every((member) => member.flags & flags);
  if (isAll(ts.TypeFlags.String)) return '""';
  if (isAll(ts.TypeFlags.Number)) return "0";
  if (isAll(ts.TypeFlags.BooleanLiteral) && members.length === 2) return "false";
  const name = platformTypeNameOf(program, type);
  return name === "Array" || name === "ReadonlyArray" ? "[]" : undefined;
}

/** The same for a type that items are added to. */
export function emptyCollectionFor(program: ts.Program, type: ts.Type): string | undefined {
  const name = platformTypeNameOf(program, type);
  return name === "Map" || name === "Set" ? `new ${name}()` : name === "Array" ? "[]" : undefined;
}
