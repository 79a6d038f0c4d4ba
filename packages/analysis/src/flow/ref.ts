import type ts from "typescript";
import type { Value } from "../values/value.ts";

/** A variable, or a path from one such as `a.b[i]`. Each path has one `Ref`, so identity compares them. */
export class Ref {
  private children?: Map<string | Ref, Ref> = undefined;
  readonly root: Ref;
  /** For the result of a call, the places that its arguments read. */
  inputs?: readonly Ref[] = undefined;

  constructor(
    /** A root's declaration, or the first expression that named the path. */
    readonly node: ts.Node,
    readonly parent?: Ref,
    readonly key?: string | Ref,
    /** What a root holds until the state says otherwise. */
    readonly initial?: Value,
  ) {
    this.root = parent?.root ?? this;
  }

  child(key: string | Ref, node: ts.Node): Ref {
    this.children ??= new Map();
    let child = this.children.get(key);
    if (!child) this.children.set(key, (child = new Ref(node, this, key)));
    return child;
  }

  existingChild(key: string | Ref): Ref | undefined {
    return this.children?.get(key);
  }

  isBelow(other: Ref): boolean {
    return this.parent !== undefined && (this.parent === other || this.parent.isBelow(other));
  }

  /** Whether a write to `other` makes this path name something else. */
  goesThrough(other: Ref): boolean {
    const { parent, key, inputs } = this;
    if (!parent) return false;
    return (
      parent.restsOn(other) ||
      (key instanceof Ref && key.restsOn(other)) ||
      (inputs?.some((input) => input.restsOn(other)) ?? false)
    );
  }

  restsOn(other: Ref): boolean {
    return this === other || this.goesThrough(other);
  }
}
