import ts from "typescript";
import { lastNameOf, textOfName, wordsOf, wrapped } from "./expressions.ts";
import { perNode, walk } from "./walk.ts";

export type FunctionNode = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** Code that runs as one piece. A class stands for its field initialisers. */
export type Container = FunctionNode | ts.ClassLikeDeclaration | ts.SourceFile;

export function isFunctionNode(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

export function isFunctionLiteral(node: ts.Node): node is FunctionNode & (ts.ArrowFunction | ts.FunctionExpression) {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function containerOf(node: ts.Node): Container {
  if (ts.isSourceFile(node)) return node;
  let { parent } = node;
  while (!isFunctionNode(parent) && !ts.isClassLike(parent) && !ts.isSourceFile(parent)) parent = parent.parent;
  return parent;
}

/** Whether the node runs as its module is loaded, or as an instance is made. */
export function runsAtStart(node: ts.Node): boolean {
  const container = containerOf(node);
  return !isFunctionNode(container) || ts.isConstructorDeclaration(container);
}

/** Whether a call gives the function its `this`. An arrow function in a field is as good as a method. */
export function takesReceiver(container: Container): boolean {
  return !ts.isArrowFunction(container) || ts.isPropertyDeclaration(container.parent);
}

/** The container that gives `this` its meaning. */
export function thisContainerOf(node: ts.Node): Container {
  let container = containerOf(node);
  while (!takesReceiver(container)) container = containerOf(container);
  return container;
}

/** The outermost function around the node, or the file. */
export function outermostFunctionOf(node: ts.Node): FunctionNode | ts.SourceFile {
  let outermost: FunctionNode | undefined;
  for (let current = node; !ts.isSourceFile(current); current = current.parent) {
    if (isFunctionNode(current)) outermost = current;
  }
  return outermost ?? node.getSourceFile();
}

/** The declaration by which a function is known: itself, or the variable or property that it initialises. */
export function holderOf(fn: FunctionNode): ts.NamedDeclaration;
export function holderOf(container: ts.Node): ts.Node;
export function holderOf(fn: ts.Node): ts.Node {
  if (!isFunctionLiteral(fn)) return fn;
  const { parent } = wrapped(fn);
  return ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent)
    ? parent
    : fn;
}

type Member = ts.ClassElement & { readonly parent: ts.ClassLikeDeclaration };

/** The member of a class whose own code this is: a constructor, a method, or a field that holds a function. */
export function memberAround(node: ts.Node): Member | undefined {
  const holder = holderOf(containerOf(node));
  return ts.isClassElement(holder) && ts.isClassLike(holder.parent) ? (holder as Member) : undefined;
}

export function nameOfFunction(fn: FunctionNode): string | undefined {
  const { parent } = fn;
  const assigned = ts.isBinaryExpression(parent) && parent.right === fn ? lastNameOf(parent.left) : undefined;
  return textOfName(holderOf(fn).name) ?? assigned;
}

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** Whether it has `declare`, or is in a block that has. */
export function isAmbient(declaration: ts.Declaration): boolean {
  const declares = (node: ts.Node): boolean =>
    (node === declaration || ts.isModuleDeclaration(node) || ts.isClassDeclaration(node)) &&
    hasModifier(node as ts.Declaration, ts.ModifierFlags.Ambient);
  return ts.findAncestor(declaration, declares) !== undefined;
}

export function isAsync(fn: FunctionNode): boolean {
  return hasModifier(fn, ts.ModifierFlags.Async);
}

/** The nodes of a function's own body, without those of the functions in it. */
export function ownNodesOf<T extends ts.Node>(fn: FunctionNode, matches: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  walk(fn.body, (node) => {
    if (matches(node)) found.push(node);
    return ts.isFunctionLike(node) ? "skip" : undefined;
  });
  return found;
}

export const returnedExpressionsOf = perNode((fn: FunctionNode): readonly ts.Expression[] =>
  ts.isBlock(fn.body) ? ownNodesOf(fn, ts.isReturnStatement).flatMap(({ expression }) => expression ?? []) : [fn.body],
);

export const suspends = perNode(
  (fn: FunctionNode): boolean => isAsync(fn) && ownNodesOf(fn, ts.isAwaitExpression).length > 0,
);

/** Whether all of the body has run when a call returns. */
export function runsAtOnce(fn: FunctionNode): boolean {
  return !fn.asteriskToken && !suspends(fn);
}

export function constructorOf(node: ts.ClassLikeDeclaration): FunctionNode | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find((member) => isFunctionNode(member));
}

export function isClosureField(
  member: ts.ClassElement,
): member is ts.PropertyDeclaration & { initializer: ts.ArrowFunction | ts.FunctionExpression } {
  return ts.isPropertyDeclaration(member) && member.initializer !== undefined && isFunctionLiteral(member.initializer);
}

export function isDerived(node: ts.ClassLikeDeclaration): boolean {
  return node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? false;
}

export function isPrivate(member: ts.NamedDeclaration): boolean {
  return (
    hasModifier(member, ts.ModifierFlags.Private) || (member.name !== undefined && ts.isPrivateIdentifier(member.name))
  );
}

/** Whether code in another file can name the declaration. */
export function isVisibleOutside(declaration: ts.NamedDeclaration): boolean {
  if (ts.isClassElement(declaration)) return !isPrivate(declaration);
  if (!ts.isVariableDeclaration(declaration) && !ts.isFunctionDeclaration(declaration)) return true;
  const container = containerOf(declaration);
  return ts.isSourceFile(container) && (isExported(declaration) || !ts.isExternalModule(container));
}

/** Without one, `getLastToken` would scan the half-typed last statement, and may throw. */
export function closingBraceOf({ body }: FunctionNode): ts.Node | undefined {
  return ts.isBlock(body) && body.statements.end < body.end ? body.getLastToken() : undefined;
}

export function enclosingFunctionOf(node: ts.Node): FunctionNode | undefined {
  return ts.findAncestor(node.parent, isFunctionNode);
}

export function yieldedExpressionsOf(fn: FunctionNode): ts.Expression[] {
  return ownNodesOf(fn, ts.isYieldExpression).flatMap(({ expression }) => expression ?? []);
}

/** Callers see the signatures above it, and the compiler does not hold its results to those. */
export const isOverloaded = perNode((fn: FunctionNode): boolean => {
  const isForm = (other: ts.Node): boolean =>
    other.end === fn.pos &&
    other.kind === fn.kind &&
    !isFunctionNode(other) &&
    textOfName((other as ts.NamedDeclaration).name) === textOfName(fn.name);
  return (ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn)) && ts.forEachChild(fn.parent, isForm) === true;
});

const namesExportedBy = perNode((file: ts.SourceFile): ReadonlySet<string | undefined> => {
  const lists = file.statements.filter(ts.isExportDeclaration).filter(({ moduleSpecifier }) => !moduleSpecifier);
  const listed = lists.flatMap(({ exportClause: list }) => (list && ts.isNamedExports(list) ? list.elements : []));
  return new Set(listed.map(({ name, propertyName = name }) => propertyName.text));
});

/** By a modifier, or in an `export { … }` of its file. */
export function isExported(declaration: ts.NamedDeclaration): boolean {
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return true;
  const { parent: file } = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(file) && namesExportedBy(file).has(textOfName(declaration.name));
}

export function decoratorsOf(node: ts.Node): ts.Expression[] {
  return ((ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined) ?? []).map(({ expression }) => expression);
}

/** The words in the names of the node's decorators. */
export function decoratorWordsOf(node: ts.Node): string {
  return decoratorsOf(node)
    .map((each) => wordsOf(lastNameOf(ts.isCallExpression(each) ? each.expression : each)))
    .join(" ");
}

/** A framework gives the constructor of a decorated class the objects that it asks for, unless they are marked `@Optional`. */
export function isInjected(parameter: ts.ParameterDeclaration): boolean {
  const { parent: fn, type } = parameter;
  if (!ts.isConstructorDeclaration(fn) || !decoratorsOf(fn.parent).length) return false;
  const marks = decoratorWordsOf(parameter);
  return marks ? !marks.includes("optional") : !!type && !ts.isToken(type);
}

/** The name of the member, function or variable that the node is a part of. */
export function memberNameAround(node: ts.Node): string[] {
  const fn = outermostFunctionOf(node);
  const isHolder = (outer: ts.Node): boolean =>
    ts.isPropertyDeclaration(outer) || (ts.isVariableDeclaration(outer) && ts.isSourceFile(containerOf(outer)));
  const holder = ts.findAncestor(node, isHolder) ?? (ts.isSourceFile(fn) ? undefined : holderOf(fn));
  const name = holder && textOfName(ts.getNameOfDeclaration(holder as ts.Declaration));
  return name ? [name] : [];
}
