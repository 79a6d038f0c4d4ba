// `let link = head; while (link.key < key) link = link.next`: where a walk can meet either end of its chain.
import ts from "typescript";
import { untypedMiss } from "../../models/lookups.ts";
import { allCallsOf } from "../../syntax/callees.ts";
import { forksBefore } from "../../syntax/conditions.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import { isAccess, isBinary, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { onlyFactOf, showsPresent } from "../../syntax/facts.ts";
import { holderBehind } from "../../syntax/field-copies.ts";
import { containerOf, isFunctionNode } from "../../syntax/functions.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { firstValueOf } from "../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { isChecked } from "../../syntax/tests.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { LAST_LINK, type Absence } from "../../values/nullness.ts";

/** A head that is written out is a sentinel, which no search stops at. */
function isSentinel(program: ts.Program, head: ts.Expression): boolean {
  const holder = holderBehind(program, head);
  const made = unwrap((holder && firstValueOf(program, holder)) ?? head);
  return ts.isObjectLiteralExpression(made) || ts.isNewExpression(made);
}

function isLookedInto(head: ts.Expression, before: ts.Node): boolean {
  return mentionsWithin(containerOf(before), lastNameOf(head) ?? "").some(
    (mention) =>
      mention.end <= before.pos && isSameCode(mention, head) && isAccess(mention.parent) && isChecked(mention.parent),
  );
}

/** The function or each of its callers has dealt with the first link, or has made that link itself. */
export function passesFirstLink(program: ts.Program, loop: ts.IterationStatement, condition: ts.Expression): boolean {
  const owners = descendantsOf(condition, ts.isPropertyAccessExpression).map(({ expression }) => expression);
  const isWalker = (name: ts.Expression): boolean =>
    ts.isIdentifier(name) && owners.some((owner) => isSameCode(owner, name));
  const fn = containerOf(loop);
  const isDealtWith = (head: ts.Expression): boolean =>
    isSentinel(program, head) ||
    isLookedInto(head, loop) ||
    (isAccess(head) && isFunctionNode(fn) && !!allCallsOf(program, fn)?.every((call) => isLookedInto(head, call)));
  return writesIn(loop)
    .targets.filter(isWalker)
    .some((walker) => isDealtWith(sourceBehind(walker)));
}

/** `while (fast) fast = fast.next.next`: the loop allows for the end of the chain, and then takes two steps at once. */
export function absenceBetweenLinks(read: ts.PropertyAccessExpression): Absence | undefined {
  const { parent: further, expression: walker, name } = read;
  if (!ts.isPropertyAccessExpression(further) || further.questionDotToken || further.name.text !== name.text)
    return undefined;
  const { parent: step } = further;
  const loop =
    isBinary(step, "=") && isSameCode(step.left, walker) ? ts.findAncestor(step, ts.isWhileStatement) : undefined;
  const test = loop?.expression;
  const fact = test && onlyFactOf(test);
  if (!loop || !test || !fact || !showsPresent(fact, walker) || forksBefore(read, test)) return undefined;
  // A loop that does more with the link may know the chain to come in pairs, or add to it.
  if (repeatsOf(walker, loop.statement).length > 2) return undefined;
  return { ...untypedMiss({ node: read, from: { node: test, says: LAST_LINK } }), empty: "null" };
}
