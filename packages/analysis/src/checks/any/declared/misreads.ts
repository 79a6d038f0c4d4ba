// `Row | any` is in plain sight, so it takes a mistake that `Row` would have caught to make it evident.
import { hasNamedMembers, platformNameOf, platformTypeNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { isOpenToAnyData } from "../../../syntax/entry-points.ts";
import { usesThroughCopies } from "../../../syntax/field-copies.ts";
import { holderOf, isFunctionNode } from "../../../syntax/functions.ts";
import { filesAround } from "../../../syntax/project-mentions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isChecked } from "../../../syntax/tests.ts";
import { decisiveUseOf } from "../decisive-use.ts";
import { isSlot } from "../syntax/declarations.ts";
import { directCallOf } from "../syntax/expressions.ts";
import { followUses } from "../uses/follow.ts";
import { containing, oneOf, type Known } from "../uses/known.ts";
import { carrierAt, type Outcome, type Use } from "../uses/use.ts";
import type { Collapse } from "./collapse.ts";

/** The declaration that the union types, and what is known of its value. One list or promise may stand in between. */
function typedBy(program: ts.Program, { node, lost }: Collapse): { holder: ts.Node; known: Known } {
  const type = ts.findAncestor(node.parent, (outer) => !ts.isParenthesizedTypeNode(outer)) ?? node.parent;
  const isContainer =
    ts.isArrayTypeNode(type) ||
    (ts.isTypeReferenceNode(type) && /^(Promise|(Readonly)?Array)$/.test(platformNameOf(program, type.typeName) ?? ""));
  return isContainer ? { holder: type.parent, known: containing(oneOf(lost)) } : { holder: type, known: oneOf(lost) };
}

function outflowOf(program: ts.Program, holder: ts.Node, known: Known): Outcome[] {
  if (isFunctionNode(holder) && !ts.isGetAccessor(holder)) {
    const calls = referencesTo(program, holderOf(holder)).flatMap((callee) => directCallOf(callee) ?? []);
    return calls.map((call) => carrierAt(call, known));
  }
  const isDeclared = isSlot(holder) || ts.isPropertySignature(holder) || ts.isGetAccessor(holder);
  return isDeclared ? usesThroughCopies(program, holder).map((use) => carrierAt(use, known)) : [];
}

/** The `any` is mostly there for members that the other types lack. One that nothing else in the project has is no such member. */
function isUnheardOf(program: ts.Program, read: ts.Node): boolean {
  const name = ts.isPropertyAccessExpression(read) ? read.name.text : "";
  const spellsIt = (file: ts.SourceFile): number =>
    file.text.split(new RegExp(`\\b${name.replaceAll("$", "\\$")}\\b`)).length - 1;
  return (
    name !== "" &&
    filesAround(program, read.getSourceFile(), name).reduce((count, file) => count + spellsIt(file), 0) === 1
  );
}

export function misreadOf(program: ts.Program, collapse: Collapse): Use | undefined {
  const isOwnType = (type: ts.Type): boolean => hasNamedMembers(program, type) && !platformTypeNameOf(program, type);
  if (!ts.isUnionTypeNode(collapse.node) || !collapse.lost.every(isOwnType)) return undefined;
  const { holder, known } = typedBy(program, collapse);
  const use = decisiveUseOf(followUses(program, outflowOf(program, holder, known)));
  if (use?.kind !== "misuse" || use.isPartial || use.isExcused || !ts.isPropertyAccessExpression(use.node))
    return undefined;
  return use.isMisspelt ||
    (!isChecked(use.node) && isUnheardOf(program, use.node) && isOpenToAnyData(program, use.node))
    ? use
    : undefined;
}
