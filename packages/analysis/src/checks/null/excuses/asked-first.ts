// `if (queue.size() > 0) queue.poll().run()`: the caller has asked about, or seen to, the state that decides the result.
import { holdsOnlyObjects, isUntyped, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isDetour } from "../../../flow/branches/rejoining.ts";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { DIAGNOSTIC_CALL } from "../../../models/vocabulary.ts";
import { mayRead } from "../../../syntax/behaviour.ts";
import { bodyOf, functionNamedBy, receiverOf } from "../../../syntax/callees.ts";
import { sourceOfVariable } from "../../../syntax/definitions.ts";
import {
  isAccess,
  isAssignment,
  isBinary,
  isEmptyArray,
  isEmptyObject,
  isPlainName,
  isThis,
  lastNameOf,
  literalEmptyOf,
  ORDERING,
  otherOperand,
  unwrap,
  wrapped,
} from "../../../syntax/expressions.ts";
import { holderBehind } from "../../../syntax/field-copies.ts";
import { containerOf, outermostFunctionOf, runsAtStart, type FunctionNode } from "../../../syntax/functions.ts";
import { listBehind } from "../../../syntax/items.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { splitOffset } from "../../../syntax/operations.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { perDepth, referentOf, writesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { ifThatTests, isTested } from "../../../syntax/tests.ts";
import { descendantsOf, isInside, perNode } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";

const MOST_RELAYS = 3;
const MOST_EARLIER_NAMES = 200;

const stateUsedBy = perDepth((program, fn: FunctionNode, room): ts.Declaration[] => [
  ...new Set(ownNamesIn(fn).flatMap((name) => stateBehind(program, name, room))),
]);

/** The fields of its own object and the variables of its module that a name stands for, or that its function uses. */
function stateBehind(program: ts.Program, name: ts.Expression, room = MOST_RELAYS): ts.Declaration[] {
  const fn = bodyOf(program, name);
  if (fn) return stateUsedBy(program, fn, room) ?? [];
  const place = holderBehind(program, name);
  const isShared = place !== undefined && ts.isVariableDeclaration(place) && ts.isSourceFile(containerOf(place));
  const isOwn =
    place !== undefined &&
    (startsWithThis(name) || isAccess(name) || isShared) &&
    !place.getSourceFile().isDeclarationFile;
  return isOwn && holdsState(program, place, name) ? [place] : [];
}

/** A collection, a plain value or whatever is assigned anew. A database or a logger serves all methods alike. */
function holdsState(program: ts.Program, place: ts.Declaration, name: ts.Expression): boolean {
  const type = typeOf(program, name).getNonNullableType();
  return (
    !(holdsOnlyObjects(type) || isUntyped(type)) ||
    (type.getStringIndexType() ?? type.getNumberIndexType() ?? type.getProperty("size")) !== undefined ||
    writesTo(program, place).some((write) => !runsAtStart(write))
  );
}

const namesIn = perNode((code: ts.Node): readonly ts.Expression[] =>
  descendantsOf(code, (node): node is ts.Expression => isPlainName(node) || ts.isPropertyAccessExpression(node)),
);

function ownNamesIn(code: ts.Node): ts.Expression[] {
  return namesIn(code).filter((name) => !isAccess(name) || isThis(name.expression));
}

/** The last names before the callee that stand beside it: members of the same object, or other plain names. */
function neighboursOf(call: ts.CallExpression, scope: ts.Node): ts.Expression[] {
  const owner = receiverOf(call);
  return namesIn(scope)
    .filter(({ end }) => end <= call.pos)
    .slice(-MOST_EARLIER_NAMES)
    .filter((name) =>
      owner
        ? isAccess(name)
          ? isSameCode(name.expression, owner)
          : isThis(owner) && startsWithThis(name)
        : !isAccess(name),
    );
}

/** `items.length` and `items.has(key)` are questions to `items`. */
function questionAt(name: ts.Expression): ts.Expression {
  const { parent } = wrapped(name);
  const goesOn =
    (isAccess(parent) || ts.isCallExpression(parent) || ts.isAwaitExpression(parent)) &&
    parent.expression === wrapped(name);
  return goesOn ? questionAt(parent) : name;
}

/** Whether the answer can keep the code from the call: it filters a list, or is a test that does more than log. */
function decides(question: ts.Expression, call: ts.Node): boolean {
  if (ts.isArrowFunction(question.parent)) {
    const { parent: taker } = question.parent;
    return ts.isCallExpression(taker) && lastNameOf(taker.expression) === "filter";
  }
  const branch = ifThatTests(question) ?? ts.findAncestor(question, ts.isStatement);
  if (!branch || !isTested(question)) return false;
  if (isInside(call, branch)) return true;
  const isLog = ({ expression }: ts.CallExpression): boolean => DIAGNOSTIC_CALL.test(lastNameOf(expression) ?? "");
  const onlyLogs = ts.isIfStatement(branch) && isDetour(branch) && writesIn(branch.thenStatement).calls.some(isLog);
  return !onlyLogs && !ts.isIterationStatement(branch, false);
}

/** `save(user)` and `find(user.id)` are about the same thing. A result that takes no key goes by the state alone. */
function sharesKey(question: ts.Expression, call: ts.CallExpression): boolean {
  const keys = call.arguments.filter((argument) => literalNumberOf(argument) === undefined).map(unwrap);
  const test = isBinary(question.parent, "in") ? question.parent : question;
  const given = ts.isCallExpression(question) ? question.arguments : [];
  const isIn = (key: ts.Expression): boolean =>
    descendantsOf(test, (part) => isSameCode(part, key)).length > 0 ||
    (isAccess(key) && given.some((whole) => isSameCode(whole, key.expression)));
  return !keys.length || keys.some(isIn);
}

/** `at < this.size` on the way to `this.get(at - 1)`, or as the test of the loop around it. */
function isBoundOfIndex(bound: ts.Expression, call: ts.CallExpression): boolean {
  const { parent: test } = wrapped(bound);
  if (!isBinary(test, ...ORDERING)) return false;
  const index = otherOperand(test, wrapped(bound));
  const loop = ts.isForStatement(test.parent) && isInside(call, test.parent);
  const isGiven = (argument: ts.Expression): boolean => isSameCode(splitOffset(argument).base, index);
  const letsBoundThrough = isBinary(test, ...(test.left === index ? ["<=", ">"] : [">=", "<"]));
  const isPastIt = (argument: ts.Expression): boolean =>
    isGiven(argument) && splitOffset(argument).offset > (letsBoundThrough ? -1 : 0);
  return call.arguments.some(isGiven) && !call.arguments.some(isPastIt) && (loop || decides(bound, call));
}

/** The places that a function gives a value or an item, and does not just clear. */
function placesFilledBy(fn: FunctionNode): ts.Expression[] {
  const { targets, containers } = writesIn(fn);
  const isBlank = (node: ts.Expression): boolean =>
    isEmptyArray(node) || isEmptyObject(node) || literalNumberOf(node) === 0 || literalEmptyOf(node) !== undefined;
  const isGiven = ({ parent }: ts.Node): boolean => isAssignment(parent) && !isBlank(parent.right);
  const isAddedTo = ({ parent }: ts.Node): boolean =>
    isGiven(parent) || (isAccess(parent) && ADDING_METHODS.has(lastNameOf(parent) ?? ""));
  return [...targets.filter(isGiven), ...containers.filter(isAddedTo)];
}

function fills(program: ts.Program, name: ts.Expression, state: readonly ts.Declaration[]): boolean {
  const fn = bodyOf(program, name);
  return (
    fn !== undefined &&
    placesFilledBy(fn).some((target) => state.some((place) => place === referentOf(program, target)))
  );
}

export function isAskedFirst(program: ts.Program, { resultOf: call }: Absence): boolean {
  const callee = call && functionNamedBy(program, call.expression);
  if (!call || !callee) return false;
  const state = stateBehind(program, unwrap(call.expression));
  const sharesState = (name: ts.Expression): boolean =>
    stateBehind(program, name).some((place) => state.includes(place));
  const isCalleesOwnTest = (name: ts.Expression): boolean =>
    functionNamedBy(program, name) !== undefined && mayRead(program, callee, lastNameOf(name) ?? "");
  const lists = call.arguments.filter(ts.isIdentifier).flatMap((key) => listBehind(program, key) ?? []);
  return neighboursOf(call, outermostFunctionOf(call)).some((name) => {
    const isSame = bodyOf(program, name) === callee;
    // The key is one that the same store has listed, or that the same function has let through.
    if (lists.some((list) => isInside(name, list)) && (isSame || sharesState(name))) return true;
    const question = questionAt(name);
    const givesKey = call.arguments.some((key) => sourceOfVariable(key) === question);
    if (givesKey && !isSame && fills(program, name, state)) return true;
    if (isBoundOfIndex(question, call) && sharesState(name)) return true;
    if (!sharesKey(question, call)) return false;
    const isStep = ts.isExpressionStatement(wrapped(question).parent);
    if (!decides(question, call)) return !isSame && isStep && fills(program, name, state);
    return isSame ? isSameCode(question, call) : sharesState(name) || isCalleesOwnTest(name);
  });
}
