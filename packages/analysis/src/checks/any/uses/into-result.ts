import {
  awaitedTypeOf,
  expectedTypeOf,
  generalTypeOf,
  isAny,
  knowledgeOf,
  parametersOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { CallNode } from "../../../syntax/callees.ts";
import { holderOf, isAsync, isFunctionLiteral, type FunctionNode } from "../../../syntax/functions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { annotationOf, showsTypeOutside } from "../syntax/declarations.ts";
import { directCallOf, methodNameOf, parenthesized } from "../syntax/expressions.ts";
import { intoDestination } from "./destinations.ts";
import { inferredParameterOf } from "./into-argument.ts";
import { amongOthers, awaitedOf, containing, oneOf, UNSPECIFIC, type Known } from "./known.ts";
import { use, type Carrier, type Outcome } from "./use.ts";

/** The value is returned or yielded. Unless something gives the function a type, its callers get the `any`. */
export function intoResult(program: ts.Program, carrier: Carrier, fn: FunctionNode): Outcome[] {
  const isExpression = isFunctionLiteral(fn);
  const isPassed = isExpression && ts.isCallOrNewExpression(parenthesized(fn).parent);
  const holder = isExpression ? fn : ts.isObjectLiteralExpression(fn.parent) ? fn.parent : undefined;
  if (annotationOf(fn) || (!isPassed && holder && expectedTypeOf(program, holder))) {
    return intoExpectedResult(program, carrier, fn);
  }
  const resultFor = (call: CallNode | undefined): Carrier => {
    const value = fn.typeParameters ? instantiated(program, carrier.known, fn, call) : carrier.known;
    const settled = isAsync(fn) ? awaitedOf(program, value) : value;
    return { ...carrier, known: isAsync(fn) || fn.asteriskToken ? containing(settled) : settled, isStored: true };
  };
  const result = resultFor(undefined);
  if (isPassed) {
    return (
      resultsOf(program, { ...result, isStored: carrier.isStored }, fn) ?? intoExpectedResult(program, carrier, fn)
    );
  }

  const declaration = holderOf(fn);
  if (isExpression && declaration === fn)
    return [use(ts.isExportAssignment(fn.parent) ? "export" : "handover", result)];
  const calls = referencesTo(program, declaration).flatMap((reference): Outcome[] => {
    if (ts.isGetAccessor(fn)) return [{ ...result, node: reference }];
    const isExport = ts.isExportSpecifier(reference.parent) || ts.isExportAssignment(reference.parent);
    return isExport
      ? [use("export", result, reference)]
      : (resultsOf(program, resultFor(directCallOf(reference)), reference) ?? []);
  });
  return showsTypeOutside(declaration) ? [use("export", result, declaration.name), ...calls] : calls;
}

/** What is known at one call of a generic function: a lost `T` is the type of the argument that was given for it. */
function instantiated(program: ts.Program, known: Known, fn: FunctionNode, call: CallNode | undefined): Known {
  if (known.kind !== "types") return amongOthers(known);
  const atCall = (type: ts.Type) => {
    if (knowledgeOf(program, type) === "primitive") return type;
    const index = parametersOf(fn).findIndex(({ name }) => type.isTypeParameter() && typeOf(program, name) === type);
    const argument = call?.arguments?.[index];
    return argument && generalTypeOf(program, typeOf(program, argument), argument);
  };
  return oneOf(known.types.map(atCall));
}

function intoExpectedResult(program: ts.Program, carrier: Carrier, fn: FunctionNode): Outcome[] {
  const expected = expectedTypeOf(program, parenthesized(carrier.node));
  if (!expected || fn.asteriskToken) return [];
  const awaited = { ...carrier, known: awaitedOf(program, carrier.known) };
  return intoDestination(
    program,
    awaited,
    isAsync(fn) || carrier.known.kind === "types" ? awaitedTypeOf(program, expected) : expected,
  );
}

/** Where a function's result shows: at a call of it, or at a generic call that it is the callback of. */
function resultsOf(program: ts.Program, result: Carrier, fn: ts.Expression): Carrier[] | undefined {
  const ownCall = directCallOf(fn);
  if (ownCall) return [{ ...result, node: ownCall }];
  const argument = parenthesized(fn);
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || !inferredParameterOf(program, call, argument)) return undefined;
  const type = typeOf(program, call);
  const isPromise = awaitedTypeOf(program, type) !== type;
  const isFlattened = isPromise && result.known.kind === "container";
  if (isAny(type) || isFlattened) return [{ ...result, node: call }];
  const content = methodNameOf(call) === "flatMap" ? UNSPECIFIC : result.known;
  return [{ ...result, node: call, known: containing(isPromise ? awaitedOf(program, content) : content) }];
}
