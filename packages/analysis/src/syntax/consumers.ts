import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import {
  isAccess,
  isAssignment,
  isBinary,
  isUpdate,
  lastNameOf,
  LOGICAL,
  operatorOf,
  unwrap,
  wrapped,
} from "./expressions.ts";
import { containerOf, isFunctionNode, isVisibleOutside } from "./functions.ts";
import { mentionsOfName } from "./mentions.ts";
import { referencesTo } from "./references.ts";
import { isInside } from "./walk.ts";
import { writerOf } from "./writes.ts";

/** A place where a value is put to use: `node` is the expression that holds it there, and `parent` what uses it. */
export interface Consumer {
  readonly node: ts.Expression;
  readonly parent: ts.Node;
}

const MOST_CONSUMERS = 64;

function passesOn({ node, parent }: Consumer): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  return !isAssignment(parent) && (isBinary(parent, ...LOGICAL) || (isBinary(parent, ",") && parent.right === node));
}

/** The variable that takes the value of the expression. */
export function variableSetBy(
  program: ts.Program,
  { node, parent }: Consumer,
): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent))
    return ts.isIdentifier(parent.name) ? parent : undefined;
  const writer = isAssignment(parent) && operatorOf(parent) === "=" && parent.right === node ? parent : unwrap(node);
  const isOwnResult = writer === parent || operatorOf(writer) !== "=";
  const target =
    isAssignment(writer) && isOwnResult ? unwrap(writer.left) : isUpdate(writer) ? unwrap(writer.operand) : undefined;
  const declaration = target && ts.isIdentifier(target) ? declarationOf(program, target) : undefined;
  return declaration && (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))
    ? declaration
    : undefined;
}

export function isReturned({ node, parent }: Consumer): boolean {
  return ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
}

/**
 * Where the value of an expression is used, through parentheses, branches and variables, and through a `return` to the
 * given calls. The order of statements is not looked at.
 */
export function consumersOf(
  program: ts.Program,
  source: ts.Expression,
  calls: readonly { node: ts.Node; callee: ts.Node }[] = [],
): Consumer[] {
  const consumers: Consumer[] = [];
  const holders = new Set([source]);
  const follow = (expression: ts.Expression): void => {
    if (holders.size < MOST_CONSUMERS) holders.add(expression);
  };
  for (const expression of holders) {
    const node = wrapped(expression);
    const consumer = { node, parent: node.parent };
    const variable = variableSetBy(program, consumer);
    const container = isReturned(consumer) ? containerOf(node) : undefined;
    const call =
      container && isFunctionNode(container) ? calls.find(({ callee }) => callee === container)?.node : undefined;
    if (variable) {
      for (const reference of referencesTo(program, variable)) {
        if (holders.size === MOST_CONSUMERS) break;
        const writer = writerOf(reference);
        if (!writer || isUpdate(writer) || (isAssignment(writer) && operatorOf(writer) !== "=")) follow(reference);
      }
      if (isVisibleOutside(variable) && ts.isVariableDeclaration(variable)) consumers.push({ node, parent: variable });
    } else if (
      isBinary(consumer.parent, "=") &&
      ts.isIdentifier(consumer.parent.left) &&
      consumer.parent.right === node
    ) {
      // Plain JavaScript can assign a name that it never declares.
      const scope = containerOf(node);
      for (const mention of mentionsOfName(node.getSourceFile(), consumer.parent.left.text))
        if (isInside(mention, scope) && !writerOf(mention)) follow(mention);
    } else if (call && ts.isCallExpression(call)) follow(call);
    else if (passesOn(consumer)) follow(consumer.parent as ts.Expression);
    else consumers.push(consumer);
  }
  return consumers;
}

/** The callee's text, when the value is an argument: `Math.floor`. A shadowed name only changes what is kept silent. */
export function calleeTextOf({ node, parent }: Consumer): string | undefined {
  return (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node
    ? parent.expression.getText()
    : undefined;
}

/** The method that is called on the value. */
export function methodOf({ node, parent }: Consumer): string | undefined {
  return ts.isPropertyAccessExpression(parent) && parent.expression === node ? parent.name.text : undefined;
}

/** For a value that is put into a list which never leaves its file, all the reads of that list's items. */
export function itemReadsAfter(program: ts.Program, { node, parent }: Consumer): ts.Expression[] | undefined {
  const isPushed = ts.isCallExpression(parent) && lastNameOf(parent.expression) === "push";
  const isAssigned = isBinary(parent, "=") && parent.right === node && ts.isElementAccessExpression(parent.left);
  const place = isPushed ? parent.expression : isAssigned ? parent.left : undefined;
  const list = place && isAccess(place) ? declarationOf(program, place.expression) : undefined;
  if (!list || !ts.isVariableDeclaration(list) || isVisibleOutside(list)) return undefined;
  if (!list.initializer || !ts.isArrayLiteralExpression(list.initializer)) return undefined;
  const uses = referencesTo(program, list).map((use) => use.parent);
  const items = uses.filter(ts.isElementAccessExpression);
  const keepsItemsIn = (use: ts.Node): boolean => isAccess(use) && /^(push|length)$/.test(lastNameOf(use) ?? "");
  return items.length + uses.filter(keepsItemsIn).length === uses.length
    ? items.filter((item) => !writerOf(item))
    : undefined;
}
