import ts from "typescript";
import { textOfName } from "../syntax/expressions.ts";
import {
  constructorOf,
  hasModifier,
  isDerived,
  isFunctionLiteral,
  isFunctionNode,
  isPrivate,
} from "../syntax/functions.ts";
import { emptyValue, shapedValue, UNKNOWN, type Value } from "../values/value.ts";
import { writeRef } from "./assignments.ts";
import { evaluate, operandOf } from "./expressions.ts";
import { Flow } from "./flow.ts";
import { runClosure } from "./functions.ts";
import { mayBeFilledBlindly } from "./never-set.ts";
import { thisKeyOf, thisRef } from "./places.ts";
import { executeAll } from "./statements.ts";

function isStatic(member: ts.ClassElement): boolean {
  return hasModifier(member, ts.ModifierFlags.Static);
}

function isClosureField(
  member: ts.ClassElement,
): member is ts.PropertyDeclaration & { initializer: ts.ArrowFunction | ts.FunctionExpression } {
  return ts.isPropertyDeclaration(member) && member.initializer !== undefined && isFunctionLiteral(member.initializer);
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
