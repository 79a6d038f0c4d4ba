import ts from "typescript";
import { sourceBehind } from "../../syntax/definitions.ts";
import { isAccess, unwrap } from "../../syntax/expressions.ts";
import { containerOf, isFunctionNode } from "../../syntax/functions.ts";
import { isPass } from "../../syntax/items.ts";
import { descendantsOf, isInside, perNode } from "../../syntax/walk.ts";
import { unwitnessed, type NumberFacts } from "../../values/number-facts.ts";
import type { Operand, Value } from "../../values/value.ts";
import { doubted, doubtedThroughout, withoutNullEvidence } from "../../values/weakening.ts";
import { itemOf } from "../elements.ts";
import { evaluate } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { mentionsOf } from "../places.ts";
import type { Ref } from "../ref.ts";
import { withValue } from "../state.ts";

function isPurePath(node: ts.Expression): boolean {
  const inner = unwrap(node);
  return isAccess(inner)
    ? isPurePath(inner.expression) && (ts.isPropertyAccessExpression(inner) || isPurePath(inner.argumentExpression))
    : ts.isIdentifier(inner) || ts.isLiteralExpression(inner) || inner.kind === ts.SyntaxKind.ThisKeyword;
}

/** What a place holds, if reading it changes nothing. */
export function currentValueOf(flow: Flow, ref: Ref, node: ts.Expression): Value | undefined {
  const known = flow.state.get(ref);
  return (
    known ?? (isPurePath(node) && !ts.isOptionalChain(node) ? flow.rehearse(() => evaluate(flow, node)) : undefined)
  );
}

/** Whatever a test says of the time that has passed, the clock itself stays as large as it is. */
function isPresentTime({ witnesses }: NumberFacts): boolean {
  return witnesses.every(({ basis, range }) => basis === "clock" && range.min > 0);
}

/** A test that the analysis cannot follow may rule out the very value that it has evidence for. */
export function doubtMentions(flow: Flow, test: ts.Node, scope: "numbers" | "all"): void {
  if (!flow.state.isReachable) return;
  for (const { ref, node } of mentionsOf(flow, test)) {
    if (scope === "all") flow.run.vetted.add(ref);
    const value = currentValueOf(flow, ref, node);
    const weaken = (known: Value): Value =>
      scope === "all"
        ? doubted(known)
        : known.with({ number: () => (isPresentTime(known.number) ? known.number : unwitnessed(known.number)) });
    if (value) flow.state.refine(ref, weaken(value), value);
    if (scope === "all")
      flow.state.update((entry, other) => (other.isBelow(ref) ? withValue(entry, doubted(entry.value)) : entry));
  }
}

/** A test of a list may rule out the very item that there is evidence for. */
export function doubtItems(flow: Flow, list: Operand, test: ts.Node): void {
  doubtMentions(flow, list.node, "all");
  const [{ ref }, literal] = [list, unwrap(list.node)];
  // `[high, low].some((digits) => +digits > 255)` limits what each of those texts can spell.
  for (const { ref: place } of ts.isArrayLiteralExpression(literal) ? mentionsOf(flow, literal) : []) {
    const text = flow.state.get(place);
    if (text?.shape.kind === "string") flow.state.refine(place, text.with({ shape: { kind: "string" } }), text);
  }
  const current = ref && flow.state.get(ref);
  const element = doubted(itemOf(flow.context, list, test));
  if (current) flow.state.refine(ref, current.with({ shape: () => ({ element, ...current.shape }) }), current);
}

export function doubtNullAt(flow: Flow, ref: Ref | undefined): void {
  const value = ref && flow.state.get(ref);
  if (value) flow.state.refine(ref, withoutNullEvidence(value), value);
}

/** Whether some pass of a loop or a callback in the code can end it all. */
const refusesSomeItem = perNode((code: ts.Node): boolean => {
  const ends = (exit: ts.Node): boolean => {
    if (!ts.isThrowStatement(exit) && !(ts.isReturnStatement(exit) && containerOf(exit) === containerOf(code)))
      return false;
    const pass = ts.findAncestor(exit, isPass);
    return pass !== undefined && isInside(pass, code);
  };
  return descendantsOf(code, ends).length > 0;
});

/** `for (const part of [host, port]) if (!part) throw …` and `demand({ host, port })` test all that is packed for them. */
export function doubtPacked(flow: Flow, code: ts.Node, given: readonly ts.Expression[]): void {
  if (!refusesSomeItem(code)) return;
  const packs = given.flatMap((node) => {
    const whole = ts.isCallExpression(node) && node.arguments.length === 1 ? (node.arguments[0] ?? node) : node;
    const pack = sourceBehind(whole);
    return ts.isArrayLiteralExpression(pack) || ts.isObjectLiteralExpression(pack) ? [pack, whole] : [];
  });
  const rest =
    isFunctionNode(code) && code.parameters.at(-1)?.dotDotDotToken ? given.slice(code.parameters.length - 1) : [];
  for (const pack of [...packs, ...rest])
    for (const { ref, node } of mentionsOf(flow, pack)) {
      const value = currentValueOf(flow, ref, node);
      if (value) flow.state.refine(ref, doubtedThroughout(value), value);
    }
}
