import { declarationOf, holdsAny, parameterAt, signatureOf, typeArgumentsOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isFunctionNode, returnedExpressionsOf } from "../../../syntax/functions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isSlot } from "../syntax/declarations.ts";
import { bareNameOf, membersOfTypeNode, promisedTypeOf } from "../syntax/written-types.ts";
import {
  ARRAY,
  elementPartsOf,
  entryPartsOf,
  partOf,
  PROMISE,
  type Container,
  type Meeting,
  type Part,
} from "./meeting.ts";

/** The type parameters that a generic function's result is made of. */
interface Result {
  readonly names: readonly string[];
  readonly containers: readonly Container[];
  readonly isMerge: boolean;
}

/** How a parameter feeds the result: as `T`, `...T[]`, `T[]`, `() => T`, `Box<T>` or `...Box<T>[]`. */
type Role = "value" | "values" | "list" | "producer" | "holder" | "holders";

/** A call such as `orElse(parsed, DEFAULTS)`, whose result is inferred from several arguments. */
export function genericCallMeeting(program: ts.Program, call: ts.CallExpression): Meeting | undefined {
  if (call.arguments.length < 2 || !mayMerge(program, call.expression)) return undefined;
  if (!holdsAny(program, typeOf(program, call))) return undefined;
  const declaration = signatureOf(program, call);
  const result = declaration && resultOf(declaration);
  if (!result) return undefined;
  const parts = call.arguments.flatMap((argument, index) => {
    const parameter = parameterAt(declaration, index);
    return partsOfArgument(program, argument, parameter && roleOf(parameter, result));
  });
  const { containers, isMerge } = result;
  const generic = declaration.typeParameters?.length === 1 ? call : undefined;
  return { node: call, subject: `the result of ${quote(call.expression)}`, parts, containers, isMerge, generic };
}

/** Looks at the callee's declaration first, which is far cheaper than resolving the call. */
function mayMerge(program: ts.Program, callee: ts.Expression): boolean {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  if (!ts.isIdentifier(root) && root.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const declaration = declarationOf(program, callee);
  const fn = declaration && isSlot(declaration) ? declaration.initializer : declaration;
  if (!fn || !ts.isFunctionLike(fn)) return false;
  const result = resultOf(fn);
  const roles = result ? fn.parameters.flatMap((parameter) => roleOf(parameter, result) ?? []) : [];
  return roles.length > 1 || roles.includes("values") || roles.includes("holders");
}

/** The written type of the parameter that a function hands back. */
function typeOfReturnedParameter(fn: ts.SignatureDeclaration): ts.TypeNode | undefined {
  const [result, another] = isFunctionNode(fn) ? returnedExpressionsOf(fn) : [];
  return result && !another ? fn.parameters.find(({ name }) => isSameCode(name, result))?.type : undefined;
}

function resultOf(fn: ts.SignatureDeclaration): Result | undefined {
  const { typeParameters } = fn;
  if (!typeParameters) return undefined;
  const type = fn.type ?? typeOfReturnedParameter(fn);
  const own = typeParameters.map(({ name }) => name.text);
  if (!type) return own.length === 1 ? { names: own, containers: [], isMerge: false } : undefined;
  const promised = promisedTypeOf(type);
  const inner = ts.isArrayTypeNode(type) ? type.elementType : (promised ?? type);
  const names = membersOfTypeNode(inner).flatMap((member) => own.find((name) => name === bareNameOf(member)) ?? []);
  const containers = inner === type ? [] : [promised ? PROMISE : ARRAY];
  return names.length > 0 ? { names, containers, isMerge: ts.isIntersectionTypeNode(inner) } : undefined;
}

function roleOf({ type, dotDotDotToken }: ts.ParameterDeclaration, { names }: Result): Role | undefined {
  const isResult = (each: ts.TypeNode) =>
    membersOfTypeNode(each).some((member) => names.includes(bareNameOf(member) ?? ""));
  if (!type) return undefined;
  if (isResult(type)) return "value";
  const list = ts.isTypeOperatorNode(type) ? type.type : type;
  if (ts.isArrayTypeNode(list) && isResult(list.elementType)) return dotDotDotToken ? "values" : "list";
  const holder = dotDotDotToken && ts.isArrayTypeNode(list) ? list.elementType : type;
  const [content, another] = (ts.isTypeReferenceNode(holder) ? holder.typeArguments : undefined) ?? [];
  if (content && !another && isResult(content)) return dotDotDotToken ? "holders" : "holder";
  return ts.isFunctionTypeNode(type) && isResult(type.type) ? "producer" : undefined;
}

function partsOfArgument(program: ts.Program, argument: ts.Expression, role: Role | undefined): Part[] {
  if (role === "value" || role === "values") return entryPartsOf(program, argument);
  if (role === "list") return elementPartsOf(program, argument);
  if (role === "holder" || role === "holders") {
    const holder = typeOf(program, argument);
    const [type, another] = ts.isSpreadElement(argument) ? [] : typeArgumentsOf(program, holder);
    return type && !another ? [{ node: argument, type, container: { name: holder.getSymbol()?.name ?? "" } }] : [];
  }
  const isInferred = role === "producer" && isFunctionNode(argument) && !argument.type;
  return isInferred ? returnedExpressionsOf(argument).map((result) => partOf(program, result)) : [];
}
