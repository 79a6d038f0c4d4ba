// To give a part of an expression a name changes nothing, so whatever reads the form of code looks through such names.
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { unwrap, wrapped } from "./expressions.ts";
import { containerOf, isVisibleOutside } from "./functions.ts";
import { mentionsOfName } from "./mentions.ts";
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

/** What a variable of this file is first given. Unlike `meaningOf`, it may have been assigned since. */
export function sourceOfVariable(node: ts.Expression): ts.Expression | undefined {
  const { declaration } = bindingOf(node) ?? {};
  const source = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return source && unwrap(source);
}

/** The same, and for any other expression that expression. */
export function sourceBehind(node: ts.Expression): ts.Expression {
  return sourceOfVariable(node) ?? unwrap(node);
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

const MOST_PIECES = 8;

/** The code, and what the names in it stand for that are used nowhere else. */
export const piecesOfCode = perNode((node: ts.Node): readonly ts.Node[] => {
  const pieces = [node];
  for (const piece of pieces)
    for (const name of descendantsOf(piece, ts.isIdentifier)) {
      const definition = pieces.length < MOST_PIECES ? inlined(name) : name;
      if (definition !== name) pieces.push(definition);
    }
  return pieces;
});

/** The same as `meaningOf`, but only for a name with one use, so that the expression could as well stand in its place. */
export function inlined(node: ts.Expression, room = LONGEST_CHAIN): ts.Expression {
  const inner = unwrap(node);
  const definition =
    room && ts.isIdentifier(inner) && bindingOf(inner)?.uses.length === 1 ? definitionOf(inner) : undefined;
  return definition && containerOf(definition) === containerOf(inner) ? inlined(definition, room - 1) : inner;
}
