import { declarationOf, holdsAny, parameterAt, signatureOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isImplementation, isSlot, returnedExpressionsOf } from "../syntax/declarations.ts";
import { mayHoldAny } from "../syntax/expressions.ts";
import { bareNameOf, membersOfTypeNode, promisedTypeOf } from "../syntax/written-types.ts";
import {
  ARRAY,
  type Container,
  elementPartsOf,
  entryPartsOf,
  type Meeting,
  type Part,
  partOf,
  PROMISE,
} from "./meeting.ts";

/** The type parameters that a generic function's result is made of. */
interface Result {
  readonly names: readonly string[];
  readonly containers: readonly Container[];
  readonly isMerge: boolean;
}

/** A call such as `orElse(parsed, DEFAULTS)`, whose result is inferred from several arguments. */
export function genericCallMeeting(program: ts.Program, call: ts.CallExpression): Meeting | undefined {
  if (call.arguments.length < 2 || !call.arguments.some((each) => isImplementation(each) || mayHoldAny(each)))
    return undefined;
  if (!mayMerge(program, call.expression) || !holdsAny(program, typeOf(program, call))) return undefined;
  const declaration = signatureOf(program, call);
  const result = declaration && resultOf(declaration);
  if (!result) return undefined;
  const parts = call.arguments.flatMap((argument, index) => {
    const parameter = parameterAt(declaration, index);
    return parameter?.type ? partsOfArgument(program, argument, parameter, parameter.type, result.names) : [];
  });
  const { containers, isMerge } = result;
  const generic = declaration.typeParameters?.length === 1 ? call : undefined;
  return { node: call, subject: `the result of ${quote(call.expression)}`, parts, containers, isMerge, generic };
}

/** Looks at the callee's declaration first, which is far cheaper than resolving the call. */
function mayMerge(program: ts.Program, callee: ts.Expression): boolean {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  if (!ts.isIdentifier(root) && root.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const declaration = declarationOf(program, callee);
  const fn = declaration && isSlot(declaration) ? declaration.initializer : declaration;
  return fn !== undefined && ts.isFunctionLike(fn) && resultOf(fn) !== undefined;
}

function resultOf({ type, typeParameters }: ts.SignatureDeclaration): Result | undefined {
  if (!typeParameters) return undefined;
  const own = typeParameters.map(({ name }) => name.text);
  if (!type) return own.length === 1 ? { names: own, containers: [], isMerge: false } : undefined;
  const promised = promisedTypeOf(type);
  const inner = ts.isArrayTypeNode(type) ? type.elementType : (promised ?? type);
  const names = membersOfTypeNode(inner).flatMap((member) => own.find((name) => name === bareNameOf(member)) ?? []);
  const containers = inner === type ? [] : [promised ? PROMISE : ARRAY];
  return names.length > 0 ? { names, containers, isMerge: ts.isIntersectionTypeNode(inner) } : undefined;
}

function partsOfArgument(
  program: ts.Program,
  argument: ts.Expression,
  parameter: ts.ParameterDeclaration,
  declared: ts.TypeNode,
  names: readonly string[],
): Part[] {
  const isResult = (type: ts.TypeNode) =>
    membersOfTypeNode(type).some((member) => names.includes(bareNameOf(member) ?? ""));
  if (isResult(declared)) return [partOf(program, argument)];
  const list = ts.isTypeOperatorNode(declared) ? declared.type : declared;
  if (ts.isArrayTypeNode(list) && isResult(list.elementType)) {
    return parameter.dotDotDotToken ? entryPartsOf(program, argument) : elementPartsOf(program, argument);
  }
  const isProducer =
    ts.isFunctionTypeNode(declared) && isResult(declared.type) && isImplementation(argument) && !argument.type;
  return isProducer ? returnedExpressionsOf(argument).map((result) => partOf(program, result)) : [];
}
