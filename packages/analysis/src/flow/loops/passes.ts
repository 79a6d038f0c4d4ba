import ts from "typescript";
import { mixesBits } from "../../syntax/bit-idioms.ts";
import { textOfName } from "../../syntax/expressions.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { sizeOf } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { mapAbsences, type Nullness } from "../../values/nullness.ts";
import {
  constantIn,
  fewWitnesses,
  unbounded,
  unwitnessed,
  type NumberFacts,
  type Witness,
} from "../../values/number-facts.ts";
import { between, exactly, isInfinite, MAX_SAFE } from "../../values/range.ts";
import { UNKNOWN, type Value } from "../../values/value.ts";
import { withoutBounds } from "../../values/weakening.ts";
import type { Split } from "../branches/narrowing.ts";
import { forgetContents, forgetSetByCalls, isVolatile } from "../effects.ts";
import type { Flow } from "../flow.ts";
import type { Ref } from "../ref.ts";
import { joinStates, State, withValue } from "../state.ts";
import { withJumpTarget } from "../statements.ts";
import { tryEndsOfBisection } from "./bisections.ts";
import { gathersFewDigits } from "./few-digits.ts";
import { carryResets } from "./paused-passes.ts";
import { hasRecurrence } from "./recurrences.ts";
import { strideOf, type Carried } from "./variables.ts";

/** A loop statement, or an array method that calls back for each item. */
export interface Loop {
  readonly node: ts.Node;
  /** The code that runs on each pass. */
  readonly parts: readonly ts.Node[];
  readonly carried: readonly Carried[];
  /** The places that decide whether there is a pass at all. */
  readonly deciders: readonly Ref[];
  /** The most passes that the code shows, when it shows a limit. */
  readonly passes?: number;
  /** No more than `passes` can happen, whatever the test seems to allow. */
  readonly isLimitCertain?: boolean;
  /** Nothing shows that a run makes that many passes, so the later ones are no evidence. */
  readonly isLimitInTheory?: boolean;
  /** Whether something other than the number of passes keeps the accumulator small. */
  readonly bounds?: (variable: Carried) => boolean;
  /** Decides whether there is another pass. `pass` counts from 0, and is left out for a pass that stands for many. */
  readonly test: (pass?: number) => Split;
  readonly body: () => void;
  /** Runs after the body and after `continue`. Returns the state in which it leaves the loop, if it can. */
  readonly step?: () => State | undefined;
}

/** Enough for a sum that grows as the Fibonacci numbers do to pass 2^53. */
const MOST_UNROLLED_PASSES = 128;
const LARGEST_UNROLLING = 5000;
const FEW_PASSES = 4;
const DEEPEST_REHEARSAL = 2;

/** Runs one pass from the current state, and returns the states in which the loop is left. */
function runPass(flow: Flow, loop: Loop, pass?: number): { skipped: State; breaks: State[] } {
  const { whenTrue, whenFalse } = loop.test(pass);
  flow.state = whenTrue;
  const { breaks, continues } = withJumpTarget(flow, loop.node, () => {
    if (whenTrue.isReachable) loop.body();
  });
  flow.state = joinStates([flow.state, ...continues]);
  const stopped = flow.state.isReachable ? loop.step?.() : undefined;
  return { skipped: whenFalse, breaks: stopped ? [...breaks, stopped] : breaks };
}

/** Runs one pass that is known to occur with these values, for what is seen on the way. The state stays as it is. */
export function runPassAside(flow: Flow, loop: Loop, values: ReadonlyMap<Ref, Value>): void {
  const { state } = flow;
  flow.state = state.fork();
  for (const [ref, value] of values) flow.state.write(ref, value, value);
  runPass(flow, loop, 0);
  flow.state = state;
}

function isOnlyReadIn({ node, carried }: Loop, ref: Ref): boolean {
  const name = typeof ref.key === "string" ? ref.key : textOfName(ts.getNameOfDeclaration(ref.node as ts.Declaration));
  return name !== undefined && mentionsWithin(node, name).length > 0 && !carried.some((each) => each.ref === ref);
}

export function runLoop(flow: Flow, loop: Loop): void {
  const { run } = flow;
  const { passes = Infinity, carried } = loop;
  const size = loop.parts.reduce((total, part) => total + sizeOf(part), 0);
  const hasAccumulator =
    carried.length > (loop.step ? 1 : 0) ||
    carried.some(({ multiplies }) => multiplies) ||
    loop.parts.some(hasRecurrence);
  const ends: State[] = [];
  // After `if (items.length) seen = []`, a pass over the items finds `seen` there.
  flow.state.untie(loop.deciders, (ref) => isOnlyReadIn(loop, ref));
  run.loopNesting++;
  tryEndsOfBisection(flow, loop);
  // The rounds of a hash tell nothing that one round does not.
  const isWorthUnrolling =
    hasAccumulator &&
    !loop.isLimitInTheory &&
    passes * size <= LARGEST_UNROLLING &&
    (passes <= FEW_PASSES || !loop.parts.some(mixesBits));
  if (passes <= MOST_UNROLLED_PASSES && isWorthUnrolling && run.canAfford(passes * size)) {
    for (let pass = 0; pass < passes && flow.state.isReachable; pass++) {
      const { skipped, breaks } = runPass(flow, loop, pass);
      ends.push(skipped, ...breaks);
    }
    if (flow.state.isReachable) {
      const { whenTrue, whenFalse } = testFrom(flow, loop, flow.state, passes);
      ends.push(whenFalse);
      if (!loop.isLimitCertain && whenTrue.isReachable) ends.push(...runBeyondLimit(flow, loop));
    }
  } else {
    ends.push(...runWidened(flow, loop, passes > MOST_UNROLLED_PASSES));
  }
  run.loopNesting--;
  flow.state = joinStates(ends, "passes");
}

/** Nothing shows that there are more passes, so they show nothing of how far a product grows. */
function runBeyondLimit(flow: Flow, loop: Loop): State[] {
  flow.state = flow.state.fork();
  const carried = loop.carried.map((variable): Carried => {
    if (!variable.multiplies) return variable;
    const reached = flow.state.get(variable.ref) ?? variable.entry;
    const entry = reached.with({ number: () => unwitnessed(unbounded(reached.number)) });
    flow.state.refine(variable.ref, entry, reached);
    return { ...variable, entry };
  });
  return runWidened(flow, { ...loop, carried }, false);
}

function testFrom(flow: Flow, loop: Loop, state: State, pass?: number): Split {
  flow.state = state.fork();
  const split = flow.rehearse(() => loop.test(pass));
  flow.state = state;
  return split;
}

/** A counter's first value is evidence. A later one only shows that it is a whole number other than 0, 1 or 2. */
function counterWitnesses(variable: Carried): readonly Witness[] {
  const { witnesses, kind } = variable.entry.number;
  const start = constantIn(variable.entry.number);
  if (typeof start !== "bigint" || kind !== "number" || strideOf(variable) !== 1n) return witnesses;
  return [...witnesses, { range: exactly((start + 2n) | 3n), basis: "pass", origin: { node: variable.node } }];
}

/** What holds of a variable's number on every pass: only that a counter never turns back. */
function widened(variable: Carried): NumberFacts {
  const { entry, steps } = variable;
  const facts = entry.number;
  if (!steps || (facts.kind !== "number" && facts.kind !== "bigint")) return unbounded(facts);
  const [rises, falls] = [steps.some(({ max }) => max > 0), steps.some(({ min }) => min < 0)];
  const { min, max, integer, nan } = facts.range;
  const mayCancel = steps.some((step) => isInfinite(step.min) || isInfinite(step.max));
  const range = between(
    falls ? -Infinity : min,
    rises ? Infinity : max,
    integer && steps.every((step) => step.integer),
    nan || mayCancel,
  );
  return {
    kind: facts.kind,
    range,
    witnesses: counterWitnesses(variable),
    relation: rises ? undefined : facts.relation,
  };
}

function withGrowth(facts: NumberFacts, { node }: Carried, { passes }: Loop): NumberFacts {
  const says = `$ is multiplied on ${passes ? `each of up to ${passes} passes` : "every pass, and nothing limits the passes"}`;
  const growth: Witness = { range: between(0n, MAX_SAFE), basis: "growth", origin: { node, says } };
  return { ...facts, witnesses: fewWitnesses([...facts.witnesses, growth]) };
}

/** After a trial pass from a large value: the accumulator either grew further, was cut back, or was left alone. */
function settledGrowth(facts: NumberFacts, variable: Carried, loop: Loop): NumberFacts {
  const isGrowth = ({ basis }: Witness): boolean => basis === "growth";
  if (!isInfinite(facts.range.max)) return facts;
  const rest = { ...facts, witnesses: facts.witnesses.filter((witness) => !isGrowth(witness)) };
  return facts.witnesses.some((witness) => isGrowth(witness) && witness.range.max > MAX_SAFE)
    ? withGrowth(rest, variable, loop)
    : rest;
}

/** A state that holds at the start of every pass, since it assumes nothing of what the loop writes. */
function widen(flow: Flow, loop: Loop, growing: readonly Carried[]): void {
  const { state } = flow;

  if (loop.parts.some((part) => writesIn(part).calls.length)) {
    forgetSetByCalls(flow, loop.parts);
    state.update((entry, ref) => {
      const { value } = entry;
      const mayChange = ref.parent ? ref.key !== "length" : isVolatile(flow, ref);
      return mayChange
        ? withValue(
            entry,
            value.with({
              number: () => unbounded(value.number),
              shape: () => ({ ...value.shape, constant: undefined }),
            }),
          )
        : entry;
    });
  }
  for (const variable of loop.carried) {
    const number = (): NumberFacts =>
      growing.includes(variable) ? withGrowth(widened(variable), variable, loop) : widened(variable);
    state.write(variable.ref, withoutBounds(variable.entry, number), variable.entry);
  }
}

function rehearseToNextPass(flow: Flow, loop: Loop): State {
  flow.rehearse(() => runPass(flow, loop));
  return flow.state.isReachable ? testFrom(flow, loop, flow.state).whenTrue : flow.state;
}

/** Stands for any number of passes with two: a trial from a state that assumes nothing, and the real one from its result. */
function runWidened(flow: Flow, loop: Loop, mayGrow: boolean): State[] {
  const never = testFrom(flow, loop, flow.state, 0).whenFalse;

  for (const part of loop.parts) forgetContents(flow, part);
  const entry = flow.state.fork();
  const isWhole = ({ entry: { number } }: Carried): boolean =>
    number.witnesses.length > 0 && number.witnesses.every(({ range }) => range.integer);
  const canRehearse = flow.run.loopNesting <= DEEPEST_REHEARSAL + 1 && flow.run.canAfford(0);
  const isBounded = (variable: Carried): boolean =>
    loop.bounds?.(variable) === true || gathersFewDigits(flow.program, loop, variable);
  const growing = loop.carried.filter(
    (variable) => mayGrow && canRehearse && variable.multiplies && isWhole(variable) && !isBounded(variable),
  );
  widen(flow, loop, growing);
  if (canRehearse && loop.carried.some(({ steps }) => !steps)) {
    flow.rehearse(() => runPass(flow, loop));
    flow.state = entry.join(flow.state, "passes").fork();
    for (const variable of loop.carried) {
      const value = flow.state.get(variable.ref) ?? UNKNOWN;

      const settle = (): NumberFacts =>
        variable.steps
          ? { ...value.number, witnesses: counterWitnesses(variable), relation: widened(variable).relation }
          : growing.includes(variable)
            ? settledGrowth(value.number, variable, loop)
            : value.number;
      // What the last pass reads past the end is not there for another pass.
      const nullness = (): Nullness =>
        mapAbsences(value.nullness, (absence) =>
          absence.cause === "index" ? { ...absence, grade: "possible" } : absence,
        );
      if (value !== UNKNOWN) flow.state.refine(variable.ref, value.with({ number: settle, nullness }), variable.entry);
    }
  }
  if (canRehearse) carryResets(flow, loop.node, () => rehearseToNextPass(flow, loop));
  const { breaks } = runPass(flow, loop);
  const last = flow.state.isReachable ? testFrom(flow, loop, flow.state).whenFalse : State.unreachable();
  flow.state = never;
  for (const part of loop.parts) forgetContents(flow, part);
  return [never, last, ...breaks];
}
