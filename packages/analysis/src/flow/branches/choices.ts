import { literalValuesOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { BUILD_FLAG } from "../../models/vocabulary.ts";
import { EQUALITY, isBinary, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { factsOf } from "../../syntax/facts.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { sidesOf } from "../../syntax/operations.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { fewValuesOf } from "../../values/number-facts.ts";
import type { Operand, Value } from "../../values/value.ts";
import { enterLoneBranch } from "../absences/error-branches.ts";
import { operandOf } from "../expressions.ts";
import { Flow } from "../flow.ts";
import { mentionsOf } from "../places.ts";
import { joinStates, State } from "../state.ts";
import { execute, executeAll, withJumpTarget } from "../statements.ts";
import { isMostLikelyComplete, isWorkedOut } from "./complete-chains.ts";
import { branch } from "./conditions.ts";
import { splitOnEquality } from "./equality.ts";
import { beforeTest, doubtClassified } from "./indirect-tests.ts";
import { hasCaseForEachKind } from "./kind-tests.ts";
import type { Split } from "./narrowing.ts";
import { isDetour, rejoin } from "./rejoining.ts";

/** `if (__DEV__ && !item) throw` is an assertion that a release build leaves out. */
function isDevelopmentCheck({ expression, thenStatement }: ts.IfStatement, end: State | undefined): boolean {
  const [first] = factsOf(expression, true);
  const flag = (first && lastNameOf(sidesOf(first.test, ...EQUALITY)?.subject ?? first.test)) ?? "";
  return (
    BUILD_FLAG.test(flag) &&
    (end?.isReachable === false || descendantsOf(thenStatement, ts.isThrowStatement).length > 0)
  );
}

/** `if (range.end) end = …` leaves `end` empty only for a caller that is shown to give no end. */
function doubtLeftEmpty(ends: readonly State[]): void {
  const plain = ends.find((end) => end.isReachable && !end.isSpeculative);
  for (const end of ends)
    if (plain && end.isSpeculative) end.doubtNulls((entry, ref) => plain.entries.get(ref)?.write !== entry.write);
}

/** An `else if` chain can be thousands long, so it is a loop here. */
export function executeIf(flow: Flow, first: ts.IfStatement): void {
  const ends: State[] = [];
  const tests: ts.Expression[] = [];
  let node: ts.Statement | undefined = first;
  const before = flow.observer && isDetour(first) ? flow.state.fork() : undefined;
  for (; node && ts.isIfStatement(node); node = node.elseStatement) {
    tests.push(node.expression);
    const { whenTrue, whenFalse } = branch(flow, node.expression);
    flow.state = whenTrue;
    if (!node.elseStatement) enterLoneBranch(flow, node.expression, node.thenStatement);
    execute(flow, node.thenStatement);
    ends.push(flow.state);
    flow.state = whenFalse;
    if (isDevelopmentCheck(node, ends.at(-1))) flow.state.doubtWay();
  }
  if (node) execute(flow, node);
  else if (isMostLikelyComplete(flow, first, tests)) flow.state.doubtWay();
  ends.push(flow.state);
  if ((!flow.observer || flow.calls.length) && !flow.rehearsals) doubtLeftEmpty(ends);
  flow.state = joinStates(ends.reverse());
  if (before && ends.every((end) => end.isReachable)) rejoin(flow, first, before);
}

function isExhaustive({ program }: Flow, node: ts.SwitchStatement, subject: Value): boolean {
  const values =
    literalValuesOf(typeOf(program, node.expression)) ??
    (subject.number.range.integer ? fewValuesOf(subject.number)?.map(Number) : undefined);
  const cases = new Set(
    node.caseBlock.clauses.flatMap((clause) =>
      ts.isCaseClause(clause) ? (literalValuesOf(typeOf(program, clause.expression)) ?? []) : [],
    ),
  );
  return values?.every((value) => cases.has(value)) ?? false;
}

/** `switch (sector % 6)` with six cases leaves out only what is negative or not whole. */
function hasCaseForEachRest({ expression, caseBlock }: ts.SwitchStatement): boolean {
  const rest = unwrap(expression);
  const count = (isBinary(rest, "%") ? literalNumberOf(rest.right) : undefined) ?? 0;
  const labels = caseBlock.clauses.filter(ts.isCaseClause).map((clause) => literalNumberOf(clause.expression) ?? -1);
  return count > 0 && new Set(labels.filter((label) => label >= 0 && label < count)).size === count;
}

function splitOnCase(flow: Flow, subject: Operand, { expression: node }: ts.CaseClause): Split {
  const label = operandOf(flow, node);
  flow.observe({ kind: "comparison", node, operator: "===", left: subject, right: label });
  doubtClassified(flow, subject, label);
  const isUnknown = ts.isPropertyAccessExpression(node) && label.ref !== undefined && !flow.state.get(label.ref);
  const split = splitOnEquality(flow, node, true, subject, label);
  // What a case tells of its label is of no use, and would stay in the state for all the later ones.
  if (isUnknown) split.whenFalse.update((entry, ref) => (ref === label.ref ? undefined : entry));
  return split;
}

export function executeSwitch(flow: Flow, node: ts.SwitchStatement): void {
  const { clauses } = node.caseBlock;
  const isChain = unwrap(node.expression).kind === ts.SyntaxKind.TrueKeyword;
  const mentioned = mentionsOf(flow, node.expression).map(({ ref }) => ref);
  beforeTest(flow, mentioned);
  let subject = operandOf(flow, node.expression);
  const isComplete = isExhaustive(flow, node, subject.value);
  const entries = clauses.map((clause) => {
    if (!ts.isCaseClause(clause)) return undefined;
    const { whenTrue, whenFalse } = isChain ? branch(flow, clause.expression) : splitOnCase(flow, subject, clause);
    whenTrue.noteTest(mentioned);
    whenFalse.noteTest(mentioned);
    if (whenFalse.isReachable) flow.run.undecided.add(clause.expression);
    flow.state = whenFalse;
    subject = { ...subject, value: (subject.ref && whenFalse.get(subject.ref)) ?? subject.value };
    return whenTrue;
  });
  const unmatched = flow.state.fork();
  // The way past every case of a list that is most likely complete shows nothing.
  if (isComplete || isWorkedOut(flow, node.expression) || hasCaseForEachRest(node) || hasCaseForEachKind(flow, node))
    unmatched.doubtWay();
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
