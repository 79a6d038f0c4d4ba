import ts from "typescript";
import type { Observation } from "../../flow/observation.ts";
import { ADDRESS_WORDS } from "../../models/vocabulary.ts";
import { ifIn } from "../../reporting/code.ts";
import { placeOf } from "../../reporting/wording.ts";
import { isAlsoSplitBy, isNamedSigned, namesOfResult, operationsIn } from "../../syntax/bit-idioms.ts";
import { meaningOf } from "../../syntax/definitions.ts";
import {
  isAssignment,
  isBinary,
  isPrefix,
  lastNameOf,
  literalEmptyOf,
  mayBeNumeric,
  wordsOf,
  wrapped,
} from "../../syntax/expressions.ts";
import { readingsOf, sidesOf, writtenOperandOf } from "../../syntax/operations.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Witness } from "../../values/number-facts.ts";
import { sourceOf } from "../../values/origin.ts";
import type { Operand } from "../../values/value.ts";
import { mayGetAnyData, type Judge } from "../hazard.ts";
import { isMeantSigned } from "./intent/sign.ts";
import { expectationsOf, handing } from "./intent/sign-expectations.ts";
import { readAsUnsigned } from "./repairs/sign.ts";
import { isLeftByShift } from "./witnesses.ts";
import { numberHazard } from "./wording.ts";

function isBitwiseNode(node: ts.Node): node is ts.Expression {
  return (
    (isBinary(node, "&", "|", "^", "<<") && writtenOperandOf(node, "&", "|", "^", "<<") !== 0) ||
    isPrefix(node, ts.SyntaxKind.TildeToken)
  );
}

/** `offset & (size - 1)` and `bits & MASKS[count]` take a few low bits, though the mask is not known. */
function keepsLowBits(node: ts.Node): boolean {
  const isMask = (mask: ts.Expression): boolean =>
    ts.isElementAccessExpression(mask)
      ? /\bmasks?\b/.test(wordsOf(lastNameOf(mask.expression)))
      : writtenOperandOf(mask, "-") === 1;
  return readingsOf(node, "&").some(({ other }) => isMask(meaningOf(other)));
}

/** The operation whose signed result the witness is. */
function signSourceOf(
  { range, signedAt, origin }: Witness,
  isFirm: boolean,
  isCompared: boolean,
): ts.Expression | undefined {
  const source = range.min >= 0 ? undefined : (signedAt ?? (isFirm ? origin.node : undefined));
  const isExplicit = source !== undefined && isBinary(source, "|", ">>") && writtenOperandOf(source, "|", ">>") === 0;
  const isSignedRead =
    source !== undefined &&
    ts.isCallExpression(source) &&
    (isCompared ? /^((get|read)Int(8|16|32)|imul$)/ : /^((get|read)Int32|imul$)/).test(
      lastNameOf(source.expression) ?? "",
    );
  return source && ((isBitwiseNode(source) && !keepsLowBits(source)) || (isFirm && (isExplicit || isSignedRead)))
    ? source
    : undefined;
}

/** The parts of a word are joined with `|` or `+`, and the whole is what must be made unsigned. */
function patternAround(source: ts.Expression): ts.Expression {
  let pattern = source;
  for (
    let { parent } = wrapped(pattern);
    isBinary(parent, "|", "+") &&
    !isAssignment(parent) &&
    operationsIn(parent).some((other) => other !== source && isBinary(other, "<<")) &&
    !operationsIn(parent).some((other) => isBinary(other, "*"));
    { parent } = wrapped(pattern)
  ) {
    pattern = parent;
  }
  return pattern;
}

/** The bytes were cut from one word, so that word is only put in another order. */
function isReordered({ origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  const word = sidesOf(node, "&")?.subject;
  return !!word && isAlsoSplitBy(node, word, (other) => isBinary(other, "&", ">>", ">>>"));
}

function operandsOf(observation: Observation): Operand[] {
  if (
    observation.kind === "entry" ||
    observation.kind === "value" ||
    observation.kind === "use" ||
    observation.kind === "bitwise"
  )
    return [];
  if ("operand" in observation) return [observation.operand];
  const operands = [observation.left, observation.right];
  return operands.every(({ node }) => mayBeNumeric(node) && !literalEmptyOf(node)) ? operands : [];
}

export const judgeSign: Judge = (observation, inquiry) => {
  if (observation.kind === "handover" && !handing(observation, inquiry).length) return undefined;
  const isCompared = observation.kind === "comparison";
  const isSigned = ({ value }: Operand): boolean =>
    value.number.kind === "number" && value.number.witnesses.some((witness) => signSourceOf(witness, true, isCompared));
  if (!operandsOf(observation).some(isSigned)) return undefined;
  for (const { operand, clause, isFirm = false, isAtUse = false } of expectationsOf(observation, inquiry)) {
    for (const witness of operand.value.number.witnesses) {
      const source = signSourceOf(witness, isFirm, isCompared);
      if (!source) continue;
      if (
        !isFirm &&
        (isMeantSigned(inquiry, source, patternAround(source), observation.node) || isLeftByShift(witness))
      )
        continue;
      const restsOnName =
        !isFirm &&
        observation.kind === "handover" &&
        observation.role === "return" &&
        !ADDRESS_WORDS.test(namesOfResult(operand.node));
      if (restsOnName && isReordered(witness)) continue;
      const isHere = !isAtUse && source.getSourceFile() === inquiry.file && !isNamedSigned(source);
      const site = isHere ? patternAround(source) : operand.node;
      const place = (): string =>
        placeOf(observation.kind === "handover" ? operand.node : observation.node, inquiry.file);
      const hazard = numberHazard(
        isHere && !inquiry.calls.some(({ callee }) => isInside(source, callee)) ? { ...inquiry, calls: [] } : inquiry,
        {
          rule: "no-int32-truncation",
          // Further in, the callers that take the word know how it was made.
          certainty: restsOnName && !mayGetAnyData(inquiry, observation.operand.node) ? "possible" : "evident",
          site,
          // Half of all addresses have the top bit.
          isStated:
            (observation.kind === "handover" && observation.role === "return" && !restsOnName) ||
            ADDRESS_WORDS.test(namesOfResult(site)),
          witness: { ...witness, origin: { node: site } },
          predicate: () => `is negative when its top bit is set, and ${clause()} (${place()})`,
          suggestions: () =>
            ifIn(inquiry.file, site, () => readAsUnsigned(inquiry, site, isCompared ? operand.node : undefined)),
        },
      );
      // A call is blamed for what it brings, so it needs the history of the parts.
      return isFirm && hazard.node !== site ? { ...hazard, origin: witness.origin } : hazard;
    }
  }
  return undefined;
};
