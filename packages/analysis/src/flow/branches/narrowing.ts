import {
  declarationOf,
  holdsOnlyObjects,
  primitiveKindOf,
  primitiveKindsOf,
  roughTypeOf,
  type Empty,
} from "@watertight/type-utils";
import ts from "typescript";
import { constantNamedBy, inlined } from "../../syntax/definitions.ts";
import { isAccess, isBinary, unwrap, wrapped } from "../../syntax/expressions.ts";
import { factsAt, fallbackIn, onlyFactOf } from "../../syntax/facts.ts";
import { containerOf } from "../../syntax/functions.ts";
import { mentionsOfName } from "../../syntax/mentions.ts";
import { writesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { ifThatTests, isTested } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { EMPTIES, isEvident, strongest, TESTED, without, type Absence, type Nullness } from "../../values/nullness.ts";
import { constantIn, NO_NUMBER, restrictTo, UNKNOWN_NUMBER, type NumberFacts } from "../../values/number-facts.ts";
import { adjacentDouble, between, includes, type Bound } from "../../values/range.ts";
import { NO_SHAPE, type Shape } from "../../values/shape.ts";
import type { Operand, Value } from "../../values/value.ts";
import { withDeclaredAbsences } from "../declared.ts";
import { isVolatile } from "../effects.ts";
import { operandOf } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { State } from "../state.ts";
import { asPresent } from "../uses.ts";
import { isDetour } from "./rejoining.ts";

export interface Split {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

/** A fork of the current state in which the operand has this value, or no state if `isPossible` is false. */
export function narrowed(flow: Flow, operand: Operand, value: Value, isPossible = true): State {
  if (!isPossible) return State.unreachable();
  const state = flow.state.fork();
  if (operand.ref) state.refine(operand.ref, value, operand.value);
  return state;
}

/** If `a?.b?.c` is there, so are `a` and `a.b`. */
export function withOwnersPresent(flow: Flow, state: State, node: ts.Expression): State {
  const before = flow.state;
  flow.state = state;
  for (let link = unwrap(node); ts.isOptionalChain(link) && state.isReachable; link = unwrap(link.expression)) {
    const inner = link.expression;
    if (!isAccess(unwrap(inner)) && !ts.isIdentifier(unwrap(inner))) continue;
    flow.state = state.fork();
    const owner = flow.rehearse(() => operandOf(flow, inner));
    if (owner.ref) state.refine(owner.ref, asPresent(owner.value), owner.value);
  }
  flow.state = before;
  return state;
}

/** `while (link && link.key !== key) link = link.next`: the loop ends at a match, or with no link left. */
function endsSearch(test: ts.Node, subject: ts.Expression): boolean {
  const { parent: both } = wrapped(test as ts.Expression);
  if (
    isBinary(test, "===", "==") ||
    !isBinary(both, "&&") ||
    unwrap(both.left) !== test ||
    !ts.isIterationStatement(both.parent, false)
  )
    return false;
  return writesIn(both.parent).targets.some((target) => isSameCode(target, subject));
}

function isBeforeSearch({ assertion }: Absence, test: ts.Node, subject: ts.Expression): boolean {
  return !!assertion && assertion.end <= test.pos && endsSearch(test, subject);
}

/** A module that has loaded has all its imports. */
function isImported(node: ts.Expression): boolean {
  const namesakes = ts.isIdentifier(node) ? mentionsOfName(node.getSourceFile(), node.text) : [];
  return namesakes.slice(0, 1).some(({ parent }) => ts.isImportClause(parent) || ts.isNamespaceImport(parent));
}

/**
 * Where types say nothing of null, an `if` that only asks whether a value is there says that it may not be. What other
 * code can reach, a call in that `if` may fill in.
 */
function asksIfGiven(flow: Flow, { node, ref }: Operand, test: ts.Node): boolean {
  const choice = flow.context.checksNull || !ref ? undefined : ifThatTests(test);
  const asked = choice && onlyFactOf(choice.expression);
  if (!ref || !choice || !asked || (asked.test !== test && inlined(asked.test) !== test)) return false;
  const isOwn = !ref.parent && !isVolatile(flow, ref) && !isImported(node);
  const isPlainData = (): boolean => {
    const declaration = declarationOf(flow.program, unwrap(node));
    return !!declaration && !ts.isAccessor(declaration) && !declaration.getSourceFile().isDeclarationFile;
  };
  return (isOwn || (isDetour(choice) && isPlainData())) && holdsOnlyObjects(roughTypeOf(flow.program, node));
}

/** A constant with no type of its own has that of the call which gives it. */
function typedBy(node: ts.Expression): ts.Expression {
  const constant = constantNamedBy(unwrap(node));
  const source = constant && ts.isVariableDeclaration(constant) && !constant.type ? constant.initializer : undefined;
  return source && (ts.isCallExpression(source) || ts.isAwaitExpression(source)) ? source : unwrap(node);
}

/** The test is what decides whether the place is filled, so it runs first. Before any other, a reset may have run. */
function isFilledAt(test: ts.Node, place: ts.Expression): boolean {
  const hangsOnTest = (target: ts.Expression): boolean => factsAt(target).some((fact) => isInside(test, fact.test));
  return writesIn(containerOf(test)).targets.some((target) => isSameCode(target, place) && hangsOnTest(target));
}

/**
 * A test for null shows that its author expects one. `habit` is `?.` and `??`, which people also write to be safe:
 * they confirm a null that is declared, and show none of their own.
 */
function believed(
  flow: Flow,
  operand: Operand,
  empties: readonly Empty[],
  test: ts.Node,
  style: "explicit" | "habit",
): Nullness {
  // A callee's checks are there for all its callers, and say nothing of what this one gives it.
  const isCallee = flow.calls.length > 0;
  const nullness = isCallee
    ? operand.value.nullness
    : withDeclaredAbsences(flow.context, operand.value.nullness, unwrap(operand.node), typedBy(operand.node));
  const isLazySetUp = (): boolean =>
    writesIn(containerOf(test)).targets.some((target) => isSameCode(target, operand.node));
  const absences = nullness.absences.map((absence): Absence => {
    if (empties.includes(absence.empty)) {
      const isConfirmed =
        absence.grade === "declared" ||
        (style === "explicit" &&
          (absence.cause === "index" || absence.cause === "lookup" || endsSearch(test, operand.node)));
      return isConfirmed && operand.ref && !isCallee
        ? {
            ...absence,
            grade: "shown",
            cause: "test",
            origin: { node: test, says: TESTED, from: absence.origin },
            // Whoever vouches for the first link of a search says nothing of the later ones.
            assertion: isBeforeSearch(absence, test, operand.node) ? undefined : absence.assertion,
            untested: absence,
          }
        : absence;
    }
    // The test is for the other empty value, which is not the one that occurs.
    const occurs = nullness.absences.some(
      ({ empty, cause }) =>
        empty !== absence.empty &&
        (absence.cause !== "initial" || cause === "initial" || (cause === "reset" && !isFilledAt(test, operand.node))),
    );
    const isWrongTest =
      absence.cause === "initial" ? !occurs && isLazySetUp() : !occurs && absence.grade === "declared";
    return isWrongTest
      ? {
          ...absence,
          grade: "shown",
          cause: isLazySetUp() ? "initial" : absence.cause,
          isMistested: true,
          origin: { node: test, says: `$ lets ${absence.empty} through`, from: absence.origin },
        }
      : absence;
  });
  const [empty] = empties.filter((each) => nullness.may[each]);
  const isExpected = empty && !absences.some(isEvident) && !isCallee && asksIfGiven(flow, operand, test);
  return {
    may: nullness.may,
    absences: isExpected
      ? [{ empty, grade: "shown", cause: "test", origin: { node: test, says: TESTED } }]
      : strongest(absences),
  };
}

/** Whether nothing shows that the operand is ever null. A summary cannot know what its callers pass for an optional parameter. */
function isNullOnlyInTheory(flow: Flow, { ref, value }: Operand): boolean {
  const isSummary = !flow.observer && !flow.calls.length && !flow.rehearsals;
  const isOpen = (absence: Absence): boolean =>
    isSummary && absence.cause === "type" && ref !== undefined && ts.isParameter(ref.root.node);
  return ref !== undefined && !value.nullness.absences.some((absence) => isEvident(absence) && !isOpen(absence));
}

/** Splits on whether the operand is one of `empties`. `tested` is its value with what the test shows. */
export function splitOnEmpty(
  flow: Flow,
  operand: Operand,
  empties: readonly Empty[],
  test: ts.Node,
  style: "explicit" | "habit",
): Split & { tested: Value } {
  const { may } = operand.value.nullness;
  const others = EMPTIES.filter((empty) => !empties.includes(empty));
  const tested = operand.value.with({ nullness: () => believed(flow, operand, empties, test, style) });
  const asEmpty = tested.with({
    number: NO_NUMBER,
    shape: NO_SHAPE,
    nullness: () => {
      const left = without(tested.nullness, others);
      return { ...left, may: { ...left.may, present: false } };
    },
  });
  const whenTrue = narrowed(
    flow,
    operand,
    asEmpty,
    empties.some((empty) => may[empty]),
  );
  const rest = tested.with({ nullness: () => without(tested.nullness, empties) });
  const whenFalse = narrowed(flow, operand, rest, may.present || others.some((empty) => may[empty]));
  if (isNullOnlyInTheory(flow, operand)) whenTrue.noteTest([], true);
  return {
    tested,
    whenTrue,
    whenFalse: empties.includes("undefined") ? withOwnersPresent(flow, whenFalse, operand.node) : whenFalse,
  };
}

/** The facts that are left when the value is not `excluded`. A range can only lose one of its ends. */
export function excluding(facts: NumberFacts, excluded: Bound): NumberFacts {
  const trim = (range: NumberFacts["range"]): NumberFacts["range"] => {
    if (range.min === excluded) return between(adjacentDouble(excluded, 1), range.max, range.integer, range.nan);
    return range.max === excluded ? between(range.min, adjacentDouble(excluded, -1), range.integer, range.nan) : range;
  };
  const witnesses = facts.witnesses
    .filter(({ range }) => range.min !== excluded || range.max !== excluded)
    .map((witness) => ({ ...witness, range: trim(witness.range) }));
  return { ...facts, range: trim(facts.range), witnesses };
}

export function truthyPart(value: Value): Value {
  return asPresent(value).with({ number: () => excluding(value.number, 0n) });
}

export function falsyPart(value: Value): Value {
  return value.with({
    number: () =>
      value.number.kind === "none"
        ? value.number
        : { ...restrictTo(value.number, between(0n, 0n, true, true)), relation: undefined },
    shape: () => {
      const { kind, constant } = value.shape;
      return kind === "object" || kind === "array" ? NO_SHAPE : constant === false ? value.shape : {};
    },
  });
}

function isArgument({ program }: Flow, node: ts.Expression): boolean {
  const declaration = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  return declaration !== undefined && ts.isParameter(declaration) && !writesTo(program, declaration).length;
}

export function splitOnTruth(flow: Flow, operand: Operand): Split & { tested: Value } {
  const { value, node } = operand;
  const { may } = value.nullness;
  const { constant, kind, isTruthy = false } = value.shape;
  const facts = kind || constant !== undefined ? UNKNOWN_NUMBER : value.number;
  const isNumeric = facts.kind === "number" || facts.kind === "bigint";
  const isAlwaysTruthy =
    kind === "object" ||
    kind === "array" ||
    isTruthy ||
    Boolean(constant) ||
    (isNumeric && !includes(facts.range, 0n) && !facts.range.nan);
  const isAlwaysFalsy = constant === false || constant === "" || (isNumeric && constantIn(facts) === 0n);
  const tested = value.with({
    nullness: () => believed(flow, operand, EMPTIES, node, isTested(node) && !isFallback(node) ? "explicit" : "habit"),
  });
  const truthy = truthyPart(value);
  // A callee may ask the same of a text again.
  const shape = (): Shape =>
    ts.isCallExpression(node) || primitiveKindOf(roughTypeOf(flow.program, node).getNonNullableType()) !== "string"
      ? truthy.shape
      : { ...truthy.shape, isTruthy: true };
  const whenTrue = narrowed(flow, operand, truthy.with({ shape }), may.present && !isAlwaysFalsy);
  const falsy = falsyPart(tested);
  const isObject = (): boolean => holdsOnlyObjects(roughTypeOf(flow.program, node));
  const missing = falsy.with({
    nullness: () =>
      operand.ref && isObject()
        ? { ...falsy.nullness, may: { ...falsy.nullness.may, present: false } }
        : falsy.nullness,
  });
  const isTakenAsThere = flow.run.isTrial && isArgument(flow, node) && isNullOnlyInTheory(flow, operand) && isObject();
  const mayBeFalsy = (may.null || may.undefined || !isAlwaysTruthy) && !isTakenAsThere;
  const whenFalse = narrowed(flow, operand, missing, mayBeFalsy);
  // An empty string and zero are ordinary values. An object is falsy only when it is missing.
  if (isNullOnlyInTheory(flow, operand) && primitiveKindsOf(roughTypeOf(flow.program, node)).includes("other"))
    whenFalse.noteTest([], true);
  return { tested, whenTrue: withOwnersPresent(flow, whenTrue, node), whenFalse };
}

function isFallback(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return isSameCode(fallbackIn(parent)?.value ?? parent, node);
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken && !isTested(parent);
}
