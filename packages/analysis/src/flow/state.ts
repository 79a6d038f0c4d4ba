import { join } from "../values/join.ts";
import { inDoubt } from "../values/nullness.ts";
import { withProperty } from "../values/shape.ts";
import { NEVER, UNKNOWN, type Value } from "../values/value.ts";
import { doubted } from "../values/weakening.ts";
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
    this.put(ref, { base, ...this.map.get(ref), value, isWeak: false });
  }

  /** A declaration has `NEVER` as its base. It makes a new variable, which tells nothing of what came before. */
  write(ref: Ref, value: Value, base: Value, ties?: Ties): void {
    this.update((entry, other) => {
      if (other.goesThrough(ref)) return undefined;
      return entry.ties?.has(ref) && base === NEVER
        ? { ...entry, ties: new Map([...entry.ties].filter(([tie]) => tie !== ref)) }
        : entry;
    });
    this.put(ref, { value, base: this.map.get(ref)?.base ?? base, write: {}, ties });
  }

  /** Replaces each entry, or drops it. */
  update(change: (entry: Entry, ref: Ref) => Entry | undefined): void {
    for (const [ref, entry] of this.map) {
      const changed = change(entry, ref);
      if (changed === entry) continue;
      if (changed) this.writable().set(ref, changed);
      else this.writable().delete(ref);
    }
  }

  noteTest(tested: readonly Ref[], isSpeculative = false): void {
    const before = this.trail;
    this.trail = { tested, isSpeculative: isSpeculative || before.isSpeculative, before, length: before.length + 1 };
  }

  /** Gives up the evidence that a test of these places may rule out, as a test of `found` does for `result`. */
  untie(tested: readonly Ref[]): void {
    this.update((entry, ref) => {
      const { value, ties } = entry;
      const links = ties && !tested.includes(ref) ? tested.flatMap((other) => ties.get(other) ?? []) : [];
      if (!links.length) return entry;
      const weakened = links.includes(true) ? doubted(value) : value.with({ nullness: () => inDoubt(value.nullness) });
      return { ...entry, value: weakened, ties: undefined };
    });
  }

  /** Where two ways meet. A loop's passes all happen, so no test can pick one of their numbers out. */
  join(other: State, kind: "branches" | "passes" = "branches"): State {
    if (!other.isReachable) return this;
    if (!this.isReachable) return other;
    const { common, tested } = divergence(this.trail, other.trail);
    if (this.map === other.map) return new State(this.fork().map, common).fork();
    const map = new Map(this.map);
    const differing: Ref[] = [];
    const telling = tested.slice(0, MOST_TIES);
    const compare = (ref: Ref, a: Entry | undefined, b: Entry | undefined): void => {
      if (a?.write !== b?.write && telling.length < MOST_TIES) telling.push(ref);
      // What only one way has learnt of a place is lost, unless it wrote there.
      if ((a && b) || a?.write || b?.write) differing.push(ref);
      else map.delete(ref);
    };
    for (const [ref, entry] of this.map) if (entry !== other.map.get(ref)) compare(ref, entry, other.map.get(ref));
    for (const [ref, entry] of other.map) if (!this.map.has(ref)) compare(ref, undefined, entry);

    const tiesFor = (affectsNumbers: boolean): Ties => new Map(telling.map((tie) => [tie, affectsNumbers]));
    const [narrowedTies, writtenTies] = differing.length ? [tiesFor(false), tiesFor(kind === "branches")] : [];
    for (const ref of differing) {
      const [a, b] = [this.map.get(ref), other.map.get(ref)];
      const base = a?.base ?? b?.base ?? UNKNOWN;
      const isRewritten = a?.write !== b?.write;
      const links = isRewritten ? writtenTies : narrowedTies;
      const ties =
        (a?.ties ?? b?.ties)
          ? new Map([...(links ?? []), ...(a?.ties ?? []), ...(b?.ties ?? [])].slice(0, 2 * MOST_TIES))
          : links;
      map.set(ref, { value: join(a?.value ?? base, b?.value ?? base), base, write: isRewritten ? {} : a?.write, ties });
    }
    return new State(map, common);
  }

  /** The state after a call: the callee's own places and tests are gone. */
  returnedTo(caller: State, isLocal: (ref: Ref) => boolean): State {
    if (!this.isReachable) return this;
    return new State(new Map([...this.map].filter(([ref]) => !isLocal(ref))), caller.trail);
  }

  /** An object's own entry keeps up with those of its properties, for when it is passed on whole. */
  private put(ref: Ref, entry: Entry): void {
    if (!this.isReachable) return;
    this.writable().set(ref, entry);
    const { parent, key } = ref;
    const owner = parent && this.map.get(parent);
    if (!parent || !owner || typeof key !== "string") return;
    const { value } = owner;
    this.put(parent, {
      ...owner,
      isWeak: false,
      value: value.with({ shape: () => withProperty(value.shape, key, entry.value) }),
    });
  }

  private writable(): Map<Ref, Entry> {
    if (this.isShared) [this.map, this.isShared] = [new Map(this.map), false];
    return this.map;
  }
}

function divergence(first: Trail, second: Trail): { common: Trail; tested: Ref[] } {
  const tested = new Set<Ref>();
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.length < b.length) [a, b] = [b, a];
    for (const ref of a.tested) tested.add(ref);
    a = a.before ?? START;
  }
  return { common: a, tested: [...tested] };
}

export function joinStates(states: readonly State[], kind?: "branches" | "passes"): State {
  return states.reduce((joined, state) => joined.join(state, kind), State.unreachable());
}
