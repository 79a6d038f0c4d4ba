import { isAny, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import type { Collapse } from "../declared/collapse.ts";
import { TypeWriter } from "./type-writer.ts";

/** Either the typed members were all that was meant, or anything was, and `unknown` says that with checks. */
export function declaredRepairs(program: ts.Program, collapse: Collapse): Suggestion[] {
  const { node } = collapse;
  const isIntersection = ts.isIntersectionTypeNode(node);
  const unknown = suggest("Use `unknown`, which must be checked before use", replace(node, "unknown"));
  const text = repairedText(program, collapse);
  const writer = new TypeWriter(program, node);
  const typed = text ?? writer.spell(...collapse.lost);
  const written = ts.isArrayTypeNode(node.parent) && typed.includes(" | ") ? `(${typed})` : typed;
  const repair = writer.suggest(`Keep only the known types: ${quote(typed)}`, [replace(node, written)]);
  return isIntersection ? repair : [...repair, unknown];
}

function repairedText(program: ts.Program, { node, culprit, parameter }: Collapse): string | undefined {
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const kept = node.types.filter((member) => !isAny(typeOf(program, member)));
    return kept.map((member) => member.getText()).join(ts.isUnionTypeNode(node) ? " | " : " & ");
  }
  if (!ts.isTypeReferenceNode(node) || !parameter || !ts.isTypeAliasDeclaration(parameter.parent)) return undefined;
  const given = (node.typeArguments ?? []).map((type) => (type === culprit ? undefined : type.getText()));
  const position = parameter.parent.typeParameters?.indexOf(parameter) ?? 0;
  if (position > given.length) return undefined;
  // Each of these vanishes from its kind of type.
  given[position] = ts.isIntersectionTypeNode(parameter.parent.type) ? "unknown" : "never";
  return `${node.typeName.getText()}<${given.join(", ")}>`;
}
