// `let previous = null; while (link.key !== key) { previous = link; link = link.next }`: a hit at the head makes no pass.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { passesFirstLink } from "../../flow/absences/walks.ts";
import { insertAt, suggest } from "../../reporting/edits.ts";
import { isPath } from "../../reporting/guard-edits.ts";
import { conditionsAround, forksOnWayTo } from "../../syntax/conditions.ts";
import { sourceOfVariable } from "../../syntax/definitions.ts";
import { isAccess, isBinary, lastNameOf, unwrap, wrapped } from "../../syntax/expressions.ts";
import { asksOnlyIfThere } from "../../syntax/facts.ts";
import { containerOf, hasModifier } from "../../syntax/functions.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { referencesTo, referentOf, writesTo } from "../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { isChecked } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";

interface Walk {
  readonly previous: ts.Declaration;
  readonly link: ts.Expression;
  readonly loop: ts.WhileStatement;
}

/** The link that the variable trails, and the loop in which it does. */
function walkTrailedBy(program: ts.Program, { cause, origin }: Absence, use: ts.Expression): Walk | undefined {
  const previous = cause === "written" || cause === "unset" ? declarationOf(program, unwrap(use)) : undefined;
  if (!previous || !isInside(origin.node, previous) || containerOf(previous) !== containerOf(use)) return undefined;
  const [write, another] = writesTo(program, previous);
  const link = write && !another && isBinary(write.parent, "=") ? write.parent.right : undefined;
  const loop = link && ts.isIdentifier(link) ? ts.findAncestor(link, ts.isWhileStatement) : undefined;
  if (!link || !loop || loop.end > use.pos || conditionsAround(link, loop).length) return undefined;
  return { previous, link, loop };
}

export function isBehindFirstLink(program: ts.Program, absence: Absence, use: ts.Expression): boolean {
  const walk = walkTrailedBy(program, absence, use);
  if (!walk) return false;
  const { previous, link, loop } = walk;
  const movesOn = ({ parent: step }: ts.Expression): boolean =>
    isBinary(step, "=") && isSameCode(step.left, link) && isAccess(unwrap(step.right));
  const searches = repeatsOf(link, loop.expression).some(({ parent }) => isAccess(parent) && parent.parent !== loop);
  // Any other test may be the one that deals with the head.
  const isHarmless = (fork: ts.Node): boolean =>
    fork === loop || (ts.isIfStatement(fork) && asksOnlyIfThere(fork.expression, link));
  return (
    searches &&
    !passesFirstLink(program, loop, loop.expression) &&
    writesIn(loop).targets.some(movesOn) &&
    forksOnWayTo(use).every(isHarmless) &&
    conditionsAround(use, containerOf(use)).every((test) => asksOnlyIfThere(test, link)) &&
    !referencesTo(program, previous).some(isChecked)
  );
}

/** `previous.next = rest` has to move the head where there is no link before. To skip it would leave the head in. */
export function relinkHead(program: ts.Program, absence: Absence, use: ts.Expression): Suggestion | undefined {
  const walk = walkTrailedBy(program, absence, use);
  const head = walk && sourceOfVariable(walk.link);
  const { parent: target } = wrapped(use);
  const { parent: store } = target;
  if (!head || !isAccess(head) || !isPath(head) || !isAccess(target) || !isBinary(store, "=")) return undefined;
  if (store.left !== target || !ts.isExpressionStatement(store.parent) || !ts.isBlock(store.parent.parent))
    return undefined;
  const isLink = mentionsWithin(walk.loop, lastNameOf(target) ?? "").some(({ parent }) => isBinary(parent, "="));
  const field = referentOf(program, head);
  if (!isLink || !field || hasModifier(field, ts.ModifierFlags.Readonly)) return undefined;
  const start = `if (${unwrap(use).getText()} == null) ${head.getText()} = ${store.right.getText()}; else `;
  return repeatsOf(unwrap(use), store.right).length
    ? undefined
    : suggest("Move the head when the first link is the one", insertAt(store.getStart(), start));
}
