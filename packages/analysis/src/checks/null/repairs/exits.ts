// Whether a repair may leave a function early, and nobody is the worse for it.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { CHECK_WORDS } from "../../../models/vocabulary.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { isAccess, lastNameOf, rootOf, wordsOf } from "../../../syntax/expressions.ts";
import {
  containerOf,
  isFunctionNode,
  nameOfFunction,
  ownNodesOf,
  returnedExpressionsOf,
  type FunctionNode,
} from "../../../syntax/functions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isInside, nearestTo, perNode } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";

export function isInPromise(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (outer) => ts.isNewExpression(outer) && lastNameOf(outer.expression) === "Promise");
}

/** A bare `return` suits the function, and is not under a `finally`, where it would swallow an error. */
export function canReturnAt(statement: ts.Statement): boolean {
  const fn = containerOf(statement);
  const isCleanUp = (node: ts.Node): boolean => ts.isTryStatement(node.parent) && node.parent.finallyBlock === node;
  return (
    isFunctionNode(fn) &&
    !ts.isConstructorDeclaration(fn) &&
    !returnedExpressionsOf(fn).length &&
    (!fn.type || /^(Promise<)?void>?$/.test(fn.type.getText())) &&
    ts.findAncestor(statement, (node) => node === fn || isCleanUp(node)) === fn
  );
}

const ENDS_RESPONSE = /^(end|send|json|reply|respond|sendStatus|redirect|render)$/;
const FREES_LOCK = /^(release|unlock)$/;

/** The call is one that somebody waits for: of a callback, or one that ends a response or frees a lock. */
export function answersCaller(
  program: ts.Program,
  { expression: callee }: ts.CallExpression,
  step: ts.Statement,
): boolean {
  const [name, giver] = [lastNameOf(callee) ?? "", declarationOf(program, rootOf(callee))];
  const isGiven = !!giver && ts.isParameter(giver) && isInside(step, giver.parent);
  return FREES_LOCK.test(name) || (isGiven && (!isAccess(callee) || ENDS_RESPONSE.test(name)));
}

const throwsIn = perNode((fn: FunctionNode) => ownNodesOf(fn, ts.isThrowStatement));

/** To return quietly would neither pass a check that the function makes, nor leave somebody waiting. */
export function mayLeaveAt(program: ts.Program, statement: ts.Statement, missing: ts.Node): boolean {
  const fn = containerOf(statement);
  if (!isFunctionNode(fn) || !canReturnAt(statement) || isInPromise(statement)) return false;
  const isSkipped = ({ end }: ts.Node): boolean => end > statement.pos;
  const isOwed = (call: ts.CallExpression): boolean =>
    isSkipped(call) && answersCaller(program, call, statement) && !isSameCode(receiverOf(call) ?? call, missing);
  return (
    !throwsIn(fn).some(isSkipped) &&
    !CHECK_WORDS.test(wordsOf(nameOfFunction(fn))) &&
    !nearestTo(statement, writesIn(fn).calls).some(isOwed)
  );
}
