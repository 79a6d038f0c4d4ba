import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { leaves } from "./conditions.ts";
import { lastNameOf } from "./expressions.ts";
import { perDeclaration, referencesTo } from "./references.ts";
import { isChecked } from "./tests.ts";
import { writesIn } from "./writes.ts";

/** It is a part of what its function returns, or of an `if` that leaves or makes a note. */
function decidesResult(check: ts.Expression): boolean {
  const holder = ts.findAncestor(check, (node) => ts.isStatement(node) || ts.isArrowFunction(node));
  if (!holder || !isChecked(check)) return false;
  if (!ts.isIfStatement(holder)) return !ts.isExpressionStatement(holder);
  const { targets, calls } = writesIn(holder.thenStatement);
  return (
    leaves(holder.thenStatement) ||
    targets.length > 0 ||
    calls.some((call) => MUTATING_METHODS.has(lastNameOf(call.expression) ?? ""))
  );
}

/** The parts of a parameter whose checks decide its function's result, each as the accesses that lead to it. */
export const pathsCheckedFrom = perDeclaration((program, parameter): readonly ts.PropertyAccessExpression[][] =>
  referencesTo(program, parameter).flatMap((reference) => {
    const links: ts.PropertyAccessExpression[] = [];
    for (let link = reference.parent; ts.isPropertyAccessExpression(link); link = link.parent) links.push(link);
    return [reference, ...links].flatMap((node, depth) => (decidesResult(node) ? [links.slice(0, depth)] : []));
  }),
);
