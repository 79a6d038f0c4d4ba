import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { isAccess, isAssignment, isUpdate, unwrap, wrapped } from "./expressions.ts";
import { perNode, walk } from "./walk.ts";

function isHoisted(node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) &&
    ts.isVariableDeclarationList(node.parent) &&
    !(node.parent.flags & ts.NodeFlags.BlockScoped)
  );
}

export function hoistingScopeOf(node: ts.Node): ts.Node {
  return (
    ts.findAncestor(
      node,
      (outer) => ts.isFunctionLike(outer) || ts.isModuleBlock(outer) || ts.isClassStaticBlockDeclaration(outer),
    ) ?? node.getSourceFile()
  );
}

const firstDeclarationsIn = perNode((scope: ts.Node): ReadonlyMap<string, ts.Declaration> => {
  const first = new Map<string, ts.Declaration>();
  walk(scope, (node) => {
    if (node !== scope && ts.isFunctionLike(node)) return "skip";
    const isOwn = (isHoisted(node) || ts.isParameter(node)) && hoistingScopeOf(node) === scope;
    if (isOwn && ts.isIdentifier(node.name) && !first.has(node.name.text)) first.set(node.name.text, node);
    return undefined;
  });
  return first;
});

/** A second `var` of a name declares nothing. Its variable is that of the first. */
export function firstDeclarationOf(declaration: ts.Node): ts.Node {
  if (!isHoisted(declaration) || !ts.isIdentifier(declaration.name)) return declaration;
  return firstDeclarationsIn(hoistingScopeOf(declaration)).get(declaration.name.text) ?? declaration;
}

/** The assignment, update, `delete`, loop or second `var` that writes to the expression, if one does. */
export function writerOf(target: ts.Expression): ts.Node | undefined {
  const outer = wrapped(target);
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent))
    return parent.name === target && firstDeclarationOf(parent) !== parent ? parent : undefined;
  if (isAssignment(parent)) return parent.left === outer ? parent : undefined;
  if (isUpdate(parent) || ts.isDeleteExpression(parent)) return parent;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === outer ? parent : undefined;
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return writerOf(parent);
  const isMember =
    ts.isSpreadAssignment(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === outer) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === outer);
  return isMember ? writerOf(parent.parent) : undefined;
}

export interface Writes {
  /** Variables, properties and elements that are given a value. */
  readonly targets: readonly ts.Expression[];
  /** Containers whose items change: by an element write, or by a method such as `push`. */
  readonly containers: readonly ts.Expression[];
  readonly calls: readonly ts.CallExpression[];
}

/** All that a piece of code writes, with the functions in it. */
export const writesIn = perNode((root: ts.Node): Writes => {
  const targets: ts.Expression[] = [];
  const containers: ts.Expression[] = [];
  const calls: ts.CallExpression[] = [];
  walk(root, (node) => {
    if ((ts.isIdentifier(node) || isAccess(node)) && writerOf(node)) {
      targets.push(node);
      if (ts.isElementAccessExpression(node)) containers.push(node.expression);
    } else if (ts.isCallExpression(node)) {
      calls.push(node);
      const callee = unwrap(node.expression);
      if (ts.isPropertyAccessExpression(callee) && MUTATING_METHODS.has(callee.name.text))
        containers.push(callee.expression);
    }
    return ts.isTypeNode(node) ? "skip" : undefined;
  });
  return { targets, containers, calls };
});
