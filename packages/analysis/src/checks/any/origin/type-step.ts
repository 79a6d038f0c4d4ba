import { declarationOf, holdsAny, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { walk } from "../../../syntax/walk.ts";
import { mentionsTypeParameter, typeParametersOf, writtenAnyIn } from "../syntax/written-types.ts";
import type { Step } from "./origin.ts";

/** Where the `any` in a written type came from, one step back. */
export function typeStep(program: ts.Program, node: ts.TypeNode): Step | undefined {
  const keyword = writtenAnyIn(node);
  if (keyword) {
    const holder = ts.findAncestor(node, (each) => !ts.isTypeNode(each)) ?? node;
    const name = ts.getNameOfDeclaration(holder as ts.Declaration);
    const place = ts.isCallOrNewExpression(holder) ? `a type argument of ${quote(holder.expression)}` : quote(node);
    return { kind: "written", node: keyword, description: name ? `the type of ${quote(name)}` : place };
  }
  if (ts.isTypeQueryNode(node)) return inProject(declarationOf(program, node.exprName));
  const inner = innerTypesOf(node);
  const member = inner.find((child) => mayBeSource(program, child));
  if (member) return member;
  const named = ts.isTypeReferenceNode(node) ? declarationOf(program, node.typeName) : undefined;
  const [hasDefault, isGiven] = [named && defaultsToAny(named), ts.isTypeReferenceNode(node) && node.typeArguments];
  if (hasDefault && !isGiven)
    return { kind: "library", node, description: `the default type argument of ${quote(node)}` };
  // The `any` was inferred for a type parameter, from something that the trace did not see.
  if (mentionsTypeParameter(program, node)) return inner.find((child) => mentionsTypeParameter(program, child));
  return inProject(declarationNamedBy(program, node)) ?? { kind: "library", node, description: quote(node) };
}

/** The types written directly in a type: its members, arguments or the types of its properties. */
function innerTypesOf(type: ts.TypeNode): ts.TypeNode[] {
  const inner: ts.TypeNode[] = [];
  walk(type, (node) => {
    if (node === type || !ts.isTypeNode(node)) return undefined;
    inner.push(node);
    return "skip";
  });
  return inner;
}

function defaultsToAny(declaration: ts.Declaration): boolean {
  const parameters = ts.isTypeParameterDeclaration(declaration) ? [declaration] : typeParametersOf(declaration);
  return parameters.some((parameter) => parameter.default?.kind === ts.SyntaxKind.AnyKeyword);
}

function mayBeSource(program: ts.Program, node: ts.TypeNode): boolean {
  const type = typeOf(program, node);
  return holdsAny(program, type) || type.getCallSignatures().some((each) => holdsAny(program, each.getReturnType()));
}

function declarationNamedBy(program: ts.Program, node: ts.TypeNode): ts.Declaration | undefined {
  if (ts.isIndexedAccessTypeNode(node) && ts.isLiteralTypeNode(node.indexType)) {
    return declarationOf(program, node.indexType.literal);
  }
  const declaration = ts.isTypeReferenceNode(node) ? declarationOf(program, node.typeName) : undefined;
  return declaration && ts.isTypeAliasDeclaration(declaration) && !declaration.typeParameters ? declaration : undefined;
}

function inProject(declaration: ts.Declaration | undefined): ts.Declaration | undefined {
  return declaration?.getSourceFile().isDeclarationFile ? undefined : declaration;
}
