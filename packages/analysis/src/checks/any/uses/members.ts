import {
  areUnrelated,
  argumentTypeOf,
  calledDeclarationOf,
  describeTypes,
  isAny,
  isInformative,
  knownMembersOf,
  piecesOf,
  resultTypeOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { annotationOf, isImplementation } from "../syntax/declarations.ts";
import { type Access, accessedName, type Call, callOf } from "../syntax/expressions.ts";
import { intoName } from "./bindings.ts";
import { containerOf, contentOf, contentTypeOf, type Known, memberOf, oneOf, UNSPECIFIC } from "./known.ts";
import { readMember } from "./member-read.ts";
import { type Carrier, isUse, type Outcome, type Use, use } from "./use.ts";

/** For each method that hands a container's contents to a callback, the parameters that receive them. */
const CONTENT_PARAMETERS = new Map<string, readonly number[]>([
  ...[
    "every",
    "filter",
    "find",
    "findIndex",
    "findLast",
    "findLastIndex",
    "flatMap",
    "forEach",
    "map",
    "some",
    "then",
  ].map((name): [string, number[]] => [name, [0]]),
  ["reduce", [1]],
  ["reduceRight", [1]],
  ["sort", [0, 1]],
  ["toSorted", [0, 1]],
]);

/** Methods whose declared result looks like the contents without being them. */
const NOT_CONTENTS = ["keys", "reduce", "reduceRight"];

export function throughMember(program: ts.Program, carrier: Carrier, actual: ts.Type, access: Access): Outcome[] {
  const name = accessedName(access);
  const read = readMember(program, carrier, actual, name, access).map((each) =>
    isUse(each) ? each : { ...each, node: access },
  );
  const call = callOf(access);
  if (!call || name === undefined || carrier.known.kind === "object") return read;
  const called = intoCallback(program, carrier, name, call);
  if (isAny(actual)) return [...read, ...called];
  const method = memberOf(program, carrier.known, name);
  const misuses = method === "missing" ? [] : misfitArguments(program, { ...carrier, known: method }, call);
  const result = NOT_CONTENTS.includes(name) ? undefined : resultOfMethod(program, carrier.known, actual, call);
  return [...called, ...misuses, ...(result ? [{ ...carrier, node: call, known: result }] : [])];
}

/** The `any` itself is called. */
export function throughCall(program: ts.Program, carrier: Carrier, call: Call): Outcome[] {
  if (!isAny(typeOf(program, carrier.node))) return [];
  const { known } = carrier;
  const types = known.kind === "types" && ts.isCallExpression(call) ? known.types.flatMap(knownMembersOf) : [];
  const result = { ...carrier, node: call, known: oneOf(types.map(resultTypeOf)), isProperty: true };
  return [use("reliance", carrier, call), ...misfitArguments(program, carrier, call), result];
}

function intoCallback(program: ts.Program, carrier: Carrier, method: string, call: Call): Outcome[] {
  const callback = call.arguments?.[0];
  if (!callback || !isImplementation(callback)) return [];
  const content = { ...carrier, known: contentOf(program, carrier.known) };
  return (CONTENT_PARAMETERS.get(method) ?? []).flatMap((index) => {
    const parameter = callback.parameters[index];
    if (!parameter || annotationOf(parameter)) return [];
    return intoName(program, content, parameter, typeOf(program, parameter.name));
  });
}

/** A method gives one of the contents (`pop`), another container of them (`slice`), or something else. */
function resultOfMethod(program: ts.Program, known: Known, receiver: ts.Type, call: Call): Known | undefined {
  const declaration = calledDeclarationOf(program, call);
  const returned = declaration && annotationOf(declaration);
  if (!declaration || declaration.typeParameters || (returned && !isGeneric(program, returned))) return undefined;
  const contents = piecesOf(receiver).flatMap((piece) => contentTypeOf(program, piece) ?? []);
  const results = piecesOf(typeOf(program, call));
  if (results.some((result) => contents.includes(result))) return contentOf(program, known);
  const inner = results.flatMap((result) => contentTypeOf(program, result) ?? []);
  if (inner.length === 0) return undefined;
  return containerOf(inner.some((type) => contents.includes(type)) ? contentOf(program, known) : UNSPECIFIC);
}

function misfitArguments(program: ts.Program, callee: Carrier, call: Call): Use[] {
  const [type, ...others] = callee.known.kind === "types" ? callee.known.types : [];
  if (!type || others.length > 0) return [];
  return (call.arguments ?? []).flatMap((argument, index) => {
    const expected = argumentTypeOf(program, type, index);
    if (!expected || !isInformative(program, expected) || ts.isSpreadElement(argument) || isImplementation(argument))
      return [];
    if (!areUnrelated(program, typeOf(program, argument), expected)) return [];
    const complaint = `passes ${quote(argument)} where ${quote(describeTypes(program, [expected]))} belongs`;
    return [{ ...use("misuse", callee, call), complaint }];
  });
}
