import type ts from "typescript";
import type { Ref } from "../flow/ref.ts";
import type { FunctionNode } from "../syntax/functions.ts";
import type { NumberFacts } from "./number-facts.ts";
import type { Origin } from "./origin.ts";
import type { Value } from "./value.ts";

/** Which characters a string is known to be made of. Each is a part of the next. */
export const ALPHABETS = ["decimal", "hex", "ascii", "latin1"] as const;

export type Alphabet = (typeof ALPHABETS)[number];

/** What is known of a value that is not a number. */
export interface Shape {
  readonly kind?: "string" | "array" | "object";
  /** Named properties, items by their index, `length`, and the internal slots below. */
  readonly properties?: ReadonlyMap<string, Value>;
  /** Any one item of an array. */
  readonly element?: Value;
  /** The literal that shows that there are no other properties. */
  readonly complete?: Origin;
  /** Nothing changes it, so it can be handed around without losing what is known. */
  readonly isFrozen?: boolean;
  readonly constant?: string | boolean;
  /** It is `given || "default"`, so not even a text is empty. */
  readonly isTruthy?: boolean;
  readonly alphabet?: Alphabet;
  /** The number whose decimal digits the string is. */
  readonly spelled?: NumberFacts;
  readonly callable?: FunctionNode;
  /** The functions of a table, any of which it can be. */
  readonly choices?: readonly FunctionNode[];
  /** The class that it was made from. */
  readonly instanceOf?: ts.ClassLikeDeclaration;
  readonly pattern?: ts.RegularExpressionLiteral;
  /** The result of a regular expression. */
  readonly isMatch?: boolean;
  /** It has passed a filter, which may have checked its optional properties. */
  readonly isVetted?: boolean;
  /** Why it can be an empty array or object: it is a fallback, or what a filter has kept. */
  readonly emptyAt?: Origin;
  /** The fallback that can make it an empty text. */
  readonly blankAt?: Origin;
  /** It is a key of this map or object. */
  readonly keyOf?: Ref;
}

/** What a promise resolves to. */
export const RESOLVED = "[[resolved]]";
/** A date's time value. */
export const TIME = "[[time]]";
/** Marks a map or a set that was made with items. */
export const HAS_ITEMS = "[[has items]]";

export const UNKNOWN_SHAPE: Shape = {};

/** Adds nothing to a join: null, or code that is not reached. */
export const NO_SHAPE: Shape = {};

/** Each one that is added copies the others. */
const MOST_PROPERTIES_ADDED = 256;

export function withProperty(shape: Shape, name: string, value: Value): Shape {
  const { properties } = shape;
  if (properties && properties.size >= MOST_PROPERTIES_ADDED && !properties.has(name))
    return { ...shape, complete: undefined };
  return { ...shape, properties: new Map(properties).set(name, value) };
}
