import { isObjectType } from "ts-api-utils";
import type ts from "typescript";
import { isAny, piecesOf } from "./any-types.ts";
import { isTuple, memberTypeOf, propertyTypesOf, typeArgumentsOf } from "./contents.ts";
import { isInformative } from "./known-types.ts";

const MOST_PAIRS_COMPARED = 200;

type Pair = [known: ts.Type, actual: ts.Type];

/**
 * The shallowest part of `known` in whose place `actual` has `any`: `User` for `Promise<User[]>` and
 * `Promise<any[]>`. Recursive types end because no pair is compared twice.
 */
export function typeLostTo(program: ts.Program, known: ts.Type, actual: ts.Type): ts.Type | undefined {
  const pairs: Pair[] = [[known, actual]];
  for (const [left, right] of pairs) {
    if (isAny(right) && isInformative(program, left)) return left;
    for (const pair of innerPairs(program, left, right)) {
      const isNew = !pairs.some(([a, b]) => a === pair[0] && b === pair[1]);
      if (isNew && pair[0] !== pair[1] && pairs.length < MOST_PAIRS_COMPARED) pairs.push(pair);
    }
  }
  return undefined;
}

function innerPairs(program: ts.Program, known: ts.Type, actual: ts.Type): Pair[] {
  const [lefts, rights] = [piecesOf(known).filter(isObjectType), piecesOf(actual).filter(isObjectType)];
  if (lefts.length * rights.length > MOST_PAIRS_COMPARED) return [];
  return lefts.flatMap((left) =>
    rights.flatMap((right) => (left === right ? [] : alignContents(program, left, right))),
  );
}

function alignContents(program: ts.Program, known: ts.Type, actual: ts.Type): Pair[] {
  const [knownInner, actualInner] = [typeArgumentsOf(program, known), typeArgumentsOf(program, actual)];
  if (knownInner.length > 0 && actualInner.length > 0) {
    if (knownInner.length !== actualInner.length || !areRelatedContainers(program, known, actual)) return [];
    // Last first: the values of a map matter more than its keys.
    return knownInner.map((inner, index): Pair => [inner, actualInner[index] ?? inner]).reverse();
  }
  const [knownIndex, actualIndex] = [known.getStringIndexType(), actual.getStringIndexType()];
  const properties = propertyTypesOf(program, known).flatMap(([name, type]): Pair[] => {
    const other = memberTypeOf(program, actual, name);
    return other ? [[type, other]] : [];
  });
  return knownIndex && actualIndex ? [[knownIndex, actualIndex], ...properties] : properties;
}

function areRelatedContainers(program: ts.Program, known: ts.Type, actual: ts.Type): boolean {
  if (isTuple(program, known) !== isTuple(program, actual)) return false;
  return known.getSymbol() === actual.getSymbol() || program.getTypeChecker().isTypeAssignableTo(actual, known);
}
