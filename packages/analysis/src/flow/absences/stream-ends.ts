// `const { done, value } = await reader.read(); use(value); if (done) break`: the last result has no value.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { inputAbsence } from "../../models/lookups.ts";
import { isBinary, textOfName, unwrap } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { referencesTo } from "../../syntax/references.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { END_OF_STREAM, type Absence } from "../../values/nullness.ts";

function keyOf({ propertyName, name }: ts.BindingElement): string | undefined {
  return textOfName(propertyName ?? name);
}

/** `isOver = done` asks nothing, until that flag is read. */
function isAskedBefore(use: ts.Node, done: ts.Node): boolean {
  const { parent: copy } = done;
  if (done.pos > use.pos) return false;
  if (!isBinary(copy, "=") || !ts.isExpressionStatement(copy.parent)) return true;
  return repeatsOf(copy.left, containerOf(use)).some(({ pos }) => pos >= copy.end && pos <= use.pos);
}

/** The `value` of a result that a loop takes apart, and whose `done` it does not ask until it has used that. */
export function absenceAtEndOfStream(program: ts.Program, name: ts.Node, source: ts.Expression): Absence | undefined {
  const { parent: part } = name;
  if (!ts.isBindingElement(part) || !ts.isObjectBindingPattern(part.parent) || keyOf(part) !== "value")
    return undefined;
  const result = unwrap(source);
  const call = ts.isAwaitExpression(result) ? unwrap(result.expression) : result;
  if (!ts.isCallExpression(call) || platformNameOf(program, call.expression) !== "ReadableStreamDefaultReader.read")
    return undefined;
  const done = part.parent.elements.find((each) => keyOf(each) === "done");
  const isRepeated = ts.findAncestor(call, (node) => ts.isIterationStatement(node, false)) !== undefined;
  const [use] = referencesTo(program, part);
  if (!done || !use || !isRepeated || referencesTo(program, done).some((each) => isAskedBefore(use, each)))
    return undefined;
  return { ...inputAbsence("undefined", call, END_OF_STREAM), harmsOnlyByThrowing: true };
}
