// The code clears a field or an entry, and then uses what was in it.
import { declarationOf, declaredTypeOf, emptiesOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { before, freeNameIn, isPath } from "../../../reporting/guard-edits.ts";
import { callOf, functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import {
  isAccess,
  isBinary,
  isPlainName,
  lastNameOf,
  linksAfter,
  literalEmptyOf,
  unwrap,
  wrapped,
} from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { isChecked } from "../../../syntax/tests.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";

/** Whether reading it once more, and earlier, has no effect. */
function isPlace(node: ts.Expression): boolean {
  if (!ts.isCallExpression(node)) return isPath(node);
  const isPlain = (part: ts.Expression): boolean => isPath(part) || ts.isLiteralExpression(part);
  return lastNameOf(node.expression) === "get" && [node.expression, ...node.arguments].every(isPlain);
}

function clears(step: ts.Node, place: ts.Expression): boolean {
  if (ts.isDeleteExpression(step)) return isSameCode(step.expression, place);
  if (!ts.isCallExpression(step))
    return isBinary(step, "=") && literalEmptyOf(step.right) !== undefined && isSameCode(step.left, place);
  const [map, owner] = [receiverOf(step), ts.isCallExpression(place) && receiverOf(place)];
  return !!map && !!owner && isSameCode(map, owner);
}

/** The statement before the use that clears the place, itself or in a function that shares the place. */
function clearingBefore(program: ts.Program, place: ts.Expression, step: ts.Node): ts.Statement | undefined {
  const runsStep = (statement: ts.Statement): boolean => {
    const code = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!code || !ts.isCallExpression(code)) return code === step;
    const sharesPlace = startsWithThis(place) ? startsWithThis(code) : ts.isIdentifier(place);
    return code === step || (sharesPlace && functionNamedBy(program, code.expression) === containerOf(step));
  };
  for (let node: ts.Node = place; node !== containerOf(place); node = node.parent) {
    const { parent } = node;
    const siblings = ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseClause(parent) ? parent.statements : [];
    const clearing = siblings.find((statement) => statement.end <= place.pos && runsStep(statement));
    if (clearing) return clearing;
  }
  return undefined;
}

function isVariableName(text: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text);
  return scanner.scan() === ts.SyntaxKind.Identifier && text !== "arguments" && text !== "eval";
}

/** Whether the place is sure to hold something before it is cleared, or its use is asserted. */
function isThereBefore(program: ts.Program, use: ts.Expression, clearing: ts.Node): boolean {
  const [place, fn] = [unwrap(use), containerOf(use)];
  const earlier = repeatsOf(ts.isCallExpression(place) ? (receiverOf(place) ?? place) : place, fn).filter(
    ({ end }) => end <= clearing.pos,
  );
  const asks = (node: ts.Node): boolean =>
    ts.isExpression(node) && (isChecked(node) || (isAccess(node.parent) && lastNameOf(node.parent) === "has"));
  if (use !== place || earlier.some(asks)) return true;
  const type = declaredTypeOf(program, place) ?? typeOf(program, place);
  return isAccess(place) && !ts.isConstructorDeclaration(fn) && !emptiesOf(type).length;
}

/** The uses of the place that would throw, up to the first code that may fill it again. */
function doomedUsesOf(program: ts.Program, place: ts.Expression, clearing: ts.Statement): ts.Expression[] {
  const { targets, containers, calls } = writesIn(clearing.parent);
  const isPartOfPlace = (target: ts.Node): boolean => repeatsOf(target, place).length > 0;
  const writesPlace = ({ expression }: ts.CallExpression): boolean => {
    const callee = functionNamedBy(program, expression);
    return callee !== undefined && [...writesIn(callee).targets, ...writesIn(callee).containers].some(isPartOfPlace);
  };
  const refills = [...[...targets, ...containers].filter(isPartOfPlace), ...calls.filter(writesPlace)].filter(
    ({ pos }) => pos >= clearing.end,
  );
  const end = Math.min(...refills.map(({ pos }) => pos));
  const namesOf = (node: ts.Node): unknown[] =>
    descendantsOf(node, isPlainName).map((name) => declarationOf(program, name));
  const names = namesOf(place);
  const isDoomed = (read: ts.Expression): boolean =>
    read.pos >= clearing.end &&
    read.end <= end &&
    containerOf(read) === containerOf(place) &&
    (read === place || linksAfter(wrapped(read)).length > 0) &&
    namesOf(read).every((name, index) => name === names[index]);
  return repeatsOf(place, clearing.parent).filter(ts.isExpression).filter(isDoomed);
}

export function keepBeforeClearing(program: ts.Program, use: ts.Expression, absence: Absence): Suggestion | undefined {
  const [place, { node: source }] = [unwrap(use), sourceOf(absence.origin)];
  const step = ts.isExpression(source) && literalEmptyOf(source) ? wrapped(source).parent : source;
  const clearing = isPlace(place) && clears(step, place) ? clearingBefore(program, place, step) : undefined;
  const ownName = ts.isPropertyAccessExpression(place) ? [place.name.text.replace(/^[#_]/, "")] : [];
  const name = freeNameIn(use.getSourceFile(), ...ownName.filter(isVariableName), "last", "cleared", "kept");
  if (!clearing || !name || !isThereBefore(program, use, clearing)) return undefined;
  const uses = doomedUsesOf(program, place, clearing);
  // A method that is called under a name of its own has no `this`.
  if (!uses.includes(place) || (isAccess(place) && uses.some(callOf))) return undefined;
  return suggest(
    "Keep the value before it is cleared",
    before(clearing, `const ${name} = ${place.getText()};`),
    ...uses.map((read) =>
      replace(read, ts.isShorthandPropertyAssignment(read.parent) ? `${read.getText()}: ${name}` : name),
    ),
  );
}
