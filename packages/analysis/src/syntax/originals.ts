// A local that is a copy of a property: `const { box } = this` or `const box = this.box`.
import ts from "typescript";
import { constantNamedBy } from "./definitions.ts";
import { rootOf, textOfName, unwrap } from "./expressions.ts";
import { runsAtStart } from "./functions.ts";
import { accessesOfName } from "./mentions.ts";
import { bindingOf } from "./scopes.ts";
import { perNode } from "./walk.ts";
import { writerOf } from "./writes.ts";

/** A path, or with `key` a property of it. */
export interface Original {
  readonly source: ts.Expression;
  readonly key?: string;
}

/** What `const { box } = this` and `const box = this.box` make `box` a copy of. */
export function originalBehind(name: ts.Identifier): Original | undefined {
  const constant = constantNamedBy(name);
  if (!constant || ts.isVariableDeclaration(constant))
    return constant?.initializer && { source: unwrap(constant.initializer) };
  const { parent: holder } = constant.parent;
  const key = ts.isObjectBindingPattern(constant.parent)
    ? textOfName(constant.propertyName ?? constant.name)
    : undefined;
  const isPlain = key !== undefined && !constant.initializer && !constant.dotDotDotToken;
  return isPlain && ts.isVariableDeclaration(holder) && holder.initializer
    ? { source: unwrap(holder.initializer), key }
    : undefined;
}

const settledNamesIn = perNode(() => new Map<string, boolean>());

/** Whether the file sets properties of this name only while it is loaded, or makes an instance. */
function isSettled(file: ts.SourceFile, name: string): boolean {
  const isSet = (access: ts.Expression): boolean => !!writerOf(access) && !runsAtStart(access);
  const verdict =
    settledNamesIn(file).get(name) ?? (name !== "length" && name !== "size" && !accessesOfName(file, name).some(isSet));
  settledNamesIn(file).set(name, verdict);
  return verdict;
}

function isSteadyPath(node: ts.Expression): boolean {
  if (ts.isIdentifier(node)) return !bindingOf(node)?.isAssigned;
  if (!ts.isPropertyAccessExpression(node)) return node.kind === ts.SyntaxKind.ThisKeyword;
  return (
    !node.questionDotToken && isSettled(node.getSourceFile(), node.name.text) && isSteadyPath(unwrap(node.expression))
  );
}

/** The same for a local, if its file never assigns the property once things are set up. */
export const steadyOriginalOf = perNode((name: ts.Identifier): Original | undefined => {
  const original = originalBehind(name);
  if (!original || runsAtStart(original.source) || !isSteadyPath(original.source)) return undefined;
  const { source, key } = original;
  const isProperty = key === undefined ? ts.isPropertyAccessExpression(source) : isSettled(name.getSourceFile(), key);
  return isProperty && source.end <= (bindingOf(name)?.uses[0]?.pos ?? Infinity) && !isCircular(name, source)
    ? original
    : undefined;
});

/** Half-typed code can define a name by one that comes later. */
function isCircular(name: ts.Identifier, source: ts.Expression): boolean {
  const root = bindingOf(rootOf(source))?.declaration;
  return !!root && root.pos >= (bindingOf(name)?.declaration.pos ?? 0);
}

export function startsWithThis(node: ts.Node): boolean {
  const root = rootOf(node);
  const original = ts.isIdentifier(root) ? steadyOriginalOf(root) : undefined;
  return original ? startsWithThis(original.source) : root.kind === ts.SyntaxKind.ThisKeyword;
}
