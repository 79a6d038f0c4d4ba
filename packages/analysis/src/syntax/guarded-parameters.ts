// Tells from syntax that a function allows for an empty argument, which spares a visit to it.
import type { Empty } from "@watertight/type-utils";
import ts from "typescript";
import { EMPTIES } from "../values/nullness.ts";
import { takerOf } from "./callees.ts";
import { returns } from "./conditions.ts";
import { EQUALITY, isAccess, isAssignment, isBinary, literalEmptyOf, wrapped } from "./expressions.ts";
import { comparisonsIn, factsOf } from "./facts.ts";
import { isFunctionNode } from "./functions.ts";
import { literalTextOf } from "./literals.ts";
import type { Sides } from "./operations.ts";
import { perDeclaration, referencesTo, writesTo } from "./references.ts";
import { isChecked, isTested } from "./tests.ts";

const DEEPEST_HANDOVER = 3;

interface Subject {
  readonly name: string;
  readonly empty: Empty;
}

/** Whether the condition cannot come out as `outcome` while the subject is empty. */
function rulesOut({ name, empty }: Subject, condition: ts.Expression, outcome: boolean): boolean {
  const isSubject = (node: ts.Expression): boolean => ts.isIdentifier(node) && node.text === name;
  const excludesIt = ({ subject, operator, other }: Sides): boolean => {
    const [isEqual, kind, compared] = [operator.startsWith("="), literalTextOf(other), literalEmptyOf(other)];
    if (ts.isTypeOfExpression(subject) && isSubject(subject.expression) && kind !== undefined)
      return isEqual !== (kind === (empty === "null" ? "object" : "undefined"));
    return !isEqual && isSubject(subject) && !!compared && (compared === empty || operator === "!=");
  };
  return factsOf(condition, outcome).some(
    (fact) =>
      (fact.holds && isSubject(isBinary(fact.test, "instanceof") ? fact.test.left : fact.test)) ||
      comparisonsIn(fact, ...EQUALITY).some(excludesIt),
  );
}

/** `if (!x) return` and `x = x || {}`. A throw tells the caller something, and is worth the visit. */
function settles(subject: Subject, statement: ts.Statement): boolean {
  if (ts.isIfStatement(statement))
    return returns(statement.thenStatement) && rulesOut(subject, statement.expression, false);
  const write = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!write || !isAssignment(write) || !ts.isIdentifier(write.left) || write.left.text !== subject.name) return false;
  const choice = isBinary(write, "=") ? write.right : write;
  return isBinary(choice, "||", "??") && !literalEmptyOf(choice.right);
}

function isShielded(subject: Subject, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBlock(parent)) return parent.statements.some((each) => each.end <= node.pos && settles(subject, each));
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return rulesOut(subject, parent.expression, node === parent.thenStatement);
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return rulesOut(subject, parent.condition, node === parent.whenTrue);
  return (
    isBinary(parent, "&&", "||") && node === parent.right && rulesOut(subject, parent.left, isBinary(parent, "&&"))
  );
}

/** Whether the parameter has a default or a check, or is only handed to others that have. */
export function mayBeLeftOut(
  program: ts.Program,
  parameter: ts.ParameterDeclaration,
  depth = DEEPEST_HANDOVER,
): boolean {
  const references = referencesTo(program, parameter);
  const isHandedOn = (reference: ts.Expression): boolean => {
    const taker = takerOf(program, wrapped(reference));
    const asksOnlyForNull = ({ parent }: ts.Node): boolean =>
      isBinary(parent, "===", "!==") && literalEmptyOf(parent.right) === "null";
    return (
      taker !== undefined &&
      !taker.dotDotDotToken &&
      !referencesTo(program, taker).some(asksOnlyForNull) &&
      mayBeLeftOut(program, taker, depth - 1)
    );
  };
  if (parameter.initializer || references.some(isChecked)) return true;
  return depth > 0 && references.length > 0 && references.every(isHandedOn);
}

function isGuarded(program: ts.Program, parameter: ts.ParameterDeclaration, empty: Empty, depth: number): boolean {
  const { name, parent: fn, initializer, dotDotDotToken } = parameter;
  if (!depth || !ts.isIdentifier(name) || dotDotDotToken || !isFunctionNode(fn)) return false;
  if (initializer && empty === "undefined") return !literalEmptyOf(initializer);
  if (ts.isParameterPropertyDeclaration(parameter, fn)) return false;
  const subject = { name: name.text, empty };
  return referencesTo(program, parameter).every((reference) => {
    const node = wrapped(reference);
    const { parent } = node;
    if (ts.findAncestor(node, (each) => (each === fn ? "quit" : isShielded(subject, each)))) return true;
    if (isAssignment(parent) && parent.left === node) return isBinary(parent, "=", "||", "??");
    if (!ts.isCallOrNewExpression(parent) || parent.expression === node)
      return isTested(node) && !isBinary(parent, "in") && (!isBinary(parent, "&&") || isTested(parent));
    const taker = takerOf(program, node);
    return taker !== undefined && isGuarded(program, taker, empty, depth - 1);
  });
}

const emptiesAllowedIn = perDeclaration((program, parameter): readonly Empty[] =>
  EMPTIES.filter((empty) => ts.isParameter(parameter) && isGuarded(program, parameter, empty, DEEPEST_HANDOVER)),
);

/** Whether no use of the parameter can meet that empty value, hand it back or keep it. */
export function isGuardedAgainst(
  program: ts.Program,
  parameter: ts.ParameterDeclaration | undefined,
  empty: Empty,
): boolean {
  return parameter !== undefined && emptiesAllowedIn(program, parameter).includes(empty);
}

/** `options?.retries` in one place and `options.onRetry` in another. */
export const isHalfGuarded = perDeclaration((program, parameter): boolean => {
  if (!ts.isParameter(parameter) || !parameter.questionToken || writesTo(program, parameter).length) return false;
  const reads = referencesTo(program, parameter).flatMap((use) =>
    isAccess(use.parent) && use.parent.expression === use ? use.parent : [],
  );
  return reads.some(({ questionDotToken }) => questionDotToken) && !isGuardedAgainst(program, parameter, "undefined");
});
