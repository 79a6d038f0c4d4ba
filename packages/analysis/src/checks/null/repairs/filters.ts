import { declarationOf, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { insertAt, suggest } from "../../../reporting/edits.ts";
import { isFunctionLiteral, type FunctionNode } from "../../../syntax/functions.ts";
import { writesTo } from "../../../syntax/references.ts";
import { holdersOf } from "../excuses/habits.ts";

const VISITS_ITEMS = /Array\.(map|flatMap|forEach|filter|find|findLast|some)$/;

/** The use is of the one parameter of a list's callback. With an index, the positions of the items would matter. */
export function leaveOutMissing(program: ts.Program, use: ts.Node): Suggestion | undefined {
  const parameter = ts.isIdentifier(use) ? declarationOf(program, use) : use.parent;
  if (!parameter || !ts.isParameter(parameter) || writesTo(program, parameter).length) return undefined;
  const { parent: callback } = parameter;
  return isFunctionLiteral(callback) ? filterBefore(program, callback.parent, callback) : undefined;
}

export function filterBefore(program: ts.Program, call: ts.Node, callback: FunctionNode): Suggestion | undefined {
  if (callback.parameters.length > 1 || !ts.isCallExpression(call)) return undefined;
  const { expression: method } = call;
  if (!ts.isPropertyAccessExpression(method) || !VISITS_ITEMS.test(platformNameOf(program, method) ?? ""))
    return undefined;
  const takesByPosition = ({ parent }: ts.Expression): boolean =>
    ts.isElementAccessExpression(parent) || (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name));
  if (holdersOf(program, call).some(takesByPosition)) return undefined;
  // In a chain with a line for each link, the new link gets a line too.
  const dot = method.getChildAt(1);
  const gap = /\r?\n[ \t]*$/.exec(method.getSourceFile().text.slice(dot.pos, dot.getStart()))?.[0] ?? "";
  return method.questionDotToken
    ? undefined
    : suggest("Leave out the missing items first", insertAt(dot.getStart(), `.filter((item) => item != null)${gap}`));
}
