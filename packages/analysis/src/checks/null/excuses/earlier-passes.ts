// What one pass over a list checks or sets for each item holds in the next, where the interpreter has a new item.
import ts from "typescript";
import { functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { leaves } from "../../../syntax/conditions.ts";
import { consumersOf } from "../../../syntax/consumers.ts";
import { meaningOf, sourceOfVariable } from "../../../syntax/definitions.ts";
import { isAccess, isBinary, isPrefix, lastNameOf, literalEmptyOf, unwrap } from "../../../syntax/expressions.ts";
import { isFunctionLiteral, outermostFunctionOf } from "../../../syntax/functions.ts";
import { listBehind, pathFromItem } from "../../../syntax/items.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { ifThatTests } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { writerOf } from "../../../syntax/writes.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Arrival } from "../evidence.ts";

const MOST_STAGES = 6;

/** Code that runs for each item. */
interface Pass {
  readonly code: ts.Node;
  /** It is a test, with this outcome for the items that go on. */
  readonly outcome?: boolean;
}

function callbacksOf(program: ts.Program, call: ts.CallExpression, outcome?: boolean): Pass[] {
  return call.arguments
    .flatMap((node) => (isFunctionLiteral(node) ? node : (functionNamedBy(program, node) ?? [])))
    .map((code) => ({ code, outcome }));
}

/** What the test around the node gives when the node is there. Undefined if the node is simply used. */
function outcomeWhenPresent(node: ts.Node): boolean | undefined {
  if (isAccess(node.parent) && !node.parent.questionDotToken) return undefined;
  let outcome = true;
  for (let { parent } = node; ts.isExpression(parent) && !ts.isFunctionLike(parent); { parent } = parent) {
    const asksIfEmpty = isBinary(parent, "==", "===") && literalEmptyOf(parent.right) !== undefined;
    if (asksIfEmpty || isPrefix(parent, ts.SyntaxKind.ExclamationToken)) outcome = !outcome;
  }
  return outcome;
}

function vets({ outcome }: Pass, node: ts.Expression): boolean {
  if (outcome !== undefined) return outcomeWhenPresent(node) === outcome;
  const guard = ifThatTests(node);
  const endsRun = guard !== undefined && leaves(guard.thenStatement) && !outcomeWhenPresent(node);
  return endsRun || writerOf(node) !== undefined;
}

/** The pass that a mention of the list starts, or is filled by. */
function passesAt(program: ts.Program, mention: ts.Expression, read: ts.Node): Pass[] {
  const { parent } = mention;
  const call = isAccess(parent) && ts.isCallExpression(parent.parent) ? parent.parent : undefined;
  if (!call) {
    const loop = isAccess(parent) ? parent.parent.parent : parent;
    return ts.isIterationStatement(loop, false) ? [{ code: loop }] : [];
  }
  const method = lastNameOf(call.expression);
  if (method === "forEach") return callbacksOf(program, call);
  if (method === "push") {
    const filter = ts.findAncestor(call, ts.isIfStatement);
    return filter ? [{ code: filter.expression, outcome: isInside(call, filter.thenStatement) }] : [];
  }
  const decides = ({ node }: { node: ts.Node }): boolean => {
    const guard = ifThatTests(node);
    return guard !== undefined && (leaves(guard.thenStatement) || isInside(read, guard));
  };
  // `every` looks for what is there, and `some`, `find` and `filter` for what is missing.
  return consumersOf(program, call).some(decides) ? callbacksOf(program, call, method === "every") : [];
}

function passesOver(program: ts.Program, list: ts.Expression, read: ts.Node): Pass[] {
  const passes: Pass[] = [];
  let stage: ts.Expression | undefined = unwrap(list);
  for (let count = 0; stage && count < MOST_STAGES; count++) {
    const current: ts.Expression = stage;
    if (ts.isCallExpression(current)) {
      if (/^(filter|find|findLast)$/.test(lastNameOf(current.expression) ?? ""))
        passes.push(...callbacksOf(program, current, true));
      stage = receiverOf(current);
    } else {
      const earlier = mentionsWithin(outermostFunctionOf(read), lastNameOf(current) ?? "").filter(
        (mention) => mention.end <= read.pos && isSameCode(mention, current),
      );
      passes.push(...earlier.flatMap((mention) => passesAt(program, mention, read)));
      stage = sourceOfVariable(current);
    }
  }
  return passes.filter(({ code }) => !isInside(read, code));
}

/** A lookup's store and key, in either order, or the property that is read. */
function partsOf(node: ts.Expression): ts.Expression[] {
  return ts.isCallExpression(node)
    ? [receiverOf(node), node.arguments[0]].filter((part) => part !== undefined)
    : [node];
}

function isVetted(program: ts.Program, read: ts.Expression): boolean {
  const parts = partsOf(read);
  const ofItem = parts.find((part) => listBehind(program, part));
  const list = ofItem && listBehind(program, ofItem);
  if (!list) return false;
  const path = pathFromItem(program, ofItem);
  const isAlike = (other: ts.Expression): boolean =>
    parts.every((part) =>
      partsOf(other).some((each) => (part === ofItem ? pathFromItem(program, each) === path : isSameCode(each, part))),
    );
  const namesakesIn = (code: ts.Node): ts.Expression[] =>
    ts.isCallExpression(read) ? descendantsOf(code, ts.isCallExpression) : mentionsWithin(code, lastNameOf(read) ?? "");
  return passesOver(program, list, read).some((pass) =>
    namesakesIn(pass.code).some((other) => isAlike(other) && vets(pass, other)),
  );
}

/** `results.filter((result) => result.isOk)`: a filter has picked one of the forms that the items have. */
function isOfPickedForm(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  const list = listBehind(program, read);
  const isSibling = (other: ts.Node): boolean =>
    ts.isPropertyAccessExpression(other) &&
    other.name.text !== read.name.text &&
    ts.isIdentifier(other.expression) &&
    !!listBehind(program, other);
  return (
    !!list &&
    passesOver(program, list, read).some(({ code, outcome }) => outcome && descendantsOf(code, isSibling).length > 0)
  );
}

/** `ids.filter((id) => users.has(id)).map((id) => users.get(id).name)`, and the same for an item's property. */
export function isVettedByEarlierPass(program: ts.Program, { absence, operand }: Arrival): boolean {
  const [{ node: source }, use] = [sourceOf(absence.origin), meaningOf(operand.node)];
  const isUpToData = absence.cause === "type" || absence.cause === "lookup";
  if (isUpToData && ts.isExpression(source) && isVetted(program, source)) return true;
  if (use === source || !ts.isPropertyAccessExpression(use) || !operand.value.nullness.may.present) return false;
  const isOfOneForm = absence.cause === "written" && ts.isPropertyAssignment(source.parent);
  return ((isUpToData || isOfOneForm) && isVetted(program, use)) || (isOfOneForm && isOfPickedForm(program, use));
}
