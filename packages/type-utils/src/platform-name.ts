import ts from "typescript";
import { symbolOf } from "./symbol-of.ts";

const NODE_TYPES = /\/@types\/node\//;

/** Whether the declaration is the language's, the DOM's or Node's. */
export function isPlatformDeclaration(program: ts.Program, declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return file.isDeclarationFile && (program.isSourceFileDefaultLibrary(file) || NODE_TYPES.test(file.fileName));
}

/**
 * The name of a platform declaration under the interface, class or module that holds it: `parseInt`,
 * `DateConstructor.now`, `Map.get`, `timers/promises.setTimeout`. A user's own declaration has none.
 */
export function platformNameOfDeclaration(program: ts.Program, declaration: ts.Declaration): string | undefined {
  if (!isPlatformDeclaration(program, declaration)) return undefined;
  const name = ts.getNameOfDeclaration(declaration);
  if (!name || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) return undefined;
  const owner = ownerOf(declaration);
  return owner ? `${owner}.${name.text}` : name.text;
}

export function platformNameOfSymbol(program: ts.Program, symbol: ts.Symbol | undefined): string | undefined {
  for (const declaration of symbol?.declarations ?? []) {
    const name = platformNameOfDeclaration(program, declaration);
    if (name) return name;
  }
  return undefined;
}

/** The platform name of what an identifier or a property access refers to. */
export function platformNameOf(program: ts.Program, node: ts.Node): string | undefined {
  return platformNameOfSymbol(program, symbolOf(program, node));
}

/** Whether the name, written at `place`, is the platform's global, and has the member under the project's `lib`. */
export function hasPlatformGlobal(program: ts.Program, place: ts.Node, name: string, member?: string): boolean {
  const checker = program.getTypeChecker();
  const symbol = checker.resolveName(name, place, ts.SymbolFlags.Value, false);
  if (!symbol?.declarations?.some((declaration) => isPlatformDeclaration(program, declaration))) return false;
  return member === undefined || checker.getTypeOfSymbol(symbol).getProperty(member) !== undefined;
}

function ownerOf(declaration: ts.Node): string | undefined {
  for (let node = declaration.parent; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) return node.name?.text;
    if (ts.isVariableDeclaration(node)) return node.name.getText();
    if (ts.isModuleDeclaration(node)) {
      return node.flags & ts.NodeFlags.GlobalAugmentation ? undefined : node.name.text.replace(/^node:/, "");
    }
  }
  return undefined;
}

/** `Number` and `Math`, as against `document` and `process`. */
export function isOfLanguage(declaration: ts.Node): boolean {
  return /\/lib\.es[^/]*\.d\.ts$/.test(declaration.getSourceFile().fileName);
}
