import {
  holdsAny,
  isAny,
  isBareFunction,
  piecesOf,
  platformNameOf,
  signatureOf,
  typeArgumentsOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import type { CallNode } from "../../../syntax/callees.ts";
import { isAccess } from "../../../syntax/expressions.ts";
import { isFunctionNode, returnedExpressionsOf } from "../../../syntax/functions.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { methodNameOf, unparenthesized } from "../syntax/expressions.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { declaredAt, firstWithAny, type Step } from "./origin.ts";

const BLANK_MAKERS = ["Array", "ObjectConstructor.create"];

/** Where the `any` in a call's result came from, one step back. */
export function callStep(program: ts.Program, call: CallNode): Step | undefined {
  const callee = unparenthesized(call.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword && !call.arguments?.some(ts.isStringLiteralLike))
    return { kind: "library", node: call, description: "an `import` of a computed path" };
  const receiver = isAccess(callee) ? callee.expression : undefined;
  const target = receiver && ["call", "apply"].includes(methodNameOf(call) ?? "") ? receiver : callee;
  const type = typeOf(program, target);
  if (isAny(type) || piecesOf(type).some((piece) => isBareFunction(program, piece))) return target;

  const declaration = signatureOf(program, call);
  const input =
    !declaration || dependsOnInputs(program, declaration) ? inputWithAny(program, call, receiver) : undefined;
  if (input) return input;
  if (ts.isNewExpression(call) || BLANK_MAKERS.includes(platformNameOf(program, callee) ?? "")) {
    return { kind: "widening", node: call, description: `${quote(call)}, whose contents have no type` };
  }
  return declaredAt(program, call, declaration);
}

function dependsOnInputs(program: ts.Program, declaration: ts.SignatureDeclaration): boolean {
  const returned = annotationOf(declaration);
  if (returned) return isGeneric(program, returned);
  return declaration.typeParameters !== undefined || ts.isConstructorDeclaration(declaration);
}

function inputWithAny(program: ts.Program, call: CallNode, receiver: ts.Expression | undefined): ts.Node | undefined {
  const inputs = (call.arguments ?? []).flatMap((each) => (isFunctionNode(each) ? returnedExpressionsOf(each) : each));
  const isContainer =
    receiver && piecesOf(typeOf(program, receiver)).some((type) => typeArgumentsOf(program, type).length > 0);
  return (
    call.typeArguments?.find((type) => holdsAny(program, typeOf(program, type))) ??
    firstWithAny(program, isContainer ? [...inputs, receiver] : inputs)
  );
}
