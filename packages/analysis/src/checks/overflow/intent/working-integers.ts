import { declarationOf, platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf } from "../../../syntax/callees.ts";
import { unwrap } from "../../../syntax/expressions.ts";
import { containerOf, holderOf, isFunctionNode, isVisibleOutside } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Witness } from "../../../values/number-facts.ts";
import { sourceOf } from "../../../values/origin.ts";
import { isTableWord } from "../witnesses.ts";

/** What the file passes for a parameter of a function that only it can call. */
function argumentsFor(program: ts.Program, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const { parent: fn } = parameter;
  if (!isFunctionNode(fn) || isVisibleOutside(holderOf(fn))) return [];
  const position = fn.parameters.indexOf(parameter);
  return referencesTo(program, holderOf(fn)).flatMap((reference) => callOf(reference)?.arguments[position] ?? []);
}

/** Whether the array can come from outside the module, or is a view of bytes that can. */
function holdsInput(program: ts.Program, array: ts.Expression, seen = new Set<ts.Node>()): boolean {
  const node = unwrap(array);
  if (ts.isNewExpression(node)) {
    const [first] = node.arguments ?? [];
    return first !== undefined && /ArrayBuffer$/.test(platformTypeNameOf(program, typeOf(program, first)) ?? "");
  }
  if (ts.isCallExpression(node) || ts.isElementAccessExpression(node)) return false;
  const holder = declarationOf(program, node);
  if (!holder) return true;
  if (seen.has(holder)) return false;
  seen.add(holder);
  const sources = ts.isParameter(holder)
    ? argumentsFor(program, holder)
    : ts.isVariableDeclaration(holder) && holder.initializer
      ? [holder.initializer]
      : [];
  return sources.length === 0 || sources.some((source) => holdsInput(program, source, seen));
}

/**
 * An item of an `Int32Array` that the module fills itself, or that the function has already written to. Such an array
 * stands for `int[]`, whatever it holds.
 */
export function isWorkingInteger(program: ts.Program, witness: Witness): boolean {
  const { node, says } = sourceOf(witness.origin);
  if (!isTableWord(witness) || says?.includes("unsigned") || !ts.isElementAccessExpression(node)) return false;
  const isEarlierStore = (target: ts.Node): boolean =>
    ts.isElementAccessExpression(target) &&
    target.parent.end <= node.pos &&
    isSameCode(target.expression, node.expression);
  return !holdsInput(program, node.expression) || writesIn(containerOf(node)).targets.some(isEarlierStore);
}
