import { admits, declarationOf, declaredTypeOf, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { missingOwnTest } from "../models/bare-objects.ts";
import { absenceWhenEmpty, environmentVariable, headerValue, isEnvironment } from "../models/lookups.ts";
import { LENGTHS } from "../models/strings.ts";
import { quote } from "../reporting/wording.ts";
import { callOf } from "../syntax/callees.ts";
import { isAccess } from "../syntax/expressions.ts";
import { isVisibleOutside, outermostFunctionOf, thisContainerOf } from "../syntax/functions.ts";
import { listBehind } from "../syntax/items.ts";
import { mentionsWithin } from "../syntax/mentions.ts";
import { namesakesOf } from "../syntax/project-mentions.ts";
import { referentOf } from "../syntax/references.ts";
import { writerOf } from "../syntax/writes.ts";
import { afterOwnersTest, laundered, strongest, type Absence, type Nullness } from "../values/nullness.ts";
import { limitedTo } from "../values/number-facts.ts";
import type { Shape } from "../values/shape.ts";
import { deferred, numberValue, shownEmpty, SOMETHING, UNKNOWN, type Operand, type Value } from "../values/value.ts";
import { doubted, overwritten, withoutNullEvidence } from "../values/weakening.ts";
import { absenceDuringSetUp } from "./absences/early-reads.ts";
import { absenceOnNewInstance } from "./absences/fresh-instances.ts";
import { absenceAfterReset } from "./absences/resets.ts";
import { absenceBetweenLinks } from "./absences/walks.ts";
import { forgetSharedContents } from "./aliases.ts";
import { asNarrowed, withDeclared } from "./declared.ts";
import { isVolatile } from "./effects.ts";
import type { Context, Flow } from "./flow.ts";
import { asSize } from "./indexes/sizes.ts";
import { thisRef, variableRef } from "./places.ts";
import type { Ref } from "./ref.ts";
import { valueBehind } from "./storage/stored.ts";

export function readThis(flow: Flow, node: ts.Node): Value {
  const ref = thisRef(flow, thisContainerOf(node));
  return flow.state.get(ref) ?? ref.initial ?? SOMETHING;
}

export function readVariable(flow: Flow, node: ts.Identifier): Value {
  const { context } = flow;
  const declaration = declarationOf(flow.program, node);
  if (!declaration) {
    const isUndefined = node.text === "undefined";
    return isUndefined ? shownEmpty("undefined", "written", { node }) : UNKNOWN;
  }
  const isOwnFunction = ts.isFunctionDeclaration(declaration) && declaration.getSourceFile() === node.getSourceFile();
  if (isOwnFunction && !callOf(node)) forgetSharedContents(flow, declaration);
  const ref = variableRef(flow, declaration);
  const known = flow.state.get(ref) ?? ref.initial;
  if (known) return asSize(flow.program, asNarrowed(context, known, node), ref, node);
  const stored = withDeclared(
    context,
    deferred(() => valueBehind(context, declaration, node)),
    node,
  );
  const isOnItsOwn = flow.observer !== undefined && !flow.calls.length;
  const found =
    isOnItsOwn && isVolatile(flow, ref) ? withAbsence(stored, () => absenceAfterReset(context.program, node)) : stored;
  return asNarrowed(context, unlessOwnerVetted(flow, found, ref), node);
}

/** A test of the owner, such as `isLeaf(node)`, may be what makes the optional `node.value` certain. */
export function unlessOwnerVetted(flow: Flow, value: Value, ref: Ref | undefined): Value {
  let isVetted = false;
  for (let place = ref; place && !isVetted; place = place.parent) isVetted = flow.run.vetted.has(place);
  if (!isVetted) return value;
  // No test of its owner changes what the platform always leaves null.
  const isFixed = ({ may, absences }: Nullness): boolean => !may.present && absences[0]?.cause === "hidden";
  return value.with({ nullness: () => (isFixed(value.nullness) ? value.nullness : afterOwnersTest(value.nullness)) });
}

/** What the owner's shape says of a named property. */
export function propertyIn(owner: Value, name: string, node: ts.Node): Value | undefined {
  const { properties, complete, kind } = owner.shape;
  const value = properties?.get(name);
  if (value || !complete || kind !== "object" || name in Object.prototype) return value;
  const origin = { node: complete.node, says: `$ has no ${quote(name)}` };
  return shownEmpty("undefined", "unset", { node, from: origin });
}

/** `const { db } = config; db.host = …`: an object inside a local one may have been changed under another name. */
function mayBeSetByAlias({ run, state }: Flow, ref: Ref | undefined, name: string): boolean {
  const writes = run.assigned.get(name);
  if (!writes || !ref?.parent?.parent || !state.get(ref.root)) return false;
  const isSpelledOut = ({ key, parent }: Ref): boolean => !parent || (typeof key === "string" && isSpelledOut(parent));
  return [...writes].some((written) => written?.root !== ref.root || !isSpelledOut(written));
}

/** `all.forEach((line) => (line.points = []))`: lists share their items, so it may have set those of another. */
function isSetOnOtherItems(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  const setsIt = (mention: ts.Expression): boolean =>
    mention.end <= read.pos && isAccess(mention) && !!writerOf(mention) && !!listBehind(program, mention.expression);
  return (
    !!listBehind(program, read.expression) && mentionsWithin(outermostFunctionOf(read), read.name.text).some(setsIt)
  );
}

/**
 * A literal that lacks a member of the platform's only shows that a guard was not understood. One that modules share
 * may get the property from any of them.
 */
function mayHaveAfterAll(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  if (platformNameOf(program, read) !== undefined || isSetOnOtherItems(program, read)) return true;
  const holder = declarationOf(program, read.expression);
  const isShared = holder !== undefined && ts.isVariableDeclaration(holder) && isVisibleOutside(holder);
  const property = isShared ? referentOf(program, read) : undefined;
  const givesValue = (name: ts.Expression): boolean =>
    writerOf(name) !== undefined || ts.isPropertyAssignment(name.parent);
  return property !== undefined && namesakesOf(program, property).some(givesValue);
}

function mayLack({ kind, emptyAt }: Shape, name: string): boolean {
  return !!emptyAt && !(name in (kind === "array" || emptyAt.node.getText().includes("[") ? Array : Object).prototype);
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
  const isStale = !known && mayBeSetByAlias(flow, ref, name);
  const isOnItsOwn = flow.observer !== undefined && !flow.calls.length;
  const found =
    known ??
    deferred(() => {
      const inShape = propertyIn(owner.value, name, node);
      if (inShape && !owner.value.shape.properties?.has(name) && mayHaveAfterAll(context.program, node)) return UNKNOWN;
      if (inShape)
        return withDeclared(context, isStale ? doubted(overwritten(inShape)) : asStored(context, inShape, node), node);
      const behind = withDeclared(context, valueBehind(context, referentOf(context.program, node), node), node);
      if (name === "length") return asLength(behind);
      if (name in Object.prototype) return missingOwnTest(context.program, node) ?? behind;
      if (isEnvironment(context.program, node.expression)) return environmentVariable(node);
      const header = headerValue(context.program, node, node.expression);
      if (header) return header;
      if (owner.value.shape.isVetted) return withoutNullEvidence(behind);
      if (mayLack(owner.value.shape, name)) return withAbsence(behind, () => absenceWhenEmpty(owner.value.shape, node));
      return isOnItsOwn
        ? withAbsence(
            behind,
            () =>
              absenceDuringSetUp(context.program, node) ??
              absenceOnNewInstance(context.program, node) ??
              absenceAfterReset(context.program, node) ??
              absenceBetweenLinks(node),
          )
        : behind;
    }, owner.value);
  const value = asNarrowed(context, known ?? unlessOwnerVetted(flow, found, ref), node);
  return name === "length" ? asLengthOf(flow, owner, node, value) : value;
}

/** A length stays tied to its list, for when it is used as an index or a bound. */
export function asLengthOf(flow: Flow, owner: Operand, node: ts.Node, value: Value): Value {
  if (!owner.ref) return value;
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
