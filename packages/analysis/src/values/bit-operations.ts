import ts from "typescript";
import { constantIn, fewWitnesses, weakerBasis, type NumberFacts, type Witness } from "./number-facts.ts";
import { asNumeric, leadingOrigin } from "./number-operations.ts";
import { bitwiseResult, isShift, SHIFT_COUNTS, shiftedExactly, type BitwiseOperator } from "./range-bitwise.ts";
import { between, constantOf, INT32, isBounded, isWithin, overlap, UINT32, type Range } from "./range.ts";

/** Whether all 32 bits are kept, and the top one is then read as a sign. */
function turnsNegative(operator: BitwiseOperator, a: Range, b: Range, result: Range): boolean {
  if (operator === "&" && result.min < 0 && [a, b].some((mask) => mask.min > INT32.max && mask.max <= UINT32.max))
    return true;
  if (result.min >= 0 || a.min < 0 || b.min < 0) return false;
  if (operator === "<<") return isWithin(b, SHIFT_COUNTS) && isWithin(shiftedExactly(a, b), UINT32);
  return isWithin(a, UINT32) && isWithin(b, UINT32);
}

function combine(
  operator: BitwiseOperator,
  left: NumberFacts,
  right: NumberFacts,
  node: ts.Node,
  isBigInt: boolean,
): Witness[] {
  return left.witnesses.flatMap((a) =>
    right.witnesses.map((b): Witness => {
      const range = bitwiseResult(operator, a.range, b.range, isBigInt);
      const isCut =
        operator === "&" || (!isBigInt && operator !== "<<" && !isWithin(a.range, between(INT32.min, UINT32.max)));
      // In a bitwise operation, -1 is a mask of all ones and no stand-in.
      const basis = weakerBasis(a.basis === "sentinel" ? "code" : a.basis, b.basis === "sentinel" ? "code" : b.basis);
      const carriesSign = range.min < 0 && !isBigInt;
      return {
        range,
        basis: isCut && constantOf(range) === undefined ? "width" : basis,
        origin: { node, from: leadingOrigin(left, a, right, b) },
        signedAt:
          carriesSign && (a.signedAt ?? b.signedAt ?? turnsNegative(operator, a.range, b.range, range))
            ? node
            : undefined,
      };
    }),
  );
}

/** What the operator itself shows of a result whose operands are not both shown. */
function implied(
  operator: BitwiseOperator,
  left: NumberFacts,
  right: NumberFacts,
  range: Range,
  node: ts.Node,
): Witness[] {
  const shown = [...left.witnesses, ...right.witnesses];
  const hasSignBit = (witness: Witness): boolean =>
    witness.signedAt !== undefined || (witness.range.max > INT32.max && witness.range.max <= UINT32.max);
  const clearsSignBit = ({ witnesses }: NumberFacts): boolean =>
    operator === "&" && witnesses.length > 0 && witnesses.every((each) => isWithin(each.range, between(0n, INT32.max)));
  const signedAt =
    range.min < 0 && !isShift(operator) && shown.some(hasSignBit) && ![left, right].some(clearsSignBit)
      ? node
      : undefined;
  const isMask = operator === "&" && (constantIn(left) ?? constantIn(right)) !== undefined && range.min >= 0;
  const isWord = operator === ">>>" && constantIn(right) !== undefined && !isBounded(left.range);
  // An entry of a table is as narrow as the table's other entries, of which nothing is known.
  const isEntry =
    !shown.length && ts.isBinaryExpression(node) && [node.left, node.right].some(ts.isElementAccessExpression);
  if (!isBounded(range) || !(isMask || isWord || (operator === "^" && !isEntry) || signedAt)) return [];
  return [{ range, basis: "width", origin: { node, says: "$ has room for that much" }, signedAt }];
}

export function applyBitwise(
  operator: BitwiseOperator,
  first: NumberFacts,
  second: NumberFacts,
  node: ts.Node,
): NumberFacts {
  const isBigInt = first.kind === "bigint" || second.kind === "bigint";
  const [left, right] = [asNumeric(first, isBigInt), asNumeric(second, isBigInt)];
  const range = bitwiseResult(operator, left.range, right.range, isBigInt);
  // A widened variable's first values say little about it once it is masked.
  const isShown = (facts: NumberFacts): boolean => facts.witnesses.length > 0 && isBounded(facts.range);
  // `(byte & mask) >> position` picks out a field, whose size goes with the count.
  const isField =
    (operator === ">>" || operator === ">>>") &&
    constantIn(right) === undefined &&
    left.witnesses.every(({ basis }) => basis === "width");
  const witnesses = isField
    ? []
    : [
        ...combine(operator, left, right, node, isBigInt),
        ...(isShown(left) && isShown(right) ? [] : implied(operator, left, right, range, node)),
      ];
  const { relation } = left;
  const floors = relation && (operator === "|" ? constantIn(right) === 0n : operator === ">>" || operator === ">>>");
  return {
    kind: isBigInt ? "bigint" : "number",
    range,
    witnesses: fewWitnesses(witnesses.map((witness) => ({ ...witness, range: overlap(witness.range, range) }))),
    relation: floors
      ? { array: relation.array, offset: Math.floor(relation.offset - (right.range.min > 0 ? 0.5 : 0)) }
      : undefined,
    isDuration: left.isDuration,
  };
}
