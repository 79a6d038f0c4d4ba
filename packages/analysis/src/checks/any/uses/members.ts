import {
  argumentTypeOf,
  describeTypes,
  guardedTypesOf,
  hasNamedMembers,
  hasUnresolvedBase,
  isAny,
  knowledgeOf,
  knownMembersOf,
  piecesOf,
  resultTypeOf,
  signatureOf,
  typeArgumentsOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import type { CallNode } from "../../../syntax/callees.ts";
import { lastNameOf } from "../../../syntax/expressions.ts";
import { isFunctionNode } from "../../../syntax/functions.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { accessedName, directCallOf, type Access } from "../syntax/expressions.ts";
import { storedArgumentsOf } from "../syntax/writes.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { misfitArguments, misfitContents } from "./arguments.ts";
import { intoName } from "./bindings.ts";
import { intoDestination } from "./destinations.ts";
import {
  containing,
  contentOf,
  contentTypeOf,
  isMap,
  iteratedOf,
  memberOf,
  oneOf,
  UNSPECIFIC,
  type Known,
} from "./known.ts";
import { readMember } from "./member-read.ts";
import { isUse, misuse, use, type Carrier, type Outcome } from "./use.ts";

/** Methods that hand a container's contents to the first parameter of a callback. */
const VISITORS = "every filter find findIndex findLast findLastIndex flatMap forEach map some then".split(" ");

/** For each method with a callback, the parameters that receive the contents. */
const CONTENT_PARAMETERS = new Map<string, readonly number[]>([
  ...VISITORS.map((name): [string, number[]] => [name, [0]]),
  ["reduce", [1]],
  ["reduceRight", [1]],
  ["sort", [0, 1]],
  ["toSorted", [0, 1]],
]);

const SEARCHES = ["includes", "indexOf", "lastIndexOf", "has", "delete"];

/** Methods whose declared result looks like the contents without being them. */
const NOT_CONTENTS = ["keys", "reduce", "reduceRight"];

export function throughMember(program: ts.Program, carrier: Carrier, actual: ts.Type, access: Access): Outcome[] {
  const name = accessedName(access);
  if (name === "hasOwnProperty" && isAny(actual)) return [use("inspection", carrier)];
  const read = readMember(program, carrier, actual, name, access).map((each) =>
    isUse(each) ? each : { ...each, node: access },
  );
  const call = directCallOf(access);
  if (!call || name === undefined || carrier.known.kind === "object" || carrier.known.kind === "holder") return read;
  const called = intoCallback(program, carrier, name, call.arguments?.[0]);
  if (isAny(actual)) return [...read, ...called];
  const method = memberOf(program, carrier.known, name);
  const misuses = [
    ...(method === "missing" ? [] : misfitArguments(program, { ...carrier, known: method }, call)),
    ...misfitContents(program, carrier, contentArgumentsOf(program, actual, name, call), call),
  ];
  const result = NOT_CONTENTS.includes(name) ? undefined : resultOfMethod(program, carrier.known, actual, call);
  return [...called, ...misuses, ...(result ? [{ ...carrier, node: call, known: result }] : [])];
}

/** The arguments that must be of the kind that the container holds. */
function contentArgumentsOf(
  program: ts.Program,
  container: ts.Type,
  method: string,
  call: CallNode,
): readonly ts.Expression[] {
  const isSearch = SEARCHES.includes(method) && typeArgumentsOf(program, container).length === 1;
  return (isSearch ? call.arguments?.slice(0, 1) : storedArgumentsOf(method, call)) ?? [];
}

/** The `any` itself is called. */
export function throughCall(program: ts.Program, carrier: Carrier, call: CallNode): Outcome[] {
  if (!isAny(typeOf(program, carrier.node))) return [];
  const { known } = carrier;
  const types = known.kind === "types" && ts.isCallExpression(call) ? known.types.flatMap(knownMembersOf) : [];
  const result = { ...carrier, node: call, known: oneOf(types.map(resultTypeOf)), isProperty: true };
  const isNoFunction = (type: ts.Type): boolean =>
    knowledgeOf(program, type) === "primitive" ||
    ((type.flags & ts.TypeFlags.Object) !== 0 &&
      hasNamedMembers(program, type) &&
      !type.getCallSignatures().length &&
      !type.getProperty("bind") &&
      !hasUnresolvedBase(program, type));
  if (types.length > 0 && types.every(isNoFunction))
    return [misuse(carrier, call, `calls ${quote(describeTypes(program, types))}, which is not a function`)];
  return [use("reliance", carrier, call), ...misfitArguments(program, carrier, call), result];
}

export function intoCallback(
  program: ts.Program,
  carrier: Carrier,
  method: string,
  callback: ts.Expression | undefined,
): Outcome[] {
  if (!callback) return [];
  const content = { ...carrier, known: contentOf(program, carrier.known) };
  const isOfLostList = carrier.known.kind === "types";
  if (guardedTypesOf(program, typeOf(program, callback)).length > 0) return [use("inspection", content)];
  return (CONTENT_PARAMETERS.get(method) ?? []).flatMap((index) => {
    const parameter = isFunctionNode(callback) ? callback.parameters[index] : undefined;
    if (parameter && !annotationOf(parameter))
      return intoName(program, content, parameter, typeOf(program, parameter.name));
    const expected = argumentTypeOf(program, typeOf(program, callback), index);
    // The parameter is the annotation that the contents go straight to.
    const given = { ...content, node: callback, isStored: false, isProperty: content.isProperty || isOfLostList };
    return expected ? intoDestination(program, given, expected) : [];
  });
}

/** A method gives one of the contents (`pop`), another container of them (`slice`), or something else. */
function resultOfMethod(program: ts.Program, known: Known, receiver: ts.Type, call: CallNode): Known | undefined {
  const declaration = signatureOf(program, call);
  const returned = declaration && annotationOf(declaration);
  if (!declaration || (returned && !isGeneric(program, returned))) return undefined;
  if (lastNameOf(call.expression) === "entries" && isMap(program, receiver))
    return containing(iteratedOf(program, known, receiver));
  // What a promise recovers with only joins what it holds.
  if (lastNameOf(call.expression) === "catch") return known;
  if (declaration.typeParameters) return call.arguments?.length ? undefined : containing(UNSPECIFIC);
  const contents = piecesOf(receiver).flatMap((piece) => contentTypeOf(program, piece) ?? []);
  const results = piecesOf(typeOf(program, call));
  if (results.some((result) => contents.includes(result))) return contentOf(program, known);
  const inner = results.flatMap((result) => contentTypeOf(program, result) ?? []);
  if (inner.length === 0) return undefined;
  return containing(inner.some((type) => contents.includes(type)) ? contentOf(program, known) : UNSPECIFIC);
}
