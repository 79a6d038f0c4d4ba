import ts from "typescript";

/** Visits `root` and all below it in source order, without recursion. Return `"skip"` to leave a node's children out. */
export function walk(root: ts.Node, visit: (node: ts.Node) => "skip" | undefined): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === "skip" || node.kind <= ts.SyntaxKind.LastToken) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

export function descendantsOf<T extends ts.Node>(root: ts.Node, matches: (node: ts.Node) => node is T): T[];
export function descendantsOf(root: ts.Node, matches: (node: ts.Node) => boolean): ts.Node[];
export function descendantsOf(root: ts.Node, matches: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  walk(root, (node) => {
    if (matches(node)) found.push(node);
    return undefined;
  });
  return found;
}

export function isInside(node: ts.Node, ancestor: ts.Node): boolean {
  return node.pos >= ancestor.pos && node.end <= ancestor.end && node.getSourceFile() === ancestor.getSourceFile();
}

/** Remembers a fact that depends on syntax alone, for as long as the node lives. */
export function perNode<Node extends ts.Node, T>(compute: (node: Node) => T): (node: Node) => T {
  const results = new WeakMap<Node, T>();
  return (node) => {
    const known = results.get(node);
    if (known !== undefined || results.has(node)) return known as T;
    const result = compute(node);
    results.set(node, result);
    return result;
  };
}

export const sizeOf = perNode((node: ts.Node): number => {
  let size = 0;
  walk(node, () => {
    size++;
    return undefined;
  });
  return size;
});

/** In nodes that are in source order, the index of the first that starts at the position or after it. */
export function indexFrom(nodes: readonly ts.Node[], position: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((nodes[middle]?.pos ?? position) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

const MOST_NEIGHBOURS = 300;

/** Of nodes in source order, those near enough to tell of this one. A search of them all would be quadratic. */
export function nearestTo<Node extends ts.Node>(node: ts.Node, nodes: readonly Node[]): readonly Node[] {
  if (nodes.length <= MOST_NEIGHBOURS) return nodes;
  const index = indexFrom(nodes, node.pos);
  return nodes.slice(Math.max(0, index - MOST_NEIGHBOURS), index + MOST_NEIGHBOURS);
}
