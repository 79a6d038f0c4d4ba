import ts from "typescript";
import { reasonsOf } from "../../reporting/history.ts";
import { placeOf, quote } from "../../reporting/wording.ts";
import { literalEmptyOf, unwrap, wrapped } from "../../syntax/expressions.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Absence } from "../../values/nullness.ts";
import { sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";

/** `null` alone says little, so the message quotes the assignment, call or statement that it is in. */
function surroundingsOf(source: ts.Node): ts.Node {
  const { parent } = ts.isExpression(source) ? wrapped(source) : source;
  return ts.isFunctionLike(parent) ? source : parent;
}

/** A nested pattern goes by the property that it takes apart. */
function nameOfPart(node: ts.Expression): ts.Node {
  const isNested = ts.isObjectBindingPattern(node) && ts.isBindingElement(node.parent);
  return (isNested ? node.parent.propertyName : undefined) ?? unwrap(node);
}

/** "`saved` can be null, as `getItem(key)` finds no key (line 8)", to be followed by what then goes wrong. */
export function absenceSentence(
  file: ts.SourceFile,
  { node, value }: Operand,
  { empty, origin, cause }: Absence,
): string {
  const [subject, written] = [quote(nameOfPart(node)), quote(unwrap(node))];
  const source = sourceOf(origin).node;
  const reasons = reasonsOf(origin, file).slice(cause === "test" ? -1 : 0);
  if (!reasons.length && source === unwrap(node)) return `${subject} is given here`;
  if (reasons.length && literalEmptyOf(node)) return `${subject} is given here, so ${reasons.join(" and ")}`;
  const opening = `${subject} ${value.nullness.may.present ? "can be" : "is"} ${empty}`;
  const reason = reasons.join(" and ").replaceAll(`the type of ${written}`, "its type").replaceAll(written, "it");
  if (reason) return `${opening}, as ${reason}`;
  return isInside(source, node)
    ? opening
    : `${opening}, from ${quote(surroundingsOf(source))} (${placeOf(source, file)})`;
}
