// `Math.min(1000 << this.attempts, limit)`: the cap is there for a count that gets large, and the shift wraps before it.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { meaningOf, standingOf } from "../../syntax/definitions.ts";
import { EQUALITY, isAssignment, isBinary, isUpdate, ORDERING } from "../../syntax/expressions.ts";
import { factsAt } from "../../syntax/facts.ts";
import { holderBehind, usesThroughCopies } from "../../syntax/field-copies.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { addsOne, operationOn } from "../../syntax/operations.ts";
import { mentionsInProject } from "../../syntax/project-mentions.ts";
import { isSharedVariable, writesTo } from "../../syntax/references.ts";
import { repeatsOf } from "../../syntax/spelling.ts";
import { isInside } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import { constantIn, type Witness } from "../../values/number-facts.ts";
import { exactly } from "../../values/range.ts";
import type { Inquiry } from "../hazard.ts";
import { truncationHazard, type BitwiseTest } from "./bitwise-hazard.ts";
import { constantAt } from "./witnesses.ts";

/** The least number that the counter is compared with. Undefined if any other use of it may be a limit. */
function limitOf(inquiry: Inquiry, counter: ts.Declaration, count: ts.Expression): number | undefined {
  const limits = usesThroughCopies(inquiry.program, counter).flatMap((use) => {
    const test = operationOn(isUpdate(use.parent) ? use.parent : use, ...ORDERING, ...EQUALITY);
    if (test) return constantAt(inquiry, test.other) ?? NaN;
    return isInside(use, meaningOf(count)) || isInside(use, count) || writerOf(use) || ts.isTemplateSpan(use.parent)
      ? []
      : NaN;
  });
  return limits.some(Number.isNaN) ? undefined : Math.min(...limits.filter((limit) => limit !== 0));
}

/** Any test on the way to the step but one of the counter itself may be what ends the retries. */
function isAlwaysStepped(step: ts.Node): boolean {
  const counter = isUpdate(step) ? step.operand : isAssignment(step) ? step.left : step;
  return factsAt(step).every(({ test }) => repeatsOf(counter, test).length > 0);
}

/** A field or a variable that outlives the call, and is only counted up or started again. */
function counterBehind({ program }: Inquiry, count: ts.Expression): ts.Declaration | undefined {
  const read = meaningOf(count);
  const holder = holderBehind(program, isUpdate(read) ? read.operand : read);
  const isKept =
    holder &&
    (ts.isPropertyDeclaration(holder) || (ts.isVariableDeclaration(holder) && isSharedVariable(program, holder)));
  const writers = isKept ? writesTo(program, holder).flatMap((write) => writerOf(write) ?? []) : [];
  const startsAgain = (writer: ts.Node): boolean => isBinary(writer, "=") && (literalNumberOf(writer.right) ?? 2) < 2;
  const isCounter =
    writers.some(addsOne) &&
    writers.every((writer) => (addsOne(writer) && isAlwaysStepped(writer)) || startsAgain(writer));
  const isOwn =
    isCounter &&
    holder &&
    mentionsInProject(program, holder).every((use) => use.getSourceFile() === holder.getSourceFile());
  return isOwn ? holder : undefined;
}

export const wrapsBeforeCap: BitwiseTest = (observation, inquiry) => {
  const { node, operator, left, right } = observation;
  const first = operator === "<<" ? Number(constantIn(left.value.number)) : NaN;
  if (!(first >= 1)) return undefined;
  const { parent: cap } = standingOf(operationOn(node, "*")?.node ?? node);
  if (!ts.isCallExpression(cap) || platformNameOf(inquiry.program, cap.expression) !== "Math.min") return undefined;
  const counter = counterBehind(inquiry, right.node);
  const wrapsAt = Math.clz32(first);
  const limit = (counter && limitOf(inquiry, counter, right.node)) ?? 0;
  // A counter that never starts again serves one run of tries, which its user limits.
  const isForOneRun = (holder: ts.Declaration): boolean =>
    limit === Infinity && writesTo(inquiry.program, holder).length < 2;
  if (!counter || right.value.number.range.max < wrapsAt || limit <= wrapsAt || isForOneRun(counter)) return undefined;
  const origin = { node: right.node, says: "$ is counted up, and nothing stops it before that" };
  const witness: Witness = { range: exactly(BigInt(wrapsAt)), basis: "code", origin };
  return truncationHazard(
    observation,
    inquiry,
    witness,
    () => `turns negative at a count of ${wrapsAt}, where \`Math.min\` no longer caps it`,
  );
};
