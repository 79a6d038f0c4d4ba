import type ts from "typescript";
import type { Ref } from "../flow/ref.ts";
import type { Origin } from "./origin.ts";
import {
  constantOf,
  EVERYTHING,
  exactly,
  hull,
  INTEGERS,
  isEmpty,
  isRepresentable,
  NOTHING,
  overlap,
  type Bound,
  type Range,
} from "./range.ts";

/** Why a witness is believed. A result rests on whichever of its operands' bases comes later here. */
const BASES = [
  /** Written in the code: a literal, a constant, a loop's counter, an argument. */
  "code",
  /** The edge of what a guard or a clamp lets through. */
  "guard",
  /** All that a type or a mask has room for. Real values may stay far smaller. */
  "width",
  /** Any UTF-16 code unit, from a string that may well be ASCII. */
  "text",
  "clock",
  /** A shared counter that only ever goes up. */
  "count",
  /** A later value of a counter whose limit is not known. */
  "pass",
  /** An accumulator that is multiplied on every pass of a loop with no bound. */
  "growth",
  /** An unknown factor, taken to be 1. */
  "unit",
  /** The -1 of a search that finds nothing. */
  "not-found",
  /** A stand-in for "none yet": -1, `Infinity`, `Number.MAX_SAFE_INTEGER`. */
  "sentinel",
] as const;

export type Basis = (typeof BASES)[number];

/** Values that the code shows to occur. Both ends of the range do. */
export interface Witness {
  readonly range: Range;
  readonly basis: Basis;
  readonly origin: Origin;
  /** The operation that went past 2^53 on the way here. */
  readonly roundedAt?: ts.Node;
  /** The bitwise operation that made a negative number of unsigned ones. */
  readonly signedAt?: ts.Node;
}

/** The value is at most `array.length + offset`. */
export interface LengthRelation {
  readonly array: Ref;
  readonly offset: number;
  /** Set when the code shows that the value gets that far. */
  readonly reached?: Origin;
  /** How often the array had changed when its length was read. */
  readonly changes?: number;
}

export interface NumberFacts {
  /** `none` adds nothing to a join: null, or code that is not reached. `unknown` may not be numeric at all. */
  readonly kind: "number" | "bigint" | "unknown" | "none";
  /** What the value may be. */
  readonly range: Range;
  /** What the code shows it to be. */
  readonly witnesses: readonly Witness[];
  readonly relation?: LengthRelation;
  /** The time between the clock and another reading. */
  readonly isDuration?: boolean;
}

const MOST_WITNESSES = 6;

export const UNKNOWN_NUMBER: NumberFacts = { kind: "unknown", range: EVERYTHING, witnesses: [] };
export const NO_NUMBER: NumberFacts = { kind: "none", range: NOTHING, witnesses: [] };
export const ANY_NUMBER: NumberFacts = { kind: "number", range: EVERYTHING, witnesses: [] };
export const ANY_BIGINT: NumberFacts = { kind: "bigint", range: INTEGERS, witnesses: [] };

/** A limit in theory, which is no evidence. */
export function limitedTo(range: Range, kind: "number" | "bigint" = "number"): NumberFacts {
  return { kind, range, witnesses: [] };
}

export function shownAs(range: Range, basis: Basis, origin: Origin, kind: "number" | "bigint" = "number"): NumberFacts {
  return { kind, range, witnesses: isEmpty(range) ? [] : [{ range: { ...range, nan: false }, basis, origin }] };
}

export function constantFacts(value: Bound, node: ts.Node): NumberFacts {
  const isSentinel = value === -1 || Math.abs(Number(value)) === Number.MAX_SAFE_INTEGER || value > 1e300;
  const kind = typeof value === "bigint" ? "bigint" : "number";
  return shownAs(exactly(value), isSentinel && kind === "number" ? "sentinel" : "code", { node }, kind);
}

/** The witnesses that rest on the clock. No caller and no test makes those any smaller. */
export function clockIn({ witnesses }: NumberFacts): readonly Witness[] {
  return witnesses.filter(({ basis }) => basis === "clock");
}

export function constantIn(facts: NumberFacts): Bound | undefined {
  return constantOf(facts.range);
}

/** Whether there is only one value, and a `number` holds it exactly. */
export function isExactConstant(facts: NumberFacts): boolean {
  const constant = constantIn(facts);
  return constant !== undefined && isRepresentable(constant);
}

export function weakerBasis(a: Basis, b: Basis): Basis {
  return BASES.indexOf(a) > BASES.indexOf(b) ? a : b;
}

/** Drops repeats and, of too many, those that are least extreme. */
export function fewWitnesses(witnesses: readonly Witness[]): readonly Witness[] {
  if (!witnesses.length) return witnesses;
  const distinct: Witness[] = [];
  for (const witness of witnesses) {
    const { range, basis, roundedAt, signedAt } = witness;
    const isTwin = (other: Witness): boolean =>
      other.range.min === range.min &&
      other.range.max === range.max &&
      other.basis === basis &&
      other.roundedAt === roundedAt &&
      other.signedAt === signedAt;
    if (!isEmpty(range) && !distinct.some(isTwin)) distinct.push(witness);
  }
  if (distinct.length <= MOST_WITNESSES) return distinct;
  const order = (a: Bound, b: Bound): number => (a < b ? -1 : a > b ? 1 : 0);
  const lowest = distinct.toSorted((a, b) => order(a.range.min, b.range.min)).slice(0, 2);
  const highest = distinct.toSorted((a, b) => order(b.range.max, a.range.max)).slice(0, MOST_WITNESSES - 2);
  return [...new Set([...lowest, ...highest])];
}

export function joinNumbers(a: NumberFacts, b: NumberFacts): NumberFacts {
  if (a === b || b.kind === "none") return a;
  if (a.kind === "none") return b;
  const range = hull(a.range, b.range);
  // Once the branches meet again, a guard that no longer bounds the value shows nothing about it.
  const stillHolds = (witness: Witness): boolean =>
    witness.basis !== "guard" ||
    (a.witnesses.includes(witness) && b.witnesses.includes(witness)) ||
    Math.abs(Number(witness.range.max) - Number(range.max)) <= 1 ||
    Math.abs(Number(witness.range.min) - Number(range.min)) <= 1;
  return {
    kind: a.kind === b.kind ? a.kind : "unknown",
    range,
    witnesses: fewWitnesses([...a.witnesses, ...b.witnesses].filter(stillHolds)),
    relation: joinRelations(a.relation, b.relation),
    isDuration: a.isDuration ?? b.isDuration,
  };
}

function joinRelations(a: LengthRelation | undefined, b: LengthRelation | undefined): LengthRelation | undefined {
  if (!a || !b || a.array !== b.array) return undefined;
  if (a.offset === b.offset) return a.reached ? a : b;
  // Whatever chooses between two limits may choose between their uses too.
  return { ...(a.offset > b.offset ? a : b), reached: undefined };
}

/** The facts that are left when the value is known to lie in `limits`. */
export function restrictTo(facts: NumberFacts, limits: Range): NumberFacts {
  const witnesses = facts.witnesses.flatMap((witness) => {
    const range = overlap(witness.range, limits);
    if (range.min === witness.range.min && range.max === witness.range.max) return [witness];
    return isEmpty(range) ? [] : [{ ...witness, range, signedAt: range.min < 0 ? witness.signedAt : undefined }];
  });
  const { kind, relation, isDuration } = facts;
  return { kind, range: overlap(facts.range, limits), witnesses, relation, isDuration };
}

/** Keeps the evidence, and gives up the bounds. */
export function unbounded(facts: NumberFacts): NumberFacts {
  const kind = facts.kind === "none" ? "unknown" : facts.kind;
  return { kind, range: kind === "bigint" ? INTEGERS : EVERYTHING, witnesses: facts.witnesses };
}

/** Keeps the bounds, and gives up the evidence, unless there is only one value that it can be. */
export function unwitnessed(facts: NumberFacts): NumberFacts {
  if (constantIn(facts) !== undefined) return facts;
  return { ...facts, witnesses: [], relation: facts.relation && { ...facts.relation, reached: undefined } };
}

/** Through a function that keeps the order of its inputs. */
export function mapRanges(facts: NumberFacts, map: (range: Range) => Range, kind = facts.kind): NumberFacts {
  const witnesses = facts.witnesses.map((witness) => ({ ...witness, range: map(witness.range) }));
  return { kind, range: map(facts.range), witnesses: fewWitnesses(witnesses), isDuration: facts.isDuration };
}

const MOST_LISTED = 32n;

/** Each whole number of a short range. */
export function fewValuesOf({ range: { min, max } }: NumberFacts): bigint[] | undefined {
  if (typeof min !== "bigint" || typeof max !== "bigint" || max - min > MOST_LISTED || max < min) return undefined;
  return Array.from({ length: Number(max - min) + 1 }, (_, offset) => min + BigInt(offset));
}
