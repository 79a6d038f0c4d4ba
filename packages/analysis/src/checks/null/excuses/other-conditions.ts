// Whether a condition around a use may be what keeps the null away from it.
import { declarationOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { conditionsAround, isInElseOf } from "../../../syntax/conditions.ts";
import { inlined, piecesOfCode } from "../../../syntax/definitions.ts";
import { EQUALITY, isAccess, isBinary, isPrefix, unwrap } from "../../../syntax/expressions.ts";
import { asksOnlyIfThere, factsOf, presenceIn } from "../../../syntax/facts.ts";
import { outermostFunctionOf } from "../../../syntax/functions.ts";
import { isWrittenOut, literalOf, literalTextOf } from "../../../syntax/literals.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { chainOf, sidesOf } from "../../../syntax/operations.ts";
import { writesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { armTakenOn, subjectOfNullTest } from "../../../syntax/tests.ts";
import { isInside } from "../../../syntax/walk.ts";
import { ASKED_TOO_LATE, TESTED, type Absence } from "../../../values/nullness.ts";
import { historyOf } from "../../../values/origin.ts";
import type { Inquiry } from "../../hazard.ts";
import { placeOfUse, type Arrival } from "../evidence.ts";

export function testBehind({ origin }: Absence): ts.Node {
  return historyOf(origin).find(({ says }) => says === TESTED || says === ASKED_TOO_LATE)?.node ?? origin.node;
}

/** `if (from) show(to)`: the guard tests a value of the same making, which the code under it does not use. */
function testsTwinInstead(
  program: ts.Program,
  condition: ts.Expression,
  variable: ts.Declaration | undefined,
): boolean {
  const makerOf = (declaration: ts.Declaration | undefined): ts.Expression | undefined => {
    const source = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    return source && ts.isCallExpression(source) ? source.expression : undefined;
  };
  if (!ts.isIdentifier(condition) || !ts.isIfStatement(condition.parent)) return false;
  const [own, other] = [makerOf(variable), makerOf(declarationOf(program, condition))];
  return (
    own !== undefined &&
    other !== undefined &&
    isSameCode(own, other) &&
    mentionsWithin(condition.parent, condition.text).length === 1
  );
}

/** `if (hooks.onStart) hooks.onEnd()`: the same for two optional callbacks of one object. */
function testsSiblingInstead(program: ts.Program, condition: ts.Expression, read: ts.Expression): boolean {
  const isCallback = (node: ts.Node): boolean =>
    typeOf(program, node).getNonNullableType().getCallSignatures().length > 0;
  return (
    ts.isPropertyAccessExpression(condition) &&
    ts.isPropertyAccessExpression(read) &&
    ts.isIfStatement(condition.parent) &&
    !isInElseOf(condition, read) &&
    isSameCode(condition.expression, read.expression) &&
    mentionsWithin(condition.parent, condition.name.text).length === 1 &&
    [condition, read].every(isCallback)
  );
}

/** Where the null first shows in a function. */
export function startIn(scope: ts.Node, { resultOf, origin }: Absence): ts.Node | undefined {
  return [resultOf, ...historyOf(origin).map(({ node }) => node)].find((node) => node && isInside(node, scope));
}

function isWhenFailed(condition: ts.Expression, use: ts.Node): boolean {
  return isInElseOf(condition, use) || isBinary(condition.parent, "||");
}

/** `if (!bin || bin.isEmpty) …`, or a test that lets the null through: it takes nothing else to get into this arm. */
function isTakenWhenMissing(condition: ts.Expression, absence: Absence, use: ts.Node): boolean {
  if (absence.isMistested) return inlined(condition) === absence.origin.node;
  const test = testBehind(absence);
  const isAlternative = (node: ts.Expression): boolean =>
    isBinary(node, "||")
      ? isAlternative(node.left) || isAlternative(node.right)
      : isInside(test, node) && !!subjectOfNullTest(node);
  if (absence.cause !== "test") return false;
  // `bin && bin.isFull || bin.isLocked`.
  return isWhenFailed(condition, use)
    ? chainOf(inlined(condition), "&&").some((part) => part === test)
    : isAlternative(inlined(condition));
}

/** `value`, or a chain that is cut short without it. */
function endsWithout(subject: ts.Expression, node: ts.Expression): boolean {
  const link = unwrap(node);
  if (!ts.isOptionalChain(link) || !(isAccess(link) || ts.isCallExpression(link))) return isSameCode(link, subject);
  return endsWithout(subject, link.expression);
}

/** How the test comes out when the subject is missing, where that alone decides it. */
function outcomeWithout(subject: ts.Expression, condition: ts.Expression): boolean | undefined {
  const test = inlined(condition);
  if (isPrefix(test, ts.SyntaxKind.ExclamationToken)) {
    const outcome = outcomeWithout(subject, test.operand);
    return outcome === undefined ? undefined : !outcome;
  }
  if (isBinary(test, "&&", "||")) {
    const [left, right] = [test.left, test.right].map((side) => outcomeWithout(subject, side));
    const deciding = isBinary(test, "||");
    return left === deciding || right === deciding ? deciding : left === right ? left : undefined;
  }
  if (!isBinary(test, ...EQUALITY))
    return endsWithout(subject, isBinary(test, "instanceof") ? test.left : test) ? false : undefined;
  const { subject: compared = test, other } = sidesOf(test, ...EQUALITY) ?? {};
  const isOfKind = ts.isTypeOfExpression(compared) && !/^(object|undefined)$/.test(literalTextOf(other) ?? "");
  return literalOf(other) && endsWithout(subject, isOfKind ? compared.expression : compared)
    ? isBinary(test, "!==", "!=")
    : undefined;
}

/** `if (from || to) show(from)`: the other is enough to get into this arm. */
function isOneOfEither(condition: ts.Expression, subject: ts.Expression, use: ts.Node): boolean {
  const either = inlined(condition);
  if (!isBinary(either, "||") || ts.isBinaryExpression(condition.parent) || isInElseOf(condition, use)) return false;
  const sides = factsOf(either, false).map(presenceIn);
  const asksForName = (side: (typeof sides)[number]): boolean =>
    side?.isThere === false && ts.isIdentifier(side.subject);
  return (
    sides.length === 2 && sides.every(asksForName) && sides.some((side) => side && isSameCode(side.subject, subject))
  );
}

/** The other arm only gives up, so the use is on the main way, as it would be after an early exit. */
function isGuardClause(condition: ts.Expression, use: ts.Node): boolean {
  const { parent: choice } = condition;
  const hasTwoArms = ts.isIfStatement(choice) && !!choice.elseStatement && !ts.isIfStatement(choice.parent);
  const other = hasTwoArms ? armTakenOn(condition, isInElseOf(condition, use)) : undefined;
  const [exit, another] = other && ts.isBlock(other) ? other.statements : [other];
  return (
    !!exit &&
    !another &&
    (ts.isThrowStatement(exit) ||
      (ts.isReturnStatement(exit) && isInElseOf(condition, use) && (!exit.expression || isWrittenOut(exit.expression))))
  );
}

/** Whether the use is under a condition that the source of the null is not under, and that may well rule it out. */
export function isUnderOtherCondition(inquiry: Inquiry, arrival: Arrival): boolean {
  const use = placeOfUse(inquiry, arrival);
  const scope = outermostFunctionOf(use);
  const { absence } = arrival;
  const start = startIn(scope, absence);
  const read = unwrap((arrival.argument ?? arrival.operand).node);
  const subject = ts.isElementAccessExpression(read) ? read.argumentExpression : read;
  const variable = ts.isIdentifier(read) ? declarationOf(inquiry.program, read) : undefined;
  // The other arm of the condition is what sets the variable, so this arm is the one that finds it empty.
  const choosesWrite = ({ parent }: ts.Expression): boolean =>
    variable !== undefined &&
    ts.isIfStatement(parent) &&
    writesTo(inquiry.program, variable).some((write) =>
      isInElseOf(parent.expression, use)
        ? isInside(write, parent.thenStatement)
        : !!parent.elseStatement && isInside(write, parent.elseStatement),
    );
  const conditions = conditionsAround(use, scope);
  const isLaterArm = ({ parent }: ts.Expression): boolean =>
    ts.isIfStatement(parent.parent) && parent.parent.elseStatement === parent && choosesWrite(parent.parent.expression);
  const isShared = (condition: ts.Expression): boolean =>
    asksOnlyIfThere(condition, subject) ||
    // `if (user) user.address.city` has asked for no more than the owner.
    (isAccess(subject) && asksOnlyIfThere(condition, subject.expression)) ||
    isGuardClause(condition, use) ||
    isTakenWhenMissing(condition, absence, use) ||
    (!isBinary(condition.parent, "??") &&
      !ts.isCaseClause(condition.parent) &&
      outcomeWithout(read, condition) === !isWhenFailed(condition, use)) ||
    isOneOfEither(condition, read, use) ||
    choosesWrite(condition) ||
    isLaterArm(condition) ||
    testsTwinInstead(inquiry.program, condition, variable) ||
    testsSiblingInstead(inquiry.program, condition, read) ||
    (start !== undefined &&
      (piecesOfCode(condition).some((piece) => isInside(start, piece)) ||
        conditionsAround(start, scope).includes(condition)));
  return conditions.some((condition) => inquiry.undecided.has(condition) && !isShared(condition));
}
