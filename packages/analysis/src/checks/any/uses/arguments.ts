import {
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

/** Arguments that the lost type of the callee would have refused. */
export function misfitArguments(program: ts.Program, callee: Carrier, call: CallNode): Use[] {
  const [type, ...others] = callee.known.kind === "types" ? callee.known.types : [];
  if (!type || others.length > 0) return [];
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
