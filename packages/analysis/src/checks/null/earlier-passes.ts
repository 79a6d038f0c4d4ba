// What one pass over a list checks or sets for each item holds in the next, where the interpreter has a new item.
import ts from "typescript";
import { functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import { consumersOf } from "../../syntax/consumers.ts";
import { isAccess, isChecked, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { isFunctionLiteral, outermostFunctionOf, returnedExpressionsOf } from "../../syntax/functions.ts";
import { listBehind, sourceOfVariable } from "../../syntax/items.ts";
import { mentionsWithin } from "../../syntax/references.ts";
import { descendantsOf, isInside, isSameCode } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";

const MOST_STAGES = 6;

function callbacksOf(program: ts.Program, call: ts.CallExpression): ts.Node[] {
  return call.arguments.flatMap((node) => (isFunctionLiteral(node) ? node : (functionNamedBy(program, node) ?? [])));
}

/** A predicate's result is a test too. */
function isLookedAt(node: ts.Expression): boolean {
  const fn = ts.findAncestor(node, isFunctionLiteral);
  const isResult = fn !== undefined && returnedExpressionsOf(fn).some((result) => isInside(node, result));
  const isDecisive = isResult && !(isAccess(node.parent) && node.parent.expression === node);
  return isDecisive || isChecked(node) || writerOf(node) !== undefined;
}

function endsRunOrSets(body: ts.Node, name: string | undefined): boolean {
  const endsRun = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) || (ts.isReturnStatement(node) && !ts.isFunctionLike(body));
  return descendantsOf(body, endsRun).length > 0 || mentionsWithin(body, name ?? "").some(writerOf);
}

/** The code of the pass that `mention`, a mention of the list, starts or is filled by, if later code can rely on it. */
function passAt(program: ts.Program, mention: ts.Expression, name: string | undefined): ts.Node[] {
  const { parent } = mention;
  const call = isAccess(parent) && ts.isCallExpression(parent.parent) ? parent.parent : undefined;
  const method = call && lastNameOf(call.expression);
  if (method === "push") return [ts.findAncestor(mention, ts.isIfStatement)?.expression ?? []].flat();
  if (!call || method === "forEach") {
    const loop = ts.isForOfStatement(parent) ? parent : isAccess(parent) ? parent.parent.parent : undefined;
    const bodies = call ? callbacksOf(program, call) : loop && ts.isIterationStatement(loop, false) ? [loop] : [];
    return bodies.filter((body) => endsRunOrSets(body, name));
  }
  const isVerdict = consumersOf(program, call).some(({ node, parent: user }) =>
    isChecked(ts.isPropertyAccessExpression(user) && user.name.text === "length" ? user : node),
  );
  return isVerdict ? callbacksOf(program, call) : [];
}

function passesOver(program: ts.Program, list: ts.Expression, read: ts.Node, name: string | undefined): ts.Node[] {
  const passes: ts.Node[] = [];
  let stage: ts.Expression | undefined = unwrap(list);
  for (let count = 0; stage && count < MOST_STAGES; count++) {
    const current: ts.Expression = stage;
    if (ts.isCallExpression(current)) {
      if (/^(filter|find|findLast)$/.test(lastNameOf(current.expression) ?? ""))
        passes.push(...callbacksOf(program, current));
      stage = receiverOf(current);
    } else {
      const earlier = mentionsWithin(outermostFunctionOf(read), lastNameOf(current) ?? "").filter(
        (mention) => mention.end <= read.pos && isSameCode(mention, current),
      );
      passes.push(...earlier.flatMap((mention) => passAt(program, mention, name)));
      stage = sourceOfVariable(program, current);
    }
  }
  return passes.filter((pass) => !isInside(read, pass));
}

const operandsOf = (call: ts.CallExpression): ts.Expression[] =>
  [receiverOf(call), call.arguments[0]].filter((operand) => operand !== undefined);

/** `ids.filter((id) => users.has(id)).map((id) => users.get(id).name)`, and the same for an item's property. */
export function isVettedByEarlierPass(program: ts.Program, { cause, origin }: Absence): boolean {
  const { node: read } = sourceOf(origin);
  if ((cause !== "type" && cause !== "lookup") || !ts.isExpression(read)) return false;
  const parts = ts.isCallExpression(read) ? operandsOf(read) : [read];
  const [list] = parts.flatMap((part) => listBehind(program, part) ?? []);
  const stores = parts.filter((part) => !listBehind(program, part));
  const name = lastNameOf(read);
  const asksSameStore = (call: ts.CallExpression): boolean =>
    operandsOf(call).some((operand) => stores.some((store) => isSameCode(operand, store)));
  const looksAtIt = (pass: ts.Node): boolean =>
    (name === undefined
      ? descendantsOf(pass, ts.isCallExpression).filter(asksSameStore)
      : mentionsWithin(pass, name)
    ).some(isLookedAt);
  return list !== undefined && passesOver(program, list, read, name).some(looksAtIt);
}
