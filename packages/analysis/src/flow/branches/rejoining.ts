// A test that is not followed costs the evidence for the values that it may speak of. Where every way through the
// `if` goes on and leaves such a value alone, the test has ruled nothing out.
import ts from "typescript";
import { MUTATING_METHODS } from "../../models/mutators.ts";
import { DIAGNOSTIC_CALL } from "../../models/vocabulary.ts";
import { isNamedAsFailure } from "../../syntax/behaviour.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { isThis, lastNameOf } from "../../syntax/expressions.ts";
import { ifThatTests } from "../../syntax/tests.ts";
import { descendantsOf, isInside, perNode, sizeOf } from "../../syntax/walk.ts";
import { withEvidenceOf } from "../../values/weakening.ts";
import { isVolatile } from "../effects.ts";
import type { Flow } from "../flow.ts";
import { mentionsOf } from "../places.ts";
import { withRecordAround, type State } from "../state.ts";

const LARGEST_DETOUR = 80;

type Choice = ts.IfStatement | ts.ConditionalExpression;

function armsOf(node: Choice): ts.Node[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return node.elseStatement ? [node.thenStatement, node.elseStatement] : [node.thenStatement];
}

/** It logs, or adds to a collection. Any other call may end the run, or note the failure where no tie leads. */
function onlyRecords(call: ts.CallExpression): boolean {
  const [name, receiver] = [lastNameOf(call.expression) ?? "", receiverOf(call)];
  const isPlain = DIAGNOSTIC_CALL.test(name) || (receiver !== undefined && MUTATING_METHODS.has(name));
  return isPlain && !isNamedAsFailure(call) && !(receiver && isThis(receiver));
}

/** Whether the choice is a short one, after which the code always goes on. */
export const isDetour = perNode((node: Choice): boolean => {
  const leaves = (part: ts.Node): boolean =>
    ts.isReturnStatement(part) ||
    ts.isThrowStatement(part) ||
    ts.isBreakOrContinueStatement(part) ||
    ts.isFunctionLike(part) ||
    ts.isAwaitExpression(part) ||
    (ts.isCallExpression(part) && !onlyRecords(part));
  return sizeOf(node) <= LARGEST_DETOUR && !armsOf(node).some((arm) => descendantsOf(arm, leaves).length > 0);
});

/** The test is that of an `if` after which the code gets to the use whichever way it went. */
export function isDetourTo(use: ts.Node | undefined, test: ts.Node): boolean {
  const choice = ifThatTests(test);
  return !!choice && !(use && isInside(use, choice)) && isDetour(choice);
}

function isOnlyLogged({ parent }: ts.Node): boolean {
  return (
    ts.isTemplateSpan(parent) ||
    (ts.isCallExpression(parent) && DIAGNOSTIC_CALL.test(lastNameOf(parent.expression) ?? ""))
  );
}

/** `before` is the state ahead of a detour. What its arms name may record which way was taken, and so becomes a tie. */
export function rejoin(flow: Flow, node: Choice, before: State): void {
  const touched = armsOf(node)
    .flatMap((arm) => mentionsOf(flow, arm))
    .filter((mention) => !isOnlyLogged(mention.node))
    .map(({ ref }) => ref);
  const records = touched.flatMap(withRecordAround).map((place) => [place, true] as const);
  flow.state.update((entry, ref) => {
    const earlier = before.entries.get(ref);
    if (!earlier || earlier === entry || earlier.write !== entry.write || ref.parent) return entry;
    if (touched.some(({ root }) => root === ref) || isVolatile(flow, ref)) return entry;
    const ties = new Map([...(earlier.ties ?? []), ...(entry.ties ?? []), ...records]);
    return { ...entry, value: withEvidenceOf(earlier.value, entry.value), ties };
  });
}
