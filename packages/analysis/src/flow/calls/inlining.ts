import { parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import { arrayValue } from "../../models/arrays.ts";
import { isRequiredUnseen } from "../../syntax/callees.ts";
import { unwrap } from "../../syntax/expressions.ts";
import { takesReceiver, type FunctionNode } from "../../syntax/functions.ts";
import { writesTo } from "../../syntax/references.ts";
import { isInside } from "../../syntax/walk.ts";
import { joinAll } from "../../values/join.ts";
import { constantFacts } from "../../values/number-facts.ts";
import { emptyValue, numberValue, shapedValue, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import type { Split } from "../branches/narrowing.ts";
import { declaredNumber, declaredValue, withDeclaredNumber } from "../declared.ts";
import { shared } from "../effects.ts";
import { Flow, type Run } from "../flow.ts";
import { bindParameter, resultOf, runStatements } from "../functions.ts";
import type { CallSite } from "../observation.ts";
import { thisKeyOf, thisRef, variableRef } from "../places.ts";
import { joinStates, type State } from "../state.ts";

export interface Invocation {
  readonly callee: FunctionNode;
  /** Left out for a callback that is written in place, which is a part of the function around it. */
  readonly site?: CallSite;
  readonly receiver?: Operand;
  readonly args: readonly Operand[];
  /** There may be more arguments than these. */
  readonly isOpenEnded?: boolean;
  /** The caller's, unless the call is to leave no trace there. */
  readonly run?: Run;
  readonly isObserved: boolean;
  readonly splitsResult: boolean;
}

export interface Outcome {
  readonly value: Value;
  readonly split?: Split;
  /** The body was interpreted for this call. */
  readonly isFollowed?: boolean;
  /** The first argument, as it is where the result is truthy. */
  readonly accepted?: Value;
}

function share(inner: Flow, key: ts.Node, { ref, value, node }: Operand): boolean {
  if (!ref || ts.isCallExpression(unwrap(node))) return false;
  inner.aliases.set(key, { ref, value });
  inner.state.refine(ref, value, value);
  return true;
}

function bindArguments(inner: Flow, { callee, site, args, receiver, isOpenEnded }: Invocation): void {
  const { context, program } = inner;
  if (receiver && takesReceiver(callee) && !share(inner, thisKeyOf(callee), receiver))
    inner.state.write(thisRef(inner, callee), receiver.value, UNKNOWN);
  parametersOf(callee).forEach((parameter, index) => {
    const name = parameter.name as ts.Expression;
    const argument = args[index];
    if (parameter.dotDotDotToken) {
      const rest = args.slice(index).map((operand) => shared(inner, operand));
      const all = isOpenEnded
        ? shapedValue({ kind: "array" })
        : arrayValue(joinAll(rest), numberValue(constantFacts(rest.length, name)));
      bindParameter(inner, parameter, { node: name, value: all });
    } else if (argument) {
      const isPlain =
        ts.isIdentifier(name) &&
        !parameter.initializer &&
        !ts.isParameterPropertyDeclaration(parameter, callee) &&
        !writesTo(program, parameter).length;
      const { value } = argument;
      if (isPlain && site && share(inner, parameter, argument)) return;
      bindParameter(inner, parameter, {
        // Nothing else holds the result of a call, so all that is known of it lasts.
        ref: ts.isCallExpression(unwrap(argument.node)) ? undefined : argument.ref,
        node: name,
        value: value.with({ number: () => withDeclaredNumber(value.number, () => declaredNumber(context, name)) }),
      });
    } else {
      const origin = site && { node: site.node, says: "$ passes no argument for it" };
      const isLaundered = (site && isRequiredUnseen(program, site.node, parameter)) || undefined;
      const value =
        origin && !isOpenEnded
          ? emptyValue({ empty: "undefined", grade: "shown", cause: "written", origin, isLaundered })
          : declaredValue(context, name);
      bindParameter(inner, parameter, { node: name, value });
    }
  });
}

/** Runs the callee's body on the caller's own state. */
export function invoke(flow: Flow, invocation: Invocation): Outcome {
  const { callee, site, isObserved, splitsResult } = invocation;
  const isRecursive = flow.owner === callee;
  const inner = new Flow({
    context: site && !isRecursive ? (flow.context.deeper ?? flow.context) : flow.context,
    owner: callee,
    parent: flow,
    run: invocation.run ?? flow.run,
    state: flow.state.fork(),
    calls: site ? [...flow.calls, site] : flow.calls,
    observer: isObserved ? flow.observer : undefined,
    written: site ? undefined : flow.written,
    splitsResult,
  });
  if (site && isObserved) flow.observe({ kind: "entry", node: site.node, callee });
  const before = flow.state;
  bindArguments(inner, invocation);
  runStatements(inner, callee);

  const whenTrue = joinStates(inner.exits.map((exit) => exit.whenTrue)).fork();
  const whenFalse = splitsResult ? joinStates(inner.exits.map((exit) => exit.whenFalse)).fork() : whenTrue;
  const first = parametersOf(callee)[0];
  const accepted = first && whenTrue.get(variableRef(inner, first));
  const instance = site && ts.isNewExpression(site.node) ? whenTrue.get(thisRef(inner, callee)) : undefined;
  const locals = new Set(
    [...inner.variables.values()].filter(({ node }) => node.pos < 0 || (node !== callee && isInside(node, callee))),
  );
  const withoutLocals = (state: State): State => state.returnedTo(before, (ref) => locals.has(ref.root));
  const split = { whenTrue: withoutLocals(whenTrue), whenFalse: withoutLocals(whenFalse) };
  flow.state = splitsResult ? split.whenTrue.join(split.whenFalse) : split.whenTrue;
  return { value: instance ?? resultOf(inner, callee), split: splitsResult ? split : undefined, accepted };
}
