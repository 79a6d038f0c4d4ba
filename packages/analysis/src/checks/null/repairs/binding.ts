// Repairs that give a callback the `this` that its author meant.
import { parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { insertAt, suggest } from "../../../reporting/edits.ts";
import { callOf, functionNamedBy } from "../../../syntax/callees.ts";
import { isThis } from "../../../syntax/expressions.ts";
import { containerOf, isAsync, type FunctionNode } from "../../../syntax/functions.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { OWN_THIS, UNBOUND } from "../../../values/nullness.ts";
import type { Origin } from "../../../values/origin.ts";

function canBeArrow(fn: FunctionNode): boolean {
  const isSuper = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.SuperKeyword;
  return (
    !fn.asteriskToken &&
    !fn.typeParameters &&
    fn.parameters.length === parametersOf(fn).length &&
    !mentionsWithin(fn, "arguments").length &&
    !descendantsOf(fn, isSuper).length
  );
}

function asArrowField(program: ts.Program, method: FunctionNode): Suggestion | undefined {
  const { name, body } = method;
  const isOwn = name && ts.isClassLike(method.parent) && canBeArrow(method);
  // A field is not there yet for an earlier field's initialiser.
  const mayNeedIt = (member: ts.Node): boolean =>
    member.pos < method.pos &&
    ts.isPropertyDeclaration(member) &&
    descendantsOf(member, ts.isPropertyAccessExpression).some(
      (read) => isThis(read.expression) && containerOf(read) === method.parent && !!functionNamedBy(program, read),
    );
  if (!isOwn || method.parent.members.some(mayNeedIt)) return undefined;
  const keyword = ts.getModifiers(method)?.find(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  const head = {
    start: (keyword ?? name).getStart(),
    end: name.end,
    text: `${name.getText()} = ${isAsync(method) ? "async " : ""}`,
  };
  return suggest("Make the method an arrow function", head, insertAt(body.pos, " =>"), insertAt(body.end, ";"));
}

export function bindMethod(program: ts.Program, { node, says }: Origin): Suggestion | undefined {
  if (says !== UNBOUND || !ts.isPropertyAccessExpression(node)) return undefined;
  const method = functionNamedBy(program, node);
  // A bound copy is another function, which a later `removeEventListener` would not find.
  const isCompared =
    method?.getSourceFile() === node.getSourceFile() &&
    referencesTo(program, method).some((use) => use !== node && !callOf(use));
  return isCompared
    ? asArrowField(program, method)
    : suggest("Bind the method to its object", insertAt(node.end, `.bind(${node.expression.getText()})`));
}

export function shareThis(_: ts.Program, { node, says }: Origin): Suggestion | undefined {
  if (says !== OWN_THIS || !ts.isFunctionExpression(node) || node.name || !canBeArrow(node)) return undefined;
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.FunctionKeyword) ?? node;
  const opening = { start: keyword.getStart(), end: node.parameters.pos - 1, text: "" };
  return suggest("Make it an arrow function", opening, insertAt(node.body.pos, " =>"));
}
