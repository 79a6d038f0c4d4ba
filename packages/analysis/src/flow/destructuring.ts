import { propertyOf, typeOf, uncheckedLookupOf } from "@watertight/type-utils";
import ts from "typescript";
import { absenceWhenEmpty } from "../models/lookups.ts";
import { isAssignment, textOfName, unwrap } from "../syntax/expressions.ts";
import { join } from "../values/join.ts";
import { without, type Absence } from "../values/nullness.ts";
import { constantFacts } from "../values/number-facts.ts";
import type { Shape } from "../values/shape.ts";
import { deferred, shapedValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../values/value.ts";
import { doubted, withoutNullEvidence } from "../values/weakening.ts";
import { absenceAtEndOfStream } from "./absences/stream-ends.ts";
import { assign, bind, targetOf } from "./assignments.ts";
import { withFallback } from "./branches/fallbacks.ts";
import { withDeclared } from "./declared.ts";
import { itemOf } from "./elements.ts";
import { evaluate, operandOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { absenceAtIndex } from "./indexes/bounds.ts";
import { refOf, variableRef, withoutEmptyFallback } from "./places.ts";
import { asLengthOf, lengthOf, propertyIn, withAbsence } from "./reads.ts";
import type { Ties } from "./state.ts";
import { valueBehind } from "./storage/stored.ts";
import { useOf } from "./uses.ts";

type Pattern = ts.BindingPattern | ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;

interface Part {
  readonly target: ts.BindingName | ts.Expression;
  /** Left out for a rest part and a computed key. */
  readonly key?: string;
  readonly fallback?: ts.Expression;
}

function partOf(element: ts.Node, index: number): Part | undefined {
  const assigned = (node: ts.Expression, key?: string): Part =>
    isAssignment(node) ? { target: node.left, fallback: node.right, key } : { target: node, key };
  if (ts.isBindingElement(element)) {
    const key = ts.isArrayBindingPattern(element.parent)
      ? String(index)
      : textOfName(element.propertyName ?? element.name);
    return { target: element.name, fallback: element.initializer, key: element.dotDotDotToken ? undefined : key };
  }
  if (ts.isShorthandPropertyAssignment(element))
    return { target: element.name, key: element.name.text, fallback: element.objectAssignmentInitializer };
  if (ts.isPropertyAssignment(element)) return assigned(element.initializer, textOfName(element.name));
  if (ts.isSpreadAssignment(element) || ts.isSpreadElement(element)) return { target: element.expression };
  return ts.isExpression(element) && !ts.isOmittedExpression(element) ? assigned(element, String(index)) : undefined;
}

/** A default replaces undefined, and not null. */
export function withDefault(flow: Flow, value: Value, fallback: ts.Expression): Value {
  const operand = operandOf(flow, fallback);
  flow.observe({ kind: "handover", role: "assignment", node: fallback.parent, operand });
  return deferred(
    () => {
      const { nullness } = value;
      if (!nullness.may.undefined) return value;
      if (!nullness.may.present && !nullness.may.null) return operand.value;
      const given = value.with({ nullness: without(nullness, ["undefined"]) });
      // The type of a plain `{}` tells which properties may be missing.
      const isSeenByType = ts.isObjectLiteralExpression(fallback);
      return isSeenByType ? join(given, operand.value) : withFallback(join(given, operand.value), fallback);
    },
    value,
    operand.value,
  );
}

/** The properties that the other parts of an object pattern leave. */
function restOf({ shape }: Value, others: readonly Part[]): Shape {
  if (shape.kind !== "object" || others.some(({ key }) => key === undefined)) return {};
  const left = [...(shape.properties ?? [])].filter(([name]) => !others.some(({ key }) => key === name));
  // A test of a part that was taken out may speak for those that are left.
  return {
    kind: "object",
    properties: new Map(
      left.map(([name, part]) => [name, part.nullness.may.present ? withoutNullEvidence(part) : part]),
    ),
  };
}

function partValue(flow: Flow, pattern: Pattern, source: Operand, { target, key }: Part): Value {
  if (key === undefined) return SOMETHING;
  const { context, program } = flow;
  const ref = source.ref?.existingChild(key);
  const known = ref && flow.state.get(ref);
  if (known) return known;
  const name = target as ts.Expression;
  const declared = (value: Value): Value =>
    ts.isIdentifier(target) || ts.isObjectBindingPattern(target) ? withDeclared(context, value, target) : value;
  if (ts.isObjectBindingPattern(pattern) || ts.isObjectLiteralExpression(pattern)) {
    const behind = (): Value => valueBehind(context, propertyOf(typeOf(program, source.node), key)?.declaration, name);
    const part = deferred(() => propertyIn(source.value, key, target) ?? behind(), source.value);
    if (key === "length" && ts.isIdentifier(source.node)) return asLengthOf(flow, source, target, declared(part));
    return declared(withAbsence(part, () => absenceAtEndOfStream(program, target, source.node)));
  }
  // In a tuple, the item that is null is most likely another one.
  const anyItem = (): Value => {
    const value = itemOf(context, source, target);
    return value.nullness.absences.some(({ cause }) => cause === "written") ? doubted(value) : value;
  };
  const item = declared(deferred(() => source.value.shape.properties?.get(key) ?? anyItem(), source.value));
  const length = lengthOf(flow, source);
  return withAbsence(item, (): Absence | undefined => {
    const whenEmpty = length.number.range.min > Number(key) ? undefined : absenceWhenEmpty(source.value.shape, target);
    if (whenEmpty || uncheckedLookupOf(program, typeOf(program, source.node), key) !== "array") return whenEmpty;
    return absenceAtIndex({
      node: target,
      owner: source,
      index: constantFacts(Number(key), target),
      length: length.number,
    });
  });
}

export function destructure(flow: Flow, pattern: Pattern, operand: Operand): void {
  const source = useOf(flow, operand, "destructure", pattern);
  const isDeclaration = ts.isObjectBindingPattern(pattern) || ts.isArrayBindingPattern(pattern);
  const elements: readonly ts.Node[] = ts.isObjectLiteralExpression(pattern) ? pattern.properties : pattern.elements;
  const parts = elements.flatMap((element, index) => partOf(element, index) ?? []);
  // All are read before any is written, as in `[a, b] = [b, a]`.
  const hasRest = ts.isObjectBindingPattern(pattern) && pattern.elements.at(-1)?.dotDotDotToken !== undefined;
  const values = parts.map((part) =>
    hasRest && part === parts.at(-1)
      ? shapedValue(() => restOf(source.value, parts.slice(0, -1)))
      : partValue(flow, pattern, source, part),
  );
  // A test of one part often speaks for the others, as `error` does for `data`.
  const names =
    isDeclaration && !ts.isObjectLiteralExpression(unwrap(source.node))
      ? parts.map(({ target }) => target).filter(ts.isIdentifier)
      : [];
  // The key of an entry also tells which of the numbers it has.
  const isEntry = ts.isArrayBindingPattern(pattern) && !pattern.parent.initializer;
  const siblings = new Map(names.map((name) => [variableRef(flow, name.parent), isEntry]));
  // So does a test of what the pattern is read from.
  const whole = refOf(flow, withoutEmptyFallback(source.node));
  const tiesOf = (key: string | undefined, node: ts.Node): Ties => {
    const places = whole && key !== undefined ? [whole.child(key, node), ...(source.ref ? [] : [whole])] : [];
    return new Map([...siblings, ...places.map((place) => [place, false] as const)]);
  };
  parts.forEach(({ target, fallback, key }, index) => {
    const read = values[index] ?? UNKNOWN;
    const node = target as ts.Expression;
    const part = { node, value: fallback ? withDefault(flow, read, fallback) : read };
    if (isDeclaration) bind(flow, target as ts.BindingName, part, tiesOf(key, target));
    else assign(flow, targetOf(flow, node), part, node);
  });
  for (const element of elements) {
    if (ts.isBindingElement(element) && element.propertyName && ts.isComputedPropertyName(element.propertyName))
      evaluate(flow, element.propertyName.expression);
  }
}
