import { platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { heldTypeOf } from "../models/binary.ts";
import { typedArrayDestination, type Destination } from "../models/destinations.ts";
import { accessorOf } from "../syntax/callees.ts";
import { isAccess, isBinary, isThis, LOGICAL, unwrap } from "../syntax/expressions.ts";
import { firstDeclarationOf } from "../syntax/writes.ts";
import { join } from "../values/join.ts";
import { inDoubt, laundered, mapAbsences } from "../values/nullness.ts";
import type { NumberFacts } from "../values/number-facts.ts";
import { isWithin } from "../values/range.ts";
import { NEVER, UNKNOWN, type Operand, type Value } from "../values/value.ts";
import { doubted, overwritten, withoutNullEvidence } from "../values/weakening.ts";
import { decidersOf } from "./branches/derived-places.ts";
import { afterAccessor, runSetter } from "./calls/accessors.ts";
import { destructure } from "./destructuring.ts";
import { changeContents, shared } from "./effects.ts";
import { readElement } from "./elements.ts";
import { operandOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { keepItems } from "./loops/recurrences.ts";
import { isAliased, mentionsOf, refOf, variableRef } from "./places.ts";
import { readProperty, readVariable } from "./reads.ts";
import { Ref } from "./ref.ts";
import { noteCopy } from "./related-numbers.ts";
import { steadyPlaceBehind } from "./short-cuts.ts";
import { withValue, type Ties } from "./state.ts";
import { useOf } from "./uses.ts";

/** The left side of an assignment, with its owner and index already evaluated. */
export interface Target {
  readonly node: ts.Expression;
  readonly ref?: Ref;
  readonly owner?: Operand;
  readonly index?: Operand;
  readonly current: Value;
}

export function targetOf(flow: Flow, expression: ts.Expression): Target {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return { node, ref: refOf(flow, node), current: readVariable(flow, node) };
  if (!isAccess(node)) return { node, current: UNKNOWN };
  const owner = useOf(flow, operandOf(flow, node.expression), "read", node);
  const index = ts.isElementAccessExpression(node) ? operandOf(flow, node.argumentExpression) : undefined;
  const ref = refOf(flow, node);
  const current = ts.isPropertyAccessExpression(node)
    ? readProperty(flow, node, owner, ref)
    : index
      ? readElement(flow, node, owner, index, ref)
      : UNKNOWN;
  return { node, ref, owner, index, current };
}

/** The places whose later test may tell which value the expression gave. */
function tiesOf(flow: Flow, { node, ref }: Pick<Operand, "node" | "ref">): Ties | undefined {
  const source = unwrap(node);
  if (ts.isObjectLiteralExpression(source)) {
    const choices = source.properties
      .flatMap((property) => (ts.isPropertyAssignment(property) ? property.initializer : []))
      .filter((part) => ts.isConditionalExpression(unwrap(part)));
    return choices.length ? new Map(choices.flatMap((part) => [...(tiesOf(flow, { node: part }) ?? [])])) : undefined;
  }
  const condition = ts.isConditionalExpression(source)
    ? source.condition
    : isBinary(source, ...LOGICAL)
      ? source.left
      : undefined;
  const fallback = isBinary(source, "??", "||") ? refOf(flow, source.right) : undefined;
  if (condition)
    return new Map([
      ...(fallback ? [[fallback, false] as const] : []),
      ...mentionsOf(flow, condition).map((mention) => [mention.ref, true] as const),
    ]);
  const indexes = ts.isElementAccessExpression(source) ? mentionsOf(flow, source.argumentExpression) : [];
  // `const name = user?.name` is there once `user` is.
  const owners = decidersOf(source).flatMap((decider) => refOf(flow, decider) ?? []);
  const inherited = ref ? [[ref, true] as const, ...(flow.state.entries.get(ref)?.ties ?? [])] : [];
  const others = [...owners, ...indexes.map((index) => index.ref)].map((place) => [place, false] as const);
  return inherited.length || others.length ? new Map([...inherited, ...others]) : undefined;
}

/** A parameter keeps the value that it was given, even when the caller's place gets another. */
function detachAliases(flow: Flow, ref: Ref): void {
  for (const { aliases, variables } of flow.chain) {
    for (const [key, alias] of aliases) {
      if (alias.ref !== ref && !alias.ref.goesThrough(ref)) continue;
      aliases.delete(key);
      variables.set(key, new Ref(key, undefined, undefined, overwritten(flow.state.get(alias.ref) ?? alias.value)));
    }
  }
}

export function writeRef(flow: Flow, ref: Ref, value: Value, base: Value, ties?: Ties): void {
  detachAliases(flow, ref);
  const { parent, key } = ref;
  if (parent) {
    // `a.next` and `b.next` may be one place.
    flow.state.update((entry, other) => {
      const mayBeSame = other !== ref && other.key === key && !entry.isWeak;
      return mayBeSame ? withValue(entry, overwritten(entry.value), true) : entry;
    });
  }
  const isOuter = flow.variables.get(ref.root.node) !== ref.root && flow.parent !== undefined;
  const stale = (): Value["nullness"] => mapAbsences(value.nullness, (absence) => ({ ...absence, isStale: true }));
  flow.state.write(ref, isOuter ? value.with({ nullness: stale }) : value, base, ties);
}

function record(flow: Flow, target: ts.Node, value: Value): void {
  if (flow.state.isReachable) flow.written?.set(target, join(flow.written.get(target) ?? NEVER, value));
}

/** An item of a typed array has all the room of its type, but shows only what was just put there. */
function asStoredIn({ range: room }: Destination, item: Value, stored: Value): Value {
  const number = (): NumberFacts => ({
    ...item.number,
    range: { ...room, nan: true },
    witnesses: stored.number.witnesses,
  });
  return withoutNullEvidence(item).with({ number });
}

export function assign(flow: Flow, target: Target, source: Operand, node: ts.Expression): void {
  const { ref, owner } = target;
  if (ts.isObjectLiteralExpression(target.node) || ts.isArrayLiteralExpression(target.node)) {
    destructure(flow, target.node, source);
    return;
  }
  flow.observe({ kind: "handover", role: "assignment", node, operand: source });
  const value = shared(flow, source);
  record(flow, target.node, value);
  if (owner && ts.isElementAccessExpression(target.node) && !ts.isStringLiteralLike(target.node.argumentExpression)) {
    const arrayName = platformTypeNameOf(flow.program, typeOf(flow.program, owner.node));
    const destination = typedArrayDestination(arrayName);
    const isConverted = destination !== undefined || heldTypeOf(arrayName) !== undefined;
    if (destination) flow.observe({ kind: "store", node, operand: source, destination });
    const isShared = isAliased(flow, owner.ref);
    changeContents(
      flow,
      owner,
      isConverted
        ? undefined
        : value.with({ nullness: () => (isShared ? laundered(value.nullness) : inDoubt(value.nullness)) }),
    );
    if (destination && ref && isWithin(value.number.range, destination.range))
      flow.state.refine(ref, asStoredIn(destination, target.current, value), target.current);
    if (isConverted) return;
    if (target.index) keepItems(flow, owner, value, target.index.value);
  }
  // Where this write does not happen, one with another index may have filled the item.
  const base = ts.isElementAccessExpression(target.node) ? doubted(target.current) : target.current;
  const setter = owner && accessorOf(flow.program, target.node, "set");
  if (setter) runSetter(flow, { node, callee: setter, args: [source] }, owner);
  if (ref?.existingChild("length")) flow.run.noteChange(ref);
  // A setter may clamp or replace what it is given.
  if (ref) writeRef(flow, ref, setter ? doubted(overwritten(value)) : value, base, tiesOf(flow, source));
  if (!owner) noteCopy(flow, { node: target.node, ref, value }, source);
  if (ts.isPropertyAccessExpression(target.node) && !isThis(target.node.expression))
    flow.run.noteAssignment(target.node.name.text, ref);
  if (setter) afterAccessor(flow, owner);
}

/** Gives a declared variable, parameter or pattern its first value. */
export function bind(flow: Flow, name: ts.BindingName, source: Operand, ties?: Ties): void {
  if (!ts.isIdentifier(name)) {
    destructure(flow, name, source);
    return;
  }
  const value = shared(flow, source);
  record(flow, name, value);
  const declaration = firstDeclarationOf(name.parent);
  if (declaration !== name.parent && ts.isVariableDeclaration(name.parent))
    flow.run.redeclared.set(declaration, name.parent);
  flow.aliases.delete(declaration);
  const original = steadyPlaceBehind(flow, name);
  if (original) {
    flow.aliases.set(declaration, { ref: original, value });
    flow.state.refine(original, value, value);
    return;
  }
  flow.state.write(variableRef(flow, declaration), value, NEVER, source.node === name ? ties : tiesOf(flow, source));
}
