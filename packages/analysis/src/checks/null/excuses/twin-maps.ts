// `if (values.has(key)) expiries.get(key)`: two collections that have the same keys answer for each other.
import ts from "typescript";
import { callOf, receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { meaningOf, standInsOf } from "../../../syntax/definitions.ts";
import { isAccess, lastNameOf } from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { listBehind } from "../../../syntax/items.ts";
import { mentionsOfName } from "../../../syntax/mentions.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { isChecked } from "../../../syntax/tests.ts";
import { isInside } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import { holdersOf } from "./habits.ts";

function callsOn(store: ts.Expression, methods: RegExp): ts.CallExpression[] {
  const mentions = mentionsOfName(store.getSourceFile(), lastNameOf(meaningOf(store)) ?? lastNameOf(store) ?? "");
  return mentions
    .flatMap((mention) => [mention, ...standInsOf(mention)])
    .flatMap(({ parent: method }) =>
      isAccess(method) && methods.test(lastNameOf(method) ?? "") ? (callOf(method) ?? []) : [],
    );
}

/** Each such call on the one collection has its like on the other, with the same key. */
function goesAlong(store: ts.Expression, other: ts.Expression, methods: RegExp): boolean {
  const isUnderSameTests = (call: ts.Node, twin: ts.Node): boolean =>
    conditionsAround(twin, containerOf(twin)).every(
      (test) => isInside(call, test.parent) || repeatsOf(other, test).length > 0,
    );
  const isLike = (call: ts.CallExpression, twin: ts.CallExpression): boolean =>
    containerOf(call) === containerOf(twin) &&
    isUnderSameTests(call, twin) &&
    isSameCode(call.arguments[0] ?? store, twin.arguments[0] ?? store);
  const twins = callsOn(other, methods);
  return callsOn(store, methods).every((call) => twins.some((twin) => isLike(call, twin)));
}

/** The collections that the function has asked for the key, or has taken it from. */
function sourcesOf(program: ts.Program, key: ts.Expression): ts.Expression[] {
  const asksForKey = (question: ts.CallExpression): boolean =>
    question.end <= key.pos &&
    /^(has|get)$/.test(lastNameOf(question.expression) ?? "") &&
    isSameCode(question.arguments[0] ?? question, key) &&
    holdersOf(program, question).some(isChecked);
  const list = listBehind(program, key);
  const asked = writesIn(containerOf(key)).calls.filter(asksForKey);
  return [...asked, ...(list ? [list] : [])].map((each) => (ts.isCallExpression(each) && receiverOf(each)) || each);
}

const ENTERS = /^(set|add)$/;
const REMOVES = /^(delete|clear)$/;

export function isKeptInStep(program: ts.Program, lookup: ts.CallExpression): boolean {
  const [map, [key]] = [receiverOf(lookup), lookup.arguments];
  if (!map || !key || lastNameOf(lookup.expression) !== "get") return false;
  return sourcesOf(program, key).some(
    (twin) =>
      !isSameCode(twin, map) &&
      callsOn(twin, ENTERS).length > 0 &&
      goesAlong(twin, map, ENTERS) &&
      goesAlong(map, twin, REMOVES),
  );
}
