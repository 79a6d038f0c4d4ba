import { literalValuesOf, typeOf, type Empty } from "@watertight/type-utils";
import { isTrueLiteralType } from "ts-api-utils";
import ts from "typescript";
import { sourceBehind } from "../../syntax/definitions.ts";
import { isAssignment, isBinary, lastNameOf, literalEmptyOf, mayBeNumeric, unwrap } from "../../syntax/expressions.ts";
import { isLengthOf } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { splitOffset } from "../../syntax/operations.ts";
import { EMPTIES, isProvedPresent } from "../../values/nullness.ts";
import { constantIn, restrictTo, UNKNOWN_NUMBER } from "../../values/number-facts.ts";
import { between, exactly, isBounded } from "../../values/range.ts";
import type { Operand } from "../../values/value.ts";
import { withNullAsObject } from "../absences/untyped-objects.ts";
import { operandOf } from "../expressions.ts";
import { Flow } from "../flow.ts";
import { State } from "../state.ts";
import { asPresent } from "../uses.ts";
import { doubtMentions } from "./doubts.ts";
import { excluding, narrowed, splitOnEmpty, withOwnersPresent, type Split } from "./narrowing.ts";
import { narrowNumber } from "./ordering.ts";

function splitOnTypeof(flow: Flow, node: ts.Node, subject: ts.Expression, type: string | boolean | undefined): Split {
  const operand = flow.rehearse(() => operandOf(flow, subject));
  const { value } = operand;
  if (type === "undefined") return splitOnEmpty(flow, operand, ["undefined"], node, "explicit");
  const { kind } = value.number;
  const isNumeric = kind === "number" || kind === "bigint";
  const matching =
    type === "object"
      ? splitOnEmpty(flow, withNullAsObject(flow, operand, node), ["undefined"], node, "habit").whenFalse
      : narrowed(flow, operand, asPresent(value), value.nullness.may.present);
  const isRuledOut =
    isNumeric &&
    type !== kind &&
    type !== "object" &&
    typeof type === "string" &&
    value.number.witnesses.length > 0 &&
    isBounded(value.number.range);
  const isLiteral = typeof type === "string" && type !== "object" && value.shape.complete !== undefined;
  const others =
    type === "number" || type === "bigint"
      ? value.with({ number: { kind: "unknown", range: between(-Infinity, Infinity, false, true), witnesses: [] } })
      : value;
  return {
    whenTrue: isRuledOut || isLiteral ? State.unreachable() : withOwnersPresent(flow, matching, subject),
    whenFalse: narrowed(flow, operand, others),
  };
}

/** Whether the compiler has narrowed the operand to the one literal that it is compared with. */
function isLastCase(flow: Flow, subject: Operand, other: Operand): boolean {
  if (!subject.ref || !flow.run.tested.has(subject.ref)) return false;
  const onlyValueOf = ({ node }: Operand): unknown => {
    const type = typeOf(flow.program, node);
    if (type.flags & ts.TypeFlags.BooleanLiteral) return isTrueLiteralType(type);
    const values = literalValuesOf(type);
    return values?.length === 1 ? values[0] : undefined;
  };
  const only = onlyValueOf(subject);
  return only !== undefined && only === onlyValueOf(other) && !subject.value.nullness.absences.length;
}

/** In a setter, `this.source === source` is a test for null if the caller has just set the field to null. */
function emptyIn({ calls }: Flow, { node, value, ref }: Operand): Empty | undefined {
  const may = calls.length && ref?.parent ? value.nullness.may : undefined;
  if (!may || may.present || may.null === may.undefined) return literalEmptyOf(node);
  return may.null ? "null" : "undefined";
}

/** `whenTrue` is where the two are equal. */
export function splitOnEquality(flow: Flow, node: ts.Node, isStrict: boolean, left: Operand, right: Operand): Split {
  for (const [subject, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const [inner, empty] = [unwrap(subject.node), emptyIn(flow, other)];
    if (ts.isTypeOfExpression(inner)) return splitOnTypeof(flow, node, inner.expression, other.value.shape.constant);
    if (empty) return splitOnEmpty(flow, subject, isStrict ? [empty] : EMPTIES, node, "explicit");
  }
  const [a, b] = [left.value.shape.constant, right.value.shape.constant];
  const areKnown = a !== undefined && b !== undefined && typeof a === typeof b;
  const mayBeNumbers = mayBeNumeric(left.node) && mayBeNumeric(right.node);
  let whenTrue = areKnown && a !== b ? State.unreachable() : flow.state.fork();
  let whenFalse =
    (areKnown && a === b && isProvedPresent(left.value.nullness) && isProvedPresent(right.value.nullness)) ||
    isLastCase(flow, left, right)
      ? State.unreachable()
      : flow.state.fork();
  for (const [subject, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const { ref, value } = subject;
    const [facts, limit] = mayBeNumbers ? [value.number, other.value.number] : [UNKNOWN_NUMBER, UNKNOWN_NUMBER];
    const constant = isProvedPresent(other.value.nullness) ? constantIn(limit) : undefined;
    if (!ref && (isBinary(unwrap(subject.node), "&", "%", ">>", ">>>", "|", "-", "+") || !isAssignment(subject.node)))
      doubtIn(flow, [whenTrue, whenFalse], subject.node);
    // `items[at] === last` tells where the index is.
    if (ts.isElementAccessExpression(subject.node) && isEndItem(other.node))
      doubtIn(flow, [whenTrue, whenFalse], subject.node.argumentExpression);
    if (
      facts.kind !== "none" &&
      (limit.kind === "number" || limit.kind === "bigint") &&
      (isStrict || facts.kind === limit.kind)
    ) {
      const equal = restrictTo(facts, { ...limit.range, nan: false });
      const witnesses =
        equal.witnesses.length || constant === undefined
          ? equal.witnesses
          : [{ range: exactly(constant), basis: "guard" as const, origin: { node, says: "the limit is set by $" } }];
      const relation = facts.relation && { ...facts.relation, reached: undefined };
      whenTrue = narrowNumber(whenTrue, subject, { ...equal, witnesses, relation: limit.relation ?? relation });
      const unequal =
        constant === undefined
          ? {
              ...facts,
              relation,
              witnesses: facts.witnesses.filter((witness) => witness.range.min > 0 || constantIn(facts) !== undefined),
            }
          : excluding(facts, constant);
      const isOnlyValue = constant !== undefined && constantIn(facts) === constant;
      whenFalse = narrowNumber(whenFalse, subject, isOnlyValue && !isProvedPresent(value.nullness) ? facts : unequal);
    }
    if (!ref || !whenTrue.isReachable || other.value.nullness.absences.length) continue;
    const current = whenTrue.get(ref) ?? value;
    const text = other.value.shape.constant;
    whenTrue.refine(
      ref,
      asPresent(text === undefined || !isStrict ? current : current.with({ shape: other.value.shape })),
      value,
    );
    withOwnersPresent(flow, whenTrue, subject.node);
    if (ref.parent && lastNameOf(subject.node) !== "length" && (text ?? constant) !== undefined)
      flow.run.vetted.add(ref.parent);
  }
  return { whenTrue, whenFalse };
}

function isEndItem(node: ts.Expression): boolean {
  const item = sourceBehind(node);
  if (ts.isCallExpression(item)) return lastNameOf(item.expression) === "at";
  if (!ts.isElementAccessExpression(item)) return false;
  const { base } = splitOffset(item.argumentExpression);
  return literalNumberOf(base) === 0 || isLengthOf(item.expression, base);
}

function doubtIn(flow: Flow, states: readonly State[], node: ts.Expression): void {
  const before = flow.state;
  for (const state of states) {
    flow.state = state;
    doubtMentions(flow, node, "numbers");
  }
  flow.state = before;
}
