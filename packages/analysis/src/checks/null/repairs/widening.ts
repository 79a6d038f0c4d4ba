import { declarationOf, hasStrictNullChecks } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { isAssignment, literalEmptyOf } from "../../../syntax/expressions.ts";
import { containerOf, isVisibleOutside } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isTested } from "../../../syntax/tests.ts";
import { writerOf } from "../../../syntax/writes.ts";

/** Otherwise the wider type would only move the report to the first use. */
function isCheckedBeforeUse(program: ts.Program, declaration: ts.Declaration): boolean {
  const reads = referencesTo(program, declaration).filter((reference) => !writerOf(reference));
  const firstReads = new Map(reads.toReversed().map((read) => [containerOf(read), read]));
  return [...firstReads.values()].every((read) => isTested(read) || ts.isOptionalChain(read.parent));
}

/** Says in the type of a local or private declaration what the code already puts there. It cannot add a compile error. */
export function widenDeclaration(program: ts.Program, value: ts.Node): Suggestion[] {
  const empty = ts.isExpression(value) && !hasStrictNullChecks(program) ? literalEmptyOf(value) : undefined;
  const declaration = isAssignment(value.parent) ? declarationOf(program, value.parent.left) : value.parent;
  const isStorage =
    declaration !== undefined && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
  if (
    !empty ||
    !isStorage ||
    !declaration.type ||
    isVisibleOutside(declaration) ||
    declaration.getSourceFile() !== value.getSourceFile()
  )
    return [];
  if (!isCheckedBeforeUse(program, declaration)) return [];
  const { type, name } = declaration;
  const text = ts.isFunctionLike(type) || ts.isConditionalTypeNode(type) ? `(${type.getText()})` : type.getText();
  return [suggest(`Add \`| ${empty}\` to the type of ${quote(name)}`, replace(type, `${text} | ${empty}`))];
}
