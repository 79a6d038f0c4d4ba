import ts from "typescript";
import { join } from "../values/join.ts";
import { withProperty } from "../values/shape.ts";
import { NEVER, UNKNOWN, type Value } from "../values/value.ts";
import { doubtedThroughout, withoutNullEvidence } from "../values/weakening.ts";
import type { Ref } from "./ref.ts";

/** Places whose test may tell which of several values an entry has, and whether that goes for its numbers too. */
export type Ties = ReadonlyMap<Ref, boolean>;

export interface Entry {
  readonly value: Value;
  /** What a read gave before there was an entry. */
  readonly base: Value;
  /** The same for entries that come from one write and differ only by narrowing. */
  readonly write?: object;
  readonly ties?: Ties;
  /** Already weakened by a call, and not changed since. */
  readonly isWeak?: boolean;
}

/** Spelled out, since a spread costs several times as much and this runs on most steps. */
export function withValue({ base, write, ties, isWeak: wasWeak }: Entry, value: Value, isWeak = wasWeak): Entry {
  return { value, base, write, ties, isWeak };
}

/** The conditions that were tested on the way here, latest first. */
interface Trail {
  readonly tested: readonly Ref[];
  /** The way here needs a parameter to be null, and nothing shows that it is. */
  readonly isSpeculative: boolean;
  readonly before?: Trail;
  readonly length: number;
}

const MOST_TIES = 16;
const START: Trail = { tested: [], isSpeculative: false, length: 0 };

function after(before: Trail, tested: readonly Ref[], isSpeculative: boolean): Trail {
  return { tested, isSpeculative: isSpeculative || before.isSpeculative, before, length: before.length + 1 };
}

/** What is known at one point of a function. Forks share their entries until one of them writes. */
export class State {
  private isShared = false;

  constructor(
    private map = new Map<Ref, Entry>(),
    private trail = START,
    readonly isReachable = true,
  ) {}

  static unreachable(): State {
    return new State(new Map(), START, false);
  }

  get entries(): ReadonlyMap<Ref, Entry> {
    return this.map;
  }

  get isSpeculative(): boolean {
    return this.trail.isSpeculative;
  }

  fork(): State {
    const copy = new State(this.map, this.trail, this.isReachable);
    this.isShared = copy.isShared = true;
    return copy;
  }

  get(ref: Ref): Value | undefined {
    return this.map.get(ref)?.value;
  }

  /** Learns more of the value that is there. `base` is what a read gives if there is no entry yet. */
  refine(ref: Ref, value: Value, base: Value): void {
    const before = this.map.get(ref);
    this.put(
      ref,
      before ? withValue(before, value, false) : { value, base, write: undefined, ties: undefined, isWeak: false },
    );
  }

  /** A declaration has `NEVER` as its base. It makes a new variable, which tells nothing of what came before. */
  write(ref: Ref, value: Value, base: Value, ties?: Ties): void {
    this.update((entry, other) => {
      if (other.goesThrough(ref)) return undefined;
      // The parts of one pattern are tied to each other from the start.
      return entry.ties?.has(ref) && base === NEVER && !ties?.has(other)
        ? { ...entry, ties: new Map([...entry.ties].filter(([tie]) => tie !== ref)) }
        : entry;
    });
    this.put(ref, { value, base: this.map.get(ref)?.base ?? base, write: {}, ties, isWeak: false });
  }

  /** Gives up evidence of null, on a way that is most likely never taken. */
  doubtNulls(isConcerned: (entry: Entry, ref: Ref) => boolean = () => true): void {
    this.update((entry, ref) => (isConcerned(entry, ref) ? withValue(entry, withoutNullEvidence(entry.value)) : entry));
  }

  /** Gives up all evidence of null on this way, also of any that is written further along it. */
  doubtWay(): void {
    this.doubtNulls();
    this.noteTest([], true);
  }

  /** Replaces each entry, or drops it. */
  update(change: (entry: Entry, ref: Ref) => Entry | undefined): void {
    this.map.forEach((entry, ref) => {
      const changed = change(entry, ref);
      if (changed === entry) return;
      if (changed) this.writable().set(ref, changed);
      else this.writable().delete(ref);
    });
  }

  forgetTies(isOver: (place: Ref) => boolean): void {
    this.update((entry) => {
      if (!entry.ties) return entry;
      const ties = [...entry.ties].filter(([place]) => !isOver(place));
      return ties.length === entry.ties.size ? entry : { ...entry, ties: new Map(ties) };
    });
  }

  noteTest(tested: readonly Ref[], isSpeculative = false): void {
    this.trail = after(this.trail, tested, isSpeculative);
  }

  /** Gives up the evidence that a test of these places may rule out, as a test of `found` does for `result`. */
  untie(tested: readonly Ref[], isConcerned: (ref: Ref) => boolean = () => true): void {
    const telling = tested.flatMap((ref) => (ref.parent && isCount(ref) ? [ref, ref.parent] : ref));
    this.update((entry, ref) => {
      const { value, ties } = entry;
      if (!ties || !telling.some((other) => ties.has(other)) || tested.includes(ref) || !isConcerned(ref)) return entry;
      const weakened = telling.some((other) => ties.get(other)) ? doubtedThroughout(value) : withoutNullEvidence(value);
      // `item.price < best.price` meets the null in `best` before it can rule it out.
      const isReadThrough = tested.some((other) => other.parent === ref && !ts.isOptionalChain(other.node));
      return {
        value: isReadThrough ? weakened.with({ nullness: () => value.nullness }) : weakened,
        base: entry.base,
        write: entry.write,
        ties: undefined,
        isWeak: entry.isWeak,
      };
    });
  }

  /** Where two ways meet. A loop's passes all happen, so no test can pick one of their numbers out. */
  join(other: State, kind: "branches" | "passes" = "branches"): State {
    if (!other.isReachable) return this;
    if (!this.isReachable) return other;
    const { common: shared, tested } = divergence(this.trail, other.trail);
    // After `value === null || value === undefined`, each way needs a null.
    const needsNull = kind === "branches" && this.isSpeculative && other.isSpeculative && !shared.isSpeculative;
    const common = needsNull ? after(shared, [], true) : shared;
    if (this.map === other.map) return new State(this.fork().map, common).fork();
    const map = copyOf(this.map);
    const differing: Ref[] = [];
    const telling = tested.slice(0, MOST_TIES);
    const compare = (ref: Ref, a: Entry | undefined, b: Entry | undefined): void => {
      if (a?.write !== b?.write && telling.length < MOST_TIES) telling.push(...withRecordAround(ref));
      // What only one way has learnt of a place is lost, unless it wrote there. That it was tested there leaves a tie.
      if ((a && b) || a?.write || b?.write || (isPlainProperty(ref) && tested.length > 1 && tested.includes(ref)))
        differing.push(ref);
      else map.delete(ref);
    };
    this.map.forEach((entry, ref) => {
      const twin = other.map.get(ref);
      if (entry !== twin) compare(ref, entry, twin);
    });
    other.map.forEach((entry, ref) => {
      if (!this.map.has(ref)) compare(ref, undefined, entry);
    });

    let links: Ties | undefined;
    for (const ref of differing) {
      const a = this.map.get(ref);
      const b = other.map.get(ref);
      const base = a?.base ?? b?.base ?? UNKNOWN;
      const isRewritten = a?.write !== b?.write;
      links ??= tiesTo(telling, kind === "branches");
      const ties = mergeTies(links, a?.ties, b?.ties);
      map.set(ref, {
        value: (a && b) || isRewritten ? join(a?.value ?? base, b?.value ?? base) : base,
        base,
        write: isRewritten ? {} : a?.write,
        ties,
        isWeak: false,
      });
    }
    return new State(map, common);
  }

  /** The state after a call: the callee's own places and tests are gone. */
  returnedTo(caller: State, isLocal: (ref: Ref) => boolean): State {
    if (!this.isReachable) return this;
    const state = new State(this.map, caller.trail).fork();
    this.isShared = true;
    state.update((entry, ref) => (isLocal(ref) ? undefined : entry));
    return state;
  }

  /** An object's own entry keeps up with those of its properties, for when it is passed on whole. */
  private put(ref: Ref, entry: Entry): void {
    if (!this.isReachable) return;
    this.writable().set(ref, entry);
    const { parent, key } = ref;
    const owner = parent && this.map.get(parent);
    if (!parent || !owner || typeof key !== "string") return;
    const { value } = owner;
    this.put(parent, withValue(owner, value.with({ shape: () => withProperty(value.shape, key, entry.value) }), false));
  }

  private writable(): Map<Ref, Entry> {
    if (this.isShared) this.map = copyOf(this.map);
    this.isShared = false;
    return this.map;
  }
}

const isPlainProperty = ({ node }: Ref): boolean => ts.isPropertyAccessExpression(node) && !ts.isOptionalChain(node);

const isCount = ({ key }: Ref): boolean => key === "length" || key === "size";

/** `errors.name` and `errors`: a test of a local record as a whole may tell whether it was written to. */
export function withRecordAround(ref: Ref): Ref[] {
  const { parent } = ref;
  return parent && !parent.parent && ts.isVariableDeclaration(parent.node) ? [ref, parent] : [ref];
}

/** `new Map(map)` goes through the iterator protocol, which is slower. */
function copyOf<Key, T>(map: ReadonlyMap<Key, T>): Map<Key, T> {
  const copy = new Map<Key, T>();
  map.forEach((item, key) => copy.set(key, item));
  return copy;
}

function tiesTo(places: readonly Ref[], affectsNumbers: boolean): Ties {
  const ties = new Map<Ref, boolean>();
  for (const place of places) ties.set(place, affectsNumbers);
  return ties;
}

function mergeTies(latest: Ties, a: Ties | undefined, b: Ties | undefined): Ties {
  if (!a && !b) return latest;
  const ties = copyOf(latest);
  const add = (affectsNumbers: boolean, place: Ref): void => {
    if (ties.size < 2 * MOST_TIES) ties.set(place, affectsNumbers);
  };
  a?.forEach(add);
  if (b !== a) b?.forEach(add);
  return ties;
}

function divergence(first: Trail, second: Trail): { common: Trail; tested: Ref[] } {
  const tested = new Set<Ref>();
  let a = first;
  let b = second;
  while (a !== b) {
    const longer = a.length < b.length ? b : a;
    for (const ref of longer.tested) tested.add(ref);
    b = longer === a ? b : a;
    a = longer.before ?? START;
  }
  return { common: a, tested: [...tested] };
}

export function joinStates(states: readonly State[], kind?: "branches" | "passes"): State {
  return states.reduce((joined, state) => joined.join(state, kind), State.unreachable());
}
