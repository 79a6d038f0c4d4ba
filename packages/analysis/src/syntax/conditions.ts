import ts from "typescript";
import { DIAGNOSTIC_CALL } from "../models/vocabulary.ts";
import { isBinary, lastNameOf, LOGICAL, textOfName } from "./expressions.ts";
import { containerOf, outermostFunctionOf } from "./functions.ts";
import { descendantsOf, isInside, perNode } from "./walk.ts";
import { writesIn } from "./writes.ts";

function conditionOver(child: ts.Node): ts.Expression | undefined {
  const { parent } = child;
  if (ts.isIfStatement(parent)) return parent.expression === child ? undefined : parent.expression;
  if (ts.isConditionalExpression(parent)) return parent.condition === child ? undefined : parent.condition;
  if (ts.isCaseClause(parent)) return parent.expression;
  return isBinary(parent, ...LOGICAL) && parent.right === child ? parent.left : undefined;
}

/** The tests that decide whether the node runs, up to `scope`. Loops and early exits are left out. */
export function conditionsAround(node: ts.Node, scope: ts.Node): ts.Expression[] {
  const conditions: ts.Expression[] = [];
  for (let child = node; child !== scope && !ts.isSourceFile(child); child = child.parent) {
    const condition = conditionOver(child);
    if (condition) conditions.push(condition);
  }
  return conditions;
}

/** Whether the node is in the arm that runs when the test fails. */
export function isInElseOf({ parent }: ts.Node, node: ts.Node): boolean {
  const otherwise = ts.isIfStatement(parent)
    ? parent.elseStatement
    : ts.isConditionalExpression(parent) && parent.whenFalse;
  return otherwise ? isInside(node, otherwise) : false;
}

/** Whether `continue` in its place would skip just the rest of the pass, and not the step to the next one. */
export function canSkipPassAt({ parent: body }: ts.Statement): boolean {
  if (!ts.isBlock(body)) return false;
  const { parent: loop } = body;
  return ts.isForOfStatement(loop) || ts.isForInStatement(loop) || (ts.isForStatement(loop) && !!loop.incrementor);
}

/** Each branch on the way may turn some data away, by a rule that the analysis does not follow. */
export const MOST_FORKS = 3;

/** A chain of `else if` is one fork, as a `switch` is. */
function isFork(node: ts.Node): boolean {
  return (
    (ts.isIfStatement(node) && !(ts.isIfStatement(node.parent) && node.parent.elseStatement === node)) ||
    ts.isConditionalExpression(node) ||
    ts.isSwitchStatement(node) ||
    ts.isIterationStatement(node, false)
  );
}

const forksIn = perNode((scope: ts.Node): readonly ts.Node[] =>
  ts.isSourceFile(scope) ? [] : descendantsOf(scope, isFork),
);

/** Whether every call of the node's function gets to it, as far as syntax shows. */
export function isAlwaysReached(node: ts.Node): boolean {
  const fn = outermostFunctionOf(node);
  const isOptional = (part: ts.Node): boolean =>
    ts.isParameter(part) ||
    ts.isCallChain(part) ||
    (ts.isElementAccessChain(part) && isInside(node, part.argumentExpression));
  return !forksBefore(node) && !conditionsAround(node, fn).length && !ts.findAncestor(node, isOptional);
}

/** A short loop that cannot end its function turns no data away by the forks in it. */
const idleForksIn = perNode((loop: ts.Node): readonly ts.Node[] => {
  const forks = ts.isIterationStatement(loop, false) ? descendantsOf(loop.statement, isFork) : [];
  const endsFunction = (node: ts.Node): boolean => ts.isReturnStatement(node) || ts.isThrowStatement(node);
  return forks.length && forks.length < MOST_FORKS && !descendantsOf(loop, endsFunction).length ? forks : [];
});

/** The part of a fork that runs first, whichever way it then goes. */
function headOf(fork: ts.Node): ts.Node | undefined {
  if (ts.isConditionalExpression(fork)) return fork.condition;
  if (ts.isForStatement(fork)) return fork.initializer;
  const hasHead =
    ts.isIfStatement(fork) || ts.isSwitchStatement(fork) || ts.isForOfStatement(fork) || ts.isForInStatement(fork);
  return hasHead ? fork.expression : undefined;
}

/** The branches and loops of the outermost function that start before the node, and after `from`. */
export function forksOnWayTo(node: ts.Node, from?: ts.Node): ts.Node[] {
  const isPassed = (fork: ts.Node): boolean => {
    const head = headOf(fork);
    return fork.pos < node.pos && fork.pos >= (from?.end ?? 0) && !(head && isInside(node, head));
  };
  return forksIn(outermostFunctionOf(node)).filter(isPassed);
}

export function forksBefore(node: ts.Node, from?: ts.Node): number {
  const forks = forksOnWayTo(node, from);
  return forks.length - new Set(forks.filter(({ end }) => end <= node.pos).flatMap(idleForksIn)).size;
}

/** `catch (error) { log(error); throw error }` catches nothing. One that does more expects things to go wrong. */
function throwsAgain({ variableDeclaration: error, block }: ts.CatchClause): boolean {
  const last = lastStatementOf(block);
  const logs = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement) &&
    ts.isCallExpression(statement.expression) &&
    DIAGNOSTIC_CALL.test(lastNameOf(statement.expression.expression) ?? "");
  const isRethrown = !!error && ts.isThrowStatement(last) && textOfName(last.expression) === textOfName(error.name);
  return isRethrown && block.statements.slice(0, -1).every(logs);
}

export function isInTry(node: ts.Node): boolean {
  const container = containerOf(node);
  const isGuarded = (block: ts.Node): boolean =>
    ts.isTryStatement(block.parent) &&
    block.parent.tryBlock === block &&
    !!block.parent.catchClause &&
    !throwsAgain(block.parent.catchClause);
  return ts.findAncestor(node, (block) => block === container || isGuarded(block)) !== container;
}

/** `try { return user.name } catch { return "" }` is `user?.name ?? ""`, as it was written before there was `?.`. */
export function isLeftToFallback(node: ts.Node): boolean {
  const block = ts.findAncestor(node, (outer) => ts.isBlock(outer) || ts.isFunctionLike(outer));
  if (!block || !ts.isTryStatement(block.parent) || block !== block.parent.tryBlock) return false;
  const { tryBlock, catchClause } = block.parent;
  const [only, another] = tryBlock.statements.filter((statement) => !ts.isVariableStatement(statement));
  const givesFallback = catchClause?.block.statements.length === 1 && returns(catchClause.block);
  return only !== undefined && !another && returns(only) && givesFallback && !writesIn(catchClause).calls.length;
}

export function lastStatementOf(statement: ts.Statement): ts.Statement {
  return (ts.isBlock(statement) ? statement.statements.at(-1) : undefined) ?? statement;
}

export function returns(statement: ts.Statement): boolean {
  return ts.isReturnStatement(lastStatementOf(statement));
}

export function leaves(statement: ts.Statement): boolean {
  return returns(statement) || ts.isThrowStatement(lastStatementOf(statement));
}

/** What a `for` or a `while` asks before each pass. */
export function entryTestOf(loop: ts.Node): ts.Expression | undefined {
  return ts.isForStatement(loop) ? loop.condition : ts.isWhileStatement(loop) ? loop.expression : undefined;
}
