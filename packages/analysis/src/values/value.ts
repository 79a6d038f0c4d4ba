import type ts from "typescript";
import type { Ref } from "../flow/ref.ts";
import { type Absence, always, NO_NULLNESS, type Nullness, PRESENT, UNKNOWN_NULLNESS } from "./nullness.ts";
import { NO_NUMBER, type NumberFacts, UNKNOWN_NUMBER } from "./number-facts.ts";
import { NO_SHAPE, type Shape, UNKNOWN_SHAPE } from "./shape.ts";

type Lazy<T> = T | (() => T);

export interface Facets {
  readonly number?: Lazy<NumberFacts>;
  readonly nullness?: Lazy<Nullness>;
  readonly shape?: Lazy<Shape>;
}

/** Past this, a chain of facets that wait on each other is worked out, so that it cannot exhaust the stack. */
const LONGEST_CHAIN = 100;

/** A facet that waits on more others than this, as the last of thousands of constants can, is unknown. */
const DEEPEST_WAIT = 600;
let waiting = 0;

function workOut<T>(facet: () => T, unknown: T): T {
  if (waiting > DEEPEST_WAIT) return unknown;
  waiting++;
  try {
    return facet();
  } finally {
    waiting--;
  }
}

/**
 * What is known of a value, in three facets. A facet is worked out when it is first asked for, because most never are
 * and many need the type checker. Its function must not read the interpreter's current state. A facet that
 * depends on itself finds itself unknown.
 */
export class Value {
  private lazyNumber: Lazy<NumberFacts>;
  private lazyNullness: Lazy<Nullness>;
  private lazyShape: Lazy<Shape>;
  private readonly chain: number;

  /** `a` and `b` are the values that the facets wait on. */
  constructor(facets: Facets, a?: Value, b?: Value) {
    this.lazyNumber = facets.number ?? UNKNOWN_NUMBER;
    this.lazyNullness = facets.nullness ?? UNKNOWN_NULLNESS;
    this.lazyShape = facets.shape ?? UNKNOWN_SHAPE;
    this.chain = Math.max(a?.chain ?? 0, b?.chain ?? 0) + 1;
    if (this.chain > LONGEST_CHAIN) {
      [this.lazyNumber, this.lazyNullness, this.lazyShape] = [this.number, this.nullness, this.shape];
      this.chain = 0;
    }
  }

  get number(): NumberFacts {
    const facet = this.lazyNumber;
    if (typeof facet !== "function") return facet;
    this.lazyNumber = UNKNOWN_NUMBER;
    return (this.lazyNumber = workOut(facet, UNKNOWN_NUMBER));
  }

  get nullness(): Nullness {
    const facet = this.lazyNullness;
    if (typeof facet !== "function") return facet;
    this.lazyNullness = UNKNOWN_NULLNESS;
    return (this.lazyNullness = workOut(facet, UNKNOWN_NULLNESS));
  }

  get shape(): Shape {
    const facet = this.lazyShape;
    if (typeof facet !== "function") return facet;
    this.lazyShape = UNKNOWN_SHAPE;
    return (this.lazyShape = workOut(facet, UNKNOWN_SHAPE));
  }

  with(facets: Facets): Value {
    const { lazyNumber, lazyNullness, lazyShape } = this;
    const number = facets.number ?? (typeof lazyNumber === "function" ? () => this.number : lazyNumber);
    const nullness = facets.nullness ?? (typeof lazyNullness === "function" ? () => this.nullness : lazyNullness);
    const shape = facets.shape ?? (typeof lazyShape === "function" ? () => this.shape : lazyShape);
    return new Value({ number, nullness, shape }, this);
  }
}

/** An expression with its value. */
export interface Operand {
  readonly node: ts.Expression;
  readonly value: Value;
  /** The variable or property that it reads, if it reads one. */
  readonly ref?: Ref;
}

export const UNKNOWN = new Value({});
export const SOMETHING = new Value({ nullness: PRESENT });

/** The value of code that is never reached. */
export const NEVER = new Value({ number: NO_NUMBER, nullness: NO_NULLNESS, shape: NO_SHAPE });

export function numberValue(number: Lazy<NumberFacts>): Value {
  return new Value({ number, nullness: PRESENT });
}

export function shapedValue(shape: Lazy<Shape>): Value {
  return new Value({ shape, nullness: PRESENT });
}

export function emptyValue(absence: Absence): Value {
  return new Value({ number: NO_NUMBER, nullness: always(absence), shape: NO_SHAPE });
}

/** A value that is looked up only if one of its facets is asked for. */
export function deferred(find: () => Value, a?: Value, b?: Value): Value {
  let found: Value | undefined;
  const value = (): Value => (found ??= find());
  return new Value(
    { number: () => value().number, nullness: () => value().nullness, shape: () => value().shape },
    a,
    b,
  );
}
