// Code near a use that shows a rule of the program, by which a value that could be missing is there.
import { declarationOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isDetour } from "../../../flow/branches/rejoining.ts";
import { mayRead } from "../../../syntax/behaviour.ts";
import { bodyOf, functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround, forksOnWayTo, isInElseOf } from "../../../syntax/conditions.ts";
import { meaningOf, sourceBehind, sourceOfVariable } from "../../../syntax/definitions.ts";
import { usesAround } from "../../../syntax/entry-points.ts";
import { EQUALITY, isThis, lastNameOf, literalEmptyOf, wrapped } from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, factsOf, fallbackIn, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { containerOf, outermostFunctionOf } from "../../../syntax/functions.ts";
import { listBehind } from "../../../syntax/items.ts";
import { isWrittenOut } from "../../../syntax/literals.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import type { Sides } from "../../../syntax/operations.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { isSameCode, repeatsOf } from "../../../syntax/spelling.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import { isOfLongForm } from "./call-forms.ts";

/** `message.isSystem ? … : message.author.name`: the flag tells which form the object has. */
function isUnderOwnFlag(program: ts.Program, read: ts.PropertyAccessExpression, use: ts.Node): boolean {
  const conditions = conditionsAround(use, containerOf(use)).flatMap((condition) =>
    factsOf(condition, !isInElseOf(condition, use)),
  );
  return conditions.some(({ test }) => {
    const flag = meaningOf(test);
    return (
      ts.isPropertyAccessExpression(flag) &&
      isSameCode(flag.expression, read.expression) &&
      ts.isIdentifier(flag.expression) &&
      primitiveKindOf(typeOf(program, flag).getNonNullableType()) === "boolean"
    );
  });
}

/**
 * `if (tls.cert) use(tls.cert, tls.key)` and `view.render ? view.render() : view.text`: two optional properties come
 * together if they are alike, or one in place of the other. A test of one that is then not used is more likely a slip.
 */
function isToldBySibling(program: ts.Program, read: ts.PropertyAccessExpression, use: ts.Node): boolean {
  const signatureAt = (node: ts.Expression): Partial<ts.PropertySignature> =>
    (declarationOf(program, node) ?? {}) as Partial<ts.PropertySignature>;
  const isUsedUnder = (sibling: ts.Expression, { test }: Fact): boolean =>
    repeatsOf(sibling, containerOf(use)).some((other) => factsAt(other).some((fact) => fact.test === test));
  const tells = (fact: Fact, isUsed = isUsedUnder): boolean => {
    const { subject, isThere } = presenceIn(fact) ?? {};
    const sibling =
      subject && ts.isPropertyAccessChain(subject) && subject.name.text === "length" ? subject.expression : subject;
    if (!sibling || !ts.isPropertyAccessExpression(sibling) || sibling.name.text === read.name.text) return false;
    if (!isSameCode(sibling.expression, read.expression) || isThis(read.expression)) return false;
    const { questionToken, type } = signatureAt(sibling);
    const isAlike = type?.getText() === signatureAt(read).type?.getText();
    return !!questionToken && (isAlike || !isThere) && isUsed(sibling, fact);
  };
  const choice = fallbackIn(wrapped(read).parent as ts.Expression);
  return (
    factsAt(use).some((fact) => tells(fact)) ||
    (choice?.fallback === read && tells({ test: choice.value, holds: false }, () => true))
  );
}

/** `const job = { text }; for (const step of steps) step(job)`: it is handed round in order to be filled in. */
function isHandedRound(program: ts.Program, { expression: owner, pos }: ts.PropertyAccessExpression): boolean {
  const made = sourceOfVariable(owner);
  const mayFill = ({ expression: callee, arguments: args, parent, end }: ts.CallExpression): boolean =>
    end <= pos &&
    ts.isExpressionStatement(parent) &&
    args.some((argument) => isSameCode(argument, owner)) &&
    !functionNamedBy(program, callee) &&
    platformNameOf(program, callee) === undefined;
  return !!made && ts.isObjectLiteralExpression(made) && writesIn(containerOf(made)).calls.some(mayFill);
}

/** `if (node !== root) node = node.parent`: only the end of the chain lacks the link. */
function isShortOfEnd(read: ts.PropertyAccessExpression): boolean {
  const singlesOutEnd = ({ subject, other }: Sides): boolean =>
    isSameCode(subject, read.expression) && !isWrittenOut(other);
  return factsAt(read).some((fact) => comparisonsIn(fact, "!==", "!=").some(singlesOutEnd));
}

/** `if (this.isEmpty) return; this.lanes.find(…)`: a member that looks at the same field has had its say. */
function isAfterOwnQuestion(program: ts.Program, search: ts.CallExpression): boolean {
  const list = receiverOf(search);
  if (!list || !startsWithThis(list) || lastNameOf(search.expression) !== "find") return false;
  const looksAtList = (member: ts.PropertyAccessExpression): boolean => {
    const body = bodyOf(program, member);
    return isThis(member.expression) && !!body && mayRead(program, body, lastNameOf(meaningOf(list)) ?? "");
  };
  return forksOnWayTo(search).some(
    (fork) =>
      ts.isIfStatement(fork) &&
      !isDetour(fork) &&
      descendantsOf(meaningOf(fork.expression), ts.isPropertyAccessExpression).some(looksAtList),
  );
}

/** `books.filter((book) => book.series).sort(bySeries)`: the function only ever gets items that have passed a filter. */
function getsOnlyFiltered(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  const parameter = declarationOf(program, read.expression);
  const isAfterFilter = ({ parent: call }: ts.Node): boolean => {
    const list = ts.isCallExpression(call) ? receiverOf(call) : undefined;
    const maker = list && sourceBehind(list);
    return (
      !!maker &&
      writesIn(maker).calls.some(({ expression }) => lastNameOf(expression) === "filter") &&
      mentionsWithin(maker, read.name.text).length > 0
    );
  };
  const uses =
    parameter && ts.isParameter(parameter) && parameter.parent === outermostFunctionOf(read)
      ? usesAround(program, read)
      : [];
  return !!uses?.length && uses.every(isAfterFilter);
}

/** `for (const at of takenIn(board)) board[at].owner`. */
function hasPickedIndex(program: ts.Program, read: ts.ElementAccessExpression): boolean {
  const indexes = listBehind(program, read.argumentExpression);
  const picksFromList = (call: ts.CallExpression): boolean =>
    call.arguments.some((argument) => isSameCode(argument, read.expression)) &&
    !!functionNamedBy(program, call.expression);
  return !!indexes && writesIn(sourceBehind(indexes)).calls.some(picksFromList);
}

/** `const rate = rateOf(kind); if (kind === "free") return 0;` leaves for the very argument that has no result. */
function leavesForArgument(call: ts.CallExpression, use: ts.Node): boolean {
  const singlesOut = ({ node: test, subject, other }: Sides): boolean =>
    test.pos >= call.end && !literalEmptyOf(other) && call.arguments.some((argument) => isSameCode(argument, subject));
  return factsAt(use).some((fact) => comparisonsIn(fact, ...EQUALITY).some(singlesOut));
}

export function isRuledNearby(program: ts.Program, { cause, origin, resultOf }: Absence, use: ts.Node): boolean {
  if (resultOf && cause === "written") return leavesForArgument(resultOf, use);
  const { node: read } = sourceOf(origin);
  if (cause !== "type") return cause === "lookup" && ts.isCallExpression(read) && isAfterOwnQuestion(program, read);
  if (isOfLongForm(program, read)) return true;
  if (ts.isElementAccessExpression(read)) return hasPickedIndex(program, read);
  return (
    ts.isPropertyAccessExpression(read) &&
    (isUnderOwnFlag(program, read, use) ||
      isToldBySibling(program, read, use) ||
      isHandedRound(program, read) ||
      isShortOfEnd(read) ||
      getsOnlyFiltered(program, read))
  );
}
