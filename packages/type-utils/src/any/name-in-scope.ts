import ts from "typescript";
import { targetOf } from "../symbol-of.ts";

/** A name that a file must import before it can use it. */
export interface TypeImport {
  readonly name: string;
  readonly from: string;
}

interface ScopedName {
  readonly text: string;
  readonly needs?: TypeImport;
}

/** How code at `location` can refer to a type's symbol, if it can. */
export function nameInScope(program: ts.Program, symbol: ts.Symbol, location: ts.Node): ScopedName | undefined {
  const checker = program.getTypeChecker();
  const isSame = (other: ts.Symbol | undefined) => other !== undefined && targetOf(checker, other) === symbol;
  const meaning = symbol.flags & ts.SymbolFlags.Type ? ts.SymbolFlags.Type : ts.SymbolFlags.Namespace;
  const visible = checker.resolveName(symbol.name, location, meaning, false);
  if (isSame(visible)) return { text: symbol.name };

  const exportedName = (module: ts.Symbol | undefined) =>
    module && checker.getExportsOfModule(module).find(isSame)?.name;
  const file = location.getSourceFile();
  const imports = file.statements.filter(ts.isImportDeclaration);
  for (const { importClause, moduleSpecifier } of imports) {
    const bindings = importClause?.namedBindings;
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements.map((element) => element.name) : [];
    const local = [importClause?.name, ...named].find((name) => name && isSame(checker.getSymbolAtLocation(name)));
    if (local) return { text: local.text };
    if (!bindings || !ts.isNamespaceImport(bindings)) continue;
    const member = exportedName(checker.getSymbolAtLocation(moduleSpecifier));
    if (member) return { text: `${bindings.name.text}.${member}` };
  }

  const declaration = symbol.declarations?.[0];
  if (!declaration) return undefined;
  if (ts.isEnumMember(declaration) || ts.isModuleBlock(declaration.parent)) {
    const holder = ts.isEnumMember(declaration) ? declaration.parent : (declaration.parent as ts.ModuleBlock).parent;
    const outer = ts.isIdentifier(holder.name) ? checker.getSymbolAtLocation(holder.name) : undefined;
    const qualifier = outer && exportedName(outer) && nameInScope(program, outer, location);
    if (qualifier) return { ...qualifier, text: `${qualifier.text}.${symbol.name}` };
  }

  // An import would clash with the name in scope, or turn a script into a module.
  if (visible || symbol.name === "default" || !ts.isExternalModule(file)) return undefined;
  const offers = (module: ts.Node) => exportedName(checker.getSymbolAtLocation(module)) === symbol.name;
  const specifiers = imports.map((each) => each.moduleSpecifier).filter(ts.isStringLiteral);
  const home = declaration.getSourceFile();
  const from =
    specifiers.find(offers)?.text ?? (offers(home) ? specifierFor(program, home, file, specifiers) : undefined);
  return from === undefined ? undefined : { text: symbol.name, needs: { name: symbol.name, from } };
}

/** A relative path to one of the project's own files, with the kind of extension that its neighbours use. */
function specifierFor(
  program: ts.Program,
  target: ts.SourceFile,
  from: ts.SourceFile,
  neighbours: readonly ts.StringLiteral[],
): string | undefined {
  if (target === from || program.isSourceFileFromExternalLibrary(target)) return undefined;
  const [here, there] = [from.fileName.split("/").slice(0, -1), target.fileName.split("/")];
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  const path = ("../".repeat(here.length - shared) || "./") + there.slice(shared).join("/");

  const example = neighbours.find(({ text }) => text.startsWith("."))?.text;
  if (example && /\.[cm]?tsx?$/.test(example) && !target.isDeclarationFile) return path;
  const needsExtension = example ? /\.[cm]?[jt]sx?$/.test(example) : from.impliedNodeFormat === ts.ModuleKind.ESNext;
  return path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, (_, format: string) =>
    format || needsExtension ? `.${format}js` : "",
  );
}
