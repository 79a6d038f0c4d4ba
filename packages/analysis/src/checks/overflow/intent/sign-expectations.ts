// The uses of a number that take it to be unsigned.
import { typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Comparison, Handover, Observation } from "../../../flow/observation.ts";
import { ADDRESS_AS_NUMBER_WORDS, QUANTITY_WORDS, SLOT_WORDS, UNSIGNED_WORDS } from "../../../models/vocabulary.ts";
import { quote } from "../../../reporting/wording.ts";
import { namesOfResult } from "../../../syntax/bit-idioms.ts";
import { allCallsOf, callOf } from "../../../syntax/callees.ts";
import { calleeTextOf, consumersOf, isReturned, type Consumer } from "../../../syntax/consumers.ts";
import { standingOf } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isAssignment,
  isBinary,
  lastNameOf,
  ORDERING,
  otherOperand,
  textOfName,
  wordsOf,
  wrapped,
} from "../../../syntax/expressions.ts";
import { holderOf, isFunctionNode, nameOfFunction, type FunctionNode } from "../../../syntax/functions.ts";
import { literalNumberOf, literalTextOf } from "../../../syntax/literals.ts";
import { addsOne, sidesOf } from "../../../syntax/operations.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { writerOf, writesIn } from "../../../syntax/writes.ts";
import { constantIn } from "../../../values/number-facts.ts";
import { INT32, signed, UINT32, type Range } from "../../../values/range.ts";
import type { Operand } from "../../../values/value.ts";
import type { Inquiry } from "../../hazard.ts";
import { destinationOf } from "../declared-ranges.ts";
import { arrayFilledBy } from "./low-bits.ts";

/** A use that takes the operand to be unsigned. */
interface Expectation {
  readonly operand: Operand;
  /** The end of the sentence "…is negative when its top bit is set, and". */
  readonly clause: () => string;
  /** It is wrong for any signed bit pattern, and not only for one that was made of unsigned parts. */
  readonly isFirm?: boolean;
  /** The word may well be signed for its other uses, so this one is what to change. */
  readonly isAtUse?: boolean;
}

/** The byte or the half word that was read, and else a word. */
function signedTypeOf({ value: { number } }: Operand): Range {
  const isJustThat = ({ min, max }: Range): boolean => number.range.min === min && number.range.max === max;
  return [signed(8), signed(16)].find(isJustThat) ?? INT32;
}

function isCountOfLoop(test: ts.Expression, counter: Operand): boolean {
  const { parent: loop } = wrapped(test);
  const steps = (target: ts.Expression): boolean =>
    isSameCode(target, counter.node) && addsOne(writerOf(target) ?? target);
  return ts.isForStatement(loop) || (ts.isWhileStatement(loop) && writesIn(loop).targets.some(steps));
}

function comparing({ node, operator, left, right }: Comparison): Expectation[] {
  return [[left, right] as const, [right, left] as const].flatMap(([operand, other]): Expectation[] => {
    const { witnesses, range } = other.value.number;
    const cut = sidesOf(operand.node, "|", ">>");
    const asksIfItFits = !!cut && literalNumberOf(cut.other) === 0 && isSameCode(cut.subject, other.node);
    const { max: top } = signedTypeOf(operand);
    const isLarge =
      (top === INT32.max || constantIn(other.value.number) !== undefined) &&
      !asksIfItFits &&
      witnesses.some((witness) => witness.range.max > top && witness.range.max <= 2 * Number(top) + 1) &&
      !witnesses.some((witness) => witness.range.min < 0);
    const test = (): string => (ts.isCaseClause(node.parent) ? "a `case`" : quote(node));
    if (operator.startsWith("=") || operator.startsWith("!"))
      return isLarge ? [{ operand, isFirm: true, clause: () => `${test()} compares it with an unsigned value` }] : [];
    // `x < 0` and `x >= 0` ask for the sign.
    const asksForSign =
      range.max <= 0 &&
      (range.max < 0 || operator === (operand === left ? "<" : ">") || operator === (operand === left ? ">=" : "<="));
    // No loop makes 2^31 passes, so a count that large is bad data either way.
    return asksForSign || isCountOfLoop(node, other)
      ? []
      : [{ operand, clause: () => `${quote(node)} then orders it wrongly` }];
  });
}

/** Whether all calls of a helper are known, and each only takes the bits of its result. */
function givesOnlyBits(program: ts.Program, fn: FunctionNode): boolean {
  const takesBits = (consumer: Consumer): boolean => {
    const { node, parent } = consumer;
    // A comparison with a written number is judged where it stands.
    if (isBinary(parent, ...EQUALITY)) return literalNumberOf(otherOperand(parent, node)) !== undefined;
    return (
      isBinary(parent, "&", "|", "^", "<<", ">>>") ||
      calleeTextOf(consumer) === "Math.imul" ||
      arrayFilledBy(program, consumer)?.kind === "wraps"
    );
  };
  const consumers = allCallsOf(program, fn)?.flatMap((call) => consumersOf(program, call)) ?? [];
  return consumers.length > 0 && consumers.every(takesBits);
}

export function handing(observation: Handover, inquiry: Inquiry): Expectation[] {
  const { node, role, operand } = observation;
  const destination = destinationOf(inquiry, observation);
  if (destination)
    return destination.range.min >= 0 ? [{ operand, isFirm: true, clause: () => destination.label }] : [];
  const holder = isAssignment(node) ? lastNameOf(node.left) : textOfName((node as Partial<ts.NamedDeclaration>).name);
  const name =
    role === "return" && isFunctionNode(node)
      ? nameOfFunction(node)
      : role === "property" ||
          (role === "assignment" &&
            !ts.isVariableDeclaration(node) &&
            !(isAssignment(node) && ts.isIdentifier(node.left)))
        ? holder
        : undefined;
  if (name === undefined) return [];
  const isFirm = UNSIGNED_WORDS.test(wordsOf(name));
  // The callers in its own file show for themselves what they take an address for.
  const isAddress =
    ADDRESS_AS_NUMBER_WORDS.test(wordsOf(name)) &&
    isFunctionNode(node) &&
    !referencesTo(inquiry.program, holderOf(node)).some(callOf);
  const promises = isFirm || isAddress || QUANTITY_WORDS.test(wordsOf(name).split(" ").slice(-2).join(" "));
  return promises && !(isFunctionNode(node) && givesOnlyBits(inquiry.program, node))
    ? [{ operand, isFirm, clause: () => `${quote(name)} promises an unsigned value` }]
    : [];
}

/** Digits that are padded with zeros have no room for a sign. */
function isPadded(digits: ts.Node): boolean {
  const { parent } = ts.isExpression(digits) ? standingOf(digits) : digits;
  const call = ts.isPropertyAccessExpression(parent) && parent.name.text === "padStart" ? callOf(parent) : undefined;
  return literalTextOf(call?.arguments[1]) === "0";
}

/** The remainder picks an item or is named as doing so, and nothing makes up for its sign. */
function isSlot({ program, calls }: Inquiry, rest: ts.Expression): boolean {
  const consumers = consumersOf(program, rest, calls);
  const isIndex = ({ node, parent }: Consumer): boolean =>
    ts.isElementAccessExpression(parent) &&
    parent.argumentExpression === node &&
    typeOf(program, parent.expression).getProperty("length") !== undefined;
  const isNamed = (consumer: Consumer): boolean => isReturned(consumer) && SLOT_WORDS.test(namesOfResult(rest));
  const mayMend = (consumer: Consumer): boolean =>
    isBinary(consumer.parent, "+", ...ORDERING) || calleeTextOf(consumer) === "Math.abs";
  return consumers.some((each) => isIndex(each) || isNamed(each)) && !consumers.some(mayMend);
}

/** A constant that only an unsigned word can hold, as the seconds between two epochs are. */
function isLargeWord({ value }: Operand): boolean {
  const constant = constantIn(value.number);
  return constant !== undefined && constant > INT32.max && constant < UINT32.max;
}

export function expectationsOf(observation: Observation, inquiry: Inquiry): Expectation[] {
  const { node } = observation;
  switch (observation.kind) {
    case "comparison":
      return comparing(observation);
    case "handover":
      return handing(observation, inquiry);
    case "store": {
      const { operand, destination } = observation;
      return destination.kind === "throws" && destination.range.max >= UINT32.max
        ? [{ operand, isFirm: true, clause: () => `${destination.label} throws on it` }]
        : [];
    }
    case "conversion":
      return observation.to === "number"
        ? []
        : [
            {
              operand: observation.operand,
              isFirm: isPadded(node),
              clause: () => `${quote(node)} keeps the minus sign`,
            },
          ];
    case "arithmetic": {
      const { operator, left, right } = observation;
      if (operator === "%" && isSlot(inquiry, observation.node))
        return [
          { operand: left, isFirm: true, isAtUse: true, clause: () => `${quote(node)} then gives a negative index` },
        ];
      // A sum of parts is still a bit pattern, if it is masked or made unsigned in the end.
      const isPattern = consumersOf(inquiry.program, observation.node, inquiry.calls).some(({ parent }) =>
        isBinary(parent, "&", "|", "^", ">>>", ">>", "<<"),
      );
      const isHighPart = (other: Operand): boolean =>
        other.value.number.witnesses.some(({ range }) => range.max > UINT32.max) &&
        // `value + 2 ** 32` is how a negative word is made unsigned.
        constantIn(other.value.number) !== 2n ** 32n;
      const counts = (operand: Operand, other: Operand): boolean =>
        (operator === "%" && !isBinary(wrapped(observation.node).parent, ...EQUALITY)) ||
        ((operator === "/" || operator === "*") &&
          QUANTITY_WORDS.test(`${wordsOf(lastNameOf(operand.node))} ${namesOfResult(observation.node)}`)) ||
        isHighPart(other) ||
        (operator === "-" && (constantIn(operand.value.number) !== undefined || isLargeWord(other)));
      const operands = [[left, right] as const, [right, left] as const].filter(
        ([operand, other]) => !isPattern && counts(operand, other) && (operand === left || operator === "+"),
      );
      return operands.map(([operand]) => ({ operand, clause: () => `${quote(node)} computes with it as a quantity` }));
    }
    default:
      return [];
  }
}
