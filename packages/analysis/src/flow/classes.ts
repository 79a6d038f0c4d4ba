import ts from "typescript";
import { mayRead } from "../syntax/behaviour.ts";
import { overridesOf } from "../syntax/callees.ts";
import { isThis, lastNameOf, literalEmptyOf, textOfName } from "../syntax/expressions.ts";
import {
  constructorOf,
  hasModifier,
  holderOf,
  isClosureField,
  isDerived,
  isFunctionNode,
  isPrivate,
  thisContainerOf,
} from "../syntax/functions.ts";
import { mentionsOfName } from "../syntax/mentions.ts";
import { isInside, sizeOf } from "../syntax/walk.ts";
import { writerOf } from "../syntax/writes.ts";
import { PRESENT } from "../values/nullness.ts";
import { emptyValue, shapedValue, UNKNOWN, type Value } from "../values/value.ts";
import { isSetOnPrototype, mayBeFilledBlindly } from "./absences/never-set.ts";
import { approachTo } from "./approach.ts";
import { writeRef } from "./assignments.ts";
import type { Call } from "./calls/evaluate-call.ts";
import { invoke } from "./calls/inlining.ts";
import { evaluate, operandOf } from "./expressions.ts";
import { Flow } from "./flow.ts";
import { runClosure } from "./functions.ts";
import type { CallSite } from "./observation.ts";
import { thisKeyOf, thisRef } from "./places.ts";
import { executeAll } from "./statements.ts";

function isStatic(member: ts.ClassElement): boolean {
  return hasModifier(member, ts.ModifierFlags.Static);
}

function initialiserFlow(flow: Flow, owner: ts.ClassLikeDeclaration): Flow {
  const { context, run, state, calls, observer } = flow;
  return new Flow({ context, owner, parent: flow, run, state, calls, observer });
}

function initialValueOf(flow: Flow, field: ts.PropertyDeclaration): Value | undefined {
  if (field.initializer) {
    const operand = operandOf(flow, field.initializer);
    flow.observe({ kind: "handover", role: "assignment", node: field, operand });
    return operand.value;
  }
  const isSetElsewhere =
    hasModifier(field, ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract) ||
    mayBeFilledBlindly(field.parent) ||
    isSetOnPrototype(flow.program, field) ||
    (isDerived(field.parent) && !isPrivate(field));
  const origin = { node: field.name, says: "$ is not set yet" };
  return isSetElsewhere
    ? undefined
    : emptyValue({ empty: "undefined", grade: "shown", cause: "unset", isStale: true, origin });
}

/** Runs the initialisers of a new instance's fields. A field with none is undefined until something sets it. */
export function initialiseFields(flow: Flow, owner: ts.ClassLikeDeclaration): void {
  const inner = initialiserFlow(flow, owner);
  const instance = thisRef(flow, flow.owner);
  inner.aliases.set(thisKeyOf(owner), { ref: instance, value: UNKNOWN });
  for (const field of owner.members.filter(ts.isPropertyDeclaration)) {
    const value = isStatic(field) || isClosureField(field) ? undefined : initialValueOf(inner, field);
    const name = textOfName(field.name);
    if (value && name !== undefined) writeRef(inner, instance.child(name, field.name), value, UNKNOWN);
  }
  flow.state = inner.state;
}

export function evaluateClass(flow: Flow, node: ts.ClassLikeDeclaration): Value {
  if (flow.observer) {
    const alone = (): Flow => Object.assign(initialiserFlow(flow, node), { state: flow.state.fork() });
    for (const member of node.members) {
      if (ts.isClassStaticBlockDeclaration(member)) executeAll(alone(), member.body.statements);
      else if (isFunctionNode(member)) runClosure(alone(), member);
      else if (isClosureField(member)) evaluate(alone(), member.initializer);
      else if (ts.isPropertyDeclaration(member) && isStatic(member)) initialValueOf(alone(), member);
    }
    if (!constructorOf(node)) initialiseFields(alone(), node);
  }
  return shapedValue({ kind: "object" });
}

/** A setting that only the constructor takes reaches every method, whether or not this file calls one. */
export function exerciseMethods(flow: Flow, site: CallSite, instance: Value): void {
  const { program } = flow;
  const owner = site.callee.parent;
  if (!flow.observer || flow.calls.length || !ts.isClassLike(owner)) return;
  const fields = [
    ...site.callee.parameters,
    ...owner.members.filter(ts.isPropertyDeclaration).filter(({ initializer }) => !initializer),
  ];
  const settings = new Map<string, Value>();
  for (const field of fields) {
    const name = textOfName(field.name) ?? "";
    const value = instance.shape.properties?.get(name);
    const isFixed =
      (isPrivate(field) || hasModifier(field, ts.ModifierFlags.Readonly)) &&
      mentionsOfName(owner.getSourceFile(), name).every(
        (mention) => !writerOf(mention) || isInside(mention, site.callee),
      );
    // A method may be one that this instance never needs, so only a large number is worth the guess.
    if (value && isFixed && holdsLargeNumber(value)) settings.set(name, value.with({ nullness: PRESENT }));
  }
  const before = flow.state.fork();
  const closures = owner.members.filter(isClosureField).map(({ initializer }) => initializer);
  for (const method of [...owner.members.filter(ts.isMethodDeclaration), ...closures]) {
    if (
      !isFunctionNode(method) ||
      hasModifier(holderOf(method), ts.ModifierFlags.Static) ||
      ![...settings.keys()].some((name) => mayRead(program, method, name)) ||
      !flow.run.canAfford(sizeOf(method))
    )
      continue;
    const receiver = { node: site.node, value: shapedValue({ kind: "object", properties: settings }) };
    invoke(flow, {
      callee: method,
      site: { ...site, callee: method },
      receiver,
      args: [],
      isOpenEnded: true,
      isObserved: true,
      splitsResult: false,
    });
    flow.state = before.fork();
  }
}

const MOST_OVERRIDES = 8;

/** `this.changed(null)` reaches each override of the method, and one of them may take less than it does. */
export function exerciseOverrides(flow: Flow, { node, receiver, args, isOpenEnded }: Call): void {
  const passesEmpty = args.some((argument) => literalEmptyOf(argument.node));
  if (!flow.observer || flow.calls.length || !passesEmpty || !receiver || !isThis(receiver.node)) return;
  const overrides = overridesOf(flow.program, thisContainerOf(node), lastNameOf(node.expression) ?? "");
  const before = flow.state.fork();
  for (const callee of overrides.slice(0, MOST_OVERRIDES)) {
    const site = { node, callee, args };
    if (approachTo(flow, site, receiver, false) !== "observe") continue;
    invoke(flow, { callee, site, receiver, args, isOpenEnded, isObserved: true, splitsResult: false });
    flow.state = before.fork();
  }
}

function holdsLargeNumber({ number, shape }: Value, depth = 1): boolean {
  const isLarge = number.witnesses.some(
    ({ basis, range }) => (basis === "code" || basis === "clock") && range.max > 255,
  );
  return (
    isLarge ||
    (depth > 0 &&
      shape.kind === "object" &&
      [...(shape.properties?.values() ?? [])].some((part) => holdsLargeNumber(part, depth - 1)))
  );
}
