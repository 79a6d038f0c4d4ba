// A missing value parses as null or as NaN, and the code that takes the result may allow for that.
import { admits, isUntyped, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { allCallsOf } from "../../../syntax/callees.ts";
import { isReturned } from "../../../syntax/consumers.ts";
import { EQUALITY, isBinary, lastNameOf, ORDERING, wrapped } from "../../../syntax/expressions.ts";
import { outcomeAt } from "../../../syntax/facts.ts";
import { containerOf, isFunctionNode } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isChecked, isRefusal, isTested } from "../../../syntax/tests.ts";
import { holdersOf } from "./habits.ts";

export function allowsForNull(program: ts.Program, result: ts.Expression): boolean {
  const takesNull = (holder: ts.Expression): boolean => {
    const node = wrapped(holder);
    const [{ parent }, fn] = [node, containerOf(node)];
    if (isChecked(node) || ts.isSpreadAssignment(parent)) return true;
    if (ts.isPropertyDeclaration(parent)) return referencesTo(program, parent).some(isChecked);
    if (ts.isNewExpression(parent)) return /^(Map|Set)$/.test(platformNameOf(program, parent.expression) ?? "");
    if (!isReturned({ node, parent }) || !isFunctionNode(fn)) return false;
    const isDeclared = !!fn.type && !isUntyped(typeOf(program, fn.type)) && admits(typeOf(program, fn.type), "null");
    return isDeclared || !!allCallsOf(program, fn)?.every((call) => holdersOf(program, call).some(isChecked));
  };
  return holdersOf(program, result).some(takesNull);
}

/** `width || 80`, `if (!width)`, a test for NaN, or no use but under a comparison, which NaN fails. */
export function allowsForNaN(program: ts.Program, result: ts.Expression): boolean {
  const isCompared = ({ parent }: ts.Node): boolean => isBinary(parent, ...EQUALITY, ...ORDERING);
  const isHandled = (holder: ts.Expression): boolean => {
    const { parent } = holder;
    if (!ts.isCallExpression(parent)) return isTested(holder) && !isCompared(holder) && !isBinary(parent, "??");
    return /^is(NaN|Finite|Integer|SafeInteger)$/.test(lastNameOf(parent.expression) ?? "");
  };
  const [first, ...later] = holdersOf(program, result).map(wrapped);
  const uses = later.length
    ? later.filter((use) => !isBinary(use.parent, "=") || use.parent.left !== use)
    : first
      ? [first]
      : [];
  // NaN slips past a comparison that refuses.
  const passes = uses.filter(({ parent }) => isBinary(parent, ...ORDERING, "===", "==") && !isRefusal(parent));
  const isUnderComparison = (use: ts.Node): boolean =>
    passes.some(({ parent: test }) => outcomeAt(test as ts.Expression, use) === true);
  return (
    uses.some(isHandled) || (uses.length > 0 && uses.every((use) => passes.includes(use) || isUnderComparison(use)))
  );
}
