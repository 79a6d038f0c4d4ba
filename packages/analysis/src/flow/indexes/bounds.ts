import ts from "typescript";
import { lastStatementOf } from "../../syntax/conditions.ts";
import { isAssignment, lastNameOf } from "../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral } from "../../syntax/functions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { isInside } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { constantIn, type NumberFacts, type Witness } from "../../values/number-facts.ts";
import { sourceOf, type Origin } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";
import { isNeighbourOfCounter } from "./neighbours.ts";

interface IndexRead {
  readonly node: ts.Node;
  readonly owner: Pick<Operand, "ref" | "value">;
  readonly index: NumberFacts;
  readonly length: NumberFacts;
  /** How often the array may have changed so far. */
  readonly changes?: number;
}

/** `let at = 0`, just before a `while` that ends each pass with the one step of it. */
function isSetUpBy({ parent: counter }: ts.Node, loop: ts.Node): boolean {
  if (!ts.isWhileStatement(loop) || !ts.isVariableDeclaration(counter) || counter.parent.parent.end !== loop.pos)
    return false;
  const [step, another] = bindingOf(counter.name)?.uses.flatMap((use) => writerOf(use) ?? []) ?? [];
  return !another && step?.parent === lastStatementOf(loop.statement);
}

/** A counter's first value is sure to occur in its own loop. After the loop it shows only if there was no pass. */
function isInItsLoop(read: ts.Node, origin: Origin): boolean {
  const isLoop = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) || (ts.isCallExpression(node) && node.arguments.some(isFunctionLiteral));
  const { node: start } = sourceOf(origin);
  const loop = ts.findAncestor(read, (node) => isSetUpBy(start, node)) ?? ts.findAncestor(start, isLoop);
  return (
    loop !== undefined &&
    isInside(read, loop) &&
    !(ts.isIterationStatement(loop, false) && isInside(start, loop.statement))
  );
}

/** Sunday and January are 0, and come round often. */
function isFromCalendar(origin: Origin): boolean {
  const { node } = sourceOf(origin);
  const name = ts.isCallExpression(node) ? (lastNameOf(node.expression) ?? "") : "";
  // A second reading may be a test of the first, and the two are not tied.
  return /^get(UTC)?(Day|Month)$/.test(name) && mentionsWithin(containerOf(node), name).length === 1;
}

function outOfBounds({ node, owner, index, length, changes }: IndexRead): Origin | undefined {
  const { relation } = index;
  if (relation?.reached && relation.array === owner.ref && relation.offset >= 0 && relation.changes === changes) {
    return { node, says: "$ reads past the last item", from: relation.reached };
  }
  const { relation: made } = length;
  if (
    relation?.reached &&
    made?.array === relation.array &&
    relation.offset >= made.offset &&
    relation.changes === made.changes
  )
    return { node, says: "$ reads past the last item", from: relation.reached };
  const size = constantIn(length);
  const shown = index.witnesses.filter((witness) => constantIn(index) !== undefined || !isStartOfField(witness));
  for (const { range, basis, origin } of shown) {
    if (basis === "not-found" && range.min < 0) return { node, from: origin };
    const isCounted = basis === "code" || (basis === "sentinel" && constantIn(index) !== undefined);
    if (
      isCounted &&
      range.min < 0 &&
      (constantIn(index) !== undefined ||
        isInItsLoop(node, origin) ||
        isFromCalendar(origin) ||
        isNeighbourOfCounter(node, origin))
    )
      return { node, says: `$ reads index ${range.min}`, from: origin };
    const isPast =
      (isCounted || basis === "guard") &&
      (size === undefined ? index.range.min >= length.range.max : range.max >= size);
    if (isPast)
      return { node, says: `$ reads index ${range.max}, and the length is ${length.range.max}`, from: origin };
  }
  const isDrained = size === 0n && relation !== undefined && relation.array === owner.ref;
  return isDrained ? { node, says: "$ reads from a list that has no items" } : undefined;
}

/** Why an index read may give undefined, unless the index is proved to be in bounds. */
export function absenceAtIndex(read: IndexRead): Absence | undefined {
  const { node, owner, index, length } = read;
  const origin = outOfBounds(read);
  if (origin) return { empty: "undefined", grade: "shown", cause: "index", origin };
  const { relation } = index;
  const isBelowLength =
    index.range.max < length.range.min ||
    (relation !== undefined && relation.array === owner.ref && relation.offset < 0);
  if (index.range.min >= 0 && isBelowLength) return undefined;
  return {
    empty: "undefined",
    grade: "possible",
    cause: "index",
    origin: { node, says: "nothing shows that $ is in bounds" },
  };
}

/** The zero that a field starts as is gone by the time that a method computes with it. */
export function isStartOfField({ origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  const setsField =
    ts.isPropertyDeclaration(node.parent) ||
    (isAssignment(node.parent) && ts.isConstructorDeclaration(containerOf(node)));
  return setsField && ts.isExpression(node) && literalNumberOf(node) === 0;
}
