import { parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import { mayThrow } from "../../syntax/behaviour.ts";
import { functionNamedBy } from "../../syntax/callees.ts";
import { EQUALITY, isBinary, lastNameOf, ORDERING, unwrap } from "../../syntax/expressions.ts";
import {
  closingBraceOf,
  isAsync,
  isFunctionLiteral,
  returnedExpressionsOf,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { referencesTo } from "../../syntax/references.ts";
import { isTested } from "../../syntax/tests.ts";
import { sizeOf } from "../../syntax/walk.ts";
import { join } from "../../values/join.ts";
import { mapAbsences, NO_TOTAL, type Absence } from "../../values/nullness.ts";
import { emptyValue, NEVER, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { doubtedThroughout } from "../../values/weakening.ts";
import { missingThisOf } from "../absences/lost-this.ts";
import { afterItemWrites } from "../aliases.ts";
import { doubtNullAt, doubtPacked } from "../branches/doubts.ts";
import { runCallbacks, type Call } from "../calls/evaluate-call.ts";
import { invoke, type Outcome } from "../calls/inlining.ts";
import { withDeclared, withDeclaredContent } from "../declared.ts";
import { afterUnknownCall } from "../effects.ts";
import type { Flow } from "../flow.ts";
import { withHolesFilled } from "../literals.ts";
import { itemLoop } from "../loops/iteration.ts";
import { runLoop } from "../loops/passes.ts";
import { carriedBy, feedsItself, type Carried } from "../loops/variables.ts";
import { Ref } from "../ref.ts";
import type { Behaviour } from "./index.ts";

export interface Visit {
  readonly source: Operand;
  readonly callback: Operand | undefined;
  /** `find` and `Array.from` call back for holes. The older methods skip them. */
  readonly visitsHoles?: boolean;
  readonly isPredicate?: boolean;
  /** The result of the predicate that ends the visit. */
  readonly stopsAt?: boolean;
  /** The first value of `reduce`. */
  readonly seed?: Value;
  /** `reduce` was given no first value, so it starts from the first item and does not call back for it. */
  readonly startsFromItem?: boolean;
  readonly isReversed?: boolean;
}

function withoutHoles(item: Value): Value {
  return item.with({
    nullness: () => ({
      may: { ...item.nullness.may, present: true },
      absences: item.nullness.absences.filter(({ cause }) => cause !== "hole"),
    }),
  });
}

export function functionOf(flow: Flow, { node }: Operand): FunctionNode | undefined {
  const literal = unwrap(node);
  if (isFunctionLiteral(literal)) return isAsync(literal) || literal.asteriskToken ? undefined : literal;
  const named = flow.context.deeper && functionNamedBy(flow.program, node);
  return named &&
    !isAsync(named) &&
    !flow.chain.some(({ owner }) => owner === named) &&
    flow.run.canAfford(4 * sizeOf(named))
    ? named
    : undefined;
}

function isTestedForZero(index: ts.Expression): boolean {
  const { parent } = index;
  return isBinary(parent, ...EQUALITY, ...ORDERING) ? literalNumberOf(parent.right) === 0 : isTested(index);
}

/** A reducer that ends without a result hands the next pass undefined, whatever the data is. */
function asNextTotal(result: Value, reducer: FunctionNode): Value {
  const end = reducer.name ?? closingBraceOf(reducer);
  if (!end) return result;
  const origin = { node: end, says: NO_TOTAL };
  const missing: Absence = { empty: "undefined", grade: "shown", cause: "hidden", origin };
  if (!returnedExpressionsOf(reducer).length && !mayThrow(reducer)) return emptyValue(missing);
  const asLost = (absence: Absence): Absence =>
    absence.origin.node === end && absence.grade === "shown" ? missing : absence;
  return result.with({ nullness: () => mapAbsences(result.nullness, asLost) });
}

/** Runs the callback as the body of a loop, and joins what its passes give. */
export function visitItems(
  flow: Flow,
  call: Call,
  { source, callback, visitsHoles, isPredicate, stopsAt, seed, startsFromItem, isReversed }: Visit,
): Outcome | undefined {
  const callee = callback && functionOf(flow, callback);
  if (!callback || !callee) {
    runCallbacks(flow, call);
    afterUnknownCall(flow, undefined);
    const later = callback && unwrap(callback.node);
    if (later && isFunctionLiteral(later)) afterItemWrites(flow, source, later.parameters[seed ? 1 : 0]?.name, later);
    return undefined;
  }
  const { node } = call;
  const isInPlace = callee === unwrap(callback.node);
  const parameters = parametersOf(callee);
  const total = new Ref(ts.factory.createThis());
  const name = parameters[0]?.name ?? callee;
  const carried: Carried[] = isInPlace ? carriedBy(flow, [callee]) : [];
  if (seed) {
    flow.state.write(total, seed, seed);
    carried.push({
      ref: total,
      node: name,
      entry: seed,
      multiplies: feedsItself(name, callee.body, "*", "<<"),
      divides: false,
    });
  }
  const isGivenThis = call.args.at(-1) !== callback && !lastNameOf(node.expression)?.startsWith("reduce");
  const receiver = isGivenThis ? undefined : missingThisOf(flow.program, callback);
  const indexParameter = parameters[seed ? 2 : 1];
  const testsIndex = indexParameter !== undefined && referencesTo(flow.program, indexParameter).some(isTestedForZero);
  let [value, accepted] = [NEVER, NEVER];
  const { rehearsals } = flow;
  const take = (item: Value, index: Value, pass?: number): void => {
    if (seed && startsFromItem && pass === 0) {
      flow.state.write(total, withoutHoles(item), seed);
      return;
    }
    const values = [
      ...(seed ? [flow.state.get(total) ?? UNKNOWN] : []),
      visitsHoles ? withHolesFilled(item) : withoutHoles(item),
      index,
    ];
    const args: Operand[] = values.map((each, position) => {
      const declared = parameters[position]?.name;
      if (!declared) return { node: source.node, value: each };
      const isItem = isInPlace && position === (seed ? 1 : 0);
      const value = isItem
        ? withDeclaredContent(flow.context, each, declared, source.node)
        : withDeclared(flow.context, each, declared);
      return { node: source.node, value };
    });
    // `if (index === 0) group = []`: a test of the index tells the first pass from the others.
    if (testsIndex) for (const { ref } of carried) doubtNullAt(flow, ref);
    const site = isInPlace ? undefined : { node, callee, args };
    const outcome = invoke(flow, {
      callee,
      site,
      receiver,
      args,
      isOpenEnded: true,
      isObserved: true,
      splitsResult: isPredicate ?? false,
    });
    if (seed) flow.state.write(total, asNextTotal(outcome.value, callee), seed);
    if (stopsAt !== undefined && outcome.split) {
      const { whenTrue, whenFalse } = outcome.split;
      flow.jumpTargets.at(-1)?.breaks.push(stopsAt ? whenTrue : whenFalse);
      flow.state = (stopsAt ? whenFalse : whenTrue).fork();
    }
    if (flow.rehearsals === rehearsals)
      [value, accepted] = [join(value, outcome.value), join(accepted, outcome.accepted ?? doubtedThroughout(item))];
  };
  runLoop(flow, itemLoop(flow, { node, parts: [callee], carried, isReversed }, source, take));
  afterItemWrites(flow, source, parameters[seed ? 1 : 0]?.name, callee);
  doubtPacked(flow, callee, [source.node]);
  if (seed) return { value: flow.state.get(total) ?? UNKNOWN };
  return { value: value === NEVER ? UNKNOWN : value, accepted: accepted === NEVER ? UNKNOWN : accepted };
}

export function onReceiver(behaviour: (flow: Flow, call: Call, visit: Visit) => Value): Behaviour {
  return (flow, call) =>
    call.receiver && { value: behaviour(flow, call, { source: call.receiver, callback: call.args[0] }) };
}
