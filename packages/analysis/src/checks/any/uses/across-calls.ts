import {
  awaitedTypeOf,
  expectedTypeOf,
  guardedTypesOf,
  holdsAny,
  isAny,
  parameterAt,
  platformNameOf,
  signatureOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { annotationOf, type Implementation, isAsync, isExported, namedDeclarationOf } from "../syntax/declarations.ts";
import { type Call, callOf, isCall, methodNameOf, withWrappers } from "../syntax/expressions.ts";
import { referencesTo } from "../syntax/references.ts";
import { descendantsOf } from "../syntax/walk.ts";
import { isGeneric, mentionsTypeParameter } from "../syntax/written-types.ts";
import { intoDestination } from "./destinations.ts";
import { amongOthers, awaitedOf, containerOf, contentTypeOf, UNSPECIFIC } from "./known.ts";
import { type Carrier, type Outcome, use } from "./use.ts";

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
export function intoArgument(program: ts.Program, carrier: Carrier, argument: ts.Expression, call: Call): Outcome[] {
  if (guardedTypesOf(program, typeOf(program, call.expression)).length > 0) return [use("inspection", carrier)];
  if (COERCING.includes(platformNameOf(program, call.expression) ?? "")) return [];
  const declared = inferredParameterOf(program, call, argument);
  if (!declared) return intoDestination(program, carrier);
  const [given, result] = [typeOf(program, argument), typeOf(program, call)];
  const content = contentTypeOf(program, result);
  const isBare = ts.isTypeReferenceNode(declared) && !declared.typeArguments;
  let known = amongOthers(carrier.known);
  if (isBare && result === given) known = carrier.known;
  else if (isBare && content === given) known = containerOf(carrier.known);
  else if (content && content === contentTypeOf(program, given)) known = carrier.known;
  return [{ ...carrier, node: call, known }];
}

/** The declared type of the argument's parameter, when the call's result is inferred from it and holds `any`. */
function inferredParameterOf(program: ts.Program, call: Call, argument: ts.Expression): ts.TypeNode | undefined {
  if (call.typeArguments) return undefined;
  const declaration = signatureOf(program, call);
  if (!declaration || !(declaration.typeParameters || ts.isConstructorDeclaration(declaration))) return undefined;

  const [declared, returned] = [
    parameterAt(declaration, call.arguments?.indexOf(argument) ?? 0)?.type,
    annotationOf(declaration),
  ];
  // A callback passes on only what it returns.
  const passed = declared && (descendantsOf(declared).find(ts.isFunctionTypeNode)?.type ?? declared);
  if (!passed || !mentionsTypeParameter(program, passed)) return undefined;
  if (returned && !isGeneric(program, returned)) return undefined;
  return holdsAny(program, typeOf(program, call)) ? declared : undefined;
}

/** The value is returned or yielded. Unless something gives the function a type, its callers get the `any`. */
export function intoResult(program: ts.Program, carrier: Carrier, fn: Implementation): Outcome[] {
  const isExpression = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn);
  const isPassed = isExpression && isCall(withWrappers(fn).parent);
  const holder = isExpression ? fn : ts.isObjectLiteralExpression(fn.parent) ? fn.parent : undefined;
  if (annotationOf(fn) || (!isPassed && holder && expectedTypeOf(program, holder))) {
    return intoExpectedResult(program, carrier, fn);
  }
  // A caller gives the function's own type parameters other values.
  const value = fn.typeParameters ? UNSPECIFIC : carrier.known;
  const known = isAsync(fn) || fn.asteriskToken ? containerOf(isAsync(fn) ? awaitedOf(program, value) : value) : value;
  const result = { ...carrier, known, isStored: true };
  if (isPassed)
    return (
      resultsOf(program, { ...result, isStored: carrier.isStored }, fn) ?? intoExpectedResult(program, carrier, fn)
    );

  const declaration = namedDeclarationOf(fn);
  if (!declaration) return [use(ts.isExportAssignment(fn.parent) ? "export" : "handover", result)];
  const calls = referencesTo(program, declaration).flatMap((reference): Outcome[] => {
    if (ts.isGetAccessor(fn)) return [{ ...result, node: reference }];
    const isExport = ts.isExportSpecifier(reference.parent) || ts.isExportAssignment(reference.parent);
    return isExport ? [use("export", result, reference)] : (resultsOf(program, result, reference) ?? []);
  });
  return isExported(declaration) ? [use("export", result, declaration.name), ...calls] : calls;
}

function intoExpectedResult(program: ts.Program, carrier: Carrier, fn: Implementation): Outcome[] {
  const expected = expectedTypeOf(program, withWrappers(carrier.node));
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
  const ownCall = callOf(fn);
  if (ownCall) return [{ ...result, node: ownCall }];
  const argument = withWrappers(fn);
  const call = argument.parent;
  if (!isCall(call) || !inferredParameterOf(program, call, argument)) return undefined;
  const type = typeOf(program, call);
  const isPromise = awaitedTypeOf(program, type) !== type;
  const isFlattened = isPromise && result.known.kind === "container";
  if (isAny(type) || isFlattened) return [{ ...result, node: call }];
  const content = methodNameOf(call) === "flatMap" ? UNSPECIFIC : result.known;
  return [{ ...result, node: call, known: containerOf(isPromise ? awaitedOf(program, content) : content) }];
}
