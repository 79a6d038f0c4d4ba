import ts from "typescript";
import { isTooDeepToAsk } from "./too-deep.ts";
import { declaredTypeOf, typeOf } from "./type-of.ts";

/** In a JSDoc comment, a function's type has no body, and its parameters may have no names. */
function isInCode(declaration: ts.Signature["declaration"]): declaration is ts.SignatureDeclaration {
  return !!declaration && !ts.isJSDocSignature(declaration) && !ts.isJSDocFunctionType(declaration);
}

/** The overload that a call resolves to. */
export function signatureOf(program: ts.Program, call: ts.CallLikeExpression): ts.SignatureDeclaration | undefined {
  const declaration = isTooDeepToAsk(call)
    ? undefined
    : program.getTypeChecker().getResolvedSignature(call)?.declaration;
  return isInCode(declaration) ? declaration : undefined;
}

/** The parameters that arguments fill: all but `this`. */
export function parametersOf(signature: ts.SignatureDeclaration): readonly ts.ParameterDeclaration[] {
  const [first] = signature.parameters;
  return first && ts.isIdentifier(first.name) && first.name.text === "this"
    ? signature.parameters.slice(1)
    : signature.parameters;
}

/** The parameter that takes the argument at `index`. */
export function parameterAt(signature: ts.SignatureDeclaration, index: number): ts.ParameterDeclaration | undefined {
  const parameters = parametersOf(signature);
  const last = parameters.at(-1);
  return parameters[index] ?? (last?.dotDotDotToken ? last : undefined);
}

/** All that a call may resolve to, which is far cheaper to find than the one that it does. */
export function overloadsOf(
  program: ts.Program,
  call: ts.CallExpression | ts.NewExpression,
): ts.SignatureDeclaration[] {
  const callee = (declaredTypeOf(program, call.expression) ?? typeOf(program, call.expression)).getNonNullableType();
  const isConstruction = ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
  const signatures = isConstruction ? callee.getConstructSignatures() : callee.getCallSignatures();
  return signatures.map(({ declaration }) => declaration).filter(isInCode);
}

/** The parameter that takes an argument of a call. */
export function parameterFor(
  signature: ts.SignatureDeclaration,
  argument: ts.Expression,
): ts.ParameterDeclaration | undefined {
  const { parent } = argument;
  const index = ts.isCallOrNewExpression(parent) ? (parent.arguments?.indexOf(argument) ?? -1) : -1;
  return index < 0 ? undefined : parameterAt(signature, index);
}
