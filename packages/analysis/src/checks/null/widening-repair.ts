import { declarationOf, hasStrictNullChecks } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { replace, suggest } from "../../reporting/edits.ts";
import { quote } from "../../reporting/wording.ts";
import { isAssignment, literalEmptyOf } from "../../syntax/expressions.ts";
import { isVisibleOutside } from "../../syntax/functions.ts";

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
  const { type, name } = declaration;
  const text = ts.isFunctionLike(type) || ts.isConditionalTypeNode(type) ? `(${type.getText()})` : type.getText();
  return [suggest(`Add \`| ${empty}\` to the type of ${quote(name)}`, replace(type, `${text} | ${empty}`))];
}
