import { platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { replaceWithOperation } from "../../../reporting/code.ts";
import { insertAt, suggest } from "../../../reporting/edits.ts";
import { before, guardedStatementOf, isPath } from "../../../reporting/guard-edits.ts";
import { callOf, receiverOf } from "../../../syntax/callees.ts";
import { isAccess, isBinary, unwrap } from "../../../syntax/expressions.ts";
import { hasModifier } from "../../../syntax/functions.ts";
import { referentOf } from "../../../syntax/references.ts";
import type { Absence, Cause } from "../../../values/nullness.ts";
import { emptyCollectionFor } from "./defaults.ts";

/** The empty collection that the code adds an item to, or sets one of. */
function startFor(program: ts.Program, collection: ts.Expression, cause: Cause): string | undefined {
  const { parent: link } = collection;
  if (!isAccess(link) || link.expression !== collection) return undefined;
  const type = typeOf(program, collection);
  if (!isBinary(link.parent, "=") || link.parent.left !== link) {
    const adds = ts.isPropertyAccessExpression(link) && ADDING_METHODS.has(link.name.text) && callOf(link);
    return adds ? emptyCollectionFor(program, type) : undefined;
  }
  // A row at an index that is out of bounds is not meant to be there.
  if (cause !== "hole" && cause !== "unset") return undefined;
  if (type.getStringIndexType() && !type.getProperties().length) return "{}";
  return ts.isElementAccessExpression(link) && emptyCollectionFor(program, type) === "[]" ? "[]" : undefined;
}

function isReadonlyAt(program: ts.Program, read: ts.Expression): boolean {
  const declaration = referentOf(program, read);
  return !declaration || hasModifier(declaration, ts.ModifierFlags.Readonly);
}

/** `groups[key].push(item)` and `groups.get(key).push(item)`: to skip a missing group would lose the item. */
export function startEntry(program: ts.Program, node: ts.Expression, { cause }: Absence): Suggestion | undefined {
  const { parent: method } = node;
  const empty = startFor(program, node, cause);
  if (!empty) return undefined;
  const isLeftOut = cause === "unset" && !ts.isIdentifier(unwrap(node)) && !isReadonlyAt(program, unwrap(node));
  const [entry, message] = [unwrap(node), "Start the entry when it is missing"];
  if (
    isAccess(entry) &&
    !ts.isOptionalChain(entry) &&
    (ts.isElementAccessExpression(entry) ? !ts.isNumericLiteral(entry.argumentExpression) : isLeftOut)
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
