import {
  calledDeclarationOf,
  declarationOf,
  declaredTypeOf,
  holdsAny,
  isAny,
  isBareFunction,
  piecesOf,
  typeOf,
  untypedImportOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { annotationOf, isImplementation, returnedExpressionsOf } from "../syntax/declarations.ts";
import {
  type Access,
  type Call,
  isAccess,
  isCall,
  isCast,
  isEmptyArray,
  isNullishLiteral,
  methodNameOf,
  unwrap,
} from "../syntax/expressions.ts";
import { isGeneric, writtenAnyIn } from "../syntax/written-types.ts";
import type { Source, Step } from "./origin.ts";

/** Where the `any` in an expression's type came from, one step back. */
export function expressionStep(program: ts.Program, node: ts.Expression): Step | undefined {
  if (unwrap(node) !== node) return unwrap(node);
  if (isCast(node)) return castStep(node);
  if (isNullishLiteral(node) || isEmptyArray(node)) {
    return { kind: "widening", node, description: `${quote(node)}, which widens to \`any\` in a non-strict project` };
  }
  if (ts.isIdentifier(node)) return nameStep(program, node);
  if (isAccess(node)) return accessStep(program, node);
  if (isCall(node)) return callStep(program, node);
  return firstWithAny(program, operandsOf(node));
}

/** The first that is `any`, or else the first that holds it. */
export function firstWithAny(program: ts.Program, nodes: readonly ts.Expression[]): ts.Expression | undefined {
  return (
    nodes.find((node) => isAny(typeOf(program, node))) ?? nodes.find((node) => holdsAny(program, typeOf(program, node)))
  );
}

function operandsOf(node: ts.Expression): readonly ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return [node.right, node.left];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node) || ts.isAssertionExpression(node))
    return [node.expression];
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((property) => {
    if (ts.isSpreadAssignment(property)) return property.expression;
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
    return ts.isPropertyAssignment(property) ? property.initializer : [];
  });
}

function castStep(node: ts.Expression): Step | undefined {
  const type = annotationOf(node);
  return type && writtenAnyIn(type) ? { kind: "cast", node, description: `a cast to ${quote(type)}` } : type;
}

function narrowingOf(program: ts.Program, node: ts.Expression): Source | undefined {
  const declared = declaredTypeOf(program, node);
  if (!declared || holdsAny(program, declared) || piecesOf(declared).every((type) => isBareFunction(program, type))) {
    return undefined;
  }
  return { kind: "narrowing", node, description: `a guard on ${quote(node)}` };
}

function nameStep(program: ts.Program, node: ts.Identifier): Step | undefined {
  const module = untypedImportOf(program, node);
  if (module) {
    return { kind: "untyped-import", node: module, description: `${quote(module.text)}, which has no types` };
  }
  return narrowingOf(program, node) ?? declaredAt(node, declarationOf(program, node));
}

/** A declaration in a library ends the trace at its use, which is the place that a reader knows. */
function declaredAt(use: ts.Expression, declaration: ts.Declaration | undefined): Step | undefined {
  if (!declaration?.getSourceFile().isDeclarationFile) return declaration;
  const named = isCall(use) ? use.expression : use;
  const short = ts.isPropertyAccessExpression(named) && !ts.isIdentifier(named.expression) ? named.name : named;
  return { kind: "library", node: use, description: quote(short) };
}

function accessStep(program: ts.Program, node: Access): Step | undefined {
  const object = typeOf(program, node.expression);
  if (isAny(object)) return node.expression;
  const declaration = declarationOf(program, ts.isPropertyAccessExpression(node) ? node : node.argumentExpression);
  const isMember = declaration && ts.isPropertyAccessExpression(node);
  const annotation = isMember ? annotationOf(declaration) : undefined;
  const isOwn = isMember && (!annotation || !isGeneric(program, annotation));
  if (isOwn) return narrowingOf(program, node) ?? declaredAt(node, declaration);
  if (holdsAny(program, object)) return node.expression;
  if (isMember) return narrowingOf(program, node) ?? declaredAt(node, declaration);
  const index = object.getStringIndexType() && object.getSymbol()?.declarations?.[0];
  return (
    index || { kind: "unannotated", node, description: `${quote(node)}, whose key is not part of the object's type` }
  );
}

function callStep(program: ts.Program, call: Call): Step | undefined {
  const callee = unwrap(call.expression);
  const receiver = isAccess(callee) ? callee.expression : undefined;
  const target = (["call", "apply"].includes(methodNameOf(call) ?? "") && receiver) || callee;
  const type = typeOf(program, target);
  if (isAny(type) || piecesOf(type).some((piece) => isBareFunction(program, piece))) return target;

  const declaration = calledDeclarationOf(program, call);
  const returned = declaration && annotationOf(declaration);
  if (!declaration || !returned || isGeneric(program, returned)) {
    const inputs = (call.arguments ?? []).flatMap((each) =>
      isImplementation(each) ? returnedExpressionsOf(each) : each,
    );
    const isInferred =
      !returned && declaration && !declaration.typeParameters && !ts.isConstructorDeclaration(declaration);
    if (isInferred) return declaredAt(call, declaration);
    const input =
      call.typeArguments?.find(writtenAnyIn) ?? firstWithAny(program, receiver ? [...inputs, receiver] : inputs);
    if (input && !(input === receiver && isNamespace(program, input))) return input;
  }
  if (ts.isNewExpression(call) || (returned?.kind === ts.SyntaxKind.ArrayType && !call.typeArguments && !receiver)) {
    return { kind: "widening", node: call, description: `${quote(call)}, which has no type argument` };
  }
  return declaredAt(call, declaration);
}

function isNamespace(program: ts.Program, node: ts.Node): boolean {
  const declaration = declarationOf(program, node);
  return declaration !== undefined && (ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration));
}
