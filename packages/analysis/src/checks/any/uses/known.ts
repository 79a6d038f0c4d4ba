import {
  awaitedTypeOf,
  constraintOf,
  hasNamedMembers,
  hasUnresolvedBase,
  isArray,
  isTuple,
  knowledgeOf,
  knownMembersOf,
  memberTypeOf,
  nullishTypesOf,
  platformTypeNameOf,
  primitiveKindsOf,
  typeArgumentsOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { wordsOf } from "../../../syntax/expressions.ts";

/** What the compiler would know of a value, had it not met `any`. The checker cannot build such types for us. */
export type Known =
  /** One of these types. With none, the value was typed but nothing can be said against a use of it. */
  | { readonly kind: "types"; readonly types: readonly ts.Type[] }
  /** An array, a promise, a map or the like. For a literal, `places` says which of its items were typed. */
  | { readonly kind: "container"; readonly content: Known; readonly places?: readonly boolean[] }
  /** An object that has the value as one of its properties. */
  | { readonly kind: "holder"; readonly name: string; readonly content: Known }
  /** The result of a merge. An `open` one may have other members too. A stub's are all written on the spot. */
  | {
      readonly kind: "object";
      readonly members: ReadonlyMap<string, Known>;
      readonly open: boolean;
      readonly isStub: boolean;
    };

export const UNSPECIFIC: Known = { kind: "types", types: [] };

export function oneOf(types: readonly (ts.Type | undefined)[]): Known {
  return types.every((type) => type !== undefined) ? { kind: "types", types } : UNSPECIFIC;
}

export function containing(content: Known): Known {
  return { kind: "container", content };
}

/** The last type argument: an array's elements, a map's values, a promise's result. */
export function contentTypeOf(program: ts.Program, type: ts.Type): ts.Type | undefined {
  return isTuple(program, type) ? undefined : (type.getNumberIndexType() ?? typeArgumentsOf(program, type).at(-1));
}

function alternativesOf(program: ts.Program, types: readonly ts.Type[]): ts.Type[] {
  return types.flatMap(knownMembersOf).flatMap((type) => knownMembersOf(constraintOf(program, type)));
}

export function contentOf(program: ts.Program, known: Known): Known {
  if (known.kind !== "types") return known.kind === "container" ? known.content : UNSPECIFIC;
  return oneOf(alternativesOf(program, known.types).map((type) => contentTypeOf(program, type)));
}

/** What iterating gives. A map gives its values as the second of a pair. */
export function iteratedOf(program: ts.Program, known: Known, actual: ts.Type): Known {
  const content = contentOf(program, known);
  return isMap(program, actual) ? { kind: "holder", name: "1", content } : content;
}

export function isMap(program: ts.Program, type: ts.Type): boolean {
  return /^(Readonly)?Map$/.test(platformTypeNameOf(program, type) ?? "");
}

export function awaitedOf(program: ts.Program, known: Known): Known {
  return known.kind === "types" ? oneOf(known.types.map((type) => awaitedTypeOf(program, type))) : known;
}

/** `missing` when no alternative has the member. */
export function memberOf(program: ts.Program, known: Known, name: string | undefined): Known | "missing" {
  if (known.kind === "container") return name === undefined || /^\d+$/.test(name) ? known.content : UNSPECIFIC;
  if (known.kind === "holder") return name === known.name ? known.content : UNSPECIFIC;
  if (known.kind === "object") {
    if (name === undefined) return UNSPECIFIC;
    return known.members.get(name) ?? (known.open || name in Object.prototype ? UNSPECIFIC : "missing");
  }
  const alternatives = alternativesOf(program, known.types);
  const isOpen = (type: ts.Type) =>
    type.flags & ts.TypeFlags.Instantiable ||
    knowledgeOf(program, type) === "hollow" ||
    hasUnresolvedBase(program, type);
  if (alternatives.length === 0 || alternatives.some(isOpen)) return UNSPECIFIC;
  const found = alternatives.flatMap((type) => memberTypeOf(program, type, name) ?? []);
  return found.length > 0 || name === undefined ? oneOf(found) : "missing";
}

/** The alternatives that lack the member, as `number` does in `(string | number).trim`. Objects alone may be told apart by a tag. */
export function alternativesWithout(program: ts.Program, known: Known, name: string): ts.Type[] {
  const alternatives = known.kind === "types" ? alternativesOf(program, known.types) : [];
  const isPrimitive = (type: ts.Type): boolean => knowledgeOf(program, type) === "primitive";
  const lacking = alternatives.filter((type) => !memberTypeOf(program, type, name));
  const isOfPrimitives = alternatives.every((type) => lacking.includes(type) || isPrimitive(type));
  return lacking.filter((type) => isPrimitive(type) || (isOfPrimitives && hasNamedMembers(program, type)));
}

/** What is still known once the value is mixed with others: where it is, but not what the mixture may be. */
export function amongOthers(known: Known): Known {
  return known.kind === "holder" ? { ...known, content: UNSPECIFIC } : UNSPECIFIC;
}

/** `[null, user]` and `[0, ""]` are typed as lists, and meant as pairs. */
export function isRowOfMixedItems(program: ts.Program, known: Known, pattern: ts.ArrayBindingPattern): boolean {
  const isErrorFirst = /\be(rr(or)?)?\b/.test(wordsOf(pattern.elements[0]?.getText()));
  const isMixed = (list: ts.Type): boolean => {
    const item = isArray(program, list) ? list.getNumberIndexType() : undefined;
    return (
      item !== undefined && (primitiveKindsOf(item).length > 1 || (isErrorFirst && nullishTypesOf(item).length > 0))
    );
  };
  return known.kind === "types" && known.types.some(isMixed);
}
