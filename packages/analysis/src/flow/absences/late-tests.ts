// `const id = user.id; if (!user) return`: the function allows for a missing value, but only after it has read from it.
import { declarationOf, holdsOnlyObjects, platformNameOf, roughTypeOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround } from "../../syntax/conditions.ts";
import {
  isAccess,
  isAssignment,
  isBinary,
  isPlainName,
  isPrefix,
  isThis,
  lastNameOf,
  literalEmptyOf,
  rootOf,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { jumps } from "../../syntax/facts.ts";
import { containerOf, isFunctionNode, ownNodesOf, type FunctionNode } from "../../syntax/functions.ts";
import { operationOn } from "../../syntax/operations.ts";
import { referentOf, writesTo } from "../../syntax/references.ts";
import { isMadeOnTheSpot } from "../../syntax/results.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { spellingOf } from "../../syntax/spelling.ts";
import { armTakenOn, ifThatTests, isChecked, isTested, presenceTestOf } from "../../syntax/tests.ts";
import { isInside, perNode, walk } from "../../syntax/walk.ts";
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

/** Every way to the test leads through the read, in the same pass of any loop. */
function comesBefore(read: ts.Expression, test: ts.Node): boolean {
  const statement = ts.findAncestor(read, ts.isStatement);
  if (!statement || !isInside(test, statement.parent)) return false;
  const loopAround = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false));
  const maySkipIt = (part: ts.Node): boolean | "quit" =>
    part === statement
      ? "quit"
      : ts.isBindingElement(part) || (ts.isOptionalChain(part) && !isInside(read, part.expression));
  if (loopAround(read) !== loopAround(test) || ts.findAncestor(read, maySkipIt)) return false;
  const around = conditionsAround(test, containerOf(test));
  return conditionsAround(read, containerOf(read)).every((condition) => around.includes(condition));
}

const LONGEST_PATH = 6;

function isDottedName(node: ts.Node, room = LONGEST_PATH): node is ts.Expression {
  if (!ts.isPropertyAccessExpression(node)) return isPlainName(node);
  return isThis(node.expression) || (room > 0 && isDottedName(node.expression, room - 1));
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
  const tests = new Map<ts.Node, ts.Expression>();
  const firstReads = new Map<string, ts.Expression | undefined>();
  const writtenUntil = new Map<string, number>();
  const checked = new Set<string>();
  for (const mention of ownNodesOf(fn, (node) => isDottedName(node))) {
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
  if (bindingOf(rootOf(read)) !== bindingOf(rootOf(test))) return true;
  const fn = containerOf(read);
  const variable = ts.isIdentifier(read) ? declarationOf(program, read) : undefined;
  const isOwn = (node: ts.Node): boolean => containerOf(node) === fn;
  if (variable && isOwn(variable) && writesTo(program, variable).every(isOwn)) return false;
  const scope = ts.findAncestor(read, (outer) => isInside(test, outer)) ?? fn;
  let mayChange = false;
  walk(scope, (node) => {
    if (mayChange || node.end < read.end || node.pos >= test.pos) return "skip";
    const acts =
      ts.isCallOrNewExpression(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node) || isAssignment(node);
    mayChange = acts && node.end <= test.pos;
    return undefined;
  });
  return mayChange;
}

/** A guard of what the platform has just given, or of what starts with a value, is more likely needless than late. */
function isSeenToBeThere(program: ts.Program, read: ts.Expression): boolean {
  const holder = referentOf(program, read);
  const start =
    holder && !writesTo(program, holder).length ? (holder as Partial<ts.VariableDeclaration>).initializer : undefined;
  const made = start && unwrap(ts.isAwaitExpression(start) ? start.expression : start);
  return !!made && (isMadeOnTheSpot(made) || (ts.isCallExpression(made) && !!platformNameOf(program, made.expression)));
}

export function absenceAskedTooLate(program: ts.Program, read: ts.Expression): Absence | undefined {
  const fn = containerOf(read);
  const subject = isFunctionNode(fn) ? lateTestsIn(fn).get(read) : undefined;
  if (!subject || mayChangeBetween(program, read, subject) || isSeenToBeThere(program, read)) return undefined;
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
  const empty = ts.isTypeOfExpression(subject.parent)
    ? "undefined"
    : ((compared && literalEmptyOf(compared)) ?? "null");
  return { empty, grade: "shown", cause: "test", origin: { node: read, from: { node: test, says: ASKED_TOO_LATE } } };
}
