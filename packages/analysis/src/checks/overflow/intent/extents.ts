// Numbers that measure something in memory or on disk, and so stay far below 2^53.
import ts from "typescript";
import { AMOUNT_WORDS, EXTENT_LIST_WORDS, EXTENT_WORDS } from "../../../models/vocabulary.ts";
import { formulaOf, nameOfTarget } from "../../../syntax/bit-idioms.ts";
import { callOf, receiverOf } from "../../../syntax/callees.ts";
import { consumersOf, isReturned } from "../../../syntax/consumers.ts";
import { standingOf } from "../../../syntax/definitions.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import { lastNameOf, wordsOf } from "../../../syntax/expressions.ts";
import type { Inquiry } from "../../hazard.ts";

/** An offset, a size or a count measures something that exists, however wide the field that it is read from. */
export function isExtent(node: ts.Expression): boolean {
  const { parent } = standingOf(node);
  const list = ts.isCallExpression(parent) && lastNameOf(parent.expression) === "push" ? receiverOf(parent) : undefined;
  return (
    (!!list && EXTENT_LIST_WORDS.test(wordsOf(lastNameOf(list)))) || EXTENT_WORDS.test(wordsOf(nameOfTarget(node)))
  );
}

/** A reader whose results the project mostly takes as offsets and sizes, and never as an id or an amount. */
export function isReadAsExtent({ program }: Inquiry, node: ts.Expression): boolean {
  const isResult = consumersOf(program, formulaOf(node)).some(isReturned);
  const calls = isResult ? (usesAround(program, node) ?? []).flatMap((use) => callOf(use) ?? []) : [];
  const isExact = (call: ts.Expression): boolean => AMOUNT_WORDS.test(wordsOf(nameOfTarget(call)));
  return calls.filter(isExtent).length > calls.length / 2 && !calls.some(isExact);
}

export function isNamedAsExtent(node: ts.Expression): boolean {
  return EXTENT_WORDS.test(wordsOf(lastNameOf(node)));
}
