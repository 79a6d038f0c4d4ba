import { declarationOf, perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, textOfName } from "./expressions.ts";
import { containerOf, hasModifier } from "./functions.ts";
import { mentionsOfName } from "./mentions.ts";
import { standsAlone } from "./modules.ts";
import { perDeclaration, projectFilesOf, propertyReadAt, referentOf } from "./references.ts";
import { perNode } from "./walk.ts";

export const MOST_MENTIONS = 200;

const filesInOrder = perProgram((program) =>
  projectFilesOf(program).toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1)),
);

const spellersOf = perProgram(() => new Map<string, readonly ts.SourceFile[]>());

function filesSpelling(program: ts.Program, name: string): readonly ts.SourceFile[] {
  const files = spellersOf(program).get(name) ?? filesInOrder(program).filter(({ text }) => text.includes(name));
  spellersOf(program).set(name, files);
  return files;
}

/** `home`, and the other files that spell the name and that it may have to do with. */
export function filesAround(program: ts.Program, home: ts.SourceFile, name: string): ts.SourceFile[] {
  const others = filesSpelling(program, name).filter((file) => file !== home);
  return others.length && standsAlone(program, home) ? [home] : [home, ...others];
}

/** The mentions of a name in those files. */
export function mentionsAround(program: ts.Program, home: ts.SourceFile, name: string): ts.Expression[] {
  return filesAround(program, home, name).flatMap((file) => mentionsOfName(file, name));
}

/** The names that a file gives to what it imports or exports, each with the name that it had before. */
const renamingsIn = perNode((file: ts.SourceFile) =>
  file.statements.flatMap((statement): { from: string; to: ts.ModuleExportName }[] => {
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
    const list = ts.isExportDeclaration(statement) ? statement.exportClause : clause?.namedBindings;
    const specifiers: readonly ts.ImportOrExportSpecifier[] = list && "elements" in list ? list.elements : [];
    return [
      ...(clause?.name ? [{ from: "default", to: clause.name }] : []),
      ...specifiers.flatMap(({ propertyName, name }) => (propertyName ? { from: propertyName.text, to: name } : [])),
    ];
  }),
);

export function isDefaultExport(declaration: ts.Declaration): boolean {
  return ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default);
}

function namesOf(program: ts.Program, declaration: ts.Declaration): string[] {
  const own = ts.isExportAssignment(declaration) ? undefined : textOfName(ts.getNameOfDeclaration(declaration));
  const names = new Set(own === undefined ? [] : [own]);
  const file = declaration.getSourceFile();
  if (containerOf(declaration) !== file || ts.isTypeElement(declaration)) return [...names];
  const isExportedLater = mentionsOfName(file, own ?? "").some(({ parent }) => ts.isExportAssignment(parent));
  if (isDefaultExport(declaration) || isExportedLater) names.add("default");
  const renamings = filesInOrder(program).flatMap(renamingsIn);
  for (const name of names)
    for (const { from, to } of renamings)
      if (from === name && !names.has(to.text) && declarationOf(program, to) === declaration) names.add(to.text);
  return [...names].filter((name) => name !== "default");
}

/** Every mention of a name that the declaration goes by. */
export const namesakesOf = perDeclaration((program, declaration): readonly ts.Expression[] => {
  const home = declaration.getSourceFile();
  return namesOf(program, declaration).flatMap((name) => mentionsAround(program, home, name));
});

/** The references to a declaration in the whole project, up to a limit. */
export function mentionsInProject(program: ts.Program, declaration: ts.Declaration): ts.Expression[] {
  const refersToIt = (node: ts.Expression): boolean =>
    (propertyReadAt(program, node) ?? referentOf(program, node)) === declaration;
  const isMember = ts.isTypeElement(declaration) || ts.isClassElement(declaration);
  return namesakesOf(program, declaration)
    .filter((node) => !isMember || isAccess(node) || ts.isBindingElement(node.parent))
    .slice(0, MOST_MENTIONS)
    .filter(refersToIt);
}
