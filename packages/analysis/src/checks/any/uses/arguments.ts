import {
  admits,
  areUnrelated,
  argumentTypeOf,
  describeTypes,
  generalTypeOf,
  isInformative,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import type { CallNode } from "../../../syntax/callees.ts";
import { isFunctionNode } from "../../../syntax/functions.ts";
import { contentOf } from "./known.ts";
import { misuse, type Carrier, type Use } from "./use.ts";

/** The first parameter that has no argument and needs one. A function with several forms may have a shorter one. */
function parameterLeftOut(program: ts.Program, callee: ts.Type, call: CallNode): ts.ParameterDeclaration | undefined {
  const [form, another] =
    ts.isCallExpression(call) && !call.arguments.some(ts.isSpreadElement) ? callee.getCallSignatures() : [];
  const next = form && !another ? form.getParameters()[call.arguments?.length ?? 0]?.valueDeclaration : undefined;
  // A stub and the platform both declare parameters that their callers do without.
  const isOfContract =
    !!next &&
    !next.getSourceFile().isDeclarationFile &&
    (ts.isTypeElement(next.parent) || ts.isClassLike(next.parent.parent));
  const isNeeded =
    isOfContract &&
    ts.isParameter(next) &&
    !!next.type &&
    !(next.questionToken ?? next.initializer ?? next.dotDotDotToken);
  return isNeeded && !admits(typeOf(program, next.name), "undefined") ? next : undefined;
}

/** Arguments that the lost type of the callee would have refused. */
export function misfitArguments(program: ts.Program, callee: Carrier, call: CallNode): Use[] {
  const [type, ...others] = callee.known.kind === "types" ? callee.known.types : [];
  if (!type || others.length > 0) return [];
  const missing = parameterLeftOut(program, type, call);
  if (missing) return [misuse(callee, call, `leaves out ${quote(missing.name)}`)];
  return (call.arguments ?? []).flatMap((argument, index) => {
    const expected = argumentTypeOf(program, type, index);
    return expected ? misfit(program, callee, argument, [expected], call) : [];
  });
}

/** Values that the lost type of a container would have refused to store. */
export function misfitContents(
  program: ts.Program,
  container: Carrier,
  values: readonly ts.Expression[],
  call: CallNode,
): Use[] {
  const content = contentOf(program, container.known);
  const expected = content.kind === "types" ? content.types.map((type) => generalTypeOf(program, type)) : [];
  return values.flatMap((value) => misfit(program, container, value, expected, call));
}

function misfit(
  program: ts.Program,
  carrier: Carrier,
  argument: ts.Expression,
  expected: readonly ts.Type[],
  call: CallNode,
): Use[] {
  if (expected.length === 0 || ts.isSpreadElement(argument) || isFunctionNode(argument)) return [];
  const isRefused = (type: ts.Type) =>
    isInformative(program, type) && areUnrelated(program, typeOf(program, argument), type);
  if (!expected.every(isRefused)) return [];
  return [misuse(carrier, call, `passes ${quote(argument)} where ${quote(describeTypes(program, expected))} belongs`)];
}
