// A test that comes after the read that it is there for.
import ts from "typescript";
import { indentationOf, insertAt, newlineOf, suggest } from "../../../reporting/edits.ts";
import { isBinary, isPlainTest, unwrap, wrapped } from "../../../syntax/expressions.ts";
import { jumps } from "../../../syntax/facts.ts";
import { chainOf } from "../../../syntax/operations.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { ifThatTests, isTested, subjectOfNullTest } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { ASKED_TOO_LATE } from "../../../values/nullness.ts";
import type { Repair } from "./origins.ts";

export const askFirst: Repair = (_, { node, says }, { origin: { node: read } }) => {
  const asked = says === ASKED_TOO_LATE && ts.isExpression(node) ? wrapped(node) : undefined;
  const test = asked && ts.isPrefixUnaryExpression(asked.parent) ? wrapped(asked.parent) : asked;
  // Where the chain gives a value, its order decides which.
  if (!test || !isBinary(test.parent, "&&", "||") || !(isPlainTest(unwrap(test)) || isTested(test.parent)))
    return undefined;
  const operator = isBinary(test.parent, "&&") ? "&&" : "||";
  const reader = chainOf(test.parent, operator).find((operand) => isInside(read, operand));
  const dropped = { start: test.parent.left.end, end: test.end, text: "" };
  const hasComment = /\/[/*]/.test(test.getSourceFile().text.slice(dropped.start, dropped.end));
  return reader && !hasComment
    ? suggest(
        ts.isElementAccessExpression(read) ? "Test the index first" : "Test it first",
        insertAt(reader.getStart(), `${test.getText()} ${operator} `),
        dropped,
      )
    : undefined;
};

/** The guard moves up whole, if it needs nothing that the statements before it declare. */
export const guardFirst: Repair = (_, { node, says }, { cause, origin: { node: read } }) => {
  const guard = says === ASKED_TOO_LATE && cause === "test" ? ifThatTests(node) : undefined;
  const statements = guard && !guard.elseStatement && ts.isBlock(guard.parent) ? guard.parent.statements : [];
  const passed = statements.filter((each) => each.end >= read.end && each.end <= (guard?.pos ?? 0));
  const [first] = passed;
  if (!guard || !first || !isInside(read, first) || !jumps(guard.thenStatement)) return undefined;
  const declared = (name: ts.Identifier): boolean => {
    const declaration = bindingOf(name)?.declaration;
    return !!declaration && passed.some((each) => isInside(declaration, each));
  };
  // For a missing value, all that comes after the read was never reached. Any other part of a test might see a change.
  if (!subjectOfNullTest(guard.expression) || descendantsOf(guard, ts.isIdentifier).some(declared)) return undefined;
  const { text } = guard.getSourceFile();
  const gap = text.slice(guard.pos, guard.getStart());
  // A comment would be left behind, and a missing semicolon would join two statements.
  const hasComment =
    !!(gap + text.slice(first.pos, first.getStart())).trim() || /^[ \t]*\/[/*]/.test(text.slice(guard.end));
  if (hasComment || [guard, ...passed].some((each) => !/[;}]$/.test(each.getText()))) return undefined;
  const separator = gap.includes("\n") ? newlineOf(guard.getSourceFile()) + indentationOf(first) : " ";
  return suggest("Test it first", insertAt(first.getStart(), guard.getText() + separator), {
    start: guard.pos,
    end: guard.end,
    text: "",
  });
};
