import { platformNameOf, platformTypeNameOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import type { Destination } from "../../../models/destinations.ts";
import { BYTE_TEXT_WORDS, CHECKSUM_WORDS, HUMAN_TEXT_WORDS, SEED_WORDS } from "../../../models/vocabulary.ts";
import { isMixing, namesOfResult, neighbourhoodOf, timesIn } from "../../../syntax/bit-idioms.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround } from "../../../syntax/conditions.ts";
import { meaningOf, sourceBehind, standingOf } from "../../../syntax/definitions.ts";
import { EQUALITY, isAccess, isBinary, isPrefix, lastNameOf, unwrap, wordsOf } from "../../../syntax/expressions.ts";
import { listBehind, makersOf } from "../../../syntax/items.ts";
import { isHexLiteral, literalNumberOf, literalPatternOf } from "../../../syntax/literals.ts";
import { powerIn, readingsOf, sidesOf, updateBy } from "../../../syntax/operations.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import { constantIn, type NumberFacts, type Witness } from "../../../values/number-facts.ts";
import { historyOf, sourceOf, type Origin } from "../../../values/origin.ts";
import { constantOf, isWithin, signed, unsigned } from "../../../values/range.ts";
import type { Operand } from "../../../values/value.ts";
import type { Inquiry } from "../../hazard.ts";
import { isSeed, takesHighBitsToo } from "./dropped-bits.ts";
import { isNamedAsExtent } from "./extents.ts";

/** A test of the text with a pattern, or of its size in bytes, may be what tells that it is ASCII. */
function isScreened(text: ts.Expression): boolean {
  const screens = (call: ts.CallExpression): boolean => {
    const [name, pattern] = [lastNameOf(call.expression) ?? "", receiverOf(call)];
    if (name === "test") return /\[.*-.*\]|ASCII/.test(literalPatternOf(pattern)?.text ?? "ASCII");
    return name === "byteLength" ? isBinary(call.parent, ...EQUALITY) : /ascii/i.test(name);
  };
  return writesIn(neighbourhoodOf(text)).calls.some(
    (call) => call.end <= text.pos && call.arguments.some((argument) => isSameCode(argument, text)) && screens(call),
  );
}

const MAKES_BYTE_TEXT = /(^|\.)(atob|btoa|(un)?escape|encodeURI(Component)?)$/;

/** Only the names tell a string of bytes from text that people write. */
export function isHumanText(program: ts.Program, { origin }: Witness): boolean {
  const { node } = sourceOf(origin);
  const receiver = ts.isCallExpression(node) ? receiverOf(node) : undefined;
  if (!receiver || isScreened(receiver)) return false;
  const maker = sourceBehind(receiver);
  if (ts.isCallExpression(maker) && MAKES_BYTE_TEXT.test(platformNameOf(program, maker.expression) ?? "")) return false;
  const names = `${wordsOf(lastNameOf(receiver))} ${namesOfResult(receiver)}`;
  return HUMAN_TEXT_WORDS.test(names) && !BYTE_TEXT_WORDS.test(names);
}

function isComparedWithMinusOne(program: ts.Program, store: ts.Node): boolean {
  const isOfUnsignedArray = (node: ts.Expression): boolean =>
    isAccess(node) && /^(Uint|Buffer)/.test(platformTypeNameOf(program, typeOf(program, node.expression)) ?? "");
  const isMinusOne = (node: ts.Expression | undefined): boolean =>
    node !== undefined && literalNumberOf(sourceBehind(node)) === -1;
  const asks = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node))
      return (
        /^(indexOf|lastIndexOf|includes)$/.test(lastNameOf(node.expression) ?? "") &&
        isMinusOne(node.arguments[0]) &&
        isOfUnsignedArray(node.expression)
      );
    const sides = ts.isBinaryExpression(node) ? sidesOf(node, "<", ">=", ...EQUALITY) : undefined;
    if (!sides || !ts.isElementAccessExpression(sides.subject)) return false;
    const expectsSign = isBinary(sides.node, ...EQUALITY)
      ? isMinusOne(sides.other)
      : literalNumberOf(sides.other) === 0;
    return expectsSign && isOfUnsignedArray(sides.subject);
  };
  return descendantsOf(neighbourhoodOf(store).parent, asks).length > 0;
}

/** One variable less another is a quantity, even where it has just the range of a word. */
function isDistance({ node }: Origin): boolean {
  return isBinary(node, "-") && [node.left, node.right].every((side) => literalNumberOf(side) === undefined);
}

/** A test has picked out the negative numbers, or just those that the signed type of that width holds. */
function isKnownToBeSigned({ basis, range }: Witness, facts: NumberFacts, bits: number): boolean {
  const isExact = basis !== "width" && constantIn(facts) !== undefined;
  if (!bits || (basis !== "guard" && !isExact)) return false;
  const isWholeType = range.min <= Number(signed(bits).min) + 1 && facts.range.max <= signed(bits).max;
  return range.min < 0 && (isWholeType || (basis === "guard" && facts.range.max < 0));
}

/** `Buffer.from([0x81, speed])` or `send(Buffer.from([speed]))` spells out a message, whose reader knows which of its bytes are signed. */
function isForTheWire(store: ts.Node): boolean {
  const [items] = ts.isCallOrNewExpression(store) ? (store.arguments ?? []) : [];
  const message = ts.isExpression(store) ? standingOf(store) : undefined;
  const isSent = !!message && ts.isCallExpression(message.parent) && message.parent.arguments.includes(message);
  return items !== undefined && ts.isArrayLiteralExpression(items) && (isSent || items.elements.some(isHexLiteral));
}

/** The same bits, read with the other sign. */
export function isReinterpreted(
  program: ts.Program,
  witness: Witness,
  facts: NumberFacts,
  { bits = 0 }: Destination,
  store: ts.Node,
): boolean {
  const { basis, range, origin } = witness;
  const isPattern =
    isKnownToBeSigned(witness, facts, bits) ||
    (constantIn(facts) === undefined && isWithin(facts.range, signed(bits)) && isForTheWire(store)) ||
    (basis === "width" && !isDistance(origin)) ||
    isHexLiteral(sourceOf(origin).node) ||
    isBinary(origin.node, "&", "|", "^", "<<") ||
    (constantOf(range) === -1n && !isComparedWithMinusOne(program, store));
  return isPattern && (isWithin(range, signed(bits)) || isWithin(range, unsigned(bits)));
}

/** Whether only the variety of the bits counts, as in a hash. A time is stored for its value unless it seeds something. */
function isStirred(inquiry: Inquiry, store: ts.Expression, { node, value }: Operand, witness?: Witness): boolean {
  if (!witness) return isMixing(store);
  if (witness.basis === "clock") return SEED_WORDS.test(namesOfResult(store)) || isSeed(inquiry, node);
  return constantIn(value.number) === undefined && (isMixing(store) || isBinary(sourceOf(witness.origin).node, "^"));
}

/** `~length` and `0xff << spare` have ones above the bits that are wanted. */
function isBitPattern(node: ts.Expression): boolean {
  if (isPrefix(node, ts.SyntaxKind.TildeToken)) return !isPrefix(node.operand, ts.SyntaxKind.TildeToken);
  return (
    isBinary(node, "<<") &&
    [0xff, 0xffff].includes(literalNumberOf(node.left) ?? 0) &&
    literalNumberOf(node.right) === undefined
  );
}

/** All that is known of the value is that a bitwise operator or `Math.imul` gives at most so many bits. */
function hasOnlyRoomOfWord(node: ts.Expression, origin: Origin): boolean {
  const { node: source } = sourceOf(origin);
  return (
    isBinary(node, "<<", "|", "^") ||
    readingsOf(node, "+").some(
      ({ subject, other }) => isBinary(meaningOf(subject), "<<") && isBinary(meaningOf(other), ">>", ">>>"),
    ) ||
    (ts.isCallExpression(source) && lastNameOf(source.expression) === "imul") ||
    (isBinary(source, ">>", ">>>") && literalNumberOf(source.right) !== 0) ||
    historyOf(origin).some((step) => isPrefix(step.node, ts.SyntaxKind.TildeToken))
  );
}

/** `time / 256 ** (5 - at)`. */
function isByteByPosition(node: ts.Expression): boolean {
  const divisor = isBinary(node, "/") ? powerIn(node.right) : undefined;
  return !!divisor && literalNumberOf(divisor.base) === 256;
}

/** `0x100 - sum` and `-sum` make a sum come out as zero. */
function isComplement(store: ts.Expression, node: ts.Expression): boolean {
  const sum = isPrefix(node, ts.SyntaxKind.MinusToken)
    ? node.operand
    : isBinary(node, "-") && literalNumberOf(node.left) === 256 && node.right;
  return (
    !!sum && (/sum/i.test(sum.getText()) || isBinary(meaningOf(sum), "&") || CHECKSUM_WORDS.test(namesOfResult(store)))
  );
}

/** `row[at] += row[at - 1]` and `row[at] - row[at - 1]` undo each other, wrapped or not. So does a guess that is made from that item. */
function isDeltaCoded(program: ts.Program, store: ts.Expression, node: ts.Expression): boolean {
  const sides = updateBy(store, "+") ?? sidesOf(node, "-");
  const item = sides && meaningOf(sides.subject);
  if (!sides || !item || !ts.isElementAccessExpression(item)) return false;
  const isEarlier = ({ expression: list, argumentExpression: index }: ts.ElementAccessExpression): boolean =>
    isSameCode(list, item.expression) && isSameCode(sidesOf(index, "-")?.subject ?? list, item.argumentExpression);
  return makersOf(program, sides.other).some((maker) =>
    descendantsOf(maker, ts.isElementAccessExpression).some(isEarlier),
  );
}

/** `127397 + letter.codePointAt(0)` moves a character from one known block to another. A binary string has no emoji. */
export function isOfKnownBlock(program: ts.Program, { origin }: Witness): boolean {
  const { node: source } = sourceOf(origin);
  const text = ts.isCallExpression(source) && lastNameOf(source.expression) === "codePointAt" && receiverOf(source);
  if (!text) return false;
  const isMoved = ({ node }: Origin): boolean =>
    isBinary(node, "+", "-") && [node.left, node.right].some((side) => (literalNumberOf(side) ?? 0) > 0xffff);
  const mapping = ts.findAncestor(source.parent, ts.isCallExpression);
  const isMapped = mapping && lastNameOf(mapping.expression) === "from";
  const whole = (isMapped ? mapping.arguments[0] : listBehind(program, text)) ?? text;
  return historyOf(origin).some(isMoved) || BYTE_TEXT_WORDS.test(wordsOf(lastNameOf(whole)));
}

/** The store itself is the mask: the code takes the value apart, or stirs its bits. */
export function wrapsOnPurpose(inquiry: Inquiry, store: ts.Expression, operand: Operand, witness?: Witness): boolean {
  const inner = meaningOf(operand.node);
  const quotient = ts.isCallExpression(inner) && inner.arguments.length === 1 ? inner.arguments[0] : inner;
  const isPart =
    isBinary(inner, ">>", ">>>") ||
    (!witness && isBinary(inner, "%")) ||
    (quotient !== undefined &&
      isBinary(unwrap(quotient), "/") &&
      takesHighBitsToo(inquiry, store, (unwrap(quotient) as ts.BinaryExpression).left) &&
      /2 ?\*\*|0x1|256|65536|4294967296/.test(quotient.getText()));

  return (
    isPart ||
    isByteByPosition(inner) ||
    isComplement(store, inner) ||
    (witness?.basis === "width" && isDeltaCoded(inquiry.program, store, inner)) ||
    isBitPattern(inner) ||
    (witness?.basis === "width" && hasOnlyRoomOfWord(inner, witness.origin)) ||
    isStirred(inquiry, store, operand, witness) ||
    takesHighBitsToo(inquiry, store, unwrap(operand.node))
  );
}

/** `if (size === 1) view.setUint8(0, n); else view.setUint32(0, n)`: something else has measured the value. */
export function isOneOfSeveralWidths(store: ts.Expression, { node: operand }: Operand, { basis }: Witness): boolean {
  const widthOf = (call: ts.Node): number =>
    ts.isCallExpression(call)
      ? Number(/(?:[a-z][UI]|[Ii]nt)(8|16|32|64)/.exec(lastNameOf(call.expression) ?? "")?.[1])
      : NaN;
  const holdsOperand = (node: ts.Node): boolean => timesIn(node, operand) > 0;
  const scope = neighbourhoodOf(store);
  const choice = ts.findAncestor(store, (node) => ts.isIfStatement(node) || ts.isSwitchStatement(node));
  const tests = conditionsAround(store, scope).map((test) =>
    ts.isCaseClause(test.parent) ? test.parent.parent.parent.expression : test,
  );
  return (
    tests.some(
      (test) =>
        basis === "width" || (basis !== "guard" && isNamedAsExtent(ts.isBinaryExpression(test) ? test.left : test)),
    ) &&
    !tests.some(holdsOperand) &&
    writesIn(choice ?? store).calls.some((other) => widthOf(other) > widthOf(store) && holdsOperand(other))
  );
}
