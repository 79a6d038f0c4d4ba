import { declarationOf, isAny, isTuple, knownMembersOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { accessedName, isAssignedTo, isDeadEnd, unparenthesized } from "../syntax/expressions.ts";
import { carrierAt } from "../uses/use.ts";
import { mayBringAny } from "./may-bring-any.ts";
import { ARRAY, entryPartsOf, MOST_PARTS, partOf, type Meeting, type Part } from "./meeting.ts";

export function arrayMeeting(program: ts.Program, node: ts.ArrayLiteralExpression): Meeting | undefined {
  const { elements } = node;
  if (elements.length < 2 || elements.length > MOST_PARTS) return undefined;
  if (isDeadEnd(node) || isAssignedTo(node) || !mayBringAny(program, elements)) return undefined;
  if (isTuple(program, typeOf(program, node))) return undefined;
  const parts = elements.flatMap((element) => entryPartsOf(program, element));
  const places = elements.some(ts.isSpreadElement) ? undefined : elements.map((each) => !isAny(typeOf(program, each)));
  const outflow: Meeting["outflow"] = (content) => [carrierAt(node, { kind: "container", content, places })];
  return { node, subject: "the whole array", parts, containers: [ARRAY], outflow };
}

export function spreadMeeting(program: ts.Program, node: ts.ObjectLiteralExpression): Meeting | undefined {
  const { properties } = node;
  if (properties.length < 2 || properties.length > MOST_PARTS) return undefined;
  const spread = properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
  if (isDeadEnd(node) || isAssignedTo(node) || !mayBringAny(program, spread)) return undefined;
  return { node, subject: "the whole object", parts: mergedPartsOf(program, node), containers: [], isMerge: true };
}

/** A source that is missing or false adds nothing to a merge. */
function sourcePartOf(program: ts.Program, node: ts.Expression): Part {
  const part = partOf(program, node);
  const [type, another] = knownMembersOf(part.type).filter(({ flags }) => !(flags & ts.TypeFlags.Literal));
  if (!part.type.isUnion() || !type || another) return part;
  return { node, type, isOptional: type.getProperties().some(({ flags }) => !(flags & ts.SymbolFlags.Optional)) };
}

/** What one source of a merge supplies. An object literal is taken apart, so that an `any` spread hides nothing. */
export function mergedPartsOf(program: ts.Program, source: ts.Expression): Part[] {
  const node = unparenthesized(source);
  if (!ts.isObjectLiteralExpression(node)) return [sourcePartOf(program, node)];
  return node.properties.flatMap((property): Part[] => {
    if (ts.isSpreadAssignment(property)) return [sourcePartOf(program, unparenthesized(property.expression))];
    if (!ts.isIdentifier(property.name) && !ts.isStringLiteral(property.name)) return [];
    const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
    return [{ ...partOf(program, value), property: property.name.text }];
  });
}

/** `table[key]`, where the key can name several entries of an object literal. */
export function lookupMeeting(program: ts.Program, node: ts.ElementAccessExpression): Meeting | undefined {
  if (accessedName(node) !== undefined || isDeadEnd(node) || isAssignedTo(node)) return undefined;
  const parts = entriesOfTable(program, node.expression);
  return parts.length > 1 ? { node, subject: quote(node), parts, containers: [] } : undefined;
}

/** The values of an object literal, or of a variable in the same file that takes its type from one. */
export function entriesOfTable(program: ts.Program, table: ts.Expression): Part[] {
  const variable = ts.isIdentifier(table) ? declarationOf(program, table) : undefined;
  const isInferred = variable && ts.isVariableDeclaration(variable) && !annotationOf(variable);
  const literal = isInferred && variable.getSourceFile() === table.getSourceFile() ? variable.initializer : table;
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.properties.length > MOST_PARTS) return [];
  return mergedPartsOf(program, literal).flatMap(({ node, type, property }) =>
    property === undefined ? [] : { node, type },
  );
}
