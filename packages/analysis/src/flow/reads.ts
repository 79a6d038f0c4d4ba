import {
  admits,
  declarationOf,
  declaredTypeOf,
  literalValuesOf,
  platformNameOf,
  platformTypeNameOf,
  typeOf,
  uncheckedLookupOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { elementTypeOf, typedArrayElement } from "../models/binary.ts";
import { inputAbsence, isEnvironment } from "../models/lookups.ts";
import { characterOf, LENGTHS } from "../models/strings.ts";
import { quote } from "../reporting/wording.ts";
import { isBinary, literalNumberOf } from "../syntax/expressions.ts";
import { thisContainerOf } from "../syntax/functions.ts";
import { referentOf } from "../syntax/references.ts";
import { join, joinAll } from "../values/join.ts";
import { inDoubt, laundered, mapAbsences, strongest, type Absence } from "../values/nullness.ts";
import { constantIn, limitedTo, type NumberFacts } from "../values/number-facts.ts";
import {
  deferred,
  emptyValue,
  NEVER,
  numberValue,
  SOMETHING,
  UNKNOWN,
  type Operand,
  type Value,
} from "../values/value.ts";
import { absenceAtIndex } from "./bounds.ts";
import { asNarrowed, withDeclared } from "./declared.ts";
import { isNeverFilled } from "./empty-records.ts";
import type { Context, Flow } from "./flow.ts";
import { thisRef, variableRef } from "./places.ts";
import type { Ref } from "./ref.ts";
import { valueBehind } from "./stored.ts";

export function readThis(flow: Flow, node: ts.Node): Value {
  const ref = thisRef(flow, thisContainerOf(node));
  return flow.state.get(ref) ?? ref.initial ?? SOMETHING;
}

export function readVariable(flow: Flow, node: ts.Identifier): Value {
  const { context } = flow;
  const declaration = declarationOf(flow.program, node);
  if (!declaration) {
    const isUndefined = node.text === "undefined";
    return isUndefined
      ? emptyValue({ empty: "undefined", grade: "shown", cause: "written", origin: { node } })
      : UNKNOWN;
  }
  const ref = variableRef(flow, declaration);
  const known = flow.state.get(ref) ?? ref.initial;
  if (known) return asNarrowed(context, known, node);
  const stored = withDeclared(
    context,
    deferred(() => valueBehind(context, declaration, node)),
    node,
  );
  return asNarrowed(context, unlessVetted(flow, stored, ref), node);
}

/** A test of the owner, such as `isLeaf(node)`, may be what makes the optional `node.value` certain. */
function unlessVetted(flow: Flow, value: Value, ref: Ref | undefined): Value {
  let isVetted = false;
  for (let place = ref; place && !isVetted; place = place.parent) isVetted = flow.run.vetted.has(place);
  return isVetted ? value.with({ nullness: () => inDoubt(value.nullness) }) : value;
}

/** What the owner's shape says of a named property. */
export function propertyIn(owner: Value, name: string, node: ts.Node): Value | undefined {
  const { properties, complete, kind } = owner.shape;
  const value = properties?.get(name);
  if (value || !complete || kind !== "object" || name in Object.prototype) return value;
  const origin = { node: complete.node, says: `$ has no ${quote(name)}` };
  return emptyValue({ empty: "undefined", grade: "shown", cause: "unset", origin: { node, from: origin } });
}

export function readProperty(
  flow: Flow,
  node: ts.PropertyAccessExpression,
  owner: Operand,
  ref: Ref | undefined,
): Value {
  const { context } = flow;
  const name = node.name.text;
  const known = ref && flow.state.get(ref);
  const found =
    known ??
    deferred(() => {
      const inShape = propertyIn(owner.value, name, node);
      // A literal that lacks a member of the platform's only shows that a guard was not understood.
      if (inShape && !owner.value.shape.properties?.has(name) && platformNameOf(context.program, node)) return UNKNOWN;
      if (inShape) return withDeclared(context, asStored(context, inShape, node), node);
      const behind = withDeclared(context, valueBehind(context, referentOf(context.program, node), node), node);
      if (name === "length") return asLength(behind);
      if (isEnvironment(context.program, node.expression))
        return join(SOMETHING, emptyValue(inputAbsence("undefined", node, "$ may not be set")));
      return owner.value.shape.isVetted ? behind.with({ nullness: () => inDoubt(behind.nullness) }) : behind;
    }, owner.value);
  const value = asNarrowed(context, known ?? unlessVetted(flow, found, ref), node);
  if (name !== "length" || !owner.ref) return value;
  const relation = { array: owner.ref, offset: 0, reached: { node }, changes: flow.run.changes.get(owner.ref) };
  return value.with({ number: () => ({ ...value.number, relation }) });
}

/** A property that is plainly null, where its type says that it cannot be, got there behind the compiler's back. */
function asStored({ program }: Context, value: Value, node: ts.Node): Value {
  const isForbidden = ({ empty }: Absence): boolean =>
    !admits(declaredTypeOf(program, node) ?? typeOf(program, node), empty);
  return value.with({
    nullness: () =>
      !value.nullness.may.present && value.nullness.absences.some(isForbidden)
        ? laundered(value.nullness)
        : value.nullness,
  });
}

function asLength(value: Value): Value {
  return value.with({
    number: () =>
      value.number.kind === "number" && value.number.range.min < 0 && !value.number.witnesses.length
        ? limitedTo(LENGTHS)
        : value.number,
  });
}

/** How long an array or string is known to be. */
export function lengthOf(flow: Flow, owner: Pick<Operand, "ref" | "value">): Value {
  const ref = owner.ref?.existingChild("length");
  const { value } = owner;
  return (
    (ref && flow.state.get(ref)) ??
    deferred(() => value.shape.properties?.get("length") ?? numberValue(limitedTo(LENGTHS)), value)
  );
}

/** Any one item of an array, a typed array or a string. */
export function itemOf(context: Context, owner: Pick<Operand, "node" | "value">, node: ts.Node): Value {
  return deferred(() => {
    const { element, kind } = owner.value.shape;
    if (kind === "string") return characterOf(owner.value.shape);
    if (element && element !== NEVER) return element;
    return typedArrayElement(platformTypeNameOf(context.program, typeOf(context.program, owner.node)), node) ?? UNKNOWN;
  }, owner.value);
}

function keysOf({ program }: Context, index: Operand): string[] | undefined {
  const constant = index.value.shape.constant ?? constantIn(index.value.number);
  return constant === undefined ? literalValuesOf(typeOf(program, index.node))?.map(String) : [String(constant)];
}

const MOST_INDEXES = 32n;

function indexesIn({ range }: NumberFacts): string[] | undefined {
  const { min, max } = range;
  if (typeof min !== "bigint" || typeof max !== "bigint" || max - min > MOST_INDEXES || max < min) return undefined;
  return Array.from({ length: Number(max - min) + 1 }, (_, offset) => String(min + BigInt(offset)));
}

function lookUp(context: Context, node: ts.ElementAccessExpression, owner: Operand, index: Operand): Value {
  const { properties, complete, kind } = owner.value.shape;
  if (typeOf(context.program, index.node).flags & ts.TypeFlags.ESSymbolLike) return UNKNOWN;
  if (kind === "string" || !properties) return itemOf(context, owner, node);
  const keys = keysOf(context, index) ?? indexesIn(index.value.number);
  const [only, another] = keys ?? [];
  const exact = only !== undefined && another === undefined ? propertyIn(owner.value, only, node) : undefined;
  if (exact) return exact;
  const candidates = keys?.flatMap((key) => properties.get(key) ?? []) ?? [];
  const isCovered = candidates.length > 0 && (complete !== undefined || candidates.length === keys?.length);
  const value = isCovered
    ? joinAll(candidates)
    : kind === "object" && complete && properties.size
      ? joinAll([...properties.values()])
      : itemOf(context, owner, node);
  // Which item is read is not known, and the ones that are null may never be.
  return value.with({
    nullness: () =>
      mapAbsences(value.nullness, (absence) =>
        absence.cause === "hole" && !ts.isDeleteExpression(absence.origin.node)
          ? absence
          : { ...absence, grade: "possible" },
      ),
  });
}

/** A function that makes and fills an array knows better what is in it than the width of its items does. */
function isOwnTable({ node, parent }: Ref, isChanged: boolean): boolean {
  const made = !parent && ts.isVariableDeclaration(node) ? node.initializer : undefined;
  const isFilling = (argument: ts.Expression): boolean =>
    ts.isArrayLiteralExpression(argument)
      ? argument.elements.some((item) => isBinary(item, "&", ">>", ">>>"))
      : isChanged && literalNumberOf(argument) !== undefined;
  return made !== undefined && ts.isNewExpression(made) && made.arguments?.some(isFilling) === true;
}

export function readElement(
  flow: Flow,
  node: ts.ElementAccessExpression,
  owner: Operand,
  index: Operand,
  ref: Ref | undefined,
): Value {
  const known = ref && flow.state.get(ref);
  if (known) return known;
  const { context } = flow;
  const item = withDeclared(
    context,
    deferred(() => lookUp(context, node, owner, index), owner.value, index.value),
    node,
  );
  const length = lengthOf(flow, owner);
  const changes = owner.ref && flow.run.changes.get(owner.ref);
  const missing = (): Absence | undefined => {
    const { program } = context;
    if (owner.ref && isNeverFilled(program, owner.ref, node))
      return {
        empty: "undefined",
        grade: "shown",
        cause: "index",
        origin: { node, says: "nothing gives $ a first value" },
      };
    const lookup = uncheckedLookupOf(program, typeOf(program, owner.node), typeOf(program, index.node));
    if (lookup === "array") {
      const absence = absenceAtIndex({ node, owner, index: index.value.number, length: length.number, changes });
      // Bytes are read by offsets that no length check is expected to prove.
      const isBytes = (): boolean =>
        elementTypeOf(platformTypeNameOf(program, typeOf(program, owner.node))) !== undefined;
      return absence?.grade === "possible" && isBytes() ? undefined : absence;
    }
    const isListed = owner.ref !== undefined && index.value.shape.keyOf === owner.ref;
    const isKnown = keysOf(context, index)?.every((key) => owner.value.shape.properties?.has(key));
    if (!lookup || isListed || isKnown) return undefined;
    return {
      empty: "undefined",
      grade: "possible",
      cause: "index",
      origin: { node, says: "nothing shows that $ has an entry" },
    };
  };
  const shown =
    owner.ref && isOwnTable(owner.ref, changes !== undefined)
      ? item.with({
          number: () => ({ ...item.number, witnesses: item.number.witnesses.filter(({ basis }) => basis !== "width") }),
        })
      : item;
  return unlessVetted(flow, withAbsence(shown, missing), ref);
}

export function withAbsence(value: Value, find: () => Absence | undefined): Value {
  return value.with({
    nullness: () => {
      const { nullness } = value;
      const absence = find();
      return absence
        ? { may: { ...nullness.may, [absence.empty]: true }, absences: strongest([...nullness.absences, absence]) }
        : nullness;
    },
  });
}
