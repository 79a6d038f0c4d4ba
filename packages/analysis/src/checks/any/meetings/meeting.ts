import { awaitedTypeOf, elementTypesOf, hasNamedMembers, platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { CallNode } from "../../../syntax/callees.ts";
import type { FunctionNode } from "../../../syntax/functions.ts";
import type { Slot } from "../syntax/declarations.ts";
import { containing, type Known } from "../uses/known.ts";
import type { Outcome } from "../uses/use.ts";

/** More values than this in one place are generated data, and asking for their types could exhaust the checker. */
export const MOST_PARTS = 250;

/** A generic type around the values that meet, such as `Array` or `Map<string, …>`. */
export interface Container {
  readonly name: string;
  readonly key?: ts.Type | "string";
}

export const ARRAY: Container = { name: "Array" };
export const DICTIONARY: Container = { name: "Record", key: "string" };
export const PROMISE: Container = { name: "Promise" };

/** One of the values that meet. */
export interface Part {
  readonly node: ts.Expression;
  /** What it contributes: for `...list`, the type of the elements. */
  readonly type: ts.Type;
  /** What `node` has around that type. */
  readonly container?: Container;
  /** Where its type is declared, if that is not the way back from `node`. */
  readonly source?: ts.Declaration;
  /** Only its falsy values get through, as on the left of `&&`. */
  readonly isFalsy?: boolean;
  /** In a merge, the one property that it supplies. */
  readonly property?: string;
  /** In a merge, it may supply nothing, though its type requires some members. */
  readonly isOptional?: boolean;
}

/** A place where the compiler infers one type from several values. */
export interface Meeting {
  /** The expression, function or declaration that gets the type. */
  readonly node: ts.Expression | FunctionNode | Slot | ts.BindingElement;
  /** Names it in a message. */
  readonly subject: string;
  readonly parts: readonly Part[];
  /** The result has the properties of all parts, instead of being one of them. */
  readonly isMerge?: boolean;
  /** The union is written in a generic declaration, and its `any` is a type argument. */
  readonly isDeclared?: boolean;
  /** Names the union whose members the parts come from. */
  readonly union?: string;
  /** What the result has around the type of the parts, outermost first. */
  readonly containers: readonly Container[];
  /** Where the result is `any` whatever it is given: the blank value that it starts as, or its name. */
  readonly seed?: ts.Node;
  /** A call whose type argument would fix the type. */
  readonly generic?: CallNode;
  /** Where the result goes first, given what would have been known of the parts. Without it, `node` is the result. */
  readonly outflow?: (known: Known, firstTyped: Part) => Outcome[];
}

export function partOf(program: ts.Program, node: ts.Expression): Part {
  return { node, type: typeOf(program, node) };
}

export function elementPartsOf(program: ts.Program, node: ts.Expression): Part[] {
  return elementTypesOf(program, typeOf(program, node)).map((type) => ({ node, type, container: ARRAY }));
}

/** The parts that an entry of an array literal or of an argument list supplies. */
export function entryPartsOf(program: ts.Program, entry: ts.Expression): Part[] {
  if (ts.isOmittedExpression(entry)) return [];
  return ts.isSpreadElement(entry) ? elementPartsOf(program, entry.expression) : [partOf(program, entry)];
}

export function awaitedPartOf(program: ts.Program, part: Part): Part {
  const type = awaitedTypeOf(program, part.type);
  return type === part.type || part.container ? { ...part, type } : { ...part, type, container: PROMISE };
}

export function knownIn(containers: readonly Container[], content: Known): Known {
  return containers.reduce(containing, content);
}

/** The type of an expression. `{ ...defaults }` has that of `defaults`, which has a name. */
export function typeOfPart(program: ts.Program, node: ts.Expression): ts.Type {
  const [only, another] = ts.isObjectLiteralExpression(node) ? node.properties : [];
  const copied = only && !another && ts.isSpreadAssignment(only) ? typeOf(program, only.expression) : undefined;
  const isPlainData =
    copied &&
    !copied.isUnion() &&
    !copied.isClass() &&
    hasNamedMembers(program, copied) &&
    !platformTypeNameOf(program, copied);
  return isPlainData ? copied : typeOf(program, node);
}
