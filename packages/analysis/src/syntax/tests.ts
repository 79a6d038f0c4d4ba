// What a test asks, and what hangs on its answer.
import ts from "typescript";
import { CHECK_WORDS } from "../models/vocabulary.ts";
import { lastStatementOf, leaves } from "./conditions.ts";
import { standingOf, standInsOf } from "./definitions.ts";
import {
  EQUALITY,
  isBinary,
  isPrefix,
  lastNameOf,
  literalEmptyOf,
  LOGICAL,
  ORDERING,
  unwrap,
  wordsOf,
  wrapped,
} from "./expressions.ts";
import { onlyFactOf, presenceIn } from "./facts.ts";
import { literalNumberOf, literalTextOf } from "./literals.ts";
import { operationOn, readingsOf } from "./operations.ts";
import { indexFrom } from "./walk.ts";

/** How many names a test is followed through. */
const MOST_NAMES = 2;

/** Whether the expression decides a branch, by itself or as a part of a comparison or of a call that does. */
export function isTested(node: ts.Expression): boolean {
  return isTestedWithin(node, MOST_NAMES);
}

function isTestedWithin(node: ts.Expression, names: number): boolean {
  const outer = standingOf(node, names);
  const left = outer === wrapped(node) ? names : names - 1;
  const { parent } = outer;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === outer;
  if (isPrefix(parent, ts.SyntaxKind.ExclamationToken) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isSwitchStatement(parent) || isBinary(parent, ...EQUALITY, ...ORDERING, "instanceof", "in")) return true;
  if (isBinary(parent, ...LOGICAL)) return parent.left === outer || isTestedWithin(parent, left);
  return (
    ts.isCallExpression(parent) &&
    parent.expression !== outer &&
    (ts.isExpressionStatement(parent.parent) ? isCheckLike(parent) : isTestedWithin(parent, left))
  );
}

/** A call whose name says that it throws on a bad argument. */
export function isCheckLike(call: ts.CallExpression): boolean {
  const callee = unwrap(call.expression);
  const owner = ts.isPropertyAccessExpression(callee) ? lastNameOf(callee.expression) : undefined;
  return owner === "assert" || CHECK_WORDS.test(wordsOf(lastNameOf(callee)));
}

/** Whether the code allows for the value being missing: it tests it, or reads on with `?.`. */
export function isChecked(read: ts.Expression): boolean {
  const outer = wrapped(read);
  const { parent } = outer;
  return isTested(read) || (ts.isOptionalChain(parent) && parent.expression === outer);
}

/** The `if` in whose test the expression is, in place or under a name. */
export function ifThatTests(node: ts.Node, names = MOST_NAMES): ts.IfStatement | undefined {
  const whole = ts.findAncestor(
    node,
    ({ parent }) => ts.isSourceFile(parent) || ts.isStatement(parent) || ts.isVariableDeclaration(parent),
  );
  if (!whole || !ts.isExpression(whole)) return undefined;
  if (ts.isIfStatement(whole.parent)) return whole.parent;
  const use = names ? standInsOf(whole).find((each) => each.pos >= whole.end && isTested(each)) : undefined;
  return use && ifThatTests(use, names - 1);
}

/** The code that this outcome of the test is enough to get to. Past an `if` that leaves, that is the next statement. */
export function armTakenOn(test: ts.Expression, outcome: boolean, names = MOST_NAMES): ts.Node | undefined {
  const node = standingOf(test, names);
  const left = node === wrapped(test) ? names : names - 1;
  const { parent } = node;
  if (isPrefix(parent, ts.SyntaxKind.ExclamationToken)) return armTakenOn(parent, !outcome, left);
  if (isBinary(parent, outcome ? "||" : "&&")) return armTakenOn(parent, outcome, left);
  if (ts.isConditionalExpression(parent) && parent.condition === node)
    return outcome ? parent.whenTrue : parent.whenFalse;
  if (!ts.isIfStatement(parent)) return undefined;
  if (outcome || parent.elseStatement) return outcome ? parent.thenStatement : parent.elseStatement;
  const siblings = ts.isBlock(parent.parent) && leaves(parent.thenStatement) ? parent.parent.statements : [];
  return siblings[indexFrom(siblings, parent.end)];
}

/** Whether this outcome of the test is enough, by itself, for the code to throw. */
export function isRefusal(test: ts.Expression, outcome = true): boolean {
  const arm = armTakenOn(test, outcome);
  return !!arm && ts.isStatement(arm) && ts.isThrowStatement(lastStatementOf(arm));
}

/** The test that asks if the value is there, and how that comes out when it is. Without a comparison, that is the value itself. */
export function presenceTestOf(value: ts.Expression): { test: ts.Expression; whenThere: boolean } {
  const { parent } = standingOf(value);
  const sides = operationOn(ts.isTypeOfExpression(parent) ? parent : value, ...EQUALITY);
  const isForEmpty = ts.isTypeOfExpression(parent)
    ? literalTextOf(sides?.other) === "undefined"
    : sides && literalEmptyOf(sides.other);
  return sides && isForEmpty
    ? { test: sides.node, whenThere: sides.operator.startsWith("!") }
    : { test: value, whenThere: true };
}

/** `if (!value) throw`. */
export function isRefusedWhenMissing(value: ts.Expression): boolean {
  const { test, whenThere } = presenceTestOf(value);
  return isRefusal(test, !whenThere);
}

/** `value`, for `!value` and `value == null`. */
export function subjectOfNullTest(test: ts.Expression): ts.Expression | undefined {
  const fact = onlyFactOf(test);
  const presence = fact ? presenceIn(fact) : undefined;
  return presence?.isThere === false ? presence.subject : undefined;
}

/** The test of `count`, `count > 0` or `count === 0`, and how it comes out when there are some. */
export function testForSome(count: ts.Expression): { test: ts.Expression; whenSome: boolean } | undefined {
  const sides = operationOn(count, ...EQUALITY, ...ORDERING);
  if (!sides)
    return isTested(count) && !ts.isCallExpression(standingOf(count).parent)
      ? { test: count, whenSome: true }
      : undefined;
  const question = `${sides.operator} ${literalNumberOf(sides.other) ?? ""}`;
  if (/^(> 0|!==? 0|>= 1)$/.test(question)) return { test: sides.node, whenSome: true };
  return /^(<= 0|===? 0|< 1)$/.test(question) ? { test: sides.node, whenSome: false } : undefined;
}

/** The `x` of `typeof x === "object"`, `x instanceof Point` and `isPoint(x)`. */
export function subjectOfKindTest(test: ts.Expression): ts.Expression | undefined {
  if (ts.isCallExpression(test))
    return /^is[A-Z]/.test(lastNameOf(test.expression) ?? "") ? test.arguments[0] : undefined;
  if (isBinary(test, "instanceof")) return test.left;
  const { subject: probe, other } =
    readingsOf(test, ...EQUALITY).find(({ subject }) => ts.isTypeOfExpression(subject)) ?? {};
  return probe && ts.isTypeOfExpression(probe) && literalTextOf(other) !== "undefined" ? probe.expression : undefined;
}
