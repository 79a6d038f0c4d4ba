import { declarationOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { DELAYING_CALLS, STARTS_WORK } from "../models/index.ts";
import { LENGTHS } from "../models/strings.ts";
import { functionNamedBy } from "../syntax/callees.ts";
import { conditionsAround, isAlwaysReached } from "../syntax/conditions.ts";
import { isAccess, unwrap } from "../syntax/expressions.ts";
import { containerOf, isFunctionLiteral, isFunctionNode, ownNodesOf, suspends } from "../syntax/functions.ts";
import { isSharedVariable, mayMutate, perDeclaration, referencesTo, writesTo } from "../syntax/references.ts";
import { repeatsOf } from "../syntax/spelling.ts";
import { writerOf, writesIn } from "../syntax/writes.ts";
import { join } from "../values/join.ts";
import { limitedTo } from "../values/number-facts.ts";
import { NEVER, UNKNOWN, type Operand, type Value } from "../values/value.ts";
import { exposed, overwritten } from "../values/weakening.ts";
import { exposeOriginals, forgetFieldsSetBy, forgetHelpersContents } from "./aliases.ts";
import { currentValueOf } from "./branches/doubts.ts";
import type { Flow } from "./flow.ts";
import { withoutCuts } from "./optional-chains.ts";
import { isThisRef, refOf } from "./places.ts";
import type { Ref } from "./ref.ts";
import { withValue, type Entry, type State } from "./state.ts";

function weaken(state: State, isAffected: (ref: Ref, entry: Entry) => boolean): void {
  state.update((entry, ref) =>
    !entry.isWeak && isAffected(ref, entry) ? withValue(entry, overwritten(entry.value), true) : entry,
  );
}

/** Code that the analysis does not follow gets hold of the object, and may change what is in it. */
export function expose(flow: Flow, { ref, value }: Pick<Operand, "ref" | "value">): void {
  if (!ref) return;
  const { state } = flow;
  weaken(state, (other) => other.isBelow(ref) && other.key !== "length");
  const entry = state.entries.get(ref);
  if (entry ?? (ref.parent && state.get(ref.root))) {
    const held = withoutCuts(value);
    state.refine(ref, exposed(entry?.value ?? held), held);
  }
  const lengthRef = ref.existingChild("length");
  const length = lengthRef && state.get(lengthRef);
  if (lengthRef) flow.run.noteChange(ref);
  if (!lengthRef || !length) return;
  // That an array has items is trusted to last, like a null check. A string's length never changes.
  const isText = (): boolean =>
    ts.isPropertyAccessExpression(lengthRef.node) &&
    primitiveKindOf(typeOf(flow.program, lengthRef.node.expression)) === "string";
  state.refine(
    lengthRef,
    length.with({ number: () => (isText() ? length.number : limitedTo({ ...length.number.range, max: LENGTHS.max })) }),
    length,
  );
}

/** The parts of the object stay, and what is in each of them may change. */
function withPartsExposed(owner: Value): Value {
  const shape = (): Value["shape"] => {
    const { properties, element } = owner.shape;
    if (!(properties ?? element)) return owner.shape;
    const parts = properties && new Map([...properties].map(([name, part]) => [name, exposed(part)]));
    return { ...owner.shape, properties: parts, element: element && element !== NEVER ? exposed(element) : element };
  };
  return owner.with({ shape });
}

/** As `expose`, for code that gets hold of the items and not of their list. */
export function exposeItems(flow: Flow, { ref, value }: Pick<Operand, "ref" | "value">): void {
  if (!ref) return;
  weaken(flow.state, (other) => other.parent?.isBelow(ref) === true);
  flow.state.refine(ref, withPartsExposed(value), value);
}

/** After `rows[i].push(cell)`, any of the rows may be the one that has changed. */
function loosenSiblings(flow: Flow, changed: ts.Expression): void {
  for (let link = unwrap(changed); isAccess(link); link = unwrap(link.expression)) {
    const ref = ts.isElementAccessExpression(link) ? refOf(flow, link.expression) : undefined;
    const owner = ref && flow.state.get(ref);
    if (owner) flow.state.refine(ref, withPartsExposed(owner), owner);
  }
}

/** Other code may have assigned the place. */
export function weakenPlace({ state }: Flow, ref: Ref): void {
  weaken(state, (other) => other === ref || other.goesThrough(ref));
}

/** An array's or record's items change. `added` is the new item, when it is known. */
export function changeContents(flow: Flow, { node, ref, value }: Operand, item?: Value): void {
  loosenSiblings(flow, node);
  exposeOriginals(flow, node);
  // Items are not told apart, so only a number that is plainly put in is evidence for any of them.
  const added = item?.with({
    number: () => ({ ...item.number, witnesses: item.number.witnesses.filter(({ origin }) => !origin.from) }),
  });
  if (!ref) return;
  flow.run.noteChange(ref);
  // After `const row = rows[i]`, the two are one array.
  if (ref.parent)
    for (const [copy, { ties }] of flow.state.entries) if (!copy.parent && ties?.has(ref)) flow.run.noteChange(copy);
  weaken(flow.state, (other) => other.isBelow(ref));
  const current = flow.state.get(ref) ?? value;
  const shape = (): Value["shape"] => {
    const before = current.shape;
    const rest = exposed(current.with({ shape: { ...before, isFrozen: false } })).shape;
    return added && before.kind !== "object"
      ? { ...rest, element: join(before.element ? (rest.element ?? added) : UNKNOWN, added) }
      : rest;
  };
  flow.state.refine(ref, current.with({ shape }), value);
}

export function isVolatile(flow: Flow, ref: Ref): boolean {
  return !ref.parent && !isThisRef(ref) && isSharedVariable(flow.program, ref.node as ts.Declaration);
}

/** Whether the function is the callback of a timer, a promise or a file operation, which cannot run before the current code pauses. */
export function isDelayed(program: ts.Program, fn: ts.Node): boolean {
  const { parent } = fn;
  const taker =
    isFunctionLiteral(fn) && ts.isCallExpression(parent) ? platformNameOf(program, parent.expression) : undefined;
  return taker !== undefined && (DELAYING_CALLS.has(taker) || STARTS_WORK.test(taker));
}

/** Whether some other function may assign the variable while a call is under way. */
const isSetInCalls = perDeclaration((program, declaration) =>
  writesTo(program, declaration)
    .map(containerOf)
    .some((writer) => writer !== containerOf(declaration) && !isDelayed(program, writer)),
);

const isEmptied = ({ nullness }: Value): boolean =>
  nullness.absences.some(({ cause, grade, isStale }) => isStale && cause === "written" && grade === "shown");

const isFilledByClosure = perDeclaration(
  (program, list): boolean =>
    ts.isVariableDeclaration(list) &&
    referencesTo(program, list).some((use) => containerOf(use) !== containerOf(list) && mayMutate(use)),
);

/**
 * A call that the analysis does not follow may run any closure, and a method may change any field. An outsider is
 * unlikely to undo a reset that has just been made.
 */
export function afterUnknownCall(flow: Flow, receiver: Operand | undefined, isOutsider = (): boolean => false): void {
  const root = receiver?.ref?.root;
  const isEmptyList = (length: Ref): boolean => flow.state.get(length)?.number.range.max === 0n;
  const isAffected = (ref: Ref): boolean =>
    (isVolatile(flow, ref.root) && isSetInCalls(flow.program, ref.root.node as ts.Declaration)) ||
    (ref.root === root && ref !== root && isThisRef(root)) ||
    (ref.key === "length" &&
      ref.parent === ref.root &&
      isEmptyList(ref) &&
      isFilledByClosure(flow.program, ref.root.node as ts.Declaration));
  weaken(flow.state, (ref, { value, write }) => isAffected(ref) && !(write && isOutsider() && isEmptied(value)));
}

/** A helper that an earlier pass has called may have assigned the variables that it shares with the loop. The first pass finds them as they are. */
export function forgetSetByCalls(flow: Flow, parts: readonly ts.Node[]): void {
  const callees = parts
    .flatMap((part) => writesIn(part).calls)
    .map(({ expression }) => expression)
    .filter(ts.isIdentifier);
  const helpers = new Set<ts.Node>(callees.flatMap((callee) => functionNamedBy(flow.program, callee) ?? []));
  if (!helpers.size) return;
  const isSetByHelper = ({ node }: Ref): boolean =>
    writesTo(flow.program, node as ts.Declaration).some((write) => helpers.has(containerOf(write)));
  const mayBeFilled = (value: Value): Value =>
    overwritten(value).with({ nullness: () => ({ ...value.nullness, may: { ...value.nullness.may, present: true } }) });
  flow.state.update((entry, ref) =>
    isVolatile(flow, ref) && isSetByHelper(ref) ? withValue(entry, mayBeFilled(entry.value)) : entry,
  );
}

/** Whether the code is in a callback, and runs only once the function that has handed that on has paused or ended. */
export function comesAfterPause(program: ts.Program, node: ts.Node): boolean {
  const closure = containerOf(node);
  if (!isFunctionLiteral(closure)) return false;
  const [pause] = ownNodesOf(closure, ts.isAwaitExpression);
  const step = ts.findAncestor(node, (each) => each === closure || ts.isStatement(each)) ?? closure;
  return (!!pause && pause.end <= step.end && !conditionsAround(pause, closure).length) || isDelayed(program, closure);
}

/** The closure changes a local list only after a pause, and the function that made it reads an item and ends with none. */
function isFilledTooLate(program: ts.Program, closure: ts.Node, list: ts.Expression): boolean {
  const fn = containerOf(closure);
  if (!ts.isIdentifier(list) || !isFunctionLiteral(closure) || !isFunctionNode(fn) || suspends(fn)) return false;
  const declaration =
    comesAfterPause(program, list) || isDelayed(program, closure) ? declarationOf(program, list) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || containerOf(declaration) !== fn) return false;
  const isItemRead = (use: ts.Expression): boolean =>
    containerOf(use) === fn && ts.isElementAccessExpression(use.parent) && !writerOf(use.parent);
  return referencesTo(program, declaration).every((use) => use.pos < closure.end || isItemRead(use));
}

/** The node is in a timer's or a promise's callback, and the function that hands that over never pauses. */
export function waitsForEndOf(program: ts.Program, fn: ts.Node, node: ts.Node): boolean {
  const callback = containerOf(node);
  return containerOf(callback) === fn && isFunctionNode(fn) && !suspends(fn) && isDelayed(program, callback);
}

/** `load().then((data) => (this.data = data)); this.data.name`, in a constructor. */
function isReadTooSoon(program: ts.Program, target: ts.Expression): boolean {
  const fn = containerOf(containerOf(target));
  const isBlindRead = (read: ts.Node): boolean =>
    read.pos > target.end && containerOf(read) === fn && isAccess(read.parent) && isAlwaysReached(read);
  return (
    ts.isConstructorDeclaration(fn) && waitsForEndOf(program, fn, target) && repeatsOf(target, fn).some(isBlindRead)
  );
}

/** A closure that was just made may run at any time from now on. */
export function afterClosure(flow: Flow, closure: ts.Node): void {
  for (const target of writesIn(closure).targets) {
    if (isReadTooSoon(flow.program, target)) continue;
    const ref = refOf(flow, target);
    const known = ref && flow.state.get(ref);
    // The owner's own entry has a copy of the property, which goes with it when it is returned or passed on.
    if (ref?.parent && known) flow.state.refine(ref, overwritten(known), known);
    else if (ref?.parent) expose(flow, { ref: ref.parent, value: flow.state.get(ref.parent) ?? UNKNOWN });
    if (ref && (ref.parent ?? !isDelayed(flow.program, containerOf(target)))) weakenPlace(flow, ref);
  }
  forgetContents(flow, closure, (list) => isFilledTooLate(flow.program, closure, list));
  forgetHelpersContents(flow, closure);
  if (ts.isArrowFunction(closure) && !isDelayed(flow.program, closure)) forgetFieldsSetBy(flow, closure);
}

/** Gives up what is known of the items of each container that the code changes. */
export function forgetContents(flow: Flow, code: ts.Node, isSpared?: (container: ts.Expression) => boolean): void {
  for (const container of writesIn(code).containers) {
    if (isSpared?.(container)) continue;
    const ref = refOf(flow, container);
    const isKnown = ref !== undefined && (ref.parent ? flow.state.get(ref.root) !== undefined : !isThisRef(ref));
    const value = isKnown ? currentValueOf(flow, ref, container) : ref && flow.state.get(ref);
    if (value) changeContents(flow, { node: container, ref, value });
    else loosenSiblings(flow, container);
  }
}

/** Once two names share an object, a change through one is not seen through the other. */
export function shared(flow: Flow, source: Operand): Value {
  if (!source.ref || ts.isCallExpression(unwrap(source.node))) return source.value;
  expose(flow, source);
  return exposed(source.value);
}
