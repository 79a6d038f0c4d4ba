// A summary says what a function gives any caller. This caller's state may rule out the null in it.
import ts from "typescript";
import { functionNamedBy } from "../../syntax/callees.ts";
import { literalEmptyOf, wrapped } from "../../syntax/expressions.ts";
import { factsAt, showsPresent } from "../../syntax/facts.ts";
import { ownNodesOf, type FunctionNode } from "../../syntax/functions.ts";
import { outlineOf } from "../../syntax/results.ts";
import { isChecked } from "../../syntax/tests.ts";
import { perNode, sizeOf } from "../../syntax/walk.ts";
import { isEvident, type Absence } from "../../values/nullness.ts";
import { historyOf } from "../../values/origin.ts";
import type { Operand, Value } from "../../values/value.ts";
import { Run, type Flow } from "../flow.ts";
import type { CallSite } from "../observation.ts";
import { invoke } from "./inlining.ts";

const LARGEST_TRIED = 250;
const TRIAL_BUDGET = 2000;
const MOST_TRIALS = 16;

const mayWriteEmptyResult = perNode((fn: FunctionNode): boolean => {
  const startsEmpty = ({ initializer }: ts.VariableDeclaration): boolean =>
    !initializer || !!literalEmptyOf(initializer);
  const { isVoid, isPresent, showsEmpty } = outlineOf(fn);
  return !isVoid && !isPresent && (showsEmpty || ownNodesOf(fn, ts.isVariableDeclaration).some(startsEmpty));
});

function isWorthTrying({ context, observer, calls, chain, run }: Flow, { node, callee }: CallSite): boolean {
  if (context.checksNull || !observer || calls.length || run.trials >= MOST_TRIALS || !ts.isCallExpression(node))
    return false;
  const isNeeded = !ts.isExpressionStatement(wrapped(node).parent) && !isChecked(node);
  const canRun = sizeOf(callee) <= LARGEST_TRIED && !chain.some(({ owner }) => owner === callee);
  return isNeeded && canRun && mayWriteEmptyResult(callee);
}

/** `node.left ? lowest(node.left) : node` gives itself no null, so it has no way to one that the first call lacks. */
function isGuardedRecursion({ program }: Flow, { origin }: Absence, fn: FunctionNode): boolean {
  const call = historyOf(origin)
    .map(({ node }) => node)
    .find(ts.isCallExpression);
  if (!call || functionNamedBy(program, call.expression) !== fn) return false;
  const isTestedFirst = (argument: ts.Expression): boolean =>
    factsAt(call, fn).some((fact) => showsPresent(fact, argument));
  return call.arguments.some(isTestedFirst);
}

/** The callee's usual result, less a null that a run from the present state does not get to. The run leaves no trace. */
export function asTried(
  flow: Flow,
  site: CallSite,
  receiver: Operand | undefined,
  isOpenEnded: boolean,
  usual: Value,
): Value {
  if (!isWorthTrying(flow, site) || !usual.nullness.absences.some(isEvident)) return usual;
  const { state } = flow;
  flow.run.trials++;
  const run = new Run(TRIAL_BUDGET, true);
  run.nesting = flow.run.nesting;
  const { nullness: tried } = invoke(flow, {
    ...site,
    site,
    receiver,
    isOpenEnded,
    run,
    isObserved: false,
    splitsResult: false,
  }).value;
  flow.state = state;
  // A callee's tests show no nulls of their own, so a way out may have a weaker grade here, or hide behind another null.
  const isUncheckedItem = (other: Absence): boolean => !isEvident(other) && /^(index|lookup)$/.test(other.cause);
  const isReached = ({ empty }: Absence): boolean =>
    tried.absences.some(
      (other) => other.empty === empty && !isUncheckedItem(other) && !isGuardedRecursion(flow, other, site.callee),
    );
  const { may, absences } = usual.nullness;
  const left = absences.filter((absence) => !isEvident(absence) || isReached(absence));
  // What is ruled out stays on record, or the callee's declared result would bring it back.
  const ruledOut = absences.filter((absence) => !left.includes(absence) && site.callee.type);
  const kept = [...left, ...ruledOut.map((absence): Absence => ({ ...absence, grade: "possible" }))];
  return usual.with({ nullness: { may: { ...may, present: tried.may.present || !left.length }, absences: kept } });
}
