import { platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { replaceWithOperation } from "../../../reporting/code.ts";
import { insertAt, suggest } from "../../../reporting/edits.ts";
import { before, guardedStatementOf, isPath } from "../../../reporting/guard-edits.ts";
import { callOf, receiverOf } from "../../../syntax/callees.ts";
import { isBinary, unwrap } from "../../../syntax/expressions.ts";
import { writerOf } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { emptyCollectionFor } from "./defaults.ts";

/** `groups[key].push(item)` and `groups.get(key).push(item)`: to skip a missing group would lose the item. */
export function startEntry(program: ts.Program, node: ts.Expression, { cause }: Absence): Suggestion | undefined {
  const { parent: method } = node;
  const adds = ts.isPropertyAccessExpression(method) && ADDING_METHODS.has(method.name.text) && callOf(method);
  // `grid[row][column] = cell`, in a `new Array(rows)`.
  const setsCell =
    cause === "hole" &&
    ts.isElementAccessExpression(method) &&
    method.expression === node &&
    isBinary(writerOf(method) ?? method, "=");
  const empty = adds || setsCell ? emptyCollectionFor(program, typeOf(program, node)) : undefined;
  if (!empty) return undefined;
  const [entry, message] = [unwrap(node), "Start the entry when it is missing"];
  if (
    ts.isElementAccessExpression(entry) &&
    !ts.isOptionalChain(entry) &&
    !ts.isNumericLiteral(entry.argumentExpression)
  )
    return suggest(message, replaceWithOperation(node, `${entry.getText()} ??= ${empty}`));
  if (!ts.isCallExpression(entry) || platformNameOf(program, entry.expression) !== "Map.get") return undefined;
  const [map, key, statement] = [receiverOf(entry), entry.arguments[0], guardedStatementOf(node)];
  if (!map || !key || !isPath(map) || !(isPath(key) || ts.isLiteralExpression(key))) return undefined;
  const [owner, name] = [map.getText(), key.getText()];
  const start = `if (!${owner}.has(${name})) ${owner}.set(${name}, ${empty});`;
  if (statement) return suggest(message, before(statement, start));
  // The body of a loop or a branch that has no braces is given some.
  const { parent: body } = method.parent;
  return ts.isExpressionStatement(body)
    ? suggest(message, insertAt(body.getStart(), `{ ${start} `), insertAt(body.end, " }"))
    : undefined;
}
