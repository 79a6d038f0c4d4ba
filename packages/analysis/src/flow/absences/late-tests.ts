// `const id = user.id; if (!user) return`: the function allows for a missing value, but only after it has read from it.
import { declarationOf, holdsOnlyObjects, roughTypeOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "../../syntax/conditions.ts";
import {
  isAccess,
  isAssignment,
  isBinary,
  isPlainName,
  isPrefix,
  lastNameOf,
  literalEmptyOf,
  wrapped,
} from "../../syntax/expressions.ts";
import { jumps } from "../../syntax/facts.ts";
import { containerOf, isFunctionNode, type FunctionNode } from "../../syntax/functions.ts";
import { operationOn } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { spellingOf } from "../../syntax/spelling.ts";
import { armTakenOn, ifThatTests, isChecked, isTested, presenceTestOf } from "../../syntax/tests.ts";
import { descendantsOf, isInside, perNode } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import { ASKED_TOO_LATE, type Absence } from "../../values/nullness.ts";

/** Whether the test is there to keep the code after it from a missing value. */
function guardsWhatFollows(subject: ts.Expression, read: ts.Node): boolean {
  const { test, whenThere } = presenceTestOf(subject);
  const isNegated = isPrefix(wrapped(test).parent, ts.SyntaxKind.ExclamationToken);
  const { parent: chain } = wrapped(isNegated ? (wrapped(test).parent as ts.Expression) : test);
  const isInChain = isBinary(chain, whenThere === isNegated ? "||" : "&&") && isInside(read, chain.left);
  if (isInChain && (test !== subject || isNegated || isTested(chain))) return true;
  const arm = armTakenOn(test, !whenThere);
  return !!arm && ts.isStatement(arm) && isInside(arm, ifThatTests(test) ?? test) && jumps(arm);
}

/** Every way to the test leads through the read. */
function comesBefore(read: ts.Expression, test: ts.Node): boolean {
  const statement = ts.findAncestor(read, ts.isStatement);
  if (!statement || containerOf(read) !== containerOf(test) || !isInside(test, statement.parent)) return false;
  const around = conditionsAround(test, containerOf(test));
  return conditionsAround(read, containerOf(read)).every((condition) => around.includes(condition));
}

function isReadFrom(mention: ts.Expression): boolean {
  const { parent } = mention;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === mention && !ts.isIdentifier(parent.name);
  return (
    (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === mention && !ts.isOptionalChain(parent)
  );
}

/** The first test of each value in the function, by the read that comes too soon for it. */
const lateTestsIn = perNode((fn: FunctionNode): ReadonlyMap<ts.Node, ts.Expression> => {
  const isPath = (node: ts.Node): node is ts.Expression => isPlainName(node) || ts.isPropertyAccessExpression(node);
  const tests = new Map<ts.Node, ts.Expression>();
  const firstReads = new Map<string, ts.Expression | undefined>();
  const writtenUntil = new Map<string, number>();
  const checked = new Set<string>();
  for (const mention of descendantsOf(fn.body, isPath)) {
    const spelling = spellingOf(mention);
    if (checked.has(spelling)) continue;
    const read = firstReads.get(spelling);
    if (isReadFrom(mention)) {
      if (!read && mention.pos >= (writtenUntil.get(spelling) ?? 0)) firstReads.set(spelling, mention);
    } else if (writerOf(mention)) {
      // The right side of `link = link.next` reads the value that is replaced.
      firstReads.delete(spelling);
      writtenUntil.set(spelling, writerOf(mention)?.end ?? 0);
    } else if (isChecked(mention)) {
      checked.add(spelling);
      if (read && comesBefore(read, mention) && guardsWhatFollows(mention, read)) tests.set(read, mention);
    }
  }
  return tests;
});

/** A call or an assignment between the two may be what empties the value. */
function mayChangeBetween(program: ts.Program, read: ts.Expression, test: ts.Expression): boolean {
  const fn = containerOf(read);
  const isBetween = (node: ts.Node): boolean => node.end >= read.end && node.end <= test.pos;
  const variable = declarationOf(program, read);
  if (ts.isIdentifier(read)) {
    const isOwn =
      !!variable &&
      containerOf(variable) === fn &&
      writesTo(program, variable).every((write) => containerOf(write) === fn);
    if (isOwn) return bindingOf(read) !== bindingOf(test);
  }
  const mayChange = (node: ts.Node): boolean =>
    isBetween(node) &&
    (ts.isCallOrNewExpression(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node) || isAssignment(node));
  return descendantsOf(fn, mayChange).length > 0;
}

export function absenceAskedTooLate(program: ts.Program, read: ts.Expression): Absence | undefined {
  const fn = containerOf(read);
  const subject = isFunctionNode(fn) ? lateTestsIn(fn).get(read) : undefined;
  if (!subject || mayChangeBetween(program, read, subject)) return undefined;
  const { test } = presenceTestOf(subject);
  // A text or a number can be there and be falsy, but nobody asks that right after a look at its length.
  const isApart = ts.findAncestor(read, ts.isStatement) !== ts.findAncestor(test, ts.isStatement);
  if (
    test === subject &&
    (isApart || lastNameOf(read.parent as ts.Expression) !== "length") &&
    !holdsOnlyObjects(roughTypeOf(program, read))
  )
    return undefined;
  const compared = operationOn(subject, "===", "!==")?.other;
  const empty = (compared && literalEmptyOf(compared)) ?? "null";
  return { empty, grade: "shown", cause: "test", origin: { node: read, from: { node: test, says: ASKED_TOO_LATE } } };
}
