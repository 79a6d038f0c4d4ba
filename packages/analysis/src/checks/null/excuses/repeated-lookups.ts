// Another function has made the same lookup first, and has tested its result.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { isDetourTo } from "../../../flow/branches/rejoining.ts";
import { allCallsOf, functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import { isAccess, isPlainName, lastNameOf, rootOf, textOfName } from "../../../syntax/expressions.ts";
import { factsAt } from "../../../syntax/facts.ts";
import { containerOf, outermostFunctionOf, type FunctionNode } from "../../../syntax/functions.ts";
import { literalOf, literalTextOf } from "../../../syntax/literals.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { referencesTo, referentOf } from "../../../syntax/references.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { isChecked, isTested } from "../../../syntax/tests.ts";
import { descendantsOf, isInside, nearestTo } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";

function isAskedFor(read: ts.Node): boolean {
  const { parent } = read;
  return (
    ts.isExpression(read) &&
    (isChecked(read) || (ts.isCallExpression(parent) && lastNameOf(parent.expression) === "Boolean"))
  );
}

/** The helper looks into the same store, and is given the key. Or it is given the store, and spells the same key. */
function looksUpAlike(helper: FunctionNode, call: ts.CallExpression, lookup: ts.Node, use: ts.Node): boolean {
  const [store, key] = ts.isCallExpression(lookup) ? [receiverOf(lookup), lookup.arguments[0]] : [];
  if (!store || !key) return false;
  const isGiven = (value: ts.Node): boolean => call.arguments.some((argument) => isSameCode(argument, value));
  const isAlike = (other: ts.CallExpression): boolean => {
    const [owner, asked] = [receiverOf(other), other.arguments[0]];
    if (!owner || !asked || !/^(get|has)/.test(lastNameOf(other.expression) ?? "")) return false;
    return isGiven(key)
      ? isSameCode(owner, store) && bindingOf(asked)?.declaration.parent === helper
      : isGiven(rootOf(store)) && !!literalOf(key) && isSameCode(asked, key);
  };
  // For a missing entry, a helper mostly says no.
  const hasSaidYes = factsAt(use).some(({ test, holds }) => isInside(call, test) && (holds || test !== call));
  return hasSaidYes && writesIn(helper).calls.some(isAlike);
}

/** `if (isSignedIn()) storage.getItem("token")`: a helper has made the very same lookup, and tested or refused its miss. */
function isLookedUpByHelper(program: ts.Program, lookup: ts.Node, use: ts.Node): boolean {
  const key = ts.isCallExpression(lookup)
    ? literalTextOf(lookup.arguments[0])
    : ts.isExpression(lookup) && lastNameOf(lookup);
  const looksItUp = (call: ts.CallExpression): boolean => {
    const [helper, [given]] = [functionNamedBy(program, call.expression), call.arguments];
    if (!helper) return false;
    // `has("token")` asks for the key by its name.
    const asks = given
      ? key !== undefined &&
        literalTextOf(given) === key &&
        mentionsWithin(helper, textOfName(rootOf(lookup)) ?? "").length > 0
      : [lookup, ...(isInside(helper, outermostFunctionOf(use)) ? [use] : [])].some((subject) =>
          repeatsOf(subject, helper).some(isAskedFor),
        );
    return (
      (asks || looksUpAlike(helper, call, lookup, use)) &&
      ((isTested(call) && !isDetourTo(use, call)) ||
        (ts.isExpressionStatement(call.parent) && /\b(throw|exit)\b/.test(helper.getText())))
    );
  };
  return nearestTo(use, writesIn(outermostFunctionOf(use)).calls).some(
    (call) => call.end <= use.pos && looksItUp(call),
  );
}

/** A lookup that takes nothing from its function is the same for the callers, and each of them has tested it. */
function isLookedUpByCallers(program: ts.Program, lookup: ts.Node): boolean {
  const fn = outermostFunctionOf(lookup);
  const isOwn = (name: ts.Identifier): boolean => isInside(declarationOf(program, name) ?? lookup, fn);
  const calls =
    ts.isSourceFile(fn) || descendantsOf(lookup, isPlainName).some(isOwn) ? undefined : allCallsOf(program, fn);
  const hasAsked = (call: ts.Node): boolean =>
    repeatsOf(lookup, containerOf(call)).some((twin) => twin.end <= call.pos && isAskedFor(twin));
  return !!calls?.every(hasAsked);
}

/** `isVersion(text)` beside `parseVersion(text)`: the project has a test of the same pattern, for the parser's callers to make. */
function hasTestOfPattern(program: ts.Program, lookup: ts.Node): boolean {
  const method = ts.isCallExpression(lookup) ? lastNameOf(lookup.expression) : undefined;
  if (!ts.isCallExpression(lookup) || (method !== "exec" && method !== "match")) return false;
  const name = method === "exec" ? receiverOf(lookup) : lookup.arguments[0];
  const pattern = name && referentOf(program, name);
  const isUsedTest = (use: ts.Expression): boolean =>
    isAccess(use.parent) &&
    lastNameOf(use.parent) === "test" &&
    outermostFunctionOf(use) !== outermostFunctionOf(lookup) &&
    usesAround(program, use)?.length !== 0;
  return !!pattern && usesAround(program, lookup)?.length !== 0 && referencesTo(program, pattern).some(isUsedTest);
}

export function isLookedUpElsewhere(program: ts.Program, { cause, origin }: Absence, use: ts.Node): boolean {
  const { node: lookup } = sourceOf(origin);
  return (
    cause === "lookup" &&
    (isLookedUpByHelper(program, lookup, use) ||
      isLookedUpByCallers(program, lookup) ||
      hasTestOfPattern(program, lookup))
  );
}
