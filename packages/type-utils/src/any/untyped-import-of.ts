import ts from "typescript";
import { allowsImplicitAny } from "./any-types.ts";

/** The import that brings in a name, when its module exists and has no types. A missing module is not untyped. */
export function untypedImportOf(program: ts.Program, name: ts.Identifier): ts.StringLiteral | undefined {
  const checker = program.getTypeChecker();
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const specifier = declaration && specifierOf(declaration);
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  const module = checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  if (module) return ts.isModuleDeclaration(module) && !module.body ? specifier : undefined;
  // Under `noImplicitAny` the compiler names such an import itself, unless a comment tells it not to.
  const statement = ts.findAncestor(specifier, ts.isStatement);
  if (!allowsImplicitAny(program) && !/@ts-(ignore|expect-error)/.test(statement?.getFullText() ?? ""))
    return undefined;
  // The compiler gives plain JavaScript the same error type as a module that is not there.
  const from = name.getSourceFile().fileName;
  const { resolvedModule } = ts.resolveModuleName(specifier.text, from, program.getCompilerOptions(), ts.sys);
  return resolvedModule && /\.[cm]?jsx?$/.test(resolvedModule.extension) ? specifier : undefined;
}

function specifierOf(declaration: ts.Declaration): ts.Expression | undefined {
  if (ts.isImportEqualsDeclaration(declaration) && ts.isExternalModuleReference(declaration.moduleReference)) {
    return declaration.moduleReference.expression;
  }
  return ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
}
