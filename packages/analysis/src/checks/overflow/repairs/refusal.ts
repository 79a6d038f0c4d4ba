import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { AMOUNT_WORDS } from "../../../models/vocabulary.ts";
import { suggest } from "../../../reporting/edits.ts";
import { after, checkUnderName, guardedStatementOf } from "../../../reporting/guard-edits.ts";
import { namesOfResult } from "../../../syntax/bit-idioms.ts";
import { isAssignment, wordsOf, wrapped } from "../../../syntax/expressions.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import type { Witness } from "../../../values/number-facts.ts";
import type { Demand } from "../intent/exactness.ts";

/** The variable that the statement does nothing but give the value. */
function holderOf(node: ts.Expression, statement: ts.Statement): ts.Identifier | undefined {
  const writer = isAssignment(node) ? node : wrapped(node).parent;
  const name =
    isAssignment(writer) && writer.parent === statement
      ? writer.left
      : ts.isVariableDeclaration(writer) &&
          ts.isVariableStatement(statement) &&
          statement.declarationList.declarations.length === 1
        ? writer.name
        : undefined;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** An identifier or an amount uses all of its room, so a check would refuse most of them. */
function isMostlyLarge(node: ts.Expression): boolean {
  const sources = descendantsOf(node, ts.isIdentifier).map(({ text }) => wordsOf(text));
  return AMOUNT_WORDS.test([namesOfResult(node), ...sources].join(" "));
}

/** Where a wide field must stay a number and is mostly small, an error is better than another number. */
export function refuseRounded(
  node: ts.Expression,
  { basis, range }: Witness,
  demands: ReadonlySet<Demand>,
): Suggestion | undefined {
  const mayBeSmall = basis === "width" && range.min <= 0 && !demands.has("low-digits") && !isMostlyLarge(node);
  const statement = mayBeSmall ? guardedStatementOf(node) : undefined;
  if (!statement) return undefined;
  const checkOf = (name: string): string =>
    `if (${range.min < 0 ? `Math.abs(${name})` : name} > Number.MAX_SAFE_INTEGER) throw new RangeError("The value is too large for a number");`;
  const holder = holderOf(node, statement);
  const edits = holder
    ? [after(statement, checkOf(holder.text))]
    : isAssignment(node)
      ? undefined
      : checkUnderName(statement, node, ["whole", "exact", "checked"], checkOf);
  return edits && suggest("Refuse a value that a number cannot hold exactly", ...edits);
}
