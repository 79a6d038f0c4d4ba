import ts from "typescript";

/** The root and what is below it, in source order. Iterative, since generated code nests deeper than the stack. */
export function descendantsOf(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node) => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (node === root || enters(node)) ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
  return found;
}

export function isWithin(node: ts.Node, container: ts.Node): boolean {
  return node.pos >= container.pos && node.end <= container.end && node.getSourceFile() === container.getSourceFile();
}
