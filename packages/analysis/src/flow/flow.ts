import { hasStrictNullChecks, perProgram, strictViewOf } from "@watertight/type-utils";
import type ts from "typescript";
import type { Container } from "../syntax/functions.ts";
import type { Value } from "../values/value.ts";
import type { CallSite, Observation, Observer } from "./observation.ts";
import type { Ref } from "./ref.ts";
import { State } from "./state.ts";

/**
 * How many calls, and reads of fields that other functions write, are followed from a function. What is found at one
 * depth rests only on what is found at the next, so recursion ends and the order of the questions changes nothing.
 */
const DEPTH = 4;

/** The steps that one function may take before it stops going into callees and unrolling loops. */
const BUDGET = 8000;

/** All that a question about a value may depend on, apart from the state. There is one for each program and depth. */
export interface Context {
  /** Sees null and undefined whatever the project's options are. */
  readonly program: ts.Program;
  /** The project's own compiler reports a declared null, so there is no need to follow it. */
  readonly checksNull: boolean;
  readonly depth: number;
  readonly deeper?: Context;
}

export const contextOf = perProgram((program): Context => {
  let context: Context = { program: strictViewOf(program), checksNull: hasStrictNullChecks(program), depth: 0 };
  for (let depth = 1; depth <= DEPTH; depth++) context = { ...context, depth, deeper: context };
  return context;
});

/** The next context down, or a still shallower one, so that few depths need a summary of their own. */
export function below({ deeper }: Context, mostDepth: number): Context | undefined {
  let context = deeper;
  while (context && context.depth > mostDepth) context = context.deeper;
  return context;
}

/** What one function's analysis shares with its callbacks and callees. The sets only grow, and only silence reports. */
export class Run {
  constructor(
    private readonly budget = BUDGET,
    /** It is made only to see what one call gives, so each small callee on the way is followed. */
    readonly isTrial = false,
  ) {}
  steps = 0;
  trials = 0;
  nesting = 0;
  loopNesting = 0;
  /** Named in a condition. */
  readonly tested = new Set<Ref>();
  /** The code of each two numbers that were compared, with the step at which that first happened. */
  readonly compared = new Map<string, number>();
  /** Conditions that may go either way. */
  readonly undecided = new Set<ts.Node>();
  /** Tested in a way that may say something of their properties, which the analysis cannot follow. */
  readonly vetted = new Set<Ref>();
  /** How often the items of each array may have changed. */
  readonly changes = new Map<Ref, number>();
  /** Maps whose keys the function knows, because it sets or visits their entries. */
  readonly filled = new Set<Ref>();
  /** The latest `var` that has declared each variable again. */
  readonly redeclared = new Map<ts.Node, ts.VariableDeclaration>();
  /** The places that each property name was assigned at. Undefined stands for one that has no path. */
  readonly assigned = new Map<string, Set<Ref | undefined>>();

  noteAssignment(name: string, ref: Ref | undefined): void {
    this.assigned.set(name, (this.assigned.get(name) ?? new Set<Ref | undefined>()).add(ref));
  }

  noteChange(ref: Ref): void {
    this.changes.set(ref, (this.changes.get(ref) ?? 0) + 1);
  }

  canAfford(steps: number): boolean {
    return this.steps + steps <= this.budget;
  }
}

export interface Exit {
  readonly value: Value;
  readonly whenTrue: State;
  /** The same state as `whenTrue`, unless the caller branches on the result. */
  readonly whenFalse: State;
}

export interface JumpTarget {
  readonly node: ts.Node;
  readonly breaks: State[];
  readonly continues: State[];
}

interface FlowOptions {
  readonly context: Context;
  readonly owner: Container;
  readonly run?: Run;
  readonly state?: State;
  readonly parent?: Flow;
  readonly calls?: readonly CallSite[];
  readonly observer?: Observer;
  readonly written?: Map<ts.Node, Value>;
  readonly splitsResult?: boolean;
  readonly mustEnter?: ReadonlySet<ts.Node>;
}

/** One activation of a function. */
export class Flow {
  readonly context: Context;
  readonly owner: Container;
  readonly run: Run;
  /** The activation that called this one, or that made it as a closure. */
  readonly parent?: Flow;
  /** This activation and those around it, innermost first. */
  readonly chain: readonly Flow[];
  readonly calls: readonly CallSite[];
  /** Collects the value of each write, by its target. */
  written?: Map<ts.Node, Value>;
  readonly splitsResult: boolean;
  /** On a file: functions whose calls are all to be followed. */
  readonly mustEnter?: ReadonlySet<ts.Node>;
  state: State;
  observer?: Observer;
  /** How many rehearsals are under way. */
  rehearsals = 0;

  /** By declaration. `this` goes by the owner. */
  readonly variables = new Map<ts.Node, Ref>();
  /** Parameters that stand for the caller's own places, so that what is learnt of one holds for the other. */
  readonly aliases = new Map<ts.Node, { readonly ref: Ref; readonly value: Value }>();
  readonly exits: Exit[] = [];
  readonly yields: Value[] = [];
  readonly jumpTargets: JumpTarget[] = [];

  constructor(options: FlowOptions) {
    this.context = options.context;
    this.owner = options.owner;
    // Following every call takes more steps, and is done only to confirm a report.
    this.run = options.run ?? new Run(options.parent?.chain.at(-1)?.mustEnter ? 8 * BUDGET : BUDGET);
    this.state = options.state ?? new State();
    this.parent = options.parent;
    this.chain = [this, ...(options.parent?.chain ?? [])];
    this.calls = options.calls ?? [];
    this.observer = options.observer;
    this.written = options.written;
    this.mustEnter = options.mustEnter;
    this.splitsResult = options.splitsResult ?? false;
  }

  get program(): ts.Program {
    return this.context.program;
  }

  observe(observation: Observation): void {
    if (this.state.isReachable) this.observer?.(observation, this);
  }

  /** Runs code for the state that it leaves: nothing is observed, recorded or returned. */
  rehearse<T>(action: () => T): T {
    const { observer, written } = this;
    const lists = [
      this.exits,
      this.yields,
      ...this.jumpTargets.flatMap(({ breaks, continues }) => [breaks, continues]),
    ];
    const lengths = lists.map(({ length }) => length);
    this.observer = this.written = undefined;
    this.rehearsals++;
    const result = action();
    this.rehearsals--;
    [this.observer, this.written] = [observer, written];
    lists.forEach((list, index) => (list.length = lengths[index] ?? 0));
    return result;
  }
}

/** Remembers a result for each depth. A question that leads back to itself gets `whilePending`. */
export function perContext<Key extends object, T>(
  compute: (context: Context, key: Key) => T,
  whilePending: T,
): typeof compute {
  const caches = new WeakMap<Context, Map<Key, T>>();
  return (context, key) => {
    let cache = caches.get(context);
    if (!cache) caches.set(context, (cache = new Map<Key, T>()));
    if (!cache.has(key)) {
      cache.set(key, whilePending);
      cache.set(key, compute(context, key));
    }
    return cache.get(key) as T;
  };
}
