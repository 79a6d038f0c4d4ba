import ts from "typescript";
import { lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { comparisonsIn, factsAt } from "../../syntax/facts.ts";
import { isWrittenOut } from "../../syntax/literals.ts";
import { MIRRORED, NEGATED, splitOffset, type Order, type Sides } from "../../syntax/operations.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import {
  constantIn,
  fewWitnesses,
  mapRanges,
  restrictTo,
  type LengthRelation,
  type NumberFacts,
  type Witness,
} from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import {
  adjacentDouble,
  between,
  exactly,
  greater,
  includes,
  isEmpty,
  isInfinite,
  isWithin,
  MAX_SAFE,
  overlap,
  SAFE_INTEGERS,
  type Bound,
  type Range,
} from "../../values/range.ts";
import { exactResult, negate } from "../../values/range-arithmetic.ts";
import type { Operand, Value } from "../../values/value.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import { operandOf } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { withoutCuts } from "../optional-chains.ts";
import type { Ref } from "../ref.ts";
import { boundDifference } from "../related-numbers.ts";
import { State, withValue } from "../state.ts";
import { asPresent } from "../uses.ts";
import { doubtMentions } from "./doubts.ts";
import { withOwnersPresent, type Split } from "./narrowing.ts";

/** The values that can stand in this order to some value of `other`. */
function allowedBy(order: Order, other: Range, isWhole: boolean): Range {
  const step = (bound: Bound, direction: 1 | -1): Bound =>
    isWhole && typeof bound === "bigint"
      ? bound + BigInt(direction)
      : isWhole && isInfinite(bound)
        ? bound
        : adjacentDouble(bound, direction);
  if (order === "<" || order === "<=")
    return between(-Infinity, order === "<" ? step(other.max, -1) : other.max, false);
  return between(order === ">" ? step(other.min, 1) : other.min, Infinity, false);
}

/** The edge of a guard against a constant is a value that its author means to let through. */
function edgeWitness(before: Range, allowed: Range, node: ts.Node): Witness[] {
  const whole = between(allowed.min, allowed.max);
  const edges = [whole.min > before.min ? whole.min : undefined, whole.max < before.max ? whole.max : undefined];
  return edges.flatMap((edge): Witness[] => {
    const isPlainLimit =
      typeof edge === "bigint" &&
      includes(before, edge) &&
      edge !== MAX_SAFE &&
      edge !== MAX_SAFE - 1n &&
      edge !== -MAX_SAFE &&
      Math.abs(Number(edge)) < 1e300;
    return isPlainLimit
      ? [{ range: exactly(edge), basis: "guard", origin: { node, says: "the limit is set by $" } }]
      : [];
  });
}

/** `if (i === list.length) … else if (i > list.length) …`: the case where the two are equal has been dealt with. */
function isAlsoEquated(test: ts.Node): boolean {
  if (!ts.isBinaryExpression(test)) return false;
  const isOfSameSides = ({ subject, other }: Sides): boolean =>
    isSameCode(subject, test.left) && isSameCode(other, test.right);
  return factsAt(test).some((fact) => comparisonsIn(fact, "!==", "!=").some(isOfSameSides));
}

function relationUnder(
  order: Order,
  own: LengthRelation | undefined,
  other: NumberFacts,
  node: ts.Node,
): LengthRelation | undefined {
  const kept = own && { ...own, reached: undefined };
  const { relation } = other;
  if (order === ">" || order === ">=") return relation ? kept : own;
  if (!relation) return kept;
  const offset = relation.offset - (order === "<" ? 1 : 0);
  // `at < list.length` of an index that is that already leaves it free to be the last one.
  if (own?.array === relation.array && (own.offset < offset || (own.offset === offset && own.reached && offset < 0)))
    return own;
  return {
    ...relation,
    offset,
    reached:
      relation.reached && offset >= 0 && !isAlsoEquated(node)
        ? { node, says: "$ lets the index reach the length" }
        : undefined,
  };
}

/** What is left of `facts` when it stands in this order to `other`. With `orNaN`, the opposite order failed instead. */
function ordered(facts: NumberFacts, order: Order, other: NumberFacts, orNaN: boolean, node: ts.Node): NumberFacts {
  if (facts.kind === "none" || other.kind === "none") return facts;
  const allowed = { ...allowedBy(order, other.range, facts.kind === "bigint"), nan: orNaN };
  const restricted = restrictTo(facts, allowed);
  const isAgainstConstant = constantIn(other) !== undefined;
  // Against a limit that is not known, any witness may be the one that the test rules out.
  const survives = (witness: Witness): boolean =>
    isAgainstConstant ||
    constantIn(facts) !== undefined ||
    other.relation !== undefined ||
    witness.basis === "clock" ||
    witness.basis === "pass" ||
    (order.startsWith("<") ? witness.range.max <= greater(0n, other.range.min) : witness.range.min >= 0) ||
    other.witnesses.some(({ range }) => !isEmpty(overlap(witness.range, allowedBy(order, range, false))));
  // In a search for the least, every real value beats the `Infinity` that it starts from.
  const isBeaten = ({ range }: Witness): boolean =>
    !isAgainstConstant && (order.startsWith("<") ? range.min === Infinity : range.max === -Infinity);
  const isKnownOnlyByGuards = facts.witnesses.every(({ basis }) => basis === "guard");
  const edges =
    isAgainstConstant && (isKnownOnlyByGuards || isInfinite(facts.range.max) || isInfinite(facts.range.min))
      ? edgeWitness(facts.range, allowed, node)
      : [];
  return {
    ...restricted,
    range: orNaN && other.range.nan ? facts.range : restricted.range,
    witnesses: fewWitnesses([...restricted.witnesses.filter((each) => survives(each) && !isBeaten(each)), ...edges]),
    relation: relationUnder(order, facts.relation, other, node),
  };
}

/** Values computed from a witness that a test has just cut back are no longer shown either. */
function dropRelatives(state: State, ref: Ref, before: NumberFacts, after: NumberFacts): void {
  const isKept = (witness: Witness): boolean =>
    after.witnesses.some(({ range, origin }) => origin === witness.origin && isWithin(witness.range, range));
  const cut = new Set(
    before.witnesses
      .filter((witness) => witness.basis !== "pass" && witness.basis !== "sentinel" && !isKept(witness))
      .map(({ origin }) => sourceOf(origin)),
  );
  if (!cut.size) return;
  state.update((entry, other) => {
    const { value } = entry;
    const number = (): NumberFacts => {
      const facts = value.number;
      return constantIn(facts) === undefined
        ? { ...facts, witnesses: facts.witnesses.filter(({ origin }) => !cut.has(sourceOf(origin))) }
        : facts;
    };
    return other === ref || ref.isBelow(other) || !entry.write ? entry : withValue(entry, value.with({ number }));
  });
}

/** One side of a comparison as a place plus a constant, when it is that. */
interface Side {
  readonly operand: Operand;
  readonly place: Operand;
  readonly offset: number;
}

function sideOf(flow: Flow, operand: Operand): Side {
  const { base, offset } = splitOffset(operand.node);
  const isPlain =
    offset !== 0 && Number.isInteger(offset) && (ts.isIdentifier(base) || ts.isPropertyAccessExpression(base));
  const place = isPlain ? flow.rehearse(() => operandOf(flow, base)) : undefined;
  // A sum that rounds cannot be undone.
  const isExact =
    place?.value.number.range.integer === true &&
    (isWithin(place.value.number.range, SAFE_INTEGERS) || place.value.number.range.min >= 0);
  if (place?.ref && isExact) return { operand, place, offset };
  if (!operand.ref || ts.isCallExpression(unwrap(operand.node))) doubtMentions(flow, operand.node, "numbers");
  return { operand, place: operand, offset: 0 };
}

function shifted(facts: NumberFacts, offset: number): NumberFacts {
  if (!offset) return facts;
  const move = (range: Range): Range => exactResult("+", range, negate(exactly(offset)), false);
  const relation = facts.relation && { ...facts.relation, offset: facts.relation.offset - offset };
  return {
    ...facts,
    range: move(facts.range),
    witnesses: facts.witnesses.map((witness) => ({ ...witness, range: move(witness.range) })),
    relation,
  };
}

function isImpossible(facts: NumberFacts, value: Value): boolean {
  return (
    (facts.kind === "number" || facts.kind === "bigint") &&
    isEmpty(facts.range) &&
    !facts.range.nan &&
    !value.nullness.absences.length
  );
}

export function narrowNumber(state: State, { ref, value, node }: Operand, after: NumberFacts): State {
  if (isImpossible(after, value)) return State.unreachable();
  if (!ref || ts.isCallExpression(unwrap(node))) return state;
  // `i++ < n` compares the old value, and `(x = y) < n` the new.
  const held = withoutCuts(value);
  state.refine(ref, (state.get(ref) ?? held).with({ number: after }), held);
  dropRelatives(state, ref, value.number, after);
  return state;
}

/** Where `Math.abs(x)` is below a limit, `x` is between that limit and its negative. */
function boundMagnitude(node: ts.Node, order: Order, subject: Operand, limit: NumberFacts, state: State): State {
  if (!order.startsWith("<") || !state.isReachable) return state;
  const below = ordered(subject.value.number, order, limit, true, node);
  return narrowNumber(state, subject, ordered(below, MIRRORED[order], mapRanges(limit, negate), true, node));
}

function magnitudeIn(flow: Flow, { node }: Operand): Operand | undefined {
  const isMagnitude =
    ts.isCallExpression(node) &&
    lastNameOf(node.expression) === "abs" &&
    platformCalleeOf(flow.program, node) === "Math.abs";
  const [argument] = isMagnitude ? node.arguments : [];
  return argument && ts.isIdentifier(argument) ? flow.rehearse(() => operandOf(flow, argument)) : undefined;
}

export function splitOnOrder(flow: Flow, node: ts.Node, order: Order, left: Operand, right: Operand): Split {
  if (isWrittenOut(left.node) && !isWrittenOut(right.node))
    return splitOnOrder(flow, node, MIRRORED[order], right, left);
  const signed = constantIn(right.value.number) === undefined ? undefined : magnitudeIn(flow, left);
  const [first, second] = [sideOf(flow, left), sideOf(flow, right)];
  const under = (holds: Order, orNaN: boolean): State => {
    let state = flow.state.fork();
    for (const [side, other, towards] of [
      [first, second, holds],
      [second, first, MIRRORED[holds]],
    ] as const) {
      const limit = shifted(other.operand.value.number, side.offset);
      const after = ordered(side.place.value.number, towards, limit, orNaN, node);
      const isOwnLength = side.place.ref?.key === "length";
      state = narrowNumber(state, side.place, isOwnLength ? { ...after, relation: undefined } : after);
      if (state.isReachable && after.kind === "number") {
        // Only NaN comes this way.
        if (isEmpty(after.range) && !side.place.value.nullness.absences.length) state.doubtNulls();
        const gap = exactly(other.offset - side.offset);
        const isWhole = after.range.integer && other.place.value.number.range.integer;
        boundDifference(flow, state, side.place, other.place, allowedBy(towards, gap, isWhole));
      }
      // Undefined is in no order with anything, and null is not above zero.
      const isAboveZero = towards.startsWith(">") && (towards === ">" ? limit.range.min >= 0 : limit.range.min > 0);
      const { ref, value } = side.place;
      if (orNaN || !state.isReachable) continue;
      if (ref && (isAboveZero || !value.nullness.absences.some(({ empty }) => empty === "null")))
        state.refine(ref, asPresent(state.get(ref) ?? value), value);
      withOwnersPresent(flow, state, side.operand.node);
    }
    return signed ? boundMagnitude(node, holds, signed, right.value.number, state) : state;
  };
  return { whenTrue: under(order, false), whenFalse: under(NEGATED[order], true) };
}
