import { isObjectType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { declaredTypeOf } from "../type-of.ts";
import { isAny, isBareFunction } from "./any-types.ts";
import { typeArgumentsOf } from "./contents.ts";

/** How much a type says. `hollow` is a container or a function that says nothing of its contents: `[]`, `() => any`. */
export type Knowledge = "nothing" | "hollow" | "primitive" | "structured";

const RANKED: readonly Knowledge[] = ["structured", "primitive", "hollow"];
const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const NAMED = ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference;
const SAYS_NOTHING = NULLISH | ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never;

export function isNullishType(type: ts.Type): boolean {
  return (type.flags & NULLISH) !== 0;
}

/** The members of a union that say something: not `null`, `undefined`, `any`, `unknown` or `never`. */
export function knownMembersOf(type: ts.Type): ts.Type[] {
  return unionConstituents(type).filter((member) => !(member.flags & SAYS_NOTHING));
}

/** The most that any of the types says. */
export function knowledgeOf(program: ts.Program, ...types: ts.Type[]): Knowledge {
  const found = new Set(types.flatMap(knownMembersOf).map((member) => knowledgeOfMember(program, member)));
  return RANKED.find((knowledge) => found.has(knowledge)) ?? "nothing";
}

/** Whether losing the type loses a check. */
export function isInformative(program: ts.Program, type: ts.Type): boolean {
  const knowledge = knowledgeOf(program, type);
  return knowledge === "primitive" || knowledge === "structured";
}

function knowledgeOfMember(program: ts.Program, type: ts.Type): Knowledge {
  if (type.flags & ts.TypeFlags.NonPrimitive || isBareFunction(program, type)) return "hollow";
  if (!isObjectType(type)) {
    return type.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.Intersection) ? "structured" : "primitive";
  }
  const checker = program.getTypeChecker();
  const inner = typeArgumentsOf(program, type);
  const isContainer = inner.length > 0 || checker.isTupleType(type);
  const results = type.getCallSignatures().map((signature) => signature.getReturnType());
  if (results.length > 0) return results.every(isAny) ? "hollow" : "structured";
  if (!isContainer && type.getProperties().length > 0) return "structured";
  const contents = isContainer ? inner : checker.getIndexInfosOfType(type).map((index) => index.type);
  return contents.some((content) => knownMembersOf(content).length > 0) ? "structured" : "hollow";
}

/** The type of a value that stands for more of its kind: `number` for `3`, `Mode` for a constant declared so. */
export function generalTypeOf(program: ts.Program, type: ts.Type, node?: ts.Node): ts.Type {
  const checker = program.getTypeChecker();
  if (!(type.flags & ts.TypeFlags.Literal)) return checker.getWidenedType(type);
  return (node && declaredUnionOf(program, type, node)) ?? checker.getBaseTypeOfLiteralType(type);
}

/** `Mode`, where `const DEFAULT: Mode = "light"` is narrowed to its literal. */
export function declaredUnionOf(program: ts.Program, type: ts.Type, node: ts.Node): ts.Type | undefined {
  const declared = type.isLiteral() && ts.isIdentifier(node) ? declaredTypeOf(program, node) : undefined;
  return declared?.isUnion() ? declared : undefined;
}

export function withoutNullish(program: ts.Program, type: ts.Type): ts.Type {
  return unionConstituents(type).some(isNullishType) ? program.getTypeChecker().getNonNullableType(type) : type;
}

/** Those of `""`, `0` and `false` that the type admits: what `value && …` gives when it stops early. */
export function falsyTypesOf(program: ts.Program, type: ts.Type): ts.Type[] {
  const checker = program.getTypeChecker();
  const primitives = knownMembersOf(type).filter((member) => knowledgeOfMember(program, member) === "primitive");
  return [checker.getStringLiteralType(""), checker.getNumberLiteralType(0), checker.getFalseType()].filter((falsy) =>
    primitives.some((member) => checker.isTypeAssignableTo(falsy, member)),
  );
}

/** What a type parameter is known to extend. Any other type is itself. */
export function constraintOf(program: ts.Program, type: ts.Type): ts.Type {
  return type.flags & ts.TypeFlags.Instantiable
    ? (program.getTypeChecker().getBaseConstraintOfType(type) ?? type)
    : type;
}

export function nullishTypesOf(type: ts.Type): ts.Type[] {
  return unionConstituents(type).filter(isNullishType);
}

export function undefinedTypeOf(program: ts.Program): ts.Type {
  return program.getTypeChecker().getUndefinedType();
}

/** Whether the type, or what it contains, is an object type that someone has given a name. */
export function hasNamedMembers(program: ts.Program, type: ts.Type): boolean {
  return knownMembersOf(type).some((member) => {
    if (knowledgeOfMember(program, member) !== "structured" || member.getCallSignatures().length > 0) return false;
    const element = member.getNumberIndexType();
    const isNamed = (each: ts.Type) =>
      each.aliasSymbol !== undefined ||
      (isObjectType(each) && (each.objectFlags & NAMED) !== 0 && !each.getNumberIndexType());
    return isNamed(member) || (element !== undefined && knownMembersOf(element).some(isNamed));
  });
}

/** An object literal that is put together from `any` values has little to lose. */
export function isMostlyAny(program: ts.Program, type: ts.Type): boolean {
  const isLiteral = isObjectType(type) && (type.objectFlags & ts.ObjectFlags.ObjectLiteral) !== 0;
  const members = isLiteral ? type.getProperties() : [];
  return (
    members.filter((member) => isAny(program.getTypeChecker().getTypeOfSymbol(member))).length * 2 > members.length
  );
}
