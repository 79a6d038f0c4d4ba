import ts from "typescript";
import { isAccess, isBinary, isUpdate, lastNameOf, unwrap, wrapped } from "../syntax/expressions.ts";
import { containerOf, isVisibleOutside } from "../syntax/functions.ts";
import { referencesTo } from "../syntax/references.ts";
import { isInside } from "../syntax/walk.ts";
import { writerOf } from "../syntax/writes.ts";
import type { Ref } from "./ref.ts";

/** A variable's initial value, or the seed that `reduce` gives to its callback's first parameter. */
function startOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) return isVisibleOutside(declaration) ? undefined : declaration.initializer;
  if (!ts.isParameter(declaration) || declaration.parent.parameters[0] !== declaration) return undefined;
  const call = declaration.parent.parent;
  return ts.isCallExpression(call) && lastNameOf(call.expression) === "reduce" ? call.arguments[1] : undefined;
}

/** `groups[key].push(item)` or `counts[key]++`, on a record that starts as `{}` and that nothing else fills. */
export function isNeverFilled(program: ts.Program, { node: declaration, parent }: Ref, read: ts.Node): boolean {
  const start = parent ? undefined : startOf(declaration);
  const literal = start && unwrap(start);
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.properties.length > 0) return false;
  const mayFill = (reference: ts.Expression): boolean => {
    const outer = wrapped(reference);
    const access = outer.parent;
    if (!isAccess(access) || access.expression !== outer)
      return !(
        ts.isReturnStatement(access) &&
        containerOf(access) === containerOf(declaration) &&
        access.pos >= read.end
      );
    const writer = writerOf(access);
    const needsEntry =
      writer !== undefined && (isUpdate(writer) || isBinary(writer, "+", "-", "*") || isInside(read, writer));
    return writer !== undefined && !needsEntry;
  };
  return !referencesTo(program, declaration as ts.Declaration).some(mayFill);
}
