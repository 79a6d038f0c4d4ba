// A global pattern goes on from where its last match ended.
import ts from "typescript";
import { callOf, receiverOf, type CallNode } from "../syntax/callees.ts";
import { conditionsAround, isInElseOf, leaves } from "../syntax/conditions.ts";
import { isAccess, isBinary, isThis, lastNameOf } from "../syntax/expressions.ts";
import { containerOf } from "../syntax/functions.ts";
import { mentionsWithin } from "../syntax/mentions.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { writesIn } from "../syntax/writes.ts";

/** `if (pattern.test(text)) pattern.exec(text)`, where nothing in between sets the pattern back. */
export function testJustBefore(search: CallNode): ts.Node | undefined {
  const pattern = receiverOf(search);
  if (!pattern || ts.isRegularExpressionLiteral(pattern)) return undefined;
  const last = mentionsWithin(containerOf(search), lastNameOf(pattern) ?? "").findLast(({ end }) => end <= search.pos);
  const test = last && isAccess(last.parent) && lastNameOf(last.parent) === "test" ? callOf(last.parent) : undefined;
  const [tested, text] = [test?.arguments[0], search.arguments?.[0]];
  const isAboutSame = test && tested && text && isSameCode(tested, text) && isSameCode(last ?? test, pattern);
  const maySetBack = ({ pos, end, expression, arguments: args }: ts.CallExpression): boolean =>
    pos >= (test?.end ?? 0) &&
    end <= search.pos &&
    !args.length &&
    (!isAccess(expression) || isThis(expression.expression));
  return isAboutSame && !writesIn(containerOf(search)).calls.some(maySetBack) && isPassedOnWayTo(test, search)
    ? test
    : undefined;
}

/** The node is in the first arm of the test's `if`, or comes after an `if` that leaves without it. */
function isPassedOnWayTo(test: ts.Node, node: ts.Node): boolean {
  const { parent } = test;
  if (!ts.isPrefixUnaryExpression(parent))
    return (
      !isBinary(parent, "||") &&
      conditionsAround(node, containerOf(node)).some((each) => each === test) &&
      !isInElseOf(test, node)
    );
  const { parent: choice } = parent;
  return (
    ts.isIfStatement(choice) &&
    choice.end <= node.pos &&
    (leaves(choice.thenStatement) || /^{?\s*continue\b/.test(choice.thenStatement.getText()))
  );
}
