import { isObjectType } from "ts-api-utils";
import ts from "typescript";
import { primitiveKindOf } from "../primitive-kind.ts";
import { memberTypeOf, propertyTypesOf, typeArgumentsOf } from "./contents.ts";
import { constraintOf, generalTypeOf, knownMembersOf } from "./known-types.ts";

const MOST_NESTED_TYPES = 100;

export function isAssignable(program: ts.Program, source: ts.Type, target: ts.Type): boolean {
  return program.getTypeChecker().isTypeAssignableTo(source, target);
}

/**
 * Whether no value of one type could be meant as the other. Stricter than "not assignable", because a type that
 * met `any` was inferred without its destination and may be wider than its author meant.
 */
export function areUnrelated(program: ts.Program, source: ts.Type, target: ts.Type): boolean {
  const [sources, targets] = [comparableMembersOf(program, source), comparableMembersOf(program, target)];
  if (!sources?.length || !targets?.length) return false;
  return sources.every((member) => {
    const general = member.flags & ts.TypeFlags.Object ? generalTypeOf(program, member) : member;
    return !isAssignable(program, general, target) && targets.every((other) => !isAssignable(program, other, general));
  });
}

/** Undefined when a member depends on a type parameter, and so could be anything. */
function comparableMembersOf(program: ts.Program, type: ts.Type): ts.Type[] | undefined {
  const members = knownMembersOf(type).flatMap((member) => knownMembersOf(constraintOf(program, member)));
  const nested = new Set(members);
  for (const member of nested) {
    if (member.flags & ts.TypeFlags.Instantiable || nested.size > MOST_NESTED_TYPES) return undefined;
    for (const inner of member.aliasTypeArguments ?? typeArgumentsOf(program, member)) nested.add(inner);
  }
  return members;
}

/**
 * Whether an object has what some member of the target asks for, by name and by kind of value. What then keeps them
 * apart, such as an `undefined` or a widened literal deep inside, is a matter of typing and no mix-up.
 */
export function areAlike(program: ts.Program, source: ts.Type, target: ts.Type): boolean {
  const isAlike = (member: ts.Type): boolean => {
    const pairs = propertyTypesOf(program, source).flatMap(([name, type]) => {
      const other = memberTypeOf(program, member, name);
      return other ? [[primitiveKindOf(type), primitiveKindOf(other)]] : [];
    });
    const lacks = ({ name, flags }: ts.Symbol) => !(flags & ts.SymbolFlags.Optional) && !source.getProperty(name);
    return pairs.length > 0 && pairs.every(([a, b]) => a === b || b === "other") && !member.getProperties().some(lacks);
  };
  return (
    isObjectType(source) &&
    typeArgumentsOf(program, source).length === 0 &&
    knownMembersOf(target).filter(isObjectType).some(isAlike)
  );
}
