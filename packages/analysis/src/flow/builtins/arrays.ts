import ts from "typescript";
import { arrayValue } from "../../models/arrays.ts";
import { lookupAbsence } from "../../models/lookups.ts";
import { LENGTHS } from "../../models/strings.ts";
import { lastNameOf, literalEmptyOf, unwrap } from "../../syntax/expressions.ts";
import { isFunctionLiteral } from "../../syntax/functions.ts";
import { isLengthOf } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { joinAll } from "../../values/join.ts";
import { inDoubt, laundered, NEW_LENGTH, without } from "../../values/nullness.ts";
import { constantFacts, constantIn, limitedTo, type NumberFacts } from "../../values/number-facts.ts";
import { between } from "../../values/range.ts";
import type { Shape } from "../../values/shape.ts";
import { deferred, numberValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { exposed, withoutNullEvidence } from "../../values/weakening.ts";
import { absenceOnLaterPass, absenceOnSecondTake } from "../absences/drained-lists.ts";
import { absenceOnFirstPass } from "../absences/never-filled.ts";
import type { Call } from "../calls/evaluate-call.ts";
import { unlessVetted } from "../calls/results.ts";
import { withDeclaredContent } from "../declared.ts";
import { changeContents, expose } from "../effects.ts";
import { itemOf } from "../elements.ts";
import type { Flow } from "../flow.ts";
import { runClosure } from "../functions.ts";
import { keepItems } from "../loops/recurrences.ts";
import { isAliased } from "../places.ts";
import { lengthOf, withAbsence } from "../reads.ts";
import type { Behaviour } from "./index.ts";

/** After items are added or taken, only the least length is still known. */
function setLeastLength(flow: Flow, array: Operand, before: Value, change: number): void {
  const least = (): NumberFacts =>
    limitedTo(between(Math.max(0, Number(before.number.range.min) + change), LENGTHS.max));
  if (array.ref)
    flow.state.write(array.ref.child("length", array.node), numberValue(least), numberValue(limitedTo(LENGTHS)));
}

const add: Behaviour = (flow, { node, receiver, args, isOpenEnded }) => {
  if (!receiver) return undefined;
  const length = lengthOf(flow, receiver);
  for (const item of args) expose(flow, item);
  const isShared = isAliased(flow, receiver.ref);
  changeContents(
    flow,
    receiver,
    isOpenEnded
      ? UNKNOWN
      : joinAll(
          args.map(({ value }) =>
            exposed(value).with({ nullness: () => (isShared ? laundered(value.nullness) : value.nullness) }),
          ),
        ),
  );
  const [item, another] = args;
  if (item && !another && !isOpenEnded && lastNameOf(node.expression) === "push") keepItems(flow, receiver, item.value);
  setLeastLength(flow, receiver, length, args.length);
  const { ref } = receiver;
  const reached = { node, says: NEW_LENGTH };
  const relation = ref && { array: ref, offset: 0, reached, changes: flow.run.changes.get(ref) };
  return { value: numberValue({ ...limitedTo(LENGTHS), relation }) };
};

/** An item from one end, which an array with no items does not have. */
function endItem(flow: Flow, call: Call, array: Operand, needed: () => number): Value {
  const length = lengthOf(flow, array);
  const lengthRef = array.ref?.existingChild("length");
  // Whoever owns a stack or a queue tends to know when it has items. A parameter can be any array.
  const isGiven =
    array.ref === undefined ||
    (!array.ref.parent &&
      ts.isParameter(array.ref.node) &&
      !array.ref.node.dotDotDotToken &&
      !flow.run.changes.has(array.ref));
  const isLookedAfter = !isGiven || (lengthRef !== undefined && flow.run.tested.has(lengthRef));
  const item = itemOf(flow.context, array, call.node);
  const found = withAbsence(
    item.with({ nullness: () => ({ ...inDoubt(item.nullness), may: SOMETHING.nullness.may }) }),
    () => {
      const { min, max } = length.number.range;
      if (min >= needed()) return undefined;
      const absence = lookupAbsence("undefined", call.node, "$ finds no item");
      return (
        absenceOnFirstPass(flow.program, array.ref, call.node) ??
        absenceOnLaterPass(flow.program, call.node) ??
        absenceOnSecondTake(flow.program, call.node) ?? {
          ...absence,
          grade: max < needed() && max < LENGTHS.max ? "shown" : isLookedAfter ? "possible" : absence.grade,
        }
      );
    },
  );
  return unlessVetted(flow, found, call);
}

const take: Behaviour = (flow, call) => {
  const { receiver } = call;
  if (!receiver) return undefined;
  const [value, length] = [endItem(flow, call, receiver, () => 1), lengthOf(flow, receiver)];
  changeContents(flow, receiver);
  setLeastLength(flow, receiver, length, -1);
  return { value };
};

const at: Behaviour = (flow, call) => {
  const {
    receiver,
    args: [index],
  } = call;
  const needed = (): number => {
    const position = Number(index && constantIn(index.value.number));
    const { relation, range } = index?.value.number ?? {};
    if (Number.isNaN(position))
      return relation?.array === receiver?.ref && relation && relation.offset < 0 && range && range.min >= 0
        ? 0
        : Infinity;
    return position < 0 ? -position : position + 1;
  };
  return receiver && { value: endItem(flow, call, receiver, needed) };
};

const fill: Behaviour = (flow, { node, receiver, args: [item, start] }) => {
  if (!receiver || !item || start) return undefined;
  // What the items of a field can be is for its type to say.
  const isBlankField = ts.isPropertyDeclaration(node.parent) && literalEmptyOf(item.node) !== undefined;
  const value = arrayValue(isBlankField ? UNKNOWN : withoutNullEvidence(item.value), lengthOf(flow, receiver));
  changeContents(flow, receiver);
  if (receiver.ref) flow.state.refine(receiver.ref, value, receiver.value);
  return { value };
};

/** The same items in another order. A comparison is given any two of them but undefined, which `sort` puts last. */
const reorder: Behaviour = (flow, { node, receiver, args: [comparison] }) => {
  if (!receiver) return undefined;
  const compare = comparison && unwrap(comparison.node);
  const item = itemOf(flow.context, receiver, node);
  if (compare && isFunctionLiteral(compare)) {
    const compared = compare.parameters
      .map(({ name }) => withDeclaredContent(flow.context, item, name, receiver.node))
      .map((each) => each.with({ nullness: () => without(each.nullness, ["undefined"]) }));
    runClosure(flow, compare, false, compared);
  }
  const value = arrayValue(
    deferred(() => receiver.value.shape.element ?? UNKNOWN),
    lengthOf(flow, receiver),
    receiver.value.shape.emptyAt,
  );
  if (lastNameOf(node.expression) === "toSorted") return { value };
  changeContents(flow, receiver);
  const sorted = receiver.ref && flow.state.get(receiver.ref);
  const shape = (): Shape => {
    const { element, emptyAt } = receiver.value.shape;
    return { ...sorted?.shape, element, emptyAt };
  };
  if (sorted) flow.state.refine(receiver.ref, sorted.with({ shape }), sorted);
  return { value };
};

/** `splice(0)` and `splice(0, list.length)` take every item. After any other, which are left is not known. */
const splice: Behaviour = (flow, { node, receiver, args: [start, count, added], isOpenEnded }) => {
  if (!receiver) return { value: arrayValue(UNKNOWN) };
  const takesAll =
    !!start &&
    literalNumberOf(start.node) === 0 &&
    (!count || isLengthOf(receiver.node, count.node)) &&
    !added &&
    !isOpenEnded;
  const length = lengthOf(flow, receiver);
  changeContents(flow, receiver, UNKNOWN);
  setLeastLength(flow, receiver, UNKNOWN, 0);
  if (takesAll && receiver.ref)
    flow.state.write(
      receiver.ref.child("length", node),
      numberValue(constantFacts(0, node)),
      numberValue(limitedTo(LENGTHS)),
    );
  return { value: arrayValue(UNKNOWN, takesAll ? numberValue(() => limitedTo(length.number.range)) : undefined) };
};

export const ARRAY_BEHAVIOURS: Record<string, Behaviour> = {
  "Array.push": add,
  "Array.unshift": add,
  "Array.pop": take,
  "Array.shift": take,
  "Array.at": at,
  "Array.fill": fill,
  "Array.reverse": reorder,
  "Array.sort": reorder,
  "Array.toSorted": reorder,
  "Array.splice": splice,
};
