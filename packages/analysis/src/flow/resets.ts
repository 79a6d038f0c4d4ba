import ts from "typescript";
import { isAssignment, literalEmptyOf, startsWithThis } from "../syntax/expressions.ts";
import { containerOf, outermostFunctionOf } from "../syntax/functions.ts";
import { referentOf, writesTo } from "../syntax/references.ts";
import { isInside } from "../syntax/walk.ts";
import { writerOf } from "../syntax/writes.ts";
import type { Absence } from "../values/nullness.ts";
import { overwritten } from "../values/weakening.ts";
import { isVolatile } from "./effects.ts";
import { Flow } from "./flow.ts";
import { isThisRef } from "./places.ts";
import { withAbsence } from "./reads.ts";
import { Ref } from "./ref.ts";
import { withValue } from "./state.ts";

/** The write of null or undefined to a field or shared variable that another function can make at any time. */
function resetOf(flow: Flow, ref: Ref, at: ts.Node): Absence | undefined {
  const isOwnField = ref.parent !== undefined && isThisRef(ref.parent) && ts.isPropertyAccessExpression(ref.node);
  const declaration = isOwnField
    ? referentOf(flow.program, ref.node)
    : isVolatile(flow, ref)
      ? (ref.node as ts.Declaration)
      : undefined;
  for (const target of declaration ? writesTo(flow.program, declaration) : []) {
    const writer = writerOf(target);
    const empty = writer && isAssignment(writer) ? literalEmptyOf(writer.right) : undefined;
    const container = containerOf(target);
    // The closures that a factory returns share its variables, as methods share fields.
    const isSibling = !isOwnField && !isInside(target, containerOf(at)) && !isInside(at, container);
    const isElsewhere =
      (!isOwnField || startsWithThis(target)) &&
      (isSibling || outermostFunctionOf(target) !== outermostFunctionOf(at)) &&
      !ts.isConstructorDeclaration(container) &&
      !ts.isSourceFile(container);
    if (writer && empty && isElsewhere) {
      return {
        empty,
        grade: "shown",
        cause: "reset",
        isStale: true,
        origin: { node: at, from: { node: writer, says: "$ can run after the check" } },
      };
    }
  }
  return undefined;
}

/** Other code runs before the function goes on, as at an `await`: a check made before may no longer hold. */
export function suspend(flow: Flow, at: ts.Node): void {
  flow.state.update((entry, ref) => {
    if (!ref.parent && !isVolatile(flow, ref)) return entry;
    // A null that the awaited callee has just written is still there.
    const isFresh = (): boolean =>
      entry.value.nullness.absences.some(({ isStale, cause }) => isStale && cause === "written");
    const weakened = overwritten(entry.value);
    const value = weakened.with({ nullness: () => (isFresh() ? entry.value : weakened).nullness });
    const wasEnsured = flow.run.tested.has(ref) || entry.write !== undefined;
    const reset = flow.calls.length || !wasEnsured ? undefined : resetOf(flow, ref, at);
    const wasRuledOut = (): Absence | undefined => {
      const { may, absences } = entry.value.nullness;
      return reset && (!may[reset.empty] || (entry.write !== undefined && !absences.length)) ? reset : undefined;
    };
    if (reset)
      return entry.isWeak && entry.value.nullness.absences.length
        ? entry
        : withValue(entry, withAbsence(value, wasRuledOut), true);
    return entry.isWeak ? entry : withValue(entry, value, true);
  });
}
