// `typeof`, `instanceof`, `in` and type guards, where types leave such a test only one outcome.
import {
  declarationOf,
  declaredTypeOf,
  emptiesOf,
  guardedTypesOf,
  isName,
  isOfKind,
  memberTypeOf,
  presentMembersOf,
  roughTypeOf,
  typeOf,
  type Kind,
} from "@watertight/type-utils";
import ts from "typescript";
import { meaningOf } from "../../syntax/definitions.ts";
import { EQUALITY, isBinary, lastNameOf, unwrap } from "../../syntax/expressions.ts";
import { literalTextOf } from "../../syntax/literals.ts";
import { readingsOf } from "../../syntax/operations.ts";
import { isEvident } from "../../values/nullness.ts";
import type { Operand } from "../../values/value.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import { Flow } from "../flow.ts";
import { argumentNamedBy, refOf } from "../places.ts";
import { State } from "../state.ts";
import type { Branches } from "./conditions.ts";

interface KindTest {
  readonly subject: ts.Expression;
  readonly kind: Kind;
  /** The outcome for a value of that kind. */
  readonly whenOfKind: boolean;
}

/** `isEmail(text): text is string` asks more than its type says, so a guard counts only where it picks from a union. */
function kindAskedByCall(program: ts.Program, call: ts.CallExpression, subject: ts.Expression): Kind | undefined {
  if (!/^is[A-Z]/.test(lastNameOf(call.expression) ?? "")) return undefined;
  if (platformCalleeOf(program, call) === "ArrayConstructor.isArray") return { by: "isArray" };
  const declared = declaredTypeOf(program, subject);
  const isUnion = declared !== undefined && presentMembersOf(declared).length > 1;
  const [type, another] = isUnion ? guardedTypesOf(program, typeOf(program, call.expression)) : [];
  return type && !another ? { by: "guard", type } : undefined;
}

function kindTestIn(program: ts.Program, test: ts.Expression): KindTest | undefined {
  const asking = (subject: ts.Expression, kind: Kind | undefined, whenOfKind = true): KindTest | undefined =>
    kind && isName(unwrap(subject)) ? { subject: unwrap(subject), kind, whenOfKind } : undefined;
  if (ts.isCallExpression(test)) {
    const [only, another] = test.arguments;
    return only && !another ? asking(only, kindAskedByCall(program, test, only)) : undefined;
  }
  if (isBinary(test, "instanceof")) {
    const type = memberTypeOf(program, roughTypeOf(program, test.right), "prototype");
    return asking(test.left, type && { by: "instanceof", type });
  }
  if (isBinary(test, "in")) {
    const name = literalTextOf(test.left);
    return asking(test.right, name === undefined ? undefined : { by: "key", name });
  }
  for (const { subject, operator, other } of readingsOf(test, ...EQUALITY)) {
    const name = literalTextOf(other);
    if (ts.isTypeOfExpression(subject) && name && name !== "undefined")
      return asking(subject.expression, { by: "typeof", name }, !operator.startsWith("!"));
  }
  return undefined;
}

/** The argument that a callee's parameter stands for, and so on up the calls that only hand it on. */
function argumentsBehind({ program, calls }: Flow, name: ts.Expression): Operand[] {
  const given: Operand[] = [];
  for (const site of calls.toReversed()) {
    const argument = argumentNamedBy({ program, calls: [site] }, given.at(-1)?.node ?? name);
    if (!argument) break;
    given.push(argument);
  }
  return given;
}

/** A callee with several forms tells them apart by such tests, and the type of the argument says which one this call is. */
function answerForCaller(flow: Flow, { subject, kind }: KindTest): boolean | undefined {
  const parameter = flow.calls.length ? declarationOf(flow.program, subject) : undefined;
  if (!parameter || !ts.isParameter(parameter) || parameter.initializer) return undefined;
  for (const { node, value } of argumentsBehind(flow, subject)) {
    const type = typeOf(flow.program, node);
    const answer = isOfKind(flow.program, type, kind);
    const isNullsKind = kind.by === "typeof" && kind.name === "object";
    const mayBeEmpty = (): boolean => emptiesOf(type).length > 0 || value.nullness.absences.some(isEvident);
    if (answer !== undefined) return (answer || isNullsKind) && mayBeEmpty() ? undefined : answer;
  }
  return undefined;
}

/** Whether the compiler has left the subject no other member of its union. */
function isLastKind(flow: Flow, { subject, kind }: KindTest): boolean {
  const { program, state } = flow;
  const declared = declaredTypeOf(program, subject);
  if (!declared || presentMembersOf(declared).length < 2) return false;
  const [type, ref] = [typeOf(program, subject), refOf(flow, subject)];
  return (
    isOfKind(program, type, kind) === true &&
    !emptiesOf(type).length &&
    !(ref && state.get(ref)?.nullness.absences.some(isEvident))
  );
}

/** The branches of a test, less the one that the types rule out. One that they only make unlikely shows no null. */
export function withKindDecided(flow: Flow, node: ts.Expression, evaluateTest: () => Branches): Branches {
  const test = kindTestIn(flow.program, node);
  if (!test) return evaluateTest();
  const answer = answerForCaller(flow, test);
  const isLast = answer === undefined && isLastKind(flow, test);
  const branches = evaluateTest();
  if (isLast) (test.whenOfKind ? branches.whenFalse : branches.whenTrue).doubtWay();
  if (answer === undefined) return branches;
  const [taken, other] =
    answer === test.whenOfKind ? (["whenTrue", "whenFalse"] as const) : (["whenFalse", "whenTrue"] as const);
  return branches[taken].isReachable ? { ...branches, [other]: State.unreachable() } : branches;
}

/** `switch (typeof value)` with a case for each member of its type. */
export function hasCaseForEachKind({ program }: Flow, { expression, caseBlock }: ts.SwitchStatement): boolean {
  const probe = meaningOf(expression);
  const type = ts.isTypeOfExpression(probe) ? typeOf(program, probe.expression) : undefined;
  if (!type || emptiesOf(type).length) return false;
  const names = caseBlock.clauses.filter(ts.isCaseClause).flatMap((clause) => literalTextOf(clause.expression) ?? []);
  return presentMembersOf(type).every((member) =>
    names.some((name) => isOfKind(program, member, { by: "typeof", name })),
  );
}
