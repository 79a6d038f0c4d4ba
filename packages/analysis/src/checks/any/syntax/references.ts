import { perProgram, symbolOf } from "@watertight/type-utils";
import ts from "typescript";
import { enclosingFunctionOf } from "./declarations.ts";
import { unwrap } from "./expressions.ts";
import { descendantsOf } from "./walk.ts";

const MOST_REFERENCES = 200;

const referencesOf = perProgram(() => new Map<ts.Declaration, ts.Expression[]>());
const namesByFile = new WeakMap<ts.SourceFile, Map<string, ts.MemberName[]>>();

/** Every name in the scope that is spelled so, in source order. */
function namesIn(scope: ts.Node, text: string): ts.MemberName[] {
  const file = scope.getSourceFile();
  let names = namesByFile.get(file);
  if (!names) {
    namesByFile.set(file, (names = new Map<string, ts.MemberName[]>()));
    for (const name of descendantsOf(file).filter(ts.isMemberName)) {
      const same = names.get(name.text);
      if (same) same.push(name);
      else names.set(name.text, [name]);
    }
  }
  const all = names.get(text) ?? [];
  return all.slice(firstFrom(all, scope.pos), firstFrom(all, scope.end));
}

function firstFrom(nodes: readonly ts.Node[], position: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((nodes[middle]?.pos ?? position) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

function expressionNamedBy(name: ts.MemberName): ts.Expression {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
}

/** Expressions in the declaration's file that are spelled like a reference to it. Asks nothing of the checker. */
export function mentionsOf(declaration: ts.NamedDeclaration): ts.Expression[] {
  const { name } = declaration;
  if (!name || !ts.isMemberName(name)) return [];
  const isMember = ts.isClassElement(declaration) || ts.isObjectLiteralElement(declaration);
  const scope = (isMember ? undefined : enclosingFunctionOf(declaration)) ?? declaration.getSourceFile();
  return namesIn(scope, name.text)
    .filter((other) => other !== name)
    .map(expressionNamedBy)
    .filter((mention) => ts.isPropertyAccessExpression(mention) === isMember)
    .slice(0, MOST_REFERENCES);
}

export function refersTo(program: ts.Program, mention: ts.Expression, declaration: ts.Declaration): boolean {
  return symbolOf(program, mention)?.declarations?.includes(declaration) ?? false;
}

/** The references to a declaration in its own file. */
export function referencesTo(program: ts.Program, declaration: ts.NamedDeclaration): ts.Expression[] {
  const cache = referencesOf(program);
  const references =
    cache.get(declaration) ?? mentionsOf(declaration).filter((mention) => refersTo(program, mention, declaration));
  cache.set(declaration, references);
  return references;
}

/** The occurrences in the scope of a name or a chain of properties, such as `this.options.size`. */
export function occurrencesOf(program: ts.Program, path: ts.Expression, scope: ts.Node): ts.Expression[] {
  const last = ts.isPropertyAccessExpression(path) ? path.name : path;
  if (!ts.isMemberName(last)) return [];
  const names = namesIn(scope, last.text);
  const own = firstFrom(names, last.pos);
  return names
    .slice(Math.max(0, own - MOST_REFERENCES / 2), own + MOST_REFERENCES / 2)
    .map(expressionNamedBy)
    .filter((other) => isSamePath(program, path, other));
}

export function repeatsOf(program: ts.Program, path: ts.Expression, scope: ts.Node): ts.Expression[] {
  return occurrencesOf(program, path, scope).filter((other) => other.pos >= path.end);
}

function isSamePath(program: ts.Program, first: ts.Expression, second: ts.Expression): boolean {
  let [a, b] = [unwrap(first), unwrap(second)];
  while (ts.isPropertyAccessExpression(a) && ts.isPropertyAccessExpression(b) && a.name.text === b.name.text) {
    [a, b] = [unwrap(a.expression), unwrap(b.expression)];
  }
  if (a.kind === ts.SyntaxKind.ThisKeyword) return b.kind === a.kind;
  return ts.isIdentifier(a) && ts.isIdentifier(b) && a.text === b.text && symbolOf(program, a) === symbolOf(program, b);
}
