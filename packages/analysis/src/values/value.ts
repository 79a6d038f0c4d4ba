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
const LONGEST_CHAIN = 40;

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

  constructor(facets: Facets, ...inputs: readonly Value[]) {
    this.lazyNumber = facets.number ?? UNKNOWN_NUMBER;
    this.lazyNullness = facets.nullness ?? UNKNOWN_NULLNESS;
    this.lazyShape = facets.shape ?? UNKNOWN_SHAPE;
    this.chain = inputs.reduce((longest, input) => Math.max(longest, input.chain + 1), 0);
    if (this.chain > LONGEST_CHAIN) {
      [this.lazyNumber, this.lazyNullness, this.lazyShape] = [this.number, this.nullness, this.shape];
      this.chain = 0;
    }
  }

  get number(): NumberFacts {
    const facet = this.lazyNumber;
    if (typeof facet !== "function") return facet;
    this.lazyNumber = UNKNOWN_NUMBER;
    return (this.lazyNumber = facet());
  }

  get nullness(): Nullness {
    const facet = this.lazyNullness;
    if (typeof facet !== "function") return facet;
    this.lazyNullness = UNKNOWN_NULLNESS;
    return (this.lazyNullness = facet());
  }

  get shape(): Shape {
    const facet = this.lazyShape;
    if (typeof facet !== "function") return facet;
    this.lazyShape = UNKNOWN_SHAPE;
    return (this.lazyShape = facet());
  }

  with(facets: Facets): Value {
    const kept = <T>(current: Lazy<T>, read: () => T): Lazy<T> => (typeof current === "function" ? read : current);
    return new Value(
      {
        number: facets.number ?? kept(this.lazyNumber, () => this.number),
        nullness: facets.nullness ?? kept(this.lazyNullness, () => this.nullness),
        shape: facets.shape ?? kept(this.lazyShape, () => this.shape),
      },
      this,
    );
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
export function deferred(find: () => Value, ...inputs: readonly Value[]): Value {
  let found: Value | undefined;
  const value = (): Value => (found ??= find());
  return new Value(
    { number: () => value().number, nullness: () => value().nullness, shape: () => value().shape },
    ...inputs,
  );
}
