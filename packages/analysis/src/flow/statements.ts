import ts from "typescript";
import { isFunctionNode } from "../syntax/functions.ts";
import { mentionsOfName } from "../syntax/mentions.ts";
import { lastMentionOf } from "../syntax/references.ts";
import { executeIf, executeSwitch } from "./branches/choices.ts";
import { evaluateClass } from "./classes.ts";
import { declareAll } from "./declarations.ts";
import { DEEPEST_NESTING, evaluate } from "./expressions.ts";
import type { Flow, JumpTarget } from "./flow.ts";
import { leave, runClosure } from "./functions.ts";
import { executeLoop } from "./loops/statements.ts";
import type { Ref } from "./ref.ts";
import { joinStates, State } from "./state.ts";
import { executeTry } from "./try-statements.ts";

const CROWDED_STATE = 24;
const OVERFULL_STATE = 256;

export function executeAll(flow: Flow, statements: readonly ts.Statement[]): void {
  for (const statement of statements) {
    execute(flow, statement);
    if (flow.state.entries.size > CROWDED_STATE && isFunctionNode(flow.owner)) forgetSpent(flow, statement);
    if (flow.state.entries.size > OVERFULL_STATE && !flow.calls.length) forgetSpentProperties(flow, statement);
  }
}

function isVariableOf(block: ts.Node, node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) &&
    node.parent.parent.parent === block &&
    (node.parent.flags & ts.NodeFlags.BlockScoped) !== 0
  );
}

/** Drops the block's variables that nothing names after this statement, so that a long function costs no more per line. */
function forgetSpent({ state, program }: Flow, statement: ts.Statement): void {
  const isSpent = ({ node }: Ref): boolean =>
    isVariableOf(statement.parent, node) && lastMentionOf(program, node) <= statement.end;
  state.update((entry, ref) => (isSpent(ref.root) ? undefined : entry));
}

/** The same for properties, and only in generated code, since a callee might yet read them. */
function forgetSpentProperties({ state }: Flow, statement: ts.Statement): void {
  const isSpent = ({ key, parent }: Ref): boolean =>
    !!parent &&
    typeof key === "string" &&
    (mentionsOfName(statement.getSourceFile(), key).at(-1)?.end ?? Infinity) <= statement.end;
  state.update((entry, ref) => (isSpent(ref) ? undefined : entry));
}

export function execute(flow: Flow, node: ts.Statement): void {
  const { run } = flow;
  // A function is hoisted, so it can be called even if its declaration is never reached.
  if (ts.isFunctionDeclaration(node) && isFunctionNode(node)) runClosure(flow, node);
  if (!flow.state.isReachable || run.nesting > DEEPEST_NESTING) return;
  run.steps++;
  run.nesting++;
  executeReached(flow, node);
  run.nesting--;
}

function executeBlock(flow: Flow, block: ts.Block): void {
  executeAll(flow, block.statements);
  if (!block.statements.some(ts.isVariableStatement)) return;
  flow.state.update((entry, ref) => (isVariableOf(block, ref.root.node) ? undefined : entry));
}

function executeReached(flow: Flow, node: ts.Statement): void {
  if (ts.isExpressionStatement(node) || ts.isExportAssignment(node)) evaluate(flow, node.expression);
  else if (ts.isVariableStatement(node)) declareAll(flow, node.declarationList);
  else if (ts.isBlock(node)) executeBlock(flow, node);
  else if (ts.isIfStatement(node)) executeIf(flow, node);
  else if (ts.isReturnStatement(node)) leave(flow, node.expression, node);
  else if (ts.isIterationStatement(node, false)) executeLoop(flow, node);
  else if (ts.isSwitchStatement(node)) executeSwitch(flow, node);
  else if (ts.isTryStatement(node)) executeTry(flow, node);
  else if (ts.isBreakOrContinueStatement(node)) jump(flow, node);
  else if (ts.isClassDeclaration(node)) evaluateClass(flow, node);
  else if (ts.isLabeledStatement(node)) {
    const { breaks } = withJumpTarget(flow, node, () => {
      execute(flow, node.statement);
    });
    flow.state = joinStates([flow.state, ...breaks]);
  } else if (ts.isThrowStatement(node)) {
    evaluate(flow, node.expression);
    flow.state = State.unreachable();
  } else if (ts.isEnumDeclaration(node)) {
    for (const { initializer } of node.members) if (initializer) evaluate(flow, initializer);
  } else if (ts.isModuleDeclaration(node)) {
    let { body } = node;
    while (body && ts.isModuleDeclaration(body)) body = body.body;
    if (body && ts.isModuleBlock(body)) executeAll(flow, body.statements);
  }
}

export function withJumpTarget(flow: Flow, node: ts.Node, action: () => void): JumpTarget {
  const target: JumpTarget = { node, breaks: [], continues: [] };
  flow.jumpTargets.push(target);
  action();
  flow.jumpTargets.pop();
  return target;
}

function jump(flow: Flow, node: ts.BreakOrContinueStatement): void {
  const isBreak = ts.isBreakStatement(node);
  const label = node.label?.text;
  const hasLabel = (statement: ts.Node): boolean => ts.isLabeledStatement(statement) && statement.label.text === label;
  const target = flow.jumpTargets.findLast(({ node: statement }) => {
    if (label !== undefined) return hasLabel(isBreak ? statement : statement.parent);
    return ts.isIterationStatement(statement, false) || (isBreak && ts.isSwitchStatement(statement));
  });
  (isBreak ? target?.breaks : target?.continues)?.push(flow.state);
  flow.state = State.unreachable();
}
