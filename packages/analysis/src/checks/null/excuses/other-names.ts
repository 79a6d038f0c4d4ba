// The code has made sure of a value where the interpreter does not look: under another name, or beside a callback.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { SWITCH_WORDS } from "../../../models/vocabulary.ts";
import { isSameThroughCopies } from "../../../syntax/copies.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isAccess,
  isAssignment,
  isBinary,
  isEmptyObject,
  isPlainName,
  isPrefix,
  lastNameOf,
  literalEmptyOf,
  textOfName,
  unwrap,
  wordsOf,
} from "../../../syntax/expressions.ts";
import { fallbackIn } from "../../../syntax/facts.ts";
import { containerOf, isFunctionLiteral, outermostFunctionOf } from "../../../syntax/functions.ts";
import { listBehind } from "../../../syntax/items.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { writesTo } from "../../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { isChecked } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import type { Arrival } from "../evidence.ts";

const MOST_COPIES = 3;

/** What a local is set from: its initialiser, its assignments, or the list that it is an item of. */
function givenTo(program: ts.Program, name: ts.Identifier): ts.Expression[] {
  const named = declarationOf(program, name);
  if (!named || !isInside(named, outermostFunctionOf(name))) return [];
  const assigned = writesTo(program, named).flatMap(({ parent }) => (isBinary(parent, "=") ? parent.right : []));
  const declaration = ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
  const first = (ts.isVariableDeclaration(declaration) && declaration.initializer) || listBehind(program, name);
  return first ? [first, ...assigned] : assigned;
}

function sourcesOf(program: ts.Program, owner: ts.Expression): Set<ts.Expression> {
  const sources = new Set<ts.Expression>();
  let latest = [owner];
  for (let copies = 0; copies < MOST_COPIES; copies++) {
    const names = latest.flatMap((node) => descendantsOf(node, isPlainName));
    latest = [...new Set(names.flatMap((name) => givenTo(program, name)))].filter((node) => !sources.has(node));
    for (const node of latest) sources.add(node);
  }
  return sources;
}

/** Whether the source is the object itself, with an empty fallback at most, or a copy of it. */
function givesWhole(expression: ts.Expression, owner: ts.Expression): boolean {
  const source = unwrap(expression);
  const choice = isBinary(source, "=") ? { value: source.left, fallback: source.right } : fallbackIn(source);
  if (choice) return isEmptyObject(unwrap(choice.fallback)) && givesWhole(choice.value, owner);
  if (!ts.isCallExpression(source) || isSameCode(source, owner)) return isSameCode(source, owner);
  return (
    /clone|copy/i.test(lastNameOf(source.expression) ?? "") &&
    source.arguments.some((given) => isSameCode(given, owner))
  );
}

/** Whether the name is another for the original, or for a copy of it. */
function standsFor(program: ts.Program, name: ts.Expression, original: ts.Expression): boolean {
  const declaration = ts.isIdentifier(name) ? declarationOf(program, name) : undefined;
  if (!declaration || !ts.isIdentifier(name)) return false;
  if (ts.isBindingElement(declaration) && !declaration.dotDotDotToken) return false;
  const sources = givenTo(program, name).filter((source) => !literalEmptyOf(source));
  return sources.length > 0 && sources.every((source) => givesWhole(source, original));
}

/** The property is checked or set on the same object under another name, on its original, or in the search that found it. */
export function isEnsuredUnderOtherName(program: ts.Program, { absence: { cause }, operand }: Arrival): boolean {
  const read = meaningOf(operand.node);
  if ((cause !== "type" && cause !== "unset") || !ts.isPropertyAccessExpression(read)) return false;
  const owner = unwrap(read.expression);
  const isFilled = (other: ts.Expression): boolean =>
    isAssignment(other.parent) && other.parent.left === other && !literalEmptyOf(other.parent.right);
  const others = mentionsWithin(outermostFunctionOf(read), read.name.text)
    .filter(isAccess)
    .filter((other) => other.end <= read.pos && !isSameCode(other.expression, owner))
    .filter((other) => isChecked(other) || isFilled(other) || ts.isArrowFunction(other.parent));
  const sources = others.length ? [...sourcesOf(program, owner)] : [];
  return others.some((other) => {
    const twin = unwrap(other.expression);
    return (
      sources.some((source) => isInside(other, source)) ||
      isSameThroughCopies(twin, owner) ||
      standsFor(program, twin, owner) ||
      standsFor(program, owner, twin) ||
      givesWhole(owner, twin)
    );
  });
}

/** `{ enabled: !!id, load: () => id.trim() }`: whoever takes the callback is told when not to call it. */
export function isToldBesideCallback({ operand }: Arrival): boolean {
  const read = unwrap(operand.node);
  const callback = containerOf(read);
  if (!isFunctionLiteral(callback) && !ts.isMethodDeclaration(callback)) return false;
  const holder = ts.isPropertyAssignment(callback.parent) ? callback.parent.parent : callback.parent;
  const parts: readonly ts.Node[] = ts.isObjectLiteralExpression(holder)
    ? holder.properties.filter(({ name }) => SWITCH_WORDS.test(wordsOf(textOfName(name))))
    : ts.isCallExpression(holder)
      ? holder.arguments
      : [];
  const asksIfThere = (mention: ts.Node): boolean => {
    const { parent } = mention;
    const isTruth = ts.isCallExpression(parent)
      ? lastNameOf(parent.expression) === "Boolean"
      : isPrefix(parent, ts.SyntaxKind.ExclamationToken);
    const isCompared = isBinary(parent, ...EQUALITY) && literalEmptyOf(parent.right) !== undefined;
    return (isTruth || isCompared) && containerOf(mention) === containerOf(holder);
  };
  return parts.some((part) => repeatsOf(read, part).some(asksIfThere));
}
