// `setTimeout(this.tick, 100)`: a method that is taken from its object is called with no `this`, or with another.
import { declarationOf, parameterAt, parametersOf, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { CALLS_WITH_NO_THIS, CALLS_WITH_OTHER_THIS, SCHEDULING_CALL } from "../../models/index.ts";
import { callOf, functionNamedBy } from "../../syntax/callees.ts";
import { sourceBehind } from "../../syntax/definitions.ts";
import { isAccess, isThis, rootOf, textOfName, unwrap, wrapped } from "../../syntax/expressions.ts";
import {
  constructorOf,
  hasModifier,
  holderOf,
  isFunctionNode,
  thisContainerOf,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { mayBeMutated, referencesTo, referentOf, writesTo } from "../../syntax/references.ts";
import { isSameCode } from "../../syntax/spelling.ts";
import { isTested } from "../../syntax/tests.ts";
import { descendantsOf, sizeOf } from "../../syntax/walk.ts";
import { OWN_THIS, UNBOUND } from "../../values/nullness.ts";
import type { Origin } from "../../values/origin.ts";
import { emptyValue, shapedValue, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import type { Call } from "../calls/evaluate-call.ts";
import { invoke } from "../calls/inlining.ts";
import type { Flow } from "../flow.ts";
import { State } from "../state.ts";
import { mayBeFilledBlindly } from "./never-set.ts";

interface Unbound {
  readonly method: FunctionNode;
  /** What its author takes `this` for. */
  readonly owner: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression;
  readonly origin: Origin;
}

/** A base class that is not the platform's may bind all methods, and so may a helper that is given the instance. */
function mayBindAll(program: ts.Program, owner: ts.ClassLikeDeclaration): boolean {
  const base = owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  return mayBeFilledBlindly(owner) || (base !== undefined && platformNameOf(program, base.expression) === undefined);
}

/** A literal that is given to other code, or is a part of another, is mostly a recipe, as the `methods` of a component are. */
function isUsedAsWritten(program: ts.Program, literal: ts.ObjectLiteralExpression): boolean {
  const { parent } = wrapped(literal);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return !mayBeMutated(program, parent);
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isExportAssignment(parent);
}

/** An object from elsewhere may have had its methods bound there. */
function isAsMade(program: ts.Program, object: ts.Expression, method: FunctionNode): boolean {
  if (isThis(object) || hasModifier(method, ts.ModifierFlags.Static)) return true;
  const holder = referentOf(program, object);
  const maker = holder && (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder)) && holder.initializer;
  if (!maker) return false;
  if (maker === method.parent) return true;
  const isHandedOn = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && ts.isExpressionStatement(parent.parent);
  return ts.isNewExpression(maker) && !referencesTo(program, holder).some(isHandedOn);
}

/** The method and its object, for `store.save` and for a constant that is taken from an object. */
function memberBehind(program: ts.Program, node: ts.Expression): [ts.Node | undefined, ts.Expression] | undefined {
  const constant = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  if (constant && writesTo(program, constant).length) return undefined;
  if (constant && ts.isBindingElement(constant)) {
    const { parent: whole } = constant.parent;
    const object = ts.isVariableDeclaration(whole) ? whole.initializer : undefined;
    const name = textOfName(constant.propertyName ?? constant.name) ?? "";
    return object && [typeOf(program, object).getProperty(name)?.valueDeclaration, object];
  }
  const read = sourceBehind(node);
  return isAccess(read) ? [functionNamedBy(program, read), read.expression] : undefined;
}

function unboundAt(program: ts.Program, node: ts.Expression): Unbound | undefined {
  if (ts.isFunctionExpression(node)) {
    const method = thisContainerOf(node);
    const { parent: owner } = holderOf(method);
    const isInClass = !ts.isSourceFile(method) && ts.isClassLike(owner);
    const statesThis = node.parameters.length > parametersOf(node).length;
    return isInClass && !statesThis ? { method: node, owner, origin: { node, says: OWN_THIS } } : undefined;
  }
  const [method, object] = memberBehind(program, node) ?? [];
  if (!method || !object || !ts.isMethodDeclaration(method) || !isFunctionNode(method)) return undefined;
  const { parent: owner } = method;
  const mayBeBound =
    writesTo(program, method).length > 0 ||
    (ts.isClassLike(owner) ? mayBindAll(program, owner) : !isUsedAsWritten(program, owner));
  if (mayBeBound || !isAsMade(program, object, method)) return undefined;
  return { method, owner, origin: { node, says: UNBOUND } };
}

function missing(origin: Origin): Value {
  return emptyValue({ empty: "undefined", grade: "shown", cause: "written", isLaundered: true, origin });
}

/** The `this` of a callback that is called with none. */
export function missingThisOf(program: ts.Program, { node }: Operand): Operand | undefined {
  const unbound = unboundAt(program, unwrap(node));
  return unbound && { node, value: missing(unbound.origin) };
}

/** A timer or an event's target, which has none of the owner's members. */
function strangerTo(program: ts.Program, { owner, origin }: Unbound, target: Operand | undefined): Value {
  const members: readonly ts.NamedDeclaration[] = ts.isClassLike(owner)
    ? [...owner.members, ...(constructorOf(owner)?.parameters.filter(({ modifiers }) => modifiers) ?? [])]
    : owner.properties;
  const type = target && typeOf(program, target.node).getNonNullableType();
  const names = members.flatMap(({ name }) => textOfName(name) ?? []).filter((name) => !type?.getProperty(name));
  return shapedValue({ kind: "object", properties: new Map(names.map((name) => [name, missing(origin)])) });
}

function exercise(flow: Flow, { node }: Call, { method: callee, origin }: Unbound, value: Value): void {
  const isOwnThis = (part: ts.Node): boolean =>
    part.kind === ts.SyntaxKind.ThisKeyword && thisContainerOf(part) === callee;
  if (!descendantsOf(callee, isOwnThis).length) return;
  if (!flow.context.deeper || !flow.run.canAfford(sizeOf(callee))) return;
  const taken = origin.node as ts.Expression;
  const args = parametersOf(callee).map(() => ({ node: taken, value: UNKNOWN }));
  const site = callee === taken ? undefined : { node, callee, args: [] };
  const before = flow.state;
  // It runs at some later time, when what is known here no longer holds.
  flow.state = new State();
  const receiver = { node: taken, value };
  invoke(flow, { callee, site, receiver, args, isOpenEnded: true, isObserved: true, splitsResult: false });
  flow.state = before;
}

/** All that the function does with its parameter is to call it plainly. */
function callsPlainly(program: ts.Program, taker: ts.ParameterDeclaration | undefined): boolean {
  const uses = taker && !taker.dotDotDotToken && !taker.modifiers ? referencesTo(program, taker) : [];
  return uses.some(callOf) && uses.every((use) => callOf(use) ?? isTested(use));
}

/** Runs each method that the call parts from its object. `name` is the platform's for the callee, and `fn` the project's. */
export function exerciseUnbound(flow: Flow, call: Call, name = "", fn?: FunctionNode): void {
  const { program } = flow;
  const { node, receiver, args } = call;
  if (!flow.observer || flow.calls.length || !flow.state.isReachable) return;
  const called = !name && ts.isIdentifier(node.expression) ? unboundAt(program, node.expression) : undefined;
  if (called) exercise(flow, call, called, missing(called.origin));
  const hasOtherThis = CALLS_WITH_OTHER_THIS.test(name);
  if (!fn && !hasOtherThis && !CALLS_WITH_NO_THIS.test(name)) return;
  args.forEach((argument, index) => {
    const given = unwrap(argument.node);
    const unbound = !fn || callsPlainly(program, parameterAt(fn, index)) ? unboundAt(program, given) : undefined;
    const object = isAccess(given) ? given.expression : undefined;
    const isOwnEvent =
      rootOf(node.expression).kind === ts.SyntaxKind.SuperKeyword ||
      (receiver && (isThis(receiver.node) || (object && isSameCode(object, receiver.node))));
    // A `function` is how a listener asks for its event's target.
    const wantsTarget = ts.isFunctionExpression(given) && !SCHEDULING_CALL.test(name);
    if (!unbound || (hasOtherThis && (isOwnEvent || wantsTarget))) return;
    exercise(flow, call, unbound, hasOtherThis ? strangerTo(program, unbound, receiver) : missing(unbound.origin));
  });
}
