// Repairs of a call to the platform that cannot give what the code expects of it.
import ts from "typescript";
import type { TextEdit } from "../../../finding.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { before, guardedStatementOf } from "../../../reporting/guard-edits.ts";
import { callOf, receiverOf } from "../../../syntax/callees.ts";
import { sourceBehind, sourceOfVariable } from "../../../syntax/definitions.ts";
import { isAccess, lastNameOf } from "../../../syntax/expressions.ts";
import { isVisibleOutside } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import {
  GIVEN_SELECTOR,
  IN_LOWER_CASE,
  LISTS_MATCHES,
  NO_PROTOTYPE,
  OTHER_FORM,
  PAST_MATCH,
  UNPIPED,
} from "../../../values/nullness.ts";
import type { Repair } from "./origins.ts";

const withoutFlag = (pattern: ts.Node): TextEdit => replace(pattern, pattern.getText().replace(/g([a-z]*)$/, "$1"));

const matchOnce: Repair = (_, { node, says }) => {
  const isOnlyUse = says === LISTS_MATCHES && ts.isCallExpression(node.parent);
  return isOnlyUse ? suggest("Drop the `g`, to get the groups of the first match", withoutFlag(node)) : undefined;
};

const rewindPattern: Repair = (_, { node, says }, { origin: { node: search } }) => {
  const pattern = says === PAST_MATCH && ts.isCallExpression(node) ? receiverOf(node) : undefined;
  const statement = pattern && ts.isExpression(search) ? guardedStatementOf(search) : undefined;
  return pattern && statement && statement.pos >= node.end
    ? suggest("Search from the start again", before(statement, `${pattern.getText()}.lastIndex = 0;`))
    : undefined;
};

/** A pattern that only the one test and the one search use needs no memory. */
const forgetPosition: Repair = (program, { node, says }) => {
  const name = says === PAST_MATCH && ts.isCallExpression(node) ? receiverOf(node) : undefined;
  const pattern = name && sourceOfVariable(name);
  const holder = pattern && ts.isRegularExpressionLiteral(pattern) ? pattern.parent : undefined;
  const isLocal = holder && ts.isVariableDeclaration(holder) && !isVisibleOutside(holder);
  return pattern && isLocal && referencesTo(program, holder).length === 2
    ? suggest("Drop the `g`, so that each search starts anew", withoutFlag(pattern))
    : undefined;
};

const takeAskedKey: Repair = (program, { node: question, says }, { origin: { node: lookup } }) => {
  const [asked] = says === OTHER_FORM && ts.isCallExpression(question) ? question.arguments : [];
  const [key] = ts.isCallExpression(lookup) ? lookup.arguments : [];
  if (!asked || !key) return undefined;
  // The form that has been worked on is the one that the map keeps.
  if (!ts.isCallExpression(sourceBehind(key)))
    return suggest("Look up the key that was asked for", replace(key, asked.getText()));
  const isInReach = !ts.isIdentifier(key) || (sourceOfVariable(key)?.end ?? Infinity) <= asked.pos;
  return isInReach ? suggest("Ask for the key that is looked up", replace(asked, key.getText())) : undefined;
};

/** A setting for all three streams stays as it is for the other two. */
const pipeStream: Repair = (_, { node, says }, { origin: { node: stream } }) => {
  if (says !== UNPIPED) return undefined;
  const piped = node.getText().replace(/\w+/, "pipe");
  const settings = ["stdin", "stdout", "stderr"].map((name) =>
    stream.getText().endsWith(name) ? piped : node.getText(),
  );
  const isForAll = ts.isPropertyAssignment(node.parent) && settings.includes(piped);
  return suggest("Pipe the stream", replace(node, isForAll ? `[${settings.join(", ")}]` : piped));
};

const lowerName: Repair = (_, { node, says }) => {
  if (says !== IN_LOWER_CASE || !isAccess(node)) return undefined;
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const dashed = lastNameOf(node)
    ?.replace(/(?<=\w)[A-Z](?=[a-z])/g, "-$&")
    .toLowerCase();
  const isCamelCase = dashed !== name.getText().replaceAll(/["'`]/g, "").toLowerCase();
  const start = node.questionDotToken?.end ?? node.expression.end;
  return isCamelCase
    ? suggest("Write the name as it is sent, in lower case", { start, end: node.end, text: `["${dashed}"]` })
    : suggest("Write the name in lower case", replace(name, name.getText().toLowerCase()));
};

const dropHash: Repair = (_, { node, says }) => {
  const [id] = says === GIVEN_SELECTOR && ts.isCallExpression(node) ? node.arguments : [];
  return id && ts.isStringLiteralLike(id) && id.text.startsWith("#")
    ? suggest("Drop the `#`", replace(id, id.getText().replace("#", "")))
    : undefined;
};

const borrowOwnTest: Repair = (_, { node: method, from }) => {
  const call = from?.says === NO_PROTOTYPE && isAccess(method) ? callOf(method) : undefined;
  const [key] = call?.arguments ?? [];
  if (!call || !key || !isAccess(method) || ts.isOptionalChain(call)) return undefined;
  return suggest(
    "Borrow the method from `Object.prototype`",
    replace(method, "Object.prototype.hasOwnProperty.call"),
    insertAt(key.getStart(), `${method.expression.getText()}, `),
  );
};

export const PLATFORM_REPAIRS = [
  borrowOwnTest,
  matchOnce,
  rewindPattern,
  forgetPosition,
  takeAskedKey,
  pipeStream,
  lowerName,
  dropHash,
];
