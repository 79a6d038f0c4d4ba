// A written number that is picked to suit the other operand, as a scale is by a sample's sign, meets only some of its values.
import ts from "typescript";
import { isAccess, isPlainName, unwrap } from "../syntax/expressions.ts";
import { containerOf } from "../syntax/functions.ts";
import { bindingOf } from "../syntax/scopes.ts";
import { descendantsOf } from "../syntax/walk.ts";
import { unwitnessed, type NumberFacts } from "../values/number-facts.ts";
import type { Operand } from "../values/value.ts";
import { varies } from "./related-numbers.ts";

const MOST_PARTS = 24;

/** What a local is set to, or taken out of by a pattern. */
function localSourceOf(name: ts.Identifier): ts.Expression | undefined {
  const named = bindingOf(name)?.declaration;
  const declaration = named && ts.isBindingElement(named) ? ts.walkUpBindingElementsAndPatterns(named) : named;
  const isLocal =
    declaration && ts.isVariableDeclaration(declaration) && containerOf(declaration) === containerOf(name);
  return isLocal ? declaration.initializer : undefined;
}

/** The names in the conditions and keys that pick the parts of a formula. */
function pickersOf(formula: ts.Expression): Set<string> {
  const [parts, pickers] = [[formula], new Set<string>()];
  for (const part of parts) {
    if (parts.length > MOST_PARTS) break;
    const node = unwrap(part);
    const picker = ts.isConditionalExpression(node)
      ? node.condition
      : ts.isElementAccessExpression(node) && node.argumentExpression;
    for (const { text } of picker ? descendantsOf(picker, isPlainName) : []) pickers.add(text);
    const inner = ts.isIdentifier(node) ? localSourceOf(node) : isAccess(node) && node.expression;
    if (inner) parts.push(inner);
    if (ts.isBinaryExpression(node)) parts.push(node.left, node.right);
  }
  return pickers;
}

const isWritten = (facts: NumberFacts): boolean =>
  varies(facts) && facts.witnesses.every(({ basis }) => basis === "code");

function suits(picked: Operand, other: Operand): boolean {
  if (!isWritten(picked.value.number) || !varies(other.value.number)) return false;
  const [pickers, name] = [pickersOf(picked.node), unwrap(other.node)];
  if (ts.isIdentifier(name) && pickers.has(name.text)) return true;
  return pickers.size > 0 && isWritten(other.value.number) && [...pickersOf(name)].some((each) => pickers.has(each));
}

/** The right operand, with no evidence if either of the two is picked by the other, or both by one key. */
export function unlessPickedTogether(left: Operand, right: Operand): Operand {
  if (ts.isLiteralExpression(left.node) || ts.isLiteralExpression(right.node)) return right;
  const { node, value, ref } = right;
  const number = (): NumberFacts =>
    suits(right, left) || suits(left, right) ? unwitnessed(value.number) : value.number;
  return { node, ref, value: value.with({ number }) };
}
