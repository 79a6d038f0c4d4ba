import { isName, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { untypedMiss } from "../../models/lookups.ts";
import { receiverOf, type CallNode } from "../../syntax/callees.ts";
import { conditionsAround, forksOnWayTo } from "../../syntax/conditions.ts";
import { constantNamedBy } from "../../syntax/definitions.ts";
import {
  isAccess,
  isBinary,
  isEmptyArray,
  isEmptyObject,
  isUpdate,
  lastNameOf,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { holderBehind, patternsTaking, usesThroughCopies } from "../../syntax/field-copies.ts";
import {
  containerOf,
  isFunctionNode,
  isPrivate,
  isVisibleOutside,
  ownNodesOf,
  runsAtStart,
  suspends,
} from "../../syntax/functions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { mayMutate, perDeclaration, referencesTo, writesTo } from "../../syntax/references.ts";
import { isInside } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import { EMPTY_AT_FIRST, type Absence } from "../../values/nullness.ts";
import { comesAfterPause } from "../effects.ts";
import type { Ref } from "../ref.ts";
import { mayBeFilledBlindly } from "./never-set.ts";

interface Collection {
  readonly holder: ts.Declaration;
  readonly start: ts.Expression;
  /** All mentions but the one that gives it its start. */
  readonly uses: readonly ts.Expression[];
}

/** A variable's or a private field's initial value, or the seed that `reduce` gives to its callback's first parameter. */
function startOf(holder: ts.Declaration): ts.Expression | undefined {
  if (ts.isVariableDeclaration(holder)) return isVisibleOutside(holder) ? undefined : holder.initializer;
  if (ts.isPropertyDeclaration(holder))
    return isVisibleOutside(holder) || mayBeFilledBlindly(holder.parent) ? undefined : holder.initializer;
  if (!ts.isParameter(holder) || holder.parent.parameters[0] !== holder) return undefined;
  const call = holder.parent.parent;
  return ts.isCallExpression(call) && lastNameOf(call.expression) === "reduce" ? call.arguments[1] : undefined;
}

const isBlank = (start: ts.Expression): boolean =>
  isEmptyObject(start) ||
  isEmptyArray(start) ||
  (ts.isCallExpression(start) && start.getText() === "Object.create(null)");

/** A collection whose every use is in its own file. */
const collectionIn = perDeclaration((program, holder): Collection | undefined => {
  const initial = startOf(holder);
  const isBare = ts.isPropertyDeclaration(holder) && !holder.initializer && isPrivate(holder);
  const hasLooseCopy = patternsTaking(program, holder).some(({ name }) => !constantNamedBy(name));
  if ((!initial && !isBare) || hasLooseCopy) return undefined;
  const [setUp] = isBare && !mayBeFilledBlindly(holder.parent) ? writesTo(program, holder).filter(runsAtStart) : [];
  const start = initial ?? (setUp && isBinary(setUp.parent, "=") ? setUp.parent.right : undefined);
  if (!start || !(isBlank(unwrap(start)) || ts.isCallOrNewExpression(unwrap(start)))) return undefined;
  return { holder, start: unwrap(start), uses: usesThroughCopies(program, holder).filter((use) => use !== setUp) };
});

function collectionAt(program: ts.Program, owner: ts.Expression): Collection | undefined {
  const holder = isName(unwrap(owner)) ? holderBehind(program, owner) : undefined;
  return holder && collectionIn(program, holder);
}

/** The member that a use reads, or the item. */
function accessAt(use: ts.Expression): ts.AccessExpression | undefined {
  const { parent } = wrapped(use);
  return isAccess(parent) && parent.expression === wrapped(use) ? parent : undefined;
}

/** The function that has made the collection hands it out, once the read is over. */
function isReturnedAfter(read: ts.Node, { holder }: Collection, use: ts.Expression): boolean {
  const { parent } = wrapped(use);
  return ts.isReturnStatement(parent) && containerOf(parent) === containerOf(holder) && parent.pos >= read.end;
}

/** `key in record` and `Object.keys(record)`. */
function isOnlyAsked(use: ts.Expression): boolean {
  const { parent } = use;
  return isBinary(parent, "in") || (ts.isCallExpression(parent) && !mayMutate(use));
}

export function missingFirstValue(read: ts.Node): Absence {
  return {
    empty: "undefined",
    grade: "shown",
    cause: "index",
    origin: { node: read, says: "nothing gives $ a first value" },
  };
}

/** `groups[key].push(item)` or `counts[key]++`, on a record or a list that starts empty and that nothing else fills. */
export function isNeverFilled(program: ts.Program, read: ts.ElementAccessExpression): boolean {
  const record = collectionAt(program, read.expression);
  if (!record || !isBlank(record.start)) return false;
  const mayFill = (use: ts.Expression): boolean => {
    const access = accessAt(use);
    if (!access) return !isOnlyAsked(use) && !isReturnedAfter(read, record, use);
    if (isEmptyArray(record.start) && ts.isPropertyAccessExpression(access)) return true;
    const writer = writerOf(access);
    // The other arm of a choice can give the first value.
    const needsRead = !!writer && isInside(read, writer) && !conditionsAround(read, writer).length;
    return (
      writer !== undefined &&
      !(isUpdate(writer) || ts.isDeleteExpression(writer) || isBinary(writer, "+", "-", "*") || needsRead)
    );
  };
  return !record.uses.some(mayFill);
}

/** The write waits for a pause, and the function that has made the collection reads it without one. */
function isTooLateFor(program: ts.Program, read: ts.Node, holder: ts.Declaration, write: ts.Node): boolean {
  const fn = containerOf(holder);
  const isPassOfList = (node: ts.Node): boolean =>
    ts.isCallExpression(node.parent) &&
    /^(Readonly)?Array\./.test(platformNameOf(program, node.parent.expression) ?? "");
  const reader = containerOf(read);
  const readsAtOnce =
    reader === fn ||
    (isFunctionNode(reader) && containerOf(reader) === fn && isPassOfList(reader) && !suspends(reader));
  if (!isFunctionNode(fn) || !readsAtOnce || containerOf(containerOf(write)) !== fn) return false;
  return (
    !ownNodesOf(fn, ts.isAwaitExpression).some(({ end }) => end > holder.end) &&
    !fn.asteriskToken &&
    comesAfterPause(program, write)
  );
}

/** `counts.set(key, counts.get(key) + 1)`, when nothing else fills the map, has no first value. */
export function isMapNeverFilled(program: ts.Program, lookup: CallNode): boolean {
  const owner = receiverOf(lookup);
  const map = owner && collectionAt(program, owner);
  if (!map || !ts.isNewExpression(map.start) || map.start.arguments?.length) return false;
  const mayFill = (use: ts.Expression): boolean => {
    const method = accessAt(use);
    if (!method) return !isReturnedAfter(lookup, map, use);
    if (lastNameOf(method) !== "set") return !/^(get|delete|clear|size)$/.test(lastNameOf(method) ?? "");
    if (isTooLateFor(program, lookup, map.holder, method)) return false;
    return !isInside(lookup, method.parent) || conditionsAround(lookup, method.parent).length > 0;
  };
  return platformNameOf(program, map.start.expression)?.endsWith("Map") === true && !map.uses.some(mayFill);
}

const FILLS_HOLES = /^(fill|splice|shift|unshift|sort|reverse|copyWithin)$/;

/** The holes of `new Array(size)`, when nothing is ever stored by index. `push` only adds items behind them. */
export function holeLeftIn(program: ts.Program, owner: ts.Expression, read: ts.Node): Absence | undefined {
  const list = collectionAt(program, owner);
  const [size, another] = list && ts.isCallOrNewExpression(list.start) ? (list.start.arguments ?? []) : [];
  if (!list || !size || another || literalNumberOf(size) === 0 || !ts.isCallOrNewExpression(list.start))
    return undefined;
  if (platformNameOf(program, list.start.expression) !== "Array") return undefined;
  const countsFromEnd = ts.isCallExpression(read)
    ? /^(pop|at)$/.test(lastNameOf(read.expression) ?? "")
    : ts.isElementAccessExpression(read) && mentionsWithin(read, "length").length > 0;
  if (countsFromEnd && list.uses.some((use) => lastNameOf(accessAt(use) ?? use) === "push")) return undefined;
  const mayFill = (use: ts.Expression): boolean => {
    const access = accessAt(use);
    if (access) return writerOf(access) !== undefined || FILLS_HOLES.test(lastNameOf(access) ?? "");
    return !ts.isForOfStatement(use.parent) && !isReturnedAfter(read, list, use);
  };
  if (list.uses.some(mayFill) || primitiveKindOf(typeOf(program, size)) !== "number") return undefined;
  const origin = { node: list.start, says: "nothing fills the holes of $" };
  return { empty: "undefined", grade: "shown", cause: "hole", origin };
}

/** `merged[merged.length - 1]` at the top of the loop that fills `merged`. */
export function absenceOnFirstPass(program: ts.Program, list: Ref | undefined, read: ts.Node): Absence | undefined {
  const declaration = list && !list.parent && ts.isVariableDeclaration(list.node) ? list.node : undefined;
  const start = declaration?.initializer && unwrap(declaration.initializer);
  if (!declaration || !start || !isEmptyArray(start) || !isFunctionNode(containerOf(declaration))) return undefined;
  const loop = ts.findAncestor(read, (node) => ts.isIterationStatement(node, false) && isInside(read, node.statement));
  if (!loop || loop.pos < declaration.end) return undefined;
  const comesLater = (reference: ts.Node): boolean =>
    reference.pos >= read.pos && containerOf(reference) === containerOf(declaration);
  const isAtOnce =
    forksOnWayTo(read, declaration).every(
      (fork) => fork === loop || (ts.isWhileStatement(fork) && isInside(read, fork.expression)),
    ) && !conditionsAround(read, loop).length;
  if (!isAtOnce || !referencesTo(program, declaration).every(comesLater)) return undefined;
  const origin = { node: read, from: { node: declaration.name, says: EMPTY_AT_FIRST } };
  return { ...untypedMiss(origin), grade: "shown" };
}
