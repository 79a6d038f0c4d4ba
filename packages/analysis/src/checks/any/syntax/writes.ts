import ts from "typescript";
import type { CallNode } from "../../../syntax/callees.ts";
import { isEmptyArray } from "../../../syntax/expressions.ts";
import { directCallOf, isLogical, isLogicalAssignment, isPlainAssignment, parenthesized } from "./expressions.ts";

/** A step from a container to its contents: `receiver[i]`, `receiver.push(…)`, `receiver.get(key)`. */
export interface Descent {
  readonly receiver: ts.Expression;
  /** Undefined for an index. */
  readonly method?: string;
  readonly key?: ts.Expression;
}

export interface Write {
  readonly reference: ts.Expression;
  /** Empty when the variable itself is assigned. */
  readonly path: readonly Descent[];
  readonly values: readonly ts.Expression[];
  readonly isLogical: boolean;
}

/** The position of the first argument that each method stores. */
const FIRST_STORED = new Map([
  ["push", 0],
  ["unshift", 0],
  ["add", 0],
  ["set", 1],
  ["splice", 2],
]);

/** What is stored in or through a reference, by syntax alone. */
export function writeThrough(reference: ts.Expression): Write | undefined {
  const path: Descent[] = [];
  for (let receiver = reference; ;) {
    const outer = parenthesized(receiver);
    const { parent } = outer;
    if (isPlainAssignment(parent) || isLogicalAssignment(parent)) {
      if (parent.left !== outer) return undefined;
      // `(groups[key] ??= []).push(item)` stores the item.
      const inner =
        path.length && isEmptyArray(isLogical(parent.right) ? parent.right.right : parent.right)
          ? writeThrough(parent)
          : undefined;
      if (inner) return { ...inner, reference, path: [...path, ...inner.path] };
      return { reference, path, values: [parent.right], isLogical: isLogicalAssignment(parent) };
    }
    if (ts.isElementAccessExpression(parent) && parent.expression === outer) {
      path.push({ receiver });
      receiver = parent;
      continue;
    }
    if (!ts.isPropertyAccessExpression(parent)) return undefined;
    const [method, call] = [parent.name.text, directCallOf(parent)];
    if (!call?.arguments) return undefined;
    path.push({ receiver, method, key: method === "get" || method === "set" ? call.arguments[0] : undefined });
    const values = storedArgumentsOf(method, call);
    if (values) return { reference, path, values, isLogical: false };
    if (method !== "get") return undefined;
    receiver = call;
  }
}

/** The arguments that a method of this name stores in its receiver. */
export function storedArgumentsOf(method: string, call: CallNode): readonly ts.Expression[] | undefined {
  const first = FIRST_STORED.get(method);
  return first === undefined ? undefined : call.arguments?.slice(first);
}
