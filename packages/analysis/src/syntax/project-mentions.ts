import { perProgram } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, textOfName } from "./expressions.ts";
import { mentionsOfName, perDeclaration, projectFilesOf, propertyReadAt, referentOf } from "./references.ts";

export const MOST_MENTIONS = 200;

const filesInOrder = perProgram((program) =>
  projectFilesOf(program).toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1)),
);

/** Every mention of the declaration's name, those of its own file first. */
export const namesakesOf = perDeclaration((program, declaration): readonly ts.Expression[] => {
  const name = textOfName(ts.getNameOfDeclaration(declaration)) ?? "";
  const home = declaration.getSourceFile();
  const others = filesInOrder(program).filter((file) => file !== home && file.text.includes(name));
  return [home, ...others].flatMap((file) => mentionsOfName(file, name));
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
