import { inDoubt, joinNullness, mapAbsences, type Absence } from "./nullness.ts";
import { joinNumbers } from "./number-facts.ts";
import { ALPHABETS, NO_SHAPE, RESOLVED, type Shape } from "./shape.ts";
import { NEVER, UNKNOWN, Value } from "./value.ts";

export function join(a: Value, b: Value): Value {
  if (a === b || b === NEVER) return a;
  if (a === NEVER) return b;
  return new Value(
    {
      number: () => joinNumbers(a.number, b.number),
      nullness: () => joinNullness(a.nullness, b.nullness),
      shape: () => joinShapes(a.shape, b.shape),
    },
    a,
    b,
  );
}

export function joinAll(values: readonly Value[]): Value {
  if (values.length < 2) return values[0] ?? NEVER;
  const middle = values.length >> 1;
  return join(joinAll(values.slice(0, middle)), joinAll(values.slice(middle)));
}

function joinShapes(a: Shape, b: Shape): Shape {
  if (a === b || b === NO_SHAPE) return a;
  if (a === NO_SHAPE) return b;
  const same = <Key extends keyof Shape>(key: Key): Shape[Key] | undefined => (a[key] === b[key] ? a[key] : undefined);
  const properties = new Map<string, Value>();
  for (const [name, value] of a.properties ?? []) {
    const other = b.properties?.get(name);
    if (other) properties.set(name, name === RESOLVED ? join(value, other) : joinProperty(value, other));
  }
  // What one of two promises is shown to resolve to, their choice may.
  const lone = properties.has(RESOLVED) ? undefined : (a.properties?.get(RESOLVED) ?? b.properties?.get(RESOLVED));
  const hasSameNames = properties.size === a.properties?.size && properties.size === b.properties?.size;
  if (lone) properties.set(RESOLVED, join(lone, UNKNOWN));
  const alphabets = a.alphabet && b.alphabet && [ALPHABETS.indexOf(a.alphabet), ALPHABETS.indexOf(b.alphabet)];
  return {
    kind: same("kind"),
    properties,
    element: (a.element ?? b.element) && join(a.element ?? UNKNOWN, b.element ?? UNKNOWN),
    complete: hasSameNames && b.complete ? a.complete : undefined,
    isFrozen: same("isFrozen"),
    constant: same("constant"),
    alphabet: alphabets && ALPHABETS[Math.max(...alphabets)],
    callable: same("callable"),
    instanceOf: same("instanceOf"),
    pattern: same("pattern"),
    isMatch: same("isMatch"),
    isVetted: a.isVetted ?? b.isVetted,
    keyOf: same("keyOf"),
  };
}

/** Which of two objects it is may well be told by another property, as in `{ ok: false, value: null }`. */
function joinProperty(a: Value, b: Value): Value {
  const joined = join(a, b);
  if (a === b) return joined;
  const isInBoth = (): boolean => a.nullness.absences.length > 0 && b.nullness.absences.length > 0;
  const inOneForm = (absence: Absence): Absence => ({
    ...absence,
    isOfOneForm: absence.isOfOneForm ?? absence.grade === "shown",
  });
  return joined.with({
    nullness: () => (isInBoth() ? joined.nullness : inDoubt(mapAbsences(joined.nullness, inOneForm))),
  });
}
