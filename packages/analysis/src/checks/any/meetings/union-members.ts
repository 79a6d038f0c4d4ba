// A union is read or called as a whole, and one of its members gives `any`.
import { isAny, membersNamed, perProgram, resultsOfUnion, typeOf, type Contribution } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import { lastNameOf, textOfName } from "../../../syntax/expressions.ts";
import { projectFilesOf } from "../../../syntax/references.ts";
import { perNode, walk } from "../../../syntax/walk.ts";
import { accessedName, isAssignedTo, isDeadEnd } from "../syntax/expressions.ts";
import { readsOf } from "../uses/bindings.ts";
import { carrierAt } from "../uses/use.ts";
import type { Meeting, Part } from "./meeting.ts";

const untypedNamesIn = perNode((file: ts.SourceFile): readonly string[] => {
  const names: string[] = [];
  if (!/:\s*any\b/.test(file.text)) return names;
  walk(file, (node) => {
    if (ts.isPropertySignature(node) && node.type?.kind === ts.SyntaxKind.AnyKeyword)
      names.push(textOfName(node.name) ?? "");
    return ts.isBlock(node) ? "skip" : undefined;
  });
  return names;
});

/** Knowing the properties that are declared as `any` spares asking the checker about every other one. */
const untypedNamesOf = perProgram((program) => new Set(projectFilesOf(program).flatMap(untypedNamesIn)));

function partsOf(node: ts.Expression, members: readonly Contribution[]): Part[] | undefined {
  const isMixed = members.some(({ type }) => isAny(type)) && !members.every(({ type }) => isAny(type));
  if (!isMixed) return undefined;
  // The checker orders a union by when it first met each member.
  const placeOf = ({ declaration }: Contribution): string =>
    `${declaration?.getSourceFile().fileName ?? ""} ${String(declaration?.pos).padStart(12)}`;
  return members
    .toSorted((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1))
    .map(({ type, declaration }) => ({ node, type, source: declaration }));
}

/** The `value` of `items.next()` is also what the iterator ends with, and that is `any` unless its type says otherwise. */
function isStepOfIterator(owner: ts.Node): boolean {
  const source = ts.isObjectBindingPattern(owner) ? owner.parent.initializer : (owner as ts.Expression);
  if (!source) return false;
  const held = sourceBehind(source);
  const step = ts.isAwaitExpression(held) ? held.expression : held;
  return ts.isCallExpression(step) && lastNameOf(step.expression) === "next";
}

function mayBeUntyped(program: ts.Program, owner: ts.Node, name: string): boolean {
  return untypedNamesOf(program).has(name) || (name === "value" && isStepOfIterator(owner));
}

function propertyPartsOf(program: ts.Program, node: ts.Expression, owner: ts.Node, name: string): Part[] | undefined {
  return partsOf(node, membersNamed(program, typeOf(program, owner), name));
}

/** `message.payload`, where only some kinds of message give it a type. */
export function unionPropertyMeeting(program: ts.Program, node: ts.PropertyAccessExpression): Meeting | undefined {
  const isRead = mayBeUntyped(program, node.expression, node.name.text) && !isDeadEnd(node) && !isAssignedTo(node);
  const parts = isRead ? propertyPartsOf(program, node, node.expression, node.name.text) : undefined;
  return parts && { node, subject: quote(node), parts, containers: [], union: quote(node.expression) };
}

/** The same in a pattern. */
export function unionPartMeeting(program: ts.Program, node: ts.BindingElement): Meeting | undefined {
  const { name, propertyName = name, parent } = node;
  if (!ts.isIdentifier(name) || !ts.isObjectBindingPattern(parent) || node.dotDotDotToken) return undefined;
  // A test of another part narrows this one.
  if (parent.elements.length > 1) return undefined;
  const key = textOfName(propertyName) ?? "";
  const parts = mayBeUntyped(program, parent, key) ? propertyPartsOf(program, name, parent, key) : undefined;
  const outflow: Meeting["outflow"] = (known) => readsOf(program, carrierAt(name, known), node);
  return parts && { node, subject: quote(name), parts, containers: [], union: quote(parent), outflow };
}

/** `parsers[kind](text)`, where one of the parsers returns `any`. */
export function unionCallMeeting(program: ts.Program, node: ts.CallExpression): Meeting | undefined {
  const { expression: callee } = node;
  if (!ts.isElementAccessExpression(callee) || accessedName(callee) !== undefined) return undefined;
  const parts = partsOf(node, resultsOfUnion(typeOf(program, callee)));
  return parts && { node, subject: quote(node), parts, containers: [], union: quote(callee) };
}
