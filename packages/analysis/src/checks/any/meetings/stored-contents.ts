import {
  allowsImplicitAny,
  areUnrelated,
  declarationOf,
  generalTypeOf,
  isAny,
  isArray,
  platformNameOf,
  platformNameOfSymbol,
  primitiveKindOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { inlined } from "../../../syntax/definitions.ts";
import { isAccess, isBinary, isEmptyArray, isEmptyObject } from "../../../syntax/expressions.ts";
import { fallbackIn } from "../../../syntax/facts.ts";
import { literalTextOf } from "../../../syntax/literals.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { traceAny } from "../origin/trace.ts";
import { isNullishLiteral, methodNameOf } from "../syntax/expressions.ts";
import { writeThrough, type Descent, type Write } from "../syntax/writes.ts";
import { contentTypeOf } from "../uses/known.ts";
import { ARRAY, DICTIONARY, entryPartsOf, type Container, type Part } from "./meeting.ts";

/** What is put into a container that was made empty and untyped. */
export interface StoredContents {
  readonly parts: readonly Part[];
  readonly containers: readonly Container[];
}

const KEYED = ["Map", "WeakMap"];
const UNKEYED = ["Set", "WeakSet"];

/** What the writes store in the innermost container, when that holds `any` because the seed was made empty. */
export function storedContentsOf(
  program: ts.Program,
  seed: ts.Expression,
  writes: readonly Write[],
): StoredContents | undefined {
  const depth = Math.max(0, ...writes.map(({ path }) => path.length));
  const deepest = writes.filter(({ path }) => path.length === depth);
  const path = deepest[0]?.path ?? [];
  const innermost = path.at(-1);
  if (!innermost) return undefined;
  const receiver = typeOf(program, innermost.receiver);
  const isBareObject = isEmptyObject(seed) && allowsImplicitAny(program);
  if (!isBareObject && !isAny(contentTypeOf(program, receiver) ?? receiver)) return undefined;

  if (isNullishLiteral(seed) || traceAny(program, seed).kind !== "widening") return undefined;

  const isDictionary =
    isBareObject ||
    (ts.isCallExpression(seed) && platformNameOf(program, seed.expression) === "ObjectConstructor.create");
  const containers = path.map((descent, level) =>
    isDictionary && level === 0 && !descent.method ? DICTIONARY : containerAt(program, descent),
  );
  if (!containers.every((container) => container !== undefined)) return undefined;
  if (isBagOfThings(program, deepest)) return undefined;
  const stored = deepest.flatMap(({ values }) => values);
  const grown = stored.flatMap((value) => itemsAddedBy(program, value, innermost.receiver));
  if (grown.length) return { parts: grown, containers: [...containers, ARRAY] };
  const filler = ts.isCallExpression(seed) && methodNameOf(seed) === "fill" ? seed.arguments.slice(0, 1) : [];
  return {
    parts: [...stored, ...filler.filter(isNullishLiteral)].flatMap((value) =>
      storedPartsOf(program, value, innermost.receiver),
    ),
    containers,
  };
}

/** Under each key that is written out, a map can keep a thing of another type. */
function isBagOfThings(program: ts.Program, writes: readonly Write[]): boolean {
  const keys = writes.map(({ path }) => path.at(-1)?.key);
  if (!keys.every((key) => literalTextOf(key) !== undefined)) return false;
  const [first, ...others] = writes
    .flatMap(({ values }) => values)
    .map((value) => generalTypeOf(program, typeOf(program, value)));
  return first !== undefined && others.some((other) => areUnrelated(program, first, other));
}

/** The `0` of `counts.get(key) ?? 0`: what an entry of this container starts as. */
function startOfEntry(node: ts.Expression | undefined, container: ts.Expression): ts.Expression | undefined {
  const choice = node && fallbackIn(node);
  const read = choice && inlined(choice.value);
  const entry = read && ts.isCallExpression(read) ? read.expression : read;
  return entry && isAccess(entry) && isSameCode(entry.expression, container) ? choice?.fallback : undefined;
}

/** What `[...list, item]` puts beside the items of the list. Nothing, if it does not spread that list. */
export function partsBesideSpread(
  program: ts.Program,
  { elements }: ts.ArrayLiteralExpression,
  isList: (node: ts.Expression) => boolean,
): Part[] {
  const added = elements.filter((entry) => !(ts.isSpreadElement(entry) && isList(entry.expression)));
  return added.length < elements.length ? added.flatMap((entry) => entryPartsOf(program, entry)) : [];
}

/** What is added to an entry that was taken out, or begun, and is now put back. */
function itemsAddedBy(program: ts.Program, value: ts.Expression, container: ts.Expression): Part[] {
  const startsAsEmptyList = (node: ts.Expression | undefined): boolean =>
    isEmptyArray(startOfEntry(node, container) ?? container);
  if (ts.isArrayLiteralExpression(value)) return partsBesideSpread(program, value, startsAsEmptyList);
  const list = ts.isIdentifier(value) && isAny(typeOf(program, value)) ? declarationOf(program, value) : undefined;
  if (!list || !ts.isVariableDeclaration(list) || !startsAsEmptyList(list.initializer)) return [];
  return referencesTo(program, list)
    .flatMap((each) => writeThrough(each) ?? [])
    .flatMap(({ path, values }) => (path.length === 1 ? values : []))
    .flatMap((item) => entryPartsOf(program, item));
}

/** `(counts.get(key) ?? 0) + 1` is `any` only because the map is. */
function storedPartsOf(program: ts.Program, value: ts.Expression, container: ts.Expression): Part[] {
  const isSum = isBinary(value, "+") && primitiveKindOf(typeOf(program, value.right)) === "number";
  const start = isSum ? startOfEntry(value.left, container) : undefined;
  return entryPartsOf(program, start && ts.isNumericLiteral(start) ? start : value);
}

function containerAt(program: ts.Program, { receiver, method, key }: Descent): Container | undefined {
  const type = typeOf(program, receiver);
  if (isArray(program, type) || (isAny(type) && method !== undefined && method !== "add" && !key)) return ARRAY;
  const name = platformNameOfSymbol(program, type.getSymbol()) ?? "";
  if (key && KEYED.includes(name)) return { name, key: generalTypeOf(program, typeOf(program, key)) };
  return UNKEYED.includes(name) ? { name } : undefined;
}
