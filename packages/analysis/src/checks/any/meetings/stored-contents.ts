import { generalTypeOf, isAny, isArray, platformNameOf, platformNameOfSymbol, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isCall, isCast, isEmptyArray, methodNameOf } from "../syntax/expressions.ts";
import { descendantsOf } from "../syntax/walk.ts";
import type { Descent, Write } from "../syntax/writes.ts";
import { contentTypeOf } from "../uses/known.ts";
import { ARRAY, type Container, DICTIONARY, entryPartsOf, type Part } from "./meeting.ts";

/** What is put into a container that was made empty and untyped. */
export interface StoredContents {
  readonly parts: readonly Part[];
  readonly containers: readonly Container[];
}

const KEYED = ["Map", "WeakMap"];
const UNKEYED = ["Set", "WeakSet"];

/** `[]`, `new Map()`, `Array(size)`, or an expression that makes them, such as `names.map(() => [])`. */
export function makesEmptyContainer(value: ts.Expression): boolean {
  return descendantsOf(value).some((node) => {
    if (!isCall(node)) return isEmptyArray(node) && !isCast(node.parent);
    const isArrayCall = ts.isIdentifier(node.expression) && node.expression.text === "Array";
    return !node.typeArguments && (isArrayCall || (ts.isNewExpression(node) && !node.arguments?.length));
  });
}

/** `Object.create(null)`, which is `any`. */
export function makesEmptyDictionary(program: ts.Program, value: ts.Expression): boolean {
  const prototype = ts.isCallExpression(value) && methodNameOf(value) === "create" ? value.arguments[0] : undefined;
  if (prototype?.kind !== ts.SyntaxKind.NullKeyword) return false;
  return platformNameOf(program, (value as ts.CallExpression).expression) === "ObjectConstructor.create";
}

/** The values that the writes store in the innermost container, when that holds `any`. */
export function storedContentsOf(
  program: ts.Program,
  seed: ts.Expression,
  writes: readonly Write[],
): StoredContents | undefined {
  const isDictionary = makesEmptyDictionary(program, seed);
  if (!isDictionary && !makesEmptyContainer(seed)) return undefined;
  const depth = Math.max(0, ...writes.map(({ path }) => path.length));
  const deepest = writes.filter(({ path }) => path.length === depth);
  const path = deepest[0]?.path ?? [];
  const innermost = path.at(-1);
  if (!innermost) return undefined;
  const receiver = typeOf(program, innermost.receiver);
  if (!isAny(contentTypeOf(program, receiver) ?? receiver)) return undefined;

  const containers = path.map((descent, level) =>
    isDictionary && level === 0 && !descent.method ? DICTIONARY : containerAt(program, descent),
  );
  if (!containers.every((container) => container !== undefined)) return undefined;
  return {
    parts: deepest.flatMap(({ values }) => values).flatMap((value) => entryPartsOf(program, value)),
    containers,
  };
}

function containerAt(program: ts.Program, { receiver, method, key }: Descent): Container | undefined {
  const type = typeOf(program, receiver);
  if (isArray(program, type) || (isAny(type) && method !== undefined && method !== "add" && !key)) return ARRAY;
  const name = platformNameOfSymbol(program, type.getSymbol()) ?? "";
  if (key && KEYED.includes(name)) return { name, key: generalTypeOf(program, typeOf(program, key)) };
  return UNKEYED.includes(name) ? { name } : undefined;
}
