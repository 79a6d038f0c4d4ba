// A lookup whose key the function has asked about in a way that the interpreter does not connect with it.
import ts from "typescript";
import { isDetourTo } from "../../../flow/branches/rejoining.ts";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { isSameThroughCopies } from "../../../syntax/copies.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import { isAccess, isPlainName, lastNameOf, textOfName } from "../../../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, outermostFunctionOf } from "../../../syntax/functions.ts";
import { writtenItemsBehind } from "../../../syntax/items.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { ifThatTests, isChecked } from "../../../syntax/tests.ts";
import { descendantsOf, isInside, nearestTo } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import { isKeptInStep } from "./twin-maps.ts";

/** `hasAttribute` for `getAttribute`, `querySelectorAll` for `querySelector`, and a tested lookup for itself. */
function speaksOf(question: ts.CallExpression, lookup: ts.CallExpression): boolean {
  const [own = "", other = ""] = [question, lookup].map(({ expression }) => lastNameOf(expression));
  if (own === other) return isChecked(question) || ts.isArrowFunction(question.parent);
  return own === `${other}All` || own === other.replace(/^get/, "has") || own === other.replace(/^get/, "set");
}

/** The test comes after the lookup, or it chooses the key. */
function isOutOfTurn(test: ts.CallExpression, lookup: ts.CallExpression, key: ts.Expression): boolean {
  const choice = ifThatTests(test) ?? ts.findAncestor(test, ts.isIfStatement) ?? test;
  return test.pos >= lookup.pos || writesIn(choice).targets.some((target) => isSameCode(target, key));
}

/** The `if` that asks goes on either way, and it only logs, or adds the entry when the lookup is already over. */
function changesNothing(question: ts.CallExpression, lookup: ts.CallExpression, use: ts.Node): boolean {
  const choice = ifThatTests(question);
  if (!choice || !isDetourTo(use, question)) return false;
  const { targets, containers } = writesIn(choice);
  return !targets.length && (question.pos >= lookup.end || !containers.length);
}

function isAskedFor(program: ts.Program, lookup: ts.CallExpression, use: ts.Node): boolean {
  const [store, key] = [receiverOf(lookup), lookup.arguments[0]];
  if (!store || !key) return false;
  const tellsOfIt = (question: ts.CallExpression): boolean => {
    const [owner, asked] = [receiverOf(question), question.arguments[0]];
    if (question === lookup || question.end > use.end || !owner || !asked || !speaksOf(question, lookup)) return false;
    if (!isSameThroughCopies(owner, store) || changesNothing(question, lookup, use)) return false;
    // `const key = table.has(wanted) ? wanted : "plain"`.
    const choice = sourceBehind(key);
    if (ts.isConditionalExpression(choice) && isInside(question, choice.condition)) return true;
    const method = lastNameOf(question.expression);
    if (!isSameCode(owner, store) || !(isSameCode(asked, key) || isInside(asked, key)))
      return isSameThroughCopies(asked, key) || isListedWith(program, asked, key);
    const isUnfollowed = method === "has" && (ts.isOptionalChain(question) || isOutOfTurn(question, lookup, key));
    return isUnfollowed || method?.endsWith("All") === true;
  };
  return nearestTo(use, writesIn(outermostFunctionOf(use)).calls).some(tellsOfIt);
}

/** The `name` of `["host", "port"].every((name) => …)` stands for each of those keys. */
function isListedWith(program: ts.Program, asked: ts.Expression, key: ts.Expression): boolean {
  return ts.isIdentifier(asked) && writtenItemsBehind(program, asked).some((name) => isSameCode(name, key));
}

/** `users.push({ id }); users.find((user) => user.id === id)`. */
function isJustAdded(lookup: ts.CallExpression): boolean {
  const [list, [test]] = [receiverOf(lookup), lookup.arguments];
  if (!list || !test || !isFunctionLiteral(test)) return false;
  const sought = descendantsOf(test.body, isPlainName).filter(
    ({ text }) => !test.parameters.some(({ name }) => textOfName(name) === text),
  );
  const addsIt = (call: ts.CallExpression): boolean =>
    call.end <= lookup.pos &&
    ADDING_METHODS.has(lastNameOf(call.expression) ?? "") &&
    isSameCode(receiverOf(call) ?? call, list) &&
    sought.some(({ text }) => mentionsWithin(call, text).length > 0);
  return nearestTo(lookup, writesIn(containerOf(lookup)).calls).some(addsIt);
}

/** `const { env } = process; if (env.HOST) …` speaks of `process.env.HOST`. */
function isCheckedAsCopy(read: ts.PropertyAccessExpression): boolean {
  const checksIt = (other: ts.Expression): boolean =>
    other.end <= read.pos && isChecked(other) && other.getText() !== read.getText() && isSameThroughCopies(other, read);
  return mentionsWithin(outermostFunctionOf(read), read.name.text).filter(isAccess).some(checksIt);
}

export function isKnownEntry(program: ts.Program, { cause, origin, resultOf }: Absence, use: ts.Node): boolean {
  const { node: lookup } = sourceOf(origin);
  if (cause !== "lookup" || resultOf) return false;
  if (ts.isPropertyAccessExpression(lookup)) return isCheckedAsCopy(lookup);
  return (
    ts.isCallExpression(lookup) &&
    (isAskedFor(program, lookup, use) || isJustAdded(lookup) || isKeptInStep(program, lookup))
  );
}
