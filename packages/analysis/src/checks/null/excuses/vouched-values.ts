// A value that is only declared optional has come through a maker, a validator, a filter or a test of its group.
import { emptiesOf, isUntyped, platformNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isDetour } from "../../../flow/branches/rejoining.ts";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { VALIDATOR_WORDS } from "../../../models/vocabulary.ts";
import { callOf, functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { forksOnWayTo, leaves } from "../../../syntax/conditions.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import { isAccess, isAssignment, isBinary, lastNameOf, unwrap, wordsOf, wrapped } from "../../../syntax/expressions.ts";
import { factsOf, outcomeAt, presenceIn } from "../../../syntax/facts.ts";
import { holderBehind, usesThroughCopies } from "../../../syntax/field-copies.ts";
import {
  containerOf,
  isFunctionLiteral,
  isVisibleOutside,
  outermostFunctionOf,
  returnedExpressionsOf,
  runsAtStart,
  type FunctionNode,
} from "../../../syntax/functions.ts";
import { listBehind, makersOf } from "../../../syntax/items.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { writesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { ifThatTests, isChecked, isRefusedWhenMissing, presenceTestOf } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";

/** `const config = await load()`, where `load` refuses or fills in a missing property. */
function isSeenToByMaker(program: ts.Program, { expression: owner, name }: ts.PropertyAccessExpression): boolean {
  const made = sourceBehind(owner);
  const call = ts.isAwaitExpression(made) ? unwrap(made.expression) : undefined;
  const maker = call && ts.isCallExpression(call) ? functionNamedBy(program, call.expression) : undefined;
  const seesToIt = (mention: ts.Expression): boolean => {
    const { parent } = mention;
    if (ts.isPropertyAssignment(parent) && parent.name === mention)
      return (
        !!maker &&
        returnedExpressionsOf(maker).length === 1 &&
        !emptiesOf(typeOf(program, parent.initializer)).length &&
        !isUntyped(typeOf(program, parent.initializer))
      );
    return isBinary(parent, "??", "||") ? isAssignment(parent) : isRefusedWhenMissing(mention);
  };
  return !!maker && mentionsWithin(maker, name.text).some(seesToIt);
}

/** `if (job.url) this.queue.push(job)` is the only way into the collection that the item comes from. */
function isLetInByTest(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  const listed = listBehind(program, read);
  const list = listed && ((ts.isCallExpression(listed) && receiverOf(listed)) || listed);
  const holder = list && holderBehind(program, list);
  if (!holder || ts.isParameter(holder) || isVisibleOutside(holder) || !writesTo(program, holder).every(runsAtStart))
    return false;
  const additions = usesThroughCopies(program, holder).flatMap(({ parent: method }) =>
    isAccess(method) && ADDING_METHODS.has(lastNameOf(method) ?? "") ? (callOf(method) ?? []) : [],
  );
  const decides = (value: ts.Expression, addition: ts.Node): boolean => {
    const [{ test, whenThere }, choice] = [presenceTestOf(value), ifThatTests(value)];
    const outcome = outcomeAt(test, addition);
    return outcome === undefined
      ? !!choice && (isInside(addition, choice) || !isDetour(choice))
      : outcome === whenThere;
  };
  const isVetted = (addition: ts.CallExpression): boolean =>
    mentionsWithin(containerOf(addition), read.name.text).some(
      (mention) =>
        mention.end <= addition.pos &&
        isAccess(mention) &&
        isChecked(mention) &&
        addition.arguments.some((item) => isSameCode(item, mention.expression)) &&
        decides(mention, addition),
    );
  return additions.length > 0 && additions.every(isVetted);
}

/** `schema.validate(body)` and `defaults(options, …)`, whose code is out of sight, see to the properties of what they get. */
function isHandedToValidator(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  const validates = (call: ts.CallExpression): boolean => {
    const {
      expression: callee,
      arguments: [given],
    } = call;
    if (!given || !isSameCode(given, read.expression) || !VALIDATOR_WORDS.test(wordsOf(lastNameOf(callee))))
      return false;
    if (functionNamedBy(program, callee) ?? platformNameOf(program, callee)) return false;
    const { parent } = wrapped(ts.isAwaitExpression(call.parent) ? call.parent : call);
    return ts.isExpressionStatement(parent) || forksOnWayTo(read, call).length > 0;
  };
  return writesIn(outermostFunctionOf(read)).calls.some((call) => call.end <= read.pos && validates(call));
}

/** `groupBy(orders.filter((order) => order.user), (order) => order.user.id)`: a helper hands on what a filter has kept. */
function isOfFilteredItem(program: ts.Program, read: ts.PropertyAccessExpression): boolean {
  const pass = containerOf(read);
  if (!isFunctionLiteral(pass) || !ts.isCallExpression(pass.parent)) return false;
  const { expression: callee, arguments: args } = pass.parent;
  const makers = [callee, ...args.filter((argument) => argument !== pass)].flatMap((input) => makersOf(program, input));
  const calls = [pass.parent, ...makers.flatMap((maker) => writesIn(maker).calls)];
  const checksIt = (call: ts.CallExpression): boolean =>
    /^(filter|partition|pickBy)$/.test(lastNameOf(call.expression) ?? "") &&
    call.end <= pass.pos &&
    call.arguments.filter(isFunctionLiteral).some((test) => isKeptFor(test, read.name.text));
  // The items that a list's own methods keep are followed, and need no such guess.
  const isFollowed =
    ts.isIdentifier(read.expression) && calls.every(({ expression }) => platformNameOf(program, expression));
  return !isFollowed && calls.some(checksIt);
}

/** The predicate holds only where the property is there. */
function isKeptFor(predicate: FunctionNode, name: string): boolean {
  const facts = returnedExpressionsOf(predicate).flatMap((result) => factsOf(result, true));
  return facts.map(presenceIn).some((presence) => presence?.isThere && lastNameOf(presence.subject) === name);
}

/** `if (Object.values({ host, port }).some(isBlank)) throw`: an exit goes by a group that the value is put into. */
function isTestedInGroup(program: ts.Program, subject: ts.Node, use: ts.Node): boolean {
  const holdsIt = (group: ts.Node): boolean =>
    ts.isObjectLiteralExpression(group) &&
    group.properties.some((part) => ts.isShorthandPropertyAssignment(part) && isSameCode(part.name, subject));
  const goesByGroup = (fork: ts.Node): boolean =>
    ts.isIfStatement(fork) &&
    fork.end <= use.pos &&
    leaves(fork.thenStatement) &&
    makersOf(program, fork.expression).some((maker) => descendantsOf(maker, holdsIt).length > 0) &&
    makersOf(program, fork.expression).some((maker) =>
      ["values", "entries"].some((name) => mentionsWithin(maker, name).length),
    );
  return forksOnWayTo(use).some(goesByGroup);
}

export function isVouchedFor(program: ts.Program, { cause, origin }: Absence, use: ts.Expression): boolean {
  const { node: source } = sourceOf(origin);
  if (cause !== "type") return false;
  return ts.isPropertyAccessExpression(source)
    ? [isHandedToValidator, isSeenToByMaker, isOfFilteredItem, isLetInByTest].some((holds) => holds(program, source))
    : isTestedInGroup(program, unwrap(use), use);
}
