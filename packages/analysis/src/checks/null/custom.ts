import { perProgram, propertyOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, isBinary, isTested, textOfName, wrapped } from "../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../syntax/functions.ts";
import { mentionsOfName, projectFilesOf, referentOf } from "../../syntax/references.ts";
import { perNode } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";

const MOST_MENTIONS = 200;

/** From this many optional properties up, if they are most of its properties, a type is a bag of settings. */
const FEWEST_SETTINGS = 5;

function isBagOfSettings({ parent }: ts.Declaration): boolean {
  const members = ts.isInterfaceDeclaration(parent) || ts.isTypeLiteralNode(parent) ? parent.members : [];
  const optional = members.filter(({ questionToken }) => questionToken).length;
  return optional >= FEWEST_SETTINGS && optional * 3 >= members.length * 2;
}

function isChecked(read: ts.Expression): boolean {
  return isTested(read) || ts.isOptionalChain(wrapped(read).parent);
}

const isReliedOn = perProgram((program) =>
  perNode((declaration: ts.Declaration): boolean => {
    const name = textOfName(ts.getNameOfDeclaration(declaration)) ?? "";
    const mentions = projectFilesOf(program)
      .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1))
      .flatMap((file) => (file.text.includes(name) ? mentionsOfName(file, name) : []));
    const reads = mentions
      .filter((read) => isAccess(read) && !writerOf(read))
      .slice(0, MOST_MENTIONS)
      .filter((read) => referentOf(program, read) === declaration);
    const checking = new Set(reads.filter(isChecked).map(outermostFunctionOf));
    const relying = new Set(
      reads
        .filter(isDereferenced)
        .map(outermostFunctionOf)
        .filter((fn) => !checking.has(fn)),
    );
    // Settings are merged with their defaults before most code sees them.
    return isBagOfSettings(declaration)
      ? checking.size < 2 * Math.max(1, relying.size) + 1
      : relying.size >= 2 && relying.size * 2 > checking.size;
  }),
);

function isDereferenced(read: ts.Expression): boolean {
  const outer = wrapped(read);
  const { parent } = outer;
  const isLink =
    (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === outer && !parent.questionDotToken;
  const isDestructured = ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name);
  return isLink || isDestructured || isBinary(parent, "-", "*", "/") || ts.isForOfStatement(parent);
}

function propertyReadAt(program: ts.Program, node: ts.Node): ts.Declaration | undefined {
  if (ts.isPropertyAccessExpression(node)) return referentOf(program, node);
  const { parent } = node;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return undefined;
  return propertyOf(typeOf(program, parent.parent), textOfName(parent.propertyName ?? parent.name) ?? "")?.declaration;
}

/**
 * Without `strictNullChecks`, `?` often means only that a property is filled in later. When the project uses one
 * unchecked in function after function, that custom says more than the type does.
 */
export function isPresentByCustom(program: ts.Program, { cause, origin }: Absence): boolean {
  const declaration = cause === "type" ? propertyReadAt(program, sourceOf(origin).node) : undefined;
  return declaration !== undefined && isReliedOn(program)(declaration);
}
