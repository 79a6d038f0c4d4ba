// An object that has two names can be changed under one, which the state does not show under the other.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { DIAGNOSTIC_CALL } from "../models/vocabulary.ts";
import { callOf, functionNamedBy } from "../syntax/callees.ts";
import {
  isAccess,
  isBinary,
  isThis,
  lastNameOf,
  linksAfter,
  LOGICAL,
  textOfName,
  unwrap,
  wrapped,
} from "../syntax/expressions.ts";
import { containerOf } from "../syntax/functions.ts";
import { mentionsWithin } from "../syntax/mentions.ts";
import { perDepth } from "../syntax/references.ts";
import { isSameCode, repeatsOf } from "../syntax/spelling.ts";
import { descendantsOf, isInside, nearestTo, perNode } from "../syntax/walk.ts";
import { writerOf, writesIn } from "../syntax/writes.ts";
import type { Operand } from "../values/value.ts";
import { withoutNumbersInside } from "../values/weakening.ts";
import { changeContents, expose, exposeItems, weakenPlace } from "./effects.ts";
import type { Flow } from "./flow.ts";
import { mentionsOf, refOf, variableRef } from "./places.ts";

/** The mentions of each name that the declaration binds, by spelling alone. */
function usesOf(name: ts.BindingName): ts.Expression[] {
  const scope = containerOf(name);
  const names = ts.isIdentifier(name) ? [name] : descendantsOf(name, ts.isBindingElement).map((part) => part.name);
  return names
    .filter(ts.isIdentifier)
    .flatMap((each) => nearestTo(each, mentionsWithin(scope, each.text)).filter(ts.isIdentifier));
}

function changesThrough(owner: ts.Expression): boolean {
  const changes = (link: ts.Expression): boolean =>
    writerOf(link) !== undefined ||
    (ts.isPropertyAccessExpression(link) && MUTATING_METHODS.has(link.name.text) && callOf(link) !== undefined);
  return linksAfter(wrapped(owner)).some(changes);
}

const isChangedThrough = perNode((name: ts.BindingName): boolean => usesOf(name).some(changesThrough));

function isKeptBy(user: ts.Node): boolean {
  if (!ts.isCallOrNewExpression(user)) return ts.isArrayLiteralExpression(user);
  return !DIAGNOSTIC_CALL.test(lastNameOf(user.expression) ?? "");
}

const isHandedOn = perNode((name: ts.BindingName): boolean =>
  usesOf(name).some((use) => isKeptBy(wrapped(use).parent)),
);

/** The expressions whose object, or a part of it, this one gives without a copy. */
function originalsOf(expression: ts.Expression): ts.Expression[] {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (isBinary(node, ...LOGICAL)) return [node.left, node.right];
  return ts.isObjectLiteralExpression(node)
    ? node.properties.filter(ts.isSpreadAssignment).map((spread) => spread.expression)
    : [];
}

function exposeAt(flow: Flow, node: ts.Expression, change: typeof expose): void {
  const ref = refOf(flow, node);
  const value = ref && flow.state.get(ref);
  if (value) change(flow, { ref, value });
}

/** `(isUrgent ? first : rest).push(job)` may change either. */
export function exposeOriginals(flow: Flow, node: ts.Expression): void {
  for (const original of originalsOf(node))
    exposeAt(flow, original, ts.isSpreadAssignment(original.parent) ? exposeItems : expose);
}

/** `const row = rows[i]` or `const { list } = state`, in code that goes on to change what the new name holds. */
export function afterNaming(flow: Flow, name: ts.BindingName, source: ts.Expression): void {
  const node = unwrap(source);
  const whole = !ts.isIdentifier(name) ? node : ts.isElementAccessExpression(node) ? node.expression : undefined;
  if ((!whole && !originalsOf(node).length) || !isChangedThrough(name)) return;
  exposeOriginals(flow, node);
  if (whole) exposeAt(flow, whole, exposeItems);
}

/** `times[i] -= start` or `row.level = clamp(row.level)`: the write makes a smaller number of the one that is there. */
function reducesInPlace(target: ts.Expression, item?: ts.BindingName): boolean {
  const writer = writerOf(target) ?? target;
  if (!isBinary(writer, "=")) return isBinary(writer, "-", "/", "%", "&", ">>", ">>>");
  const grows = isBinary(unwrap(writer.right), "+", "*", "**", "<<", "|");
  return !grows && [target, item].some((old) => old && repeatsOf(old, writer.right).length > 0);
}

/** What the numbers in a list were is no evidence after a pass that rewrites them. */
function doubtRewritten(flow: Flow, body: ts.Node, source?: ts.Expression, item?: ts.BindingName): void {
  for (const target of writesIn(body).targets.filter(isAccess)) {
    const isOfItem = item !== undefined && isSameCode(target.expression, item);
    const isByKey = ts.isElementAccessExpression(target) && !ts.isLiteralExpression(target.argumentExpression);
    const list = isOfItem ? source : isByKey ? target.expression : undefined;
    const ownItem = list && source && isSameCode(list, source) ? item : undefined;
    const ref = list && reducesInPlace(target, ownItem) ? refOf(flow, list) : undefined;
    const value = ref && flow.state.get(ref);
    if (value) flow.state.refine(ref, withoutNumbersInside(value), value);
  }
}

/** A loop that changes its item, or hands it on, changes the items of each list that its source is made of. */
export function afterItemWrites(flow: Flow, source: Operand, item: ts.BindingName | undefined, body: ts.Node): void {
  const isItemProperty = (target: ts.Expression): boolean =>
    isAccess(target) && ts.isIdentifier(target.expression) && target.expression.text === textOfName(item);
  if (writesIn(body).targets.some(isItemProperty)) changeContents(flow, source);
  doubtRewritten(flow, body, source.node, item);
  if (!item || !(isChangedThrough(item) || isHandedOn(item))) return;
  for (const { node } of mentionsOf(flow, source.node)) exposeAt(flow, node, exposeItems);
}

const listsChangedByIndexIn = perNode((loop: ts.IterationStatement): ts.Expression[] => {
  const mayChangeItem = (read: ts.ElementAccessExpression): boolean => {
    const { parent } = wrapped(read);
    if (!ts.isVariableDeclaration(parent)) return isKeptBy(parent) || changesThrough(read);
    return isChangedThrough(parent.name) || isHandedOn(parent.name);
  };
  return descendantsOf(loop.statement, ts.isElementAccessExpression)
    .filter(mayChangeItem)
    .map(({ expression }) => expression);
});

/** The same for a loop that takes the items by their index. A way with no passes leaves no item as it was. */
export function afterIndexedWrites(flow: Flow, loop: ts.IterationStatement): void {
  for (const list of listsChangedByIndexIn(loop)) exposeAt(flow, list, exposeItems);
  doubtRewritten(flow, loop.statement);
}

const MOST_HELPERS_DEEP = 3;

function helpersOf(program: ts.Program, fn: ts.Node): ts.FunctionDeclaration[] {
  return writesIn(fn).calls.flatMap(({ expression: callee }) => {
    const helper = ts.isIdentifier(callee) ? declarationOf(program, callee) : undefined;
    return helper?.getSourceFile() === fn.getSourceFile() && ts.isFunctionDeclaration(helper) ? helper : [];
  });
}

/** The variables around a function whose contents it changes, itself or through the declared functions of its file. */
const changedBy = perDepth((program, fn: ts.Node, below): ReadonlyMap<ts.Node, ts.Identifier> => {
  const { containers, targets } = writesIn(fn);
  const owners = targets.filter(ts.isPropertyAccessExpression).map(({ expression }) => expression);
  const own = [...containers, ...owners]
    .filter(ts.isIdentifier)
    .map((name) => [declarationOf(program, name) ?? fn, name] as const);
  const others = below
    ? helpersOf(program, fn).flatMap((helper) => [...(changedBy(program, helper, below) ?? [])])
    : [];
  return new Map([...own, ...others].filter(([declaration]) => !isInside(declaration, fn)));
});

/** A function that is not followed, or that is handed on, may fill the arrays, records and objects of the scope around it. */
export function forgetSharedContents(flow: Flow, fn: ts.Node): void {
  for (const [declaration, node] of changedBy(flow.program, fn, MOST_HELPERS_DEEP) ?? []) {
    const ref = variableRef(flow, declaration);
    const value = flow.state.get(ref);
    if (value) changeContents(flow, { node, ref, value });
  }
}

/** A declared function is hoisted, so what it changes is not given up where it stands. */
export function forgetHelpersContents(flow: Flow, closure: ts.Node): void {
  for (const helper of new Set(helpersOf(flow.program, closure))) forgetSharedContents(flow, helper);
}

/** `withLock(() => this.load())` may set what `load` sets. */
export function forgetFieldsSetBy(flow: Flow, closure: ts.ArrowFunction): void {
  for (const { expression: callee } of writesIn(closure).calls) {
    const owner = ts.isPropertyAccessExpression(callee) && isThis(callee.expression) ? callee.expression : undefined;
    const ref = owner && refOf(flow, owner);
    const method = ref && flow.state.entries.size ? functionNamedBy(flow.program, callee) : undefined;
    for (const target of method ? writesIn(method).targets.filter(ts.isPropertyAccessExpression) : []) {
      const field = isThis(target.expression) ? ref?.existingChild(target.name.text) : undefined;
      if (field) weakenPlace(flow, field);
    }
  }
}
