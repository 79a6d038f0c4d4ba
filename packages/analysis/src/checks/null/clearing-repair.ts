// The code clears a field or an entry, and then uses what was in it.
import ts from "typescript";
import type { Suggestion } from "../../finding.ts";
import { replace, suggest } from "../../reporting/edits.ts";
import { before, freeNameIn, isPath } from "../../reporting/guard-edits.ts";
import { callOf, functionNamedBy, receiverOf } from "../../syntax/callees.ts";
import {
  isAccess,
  isBinary,
  lastNameOf,
  literalEmptyOf,
  startsWithThis,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { isSameCode, repeatsOf } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";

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

/** The statement before the use that clears the place, itself or in a method of the same object. */
function clearingBefore(program: ts.Program, place: ts.Expression, step: ts.Node): ts.Statement | undefined {
  const runsStep = (statement: ts.Statement): boolean => {
    const code = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    const isOwnCall = code && ts.isCallExpression(code) && startsWithThis(code) && startsWithThis(place);
    return code === step || (!!isOwnCall && functionNamedBy(program, code.expression) === containerOf(step));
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

export function keepBeforeClearing(program: ts.Program, use: ts.Expression, absence: Absence): Suggestion | undefined {
  const [place, { node: source }] = [unwrap(use), sourceOf(absence.origin)];
  const step = ts.isExpression(source) && literalEmptyOf(source) ? wrapped(source).parent : source;
  const clearing = isPlace(place) && clears(step, place) ? clearingBefore(program, place, step) : undefined;
  const ownName = ts.isPropertyAccessExpression(place) ? [place.name.text.replace(/^[#_]/, "")] : [];
  const name = freeNameIn(use.getSourceFile(), ...ownName.filter(isVariableName), "last", "cleared", "kept");
  if (!clearing || !name) return undefined;
  const { parent: block } = clearing;
  const isLater = ({ pos }: ts.Node): boolean => pos >= clearing.end;
  const { targets, containers } = writesIn(block);
  const isRefilled = [...targets, ...containers].some((each) => isLater(each) && repeatsOf(each, place).length > 0);
  const reads = repeatsOf(place, block).filter((read) => isLater(read) && containerOf(read) === containerOf(place));
  // A method that is called under a name of its own has no `this`.
  const isMethod = isAccess(place) && reads.some((read) => ts.isExpression(read) && callOf(read));
  if (isRefilled || isMethod) return undefined;
  return suggest(
    "Keep the value before it is cleared",
    before(clearing, `const ${name} = ${place.getText()};`),
    ...reads.map((read) =>
      replace(read, ts.isShorthandPropertyAssignment(read.parent) ? `${read.getText()}: ${name}` : name),
    ),
  );
}
