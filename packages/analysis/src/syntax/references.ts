import { declarationOf, perProgram, propertyOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { isAccess, isAssignment, isBinary, isThis, literalEmptyOf, textOfName, wrapped } from "./expressions.ts";
import { constructorOf, containerOf } from "./functions.ts";
import { mentionsOfName, mentionsWithin } from "./mentions.ts";
import { isInside, perNode } from "./walk.ts";
import { writerOf } from "./writes.ts";

/** A declaration whose value outlives the code that writes it. */
export type Holder = ts.VariableDeclaration | ts.BindingElement | ts.PropertyDeclaration | ts.ParameterDeclaration;

/** The declaration that an identifier or a named access refers to. */
export function referentOf(program: ts.Program, node: ts.Expression): ts.Declaration | undefined {
  return declarationOf(program, ts.isElementAccessExpression(node) ? node.argumentExpression : node);
}

/** The declaration of the property that an access or a part of an object pattern reads. */
export function propertyReadAt(program: ts.Program, node: ts.Node): ts.Declaration | undefined {
  if (ts.isPropertyAccessExpression(node)) return referentOf(program, node);
  const { parent } = node;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return undefined;
  return propertyOf(typeOf(program, parent.parent), textOfName(parent.propertyName ?? parent.name) ?? "")?.declaration;
}

function isLocal(declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration)) return !ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  return (
    ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration) || ts.isFunctionDeclaration(declaration)
  );
}

function matching(
  program: ts.Program,
  declaration: ts.Declaration,
  isWanted: (node: ts.Expression) => boolean,
): ts.Expression[] {
  const name = ts.getNameOfDeclaration(declaration);
  const scope = isLocal(declaration) ? containerOf(declaration) : declaration.getSourceFile();
  return mentionsWithin(scope, textOfName(name) ?? "").filter(
    (node) =>
      node !== name &&
      (ts.isIdentifier(node) || !isLocal(declaration) || ts.isSourceFile(scope)) &&
      isWanted(node) &&
      (ts.isExportSpecifier(node.parent) || referentOf(program, node) === declaration),
  );
}

export function perDeclaration<T>(compute: (program: ts.Program, declaration: ts.Declaration) => T): typeof compute {
  const cacheOf = perProgram((program) => perNode((declaration: ts.Declaration) => compute(program, declaration)));
  return (program, declaration) => cacheOf(program)(declaration);
}

/** The same for a question that leads on to others, down to a depth. Each depth has its own answers, and 0 has none. */
export function perDepth<Node extends ts.Node, T>(
  compute: (program: ts.Program, node: Node, below: number) => T,
): (program: ts.Program, node: Node, depth: number) => T | undefined {
  const cachesOf = perProgram((): ((node: Node) => T)[] => []);
  return (program, node, depth) =>
    depth > 0
      ? (cachesOf(program)[depth] ??= perNode((each: Node) => compute(program, each, depth - 1)))(node)
      : undefined;
}

/** The references to a declaration in its own file. */
export const referencesTo = perDeclaration((program, declaration) => matching(program, declaration, () => true));

/** The references in its own file that give it a new value. */
export const writesTo = perDeclaration((program, declaration) => {
  const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConstant ? [] : matching(program, declaration, (node) => writerOf(node) !== undefined);
});

/** Whether a function other than the one that declares the variable assigns it. */
export const isSharedVariable = perDeclaration((program, declaration) =>
  writesTo(program, declaration).some((write) => containerOf(write) !== containerOf(declaration)),
);

export function isDestructured(declaration: ts.Declaration): boolean {
  const name = ts.isPropertyDeclaration(declaration) ? textOfName(declaration.name) : undefined;
  return (
    name !== undefined &&
    mentionsOfName(declaration.getSourceFile(), name).some(({ parent }) => ts.isBindingElement(parent))
  );
}

/** The widest expression that may have the same value. */
function choiceAround(node: ts.Expression): ts.Expression {
  const outer = wrapped(node);
  const { parent } = outer;
  const isArm = ts.isConditionalExpression(parent)
    ? parent.condition !== outer
    : isBinary(parent, "||", "??") && !isAssignment(parent);
  return isArm ? choiceAround(parent as ts.Expression) : outer;
}

export function mayMutate(reference: ts.Expression): boolean {
  let path = choiceAround(reference);
  const whole = path;
  while (isAccess(path.parent) && path.parent.expression === path) path = wrapped(path.parent);
  const { parent } = path;
  if (path !== whole && writerOf(path)) return true;
  if (ts.isCallExpression(parent) && parent.expression === path) {
    return ts.isPropertyAccessExpression(path) && MUTATING_METHODS.has(path.name.text);
  }
  if (path !== whole) return false;
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name);
  if (ts.isCallExpression(parent))
    return !/^(Object\.(keys|values|entries|hasOwn)|JSON\.stringify|Array\.isArray)$/.test(parent.expression.getText());
  return (
    ts.isNewExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    isAssignment(parent)
  );
}

/** Whether its own file changes what is in the object, or hands it to code that might. */
export const mayBeMutated = perDeclaration(
  (program, declaration) => isDestructured(declaration) || referencesTo(program, declaration).some(mayMutate),
);

/** The files with code that the project owns. */
export const projectFilesOf = perProgram((program) =>
  program.getSourceFiles().filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
);

/** Where the name of a local is last spelled in its function. A function in there may run later, so it counts as the end. */
export const lastMentionOf = perDeclaration((_, declaration): number => {
  const scope = containerOf(declaration);
  const mentions = mentionsWithin(scope, textOfName(ts.getNameOfDeclaration(declaration)) ?? "");
  return mentions.every((mention) => containerOf(mention) === scope) ? (mentions.at(-1)?.end ?? scope.end) : scope.end;
});

/** What a variable or a field starts as: its initialiser, or the one value that the constructor always gives it. */
export const firstValueOf = perDeclaration((program, holder): ts.Expression | undefined => {
  if (!ts.isVariableDeclaration(holder) && !ts.isPropertyDeclaration(holder)) return undefined;
  if (holder.initializer || ts.isVariableDeclaration(holder)) return holder.initializer;
  const body = constructorOf(holder.parent)?.body;
  const [write, another] = writesTo(program, holder).filter((each) => body && isInside(each, body));
  const isPlain =
    write && !another && isAccess(write) && isThis(write.expression) && write.parent.parent.parent === body;
  return isPlain && isBinary(write.parent, "=") ? write.parent.right : undefined;
});

/** The assignments in its own file that give it something other than null. */
export function fillingsOf(program: ts.Program, declaration: ts.Declaration): ts.BinaryExpression[] {
  return writesTo(program, declaration).flatMap(({ parent }) =>
    isAssignment(parent) && !literalEmptyOf(parent.right) ? parent : [],
  );
}
