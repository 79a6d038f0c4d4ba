import ts from "typescript";
import { isAssignment, isBinary, isPlainName, isUpdate, unwrap } from "../../syntax/expressions.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { updateBy } from "../../syntax/operations.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../syntax/walk.ts";
import { writerOf, writesIn } from "../../syntax/writes.ts";
import { constantOf, exactly, isEmpty, type Range } from "../../values/range.ts";
import { negate } from "../../values/range-arithmetic.ts";
import type { Value } from "../../values/value.ts";
import { evaluate } from "../expressions.ts";
import type { Flow } from "../flow.ts";
import { refOf } from "../places.ts";
import type { Ref } from "../ref.ts";

/** A place that one pass of a loop writes and the next one reads. */
export interface Carried {
  readonly ref: Ref;
  readonly node: ts.Node;
  readonly entry: Value;
  /** What each write adds, when all of them only add. */
  readonly steps?: readonly Range[];
  readonly multiplies: boolean;
  readonly divides: boolean;
}

/** Whether `operator` is applied to the target somewhere in the expression that gives it its next value. */
export function feedsItself(target: ts.Node, next: ts.Node, ...operators: readonly string[]): boolean {
  const mentionsTarget = (node: ts.Node): boolean => repeatsOf(target, node).length > 0;
  return (
    descendantsOf(
      next,
      (node) =>
        isBinary(node, ...operators) &&
        (mentionsTarget(node.left) || (isBinary(node, "*") && mentionsTarget(node.right))),
    ).length > 0
  );
}

/** The value of an expression that no pass changes, without running it for good. */
export function invariantValue(flow: Flow, node: ts.Expression, parts: readonly ts.Node[]): Value | undefined {
  const written = parts.flatMap((part) => writesIn(part).targets);
  const { targets, calls } = writesIn(node);
  const varies = (part: ts.Node): boolean =>
    (isPlainName(part) || ts.isPropertyAccessExpression(part)) &&
    (written.some((target) => target.kind === part.kind && isSameCode(target, part)) ||
      parts.some((loopPart) => isInside(refOf(flow, part)?.root.node ?? part.getSourceFile(), loopPart)));
  if (targets.length || calls.length || descendantsOf(node, varies).length) return undefined;
  return rehearsed(flow, node);
}

function rehearsed(flow: Flow, node: ts.Expression): Value {
  const { state } = flow;
  flow.state = state.fork();
  const value = flow.rehearse(() => evaluate(flow, node));
  flow.state = state;
  return value;
}

function stepOf(flow: Flow, target: ts.Expression, parts: readonly ts.Node[]): Range | undefined {
  const writer = writerOf(target);
  if (writer && isUpdate(writer)) return exactly(writer.operator === ts.SyntaxKind.PlusPlusToken ? 1n : -1n);
  if (!writer || !isAssignment(writer) || unwrap(writer.left) !== target) return undefined;
  const sum = updateBy(writer, "+", "-");
  if (!sum) return undefined;
  const literal = literalNumberOf(sum.other);
  const facts = literal === undefined ? invariantValue(flow, sum.other, parts)?.number : undefined;
  const range =
    literal === undefined
      ? facts?.kind === "number" || facts?.kind === "bigint"
        ? facts.range
        : undefined
      : exactly(literal);
  if (!range || range.nan || isEmpty(range)) return undefined;
  return sum.operator === "+" ? range : negate(range);
}

/** The places that these parts of a loop write, apart from the variables that they declare. */
export function carriedBy(flow: Flow, parts: readonly ts.Node[]): Carried[] {
  const targetsByRef = new Map<Ref, ts.Expression[]>();
  for (const target of parts.flatMap((part) => writesIn(part).targets)) {
    const ref = ts.isElementAccessExpression(target) ? undefined : refOf(flow, target);
    const declaration = ref?.root.node;
    const isOwn =
      declaration !== undefined &&
      declaration.pos >= 0 &&
      parts.some((part) => isInside(declaration, part)) &&
      !isHoisted(declaration);
    if (ref && !isOwn) targetsByRef.set(ref, [...(targetsByRef.get(ref) ?? []), target]);
  }
  return [...targetsByRef].flatMap(([ref, targets]): Carried[] => {
    const [node] = targets;
    if (!node) return [];
    const steps = targets.map((target) => stepOf(flow, target, parts));
    const applies = (...operators: string[]): boolean =>
      targets.some((target) => feedsItself(target, writerOf(target) ?? target, ...operators));
    return [
      {
        ref,
        node,
        entry: flow.state.get(ref) ?? rehearsed(flow, node),
        steps: steps.every((step) => step !== undefined) ? steps : undefined,
        multiplies: applies("*", "<<", "**"),
        divides: applies("/", ">>", ">>>"),
      },
    ];
  });
}

function isHoisted(declaration: ts.Node): boolean {
  return ts.isVariableDeclaration(declaration) && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped);
}

/** The one constant that a counter moves by. */
export function strideOf({ steps }: Carried): bigint | undefined {
  const [step, another] = steps ?? [];
  const stride = step && !another ? constantOf(step) : undefined;
  return typeof stride === "bigint" && stride !== 0n ? stride : undefined;
}
