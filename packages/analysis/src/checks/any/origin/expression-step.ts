import {
  allowsImplicitAny,
  declarationOf,
  declaredTypeOf,
  holdsAny,
  indexSignatureOf,
  isAny,
  isBareFunction,
  isErrorType,
  piecesOf,
  typeOf,
  untypedImportOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isAccess, isEmptyArray, isEmptyObject } from "../../../syntax/expressions.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { isCast, isNullishLiteral, unparenthesized, type Access } from "../syntax/expressions.ts";
import { isGeneric, writtenAnyIn } from "../syntax/written-types.ts";
import { callStep } from "./call-step.ts";
import { declaredAt, firstWithAny, type Source, type Step } from "./origin.ts";

/** Where the `any` in an expression's type came from, one step back. */
export function expressionStep(program: ts.Program, node: ts.Expression): Step | undefined {
  if (unparenthesized(node) !== node) return unparenthesized(node);
  if (isCast(node)) return castStep(node);
  if (isNullishLiteral(node) || isEmptyArray(node)) {
    return { kind: "widening", node, description: `${quote(node)}, which widens to \`any\` in a non-strict project` };
  }
  if (isEmptyObject(node)) return { kind: "widening", node, description: "`{}`, whose entries have no type" };
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { kind: "cast", node, description: "the type of `this`" };
  if (ts.isIdentifier(node)) return nameStep(program, node);
  if (isAccess(node)) return accessStep(program, node);
  if (ts.isCallOrNewExpression(node)) return callStep(program, node);
  return firstWithAny(program, operandsOf(node));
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
  if (!declared || holdsAny(program, declared)) return undefined;
  if (piecesOf(declared).every((type) => isBareFunction(program, type))) return undefined;
  return { kind: "narrowing", node, description: `a guard on ${quote(node)}` };
}

function nameStep(program: ts.Program, node: ts.Identifier): Step | undefined {
  const module = untypedImportOf(program, node);
  if (module) {
    return { kind: "untyped-import", node: module, description: `${quote(module.text)}, which has no types` };
  }
  return narrowingOf(program, node) ?? declaredAt(program, node, declarationOf(program, node));
}

function implicitIndexOf(program: ts.Program, node: Access): Source | undefined {
  return ts.isElementAccessExpression(node) && allowsImplicitAny(program)
    ? { kind: "implicit-index", node, description: `${quote(node)}, whose object has no index signature` }
    : undefined;
}

function accessStep(program: ts.Program, node: Access): Step | undefined {
  const object = typeOf(program, node.expression);
  if (isAny(object)) return node.expression;
  // `window["name"]` goes neither by the window's members nor by the signature for its frames.
  const implicit = isErrorType(typeOf(program, node)) ? implicitIndexOf(program, node) : undefined;
  if (implicit) return implicit;
  const member = ts.isPropertyAccessExpression(node) ? declarationOf(program, node) : undefined;
  const annotation = member && annotationOf(member);
  const mayBeContent = !member || (annotation !== undefined && isGeneric(program, annotation));
  if (mayBeContent && holdsAny(program, object)) return node.expression;
  if (member) return narrowingOf(program, node) ?? declaredAt(program, node, member);
  const signature = indexSignatureOf(program, object);
  return signature ? declaredAt(program, node, signature) : implicitIndexOf(program, node);
}
