import {
  declarationOf,
  firstInSource,
  isAny,
  isInformative,
  piecesOf,
  propertyTypesOf,
  resultsOfUnion,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Certainty } from "../../../rules.ts";
import { isInside } from "../../../syntax/walk.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { bareNameOf, membersOfTypeNode, mentions, unparenthesizedType } from "../syntax/written-types.ts";

/** A written type that reads as a union and is `any`. */
export interface Collapse {
  readonly node: ts.TypeNode;
  /** The written type, or the property, that brings `any`. */
  readonly culprit: ts.Node;
  /** The lost members, where they are written out. */
  readonly members: readonly ts.TypeNode[];
  readonly lost: readonly ts.Type[];
  /** The type parameter through which `any` reaches an alias's union. */
  readonly parameter?: ts.TypeParameterDeclaration;
}

export function collapseAt(program: ts.Program, node: ts.TypeNode): Collapse | undefined {
  let collapse: Collapse | undefined;
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) collapse = collapseOfUnion(program, node);
  else if (ts.isTypeReferenceNode(node)) collapse = collapseOfAlias(program, node);
  else if (ts.isIndexedAccessTypeNode(node)) collapse = collapseOfLookup(program, node);
  return collapse && !isOnlyABound(node) ? collapse : undefined;
}

/** The collapsed unions that an `any` has passed through. */
export function collapsesOn(program: ts.Program, trail: readonly ts.Node[]): Collapse[] {
  return trail.filter(ts.isTypeNode).flatMap((type) => collapseAt(program, type) ?? []);
}

/** An `any` that is written among the members is in plain sight. */
export function certaintyOfCollapse({ node, culprit, members, parameter, lost }: Collapse): Certainty {
  // In `Base & Marker`, a default of `any` is there to let every use through.
  const alias = parameter?.default === culprit ? parameter.parent : undefined;
  if (alias && ts.isTypeAliasDeclaration(alias) && ts.isIntersectionTypeNode(alias.type)) return "possible";
  // All that `Closeable<T> = T | boolean` loses is its switch.
  if (parameter && lost.every(({ flags }) => flags & ts.TypeFlags.BooleanLike)) return "possible";
  const table =
    ts.isIndexedAccessTypeNode(node) && ts.isTypeReferenceNode(node.objectType) ? node.objectType : undefined;
  const generic = table ?? (ts.isTypeReferenceNode(culprit) && isInside(culprit, node) ? culprit : undefined);
  if (generic?.typeArguments?.some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword)) return "possible";
  return culprit.kind === ts.SyntaxKind.AnyKeyword && isInside(culprit, node) && members.length > 0
    ? "possible"
    : "evident";
}

/** A constraint or the test of a conditional type gives no value its type. */
function isOnlyABound(type: ts.Node): boolean {
  const bound = ts.findAncestor(type, (node) => {
    const { parent } = node;
    if (ts.isTypeParameterDeclaration(parent)) return parent.constraint === node;
    if (ts.isConditionalTypeNode(parent)) return parent.extendsType === node || parent.checkType === node;
    return ts.isStatement(parent) || ts.isSourceFile(parent) ? "quit" : false;
  });
  return bound !== undefined;
}

/** Only a name, a lookup or a query can be `any` without saying so. */
function mayBeAny(node: ts.TypeNode): boolean {
  return (
    node.kind === ts.SyntaxKind.AnyKeyword ||
    ts.isTypeReferenceNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isImportTypeNode(node)
  );
}

function withLostMembers(program: ts.Program, candidates: readonly ts.TypeNode[]) {
  const members = candidates.filter((member) => isInformative(program, typeOf(program, member)));
  return members.length > 0 ? { members, lost: members.map((member) => typeOf(program, member)) } : undefined;
}

function collapseOfUnion(program: ts.Program, node: ts.UnionTypeNode | ts.IntersectionTypeNode): Collapse | undefined {
  const members = membersOfTypeNode(node);
  const culprit = members.find((member) => mayBeAny(member) && isAny(typeOf(program, member)));
  const lost = culprit && withLostMembers(program, members);
  return lost && { node, culprit, ...lost };
}

/** `Outcome` or `Outcome<Payload>`, for `type Outcome<T = any> = T | Rejected`; and `ValueOf<Events>`. */
function collapseOfAlias(program: ts.Program, node: ts.TypeReferenceNode): Collapse | undefined {
  const alias = declarationOf(program, node.typeName);
  if (!alias || !ts.isTypeAliasDeclaration(alias) || !alias.typeParameters) return undefined;
  const [table] = node.typeArguments ?? [];
  if (table && ts.isIndexedAccessTypeNode(alias.type) && ts.isTypeOperatorNode(alias.type.indexType)) {
    return collapseOfProperties(program, node, table, (object) => object.getProperties().map(({ name }) => name));
  }
  if (table && alias.name.text === "ReturnType") return collapseOfResults(program, node, table);
  const { typeParameters } = alias;
  const members = membersOfTypeNode(alias.type);
  const parameterOf = (member: ts.TypeNode) => typeParameters.find(({ name }) => name.text === bareNameOf(member));
  const argumentOf = (parameter: ts.TypeParameterDeclaration) =>
    node.typeArguments?.[typeParameters.indexOf(parameter)] ?? parameter.default;
  for (const parameter of members.flatMap((member) => parameterOf(member) ?? [])) {
    const culprit = argumentOf(parameter);
    if (!culprit || !mayBeAny(unparenthesizedType(culprit)) || !isAny(typeOf(program, culprit))) continue;
    // `T | Promise<T>` says nothing that `any` does not.
    const others = members
      .filter((member) => !mentions(member, parameter))
      .flatMap((member) => {
        const other = parameterOf(member);
        return other ? (argumentOf(other) ?? []) : member;
      });
    const lost = withLostMembers(program, others);
    return lost && { node, culprit, parameter, ...lost };
  }
  return undefined;
}

/** `Events[keyof Events]`, where one of the properties is `any`. */
function collapseOfLookup(program: ts.Program, node: ts.IndexedAccessTypeNode): Collapse | undefined {
  if (ts.isLiteralTypeNode(node.indexType)) return undefined;
  const keys = () =>
    piecesOf(typeOf(program, node.indexType)).flatMap((key) => (key.isStringLiteral() ? key.value : []));
  return collapseOfProperties(program, node, node.objectType, keys);
}

/** `ReturnType<Makers[keyof Makers]>`, where one of the functions gives `any`. */
function collapseOfResults(program: ts.Program, node: ts.TypeNode, functions: ts.TypeNode): Collapse | undefined {
  const results = ts.isTypeQueryNode(functions) ? [] : resultsOfUnion(typeOf(program, functions));
  const lost = results.map(({ type }) => type).filter((type) => isInformative(program, type));
  const culprit = firstInSource(
    results.flatMap(({ type, declaration }) => (declaration && isAny(type) ? declaration : [])),
  );
  return culprit && lost.length > 0 ? { node, culprit, members: [], lost } : undefined;
}

function collapseOfProperties(
  program: ts.Program,
  node: ts.TypeNode,
  table: ts.TypeNode,
  namesIn: (object: ts.Type) => string[],
): Collapse | undefined {
  if (!isAny(typeOf(program, node))) return undefined;
  const object = typeOf(program, table);
  const names = namesIn(object);
  const properties = propertyTypesOf(program, object).filter(([name]) => names.includes(name));
  const lost = properties.map(([, type]) => type).filter((type) => isInformative(program, type));
  const [anyName] = properties.find(([, type]) => isAny(type)) ?? [];
  const declaration = anyName === undefined ? undefined : object.getProperty(anyName)?.valueDeclaration;
  const culprit = declaration && (annotationOf(declaration) ?? declaration);
  return culprit && lost.length > 0 ? { node, culprit, members: [], lost } : undefined;
}
