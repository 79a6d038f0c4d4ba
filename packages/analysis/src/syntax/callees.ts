import { parameterFor, perProgram, signatureOf, symbolOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, isAssignment, textOfName, unwrap, wrapped } from "./expressions.ts";
import {
  constructorOf,
  hasModifier,
  holderOf,
  isDerived,
  isFunctionLiteral,
  isFunctionNode,
  isPrivate,
  isVisibleOutside,
  type FunctionNode,
} from "./functions.ts";
import { basesOf, mayExtend } from "./hierarchy.ts";
import { projectFilesOf, referencesTo, writesTo } from "./references.ts";
import { originalOf, valueAssignedAs } from "./second-names.ts";
import { descendantsOf, perNode } from "./walk.ts";

export type CallNode = ts.CallExpression | ts.NewExpression;

/** For each member name, the derived classes that declare it. */
const overridersOf = perProgram((program) => {
  const overriders = new Map<string, ts.ClassLikeDeclaration[]>();
  for (const file of projectFilesOf(program)) {
    for (const owner of file.statements.filter(ts.isClassDeclaration).filter(isDerived)) {
      for (const name of owner.members.flatMap((member) => textOfName(member.name) ?? []))
        overriders.set(name, [...(overriders.get(name) ?? []), owner]);
    }
  }
  return overriders;
});

export function mayBeOverridden(program: ts.Program, declaration: ts.Declaration): boolean {
  if (!ts.isClassElement(declaration) || isPrivate(declaration)) return false;
  return (
    overridersOf(program)
      .get(textOfName(declaration.name) ?? "")
      ?.some((owner) => owner !== declaration.parent && mayExtend(program, owner, declaration.parent)) ?? false
  );
}

/** The methods of that name which a call on `this` in `caller` may run: those of its subclasses that inherit the caller. */
export function overridesOf(program: ts.Program, caller: ts.Node, name: string): FunctionNode[] {
  const callerName = ts.isClassElement(caller) ? textOfName(caller.name) : undefined;
  return (overridersOf(program).get(name) ?? [])
    .filter((owner) => basesOf(program, owner).some((base) => base === caller.parent))
    .filter(({ members }) => !callerName || !members.some((member) => textOfName(member.name) === callerName))
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration))
    .filter((method) => textOfName(method.name) === name)
    .filter((method) => isFunctionNode(method));
}

/** `this.run = this.run.bind(this)` leaves the method's body in place. */
function isReplaced({ parent }: ts.Expression): boolean {
  return isAssignment(parent) && isFunctionLiteral(unwrap(parent.right));
}

const MOST_NAMES = 3;

/** The function that a declaration stands for, when it is always that one. */
function functionOfDeclaration(
  program: ts.Program,
  declaration: ts.Declaration,
  room = MOST_NAMES,
): FunctionNode | undefined {
  if (mayBeOverridden(program, declaration) || ts.isAccessor(declaration)) return undefined;
  if (isFunctionNode(declaration))
    return ts.isMethodDeclaration(declaration) && writesTo(program, declaration).some(isReplaced)
      ? undefined
      : declaration;
  if (ts.isClassLike(declaration)) return constructorOf(declaration);
  const isHolder =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration);
  const source = isHolder
    ? declaration.initializer
    : ts.isExportAssignment(declaration)
      ? declaration.expression
      : undefined;
  const given = source ?? valueAssignedAs(program, declaration);
  const value = given && unwrap(given);
  if (value && isFunctionLiteral(value)) return source && writesTo(program, declaration).length ? undefined : value;
  const original = room ? originalOf(program, declaration) : undefined;
  const fn = original && functionOfDeclaration(program, original, room - 1);
  // A method of a class needs its `this`, and is judged where it loses that.
  return fn && !ts.isClassLike(fn.parent) ? fn : undefined;
}

/** The project's function that a callee names. */
export function functionNamedBy(program: ts.Program, callee: ts.Expression): FunctionNode | undefined {
  const name = unwrap(callee);
  if (!ts.isIdentifier(name) && !ts.isPropertyAccessExpression(name)) return undefined;
  const declarations = symbolOf(program, name)?.declarations ?? [];
  // A method of a union has a declaration for each member.
  if (declarations.some(({ parent }) => parent !== declarations[0]?.parent && ts.isClassLike(parent))) return undefined;
  const functions = declarations.flatMap((declaration) => functionOfDeclaration(program, declaration) ?? []);
  return functions.length === 1 ? functions[0] : undefined;
}

/** The project's function or getter that a name stands for. */
export function bodyOf(program: ts.Program, name: ts.Expression): FunctionNode | undefined {
  return functionNamedBy(program, name) ?? accessorOf(program, name, "get");
}

/** The function that is written as an argument, or the project's that the argument names. */
export function functionGivenAs(program: ts.Program, argument: ts.Expression): FunctionNode | undefined {
  const given = unwrap(argument);
  return isFunctionLiteral(given) ? given : functionNamedBy(program, given);
}

/** The parameter of one of the project's functions that the expression is the argument for. */
export function takerOf(program: ts.Program, argument: ts.Expression): ts.ParameterDeclaration | undefined {
  const { parent } = argument;
  const callee = ts.isCallOrNewExpression(parent) ? functionNamedBy(program, parent.expression) : undefined;
  return callee && parameterFor(callee, argument);
}

/** The call that a reference is the callee of. */
export function callOf(reference: ts.Expression): ts.CallExpression | undefined {
  const outer = wrapped(reference);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** A member of a class that its module keeps to itself, and whose instances only have their members read. */
function isOfInnerClass(program: ts.Program, { parent: owner }: ts.Node): boolean {
  if (!ts.isClassDeclaration(owner) || owner.heritageClauses || !ts.isExternalModule(owner.getSourceFile()))
    return false;
  const isOnlyReadFrom = (holder: ts.Node): boolean => isAccess(holder.parent) && holder.parent.expression === holder;
  const staysAtHome = ({ parent: creation }: ts.Expression): boolean =>
    ts.isNewExpression(creation) &&
    ts.isVariableDeclaration(creation.parent) &&
    !isVisibleOutside(creation.parent) &&
    referencesTo(program, creation.parent).every(isOnlyReadFrom);
  return (
    !hasModifier(owner, ts.ModifierFlags.Export) &&
    referencesTo(program, owner).every(staysAtHome) &&
    descendantsOf(owner, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword).every(isOnlyReadFrom)
  );
}

/** All calls of a function, when its own file holds them all and it is never handed on. */
export function allCallsOf(program: ts.Program, fn: FunctionNode): readonly ts.CallExpression[] | undefined {
  const holder = holderOf(fn);
  if (!holder.name || (isVisibleOutside(holder) && !isOfInnerClass(program, holder))) return undefined;
  const calls = referencesTo(program, holder).map(callOf);
  return calls.length > 0 && calls.every((call) => call !== undefined) ? calls : undefined;
}

export function receiverOf(call: CallNode): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  return isAccess(callee) ? callee.expression : undefined;
}

type AccessorKind = "get" | "set";

const accessorsIn = perNode((file: ts.SourceFile) =>
  Array.from(file.text.matchAll(/\b([gs]et)\s+(#?[\p{ID_Continue}$]+)\s*\(/gu), ([, kind, name]) => ({ kind, name })),
);

/** Read from the text, so that other properties need no question to the checker. */
const accessorNamesOf = perProgram((program) => {
  const accessors = projectFilesOf(program).flatMap(accessorsIn);
  const namesOf = (wanted: AccessorKind) =>
    new Set(accessors.filter(({ kind }) => kind === wanted).map(({ name }) => name));
  return { get: namesOf("get"), set: namesOf("set") };
});

/** The project's getter or setter that a read of the node, or an assignment to it, runs. */
export function accessorOf(program: ts.Program, node: ts.Expression, kind: AccessorKind): FunctionNode | undefined {
  if (!ts.isPropertyAccessExpression(node) || !accessorNamesOf(program)[kind].has(node.name.text)) return undefined;
  const isWanted: (declaration: ts.Node) => boolean = kind === "get" ? ts.isGetAccessor : ts.isSetAccessor;
  const accessor = symbolOf(program, node)?.declarations?.find(isWanted);
  return accessor && isFunctionNode(accessor) ? accessor : undefined;
}

/** A method may require a parameter that its interface lets callers leave out. */
export function isRequiredUnseen(program: ts.Program, call: ts.Node, parameter: ts.ParameterDeclaration): boolean {
  const { parent: method, questionToken, initializer } = parameter;
  if (questionToken || initializer || !ts.isMethodDeclaration(method) || !ts.isCallExpression(call)) return false;
  return signatureOf(program, call)?.parent !== method.parent;
}
