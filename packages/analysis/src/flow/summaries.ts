import type ts from "typescript";
import { type Container, containerOf, type FunctionNode, isFunctionNode } from "../syntax/functions.ts";
import { UNKNOWN, type Value } from "../values/value.ts";
import { evaluate } from "./expressions.ts";
import { type Context, Flow, perContext } from "./flow.ts";
import { resultOf, runBody } from "./functions.ts";

/** What a function does when nothing is known of its arguments. */
interface Summary {
  readonly result: Value;
  /** The value of each write, by its target or declared name. */
  readonly written: ReadonlyMap<ts.Node, Value>;
}

const summaryOf = perContext(
  (context, owner: Container): Summary => {
    const written = new Map<ts.Node, Value>();
    const flow = new Flow({ context, owner, written });
    runBody(flow);
    return { result: isFunctionNode(owner) ? resultOf(flow, owner) : UNKNOWN, written };
  },
  { result: UNKNOWN, written: new Map() },
);

/** The next context down, or a still shallower one, so that few depths need a summary of their own. */
function below({ deeper }: Context, mostDepth: number): Context | undefined {
  let context = deeper;
  while (context && context.depth > mostDepth) context = context.deeper;
  return context;
}

export function usualResultOf(context: Context, fn: FunctionNode): Value {
  const inner = below(context, 2);
  return inner ? summaryOf(inner, fn).result : UNKNOWN;
}

/** The value that a write in some other function gives its target. */
export function writtenAt(context: Context, target: ts.Node): Value {
  const inner = below(context, 1);
  return (inner && summaryOf(inner, containerOf(target)).written.get(target)) ?? UNKNOWN;
}

/** The value of an expression that depends on no local state, such as a module's constant. */
export const valueInIsolation = perContext(
  (context, node: ts.Expression): Value => evaluate(new Flow({ context, owner: containerOf(node) }), node),
  UNKNOWN,
);
