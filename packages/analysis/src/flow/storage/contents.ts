// What some function leaves in a collection that a variable or a field holds.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { timesIn } from "../../syntax/bit-idioms.ts";
import { conditionsAround } from "../../syntax/conditions.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import {
  isAccess,
  isBinary,
  lastNameOf,
  literalEmptyOf,
  rootOf,
  textOfName,
  wrapped,
} from "../../syntax/expressions.ts";
import { usesThroughCopies } from "../../syntax/field-copies.ts";
import { containerOf, outermostFunctionOf } from "../../syntax/functions.ts";
import { putsInto, type Put } from "../../syntax/givers.ts";
import { isPass } from "../../syntax/items.ts";
import { referencesTo, writesTo, type Holder } from "../../syntax/references.ts";
import { isInside } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import { join } from "../../values/join.ts";
import { LEFT_IN, mapAbsences, type Absence } from "../../values/nullness.ts";
import type { Shape } from "../../values/shape.ts";
import { NEVER, shownEmpty, SOMETHING, UNKNOWN, type Value } from "../../values/value.ts";
import { valueInIsolation } from "../calls/summaries.ts";
import type { Context } from "../flow.ts";
import { timesOfItems, withTimes } from "./kept-times.ts";

/** `list.length = 0` or `list = …`, later in the function that made the holes. */
function replacesAfter(list: ts.Expression, removal: ts.Node): boolean {
  const { parent } = list;
  const target = ts.isPropertyAccessExpression(parent) && parent.name.text === "length" ? parent : list;
  const write = writerOf(target);
  const fn = containerOf(removal);
  if (!write || !isBinary(write, "=") || list.pos < removal.end || containerOf(list) !== fn) return false;
  return !conditionsAround(write, fn).length && !timesIn(write.right, list);
}

/** The holes that `delete` makes in an array. */
function withHoles({ program }: Context, holder: Holder, shape: Shape): Shape {
  if (shape.kind !== "array") return shape;
  const references = usesThroughCopies(program, holder);
  const removal = references
    .map((reference) => wrapped(reference).parent)
    .map((access) => (isAccess(access) ? writerOf(access) : undefined))
    .find(
      (writer) => writer && ts.isDeleteExpression(writer) && !references.some((each) => replacesAfter(each, writer)),
    );
  if (!removal) return shape;
  const hole = shownEmpty("undefined", "hole", { node: removal, says: "$ leaves a hole" });
  return { kind: "array", element: join(shape.element ?? SOMETHING, hole) };
}

/** The key is one that the caller names, or where the caller's item is found. */
function isChosenByCaller(program: ts.Program, key: ts.Expression): boolean {
  const source = sourceBehind(key);
  if (ts.isCallExpression(source)) return /^(indexOf|findIndex)$/.test(lastNameOf(source.expression) ?? "");
  return declarationOf(program, rootOf(source))?.parent === containerOf(key);
}

/** One entry is emptied and stays. A function that empties them all, or sets anything else, has a plan for the gap. */
function leavesEmptyEntry(program: ts.Program, holder: Holder, { item, key }: Put): boolean {
  if (!key || !literalEmptyOf(item)) return false;
  const pass = ts.findAncestor(item, isPass);
  const picksSome = pass !== undefined && conditionsAround(item, pass).some(({ parent }) => ts.isIfStatement(parent));
  if (pass ? !picksSome : !isChosenByCaller(program, key)) return false;
  const scope = (picksSome && ts.findAncestor(item, ts.isIfStatement)) || containerOf(item);
  const [fn, references] = [containerOf(item), referencesTo(program, holder)];
  const sweeps = ({ parent }: ts.Expression): boolean =>
    isAccess(parent) && (lastNameOf(parent) === "splice" || (lastNameOf(parent) === "length" && !!writerOf(parent)));
  return (
    outermostFunctionOf(holder) !== fn &&
    writesIn(scope).targets.every((target) => isInside(target, item.parent)) &&
    !references.some((each) => sweeps(each) || (each.pos >= item.end && isInside(each, fn))) &&
    !writesTo(program, holder).some((write) => timesIn(write.parent, write) > 1)
  );
}

function itemIn({ element }: Shape): Value {
  return element && element !== NEVER ? element : UNKNOWN;
}

/** `sockets[id] = null` takes no entry away, so a visit to each of them meets the null. */
function withEmptyEntries(context: Context, holder: Holder, shape: Shape): Shape {
  const { program } = context;
  const put = putsInto(program, holder).find((each) => leavesEmptyEntry(program, holder, each));
  if (!put) return shape;
  const empty = valueInIsolation(context, put.item);
  const asLeft = (absence: Absence): Absence => ({
    ...absence,
    harmsOnlyByThrowing: true,
    origin: { node: put.item.parent, says: LEFT_IN },
  });
  return { ...shape, element: join(itemIn(shape), empty.with({ nullness: mapAbsences(empty.nullness, asLeft) })) };
}

function withKeptTimes(context: Context, holder: Holder, shape: Shape): Shape {
  const times = timesOfItems(context, holder);
  return times.length ? { ...shape, element: withTimes(itemIn(shape), () => times) } : shape;
}

/** A new collection in a function, with the times that the function will put into it. */
export function withItemsToCome(context: Context, holder: Holder, value: Value): Value {
  return value.with({ shape: () => withKeptTimes(context, holder, value.shape) });
}

/** A collection as any other function finds it. */
export function withContents(context: Context, holder: Holder, value: Value): Value {
  if (!textOfName(holder.name)) return value;
  const additions = [withHoles, withEmptyEntries, withKeptTimes];
  return value.with({ shape: () => additions.reduce((shape, add) => add(context, holder, shape), value.shape) });
}
