import { declarationOf, declaredTypeOf, literalValuesOf, presentMembersOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { BUILD_FLAG } from "../../models/vocabulary.ts";
import { returns } from "../../syntax/conditions.ts";
import { meaningOf } from "../../syntax/definitions.ts";
import { EQUALITY, isBinary, lastNameOf, ORDERING, unwrap } from "../../syntax/expressions.ts";
import { comparisonsIn, factsOf, type Fact } from "../../syntax/facts.ts";
import { isAmbient, isFunctionNode } from "../../syntax/functions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { sidesOf } from "../../syntax/operations.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { subjectOfKindTest } from "../../syntax/tests.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { fewValuesOf } from "../../values/number-facts.ts";
import type { Operand, Value } from "../../values/value.ts";
import { enterLoneBranch } from "../absences/error-branches.ts";
import { operandOf } from "../expressions.ts";
import { Flow } from "../flow.ts";
import { mentionsOf, refOf } from "../places.ts";
import { joinStates, State } from "../state.ts";
import { execute, executeAll, withJumpTarget } from "../statements.ts";
import { branch } from "./conditions.ts";
import { splitOnEquality } from "./equality.ts";
import { beforeTest, doubtClassified } from "./indirect-tests.ts";
import { hasCaseForEachKind } from "./kind-tests.ts";
import type { Split } from "./narrowing.ts";
import { isDetour, rejoin } from "./rejoining.ts";

/** Whether the subject is a local that the function has worked out, or has been vetted, and so has values that its author knows and its type does not. */
function isWorkedOut(flow: Flow, subject: ts.Expression): boolean {
  const ref = refOf(flow, subject);
  const root = ref?.root.node;
  const isLocal =
    root !== undefined &&
    root.pos >= 0 &&
    ts.isVariableDeclaration(ts.isBindingElement(root) ? ts.walkUpBindingElementsAndPatterns(root) : root);
  return (isLocal || (!!ref && flow.run.vetted.has(ref))) && !literalValuesOf(typeOf(flow.program, subject));
}

/** Whether a test of a value's type is for the one member of its union that the earlier tests have left. */
function testsLastMember({ program }: Flow, test: ts.Expression): boolean {
  const subject = isBinary(test, "!==", "!=") ? undefined : subjectOfKindTest(test);
  const declared = subject && declaredTypeOf(program, subject);
  return !!subject && !!declared && presentMembersOf(declared).length > 1 && !typeOf(program, subject).isUnion();
}

const OPPOSITES = ["=== !==", "== !=", "< >=", "<= >", "< === >", "< == >"].map((set) => set.split(" "));

const MOST_FLAGS = 4;

/** `if (a && b) … else if (a) … else if (!a)`: one of the tests holds, however their parts come out. */
function coverTruthTable(tests: readonly ts.Expression[]): boolean {
  const cases = tests.length > 2 ** MOST_FLAGS ? [] : tests.map((test) => factsOf(test, true));
  const flags = cases
    .flat()
    .map(({ test }) => test)
    .filter((test, index, all) => all.findIndex((other) => isSameCode(other, test)) === index);
  if (!flags.length || flags.length > MOST_FLAGS) return false;
  const holdsIn = (row: number, { test, holds }: Fact): boolean =>
    Boolean((row >> flags.findIndex((flag) => isSameCode(flag, test))) & 1) === holds;
  const rows = Array.from({ length: 2 ** flags.length }, (_, row) => row);
  return rows.every((row) => cases.some((facts) => facts.every((fact) => holdsIn(row, fact))));
}

/** `if (a < b) … else if (a >= b)`. */
function coverAllCases(tests: readonly ts.Expression[]): boolean {
  const facts = tests.map((test) => factsOf(test, true)).flatMap((each) => (each.length === 1 ? each : []));
  const last = facts.at(-1);
  if (coverTruthTable(tests)) return true;
  if (!last) return false;
  const [compared] = comparisonsIn(last, ...EQUALITY, ...ORDERING);
  const operators = facts
    .flatMap((fact) => comparisonsIn(fact, ...EQUALITY, ...ORDERING))
    .filter(
      ({ subject, other }) => compared && isSameCode(subject, compared.subject) && isSameCode(other, compared.other),
    )
    .map(({ operator }) => operator);
  return OPPOSITES.some((set) => set.every((operator) => operators.includes(operator)));
}

/** `typeof window !== "undefined"`, of a name that the project does not declare. */
function asksForGlobal({ program }: Flow, test: ts.Expression): boolean {
  const [asked] = factsOf(test, true);
  const probe = asked && sidesOf(asked.test, ...EQUALITY)?.subject;
  if (!probe || !ts.isTypeOfExpression(probe) || !ts.isIdentifier(probe.expression)) return false;
  const declaration = declarationOf(program, probe.expression);
  return !declaration || declaration.getSourceFile().isDeclarationFile || isAmbient(declaration);
}

function isMostLikelyComplete(flow: Flow, tests: readonly ts.Expression[]): boolean {
  if (tests.length < 2) return false;
  return (
    tests.every(
      (test) =>
        isWorkedOut(flow, sidesOf(test, "===", "==")?.subject ?? test) && isBinary(meaningOf(test), "===", "=="),
    ) ||
    tests.slice(-1).some((test) => testsLastMember(flow, test)) ||
    tests.every((test) => asksForGlobal(flow, test)) ||
    coverAllCases(tests)
  );
}

/** A row of `if … return` that ends a function is a chain of `else if` in another spelling. */
function exitTestsBefore(last: ts.IfStatement): ts.Expression[] {
  const { parent: body } = last;
  if (!ts.isBlock(body) || !isFunctionNode(body.parent) || body.statements.at(-1) !== last) return [];
  const isExit = (statement: ts.Statement): statement is ts.IfStatement =>
    ts.isIfStatement(statement) && !statement.elseStatement && returns(statement.thenStatement);
  const earlier = body.statements.slice(0, -1);
  return earlier
    .slice(earlier.findLastIndex((statement) => !isExit(statement)) + 1)
    .filter(isExit)
    .map(({ expression }) => expression);
}

/** `if (__DEV__ && !item) throw` is an assertion that a release build leaves out. */
function isDevelopmentCheck({ expression, thenStatement }: ts.IfStatement, end: State | undefined): boolean {
  const [first] = factsOf(expression, true);
  const flag = (first && lastNameOf(sidesOf(first.test, ...EQUALITY)?.subject ?? first.test)) ?? "";
  return (
    BUILD_FLAG.test(flag) &&
    (end?.isReachable === false || descendantsOf(thenStatement, ts.isThrowStatement).length > 0)
  );
}

/** An `else if` chain can be thousands long, so it is a loop here. */
export function executeIf(flow: Flow, first: ts.IfStatement): void {
  const ends: State[] = [];
  const tests: ts.Expression[] = [];
  let node: ts.Statement | undefined = first;
  const wasSpeculative = flow.state.isSpeculative;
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
  else if (isMostLikelyComplete(flow, [...exitTestsBefore(first), ...tests])) flow.state.doubtWay();
  ends.push(flow.state);
  // `if (range.end) end = …` leaves `end` empty only for a caller that is shown to give no end.
  if (!wasSpeculative && (!flow.observer || flow.calls.length) && !flow.rehearsals)
    for (const end of ends) if (end.isSpeculative) end.doubtNulls();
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
