import type { Empty } from "@watertight/type-utils";
import type ts from "typescript";
import type { Ref } from "../flow/ref.ts";
import { always, NO_NULLNESS, PRESENT, UNKNOWN_NULLNESS, type Absence, type Cause, type Nullness } from "./nullness.ts";
import { NO_NUMBER, UNKNOWN_NUMBER, type NumberFacts } from "./number-facts.ts";
import type { Origin } from "./origin.ts";
import { NO_SHAPE, UNKNOWN_SHAPE, type Shape } from "./shape.ts";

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
  private lazyNumber?: Lazy<NumberFacts>;
  private lazyNullness?: Lazy<Nullness>;
  private lazyShape?: Lazy<Shape>;
  private readonly chain: number;

  /** `a` and `b` are the values that the facets wait on. The facets that are left out are those of `base`. */
  constructor(
    facets: Facets,
    a?: Value,
    b?: Value,
    private base?: Lazy<Value>,
  ) {
    this.lazyNumber = facets.number;
    this.lazyNullness = facets.nullness;
    this.lazyShape = facets.shape;
    this.chain = Math.max(a?.chain ?? 0, b?.chain ?? 0) + 1;
    if (this.chain > LONGEST_CHAIN) {
      [this.lazyNumber, this.lazyNullness, this.lazyShape] = [this.number, this.nullness, this.shape];
      this.chain = 0;
    }
  }

  get number(): NumberFacts {
    const facet = this.lazyNumber;
    if (typeof facet === "object") return facet;
    this.lazyNumber = UNKNOWN_NUMBER;
    return (this.lazyNumber = facet ? workOut(facet, UNKNOWN_NUMBER) : this.foundBase.number);
  }

  get nullness(): Nullness {
    const facet = this.lazyNullness;
    if (typeof facet === "object") return facet;
    this.lazyNullness = UNKNOWN_NULLNESS;
    return (this.lazyNullness = facet ? workOut(facet, UNKNOWN_NULLNESS) : this.foundBase.nullness);
  }

  get shape(): Shape {
    const facet = this.lazyShape;
    if (typeof facet === "object") return facet;
    this.lazyShape = UNKNOWN_SHAPE;
    return (this.lazyShape = facet ? workOut(facet, UNKNOWN_SHAPE) : this.foundBase.shape);
  }

  with(facets: Facets): Value {
    return new Value(facets, this, undefined, this);
  }

  private get foundBase(): Value {
    const { base = UNKNOWN } = this;
    return typeof base === "function" ? (this.base = workOut(base, UNKNOWN)) : base;
  }
}

/** An expression with its value. */
export interface Operand {
  readonly node: ts.Expression;
  readonly value: Value;
  /** The variable or property that it reads, if it reads one. */
  readonly ref?: Ref;
}

export const UNKNOWN: Value = new Value({ number: UNKNOWN_NUMBER, nullness: UNKNOWN_NULLNESS, shape: UNKNOWN_SHAPE });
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

export function shownEmpty(empty: Empty, cause: Cause, origin: Origin): Value {
  return emptyValue({ empty, grade: "shown", cause, origin });
}

/** A value that is looked up only if one of its facets is asked for. */
export function deferred(find: () => Value, a?: Value, b?: Value): Value {
  return new Value({}, a, b, find);
}
