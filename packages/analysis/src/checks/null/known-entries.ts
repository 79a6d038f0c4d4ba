// A lookup whose key the function has asked about in a way that the interpreter does not connect with it.
import ts from "typescript";
import { receiverOf } from "../../syntax/callees.ts";
import { lastNameOf } from "../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../syntax/functions.ts";
import { isInside, isSameCode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";

export function isKnownEntry({ cause, origin, resultOf }: Absence, use: ts.Node): boolean {
  const { node: lookup } = sourceOf(origin);
  if (cause !== "lookup" || resultOf || !ts.isCallExpression(lookup)) return false;
  const [store, key] = [receiverOf(lookup), lookup.arguments[0]];
  if (!store || !key) return false;
  const isForKey = ({ arguments: [first], end }: ts.CallExpression): boolean =>
    end <= use.end && first !== undefined && first !== key && (isSameCode(first, key) || isInside(first, key));
  const others = writesIn(outermostFunctionOf(use)).calls.filter(isForKey);
  // The test comes after the lookup, or it chooses the key.
  const isNotFollowed = (test: ts.CallExpression): boolean =>
    test.pos >= lookup.pos ||
    writesIn(ts.findAncestor(test, ts.isIfStatement) ?? test).targets.some((target) => isSameCode(target, key));
  return others.some(
    (call) =>
      lastNameOf(call.expression) === "has" && isSameCode(receiverOf(call) ?? call, store) && isNotFollowed(call),
  );
}
