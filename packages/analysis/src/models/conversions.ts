import type ts from "typescript";
import {
  ANY_BIGINT,
  ANY_NUMBER,
  constantFacts,
  isExactConstant,
  limitedTo,
  mapRanges,
  type NumberFacts,
  type Witness,
} from "../values/number-facts.ts";
import {
  between,
  exactly,
  INTEGERS,
  isWithin,
  overlap,
  SAFE_INTEGERS,
  toDoubles,
  type Bound,
  type Range,
} from "../values/range.ts";
import { roundedBy } from "../values/range-arithmetic.ts";
import { TIME, type Shape } from "../values/shape.ts";
import { shapedValue, type Value } from "../values/value.ts";
import { digitsOf } from "./strings.ts";

/** A length limit above this is there to stop abuse, and says nothing of the digits that are expected. */
const LONGEST_NUMERAL = 80;

function largestOf(digits: Bound, radix: number): Bound {
  return typeof digits === "bigint" && digits <= LONGEST_NUMERAL ? BigInt(radix) ** digits - 1n : Infinity;
}

function exactParse(text: string, radix: number | undefined): Range {
  const isDecimal = (radix ?? 10) === 10 && /^-?\d+$/.test(text);
  if (isDecimal || (radix === 16 && /^[\da-f]+$/i.test(text))) return exactly(BigInt(isDecimal ? text : `0x${text}`));
  return exactly(radix === undefined ? Number(text) : parseInt(text, radix));
}

/** The exact number that a string spells, before a `number` rounds it. `radix` is given for `parseInt`. */
export function spelledNumber(
  { constant, alphabet, properties, spelled }: Shape,
  node: ts.Node,
  radix: number | undefined,
): NumberFacts {
  if (typeof constant === "string") {
    const range = exactParse(constant, radix);
    return range.nan ? ANY_NUMBER : { kind: "number", range, witnesses: [{ range, basis: "code", origin: { node } }] };
  }
  if (spelled && (radix ?? 10) === 10) return spelled;
  const length = properties?.get("length")?.number;
  const base = radix ?? (alphabet === "hex" ? 16 : 10);
  const isDigits = alphabet === "decimal" || alphabet === "hex";
  // `Number` also reads fractions and exponents, which only a very short string has no room for.
  const isWhole = isDigits || radix !== undefined || (length !== undefined && length.range.max <= 1);
  if (!length) return limitedTo(between(isDigits ? 0n : -Infinity, Infinity, isWhole, true));
  const witnesses = length.witnesses.flatMap(({ range, origin }): Witness[] => {
    const largest = largestOf(range.max, base);
    const isExpected = isWhole || (length.range.min === length.range.max && length.range.min > 1);
    return isExpected && largest !== Infinity
      ? [{ range: between(0n, largest), basis: "width", origin: { node, from: origin } }]
      : [];
  });
  const largest = isWhole ? largestOf(length.range.max, base) : Infinity;
  return {
    kind: "number",
    range: between(isDigits || length.range.max <= 1 ? 0n : -largest, largest, isWhole, true),
    witnesses,
  };
}

function rounded(exact: NumberFacts, node: ts.Node): NumberFacts {
  const witnesses = exact.witnesses.map((witness) =>
    isExactConstant(exact) || isWithin(witness.range, SAFE_INTEGERS)
      ? witness
      : { ...witness, roundedAt: witness.roundedAt ?? node, origin: { node, from: witness.origin } },
  );
  return mapRanges({ ...exact, witnesses }, toDoubles, "number");
}

/** The result of `Number`, unary `+`, `parseFloat` or, with a radix, `parseInt`. */
export function numberOf(value: Value, node: ts.Node, radix: number | undefined): NumberFacts {
  const facts = value.number;
  if (facts.kind === "bigint") return rounded(facts, node);
  if (facts.kind === "number")
    return radix === undefined && !value.nullness.absences.length
      ? facts
      : { ...mapRanges(facts, (range) => roundedBy(range, Math.trunc)), range: ANY_NUMBER.range };
  const { shape } = value;
  const time = shape.properties?.get(TIME);
  if (time && radix === undefined) return time.number;
  if (typeof shape.constant === "boolean") return constantFacts(Number(shape.constant), node);
  const spelled = rounded(spelledNumber(shape.kind === "array" ? {} : shape, node, radix), node);
  // `Number(text ?? 30_000)` gives its default as it is.
  const defaults = facts.witnesses.filter(({ basis }) => basis === "code");
  return radix === undefined && !spelled.witnesses.length ? { ...spelled, witnesses: defaults } : spelled;
}

export function bigIntOf(value: Value, node: ts.Node): NumberFacts {
  const { kind } = value.number;
  const facts =
    kind === "number" || kind === "bigint"
      ? value.number
      : value.shape.alphabet === "decimal"
        ? spelledNumber(value.shape, node, undefined)
        : ANY_BIGINT;
  return mapRanges(facts, (range) => overlap(range, INTEGERS), "bigint");
}

export function textOf(value: Value, radix: number): Value {
  return shapedValue(() =>
    value.shape.kind === "string" ? value.shape : (digitsOf(value.number, radix) ?? { kind: "string" }),
  );
}
