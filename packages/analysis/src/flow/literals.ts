import { propertyOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { arrayValue } from "../models/arrays.ts";
import { concatenated, stringValue } from "../models/strings.ts";
import { textOfName, wrapped } from "../syntax/expressions.ts";
import { isFunctionNode } from "../syntax/functions.ts";
import { join, joinAll } from "../values/join.ts";
import { inDoubt, isEvident, mapAbsences, UNKNOWN_NULLNESS, without, type Absence } from "../values/nullness.ts";
import { constantFacts, limitedTo } from "../values/number-facts.ts";
import { between } from "../values/range.ts";
import type { Shape } from "../values/shape.ts";
import { deferred, numberValue, shapedValue, shownEmpty, UNKNOWN, Value, type Operand } from "../values/value.ts";
import { overwritten } from "../values/weakening.ts";
import { withDeclaredAbsences } from "./declared.ts";
import { shared } from "./effects.ts";
import { itemOf, keysOf } from "./elements.ts";
import { operandOf } from "./expressions.ts";
import type { Context, Flow } from "./flow.ts";
import { closureValue, runClosure } from "./functions.ts";
import { lengthOf } from "./reads.ts";
import { useOf } from "./uses.ts";

/** Items are kept by their index up to here. A longer table is known by the join of its items. */
const MOST_ITEMS = 64;

export function arrayLiteral(flow: Flow, node: ts.ArrayLiteralExpression): Value {
  const lengths: Value[] = [];
  const items = node.elements.map((element): Value => {
    if (ts.isOmittedExpression(element)) return shownEmpty("undefined", "hole", { node, says: "$ has a hole" });
    if (!ts.isSpreadElement(element)) {
      const operand = operandOf(flow, element);
      flow.observe({ kind: "handover", role: "property", node, operand });
      return shared(flow, operand);
    }
    const source = useOf(flow, operandOf(flow, element.expression), "iterate", element);
    lengths.push(lengthOf(flow, source));
    return withHolesFilled(itemOf(flow.context, source, element));
  });
  const [onlyLength] = lengths;
  const element = deferred(() => joinAll(items));
  if (onlyLength)
    return arrayValue(
      element,
      items.length === 1 ? onlyLength : numberValue(limitedTo(between(items.length - lengths.length, 2 ** 32 - 1))),
    );
  return shapedValue(() => {
    const properties = new Map(items.length > MOST_ITEMS ? [] : items.map((item, index) => [String(index), item]));
    properties.set("length", numberValue(constantFacts(items.length, node)));
    return { kind: "array", properties, element: joinAll(items), complete: { node } };
  });
}

/** Iteration reads a hole as undefined, and the copy then has a real undefined there. */
export function withHolesFilled(item: Value): Value {
  return item.with({
    nullness: () =>
      mapAbsences(item.nullness, (absence) =>
        absence.cause === "hole" ? { ...absence, cause: "written", isLaundered: true } : absence,
      ),
  });
}

/** An optional property that is left out is not copied. One that is set to undefined has evidence of its own. */
const COPIED = new Value({ nullness: without(UNKNOWN_NULLNESS, ["undefined"]) });

/** Lays one object's properties over another's, as a spread and `Object.assign` do. */
export function spreadOver({ program }: Context, below: Shape, source: Operand, site: ts.Node): Shape {
  const above = source.value.shape;
  const isCertain = !source.value.nullness.absences.length;
  const properties = new Map<string, Value>();
  for (const [name, value] of below.properties ?? []) {
    const mayReplace = !(above.complete && isCertain) && propertyOf(typeOf(program, source.node), name) !== undefined;
    const mayHoldMore =
      !above.complete &&
      (mayReplace || value.nullness.absences.length > 0 || typeOf(program, source.node).flags & ts.TypeFlags.Any);
    properties.set(name, mayHoldMore || mayReplace ? join(overwritten(value), COPIED) : value);
  }
  for (const [name, value] of above.properties ?? []) {
    const fallback = below.properties?.get(name);
    const replacesDefault = (absence: Absence): Absence =>
      fallback && isEvident(absence) && !fallback.nullness.absences.length
        ? {
            ...absence,
            grade: "shown",
            cause: "spread",
            origin: { node: site, says: "$ copies it over the default", from: absence.origin },
          }
        : absence;
    // Only a property that is there is copied, and a test of a missing one leaves an entry too.
    const copied = (): Value["nullness"] =>
      above.complete
        ? mapAbsences(value.nullness, replacesDefault)
        : without(inDoubt(value.nullness), fallback ? ["undefined"] : []);
    properties.set(
      name,
      join(
        value.with({ nullness: copied }),
        above.complete && isCertain ? value.with({ nullness: copied }) : (fallback ?? value),
      ),
    );
  }
  return { kind: "object", properties, complete: above.complete && isCertain ? below.complete : undefined };
}

export function objectLiteral(flow: Flow, node: ts.ObjectLiteralExpression): Value {
  const { context } = flow;
  const steps = node.properties.map((property): ((shape: Shape, properties: Map<string, Value>) => Shape) => {
    if (ts.isSpreadAssignment(property)) {
      const source = operandOf(flow, property.expression);
      return (shape) => spreadOver(context, shape, source, property);
    }
    const key = ts.isComputedPropertyName(property.name) ? operandOf(flow, property.name.expression) : undefined;
    const value = propertyValue(flow, property);
    return (shape, properties) => {
      const [only, other] = (key && keysOf(context, key)) ?? [];
      const name = textOfName(property.name) ?? (other === undefined ? only : undefined);
      // A computed key keeps its value among the others, for reads whose key is not known either.
      properties.set(name ?? `[${properties.size}]`, value);
      return name === undefined || name === "__proto__"
        ? { ...shape, complete: undefined, element: join(shape.element ?? value, value) }
        : shape;
    };
  });
  return shapedValue(() => {
    let shape: Shape = { kind: "object", properties: new Map(), complete: { node: wrapped(node) } };
    // Each step owns the map that it is handed, so a long literal is not copied for every property.
    for (const step of steps) shape = step(shape, shape.properties as Map<string, Value>);
    return shape;
  });
}

function propertyValue(flow: Flow, property: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>): Value {
  if (!ts.isPropertyAssignment(property) && !ts.isShorthandPropertyAssignment(property)) {
    if (!isFunctionNode(property)) return UNKNOWN;
    runClosure(flow, property);
    return ts.isMethodDeclaration(property) ? closureValue(property) : UNKNOWN;
  }
  const { context } = flow;
  const operand = operandOf(flow, ts.isPropertyAssignment(property) ? property.initializer : property.name);
  flow.observe({ kind: "handover", role: "property", node: property, operand });
  const value = shared(flow, operand);
  // An optional property takes an explicit undefined, and the compiler loses sight of it there.
  return value.with({ nullness: () => withDeclaredAbsences(context, value.nullness, operand.node) });
}

export function templateLiteral(flow: Flow, node: ts.TemplateExpression): Value {
  const parts = node.templateSpans.flatMap(({ expression, literal }) => {
    const operand = operandOf(flow, expression);
    if (!ts.isTaggedTemplateExpression(node.parent)) {
      flow.observe({ kind: "use", use: "print", node, operand });
      flow.observe({ kind: "conversion", to: "string", node, operand });
    }
    return [operand.value, stringValue(literal.text, node)];
  });
  return concatenated([stringValue(node.head.text, node), ...parts], node);
}
