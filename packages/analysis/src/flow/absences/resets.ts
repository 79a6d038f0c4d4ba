import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { targetAfterEvent } from "../../models/events.ts";
import { CANCELLING_CALL, SCHEDULING_CALL } from "../../models/index.ts";
import { TEST_HOOK } from "../../models/vocabulary.ts";
import { functionNamedBy } from "../../syntax/callees.ts";
import { conditionsAround, forksBefore } from "../../syntax/conditions.ts";
import { isOpenToAnyData } from "../../syntax/entry-points.ts";
import { isAssignment, isBinary, isThis, lastNameOf, literalEmptyOf } from "../../syntax/expressions.ts";
import {
  containerOf,
  isFunctionLiteral,
  isFunctionNode,
  outermostFunctionOf,
  ownNodesOf,
  runsAtOnce,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { startsWithThis } from "../../syntax/originals.ts";
import { perDeclaration, referencesTo, referentOf, writesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import { mapAbsences, NOT_AWAITED, NOT_SET_YET, type Absence } from "../../values/nullness.ts";
import type { Operand, Value } from "../../values/value.ts";
import { overwritten } from "../../values/weakening.ts";
import { isDelayed, isVolatile } from "../effects.ts";
import { Flow } from "../flow.ts";
import { isThisRef } from "../places.ts";
import { withAbsence } from "../reads.ts";
import { Ref } from "../ref.ts";
import { State, withValue } from "../state.ts";
import { cannotRace } from "./races.ts";

/** It runs between tests, and never during one. */
function isTestHook({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && TEST_HOOK.test(lastNameOf(parent.expression) ?? "");
}

/** The callback waits on a timer whose handle is kept, and the function clears such a handle. */
function cancelsCallback(program: ts.Program, fn: ts.Node, { parent: start }: ts.Node): boolean {
  const isTimer = ts.isCallExpression(start) && SCHEDULING_CALL.test(platformNameOf(program, start.expression) ?? "");
  const isKept = isTimer && !ts.isExpressionStatement(start.parent);
  const cancels = ({ expression, arguments: args }: ts.CallExpression): boolean =>
    [expression, ...args.filter(ts.isIdentifier)].some((name) =>
      CANCELLING_CALL.test(platformNameOf(program, name) ?? ""),
    );
  const helpersOf = (calls: readonly ts.CallExpression[]): ts.Node[] =>
    calls.flatMap(({ expression }) => functionNamedBy(program, expression) ?? []);
  return isKept && [fn, ...helpersOf(writesIn(fn).calls)].some((code) => writesIn(code).calls.some(cancels));
}

const emptyingsOf = perDeclaration((program, declaration) =>
  writesTo(program, declaration).filter((target) => {
    const writer = writerOf(target);
    return writer !== undefined && isAssignment(writer) && literalEmptyOf(writer.right) !== undefined;
  }),
);

/** The write of null or undefined to a field or shared variable that another function can make at any time. */
function resetOf(flow: Flow, ref: Ref, at: ts.Node): Absence | undefined {
  const isOwnField = ref.parent !== undefined && isThisRef(ref.parent) && ts.isPropertyAccessExpression(ref.node);
  const declaration = isOwnField
    ? referentOf(flow.program, ref.node)
    : isVolatile(flow, ref)
      ? (ref.node as ts.Declaration)
      : undefined;
  for (const target of declaration ? emptyingsOf(flow.program, declaration) : []) {
    const writer = writerOf(target);
    const empty = writer && isAssignment(writer) ? literalEmptyOf(writer.right) : undefined;
    const container = containerOf(target);
    // The closures that a factory returns share its variables, as methods share fields.
    const isSibling = !isOwnField && !isInside(target, containerOf(at)) && !isInside(at, container);
    const isElsewhere =
      (!isOwnField || startsWithThis(target)) &&
      (isSibling || outermostFunctionOf(target) !== outermostFunctionOf(at)) &&
      !ts.isConstructorDeclaration(container) &&
      !ts.isSourceFile(container) &&
      !isTestHook(container) &&
      !cancelsCallback(flow.program, container, at);
    if (writer && empty && isElsewhere && !cannotRace(flow.program, target, at)) {
      return {
        empty,
        grade: "shown",
        cause: "reset",
        isStale: true,
        origin: { node: at, from: { node: writer, says: "$ can run after the check" } },
      };
    }
  }
  return undefined;
}

/** The method that hands the callback over goes on to reset the field or the variable itself. */
function resetBeforeCallback({ program, calls }: Flow, { node, parent }: Ref, callback: ts.Node): Absence | undefined {
  if (calls.length || !isFunctionLiteral(callback)) return undefined;
  const read = parent
    ? descendantsOf(callback, ts.isPropertyAccessExpression).find((each) => isSameCode(each, node))
    : referencesTo(program, node as ts.Declaration)
        .filter(ts.isIdentifier)
        .find((each) => isInside(each, callback));
  const absence = read && absenceAfterReset(program, read);
  return absence && { ...absence, cause: "reset" };
}

/**
 * Other code runs before the function goes on, as at an `await`: a check made before may no longer hold.
 * What has been set since `start`, by the very call that is awaited, is as fresh as a value can be.
 */
export function suspend(flow: Flow, at: ts.Node, start = flow.state): void {
  flow.state.update((entry, ref) => {
    if (!ref.parent && !isVolatile(flow, ref)) return entry;
    const isOwnEvent = ts.isAwaitExpression(at) && !flow.calls.length && ref.parent?.node.parent === flow.owner;
    const lost = isOwnEvent && ref.key === "currentTarget" ? targetAfterEvent(flow.program, ref.node, at) : undefined;
    if (lost) return withValue(entry, lost, true);
    // A null that the awaited callee has just written is still there.
    const isFresh = (): boolean =>
      entry.value.nullness.absences.some(({ isStale, cause }) => isStale && cause === "written");
    const weakened = overwritten(entry.value);
    const value = weakened.with({ nullness: () => (isFresh() ? entry.value : weakened).nullness });
    const isJustSet = !entry.isWeak && entry.write !== start.entries.get(ref)?.write;
    const isChecked = flow.run.tested.has(ref);
    const wasEnsured = !isJustSet && (isChecked || entry.write !== undefined);
    const found = flow.calls.length || !wasEnsured ? undefined : resetOf(flow, ref, at);
    // Deep in a program, a method that sets a field up is part of a start, which ends before anything stops the object.
    const mayRace = found && (isChecked || !ref.parent || isOpenToAnyData(flow.program, at));
    const reset = mayRace ? found : wasEnsured ? resetBeforeCallback(flow, ref, at) : undefined;
    const wasRuledOut = (): Absence | undefined => {
      const { may, absences } = entry.value.nullness;
      return reset && (!may[reset.empty] || (entry.write !== undefined && !absences.length)) ? reset : undefined;
    };
    if (reset)
      return entry.isWeak && entry.value.nullness.absences.length
        ? entry
        : withValue(entry, withAbsence(value, wasRuledOut), true);
    return entry.isWeak ? entry : withValue(entry, value, true);
  });
}

function asNotAwaited(field: Value): Value {
  const blame = (absence: Absence): Absence =>
    absence.origin.says === NOT_SET_YET ? { ...absence, origin: { ...absence.origin, says: NOT_AWAITED } } : absence;
  return field.with({ nullness: () => mapAbsences(field.nullness, blame) });
}

/** A field that only this method sets, and only after its first `await`, is as it was when a call that is not awaited returns. */
export function keepFieldsSetLater(
  flow: Flow,
  before: State,
  method: FunctionNode,
  receiver: Operand | undefined,
): void {
  const [pause] = ownNodesOf(method, ts.isAwaitExpression);
  for (const target of pause && receiver?.ref ? writesIn(method).targets.filter(ts.isPropertyAccessExpression) : []) {
    const ref = isThis(target.expression) ? receiver?.ref?.child(target.name.text, target) : undefined;
    const field = ref && referentOf(flow.program, target);
    const value = ref && field && before.get(ref);
    const isLater = (write: ts.Node): boolean => isInside(write, method) && write.parent.end >= (pause?.end ?? 0);
    if (ref && value && writesTo(flow.program, field).every(isLater)) flow.state.write(ref, asNotAwaited(value), value);
  }
}

/** `setTimeout(() => this.toast.remove()); this.toast = null;`: the reset comes before the callback does. */
export function absenceAfterReset(
  program: ts.Program,
  read: ts.PropertyAccessExpression | ts.Identifier,
): Absence | undefined {
  const callback = containerOf(read);
  const isShared = ts.isIdentifier(read)
    ? isFunctionLiteral(callback)
    : ts.isArrowFunction(callback) && isThis(read.expression);
  if (!isShared) return undefined;
  const method = containerOf(callback);
  const isSamePlace = (target: ts.Expression): boolean =>
    isSameCode(target, read) && (!ts.isIdentifier(read) || referentOf(program, target) === referentOf(program, read));
  const last = isFunctionNode(method) ? writesIn(method).targets.findLast(isSamePlace) : undefined;
  const writer = last && last.pos >= callback.end && containerOf(last) === method ? writerOf(last) : undefined;
  const empty = writer && isAssignment(writer) ? literalEmptyOf(writer.right) : undefined;
  if (!writer || !empty || !isFunctionNode(method) || !runsAtOnce(method) || !isDelayed(program, callback))
    return undefined;
  const fills = (code: ts.Node | undefined): boolean =>
    code !== undefined &&
    writesIn(code).targets.some(
      (target) =>
        isSamePlace(target) &&
        containerOf(target) !== method &&
        isBinary(target.parent, "=") &&
        !literalEmptyOf(target.parent.right),
    );
  const laterCalls = writesIn(method).calls.filter(({ pos }) => pos >= writer.end);
  if (fills(method) || laterCalls.some(({ expression }) => fills(functionNamedBy(program, expression))))
    return undefined;
  const around = conditionsAround(callback, method);
  if (forksBefore(writer, callback) || !conditionsAround(writer, method).every((each) => around.includes(each)))
    return undefined;
  const origin = { node: read, from: { node: writer, says: "$ runs before the callback does" } };
  return { empty, grade: "shown", cause: "early", isStale: true, origin };
}
