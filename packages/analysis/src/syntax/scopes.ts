// Which declaration of its own file a name refers to. It takes no checker, so any question of syntax can ask it.
import ts from "typescript";
import { mentionsOfName } from "./mentions.ts";
import { perNode } from "./walk.ts";
import { hoistingScopeOf, writerOf } from "./writes.ts";

/** The node in which a declared name can be used. */
function scopeOf(declaration: ts.Node): ts.Node | undefined {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (ts.isFunctionExpression(root) || ts.isClassExpression(root)) return root;
  if (ts.isParameter(root) || ts.isCatchClause(root.parent)) return root.parent;
  if (ts.isVariableDeclaration(root) && !(root.parent.flags & ts.NodeFlags.BlockScoped)) return hoistingScopeOf(root);
  const isDeclared =
    ts.isVariableDeclaration(root) ||
    ts.isFunctionDeclaration(root) ||
    ts.isClassDeclaration(root) ||
    ts.isEnumDeclaration(root);
  const opensScope = (node: ts.Node): boolean =>
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isModuleBlock(node) ||
    ts.isIterationStatement(node, false) ||
    ts.isSourceFile(node);
  return isDeclared ? ts.findAncestor(root.parent, opensScope) : undefined;
}

/** Whether the identifier declares something, or is a key. The `a` of `{ a }` is a use as well. */
function isNameOfParent(node: ts.Node): boolean {
  const { name, propertyName } = node.parent as Partial<ts.BindingElement>;
  return (name === node || propertyName === node) && !ts.isShorthandPropertyAssignment(node.parent);
}

export interface Binding {
  readonly declaration: ts.Node;
  /** The mentions that do not declare it, in source order. */
  readonly uses: readonly ts.Identifier[];
  /** A second `var` of the name counts as an assignment. */
  readonly isAssigned: boolean;
}

function bindingsNamed(file: ts.SourceFile, name: string): ReadonlyMap<ts.Node, Binding> {
  const mentions = mentionsOfName(file, name).filter(ts.isIdentifier);
  const byScope = new Map<ts.Node, { declaration: ts.Node; uses: ts.Identifier[]; isAssigned: boolean }>();
  const bindings = new Map<ts.Node, Binding>();
  for (const mention of mentions) {
    const { parent: declaration } = mention;
    const scope = (declaration as ts.NamedDeclaration).name === mention ? scopeOf(declaration) : undefined;
    if (!scope) continue;
    const binding = byScope.get(scope) ?? { declaration, uses: [], isAssigned: false };
    binding.isAssigned ||= binding.declaration !== declaration;
    byScope.set(scope, binding);
    bindings.set(mention, binding);
  }
  for (const mention of byScope.size ? mentions : []) {
    if (isNameOfParent(mention) && !ts.isExportSpecifier(mention.parent)) continue;
    const scope = ts.findAncestor(mention, (node) => byScope.has(node));
    const binding = scope && byScope.get(scope);
    if (!binding) continue;
    binding.uses.push(mention);
    binding.isAssigned ||= writerOf(mention) !== undefined;
    bindings.set(mention, binding);
  }
  return bindings;
}

const bindingsIn = perNode(() => new Map<string, ReadonlyMap<ts.Node, Binding>>());

/** Undefined for an import, a global and a key. */
export function bindingOf(name: ts.Node): Binding | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  const file = name.getSourceFile();
  let bindings = bindingsIn(file).get(name.text);
  if (!bindings) bindingsIn(file).set(name.text, (bindings = bindingsNamed(file, name.text)));
  return bindings.get(name);
}
