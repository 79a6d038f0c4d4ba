import { admits, declarationOf, emptiesOf, platformNameOf, propertyTypesOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../reporting/wording.ts";
import { callOf } from "../syntax/callees.ts";
import { sourceOfVariable } from "../syntax/definitions.ts";
import { lastNameOf, literalEmptyOf, unwrap } from "../syntax/expressions.ts";
import { outermostFunctionOf } from "../syntax/functions.ts";
import { mentionsWithin } from "../syntax/mentions.ts";
import { referencesTo } from "../syntax/references.ts";
import { join } from "../values/join.ts";
import {
  EMPTY_FALLBACK,
  inDoubt,
  isProvedPresent,
  mapAbsences,
  strongest,
  type Absence,
  type Nullness,
} from "../values/nullness.ts";
import { sourceOf } from "../values/origin.ts";
import { withProperty, type Shape } from "../values/shape.ts";
import { emptyValue, NEVER, shapedValue, UNKNOWN, type Value } from "../values/value.ts";
import { absenceInType, declaredNumber, withDeclaredAbsences, withDeclaredNumber } from "./declared.ts";
import { operandOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";

/** `!` and `as` change no value. They answer for a null that is only declared, and not for one that the code shows. */
export function evaluateAssertion(flow: Flow, node: ts.AssertionExpression | ts.NonNullExpression): Value {
  const { context } = flow;
  const operand = operandOf(flow, node.expression);
  const { value } = operand;
  if (!ts.isNonNullExpression(node) && ts.isConstTypeReference(node.type))
    return value.with({ shape: () => ({ ...value.shape, isFrozen: true }) });
  if (!ts.isNonNullExpression(node)) flow.observe({ kind: "handover", role: "assertion", node, operand });
  return value.with({
    shape: ts.isNonNullExpression(node)
      ? undefined
      : () => withOutcomeAsserted(flow, node, withDefaultsAsserted(flow, node, withItemsAsserted(value.shape))),
    number: ts.isNonNullExpression(node)
      ? undefined
      : () => withDeclaredNumber(value.number, () => declaredNumber(context, node)),
    nullness: () => {
      if (isProvedPresent(value.nullness)) return value.nullness;
      if (literalEmptyOf(node) && isComputedType(typeOf(flow.program, node))) return inDoubt(value.nullness);
      // `as Item | null` hides nothing. It declares.
      if (!context.checksNull && writesNull(node)) return withWrittenNull(value.nullness, node);
      return mapAbsences(withDeclaredAbsences(context, value.nullness, unwrap(node)), (absence) => ({
        ...absence,
        grade:
          absence.grade === "declared" && sourceOf(absence.origin).says !== EMPTY_FALLBACK ? "possible" : absence.grade,
        assertion: node,
      }));
    },
  });
}

function writesNull(node: ts.AssertionExpression | ts.NonNullExpression): boolean {
  const isNull = (type: ts.TypeNode): boolean =>
    ts.isLiteralTypeNode(type) && type.literal.kind === ts.SyntaxKind.NullKeyword;
  return !ts.isNonNullExpression(node) && ts.isUnionTypeNode(node.type) && node.type.types.some(isNull);
}

function withWrittenNull({ may, absences }: Nullness, node: ts.Node): Nullness {
  return { may, absences: may.null ? strongest([...absences, absenceInType(node, "null", "declared")]) : absences };
}

/** `T[K]` or a conditional type, which includes undefined for just the callers that can get it. */
function isComputedType({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.IndexedAccess | ts.TypeFlags.Conditional)) !== 0;
}

/** `results as Item[]` hides from the compiler a null that the code has put among the items. */
function withItemsAsserted(shape: Shape): Shape {
  const { element } = shape;
  if (!element || element === NEVER) return shape;
  const hide = (absence: Absence): Absence =>
    absence.cause === "written" && absence.grade === "shown" ? { ...absence, isLaundered: true } : absence;
  return { ...shape, element: element.with({ nullness: () => mapAbsences(element.nullness, hide) }) };
}

/** `result as PromiseFulfilledResult<T>`, in a module that never asks how a promise has ended, or sees to that. */
function withOutcomeAsserted({ program }: Flow, node: ts.AssertionExpression, shape: Shape): Shape {
  const isList = ts.isArrayTypeNode(node.type);
  const type = ts.isArrayTypeNode(node.type) ? node.type.elementType : node.type;
  if (!ts.isTypeReferenceNode(type) || platformNameOf(program, type.typeName) !== "PromiseFulfilledResult")
    return shape;
  const { text } = node.getSourceFile();
  if (!text.includes("allSettled") || /\b(status|reason)\b|\bvalue["']/.test(text)) return shape;
  const settling = mentionsWithin(outermostFunctionOf(node), "allSettled").flatMap((method) => callOf(method) ?? []);
  const results = sourceOfVariable(node.expression) ?? unwrap(node);
  const isFiltered = ts.isCallExpression(results) && lastNameOf(results.expression) === "filter";
  if (isFiltered || settling.some((call) => mentionsWithin(call, "catch").length)) return shape;
  const origin = { node, says: "$ may be of a promise that was rejected" };
  const value = join(
    UNKNOWN,
    emptyValue({
      empty: "undefined",
      grade: "shown",
      cause: "lookup",
      isLaundered: true,
      harmsOnlyByThrowing: true,
      origin,
    }),
  );
  return isList
    ? { ...shape, element: shapedValue(withProperty({}, "value", value)) }
    : withProperty(shape, "value", value);
}

/** The last part is a parameter that the function has not looked into, and the others are written out or constant. */
function laysArgumentOverDefaults({ program, calls }: Flow, { properties }: ts.ObjectLiteralExpression): boolean {
  const sources = properties
    .filter(ts.isSpreadAssignment)
    .map(({ expression }) => (ts.isIdentifier(expression) ? declarationOf(program, expression) : undefined));
  const given = sources.pop();
  const isConstant = (source: ts.Declaration | undefined): boolean =>
    source !== undefined && ts.isVariableDeclaration(source) && !source.type;
  return (
    !calls.length &&
    given !== undefined &&
    ts.isParameter(given) &&
    referencesTo(program, given).length === 1 &&
    sources.every(isConstant)
  );
}

/** `{ ...defaults, ...options } as Required<Options>` hides each option that has no default. */
function withDefaultsAsserted(flow: Flow, node: ts.AssertionExpression, shape: Shape): Shape {
  const { program } = flow;
  const merge = unwrap(node.expression);
  if (!ts.isObjectLiteralExpression(merge) || !shape.properties?.size || !laysArgumentOverDefaults(flow, merge))
    return shape;
  const promised = new Map(propertyTypesOf(program, typeOf(program, node)));
  const isHidden = ([name, type]: [string, ts.Type]): boolean => {
    const asserted = promised.get(name);
    return asserted !== undefined && emptiesOf(type).includes("undefined") && !admits(asserted, "undefined");
  };
  return propertyTypesOf(program, typeOf(program, merge))
    .filter((property) => !shape.properties?.has(property[0]) && isHidden(property))
    .reduce((merged, [name]) => {
      const origin = { node: merge, says: `$ has no default for ${quote(name)}` };
      const missing = emptyValue({ empty: "undefined", grade: "shown", cause: "lookup", isLaundered: true, origin });
      return withProperty(merged, name, join(UNKNOWN, missing));
    }, shape);
}
