import ts from "typescript";
import { platformCalleeOf } from "../../../flow/builtins/index.ts";
import { callOf } from "../../../syntax/callees.ts";
import { variableSetBy } from "../../../syntax/consumers.ts";
import { standingOf } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isAccess,
  isBinary,
  lastNameOf,
  literalEmptyOf,
  ORDERING,
  otherOperand,
  wrapped,
} from "../../../syntax/expressions.ts";
import { containerOf, outermostFunctionOf } from "../../../syntax/functions.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { mentionsInProject } from "../../../syntax/project-mentions.ts";
import { perDeclaration, referencesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isChecked } from "../../../syntax/tests.ts";
import { isInside } from "../../../syntax/walk.ts";
import { writerOf } from "../../../syntax/writes.ts";

/** How a project treats a value that may be missing: the outermost functions that check it, and those that just use it. */
export interface Habits {
  readonly checking: ReadonlySet<ts.Node>;
  readonly relying: ReadonlySet<ts.Node>;
  /** Some function assigns it. */
  readonly isAssigned: boolean;
}

export function othersRelying({ relying }: Habits, place: ts.Node): ts.Node[] {
  return [...relying].filter((fn) => !isInside(place, fn));
}

function isReliedOn(program: ts.Program, read: ts.Expression): boolean {
  const outer = wrapped(read);
  const { parent } = outer;
  const isLink = (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === outer;
  const isDestructured = ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name);
  const isComputedWith = ts.isCallExpression(parent) && platformCalleeOf(program, parent) !== undefined;
  return (
    isLink || isDestructured || isComputedWith || isBinary(parent, "+", "-", "*", "/") || ts.isForOfStatement(parent)
  );
}

/** The read itself, and the references to the variable that takes its value. */
export function holdersOf(program: ts.Program, read: ts.Expression): readonly ts.Expression[] {
  if (ts.isBindingElement(read.parent)) return referencesTo(program, read.parent);
  const node = standingOf(ts.isAwaitExpression(read.parent) ? read.parent : read);
  const variable = variableSetBy(program, { node, parent: node.parent });
  if (variable) return [node, ...referencesTo(program, variable)];
  const field = isBinary(node.parent, "=") && node.parent.right === node ? node.parent.left : undefined;
  if (!field) return [node];
  const namesakes = mentionsWithin(containerOf(field), lastNameOf(field) ?? "");
  return [node, ...namesakes.filter((mention) => mention.pos >= node.end && isSameCode(mention, field))];
}

/** `width !== next.width` tests a value, and says nothing of whether it may be missing. */
function isCheckedForNull(read: ts.Expression): boolean {
  const { parent } = wrapped(read);
  const isComparison = isBinary(parent, ...EQUALITY, ...ORDERING) && !literalEmptyOf(otherOperand(parent, read));
  return !isComparison && isChecked(read);
}

function habitsAt(program: ts.Program, reads: readonly ts.Expression[]): Habits {
  const [checking, relying] = [new Set<ts.Node>(), new Set<ts.Node>()];
  for (const read of reads.filter((each) => !writerOf(each) || isBinary(each.parent, "??", "||"))) {
    const holders = holdersOf(program, read);
    const hasDefault = ts.isBindingElement(read.parent) && read.parent.initializer !== undefined;
    if (hasDefault || holders.some(isCheckedForNull)) checking.add(outermostFunctionOf(read));
    else if (holders.some((holder) => isReliedOn(program, holder))) relying.add(outermostFunctionOf(read));
  }
  for (const fn of checking) relying.delete(fn);
  return { checking, relying, isAssigned: reads.some(writerOf) };
}

/** Of the value of a property or a variable. */
export const habitsOfPlace = perDeclaration((program, declaration) =>
  habitsAt(program, mentionsInProject(program, declaration)),
);

/** Of what a function returns. */
export const habitsOfResult = perDeclaration((program, declaration) =>
  habitsAt(
    program,
    mentionsInProject(program, declaration).flatMap((mention) => callOf(mention) ?? []),
  ),
);

/** Of what `get` finds in a map. */
export const habitsOfEntries = perDeclaration((program, declaration) => {
  const lookups = mentionsInProject(program, declaration).flatMap((mention) => {
    const { parent } = wrapped(mention);
    return ts.isPropertyAccessExpression(parent) && /^(get|has)$/.test(parent.name.text) ? (callOf(parent) ?? []) : [];
  });
  return habitsAt(program, lookups);
});
