import type ts from "typescript";
import { POSITION_WORDS } from "../../models/vocabulary.ts";
import { textOfName, wordsOf } from "../../syntax/expressions.ts";
import { addsOne } from "../../syntax/operations.ts";
import type { Holder } from "../../syntax/references.ts";
import { writerOf } from "../../syntax/writes.ts";
import { constantIn, shownAs, type NumberFacts } from "../../values/number-facts.ts";
import { between } from "../../values/range.ts";

/** A number that is only ever stepped. A position or a size is too, but it stays within whatever it measures. */
export function isSerialNumber({ name }: Holder, writes: readonly ts.Expression[]): boolean {
  const steps = (writer: ts.Node | undefined): boolean => !!writer && addsOne(writer);
  return writes.length > 0 && writes.map(writerOf).every(steps) && !POSITION_WORDS.test(wordsOf(textOfName(name)));
}

/** Such a counter passes 16 bits in any long run. It does not pass 32. */
export function countingFrom(start: NumberFacts, { name }: Holder): NumberFacts | undefined {
  const first = constantIn(start);
  if (typeof first !== "bigint" || start.kind !== "number" || first > 2n ** 16n) return undefined;
  const { witnesses } = shownAs(between(first, 2n ** 16n), "count", { node: name, says: "$ only ever goes up" });
  return { kind: "number", range: between(first, Infinity), witnesses: [...start.witnesses, ...witnesses] };
}
