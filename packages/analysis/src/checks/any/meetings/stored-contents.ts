import {
  allowsImplicitAny,
  generalTypeOf,
  isAny,
  isArray,
  platformNameOf,
  platformNameOfSymbol,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { isEmptyObject } from "../../../syntax/expressions.ts";
import { traceAny } from "../origin/trace.ts";
import { isNullishLiteral } from "../syntax/expressions.ts";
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
