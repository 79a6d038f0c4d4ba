import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { CallNode } from "../syntax/callees.ts";
import { lastNameOf, literalEmptyOf } from "../syntax/expressions.ts";
import { isAmbient } from "../syntax/functions.ts";
import { join } from "../values/join.ts";
import { isFailedSearch, mapAbsences, type Absence } from "../values/nullness.ts";
import { emptyValue, shapedValue, SOMETHING, UNKNOWN, type Value } from "../values/value.ts";
import { exposed } from "../values/weakening.ts";

/** The first render is sure to find a state as it starts. Which later code does goes by other states, whatever the type says. */
function emptyState(call: ts.CallExpression): Value | undefined {
  const [start] = call.arguments;
  const empty = start ? literalEmptyOf(start) : "undefined";
  if (!empty) return undefined;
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

/** What a hook of React or its kin gives. `produced` is the result of the callback that it is given first. */
export function resultOfHook(program: ts.Program, call: CallNode, produced: Value | undefined): Value | undefined {
  const name = lastNameOf(call.expression);
  if ((name !== "useState" && name !== "useMemo") || !ts.isCallExpression(call)) return undefined;
  const hook = declarationOf(program, call.expression);
  if (!hook || !(isAmbient(hook) || hook.getSourceFile().isDeclarationFile)) return undefined;
  if (name === "useState") return emptyState(call);
  // A null that the callback writes out is for some state of the component, which other code tests in its own way.
  const graded = (absence: Absence): Absence => (isFailedSearch(absence) ? absence : { ...absence, grade: "possible" });
  return produced && exposed(produced).with({ nullness: () => mapAbsences(produced.nullness, graded) });
}
