import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { CallNode } from "../syntax/callees.ts";
import { lastNameOf, literalEmptyOf } from "../syntax/expressions.ts";
import { isAmbient } from "../syntax/functions.ts";
import { join } from "../values/join.ts";
import { emptyValue, shapedValue, SOMETHING, UNKNOWN, type Value } from "../values/value.ts";

/**
 * The pair that the `useState` of React and its kin gives for a state that starts empty. The first render is sure to
 * find it so. Which later code does goes by other states, whatever the type says.
 */
export function emptyState(program: ts.Program, call: CallNode): Value | undefined {
  if (lastNameOf(call.expression) !== "useState" || !ts.isCallExpression(call)) return undefined;
  const [start] = call.arguments;
  const empty = start ? literalEmptyOf(start) : "undefined";
  const hook = declarationOf(program, call.expression);
  if (!empty || !hook || !(isAmbient(hook) || hook.getSourceFile().isDeclarationFile)) return undefined;
  const origin = { node: call, says: "the first render has the empty state of $" };
  const state = join(UNKNOWN, emptyValue({ empty, grade: "shown", cause: "early", harmsOnlyByThrowing: true, origin }));
  return shapedValue({
    kind: "array",
    properties: new Map([
      ["0", state],
      ["1", SOMETHING],
    ]),
  });
}
