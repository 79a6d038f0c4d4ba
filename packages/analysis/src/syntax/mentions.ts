// Where a file spells a name, whatever the name refers to.
import ts from "typescript";
import { isAccess, isPlainName } from "./expressions.ts";
import { indexFrom, perNode, walk } from "./walk.ts";

/** Every identifier, property access and `["name"]` access of a file, by its name. */
const mentionsIn = perNode((file: ts.SourceFile): ReadonlyMap<string, readonly ts.Expression[]> => {
  const mentions = new Map<string, ts.Expression[]>();
  const add = (name: string, node: ts.Expression): void => {
    const known = mentions.get(name);
    if (known) known.push(node);
    else mentions.set(name, [node]);
  };
  walk(file, (node) => {
    if (ts.isPropertyAccessExpression(node)) add(node.name.text, node);
    else if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      add(node.argumentExpression.text, node);
    else if (isPlainName(node)) add(node.text, node);
    return (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) || ts.isInterfaceDeclaration(node)
      ? "skip"
      : undefined;
  });
  return mentions;
});

export function mentionsOfName(file: ts.SourceFile, name: string): readonly ts.Expression[] {
  return mentionsIn(file).get(name) ?? [];
}

/** Every expression in the scope that ends in this name, in source order. */
export function mentionsWithin(scope: ts.Node, name: string): ts.Expression[] {
  const mentions = mentionsOfName(scope.getSourceFile(), name);
  return mentions
    .slice(indexFrom(mentions, scope.pos), indexFrom(mentions, scope.end))
    .filter(({ end }) => end <= scope.end);
}

const accessesIn = perNode(() => new Map<string, readonly ts.Expression[]>());

/** The mentions that read or set a member of that name. A table can have thousands of others, as its keys. */
export function accessesOfName(file: ts.SourceFile, name: string): readonly ts.Expression[] {
  const accesses = accessesIn(file).get(name) ?? mentionsOfName(file, name).filter(isAccess);
  accessesIn(file).set(name, accesses);
  return accesses;
}
