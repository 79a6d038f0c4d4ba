import ts from "typescript";
import { ADDRESS_WORDS, MIXING_WORDS, SIGNED_WORDS } from "../models/vocabulary.ts";
import { piecesOfCode } from "./definitions.ts";
import {
  isAssignment,
  isBinary,
  isPrefix,
  lastNameOf,
  operatorOf,
  textOfName,
  unwrap,
  wordsOf,
  wrapped,
} from "./expressions.ts";
import { containerOf, isFunctionNode, nameOfFunction } from "./functions.ts";
import { literalNumberOf, literalTextOf } from "./literals.ts";
import { sidesOf } from "./operations.ts";
import { isSameCode, repeatsOf } from "./spelling.ts";
import { descendantsOf, nearestTo, perNode } from "./walk.ts";
import { writesIn } from "./writes.ts";

/** The function around the node or, outside any function, its statement. */
export function neighbourhoodOf(node: ts.Node): ts.Node {
  const container = containerOf(node);
  return isFunctionNode(container)
    ? container
    : (ts.findAncestor(node, ({ parent }) => parent === container) ?? container);
}

export const operationsIn = perNode((scope: ts.Node): readonly ts.BinaryExpression[] =>
  descendantsOf(scope, ts.isBinaryExpression),
);

/** The largest expression of operators that holds the node. */
export function formulaOf(node: ts.Expression): ts.Expression {
  let formula = wrapped(node);
  for (let { parent } = formula; ; { parent } = formula) {
    const isOperator =
      (isBinary(parent, "+", "-", "*", "|", "&", "^", "<<", ">>", ">>>") && !isAssignment(parent)) ||
      isPrefix(parent, ts.SyntaxKind.TildeToken);
    if (!isOperator) return formula;
    formula = wrapped(parent as ts.Expression);
  }
}

/** `a << 24` beside a shift by 16 or by 8: the four parts of a word are bytes, whatever their types say. */
export function isTopByte(node: ts.Expression): boolean {
  const shiftsBy = (shift: ts.Node, ...counts: number[]): boolean =>
    isBinary(shift, "<<") && counts.includes(literalNumberOf(shift.right) ?? 0);
  return shiftsBy(node, 24) && operationsIn(formulaOf(node)).some((other) => shiftsBy(other, 16, 8));
}

/** `address.split(".").reduce((sum, part) => (sum << 8) + part)`, or the same as a loop: the last shift is of three bytes. */
export function gathersOctets(node: ts.Expression): boolean {
  if (!isBinary(node, "<<") || literalNumberOf(node.right) !== 8) return false;
  const loop = ts.findAncestor(
    node,
    (each) => ts.isForOfStatement(each) || (ts.isCallExpression(each) && lastNameOf(each.expression) === "reduce"),
  );
  const splitsAtDots = (call: ts.CallExpression): boolean =>
    lastNameOf(call.expression) === "split" && literalTextOf(call.arguments[0]) === ".";
  const items = (loop as Partial<ts.ForOfStatement> | undefined)?.expression;
  return (
    items !== undefined &&
    piecesOfCode(items).some((piece) => writesIn(piece).calls.some(splitsAtDots)) &&
    ADDRESS_WORDS.test(`${wordsOf(items.getText())} ${namesOfResult(items)}`)
  );
}

/** The name of the variable or property that takes the result. */
export function nameOfTarget(node: ts.Expression): string | undefined {
  const { parent } = formulaOf(node);
  const target = isAssignment(node) ? node.left : isAssignment(parent) ? parent.left : undefined;
  const declared =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isParameter(parent) ||
    ts.isEnumMember(parent);
  return target ? lastNameOf(target) : declared ? textOfName(parent.name) : undefined;
}

/** The words of that name, and of the function's. */
export function namesOfResult(node: ts.Expression): string {
  const container = containerOf(node);
  return `${wordsOf(nameOfTarget(node))} ${wordsOf(isFunctionNode(container) ? nameOfFunction(container) : undefined)}`;
}

export const mixesBits = perNode(
  (scope: ts.Node): boolean =>
    descendantsOf(
      scope,
      (node) => isBinary(node, "^") || (ts.isPropertyAccessExpression(node) && node.name.text === "imul"),
    ).length > 0,
);

/** Code that stirs bits, as hashes, ciphers and generators do, wraps on purpose. */
export function isMixing(node: ts.Expression): boolean {
  return mixesBits(neighbourhoodOf(node)) || isNamedForMixing(node);
}

const MIXING_FILE_OPERATIONS = 6;

export const isMixingFile = perNode(
  (file: ts.SourceFile): boolean =>
    operationsIn(file).filter((operation) => isBinary(operation, "^")).length >= MIXING_FILE_OPERATIONS,
);

/** The small helpers of a hash have no `^` of their own. */
export function isNearMixing(node: ts.Expression): boolean {
  return isMixing(node) || isMixingFile(node.getSourceFile());
}

export function isNamedForMixing(node: ts.Expression): boolean {
  return MIXING_WORDS.test(namesOfResult(node));
}

export function timesIn(scope: ts.Node, subject: ts.Expression): number {
  const inner = unwrap(subject);
  return repeatsOf(inner, scope).length;
}

/** `(h << 5) - h`. */
export function isUsedTwice(node: ts.Expression, operand: ts.Expression): boolean {
  return literalNumberOf(operand) === undefined && timesIn(formulaOf(node), operand) > 1;
}

/** `state = (state * 31 + next) | 0`: the result goes round again. */
export function feedsBack(node: ts.Expression): boolean {
  const formula = formulaOf(node);
  const { parent } = formula;
  return (
    isAssignment(node) || (isAssignment(parent) && (operatorOf(parent) !== "=" || timesIn(formula, parent.left) > 0))
  );
}

/** The operations there that are near enough to tell of this one. */
export function operationsNear(node: ts.Node): readonly ts.BinaryExpression[] {
  return nearestTo(node, operationsIn(neighbourhoodOf(node)));
}

/** Whether the same function applies one of the operators to the same operand, and so takes the other part of it too. */
export function isAlsoSplitBy(
  node: ts.Node,
  operand: ts.Expression,
  isOtherPart: (operation: ts.BinaryExpression) => boolean,
): boolean {
  const inner = unwrap(operand);
  return (
    literalNumberOf(inner) === undefined &&
    operationsNear(node).some(
      (other) =>
        other !== node &&
        isOtherPart(other) &&
        isSameCode(sidesOf(other, operatorOf(other) ?? "")?.subject ?? other.right, inner),
    )
  );
}

/** `readInt32`, `toSigned`: a negative result is what was asked for. */
export function isNamedSigned(node: ts.Expression): boolean {
  return SIGNED_WORDS.test(namesOfResult(node));
}
