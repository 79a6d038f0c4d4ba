import { declaredTypeOf, literalValuesOf, platformTypeNameOf, presentMembersOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isBinary, lastNameOf, unwrap } from "../syntax/expressions.ts";
import { isAmbient, isFunctionNode } from "../syntax/functions.ts";
import { lastMentionOf } from "../syntax/references.ts";
import { writesIn } from "../syntax/writes.ts";
import { inDoubt } from "../values/nullness.ts";
import { unbounded } from "../values/number-facts.ts";
import { emptyValue, UNKNOWN } from "../values/value.ts";
import { bind } from "./assignments.ts";
import { evaluateClass } from "./classes.ts";
import { splitOnEquality } from "./comparisons.ts";
import { branch } from "./conditions.ts";
import { declaredNumber, declaredValue, withDeclaredAbsences, withDeclaredNumber } from "./declared.ts";
import { beforeTest } from "./doubts.ts";
import { enterErrorBranch } from "./error-first.ts";
import { DEEPEST_NESTING, evaluate, operandOf } from "./expressions.ts";
import type { Flow, JumpTarget } from "./flow.ts";
import { leave, runClosure } from "./functions.ts";
import { executeLoop } from "./loop-statements.ts";
import { mentionsOf, refOf } from "./places.ts";
import type { Ref } from "./ref.ts";
import { joinStates, State } from "./state.ts";

const CROWDED_STATE = 24;

export function executeAll(flow: Flow, statements: readonly ts.Statement[]): void {
  for (const statement of statements) {
    execute(flow, statement);
    if (flow.state.entries.size > CROWDED_STATE && isFunctionNode(flow.owner)) forgetSpent(flow, statement);
  }
}

/** Drops the block's variables that nothing names after this statement, so that a long function costs no more per line. */
function forgetSpent({ state, program }: Flow, statement: ts.Statement): void {
  const isSpent = ({ node }: Ref): boolean =>
    ts.isVariableDeclaration(node) &&
    node.parent.parent.parent === statement.parent &&
    (node.parent.flags & ts.NodeFlags.BlockScoped) !== 0 &&
    lastMentionOf(program, node) <= statement.end;
  state.update((entry, ref) => (isSpent(ref.root) ? undefined : entry));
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
  const isOwn = ({ node }: Ref): boolean =>
    ts.isVariableDeclaration(node) &&
    node.parent.parent.parent === block &&
    (node.parent.flags & ts.NodeFlags.BlockScoped) !== 0;
  flow.state.update((entry, ref) => (isOwn(ref.root) ? undefined : entry));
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

export function declareAll(flow: Flow, list: ts.VariableDeclarationList): void {
  for (const declaration of list.declarations) declare(flow, declaration);
}

/** `const wider: (T | null)[] = items` is the same array, so what goes in by one name comes out by the other. */
function isSecondName(flow: Flow, { name, type, parent }: ts.VariableDeclaration, ref: Ref): boolean {
  const isConstant = (parent.flags & ts.NodeFlags.Const) !== 0 && ts.isIdentifier(name) && isFunctionNode(flow.owner);
  return (
    isConstant &&
    type !== undefined &&
    !ts.isCallExpression(ref.node) &&
    platformTypeNameOf(flow.program, typeOf(flow.program, type)) === "Array"
  );
}

function declare(flow: Flow, node: ts.VariableDeclaration): void {
  const { context } = flow;
  const { name, initializer, type } = node;
  if (!initializer) {
    const isDefinedElsewhere = isAmbient(node) || !(node.parent.flags & ts.NodeFlags.Let);
    const unset = emptyValue({
      empty: "undefined",
      grade: "shown",
      cause: "unset",
      origin: { node: name, says: "$ starts without a value" },
    });
    if (ts.isIdentifier(name))
      bind(flow, name, { node: name, value: isDefinedElsewhere ? declaredValue(context, name) : unset });
    return;
  }
  const operand = operandOf(flow, initializer);
  flow.observe({ kind: "handover", role: "assignment", node, operand });
  const { value, ref } = operand;
  if (type && ref && isSecondName(flow, node, ref)) {
    flow.aliases.set(node, { ref, value });
    flow.state.refine(ref, value, value);
    return;
  }
  const declared = value.with({
    number: () => withDeclaredNumber(value.number, () => declaredNumber(context, name)),
    // The compiler stops following a null that goes into `any`.
    nullness:
      type?.kind === ts.SyntaxKind.AnyKeyword
        ? () => withDeclaredAbsences(context, value.nullness, initializer)
        : undefined,
  });
  bind(flow, name, { ...operand, value: type ? declared : value });
}

/** Whether the subject is a local that the function has worked out, and so has values that its author knows and its type does not. */
function isWorkedOut(flow: Flow, subject: ts.Expression): boolean {
  const root = refOf(flow, subject)?.root.node;
  const isLocal =
    root !== undefined &&
    root.pos >= 0 &&
    ts.isVariableDeclaration(ts.isBindingElement(root) ? ts.walkUpBindingElementsAndPatterns(root) : root);
  return isLocal && !literalValuesOf(typeOf(flow.program, subject));
}

/** Whether a test of a value's type is for the one member of its union that the earlier tests have left. */
function testsLastMember({ program }: Flow, test: ts.Expression): boolean {
  const operand = isBinary(test, "===", "==", "instanceof")
    ? test.left
    : ts.isCallExpression(test) && /^is[A-Z]/.test(lastNameOf(test.expression) ?? "")
      ? test.arguments[0]
      : undefined;
  const subject =
    operand && ts.isTypeOfExpression(operand) ? operand.expression : isBinary(test, "===", "==") ? undefined : operand;
  const declared = subject && declaredTypeOf(program, subject);
  return (
    declared !== undefined &&
    subject !== undefined &&
    presentMembersOf(declared).length > 1 &&
    !typeOf(program, subject).isUnion()
  );
}

/** The way past every case of a list that is most likely complete shows nothing. */
function doubtLeftOver(state: State): void {
  state.update((entry) => ({ ...entry, value: entry.value.with({ nullness: () => inDoubt(entry.value.nullness) }) }));
  state.noteTest([], true);
}

/** An `else if` chain can be thousands long, so it is a loop here. */
function executeIf(flow: Flow, first: ts.IfStatement): void {
  const ends: State[] = [];
  const subjects: (ts.Expression | undefined)[] = [];
  let node: ts.Statement | undefined = first;
  let last = first;
  for (; node && ts.isIfStatement(node); node = node.elseStatement) {
    subjects.push(isBinary(node.expression, "===", "==") ? node.expression.left : undefined);
    last = node;
    const { whenTrue, whenFalse } = branch(flow, node.expression);
    flow.state = whenTrue;
    enterErrorBranch(flow, node);
    execute(flow, node.thenStatement);
    ends.push(flow.state);
    flow.state = whenFalse;
  }
  if (node) execute(flow, node);
  else if (
    ends.length > 1 &&
    (subjects.every((subject) => subject && isWorkedOut(flow, subject)) || testsLastMember(flow, last.expression))
  )
    doubtLeftOver(flow.state);
  flow.state = joinStates([flow.state, ...ends.reverse()]);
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

function isExhaustive({ program }: Flow, node: ts.SwitchStatement): boolean {
  const values = literalValuesOf(typeOf(program, node.expression));
  const cases = new Set(
    node.caseBlock.clauses.flatMap((clause) =>
      ts.isCaseClause(clause) ? (literalValuesOf(typeOf(program, clause.expression)) ?? []) : [],
    ),
  );
  return values?.every((value) => cases.has(value)) ?? false;
}

function executeSwitch(flow: Flow, node: ts.SwitchStatement): void {
  const { clauses } = node.caseBlock;
  const isChain = unwrap(node.expression).kind === ts.SyntaxKind.TrueKeyword;
  const mentioned = mentionsOf(flow, node.expression).map(({ ref }) => ref);
  beforeTest(flow, mentioned);
  let subject = operandOf(flow, node.expression);
  const entries = clauses.map((clause) => {
    if (!ts.isCaseClause(clause)) return undefined;
    const { whenTrue, whenFalse } = isChain
      ? branch(flow, clause.expression)
      : splitOnEquality(flow, clause.expression, true, subject, operandOf(flow, clause.expression));
    whenTrue.noteTest(mentioned);
    if (whenFalse.isReachable) flow.run.undecided.add(clause.expression);
    flow.state = whenFalse;
    subject = { ...subject, value: (subject.ref && whenFalse.get(subject.ref)) ?? subject.value };
    return whenTrue;
  });
  const isComplete = isExhaustive(flow, node);
  const unmatched = flow.state.fork();
  if (isComplete || isWorkedOut(flow, node.expression)) doubtLeftOver(unmatched);
  flow.state = State.unreachable();
  const { breaks } = withJumpTarget(flow, node, () => {
    clauses.forEach((clause, index) => {
      flow.state = flow.state.join(entries[index] ?? unmatched);
      executeAll(flow, clause.statements);
    });
  });
  const fallsPast = !clauses.some(ts.isDefaultClause) && !isComplete;
  flow.state = joinStates([flow.state, ...breaks, ...(fallsPast ? [unmatched] : [])]);
}

/** The state when a block stops at any point: each place that it writes holds its first value, its last or one between. */
function interrupted(flow: Flow, block: ts.Node, before: State, after: State): State {
  const state = before.join(after, "passes").fork();
  const written = new Set(writesIn(block).targets.map((target) => refOf(flow, target)));
  state.update((entry, ref) => {
    const { value } = entry;
    return written.has(ref)
      ? {
          ...entry,
          value: value.with({
            number: () => unbounded(value.number),
            nullness: () => ({ ...value.nullness, may: UNKNOWN.nullness.may }),
            shape: {},
          }),
        }
      : entry;
  });
  return state;
}

function executeTry(flow: Flow, node: ts.TryStatement): void {
  const { tryBlock, catchClause, finallyBlock } = node;
  const before = flow.state.fork();
  execute(flow, tryBlock);
  if (catchClause) {
    const completed = flow.state;
    flow.state = interrupted(flow, tryBlock, before, completed);
    const name = catchClause.variableDeclaration?.name;
    if (name && ts.isIdentifier(name)) bind(flow, name, { node: name, value: UNKNOWN });
    execute(flow, catchClause.block);
    flow.state = completed.join(flow.state);
  }
  if (!finallyBlock) return;
  const completed = flow.state;
  flow.state = interrupted(flow, node, before, completed);
  execute(flow, finallyBlock);
  if (completed.isReachable && !flow.run.canAfford(0)) return;
  flow.state = completed;
  flow.rehearse(() => {
    execute(flow, finallyBlock);
  });
}
