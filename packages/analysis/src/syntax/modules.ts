import { declarationOf, perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { projectFilesOf } from "./references.ts";
import { descendantsOf, perNode } from "./walk.ts";

function specifierIn(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (!ts.isCallExpression(node)) return undefined;
  const { expression: callee } = node;
  const loads = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require");
  return loads ? node.arguments[0] : undefined;
}

const specifiersIn = perNode((file: ts.SourceFile): readonly ts.Expression[] => {
  const loaders = /\b(import|require)\s*\(/.test(file.text) ? descendantsOf(file, () => true) : file.statements;
  return loaders.flatMap((node) => specifierIn(node) ?? []);
});

function filesImportedBy(program: ts.Program, file: ts.SourceFile): ts.SourceFile[] {
  return specifiersIn(file)
    .flatMap((specifier) => declarationOf(program, specifier) ?? [])
    .filter(ts.isSourceFile)
    .filter(({ isDeclarationFile }) => !isDeclarationFile);
}

const importedFilesOf = perProgram(
  (program) => new Set(projectFilesOf(program).flatMap((file) => filesImportedBy(program, file))),
);

/** A module that imports none of the project's others, and that none of them imports, shares nothing with them. */
export function standsAlone(program: ts.Program, file: ts.SourceFile): boolean {
  return ts.isExternalModule(file) && !filesImportedBy(program, file).length && !importedFilesOf(program).has(file);
}
