import ts from "typescript";
import { callOf, isLogicalAssignment, isPlainAssignment, withWrappers } from "./expressions.ts";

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
    const outer = withWrappers(receiver);
    const { parent } = outer;
    if (isPlainAssignment(parent) || isLogicalAssignment(parent)) {
      const isLogical = isLogicalAssignment(parent);
      return parent.left === outer ? { reference, path, values: [parent.right], isLogical } : undefined;
    }
    if (ts.isElementAccessExpression(parent) && parent.expression === outer) {
      path.push({ receiver });
      receiver = parent;
      continue;
    }
    if (!ts.isPropertyAccessExpression(parent)) return undefined;
    const [method, call] = [parent.name.text, callOf(parent)];
    if (!call?.arguments) return undefined;
    path.push({ receiver, method, key: method === "get" || method === "set" ? call.arguments[0] : undefined });
    const first = FIRST_STORED.get(method);
    if (first !== undefined) return { reference, path, values: call.arguments.slice(first), isLogical: false };
    if (method !== "get") return undefined;
    receiver = call;
  }
}
