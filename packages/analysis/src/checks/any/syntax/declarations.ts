import ts from "typescript";
import { isExported, isPrivate } from "../../../syntax/functions.ts";

/** What can be given a value and a type. */
export type Slot = ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment;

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

/** Whether other files can see the declaration's type. */
export function showsTypeOutside(declaration: ts.Declaration): boolean {
  const { parent } = declaration;
  if (isExported(declaration)) return true;
  if (ts.isObjectLiteralExpression(parent)) {
    const holder = parent.parent;
    return ts.isExportAssignment(holder) || (ts.isVariableDeclaration(holder) && showsTypeOutside(holder));
  }
  return ts.isClassLike(parent) && !isPrivate(declaration) && showsTypeOutside(parent);
}
