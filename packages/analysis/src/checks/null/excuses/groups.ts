// An optional group of a match that the code has reason to take as there.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { parsePattern } from "../../../models/pattern-texts.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround, forksOnWayTo, leaves } from "../../../syntax/conditions.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import { EQUALITY, isAccess, isBinary, lastNameOf, literalEmptyOf, unwrap } from "../../../syntax/expressions.ts";
import { factsAt, type Fact } from "../../../syntax/facts.ts";
import { containerOf, isFunctionLiteral } from "../../../syntax/functions.ts";
import { literalPatternOf, literalTextOf } from "../../../syntax/literals.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Arrival } from "../evidence.ts";

/** `match[1] ?? match[2]`: a test of one optional group often speaks for the others. */
function isToldByOtherGroup(program: ts.Program, use: ts.Expression): boolean {
  const whole = sourceBehind(use);
  const read = isBinary(whole, "??") ? unwrap(whole.right) : whole;
  const fn = containerOf(use);
  // A replacer gets the whole match first, and its groups after that.
  const match =
    isFunctionLiteral(fn) && declarationOf(program, use)?.parent === fn ? fn.parameters[0]?.name : undefined;
  const asksIfThere = ({ parent }: ts.Node): boolean =>
    !isBinary(parent, ...EQUALITY) || !!literalEmptyOf(parent.right);
  const isOtherGroup = (node: ts.Node): boolean => {
    const other = ts.isIdentifier(node) ? sourceBehind(node) : node;
    if (match) return isSameCode(other, match);
    return (
      (node === other || asksIfThere(node)) &&
      isAccess(read) &&
      isAccess(other) &&
      isSameCode(other.expression, read.expression) &&
      !isSameCode(other, read)
    );
  };
  const exits = forksOnWayTo(use)
    .filter(ts.isIfStatement)
    .filter(({ thenStatement }) => leaves(thenStatement));
  const tests = [read, use].flatMap((node) => conditionsAround(node, containerOf(node)));
  return [...tests, ...(whole !== use || match ? exits.map(({ expression }) => expression) : [])].some(
    (test) => descendantsOf(test, isOtherGroup).length > 0,
  );
}

const SEARCH_METHOD = /^(includes|indexOf|lastIndexOf|startsWith|endsWith|search|test)$/;

/** `size.endsWith("px") ? match[2] : …`: the code has looked in the text for a part that the pattern does not require. */
function isToldByText(pattern: ts.RegularExpressionLiteral, use: ts.Expression): boolean {
  const group = sourceBehind(use);
  const match = isAccess(group) ? sourceBehind(group.expression) : group;
  if (!ts.isCallExpression(match)) return false;
  const operandsOf = (call: ts.CallExpression): (ts.Expression | undefined)[] =>
    /^(exec|test)$/.test(lastNameOf(call.expression) ?? "")
      ? [call.arguments[0], receiverOf(call)]
      : [receiverOf(call), call.arguments[0]];
  const plain = ({ text }: ts.RegularExpressionLiteral): string =>
    text.slice(1, text.lastIndexOf("/")).replaceAll(/\\(\W)/g, "$1");
  const [[text], whole] = [operandsOf(match), plain(pattern)];
  const [only, another] = parsePattern(pattern)?.pattern.alternatives ?? [];
  const required = (another ? [] : (only?.elements ?? []))
    .map((part) => (part.type === "Character" ? String.fromCodePoint(part.value) : "\n"))
    .join("");
  const seeksPart = (call: ts.CallExpression): boolean => {
    const [searched, sought] = operandsOf(call);
    const other = literalPatternOf(sought);
    const part = other ? plain(other) : literalTextOf(sought);
    const isOfText =
      !!text && !!searched && isSameCode(searched, text) && SEARCH_METHOD.test(lastNameOf(call.expression) ?? "");
    return isOfText && !!part && part !== whole && whole.includes(part) && !required.includes(part);
  };
  // That a part is not there speaks only for another alternative.
  const tells = ({ test, holds }: Fact): boolean => holds || !ts.isCallExpression(test) || pattern.text.includes("|");
  return factsAt(use).some((fact) => tells(fact) && descendantsOf(fact.test, ts.isCallExpression).some(seeksPart));
}

export function isGroupKnownToMatch(program: ts.Program, { absence, operand }: Arrival): boolean {
  const [{ node: pattern }, use] = [sourceOf(absence.origin), unwrap(operand.node)];
  return ts.isRegularExpressionLiteral(pattern) && (isToldByOtherGroup(program, use) || isToldByText(pattern, use));
}
