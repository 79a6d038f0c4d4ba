import ts from "typescript";
import { isAccess, unwrap } from "../syntax/expressions.ts";
import { unwitnessed } from "../values/number-facts.ts";
import type { Value } from "../values/value.ts";
import { doubted } from "../values/weakening.ts";
import { evaluate } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { mentionsOf } from "./places.ts";

function isPurePath(node: ts.Expression): boolean {
  const inner = unwrap(node);
  return isAccess(inner)
    ? isPurePath(inner.expression) && (ts.isPropertyAccessExpression(inner) || isPurePath(inner.argumentExpression))
    : ts.isIdentifier(inner) || ts.isLiteralExpression(inner) || inner.kind === ts.SyntaxKind.ThisKeyword;
}

/** A test that the analysis cannot follow may rule out the very value that it has evidence for. */
export function doubtMentions(flow: Flow, test: ts.Node, scope: "numbers" | "all"): void {
  if (!flow.state.isReachable) return;
  for (const { ref, node } of mentionsOf(flow, test)) {
    if (scope === "all") flow.run.vetted.add(ref);
    const value =
      flow.state.get(ref) ??
      (isPurePath(node) && !ts.isOptionalChain(node) ? flow.rehearse(() => evaluate(flow, node)) : undefined);
    const weaken = (known: Value): Value =>
      scope === "all" ? doubted(known) : known.with({ number: () => unwitnessed(known.number) });
    if (value) flow.state.refine(ref, weaken(value), value);
    if (scope === "all")
      flow.state.update((entry, other) => (other.isBelow(ref) ? { ...entry, value: doubted(entry.value) } : entry));
  }
}
