import ts from "typescript";
import type { CallSite } from "../../flow/observation.ts";
import { reasonsOf } from "../../reporting/history.ts";
import { placeOf, quote } from "../../reporting/wording.ts";
import { unwrap } from "../../syntax/expressions.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { historyOf, sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";

/** "`saved` can be null: `getItem(key)` finds no key (line 8)", to be followed by what then goes wrong. */
export function absenceSentence(file: ts.SourceFile, { node, value }: Operand, { empty, origin }: Absence): string {
  const subject = unwrap(node);
  const source = sourceOf(origin).node;
  const isCertain = !value.nullness.may.present && value.nullness.absences.some((absence) => absence.empty === empty);
  const reasons = reasonsOf(origin, file);
  if (!reasons.length && source === subject) return `${quote(subject)} is given here`;
  const opening = `${quote(subject)} ${isCertain ? "is" : "can be"} ${empty}`;
  if (reasons.length) return `${opening}, as ${reasons.join(" and ").replaceAll(quote(subject), "it")}`;
  return isInside(source, node)
    ? opening
    : `${opening}, from ${quote(ts.isExpression(source.parent) || ts.isStatement(source.parent) || ts.isVariableDeclaration(source.parent) || ts.isPropertyAssignment(source.parent) ? source.parent : source)} (${placeOf(source, file)})`;
}

/** The argument that brought the absence into the callee. */
export function argumentBehind({ args }: CallSite, absence: Absence): Operand | undefined {
  const history = historyOf(absence.origin);
  return (
    args.find(({ value }) => value.nullness.absences.some(({ origin }) => history.includes(origin))) ??
    args.find(({ node }) => history.some((step) => step.node.pos >= 0 && isInside(step.node, node)))
  );
}

/** Where the absence starts, which is the one thing to mend however many uses it reaches. */
export function defectOf({ origin, assertion, grade }: Absence): ts.Node {
  return grade === "possible" && assertion ? assertion : sourceOf(origin).node;
}
