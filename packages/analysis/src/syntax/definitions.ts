// To give a part of an expression a name changes nothing, so whatever reads the form of code looks through such names.
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { rootOf, textOfName, unwrap, wrapped } from "./expressions.ts";
import { containerOf, isVisibleOutside, runsAtStart } from "./functions.ts";
import { accessesOfName, mentionsOfName } from "./mentions.ts";
import { bindingOf } from "./scopes.ts";
import { descendantsOf, indexFrom, isInside, perNode, sizeOf } from "./walk.ts";
import { writerOf } from "./writes.ts";

const LONGEST_CHAIN = 4;
const LARGEST_DEFINITION = 80;

/** The variable, or the part of a pattern, that a name refers to, if it keeps its first value. */
export function constantNamedBy(name: ts.Node): ts.VariableDeclaration | ts.BindingElement | undefined {
  const { declaration, isAssigned } = bindingOf(name) ?? {};
  if (!declaration || isAssigned || !(ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)))
    return undefined;
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return isConstant || !ts.isSourceFile(containerOf(declaration)) || !isVisibleOutside(declaration)
    ? declaration
    : undefined;
}

function isChange(mention: ts.Expression): boolean {
  const { parent } = wrapped(mention);
  if (ts.isElementAccessExpression(parent) && parent.expression === wrapped(mention)) return !!writerOf(parent);
  return !!writerOf(mention) || (ts.isPropertyAccessExpression(parent) && MUTATING_METHODS.has(parent.name.text));
}

const changesIn = perNode(() => new Map<string, readonly ts.Expression[]>());

function changesOfName(file: ts.SourceFile, name: string): readonly ts.Expression[] {
  const changes = changesIn(file).get(name) ?? mentionsOfName(file, name).filter(isChange);
  changesIn(file).set(name, changes);
  return changes;
}

/** Whether something that the source names may have changed by the time of the use. */
function isStaleAt(use: ts.Node, source: ts.Expression): boolean {
  let { pos: end } = use;
  for (let outer = use.parent; outer.pos > source.pos || outer.end < source.end; outer = outer.parent) {
    if (ts.isFunctionLike(outer)) end = containerOf(source).end;
    else if (ts.isIterationStatement(outer, false)) end = Math.max(end, outer.end);
  }
  return descendantsOf(source, ts.isMemberName).some(({ text }) => {
    const changes = changesOfName(use.getSourceFile(), text);
    const next = changes[indexFrom(changes, source.end)];
    // An assignment takes effect once its right side is worked out.
    return !!next && (writerOf(next) ?? next).end <= end;
  });
}

/** The expression that a name stands for: it is set once, and nothing in that expression is assigned on the way here. */
const definitionOf = perNode((name: ts.Identifier): ts.Expression | undefined => {
  const constant = constantNamedBy(name);
  const source =
    constant && ts.isVariableDeclaration(constant) && constant.name !== name ? constant.initializer : undefined;
  if (!source || (name.pos < source.end && containerOf(name) === containerOf(source)) || isInside(name, source))
    return undefined;
  return sizeOf(source) > LARGEST_DEFINITION || isStaleAt(name, source) ? undefined : source;
});

/** The expression without its wrappers or, for a name, what that stands for. */
export function meaningOf(node: ts.Expression, room = LONGEST_CHAIN): ts.Expression {
  const inner = unwrap(node);
  const definition = room && ts.isIdentifier(inner) ? definitionOf(inner) : undefined;
  return definition ? meaningOf(definition, room - 1) : inner;
}

/** The mentions of the name that the expression is given, which is all that they stand for. */
export function standInsOf(node: ts.Expression): readonly ts.Identifier[] {
  const { parent } = wrapped(node);
  const isNamed = ts.isVariableDeclaration(parent) && parent.name !== node && !!constantNamedBy(parent.name);
  return isNamed && !isVisibleOutside(parent) ? (bindingOf(parent.name)?.uses ?? []) : [];
}

/** The expression with its wrappers or, if it gets a name that is used once, that use. Its parent is what takes the value. */
export function standingOf(node: ts.Expression, room = LONGEST_CHAIN): ts.Expression {
  const [use, another] = room ? standInsOf(node) : [];
  return use && !another && use.pos >= node.end ? standingOf(use, room - 1) : wrapped(node);
}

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

const MOST_PIECES = 8;

/** The code, and what the names in it stand for that are used nowhere else. */
export const piecesOfCode = perNode((node: ts.Node): readonly ts.Node[] => {
  const pieces = [node];
  for (const piece of pieces)
    for (const name of descendantsOf(piece, ts.isIdentifier))
      if (pieces.length < MOST_PIECES && inlined(name) !== name) pieces.push(inlined(name));
  return pieces;
});

/** The same as `meaningOf`, but only for a name with one use, so that the expression could as well stand in its place. */
export function inlined(node: ts.Expression, room = LONGEST_CHAIN): ts.Expression {
  const inner = unwrap(node);
  const definition =
    room && ts.isIdentifier(inner) && bindingOf(inner)?.uses.length === 1 ? definitionOf(inner) : undefined;
  return definition && containerOf(definition) === containerOf(inner) ? inlined(definition, room - 1) : inner;
}
