import ts from "typescript";
import { outermostFunctionOf, type FunctionNode } from "../syntax/functions.ts";
import { sizeOf } from "../syntax/walk.ts";
import { joinAll } from "../values/join.ts";
import { UNKNOWN, type Value } from "../values/value.ts";
import { valueInIsolation } from "./calls/summaries.ts";
import { below, perContext, type Context } from "./flow.ts";
import { interpretFunction } from "./interpret.ts";

const LARGEST_FUNCTION = 1500;

const valuesIn = perContext((context, fn: FunctionNode): Map<ts.Node, Value[]> => {
  const values = new Map<ts.Node, Value[]>();
  interpretFunction(context, fn, (observation) => {
    if (observation.kind !== "value") return;
    const { node, operand } = observation;
    if (!values.get(node)?.push(operand.value)) values.set(node, [operand.value]);
  });
  return values;
}, new Map<ts.Node, Value[]>());

/** The value of an expression in some other function, whoever calls that. It takes a run of that function. */
export function valueAt(context: Context, node: ts.Expression): Value {
  const [inner, fn] = [below(context, 2), outermostFunctionOf(node)];
  if (!inner) return UNKNOWN;
  if (ts.isSourceFile(fn)) return valueInIsolation(inner, node);
  const values = sizeOf(fn) <= LARGEST_FUNCTION ? valuesIn(inner, fn).get(node) : undefined;
  return values ? joinAll(values) : UNKNOWN;
}
