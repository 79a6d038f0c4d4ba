// A function gives null only under a test of its arguments, and this caller has seen to the answer.
import { parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import { COUNT_MEMBER } from "../../../models/vocabulary.ts";
import { functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import {
  isAccess,
  isBinary,
  isEmptyObject,
  isPlainName,
  isThis,
  lastNameOf,
  literalEmptyOf,
  rootOf,
  textOfName,
} from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, factsOf, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { containerOf, ownNodesOf, returnedExpressionsOf, type FunctionNode } from "../../../syntax/functions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import type { Sides } from "../../../syntax/operations.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { isSameCode, spellingOf } from "../../../syntax/spelling.ts";
import { isRefusal, isTested, testForSome } from "../../../syntax/tests.ts";
import { descendantsOf, perNode } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Arrival } from "../evidence.ts";

/** The function's one empty result, if it has no other. */
const onlyEmptyOf = perNode((fn: FunctionNode): ts.Node | undefined => {
  const empties = descendantsOf(fn.body, (node) => ts.isExpression(node) && !!literalEmptyOf(node) && !isTested(node));
  const bare = ownNodesOf(fn, ts.isReturnStatement).filter(({ expression }) => !expression);
  const [only, another] = [...empties, ...bare];
  return another ? undefined : only;
});

/** The callee's code, with the call's arguments in place of the parameters. */
function spellingAtCall(code: ts.Node, call: ts.CallExpression, callee: FunctionNode): string {
  const given = new Map(parametersOf(callee).map(({ name }, index) => [textOfName(name), call.arguments[index]]));
  const inCallersWords = (word: string): string => {
    const argument = given.get(word);
    return argument ? spellingOf(argument) : word;
  };
  return spellingOf(code).split(" ").map(inCallersWords).join(" ");
}

/** `errors.push(…); return null` in the callee, and a test of `errors` between the call and the use. */
function isToldByRecord(call: ts.CallExpression, callee: FunctionNode, source: ts.Node, use: ts.Node): boolean {
  const branch = ts.isReturnStatement(source.parent) ? source.parent.parent : undefined;
  if (!branch || branch === callee.body || !ts.isBlock(branch) || containerOf(branch) !== callee) return false;
  const { targets, containers } = writesIn(branch);
  const spelled = (places: readonly ts.Expression[]): string[] =>
    places.map((place) => spellingAtCall(place, call, callee));
  const isRaised = ({ parent }: ts.Node): boolean =>
    isBinary(parent, "=") && !literalEmptyOf(parent.right) && parent.right.kind !== ts.SyntaxKind.FalseKeyword;
  const [lists, flags] = [spelled(containers), spelled(targets.filter(isRaised))];
  const tells = (fact: Fact): boolean => {
    const { subject, isThere } = presenceIn(fact) ?? {};
    const isList = (part: ts.Node): boolean => ts.isExpression(part) && lists.includes(spellingOf(part));
    return (
      (!!subject && !isThere && flags.includes(spellingOf(subject))) || descendantsOf(fact.test, isList).length > 0
    );
  };
  return factsAt(use).some((fact) => fact.test.pos >= call.end && tells(fact));
}

function excludesZero({ operator, other }: Sides): boolean {
  const limit = literalNumberOf(other) ?? -1;
  return operator === ">" ? limit >= 0 : operator === ">=" ? limit > 0 : limit === 0;
}

/** `if (!reply.ok) throw …` on the way to the use, where the callee has `if (!reply.ok) return null`. */
function isAskedByCaller(call: ts.CallExpression, callee: FunctionNode, fact: Fact, use: ts.Node): boolean {
  if (call.arguments.some((argument) => bindingOf(argument)?.isAssigned)) return false;
  const inCallersWords = (code: ts.Node): string => spellingAtCall(code, call, callee);
  const isOfArgument = (code: ts.Node): boolean => bindingOf(rootOf(code))?.declaration.parent === callee;
  const isCount = (code: ts.Node): boolean =>
    isAccess(code) && COUNT_MEMBER.test(lastNameOf(code) ?? "") && isOfArgument(code);
  const counted = descendantsOf(fact.test, isCount);
  const [asked, counts] = [inCallersWords(fact.test), counted.map(inCallersWords)];
  const hasSome = (other: Fact): boolean =>
    comparisonsIn(other, ">", ">=", "!==", "!=").some(
      (sides) => counts.includes(spellingOf(sides.subject)) && excludesZero(sides),
    ) ||
    (other.holds && counts.includes(spellingOf(other.test)));
  const isOpposite = (other: Fact): boolean => other.holds !== fact.holds && spellingOf(other.test) === asked;
  const isShared =
    descendantsOf(fact.test, isPlainName).some(isOfArgument) ||
    (startsWithThis(fact.test) && isThis(receiverOf(call) ?? call));
  const isForNone = counted.some((count) => ts.isExpression(count) && testForSome(count)?.whenSome === !fact.holds);
  return isShared && factsAt(use).some((other) => isOpposite(other) || (isForNone && hasSome(other)));
}

/** What the call makes of a switch in the callee's object of options: written, left to its default, or left out. */
function settingOf(call: ts.CallExpression, callee: FunctionNode, test: ts.Expression): boolean | undefined {
  const declaration = bindingOf(ts.isPropertyAccessExpression(test) ? test.expression : test)?.declaration;
  const element = declaration && ts.isBindingElement(declaration) ? declaration : undefined;
  const index = parametersOf(callee).findIndex((each) => each === (element?.parent.parent ?? declaration));
  const given = call.arguments[index] && sourceBehind(call.arguments[index]);
  if (index < 0 || !(element ?? isAccess(test)) || (given && !ts.isObjectLiteralExpression(given))) return undefined;
  const fallback = parametersOf(callee)[index]?.initializer;
  if (given ? given.properties.some(ts.isSpreadAssignment) : fallback && !isEmptyObject(fallback)) return undefined;
  const name = element ? textOfName(element.propertyName ?? element.name) : lastNameOf(test);
  const property = given?.properties.find((each) => textOfName(each.name) === name);
  const value = property ? ts.isPropertyAssignment(property) && property.initializer : element?.initializer;
  if (value === undefined) return false;
  const { kind } = value || test;
  return kind === ts.SyntaxKind.TrueKeyword ? true : kind === ts.SyntaxKind.FalseKeyword ? false : undefined;
}

/** `if (!entry && options.create) entry = …`, or the same with a `throw`, for a call that has that option on. */
function hasRemedyOn(call: ts.CallExpression, callee: FunctionNode): boolean {
  const remedies = ({ expression, thenStatement }: ts.IfStatement): boolean => {
    const facts = factsOf(expression, true);
    const missing = facts.map(presenceIn).find((presence) => presence?.isThere === false)?.subject;
    const isOn = ({ test, holds }: Fact): boolean => settingOf(call, callee, test) === holds;
    if (!missing || facts.length !== 2 || !facts.some(isOn)) return false;
    const isResult = returnedExpressionsOf(callee).every((result) => isSameCode(result, missing));
    return (
      isResult &&
      (isRefusal(expression) || writesIn(thenStatement).targets.some((target) => isSameCode(target, missing)))
    );
  };
  return ownNodesOf(callee, ts.isIfStatement).some(remedies);
}

export function isRuledOutByCaller(
  program: ts.Program,
  { absence: { origin, resultOf: call }, operand }: Arrival,
): boolean {
  const callee = call && functionNamedBy(program, call.expression);
  if (!call || !callee || !operand.value.nullness.may.present) return false;
  const isRuledOut = (fact: Fact): boolean =>
    settingOf(call, callee, fact.test) === !fact.holds || isAskedByCaller(call, callee, fact, operand.node);
  const { node: source } = sourceOf(origin);
  return (
    hasRemedyOn(call, callee) ||
    (onlyEmptyOf(callee) === source && factsAt(source).some(isRuledOut)) ||
    isToldByRecord(call, callee, source, operand.node)
  );
}
