import { declaredTypeOf, holdsAny, isAny, platformNameOfSymbol, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { mayHoldAny, unparenthesized } from "../syntax/expressions.ts";

const MOST_OPERANDS = 50;

/**
 * Whether any of the values may be or hold `any`. It goes by the declarations of the functions that are called, and
 * so spares most meetings the resolution of their calls, which is the checker's dearest work.
 */
export function mayBringAny(program: ts.Program, values: readonly ts.Expression[]): boolean {
  const pending = values.filter(mayHoldAny);
  const most = pending.length + MOST_OPERANDS;
  for (const value of pending) {
    const inner = unparenthesized(ts.isSpreadElement(value) ? value.expression : value);
    const inputs = ts.isCallExpression(inner) ? inputsOf(program, inner) : undefined;
    if (inputs && pending.length < most) pending.push(...inputs.filter(mayHoldAny));
    else if (holdsAny(program, typeOf(program, inner))) return true;
  }
  return false;
}

/** The arguments through which `any` could get into the result. Undefined if only resolving the call can tell. */
function inputsOf(program: ts.Program, call: ts.CallExpression): readonly ts.Expression[] | undefined {
  const callee = call.expression;
  const isNamed = ts.isIdentifier(ts.isPropertyAccessExpression(callee) ? callee.expression : callee);
  const signatures = isNamed && !call.typeArguments ? (declaredTypeOf(program, callee)?.getCallSignatures() ?? []) : [];
  const results = signatures.map((signature) => signature.getReturnType());
  if (results.length === 0 || results.some((result) => holdsAny(program, result))) return undefined;
  const parameters = signatures.flatMap((signature) => signature.typeParameters ?? []);
  if (parameters.length === 0) return [];
  // What a callback returns is looked for only in bare results and in the platform's own containers.
  const isLibraryType = (result: ts.Type) =>
    result.flags & ts.TypeFlags.Object && !platformNameOfSymbol(program, result.getSymbol());
  const hasAnyDefault = parameters.some((parameter) => isAny(parameter.getDefault() ?? parameter));
  return results.every(isLibraryType) && !hasAnyDefault ? call.arguments : undefined;
}
