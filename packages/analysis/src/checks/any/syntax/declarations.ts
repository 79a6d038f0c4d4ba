import ts from "typescript";
import { descendantsOf } from "./walk.ts";

/** A function that has a body. */
export type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** What can be given a value and a type. */
export type Slot = ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment;

export function isImplementation(node: ts.Node): node is Implementation {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

export function isSlot(node: ts.Node): node is Slot {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  );
}

/** The type written on a declaration, or the return type on a function, in TypeScript or in JSDoc. */
export function annotationOf(declaration: ts.Node): ts.TypeNode | undefined {
  const { type } = declaration as Partial<ts.HasType>;
  if (type || !(declaration.flags & ts.NodeFlags.JavaScriptFile)) return type;
  return ts.isFunctionLike(declaration) ? ts.getJSDocReturnType(declaration) : ts.getJSDocType(declaration);
}

export function isAsync(fn: Implementation): boolean {
  return (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
}

export function enclosingFunctionOf(node: ts.Node): Implementation | undefined {
  return ts.findAncestor(node.parent, isImplementation);
}

export function returnStatementsOf(fn: Implementation): ts.ReturnStatement[] {
  if (!ts.isBlock(fn.body)) return [];
  return descendantsOf(fn.body, (node) => !ts.isFunctionLike(node) && !ts.isExpression(node)).filter(
    ts.isReturnStatement,
  );
}

export function returnedExpressionsOf(fn: Implementation): ts.Expression[] {
  return ts.isBlock(fn.body) ? returnStatementsOf(fn).flatMap(({ expression }) => expression ?? []) : [fn.body];
}

export function yieldsOf(fn: Implementation): ts.YieldExpression[] {
  return descendantsOf(fn.body, (node) => !ts.isFunctionLike(node)).filter(ts.isYieldExpression);
}

/** The declaration whose name stands for a function: its own, or that of the variable or property it initialises. */
export function namedDeclarationOf(fn: Implementation): ts.NamedDeclaration | undefined {
  if (!ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return fn;
  return isSlot(fn.parent) ? fn.parent : undefined;
}

/** Whether other files can see the declaration's type. */
export function isExported(declaration: ts.Declaration): boolean {
  const flags = ts.getCombinedModifierFlags(declaration);
  const { parent } = declaration;
  if (flags & ts.ModifierFlags.Export) return true;
  if (ts.isObjectLiteralExpression(parent)) {
    const holder = parent.parent;
    return ts.isExportAssignment(holder) || (ts.isVariableDeclaration(holder) && isExported(holder));
  }
  const name = ts.getNameOfDeclaration(declaration);
  const isPrivate = (flags & ts.ModifierFlags.Private) !== 0 || (name !== undefined && ts.isPrivateIdentifier(name));
  return ts.isClassLike(parent) && !isPrivate && isExported(parent);
}
