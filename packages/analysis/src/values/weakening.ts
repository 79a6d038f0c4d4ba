import { inDoubt, strongest, UNKNOWN_NULLNESS } from "./nullness.ts";
import { restrictTo, unbounded, unwitnessed, type NumberFacts } from "./number-facts.ts";
import { NO_SHAPE, RESOLVED, TIME, UNKNOWN_SHAPE, type Shape } from "./shape.ts";
import { NEVER, UNKNOWN, Value } from "./value.ts";

/** The same value, after a test that the analysis cannot follow: the bounds hold and the evidence may not. */
export function doubted(value: Value): Value {
  const shape = (): Shape =>
    value.shape.element ? { ...value.shape, element: doubted(value.shape.element) } : value.shape;
  return value.with({ number: () => unwitnessed(value.number), nullness: () => inDoubt(value.nullness), shape });
}

/** The same, after a test that may speak of any of its properties. */
export function doubtedThroughout(value: Value): Value {
  const whole = doubted(value);
  const shape = (): Shape => {
    const parts = [...(whole.shape.properties ?? [])].map(([name, part]) => [name, doubted(part)] as const);
    return parts.length ? { ...whole.shape, properties: new Map(parts) } : whole.shape;
  };
  return whole.with({ shape });
}

/** The same list or object, with no evidence for the numbers in its items and in theirs. */
export function withoutNumbersInside(value: Value, depth = 2): Value {
  const blank = (part: Value): Value =>
    part === NEVER
      ? part
      : withoutNumbersInside(part, depth - 1).with({ number: () => ({ ...part.number, witnesses: [] }) });
  const shape = (): Shape => {
    const { properties, element } = value.shape;
    if (!(properties ?? element)) return value.shape;
    const parts = [...(properties ?? [])].map(
      ([name, part]) => [name, name === "length" ? part : blank(part)] as const,
    );
    return { ...value.shape, properties: new Map(parts), element: element && blank(element) };
  };
  return depth ? value.with({ shape }) : value;
}

/** The value, with the evidence of its `earlier` self that has been doubted since. */
export function withEvidenceOf(earlier: Value, value: Value): Value {
  return value.with({
    number: () => {
      const { number } = value;
      return number.witnesses.length
        ? number
        : { ...number, witnesses: restrictTo(earlier.number, number.range).witnesses };
    },
    nullness: () => {
      const { may, absences } = value.nullness;
      return {
        may,
        absences: strongest([...absences, ...earlier.nullness.absences.filter(({ empty }) => may[empty])]),
      };
    },
  });
}

/** The same value, after code that the analysis cannot follow was given the chance to change what is in it. */
export function exposed(value: Value): Value {
  return value.with({ shape: () => exposedShape(value.shape) });
}

/** What a variable or property holds after such code may have written it. Being present is trusted to last. */
export function overwritten(value: Value): Value {
  if (value === NEVER) return UNKNOWN;
  return new Value(
    {
      number: () => unbounded(value.number),
      nullness: () =>
        value.nullness.may.present || value.nullness.absences.length ? inDoubt(value.nullness) : UNKNOWN_NULLNESS,
      shape: () => {
        const { kind } = value.shape;
        return kind === "array" || kind === "object"
          ? exposedShape({ ...value.shape, isFrozen: false })
          : UNKNOWN_SHAPE;
      },
    },
    value,
  );
}

function exposedShape(shape: Shape): Shape {
  if (shape === NO_SHAPE || shape.isFrozen || shape.kind === "string" || !(shape.properties ?? shape.element))
    return shape;
  const properties = new Map<string, Value>();
  for (const [name, value] of shape.properties ?? []) {
    if (name === RESOLVED || name === TIME) properties.set(name, value);
    else if (shape.kind !== "array") properties.set(name, overwritten(value));
  }
  const element = shape.element === NEVER ? undefined : shape.element && overwritten(shape.element);
  return { kind: shape.kind, properties, element, isVetted: shape.isVetted, instanceOf: shape.instanceOf };
}

export function withoutNullEvidence(value: Value): Value {
  return value.with({ nullness: () => inDoubt(value.nullness) });
}

/** What a place holds at some point of code that writes it: the evidence stays, and nothing is ruled out. */
export function withoutBounds(value: Value, number = (): NumberFacts => unbounded(value.number)): Value {
  return value.with({ number, nullness: () => ({ ...value.nullness, may: UNKNOWN_NULLNESS.may }), shape: {} });
}
