// What the tests on the way to a place say, however they are written: negated, joined, named, or as an early exit.
import ts from "typescript";
import { entryTestOf, lastStatementOf, leaves } from "./conditions.ts";
import { constantNamedBy, meaningOf } from "./definitions.ts";
import { EQUALITY, isBinary, isPlainTest, isPrefix, literalEmptyOf, textOfName, unwrap } from "./expressions.ts";
import { containerOf, outermostFunctionOf } from "./functions.ts";
import { literalTextOf } from "./literals.ts";
import { NEGATED, readingsOf, type Sides } from "./operations.ts";
import { bindingOf } from "./scopes.ts";
import { isSameCode } from "./spelling.ts";
import { isTested } from "./tests.ts";
import { nearestTo, perNode } from "./walk.ts";

/** A test with no `!`, `&&` or `||` left to take apart, and how it has come out. */
export interface Fact {
  readonly test: ts.Expression;
  readonly holds: boolean;
}

const MOST_PARTS = 32;

/** A name for any other value is the subject of a test, and no test itself. */
function isCondition(node: ts.Expression): boolean {
  return isPlainTest(node) || isBinary(node, "&&", "||") || ts.isCallExpression(node);
}

/** What is sure when the condition has this outcome. A very long one is taken apart only so far. */
export function factsOf(condition: ts.Expression, outcome: boolean): Fact[] {
  const facts: Fact[] = [];
  const pending = [{ test: condition, holds: outcome }];
  for (let parts = 0; parts < MOST_PARTS; parts++) {
    const next = pending.pop();
    if (!next) break;
    const { holds } = next;
    const meaning = meaningOf(next.test);
    const test =
      isCondition(meaning) &&
      !(ts.isCallExpression(meaning) && isUsedAsValue(constantNamedBy(unwrap(next.test))?.name ?? meaning))
        ? meaning
        : unwrap(next.test);
    const [converted] = ts.isCallExpression(test) && textOfName(test.expression) === "Boolean" ? test.arguments : [];
    if (isPrefix(test, ts.SyntaxKind.ExclamationToken)) pending.push({ test: test.operand, holds: !holds });
    else if (isBinary(test, holds ? "&&" : "||")) pending.push({ test: test.right, holds }, { test: test.left, holds });
    else if (converted) pending.push({ test: converted, holds });
    else facts.push({ test, holds });
  }
  return [...facts, ...pending];
}

const isUsedAsValue = perNode((name: ts.Node): boolean => bindingOf(name)?.uses.some((use) => !isTested(use)) ?? false);

/** The one thing that the condition asks, if it is no `&&` of several. */
export function onlyFactOf(condition: ts.Expression): Fact | undefined {
  const [fact, another] = factsOf(condition, true);
  return another ? undefined : fact;
}

export function jumps(statement: ts.Statement | undefined): boolean {
  return !!statement && (leaves(statement) || ts.isBreakOrContinueStatement(lastStatementOf(statement)));
}

const exitsIn = perNode(({ statements }: ts.Block | ts.CaseOrDefaultClause): readonly ts.IfStatement[] =>
  statements
    .filter(ts.isIfStatement)
    .filter(({ thenStatement, elseStatement }) => jumps(thenStatement) !== jumps(elseStatement)),
);

const factsOver = perNode((child: ts.Node): readonly Fact[] => {
  const { parent } = child;
  if (ts.isIfStatement(parent))
    return parent.expression === child ? [] : factsOf(parent.expression, parent.thenStatement === child);
  if (ts.isConditionalExpression(parent))
    return parent.condition === child ? [] : factsOf(parent.condition, parent.whenTrue === child);
  if (isBinary(parent, "&&", "||")) return parent.right === child ? factsOf(parent.left, isBinary(parent, "&&")) : [];
  if (ts.isIterationStatement(parent, false)) {
    const test = parent.statement === child ? entryTestOf(parent) : undefined;
    return test ? factsOf(test, true) : [];
  }
  if (!ts.isBlock(parent) && !ts.isCaseClause(parent) && !ts.isDefaultClause(parent)) return [];
  return nearestTo(child, exitsIn(parent))
    .filter(({ end }) => end <= child.pos)
    .flatMap(({ expression, thenStatement }) => factsOf(expression, !jumps(thenStatement)));
});

/** The facts from the branches and loops around the node and from the exits before it, up to `scope`. Writes are not looked at. */
export function factsAt(node: ts.Node, scope: ts.Node = containerOf(node)): Fact[] {
  const facts: Fact[] = [];
  for (let child = node; child !== scope && !ts.isSourceFile(child); child = child.parent)
    facts.push(...factsOver(child));
  return facts;
}

const NEGATIONS = new Map(Object.entries({ ...NEGATED, "===": "!==", "!==": "===", "==": "!=", "!=": "==" }));

/** The comparison that holds, read from either side. NaN is not allowed for. */
export function comparisonsIn({ test, holds }: Fact, ...operators: readonly string[]): Sides[] {
  const asItHolds = (operator: string): string => (holds ? operator : (NEGATIONS.get(operator) ?? ""));
  return readingsOf(test, ...operators.map(asItHolds)).map((sides) => ({
    ...sides,
    operator: asItHolds(sides.operator),
  }));
}

/** The value that the fact shows to be there, or that it would fail without. */
export function presenceIn(fact: Fact): { subject: ts.Expression; isThere: boolean } | undefined {
  if (!isPlainTest(fact.test) && !isBinary(fact.test, "&&", "||")) return { subject: fact.test, isThere: fact.holds };
  for (const { subject, operator, other } of comparisonsIn(fact, ...EQUALITY)) {
    const isThere = operator.startsWith("!");
    if (literalEmptyOf(other)) return { subject, isThere };
    if (ts.isTypeOfExpression(subject) && literalTextOf(other) === "undefined")
      return { subject: subject.expression, isThere };
  }
  return undefined;
}

/** Whether the fact shows the value to be there, if it is about that at all. */
function presenceOf(value: ts.Node, fact: Fact): boolean | undefined {
  const presence = presenceIn(fact);
  return presence && isSameCode(presence.subject, value) ? presence.isThere : undefined;
}

export const showsPresent = (fact: Fact, value: ts.Node): boolean => presenceOf(value, fact) === true;
export const showsMissing = (fact: Fact, value: ts.Node): boolean => presenceOf(value, fact) === false;

/** How the test has come out wherever the node runs, if that is sure. */
export function outcomeAt(test: ts.Expression, node: ts.Node): boolean | undefined {
  const asked = unwrap(test);
  return factsAt(node, outermostFunctionOf(node)).find((fact) => fact.test === asked || meaningOf(fact.test) === asked)
    ?.holds;
}

/** `value ?? fallback`, `value || fallback`, or either written as a conditional. */
export function fallbackIn(expression: ts.Expression): { value: ts.Expression; fallback: ts.Expression } | undefined {
  const node = unwrap(expression);
  if (isBinary(node, "??", "||")) return { value: node.left, fallback: node.right };
  if (!ts.isConditionalExpression(node)) return undefined;
  const { condition, whenTrue, whenFalse } = node;
  const picks = (outcome: boolean, arm: ts.Expression): boolean =>
    factsOf(condition, outcome).some((fact) => showsPresent(fact, arm));
  if (picks(true, whenTrue)) return { value: whenTrue, fallback: whenFalse };
  return picks(false, whenFalse) ? { value: whenFalse, fallback: whenTrue } : undefined;
}

/** `link`, `!link` or `link === null`. */
export function asksOnlyIfThere(condition: ts.Expression, value: ts.Node): boolean {
  const fact = onlyFactOf(condition);
  return !!fact && presenceOf(value, fact) !== undefined;
}
