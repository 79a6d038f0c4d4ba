import {
  declarationOf,
  isNeverNumeric,
  isUntyped,
  parameterFor,
  perProgram,
  symbolOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { MUTATING_METHODS } from "../models/mutators.ts";
import { FAILURE_METHOD_WORDS, FAILURE_WORDS } from "../models/vocabulary.ts";
import { functionNamedBy, receiverOf, takerOf, type CallNode } from "./callees.ts";
import {
  EQUALITY,
  isAsserted,
  isAssignment,
  isBinary,
  isThis,
  lastNameOf,
  literalEmptyOf,
  ORDERING,
  unwrap,
  wordsOf,
  wrapped,
} from "./expressions.ts";
import { containerOf, isAsync, isPrivate, ownNodesOf, type FunctionNode } from "./functions.ts";
import { mentionsWithin } from "./mentions.ts";
import { perDepth, referencesTo, writesTo } from "./references.ts";
import { isCheckLike, isTested } from "./tests.ts";
import { descendantsOf, isInside, perNode } from "./walk.ts";
import { writesIn } from "./writes.ts";

/** What is asked here only decides whether a call is worth following, so a rough answer will do. */
const MOST_CALLEES = 12;

/** The function with those that it calls by a plain name or on `this`, and those that they call. */
const circleOf = perProgram((program) =>
  perNode((fn: FunctionNode): readonly FunctionNode[] => {
    const circle = new Set([fn]);
    for (const member of circle) {
      for (const call of circle.size < MOST_CALLEES ? writesIn(member).calls : []) {
        const isNear = (receiverOf(call)?.kind ?? ts.SyntaxKind.ThisKeyword) === ts.SyntaxKind.ThisKeyword;
        const callee = isNear ? functionNamedBy(program, call.expression) : undefined;
        if (callee) circle.add(callee);
      }
    }
    return [...circle];
  }),
);

const writtenNamesOf = perProgram((program) =>
  perNode((fn: FunctionNode): ReadonlySet<string> => {
    const isOuter = (target: ts.Expression, owner: FunctionNode): boolean =>
      !ts.isIdentifier(target) || !isInside(declarationOf(program, target) ?? owner, owner);
    const targets = circleOf(program)(fn).flatMap((member) =>
      writesIn(member).targets.filter((target) => isOuter(target, member)),
    );
    return new Set(targets.flatMap((target) => lastNameOf(target) ?? []));
  }),
);

/** The properties and outer variables that a call may assign. */
export function namesWrittenBy(program: ts.Program, fn: FunctionNode): ReadonlySet<string> {
  return writtenNamesOf(program)(fn);
}

export function mayRead(program: ts.Program, fn: FunctionNode, name: string): boolean {
  return circleOf(program)(fn).some((member) => mentionsWithin(member, name).length > 0);
}

const assignsEmpty = ({ parent }: ts.Expression): boolean =>
  ts.isDeleteExpression(parent) || (isAssignment(parent) && literalEmptyOf(parent.right) !== undefined);

export const namesEmptiedBy = perNode((fn: FunctionNode): readonly string[] =>
  writesIn(fn)
    .targets.filter(assignsEmpty)
    .flatMap((target) => lastNameOf(target) ?? []),
);

export const writesEmpty = perNode((fn: FunctionNode): boolean => {
  const { targets, calls } = writesIn(fn);
  return (
    targets.some(assignsEmpty) ||
    calls.some((call) => MUTATING_METHODS.has(lastNameOf(call.expression) ?? "") && call.arguments.some(literalEmptyOf))
  );
});

export const mayThrow = perNode(
  (fn: FunctionNode): boolean => ownNodesOf(fn, ts.isThrowStatement).length > 0 || writesIn(fn).calls.some(isCheckLike),
);

/** `if (!user) fail("…")` most likely does not go on, whatever the callee's type says. */
export function isNamedAsFailure(call: CallNode): boolean {
  const receiver = receiverOf(call);
  const words = !receiver || isThis(receiver) ? FAILURE_WORDS : FAILURE_METHOD_WORDS;
  return ts.isExpressionStatement(call.parent) && words.test(wordsOf(lastNameOf(call.expression)));
}

const DEEPEST_THROW = 2;

function isDeclaredNotToReturn(program: ts.Program, call: ts.CallExpression): boolean {
  const [declaration, overload] = symbolOf(program, unwrap(call.expression))?.declarations ?? [];
  return ts.isFunctionLike(declaration) && !overload && declaration.type?.kind === ts.SyntaxKind.NeverKeyword;
}

/** Whether the function has no way out but to throw or exit, itself or through another such function. */
export function neverReturns(program: ts.Program, fn: FunctionNode, depth = DEEPEST_THROW): boolean {
  // Such a method is more often a stub for others to replace.
  if (ts.isClassLike(fn.parent) && !isPrivate(fn)) return false;
  const last = ts.isBlock(fn.body) && !isAsync(fn) && !fn.asteriskToken ? fn.body.statements.at(-1) : undefined;
  const fails = (call: ts.Expression): boolean => {
    if (!ts.isCallExpression(call) || !isNamedAsFailure(call)) return false;
    const callee = depth ? functionNamedBy(program, call.expression) : undefined;
    return callee ? neverReturns(program, callee, depth - 1) : isDeclaredNotToReturn(program, call);
  };
  const endsInFailure =
    last !== undefined && (ts.isExpressionStatement(last) ? fails(last.expression) : ts.isThrowStatement(last));
  return endsInFailure && !ownNodesOf(fn, ts.isReturnStatement).length;
}

/** Such a function tells by itself which parameters it was given. */
export const readsArguments = perNode((fn: FunctionNode): boolean => mentionsWithin(fn, "arguments").length > 0);

const DEEPEST_HANDOVER = 3;

const isComputedWithAt = perDepth(isComputedWith);

/** Whether the function does more with a parameter than test it or print it. */
export function computesWith(
  program: ts.Program,
  parameter: ts.ParameterDeclaration | undefined,
  depth = DEEPEST_HANDOVER,
): boolean {
  return parameter !== undefined && isComputedWithAt(program, parameter, depth) === true;
}

function isComputedWith(program: ts.Program, parameter: ts.ParameterDeclaration, below: number): boolean {
  if (!ts.isIdentifier(parameter.name) || ts.isParameterPropertyDeclaration(parameter, parameter.parent)) return true;
  return referencesTo(program, parameter).some((reference) => {
    const node = wrapped(reference);
    const { parent } = node;
    if (isBinary(parent, ...EQUALITY, ...ORDERING)) return ts.isIterationStatement(parent.parent, false);
    if (!ts.isCallExpression(parent) || !ts.isExpressionStatement(parent.parent))
      return !isTested(node) && !ts.isTemplateSpan(parent);
    const callee = functionNamedBy(program, parent.expression);
    return !callee || computesWith(program, parameterFor(callee, node), below);
  });
}

export const hasLoop = perNode(
  (fn: FunctionNode): boolean => descendantsOf(fn, (node) => ts.isIterationStatement(node, false)).length > 0,
);

/** Whether a strict compiler may lose sight of a null in the parameter: it has no type, is asserted, or is passed on as untyped. */
export function escapesCompiler(program: ts.Program, parameter: ts.ParameterDeclaration): boolean {
  const isPassedAsUntyped = (reference: ts.Expression): boolean => {
    const taker = takerOf(program, reference);
    return taker !== undefined && isUntyped(typeOf(program, taker.name));
  };
  return (
    isUntyped(typeOf(program, parameter.name)) ||
    referencesTo(program, parameter).some((reference) => isAsserted(reference) || isPassedAsUntyped(reference))
  );
}

/** `if (!size) this.size = 1` tests a parameter property as the parameter, and sets it as the field. */
export function hasFallbackInConstructor(program: ts.Program, field: ts.Declaration): boolean {
  const fillsIt = (write: ts.Expression): boolean =>
    ts.isConstructorDeclaration(containerOf(write)) &&
    isAssignment(write.parent) &&
    !literalEmptyOf(write.parent.right);
  const fillings = writesTo(program, field).filter(fillsIt);
  return fillings.length > (ts.isParameter(field) ? 0 : 1);
}

export function takesNumber(program: ts.Program, parameter: ts.ParameterDeclaration | undefined): boolean {
  return !parameter?.type || parameter.dotDotDotToken !== undefined || !isNeverNumeric(program, parameter.name);
}
