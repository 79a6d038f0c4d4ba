// Repairs of the index that misses its list.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { isRandomShare } from "../../../flow/indexes/fractions.ts";
import { searchAround } from "../../../flow/indexes/halving.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import { isAccess, isBinary, operatorOf } from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { isLengthOf } from "../../../syntax/items.ts";
import { splitOffset } from "../../../syntax/operations.ts";
import { repeatsOf } from "../../../syntax/spelling.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { BEFORE_RING, LAST_LINK, NEW_LENGTH, NOT_WHOLE, SEARCH_FROM_LENGTH } from "../../../values/nullness.ts";
import type { Repair } from "./origins.ts";

const wrapAround: Repair = (_, { node, says }) =>
  says === BEFORE_RING && isBinary(node, "%") && ts.isParenthesizedExpression(node.left)
    ? suggest(
        "Add the length, to wrap round to the end",
        insertAt(node.left.expression.end, ` + ${node.right.getText()}`),
      )
    : undefined;

const stopBeforeLength: Repair = (_, { node }, { cause, origin }) => {
  const isLength = (side: ts.Expression): boolean => ts.isPropertyAccessExpression(side) && side.name.text === "length";
  const isPlainIndex = ts.isElementAccessExpression(origin.node) && ts.isIdentifier(origin.node.argumentExpression);
  if (cause !== "index" || !isPlainIndex || !isBinary(node, "<=", ">") || !isLength(node.right)) return undefined;
  // A list that is made with the length of another may be the one that is too short.
  if (!isLengthOf(origin.node.expression, node.right)) return undefined;
  return suggest(
    "Stop before the length, which is one past the last index",
    replace(node.operatorToken, operatorOf(node) === "<=" ? "<" : ">="),
  );
};

const takeLastItem: Repair = (_, { node }, { cause }) => {
  if (cause !== "index" || !ts.isElementAccessExpression(node)) return undefined;
  const { expression: list, argumentExpression: index } = node;
  return isAccess(index) && isLengthOf(list, index)
    ? suggest("Take the last item, which is one before the length", insertAt(index.end, " - 1"))
    : undefined;
};

const takeAddedItem: Repair = (_, { node, says }, { origin: { node: read } }) =>
  says === NEW_LENGTH &&
  ts.isElementAccessExpression(read) &&
  (ts.isIdentifier(read.argumentExpression) || read.argumentExpression === node)
    ? suggest("Take the new item, which is one before the length", insertAt(read.argumentExpression.end, " - 1"))
    : undefined;

const searchFromLast: Repair = (_, { node, says }, { origin: { node: read } }) => {
  const search = says === SEARCH_FROM_LENGTH ? searchAround(read) : undefined;
  if (!search) return undefined;
  return search.keptEnd === "high"
    ? suggest(
        "Stop when the two ends meet",
        replace(search.test.operatorToken, isBinary(search.test, ">=") ? ">" : "<"),
      )
    : suggest("Start from the last index", insertAt(node.end, " - 1"));
};

const roundIndex: Repair = (_, { node, says }, { origin: { node: read } }) => {
  if (says !== NOT_WHOLE || !ts.isElementAccessExpression(read)) return undefined;
  // `list[middle - 1]` takes the index to be whole already, and what to do if it is not is the author's choice.
  const { base } = splitOffset(read.argumentExpression);
  const isShifted = ({ parent }: ts.Node): boolean =>
    isBinary(parent, "-") && ts.isElementAccessExpression(parent.parent);
  if (repeatsOf(base, containerOf(read)).some(isShifted)) return undefined;
  // A low end that stays at a middle which is rounded down would never move.
  const [way, rounding] = searchAround(read)?.keptEnd === "low" ? ["up", "ceil"] : ["down", "floor"];
  return suggest(`Round it ${way}`, replace(node, `Math.${rounding}(${node.getText()})`));
};

const pickByFloor: Repair = (program, { node }, { cause }) => {
  const index = cause === "index" && ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const rounding = index && sourceBehind(index);
  if (!rounding || !ts.isCallExpression(rounding) || !ts.isPropertyAccessExpression(rounding.expression))
    return undefined;
  const isOfLength = (share: ts.Expression): boolean => !descendantsOf(share, (part) => isBinary(part, "+")).length;
  const roundsUp = /^Math\.(round|ceil)$/.test(platformNameOf(program, rounding.expression) ?? "");
  return roundsUp && rounding.arguments.some((share) => isRandomShare(program, share) && isOfLength(share))
    ? suggest("Round down, so that each item is as likely", replace(rounding.expression.name, "floor"))
    : undefined;
};

const askForNextLink: Repair = (_, { node, says }, { origin: { node: read } }) =>
  says === LAST_LINK
    ? suggest("Go on only while there is a next link", insertAt(node.end, ` && ${read.getText()}`))
    : undefined;

export const INDEX_REPAIRS = [
  askForNextLink,
  wrapAround,
  stopBeforeLength,
  takeLastItem,
  takeAddedItem,
  searchFromLast,
  roundIndex,
  pickByFloor,
];
