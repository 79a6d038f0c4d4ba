// A reading of the clock that has wrapped all along may be counted on: by a second one that wraps as well, or by a
// field of 32 bits.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { callOf, takerOf } from "../../../syntax/callees.ts";
import { consumersOf, isReturned, type Consumer } from "../../../syntax/consumers.ts";
import { EQUALITY, isAssignment, isBinary, lastNameOf, ORDERING, textOfName } from "../../../syntax/expressions.ts";
import { enclosingFunctionOf, nameOfFunction } from "../../../syntax/functions.ts";
import { mentionsAround } from "../../../syntax/project-mentions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { writerOf } from "../../../syntax/writes.ts";

const MOST_HOLDERS = 100;

/** These take any number, and give it to no code that could depend on its size. */
const ONLY_SHOWS = /^(Console\.|console\.|String$|Date$|JSON\.stringify$)/;

/** Where the value turns up next. It goes by names, since a wrong guess only costs the fix. Undefined if it is lost from sight. */
function nextHoldersOf(program: ts.Program, consumer: Consumer): readonly ts.Expression[] | undefined {
  const { node, parent } = consumer;
  const readsOf = (name: string | undefined): ts.Expression[] | undefined =>
    name === undefined
      ? undefined
      : mentionsAround(program, node.getSourceFile(), name).filter((mention) => !writerOf(mention));
  if (isReturned(consumer)) {
    const fn = enclosingFunctionOf(node);
    return readsOf(fn && nameOfFunction(fn))?.map((mention) => callOf(mention) ?? mention);
  }
  if (ts.isCallOrNewExpression(parent)) {
    const parameter = takerOf(program, node);
    if (parameter)
      return ts.isParameterPropertyDeclaration(parameter, parameter.parent)
        ? readsOf(parameter.name.text)
        : referencesTo(program, parameter);
    return ONLY_SHOWS.test(platformNameOf(program, parent.expression) ?? "") ? [] : undefined;
  }
  if (isAssignment(parent)) return readsOf(lastNameOf(parent.left));
  if (ts.isBindingElement(parent)) return readsOf(textOfName(parent.name));
  if (ts.isArrayLiteralExpression(parent) || ts.isYieldExpression(parent)) return undefined;
  const isKept =
    ts.isShorthandPropertyAssignment(parent) ||
    ((ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent)) &&
      parent.name !== node);
  return isKept ? readsOf(textOfName(parent.name)) : [];
}

/** Whether, all over the project, the value is only kept and shown. */
export function isFreeToGrow(program: ts.Program, reading: ts.Expression): boolean {
  const holders = new Set([reading]);
  for (const holder of holders) {
    for (const consumer of consumersOf(program, holder)) {
      const next = nextHoldersOf(program, consumer);
      if (!next || isBinary(consumer.parent, "-", "+", "^", "%", ...EQUALITY, ...ORDERING)) return false;
      for (const each of next) holders.add(each);
    }
    if (holders.size > MOST_HOLDERS) return false;
  }
  return true;
}
