// A subject that turns out not to be empty shows that the empty fallback in it was not taken.
import ts from "typescript";
import { emptyFallback } from "../../models/lookups.ts";
import { sourceOfVariable } from "../../syntax/definitions.ts";
import {
  EQUALITY,
  isAccess,
  isBinary,
  isEmptyArray,
  isPlainName,
  lastNameOf,
  literalEmptyOf,
  operatorOf,
  ORDERING,
  textOfName,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { fallbackIn } from "../../syntax/facts.ts";
import { literalNumberOf, literalTextOf } from "../../syntax/literals.ts";
import { sidesOf } from "../../syntax/operations.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { UNKNOWN_NULLNESS } from "../../values/nullness.ts";
import type { Shape } from "../../values/shape.ts";
import type { Value } from "../../values/value.ts";
import { withoutNullEvidence } from "../../values/weakening.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import type { Flow } from "../flow.ts";
import { refOf } from "../places.ts";
import type { State } from "../state.ts";
import { decidersOf } from "./derived-places.ts";
import { currentValueOf } from "./doubts.ts";
import type { Split } from "./narrowing.ts";

const MOST_VARIABLES = 2;
const LISTING = /^(from|getOwnPropertyNames|keys|values|entries)$|(Keys|Values|Entries)$/;

/** `list`, in `list ? list.length : 0`. */
function subjectsOfChoice({ condition, whenTrue, whenFalse }: ts.ConditionalExpression): ts.Expression[] {
  const hasFallback = [whenTrue, whenFalse].some((arm) => isEmptyLiteral(arm) || isEmptyArray(arm));
  return hasFallback
    ? descendantsOf(condition, (part): part is ts.Expression => isAccess(part) || isPlainName(part))
    : [];
}

/** `name` in `(name ?? "").trim()`, `Object.keys(name ?? {})` and `name?.length ?? 0`. */
function replacedIn(program: ts.Program, expression: ts.Expression, room = MOST_VARIABLES): ts.Expression[] {
  const node = unwrap(expression);
  const { value } = fallbackIn(node) ?? {};
  if (value) return [value, ...decidersOf(value), ...replacedIn(program, value, room)];
  if (ts.isConditionalExpression(node)) return subjectsOfChoice(node);
  if (isAccess(node)) return [...decidersOf(node), ...replacedIn(program, node.expression, room)];
  if (ts.isSpreadElement(node)) return replacedIn(program, node.expression, room);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((part) => {
      const isLength = ts.isPropertyAssignment(part) && textOfName(part.name) === "length";
      if (isLength) return replacedIn(program, part.initializer, room);
      return ts.isSpreadAssignment(part) ? replacedIn(program, part.expression, room) : [];
    });
  if (ts.isArrayLiteralExpression(node))
    return node.elements.filter(ts.isSpreadElement).flatMap((part) => replacedIn(program, part, room));
  if (ts.isCallOrNewExpression(node)) {
    const isListing = ts.isNewExpression(node) || LISTING.test(lastNameOf(node.expression) ?? "");
    return replacedIn(program, (isListing ? node.arguments?.[0] : undefined) ?? node.expression, room);
  }
  const source = room ? sourceOfVariable(node) : undefined;
  return source ? replacedIn(program, source, room - 1) : [];
}

/** `state` is one in which the subject is not empty. */
export function doubtFallbacks(flow: Flow, state: State, subject: ts.Expression): void {
  const before = flow.state;
  for (const node of state.isReachable ? replacedIn(flow.program, subject) : []) {
    const ref = refOf(flow, node);
    flow.state = state.fork();
    const value = ref && currentValueOf(flow, ref, node);
    if (value) state.refine(ref, withoutNullEvidence(value), value);
  }
  flow.state = before;
}

function isEmptyLiteral(node: ts.Expression): boolean {
  const number = literalNumberOf(node);
  return number === 0 || number === -1 || literalEmptyOf(node) !== undefined || literalTextOf(node) === "";
}

export function doubtFallbacksIn(flow: Flow, test: ts.Expression, { whenTrue, whenFalse }: Split): void {
  if (isBinary(test, ...ORDERING)) {
    const [more, less] = operatorOf(test)?.startsWith(">") ? [test.left, test.right] : [test.right, test.left];
    doubtFallbacks(flow, whenTrue, more);
    doubtFallbacks(flow, whenFalse, less);
  } else if (isBinary(test, ...EQUALITY)) {
    const { subject = test.left, other = test.right } = sidesOf(test, ...EQUALITY) ?? {};
    // A chain that is cut short is not 0, so `list?.length === 0` fails for a missing list too.
    if (ts.isOptionalChain(subject) && isEmptyLiteral(other) && !literalEmptyOf(other)) return;
    const asksIfEqual = operatorOf(test)?.startsWith("=");
    doubtFallbacks(flow, asksIfEqual === isEmptyLiteral(other) ? whenFalse : whenTrue, subject);
  } else {
    doubtFallbacks(flow, whenTrue, test);
    // `isNumeral(next?.text ?? "")` may hold only where `next` is there, and `isBlank(…)` fail only there.
    const isPlatformTest = ts.isCallExpression(test) && platformCalleeOf(flow.program, test) !== undefined;
    for (const argument of ts.isCallExpression(test) ? test.arguments : []) {
      doubtFallbacks(flow, whenTrue, argument);
      if (!isPlatformTest) doubtFallbacks(flow, whenFalse, argument);
    }
  }
}

/** `const [, digits] = pattern.exec(text) ?? []`: a group that is there has the form that its pattern gives it. */
function groupsOf({ shape }: Value, fallback: ts.Expression): Shape {
  const { parent: holder } = wrapped(fallback.parent as ts.Expression);
  if (!shape.isMatch || !ts.isVariableDeclaration(holder) || !ts.isArrayBindingPattern(holder.name)) return {};
  const groups = [...(shape.properties ?? [])].filter(([key]) => /^\d+$/.test(key));
  return { properties: new Map(groups.map(([key, group]) => [key, group.with({ nullness: UNKNOWN_NULLNESS })])) };
}

function replacesAllFalsy({ parent }: ts.Expression): boolean {
  return (
    isBinary(parent, "||") || (ts.isConditionalExpression(parent) && !ts.isBinaryExpression(unwrap(parent.condition)))
  );
}

/** The value of `given || {}` or `given ?? []`, where the fallback may be taken. */
export function withFallback(value: Value, fallback: ts.Expression, given = value): Value {
  const node = unwrap(fallback);
  if (ts.isStringLiteralLike(node) && !node.text)
    return value.with({ shape: () => ({ ...value.shape, blankAt: emptyFallback(node) }) });
  if (ts.isStringLiteralLike(node) && replacesAllFalsy(fallback))
    return value.with({ shape: () => ({ ...value.shape, isTruthy: true }) });
  const parts = ts.isArrayLiteralExpression(node)
    ? node.elements
    : ts.isObjectLiteralExpression(node)
      ? node.properties
      : undefined;
  return parts?.length === 0
    ? value.with({
        shape: () => ({
          properties: new Map(),
          ...value.shape,
          ...groupsOf(given, node),
          emptyAt: emptyFallback(node),
        }),
      })
    : value;
}
