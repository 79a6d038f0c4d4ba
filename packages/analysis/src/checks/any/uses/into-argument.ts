import {
  guardedTypesOf,
  holdsAny,
  isAny,
  overloadsOf,
  parameterFor,
  platformNameOf,
  signatureOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { CallNode } from "../../../syntax/callees.ts";
import { holderOf, isFunctionNode } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { annotationOf } from "../syntax/declarations.ts";
import { isGeneric, mentionsTypeParameter } from "../syntax/written-types.ts";
import { intoName } from "./bindings.ts";
import { intoDestination } from "./destinations.ts";
import { amongOthers, containing, contentTypeOf, iteratedOf } from "./known.ts";
import { intoCallback } from "./members.ts";
import { use, type Carrier, type Outcome, type Use } from "./use.ts";

/** These convert whatever they are given, although their parameters are declared narrowly. */
const COERCING = [
  "parseInt",
  "parseFloat",
  "NumberConstructor.parseInt",
  "NumberConstructor.parseFloat",
  "isNaN",
  "isFinite",
];

/** The value is passed to a function, which tests it, checks it against a type, or hands it back. */
export function intoArgument(
  program: ts.Program,
  carrier: Carrier,
  argument: ts.Expression,
  call: CallNode,
): Outcome[] {
  if (guardedTypesOf(program, typeOf(program, call.expression)).length > 0) return [use("inspection", carrier)];
  const callee = platformNameOf(program, call.expression) ?? "";
  if (COERCING.includes(callee)) return [];
  const [source, mapper] = call.arguments ?? [];
  if (source === argument && /(hasOwn|hasOwnProperty\.call|Reflect\.has)$/.test(call.expression.getText()))
    return [use("inspection", carrier)];
  if (callee === "ArrayConstructor.from" && source === argument && mapper) {
    const known = containing(iteratedOf(program, carrier.known, typeOf(program, argument)));
    return intoCallback(program, { ...carrier, known }, "map", mapper);
  }
  const declared = inferredParameterOf(program, call, argument);
  // An `any` suits the first overload, which need not be the one for the lost type.
  if (!declared && takesSeveralTypes(program, call, argument)) return intoOverloads(program, carrier, argument, call);
  if (!declared) return intoParameter(program, carrier, argument, call) ?? intoDestination(program, carrier);
  const [given, result] = [typeOf(program, argument), typeOf(program, call)];
  const content = contentTypeOf(program, result);
  const signature = signatureOf(program, call);
  const returned = signature && annotationOf(signature);
  // `Tags[K]` is looked up by the argument, and is not the argument.
  const isLookedUp = returned !== undefined && descendantsOf(returned, ts.isIndexedAccessTypeNode).length > 0;
  const isBare = ts.isTypeReferenceNode(declared) && !declared.typeArguments && !isLookedUp;
  let known = amongOthers(carrier.known);
  if (isBare && result === given) known = carrier.known;
  else if (isBare && content === given) known = containing(carrier.known);
  else if (content && content === contentTypeOf(program, given)) known = carrier.known;
  return [{ ...carrier, node: call, known }];
}

function takesSeveralTypes(program: ts.Program, call: CallNode, argument: ts.Expression): boolean {
  const types = overloadsOf(program, call).flatMap((form) => parameterFor(form, argument)?.type?.getText() ?? []);
  return new Set(types).size > 1;
}

/** It is a misuse only if it suits none of them. */
function intoOverloads(program: ts.Program, carrier: Carrier, argument: ts.Expression, call: CallNode): Use[] {
  const tries = overloadsOf(program, call).map((form) => {
    const parameter = parameterFor(form, argument);
    const isPlain = parameter !== undefined && !parameter.dotDotDotToken && !form.typeParameters;
    return isPlain ? intoDestination(program, carrier, typeOf(program, parameter)) : [];
  });
  const [first = []] = tries;
  if (tries.every(([outcome]) => outcome?.kind === "misuse")) return first;
  return carrier.isStored ? [use("handover", carrier)] : [];
}

/** An unannotated parameter of a function in this file checks nothing, so the journey goes on inside. */
function intoParameter(
  program: ts.Program,
  carrier: Carrier,
  argument: ts.Expression,
  call: CallNode,
): Outcome[] | undefined {
  const callee = signatureOf(program, call);
  if (!callee || !isFunctionNode(callee) || callee.getSourceFile() !== call.getSourceFile()) return undefined;
  const parameter = parameterFor(callee, argument);
  if (!parameter || parameter.dotDotDotToken || annotationOf(parameter)) return undefined;
  const type = typeOf(program, parameter.name);
  // Other callers may pass other types, so the body is under no obligation to this one.
  const isOnlyCaller = referencesTo(program, holderOf(callee)).length === 1;
  return isAny(type) && isOnlyCaller ? intoName(program, carrier, parameter, type) : undefined;
}

/** The declared type of the argument's parameter, when the call's result is inferred from it and holds `any`. */
export function inferredParameterOf(
  program: ts.Program,
  call: CallNode,
  argument: ts.Expression,
): ts.TypeNode | undefined {
  if (call.typeArguments) return undefined;
  const declaration = signatureOf(program, call);
  if (!declaration || !(declaration.typeParameters || ts.isConstructorDeclaration(declaration))) return undefined;

  const [declared, returned] = [parameterFor(declaration, argument)?.type, annotationOf(declaration)];
  // A callback passes on only what it returns.
  const passed = declared && (descendantsOf(declared, ts.isFunctionTypeNode)[0]?.type ?? declared);
  if (!passed || !mentionsTypeParameter(program, passed)) return undefined;
  if (returned && !isGeneric(program, returned)) return undefined;
  return holdsAny(program, typeOf(program, call)) ? declared : undefined;
}
