// Whether a chain of tests with no `else` most likely has a branch for every value that comes.
import { declarationOf, declaredTypeOf, literalValuesOf, presentMembersOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { GLOBAL_OBJECT } from "../../models/vocabulary.ts";
import { returns } from "../../syntax/conditions.ts";
import { inlined, meaningOf } from "../../syntax/definitions.ts";
import { EQUALITY, isAccess, isBinary, ORDERING, textOfName } from "../../syntax/expressions.ts";
import { comparisonsIn, factsOf, type Fact } from "../../syntax/facts.ts";
import { containerOf, isAmbient, isFunctionNode } from "../../syntax/functions.ts";
import { sidesOf } from "../../syntax/operations.ts";
import { bindingOf } from "../../syntax/scopes.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { subjectOfKindTest } from "../../syntax/tests.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { Flow } from "../flow.ts";
import { refOf } from "../places.ts";

/** Whether the subject has values that its author knows and its type does not: it is a local, or a call has vetted it. */
export function isWorkedOut(flow: Flow, subject: ts.Expression): boolean {
  const ref = refOf(flow, subject);
  if (!ref) return false;
  const { node: root } = ref.root;
  const isLocal =
    root.pos >= 0 &&
    ts.isVariableDeclaration(ts.isBindingElement(root) ? ts.walkUpBindingElementsAndPatterns(root) : root);
  const isArgument = (use: ts.Node): boolean => use.end <= subject.pos && ts.isCallExpression(use.parent);
  const isVetted = (): boolean => flow.run.vetted.has(ref) && repeatsOf(subject, containerOf(subject)).some(isArgument);
  return (isLocal || isVetted()) && !literalValuesOf(typeOf(flow.program, subject));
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
function coverTruthTable(cases: readonly Fact[][]): boolean {
  if (cases.length > 2 ** MOST_FLAGS) return false;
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

/** `if (a < b) … else if (a >= b)`, or `if (isOn) … else if (!isOn)`. */
function coverAllCases(tests: readonly ts.Expression[]): boolean {
  const cases = tests.map((test) => factsOf(test, true));
  if (coverTruthTable(cases)) return true;
  const facts = cases.flatMap((each) => (each.length === 1 ? each : []));
  const last = facts.at(-1);
  if (!last) return false;
  if (facts.some(({ test, holds }) => holds !== last.holds && isSameCode(test, last.test))) return true;
  const [compared] = comparisonsIn(last, ...EQUALITY, ...ORDERING);
  const operators = facts
    .flatMap((fact) => comparisonsIn(fact, ...EQUALITY, ...ORDERING))
    .filter(
      ({ subject, other }) => compared && isSameCode(subject, compared.subject) && isSameCode(other, compared.other),
    )
    .map(({ operator }) => operator);
  return OPPOSITES.some((set) => set.every((operator) => operators.includes(operator)));
}

/** `typeof window !== "undefined"` or `window.Worker`, of a name that the project does not declare. */
function asksForGlobal({ program }: Flow, test: ts.Expression): boolean {
  const [asked] = factsOf(test, true);
  const probe = asked && (sidesOf(asked.test, ...EQUALITY)?.subject ?? asked.test);
  const isOfGlobalObject = !!probe && isAccess(probe) && GLOBAL_OBJECT.test(textOfName(probe.expression) ?? "");
  const name = probe && (ts.isTypeOfExpression(probe) || isOfGlobalObject) ? probe.expression : undefined;
  if (!name || !ts.isIdentifier(name)) return false;
  const declaration = declarationOf(program, name);
  const isDeclaredByCode = !!declaration && !declaration.getSourceFile().isDeclarationFile && !isAmbient(declaration);
  // In JavaScript, an assignment to a member of a global declares that global again.
  return !isDeclaredByCode || !bindingOf(name);
}

/** A row of `if … return` that ends a function is a chain of `else if` in another spelling. */
function exitTestsBefore(last: ts.IfStatement): ts.Expression[] {
  const { parent: body } = last;
  if (!ts.isBlock(body) || !isFunctionNode(body.parent) || body.statements.at(-1) !== last) return [];
  const isExit = (statement: ts.Statement): statement is ts.IfStatement =>
    ts.isIfStatement(statement) && !statement.elseStatement && returns(statement.thenStatement);
  const earlier = body.statements.slice(0, -1).filter((statement) => !ts.isVariableStatement(statement));
  return earlier
    .slice(earlier.findLastIndex((statement) => !isExit(statement)) + 1)
    .filter(isExit)
    .map(({ expression }) => expression);
}

/** `own` are the tests of the `if` and of its `else if` branches. */
export function isMostLikelyComplete(flow: Flow, first: ts.IfStatement, own: readonly ts.Expression[]): boolean {
  const tests = [...exitTestsBefore(first), ...own];
  const picksKnownValue = (test: ts.Expression): boolean =>
    isWorkedOut(flow, sidesOf(test, "===", "==")?.subject ?? test) && isBinary(meaningOf(test), "===", "==");
  const hasTypeof = (test: ts.Expression): boolean => descendantsOf(inlined(test), ts.isTypeOfExpression).length > 0;
  if (tests.length < 2) return false;
  return (
    (own.length > 1 && own.every(picksKnownValue)) ||
    tests.slice(-1).some((test) => testsLastMember(flow, test)) ||
    (tests.every((test) => asksForGlobal(flow, test)) && tests.some(hasTypeof)) ||
    coverAllCases(tests)
  );
}
