import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import {
  constantIn,
  fewWitnesses,
  limitedTo,
  mapRanges,
  shownAs,
  weakerBasis,
  type LengthRelation,
  type NumberFacts,
  type Witness,
} from "../values/number-facts.ts";
import { asNumeric } from "../values/number-operations.ts";
import { absolute, overCorners, roundedBy, withSlack } from "../values/range-arithmetic.ts";
import { wrapInto } from "../values/range-bitwise.ts";
import {
  adjacentDouble,
  between,
  EVERYTHING,
  greater,
  INT32,
  isEmpty,
  isWithin,
  lesser,
  signed,
  unsigned,
  type Bound,
  type Range,
} from "../values/range.ts";
import { numberValue, type Value } from "../values/value.ts";
import { each, knownNumber, type Model, type Models } from "./model.ts";

const factsOf = (value: Value): NumberFacts => asNumeric(value.number, false);

function unary(map: (facts: NumberFacts) => NumberFacts): Model {
  return ({ args: [value] }) => value && numberValue({ ...map(factsOf(value)), kind: "number" });
}

function rounding(round: (value: number) => number): Model {
  return unary((facts) => {
    const { relation } = facts;
    return {
      ...mapRanges(facts, (range) => roundedBy(range, round)),
      relation: relation && {
        ...relation,
        offset: round === Math.trunc ? Math.floor(relation.offset) : round(relation.offset) + 0,
      },
    };
  });
}

/** A function that never falls as its input rises, and is defined from `least` up. */
function rising(fn: (value: number) => number, least = -Infinity): Model {
  const over = (range: Range): Range => {
    const isDefined = range.min >= least;
    const result = between(
      fn(Math.max(least, Number(range.min))),
      fn(Math.max(least, Number(range.max))),
      false,
      range.nan || !isDefined,
    );
    return isEmpty(range) ? range : withSlack(result);
  };
  return unary((facts) => limitedTo(over(facts.range)));
}

/** A length is reached beside a limit that is not known. An index that goes past it is what that limit is there for. */
function relationOfLesser(a: NumberFacts, b: NumberFacts): LengthRelation | undefined {
  const isCloser = b.relation?.array === a.relation?.array && (b.relation?.offset ?? 0) < (a.relation?.offset ?? 0);
  const [{ relation }, other] = a.relation && !isCloser ? [a, b] : [b, a];
  if (!relation?.reached) return relation;
  const isReached =
    other.relation?.array === relation.array
      ? other.relation.reached !== undefined
      : !other.witnesses.length && relation.reached.says === undefined;
  return isReached ? relation : { ...relation, reached: undefined };
}

function relationOfGreater(a: NumberFacts, b: NumberFacts): LengthRelation | undefined {
  const isLength = ({ relation }: NumberFacts): boolean => relation?.offset === 0 && relation.reached !== undefined;
  // The longer of two lists is taken only where their lengths can differ.
  if (a.relation && isLength(a) && isLength(b) && a.relation.array !== b.relation?.array)
    return { ...a.relation, offset: 1 };
  const relation = (b.range.max <= 0 ? a.relation : undefined) ?? (a.range.max <= 0 ? b.relation : undefined);
  return relation && relation.offset < 0 ? { ...relation, reached: undefined } : relation;
}

function extreme(pick: (a: Bound, b: Bound) => Bound): Model {
  const over = (a: Range, b: Range): Range =>
    isEmpty(a) || isEmpty(b) ? EVERYTHING : overCorners(a, b, pick, a.integer && b.integer, a.nan || b.nan);
  /** Beside an unknown value, a constant is a clamp, and the other side of a witness is all that is left of it. */
  const alone = (shown: NumberFacts, unknown: NumberFacts, range: Range, node: ts.Node): Witness[] =>
    shown.witnesses.flatMap((witness): Witness[] => {
      const isClamp = constantIn(shown) !== undefined && witness.basis !== "sentinel";
      if (!isWithin(witness.range, range) || (unknown.witnesses.length && !isClamp)) return [];
      if (isClamp) return [{ ...witness, basis: "guard", origin: { node, says: "the limit is set by $" } }];
      return pick === greater && witness.range.min >= 0 ? [witness] : [];
    });
  const pair = (a: NumberFacts, b: NumberFacts, node: ts.Node): NumberFacts => {
    const range = over(a.range, b.range);
    const met = a.witnesses.flatMap((x) =>
      b.witnesses.map((y): Witness => {
        const result = over(x.range, y.range);
        const isCut = pick === lesser ? y.range.max < x.range.max : y.range.max > x.range.max;
        const [winner, loser] = isCut ? [y, x] : [x, y];
        const isOwn = isWithin(result, winner.range);
        return {
          ...winner,
          range: result,
          basis: isOwn ? winner.basis : weakerBasis(winner.basis, loser.basis === "sentinel" ? "code" : loser.basis),
        };
      }),
    );
    const witnesses = fewWitnesses([...met, ...alone(a, b, range, node), ...alone(b, a, range, node)]);
    return {
      kind: "number",
      range,
      witnesses,
      relation: (pick === lesser ? relationOfLesser : relationOfGreater)(a, b),
      isDuration: a.isDuration ?? b.isDuration,
    };
  };
  return ({ node, args, isOpenEnded }) =>
    isOpenEnded || !args.length ? undefined : numberValue(args.map(factsOf).reduce((a, b) => pair(a, b, node)));
}

function wrapping(rangeOf: (bits: number) => Range): Model {
  return ({ node, args: [width, value] }) => {
    const bits = knownNumber(width);
    if (!bits || !value || !Number.isInteger(bits) || bits < 1 || bits > 1024) return undefined;
    const { range } = value.number;
    if (value.number.kind === "bigint" && isWithin(range, rangeOf(bits))) return value;
    return numberValue(
      shownAs(
        wrapInto(value.number.kind === "bigint" ? range : EVERYTHING, rangeOf(bits)),
        "width",
        { node, says: `$ has ${bits} bits` },
        "bigint",
      ),
    );
  };
}

export const MATH_MODELS: Models = {
  "Math.floor": rounding(Math.floor),
  "Math.ceil": rounding(Math.ceil),
  "Math.round": rounding(Math.round),
  "Math.trunc": rounding(Math.trunc),
  "Math.abs": unary((facts) => mapRanges(facts, absolute)),
  "Math.min": extreme(lesser),
  "Math.max": extreme(greater),
  "Math.sqrt": rising(Math.sqrt, 0),
  "Math.log": rising(Math.log, 0),
  "Math.log2": rising(Math.log2, 0),
  "Math.log10": rising(Math.log10, 0),
  "Math.sign": () => numberValue(limitedTo(between(-1n, 1n, true, true))),
  "Math.clz32": () => numberValue(limitedTo(between(0n, 32n))),
  "Math.imul": ({ node }) => numberValue(shownAs(INT32, "width", { node, says: "$ has 32 bits" })),
  "Math.random": ({ node }) =>
    numberValue(shownAs(between(0n, adjacentDouble(1, -1), false), "code", { node, says: "$ gets close to 1" })),
  ...each("Math", "sin cos", ({ node }) =>
    numberValue(shownAs(between(-1n, 1n, false, true), "code", { node, says: "$ goes from -1 to 1" })),
  ),
  "BigIntConstructor.asIntN": wrapping(signed),
  "BigIntConstructor.asUintN": wrapping(unsigned),
};

export function isRandomCall(program: ts.Program, node: ts.Node | undefined): boolean {
  return !!node && ts.isCallExpression(node) && platformNameOf(program, node.expression) === "Math.random";
}
