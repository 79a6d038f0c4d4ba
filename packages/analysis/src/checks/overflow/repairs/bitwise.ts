import { declaredTypeOf, emptiesOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import type { Arithmetic, Bitwise } from "../../../flow/observation.ts";
import { argumentDestinationOf, type Destination } from "../../../models/destinations.ts";
import { asArgument, asOperand, replaceWithOperation } from "../../../reporting/code.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { isPath } from "../../../reporting/guard-edits.ts";
import { formulaOf } from "../../../syntax/bit-idioms.ts";
import { callOf } from "../../../syntax/callees.ts";
import { consumersOf, isReturned, type Consumer } from "../../../syntax/consumers.ts";
import {
  isAccess,
  isAssignment,
  isBinary,
  lastNameOf,
  operatorOf,
  otherOperand,
  textOfName,
  unwrap,
  wrapped,
} from "../../../syntax/expressions.ts";
import { enclosingFunctionOf, holderOf } from "../../../syntax/functions.ts";
import { makersOf } from "../../../syntax/items.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { mentionsOfName } from "../../../syntax/mentions.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { writesIn } from "../../../syntax/writes.ts";
import { constantIn, type Witness } from "../../../values/number-facts.ts";
import type { Meeting } from "../../../values/number-operations.ts";
import { between, INT32, isInfinite, isWithin, SAFE_INTEGERS, UINT32 } from "../../../values/range.ts";
import { shiftedExactly } from "../../../values/range-bitwise.ts";
import type { Inquiry } from "../../hazard.ts";
import { passesAround } from "../counted-loops.ts";
import { appendedDigitIn } from "../intent/dropped-bits.ts";
import { isExtent } from "../intent/extents.ts";
import { arrayFilledBy } from "../intent/low-bits.ts";
import { hasBigInt, hasFractionIn } from "./bigint.ts";
import { assigning, offer } from "./edits.ts";
import { addingGroups, isBitwiseUse, roundingDown, shiftingBigInt } from "./packing.ts";
import { isFreeToGrow } from "./safe-fix.ts";

/** `Math.imul` gives the low 32 bits of the exact product, which is right if they are all that is used. */
export function multiplyAsInt32(
  { program, calls }: Inquiry,
  { node, operator, left, right }: Arithmetic,
  meeting: Meeting,
): Suggestion | undefined {
  // A fixed-point product is shifted down for its high bits. A hash has a written factor, and shifts what is left.
  const isOfVariables = [left, right].every(({ value }) => constantIn(value.number) === undefined);
  const wantsHighBits = ({ parent }: Consumer): boolean => {
    const amount = ts.isBinaryExpression(parent) ? (literalNumberOf(parent.right) ?? 0) : 0;
    return isBinary(parent, "&") ? amount > UINT32.max : isBinary(parent, ">>", ">>>") && amount > 0 && isOfVariables;
  };
  const endsInBits = (source: ts.Expression, room: number): boolean => {
    const consumers = consumersOf(program, source, calls);
    const isKept = (consumer: Consumer): boolean =>
      (isBitwiseUse(consumer) && !wantsHighBits(consumer)) ||
      (room > 0 && isBinary(consumer.parent, "+", "-") && endsInBits(consumer.parent, room - 1));
    return consumers.length > 0 && consumers.every(isKept);
  };
  const next =
    ts.isExpressionStatement(node.parent) && ts.isBlock(node.parent.parent)
      ? node.parent.parent.statements[node.parent.parent.statements.indexOf(node.parent) + 1]
      : undefined;
  const isCutNext =
    isAssignment(node) &&
    next &&
    ts.isExpressionStatement(next) &&
    isBinary(next.expression, ">>>", "|", "&") &&
    next.expression.left.getText() === node.left.getText();
  if (
    operator !== "*" ||
    !meeting.left.range.integer ||
    !meeting.right.range.integer ||
    !(isCutNext === true || endsInBits(node, 3))
  )
    return undefined;
  return offer(
    "Multiply with `Math.imul`, which keeps the low 32 bits exact",
    assigning(node, `Math.imul(${asArgument(left.node)}, ${asArgument(right.node)})`, true),
  );
}

function powerOfTwo(count: ts.Expression): string {
  return count.getText() === "1" ? "2" : `2 ** ${asOperand(count)}`;
}

/** By its name, or by any key into its table. */
function readsOfFlag(program: ts.Program, flag: ts.PropertyAssignment): ts.Expression[] {
  const { parent: table } = wrapped(flag.parent);
  const byKey = ts.isVariableDeclaration(table) ? referencesTo(program, table).map(({ parent }) => parent) : [];
  return [
    ...mentionsOfName(flag.getSourceFile(), textOfName(flag.name) ?? "").filter(isAccess),
    ...byKey.filter(ts.isElementAccessExpression),
  ];
}

/** `(high << 32) | low` becomes a sum, since `|` would cut the product down again. */
function multiplied({ node, left, right }: Bitwise, inquiry: Inquiry): Suggestion | undefined {
  const { program } = inquiry;
  const message = "Multiply by a power of two, which is exact up to 2^53";
  // The shift also drops a fraction.
  const hasFraction = left.value.number.witnesses.some(({ range }) => !range.integer);
  const whole = hasFraction ? `Math.trunc(${asArgument(left.node)})` : asOperand(left.node);
  const product = whole === "1" ? powerOfTwo(right.node) : `${whole} * ${powerOfTwo(right.node)}`;
  if (isAssignment(node)) {
    const isCutLater = consumersOf(program, node).some((use) => use.parent !== node && isBitwiseUse(use));
    return isCutLater || hasFraction
      ? undefined
      : suggest(message, replace(node, `${left.node.getText()} *= ${powerOfTwo(right.node)}`));
  }
  const outer = wrapped(node);
  const { parent } = outer;
  if (isBinary(parent, "|") && !isAssignment(parent) && literalNumberOf(otherOperand(parent, outer)) !== 0) {
    // In a loop with no count, the shift is also what drops the oldest bits.
    const isCounted = passesAround(inquiry, node) * Number(right.value.number.range.max) <= 53;
    const isOnlyJoin =
      !consumersOf(program, parent).some((use) => !(isCounted && use.parent === node) && isBitwiseUse(use)) &&
      !isBinary(unwrap(otherOperand(parent, outer)), "|");
    const low = otherOperand(parent, outer);
    const addend = hasFractionIn(program, low) ? `Math.trunc(${asArgument(low)})` : asOperand(low);
    return isOnlyJoin ? suggest(message, replaceWithOperation(parent, `${product} + ${addend}`)) : undefined;
  }
  // The members of such an enum are there to be combined bit by bit.
  if (ts.isEnumMember(parent)) return undefined;
  const callee = enclosingFunctionOf(node);
  const calls = callee ? referencesTo(program, holderOf(callee)).flatMap((name) => callOf(name) ?? []) : [];
  const isCutAgain = (source: ts.Expression): boolean =>
    consumersOf(program, source).some(
      (consumer) =>
        consumer.parent !== node &&
        (isBitwiseUse(consumer) ||
          (isBinary(consumer.parent, "+") &&
            !isAssignment(consumer.parent) &&
            consumersOf(program, consumer.parent).some((next) => next.parent !== node && isBitwiseUse(next)))),
    );
  const reads = ts.isPropertyAssignment(parent) ? readsOfFlag(program, parent) : [];
  return [node, ...reads, ...(consumersOf(program, node).some(isReturned) ? calls : [])].some(isCutAgain)
    ? undefined
    : suggest(message, replaceWithOperation(node, product));
}

/** `right` is the text of a bigint. */
function combinedAsBigInts(
  program: ts.Program,
  node: ts.BinaryExpression,
  left: ts.Expression,
  right: string,
): Suggestion | undefined {
  // The operator took a missing value as 0, and `BigInt` throws on it.
  const mayBeMissing =
    emptiesOf(declaredTypeOf(program, left) ?? typeOf(program, left)).length > 0 || ts.isElementAccessExpression(left);
  const value = `Number(BigInt(${mayBeMissing ? `${asOperand(left)} ?? 0` : asArgument(left)}) ${operatorOf(node) ?? ""} ${right})`;
  return offer("Combine the bits as bigints", assigning(node, value, true));
}

/** `mask |= 1 << slot`, where a number has room for every slot that the code shows. */
function flagAsBigInt({ node, left, right }: Bitwise, inquiry: Inquiry): Suggestion | undefined {
  const { program } = inquiry;
  const flag = wrapped(node);
  const { parent } = flag;
  const { witnesses, range } = right.value.number;
  // In a loop the count is that of one pass, and the loop's limit says how far the others go.
  const loop = ts.findAncestor(node, (each) => ts.isIterationStatement(each, false));
  const limit = passesAround(inquiry, node, right.node);
  const fits =
    witnesses.length > 0 &&
    (loop ? limit - 1 : range.max) <= 52 &&
    range.min >= 0 &&
    range.integer &&
    literalNumberOf(left.node) === 1;
  if (!fits || !hasBigInt(program) || !isBinary(parent, "&", "|", "^") || parent.right !== flag) return undefined;
  if (!isAssignment(parent) && consumersOf(program, parent).some(isBitwiseUse)) return undefined;
  return combinedAsBigInts(program, parent, parent.left, `(1n << BigInt(${asArgument(right.node)}))`);
}

/** `mask << (32 - bits)` leaves the mask as it is for no bits, where all of it should go. */
function shiftingAllOut({ node, left, right }: Bitwise): Suggestion | undefined {
  const count = unwrap(right.node);
  const isRest = isBinary(count, "-") && literalNumberOf(count.left) === 32 && isPath(count.right);
  const isAllOnes = [-1n, UINT32.max].some((mask) => mask === constantIn(left.value.number));
  if (!isAllOnes || !isRest || isAssignment(node) || right.value.number.range.max !== 32n) return undefined;
  const text = `${count.right.getText()} === 0 ? 0 : ${node.getText()}`;
  return suggest("Give 0 for a shift by all 32 bits", replaceWithOperation(node, text));
}

/** The typed arrays and the fields of a message that the value goes to. */
function destinationsOf({ program }: Inquiry, value: ts.Expression): Destination[] {
  return consumersOf(program, value).flatMap(({ node, parent }) => {
    if (!ts.isCallExpression(parent)) return arrayFilledBy(program, { node, parent }) ?? [];
    const stored = argumentDestinationOf(platformNameOf(program, parent.expression) ?? "", []);
    return stored?.from === parent.arguments.indexOf(node) ? stored.destination : [];
  });
}

function hasSignedPart(program: ts.Program, formula: ts.Expression): boolean {
  const calls = makersOf(program, formula).flatMap((maker) => writesIn(maker).calls);
  return calls.some(({ expression }) => /^(get|read)Int/.test(lastNameOf(expression) ?? ""));
}

/** The same computation in arithmetic that has room for the value. */
export function withoutBitwise(
  inquiry: Inquiry,
  observation: Bitwise,
  witness: Witness | undefined,
): Suggestion | undefined {
  const { node, operator, left, right } = observation;
  const facts = left.value.number;
  if (primitiveKindOf(typeOf(inquiry.program, left.node)) !== "number" && facts.kind !== "number" && operator === "|")
    return undefined;
  if (constantIn(right.value.number) === 0n && operator !== "&") {
    // The high bits would be lost there instead, or make it throw.
    if (witness && destinationsOf(inquiry, node).some(({ range }) => witness.range.max > range.max)) return undefined;
    const suggestion = offer(
      "Use `Math.trunc`, which keeps the high bits",
      assigning(node, `Math.trunc(${asArgument(left.node)})`, true),
    );
    // Where the operand is a plain non-negative number, the two differ only when `| 0` overflows.
    const isSafe =
      witness !== undefined &&
      !inquiry.calls.length &&
      facts.kind === "number" &&
      !facts.range.nan &&
      facts.range.min >= 0 &&
      !isInfinite(facts.range.max) &&
      witness.basis === "clock" &&
      (witness.range.min <= INT32.max || isFreeToGrow(inquiry.program, node));
    return suggestion && { ...suggestion, safe: isSafe };
  }
  const idiom =
    shiftingBigInt(inquiry.program, node) ?? addingGroups(observation, inquiry) ?? roundingDown(observation, inquiry);
  if (idiom) return idiom;
  const digit = appendedDigitIn(observation, inquiry);
  if (digit && !isAssignment(node) && digit.value.number.range.min >= 0) {
    const [first, second] = [left, right].map((side) => (side === digit ? asOperand(side.node) : side.node.getText()));
    return suggest("Add the digit, which keeps the high bits", replaceWithOperation(node, `${first} + ${second}`));
  }
  if (operator === "<<") {
    // The high word of a size has more room than any size takes.
    const isHighWord =
      constantIn(right.value.number) === 32n &&
      isExtent(formulaOf(node)) &&
      !hasSignedPart(inquiry.program, formulaOf(node));
    const fits =
      isHighWord ||
      facts.witnesses.every(({ range }) =>
        right.value.number.witnesses.every(
          (count) =>
            constantIn(facts) === 1n || isWithin(shiftedExactly(range, between(0n, count.range.max)), SAFE_INTEGERS),
        ),
      );
    return (
      shiftingAllOut(observation) ??
      (fits ? (multiplied(observation, inquiry) ?? flagAsBigInt(observation, inquiry)) : undefined)
    );
  }
  if (
    operator === ">>" &&
    witness &&
    isWithin(facts.range, UINT32) &&
    isWithin(right.value.number.range, between(0n, 31n)) &&
    ts.isBinaryExpression(node)
  ) {
    return suggest(
      "Shift with `>>>`, which reads the bits as unsigned",
      replace(node.operatorToken, isAssignment(node) ? ">>>=" : ">>>"),
    );
  }
  if (operator === ">>" || operator === ">>>") {
    // Where only the count is at fault, `>>>` was also there to read a word as unsigned.
    const isWord =
      constantIn(right.value.number) === undefined && facts.witnesses.every(({ range }) => range.max <= UINT32.max);
    const dividend =
      operator === ">>>" && isWord && facts.range.min < 0 && right.value.number.range.max === 32n
        ? `(${asOperand(left.node)} >>> 0)`
        : asOperand(left.node);
    return offer(
      "Divide by a power of two, which keeps the high bits",
      assigning(node, `Math.floor(${dividend} / ${powerOfTwo(right.node)})`, true),
    );
  }
  if (
    !ts.isBinaryExpression(node) ||
    !hasBigInt(inquiry.program) ||
    [left, right].some(
      (side) => isBinary(unwrap(side.node), "&", "|", "^") || ts.isPrefixUnaryExpression(unwrap(side.node)),
    )
  )
    return undefined;
  if (
    consumersOf(inquiry.program, node).some(
      (consumer) => consumer.parent !== node && isBitwiseUse(consumer) && !isAssignment(node),
    )
  )
    return undefined;
  return combinedAsBigInts(inquiry.program, node, left.node, `BigInt(${asArgument(right.node)})`);
}
