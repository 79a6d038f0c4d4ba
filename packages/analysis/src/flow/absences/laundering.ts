// The compiler stops following a null that goes into `any` or `unknown`, so from there on it is followed here.
import { declarationOf, emptiesOf, roughTypeOf } from "@watertight/type-utils";
import ts from "typescript";
import { allCallsOf } from "../../syntax/callees.ts";
import { isFunctionNode } from "../../syntax/functions.ts";
import type { Operand, Value } from "../../values/value.ts";
import { withDeclaredAbsences } from "../declared.ts";
import type { Context } from "../flow.ts";

function takesAnything(type: ts.TypeNode | undefined): boolean {
  return type?.kind === ts.SyntaxKind.AnyKeyword || type?.kind === ts.SyntaxKind.UnknownKeyword;
}

/** The value, in a place that is declared with that type. */
export function asTakenBy(context: Context, type: ts.TypeNode | undefined, { node, value }: Operand): Value {
  return takesAnything(type)
    ? value.with({ nullness: () => withDeclaredAbsences(context, value.nullness, node) })
    : value;
}

/** A parameter whose callers are all known holds just what they give it, whatever its type allows. */
function isFilledInView(program: ts.Program, node: ts.Expression): boolean {
  const source = declarationOf(program, node);
  const fn = source && ts.isParameter(source) ? source.parent : undefined;
  return fn !== undefined && isFunctionNode(fn) && allCallsOf(program, fn) !== undefined;
}

/** The callee gets a copy, since the caller's own place stays in the compiler's care. */
export function asGivenTo(context: Context, parameter: ts.ParameterDeclaration | undefined, given: Operand): Operand {
  const { node, value } = given;
  if (!takesAnything(parameter?.type) || !emptiesOf(roughTypeOf(context.program, node)).length) return given;
  const hasEvidence = value.nullness.absences.length > 0 || value.number.witnesses.length > 0;
  return hasEvidence || isFilledInView(context.program, node)
    ? given
    : { node, value: asTakenBy(context, parameter?.type, given) };
}
