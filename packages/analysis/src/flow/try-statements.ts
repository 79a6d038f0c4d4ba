import ts from "typescript";
import { writesIn } from "../syntax/writes.ts";
import { mapAbsences, type Absence } from "../values/nullness.ts";
import { unbounded, unwitnessed, type NumberFacts } from "../values/number-facts.ts";
import { shapedValue } from "../values/value.ts";
import { withoutBounds } from "../values/weakening.ts";
import { bind } from "./assignments.ts";
import { isVolatile } from "./effects.ts";
import { Flow } from "./flow.ts";
import { refOf } from "./places.ts";
import type { Ref } from "./ref.ts";
import { State, withValue } from "./state.ts";
import { execute } from "./statements.ts";

/** Anything can be thrown, but only an error is to be expected, so a test of what was caught holds. */
const THROWN = shapedValue({ kind: "object" });

function placesWrittenIn(flow: Flow, block: ts.Node): ReadonlySet<Ref | undefined> {
  return new Set(writesIn(block).targets.map((target) => refOf(flow, target)));
}

/** The state when a block stops at any point: each place that it writes holds its first value, its last or one between. */
function interrupted(flow: Flow, block: ts.Node, before: State, after: State): State {
  const state = before.join(after, "passes").fork();
  const written = placesWrittenIn(flow, block);
  state.update((entry, ref) => {
    const { value } = entry;
    if (written.has(ref)) return withValue(entry, withoutBounds(value));
    // The callee that threw may have moved a shared counter on first.
    const number = (): NumberFacts => unwitnessed(unbounded(value.number));
    return isVolatile(flow, ref) ? withValue(entry, value.with({ number })) : entry;
  });
  return state;
}

/** What the `try` and the `catch` both set is left empty only if the `catch` itself fails first. */
function doubtSetOnBothWays(flow: Flow, tryBlock: ts.Node, catchClause: ts.Node): void {
  const [tried, recovered] = [placesWrittenIn(flow, tryBlock), placesWrittenIn(flow, catchClause)];
  const doubt = (absence: Absence): Absence =>
    absence.cause === "unset" ? { ...absence, grade: "possible" } : absence;
  flow.state.update((entry, ref) => {
    const { value } = entry;
    if (!tried.has(ref) || !recovered.has(ref)) return entry;
    return withValue(entry, value.with({ nullness: () => mapAbsences(value.nullness, doubt) }));
  });
}

export function executeTry(flow: Flow, node: ts.TryStatement): void {
  const { tryBlock, catchClause, finallyBlock } = node;
  const before = flow.state.fork();
  execute(flow, tryBlock);
  if (catchClause) {
    const completed = flow.state;
    flow.state = interrupted(flow, tryBlock, before, completed);
    const name = catchClause.variableDeclaration?.name;
    if (name && ts.isIdentifier(name)) bind(flow, name, { node: name, value: THROWN });
    execute(flow, catchClause.block);
    flow.state = completed.join(flow.state);
  }
  if (!finallyBlock) return;
  const completed = flow.state;
  flow.state = interrupted(flow, node, before, completed);
  if (catchClause) doubtSetOnBothWays(flow, tryBlock, catchClause);
  execute(flow, finallyBlock);
  if (completed.isReachable && !flow.run.canAfford(0)) return;
  flow.state = completed;
  flow.rehearse(() => {
    execute(flow, finallyBlock);
  });
}
