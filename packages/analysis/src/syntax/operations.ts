// Operations by what they do, whichever side an operand is on and whether or not a part has a name.
import ts from "typescript";
import { meaningOf, standingOf } from "./definitions.ts";
import { EQUALITY, isAssignment, isBinary, isUpdate, lastNameOf, operatorOf, unwrap } from "./expressions.ts";
import { isWrittenOut, literalNumberOf } from "./literals.ts";
import { isSameCode } from "./spelling.ts";

/** `subject operator other`. */
export interface Sides {
  readonly node: ts.BinaryExpression;
  readonly subject: ts.Expression;
  readonly operator: string;
  readonly other: ts.Expression;
}

export type Order = "<" | "<=" | ">" | ">=";

export const MIRRORED: Readonly<Record<Order, Order>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
export const NEGATED: Readonly<Record<Order, Order>> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

/** The operator that gives the same with its operands changed over. */
const MIRRORS = new Map<string, string>([
  ...[...EQUALITY, "+", "*", "&", "|", "^"].map((operator) => [operator, operator] as const),
  ...Object.entries(MIRRORED),
]);

/** The operation as it is written and, if its operands can change places, the other way round. */
export function readingsOf(expression: ts.Node, ...operators: readonly string[]): Sides[] {
  const node = ts.isExpression(expression) ? meaningOf(expression) : expression;
  if (!ts.isBinaryExpression(node)) return [];
  const [operator, left, right] = [operatorOf(node) ?? "", unwrap(node.left), unwrap(node.right)];
  const mirror = MIRRORS.get(operator);
  const readings = operators.includes(operator) ? [{ node, subject: left, operator, other: right }] : [];
  return mirror && operators.includes(mirror)
    ? [...readings, { node, subject: right, operator: mirror, other: left }]
    : readings;
}

/** The reading that has a written value last, if there is one such value, and else the written order. */
export function sidesOf(node: ts.Node, ...operators: readonly string[]): Sides | undefined {
  return readingsOf(node, ...operators).find(({ node: binary, subject, operator, other }) => {
    const isInOrder = subject.pos < other.pos;
    const [first, last] = isInOrder ? [subject, other] : [other, subject];
    const isTurned = MIRRORS.has(operator) && !isAssignment(binary) && isWrittenOut(first) && !isWrittenOut(last);
    return isInOrder !== isTurned;
  });
}

/** The 255 of `byte & 0xff` and of `0xff & byte`. */
export function writtenOperandOf(node: ts.Node, ...operators: readonly string[]): number | undefined {
  const sides = sidesOf(node, ...operators);
  return sides && literalNumberOf(sides.other);
}

/** The operation that takes this value, with it as the subject. */
export function operationOn(operand: ts.Expression, ...operators: readonly string[]): Sides | undefined {
  const standing = standingOf(operand);
  const { parent } = standing;
  return ts.isBinaryExpression(parent)
    ? readingsOf(parent, ...operators).find(({ subject }) => subject === unwrap(standing))
    : undefined;
}

/** `base ** exponent` or `Math.pow(base, exponent)`. */
export function powerIn(expression: ts.Expression): { base: ts.Expression; exponent: ts.Expression } | undefined {
  const node = meaningOf(expression);
  if (isBinary(node, "**")) return { base: node.left, exponent: node.right };
  const [base, exponent] = ts.isCallExpression(node) && lastNameOf(node.expression) === "pow" ? node.arguments : [];
  return base && exponent && { base, exponent };
}

/** The operation of `total += part` or of `total = total + part`, with the target as its subject. */
export function updateBy(writer: ts.Node | undefined, ...operators: readonly string[]): Sides | undefined {
  if (!writer || !isAssignment(writer)) return undefined;
  const readings = readingsOf(operatorOf(writer) === "=" ? writer.right : writer, ...operators);
  return readings.find(({ subject }) => isSameCode(subject, writer.left));
}

interface Offset {
  readonly base: ts.Expression;
  readonly offset: number;
}

/** Splits `i + 1`, or a name for it, into `i` and 1. */
export function splitOffset(node: ts.Expression): Offset {
  const sides = sidesOf(node, "+", "-");
  const offset = sides && !isAssignment(sides.node) ? literalNumberOf(sides.other) : undefined;
  if (!sides || offset === undefined) return { base: unwrap(node), offset: 0 };
  return { base: sides.subject, offset: sides.operator === "+" ? offset : -offset };
}

/** The same, but a name stays as it is. */
export function splitWrittenOffset(node: ts.Expression): Offset {
  return ts.isIdentifier(unwrap(node)) ? { base: unwrap(node), offset: 0 } : splitOffset(node);
}

/** `count++`, `count += 1` or `count = count + 1`. */
export function addsOne(writer: ts.Node): boolean {
  if (isUpdate(writer)) return writer.operator === ts.SyntaxKind.PlusPlusToken;
  const sum = updateBy(writer, "+");
  return !!sum && literalNumberOf(sum.other) === 1;
}

/** The operands of a chain of one logical operator. */
export function chainOf(chain: ts.Expression, operator: "&&" | "||"): ts.Expression[] {
  const operands: ts.Expression[] = [];
  let rest = unwrap(chain);
  for (; isBinary(rest, operator); rest = unwrap(rest.left)) operands.push(rest.right);
  return [rest, ...operands.reverse()];
}
