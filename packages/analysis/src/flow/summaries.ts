import ts from "typescript";
import { type Container, containerOf, type FunctionNode, isFunctionNode } from "../syntax/functions.ts";
import { outlineOf } from "../syntax/results.ts";
import { isInside, sizeOf } from "../syntax/walk.ts";
import { type Absence, inDoubt, mapAbsences, PRESENT } from "../values/nullness.ts";
import { sourceOf } from "../values/origin.ts";
import { deferred, SOMETHING, UNKNOWN, type Value } from "../values/value.ts";
import { evaluate } from "./expressions.ts";
import { type Context, Flow, perContext } from "./flow.ts";
import { resultOf, runBody } from "./functions.ts";

/** What a function does when nothing is known of its arguments. */
interface Summary {
  readonly result: Value;
  /** The value of each write, by its target or declared name. */
  readonly written: ReadonlyMap<ts.Node, Value>;
}

/** A parameter that is handed back is null only for a caller that passes null. A method that gives only null is a stub. */
function forAnyCaller(result: Value, fn: FunctionNode): Value {
  const isOwnParameter = ({ origin }: Absence): boolean =>
    fn.parameters.some((parameter) => isInside(sourceOf(origin).node, parameter.name));
  return result.with({
    nullness: () => {
      const { nullness } = result;
      if (!nullness.may.present && ts.isMethodDeclaration(fn)) return inDoubt(nullness);
      return mapAbsences(nullness, (absence) =>
        isOwnParameter(absence) ? { ...absence, grade: "possible" } : absence,
      );
    },
  });
}

const summaryOf = perContext(
  (context, owner: Container): Summary => {
    const written = new Map<ts.Node, Value>();
    const flow = new Flow({ context, owner, written });
    runBody(flow);
    return { result: isFunctionNode(owner) ? forAnyCaller(resultOf(flow, owner), owner) : UNKNOWN, written };
  },
  { result: UNKNOWN, written: new Map() },
);

/** The next context down, or a still shallower one, so that few depths need a summary of their own. */
function below({ deeper }: Context, mostDepth: number): Context | undefined {
  let context = deeper;
  while (context && context.depth > mostDepth) context = context.deeper;
  return context;
}

/** A longer function is summarised only for a null that it plainly returns. */
const LARGEST_SUMMARY = 400;

export function usualResultOf(context: Context, fn: FunctionNode): Value {
  const inner = below(context, 2);
  const { isVoid, isPresent, isBoolean, showsEmpty } = outlineOf(fn);
  if (!inner || isVoid) return UNKNOWN;
  if (isBoolean) return SOMETHING;
  const result = sizeOf(fn) <= LARGEST_SUMMARY ? deferred(() => summaryOf(inner, fn).result) : UNKNOWN;
  if (isPresent) return result.with({ nullness: PRESENT });
  return showsEmpty ? result.with({ nullness: () => summaryOf(inner, fn).result.nullness }) : result;
}

/** The value that a write in some other function gives its target. */
export function writtenAt(context: Context, target: ts.Node): Value {
  const inner = below(context, 1);
  const owner = containerOf(target);
  const isAffordable = ts.isSourceFile(owner) || ts.isConstructorDeclaration(owner) || sizeOf(owner) <= LARGEST_SUMMARY;
  return (inner && isAffordable ? summaryOf(inner, owner).written.get(target) : undefined) ?? UNKNOWN;
}

/** The value of an expression that depends on no local state, such as a module's constant. */
export const valueInIsolation = perContext(
  (context, node: ts.Expression): Value => evaluate(new Flow({ context, owner: containerOf(node) }), node),
  UNKNOWN,
);
