import { expectedTypeOf, isErrorType, propertyOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { forksBefore, MOST_FORKS } from "./conditions.ts";
import { isAccess, textOfName, wrapped } from "./expressions.ts";
import { holderOf, outermostFunctionOf } from "./functions.ts";
import { isDefaultExport, mentionsInProject, MOST_MENTIONS, namesakesOf } from "./project-mentions.ts";
import { referentOf } from "./references.ts";
import { isInside } from "./walk.ts";

function isUse(mention: ts.Expression): boolean {
  const { parent } = mention;
  const isName =
    !ts.isExpression(parent) &&
    !ts.isShorthandPropertyAssignment(parent) &&
    ts.getNameOfDeclaration(parent as ts.Declaration) === mention;
  return !isName && !ts.isImportOrExportSpecifier(parent) && !ts.isExportAssignment(parent);
}

/** A member that an interface or a base class declares too is called under that declaration, by code that knows when to. */
function isHook(program: ts.Program, member: ts.NamedDeclaration): boolean {
  const { parent } = member;
  const supertypes = ts.isClassLike(parent)
    ? (parent.heritageClauses ?? []).flatMap(({ types }) => types.map((type) => typeOf(program, type)))
    : [ts.isObjectLiteralExpression(parent) ? expectedTypeOf(program, parent) : undefined];
  return supertypes.some((type) => {
    const inherited = type && propertyOf(type, textOfName(member.name) ?? "")?.declaration;
    return inherited
      ? inherited !== member && mentionsInProject(program, inherited).some(isUse)
      : type !== undefined && isErrorType(type);
  });
}

/** A method that takes the types of its parameters from a contract is called by the owner of that contract. */
function isInnerHook(node: ts.Node): boolean {
  return (
    ts.isMethodDeclaration(node) &&
    ts.isObjectLiteralExpression(node.parent) &&
    node.parameters.some(({ type, initializer }) => !type && !initializer)
  );
}

/** The uses of a function. For a member, those of its name on an untyped object count too. */
function usesOf(program: ts.Program, holder: ts.NamedDeclaration): ts.Expression[] {
  const untyped = ts.isClassElement(holder)
    ? namesakesOf(program, holder)
        .slice(0, MOST_MENTIONS)
        .filter((mention) => isAccess(mention) && !referentOf(program, mention))
    : [];
  return [...mentionsInProject(program, holder), ...untyped].filter(
    (mention) => isUse(mention) && !isInside(mention, holder),
  );
}

/** It is called, constructed, rendered or given as a callback, and not put away for later. */
function isRunBy(use: ts.Expression): boolean {
  const { parent } = wrapped(use);
  return ts.isCallLikeExpression(parent) || ts.isJsxClosingElement(parent);
}

/** The uses of the outermost function around the node. Code at the top of a file has none, and a hook has unknown ones. */
export function usesAround(program: ts.Program, node: ts.Node): ts.Expression[] | undefined {
  const fn = outermostFunctionOf(node);
  if (ts.isSourceFile(fn)) return [];
  if (ts.findAncestor(node, (inner) => inner !== fn && isInnerHook(inner))) return undefined;
  const own = ts.isConstructorDeclaration(fn) ? fn.parent : holderOf(fn);
  const isHolder = (outer: ts.Node): outer is ts.VariableDeclaration | ts.ExportAssignment =>
    ts.isVariableDeclaration(outer) || ts.isExportAssignment(outer);
  const holder = (own.name ?? isDefaultExport(own)) ? own : ts.findAncestor(own, isHolder);
  if (!holder) return [];
  return isHook(program, holder) ? undefined : usesOf(program, holder);
}

const MOST_SOLE_CALLERS = 3;
const MOST_PLAIN_USES = 4;

/**
 * Whether the code runs on whatever the outside world hands in: it is in a function that the project itself never
 * uses, or in a helper of such functions alone. Further in, rules of the program that we cannot see decide which values
 * occur. A function with one use, in its own file, counts as a part of its caller.
 */
export function isNearEntryPoint(program: ts.Program, node: ts.Node, room = MOST_SOLE_CALLERS): boolean {
  const uses = usesAround(program, node);
  if (!uses || !(ts.isAccessor(outermostFunctionOf(node)) || uses.every(isRunBy))) return false;
  const [use, another] = uses;
  if (use && !another && room && use.getSourceFile() === node.getSourceFile())
    return isNearEntryPoint(program, use, room - 1);
  return uses.every((each) => usesAround(program, each)?.length === 0);
}

/** Whether all that leads to the code is in its own file, past few branches. */
export function hasPlainCallers(program: ts.Program, node: ts.Node, room = MOST_SOLE_CALLERS + 1): boolean {
  const uses = room && forksBefore(node) <= MOST_FORKS ? usesAround(program, node) : undefined;
  const isPlain = (use: ts.Expression): boolean =>
    use.getSourceFile() === node.getSourceFile() && isRunBy(use) && hasPlainCallers(program, use, room - 1);
  return uses !== undefined && uses.length <= MOST_PLAIN_USES && uses.every(isPlain);
}

function hasShortWay(program: ts.Program, node: ts.Node, forks: number, calls: number): boolean {
  const left = forks - forksBefore(node);
  const uses = left < 0 || calls < 0 ? undefined : usesAround(program, node);
  return uses !== undefined && (!uses.length || uses.some((use) => hasShortWay(program, use, left, calls - 1)));
}

/** Whether the code is near an entry point, and few branches stand between the two. */
export function isOpenToAnyData(program: ts.Program, node: ts.Node): boolean {
  return (
    forksBefore(node) <= MOST_FORKS &&
    isNearEntryPoint(program, node) &&
    hasShortWay(program, node, MOST_FORKS, MOST_SOLE_CALLERS + 1)
  );
}
