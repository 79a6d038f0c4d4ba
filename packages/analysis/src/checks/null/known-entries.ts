// A lookup whose key the function has asked about, or entered, in a way that the interpreter does not connect with it.
import ts from "typescript";
import { mayRead } from "../../syntax/behaviour.ts";
import { functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import { isTested, lastNameOf } from "../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../syntax/functions.ts";
import { isInside, isSameCode } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";

/** `if (cache.has(key)) cache.get(key).size`, where either method is the project's own. */
function entersOrAsks(program: ts.Program, call: ts.CallExpression, store: string): boolean {
  const callee = functionNamedBy(program, call.expression);
  if (callee) return mayRead(program, callee, store) && (isTested(call) || mayRead(program, callee, "set"));
  return lastNameOf(receiverOf(call) ?? call) === store && (isTested(call) || lastNameOf(call.expression) === "set");
}

export function isKnownEntry(program: ts.Program, { cause, origin, resultOf }: Absence, use: ts.Node): boolean {
  const { node: lookup } = sourceOf(origin);
  if (cause !== "lookup" || !ts.isCallExpression(lookup)) return false;
  const asked = resultOf ?? lookup;
  const [store, key] = [receiverOf(lookup), asked.arguments[0]];
  if (!store || !key) return false;
  const isForKey = ({ arguments: [first], end }: ts.CallExpression): boolean =>
    end <= use.end && first !== undefined && first !== key && (isSameCode(first, key) || isInside(first, key));
  const others = writesIn(outermostFunctionOf(use)).calls.filter(isForKey);
  if (resultOf) return others.some((call) => entersOrAsks(program, call, lastNameOf(store) ?? ""));
  // The test comes after the lookup, or it chooses the key.
  const isNotFollowed = (test: ts.CallExpression): boolean =>
    test.pos >= lookup.pos ||
    writesIn(ts.findAncestor(test, ts.isIfStatement) ?? test).targets.some((target) => isSameCode(target, key));
  return others.some(
    (call) =>
      lastNameOf(call.expression) === "has" && isSameCode(receiverOf(call) ?? call, store) && isNotFollowed(call),
  );
}
