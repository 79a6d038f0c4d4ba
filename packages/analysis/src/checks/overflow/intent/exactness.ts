import ts from "typescript";
import { ORDER_WORDS } from "../../../models/vocabulary.ts";
import { formulaOf, neighbourhoodOf, operationsNear } from "../../../syntax/bit-idioms.ts";
import { callOf, takerOf } from "../../../syntax/callees.ts";
import { leaves } from "../../../syntax/conditions.ts";
import {
  calleeTextOf,
  consumersOf,
  isReturned,
  itemReadsAfter,
  methodOf,
  type Consumer,
} from "../../../syntax/consumers.ts";
import { inlined, meaningOf, piecesOfCode, standingOf } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isAccess,
  isAssignment,
  isBinary,
  isPrefix,
  isUpdate,
  lastNameOf,
  ORDERING,
  otherOperand,
  unwrap,
  wordsOf,
} from "../../../syntax/expressions.ts";
import { containerOf, isFunctionNode, nameOfFunction } from "../../../syntax/functions.ts";
import { isWrittenOut, literalNumberOf, literalTextOf } from "../../../syntax/literals.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { operationOn, readingsOf, splitOffset, type Sides } from "../../../syntax/operations.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { armTakenOn, isRefusal, isTested } from "../../../syntax/tests.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Inquiry } from "../../hazard.ts";

/** What is asked of a result. */
export type Demand =
  /** It goes on into fractions, or nowhere. */
  | "approximate"
  /** The code tests whether it is still safe. */
  | "checked"
  | "ordered"
  /** It is returned, stored, compared for equality or used as a key. */
  | "kept"
  /** It becomes a date or the size of a buffer, and either ends far below 2^53. */
  | "limited"
  | "printed"
  | "rounded"
  /** Its low digits are all that counts: `%` or a bitwise operator. */
  | "low-digits"
  | "bigint";

function isSafetyLimit(node: ts.Expression): boolean {
  const limit = /\bM(AX|IN)_SAFE|\b2 ?(\*\*|,) ?53\b|\b900719925474099[12]n?\b/;
  return [node, meaningOf(node)].some((each) => limit.test(each.getText()));
}

const LIMITED_USE = /^(Date|(Ui|I)nt\w+Array|Float\d+Array|ArrayBuffer|Buffer\.alloc\w*)$/;

/** `BigInt(rounded) === exact` and `String(rounded) === digits`. */
export function isRoundTrip(consumer: Consumer): boolean {
  const isConverted = /^(BigInt|String)$/.test(calleeTextOf(consumer) ?? "");
  const back = isConverted ? consumer.parent : methodOf(consumer) === "toString" ? consumer.parent.parent : undefined;
  const original = back && isBinary(back.parent, ...EQUALITY) ? otherOperand(back.parent, back) : undefined;
  const convertsIt = ({ expression, arguments: [given] }: ts.CallExpression): boolean =>
    /^(Number|parseInt|parseFloat)$/.test(lastNameOf(expression) ?? "") &&
    !!given &&
    !!original &&
    isSameCode(given, original);
  return original !== undefined && writesIn(neighbourhoodOf(original)).calls.some(convertsIt);
}

/** The code that runs, in place of all that follows, when the test of a limit holds or fails. */
function lastArmOf(test: ts.Expression, outcome: boolean): ts.Node | undefined {
  const arm = armTakenOn(test, outcome);
  if (!arm || ts.isStatement(arm)) return arm && leaves(arm) ? arm : undefined;
  const choice = standingOf(arm.parent as ts.Expression);
  return isReturned({ node: choice, parent: choice.parent }) ? arm : undefined;
}

/** `1 << 20` or `16 * 1024 * 1024`. */
function isWrittenSize(node: ts.Expression): boolean {
  const size = unwrap(node);
  if (isBinary(size, "*")) return isWrittenSize(size.left) && isWrittenSize(size.right);
  return isBinary(size, "<<") ? isWrittenOut(size.left) : (literalNumberOf(size) ?? Infinity) <= 2 ** 16;
}

/** `if (total > view.byteLength) throw`: no result that is large enough to be rounded gets any further. */
function isRefusedPastSize({ node }: Consumer, test: ts.BinaryExpression): boolean {
  const limit = otherOperand(test, node);
  const isSize =
    /^(length|byteLength|size)$/.test(lastNameOf(meaningOf(limit)) ?? "") ||
    (literalNumberOf(limit) ?? Infinity) < 2 ** 53 ||
    isWrittenSize(meaningOf(limit));
  return isSize && isRefusal(test, !!operationOn(node, ">", ">="));
}

/** `return port <= 65535 ? port : -1` does the same, if the variable has so far only been gathered and compared. */
function isDroppedPastLimit({ node, parent: test }: Consumer): boolean {
  if (!isBinary(test, ...ORDERING) || !ts.isIdentifier(node)) return false;
  const limit = literalNumberOf(otherOperand(test, node)) ?? 0;
  const whenLarge = limit > 0 && limit < 2 ** 53 ? lastArmOf(test, !!operationOn(node, ">", ">=")) : undefined;
  const isOwnUpdate = (outer: ts.Node): boolean => isAssignment(outer) && isSameCode(outer.left, node);
  const isIdle = (use: ts.Expression): boolean =>
    ts.isVariableDeclaration(use.parent)
      ? use.parent.name === use
      : isTested(use) || !!ts.findAncestor(use, isOwnUpdate);
  return (
    whenLarge !== undefined &&
    mentionsWithin(containerOf(node), node.text).every((use) =>
      use.end <= test.pos ? isIdle(use) : !isInside(use, whenLarge),
    )
  );
}

function isFractional(node: ts.Expression): boolean {
  const isFraction = (part: ts.Node): boolean =>
    (ts.isExpression(part) && !Number.isInteger(literalNumberOf(part) ?? 0)) ||
    (ts.isPropertyAccessExpression(part) && /^Math\.(PI|E|exp|log\d*|sqrt|sin|cos)$/.test(part.getText()));
  return descendantsOf(node, isFraction).length > 0;
}

/** 2^21, the room that 53 bits leave for the upper of two 32-bit words, or one less. */
const HIGH_WORD_LIMIT = /^\(?(0x0*(1f_?ffff|20_?0000)|2_?097_?15[12]|2 ?\*\* ?21|1 ?<< ?21)\b/i;

/** The function compares one of the parts with the limit, so it has chosen what to do past it. */
function hasPartChecked(source: ts.Expression): boolean {
  const isPart = (node: ts.Node): boolean =>
    piecesOfCode(source)
      .flatMap((piece) => descendantsOf(piece, ts.isIdentifier))
      .some((part) => isSameCode(part, node));
  const limitsHighWord = ({ subject, other }: Sides): boolean =>
    HIGH_WORD_LIMIT.test(meaningOf(other).getText()) && (isPart(subject) || /nt32/.test(meaningOf(subject).getText()));
  const checksPart = ({ node: test, subject, other }: Sides): boolean => {
    // A plain limit that comes first is a guard, which the interpreter follows.
    const [exact] =
      ts.isCallExpression(subject) && lastNameOf(subject.expression) === "BigInt" ? subject.arguments : [];
    const isUnfollowed =
      test.end <= source.pos ? !!exact || ts.isBinaryExpression(meaningOf(other)) : ts.isCallExpression(source);
    return isUnfollowed && isSafetyLimit(other) && isPart(exact ?? subject);
  };
  return operationsNear(source)
    .flatMap((test) => readingsOf(test, ...ORDERING))
    .some((sides) => limitsHighWord(sides) || checksPart(sides));
}

/** `factorial(n) / factorial(k)` is meant to come out whole. */
function isRatioOfCounts({ node }: Consumer, division: ts.BinaryExpression): boolean {
  const callees = (side: ts.Node): ts.Node[] =>
    descendantsOf(side, ts.isCallExpression)
      .map(({ expression }) => expression)
      .filter((callee) => ts.isIdentifier(callee) && callee.text !== "Number");
  const others = callees(otherOperand(division, node));
  return callees(node).some((callee) => others.some((other) => isSameCode(callee, other)));
}

/** `(n * (n + 1)) / 2`, or a quotient that goes straight to `BigInt`, which takes no fraction. */
function comesOutWhole({ node }: Consumer, division: ts.BinaryExpression): boolean {
  const [product, { parent: taker }] = [inlined(node), standingOf(division)];
  if (division.left !== node || !isBinary(product, "*")) return false;
  const [first, second] = [splitOffset(product.left), splitOffset(product.right)];
  const areNeighbours = isSameCode(first.base, second.base) && Math.abs(first.offset - second.offset) === 1;
  return (
    (areNeighbours && literalNumberOf(division.right) === 2) ||
    (ts.isCallExpression(taker) && lastNameOf(taker.expression) === "BigInt")
  );
}

/** Only the sign of its result counts. */
function isComparator(fn: ts.Node): boolean {
  if (!isFunctionNode(fn) || fn.parameters.length !== 2) return false;
  const user = ts.isCallExpression(fn.parent) ? lastNameOf(fn.parent.expression) : nameOfFunction(fn);
  return ORDER_WORDS.test(wordsOf(user));
}

/** The demand of one use, or the expression that carries the value on. */
function demandOf(consumer: Consumer): Demand | ts.Expression {
  const { node, parent } = consumer;
  const [callee, method] = [calleeTextOf(consumer), methodOf(consumer)];
  if (isBinary(parent, "%", "&", "|", "^", "<<", ">>", ">>>") || isPrefix(parent, ts.SyntaxKind.TildeToken))
    return "low-digits";
  if (isBinary(parent, "/"))
    return isRatioOfCounts(consumer, parent) || comesOutWhole(consumer, parent) ? parent : "approximate";
  if (isBinary(parent, ...ORDERING))
    return isSafetyLimit(otherOperand(parent, node)) || isRefusedPastSize(consumer, parent) ? "checked" : "ordered";
  // A number that was rounded is far from any small one, unless another as large has been taken from it.
  if (
    isBinary(parent, ...EQUALITY) &&
    literalNumberOf(otherOperand(parent, node)) === 0 &&
    !isBinary(unwrap(node), "+", "-")
  )
    return "approximate";
  if (isBinary(parent, "+", "-", "*", "**")) {
    const other = otherOperand(parent, node);
    if (literalTextOf(other) !== undefined) return "printed";
    const addsFraction = isBinary(parent, "+", "-") && isBinary(meaningOf(other), "/");
    return addsFraction || isFractional(other) || (literalNumberOf(other) ?? 0) > 1e30 ? "approximate" : parent;
  }
  if (isReturned(consumer) && isComparator(containerOf(node))) return "ordered";
  if (isUpdate(parent) || isPrefix(parent, ts.SyntaxKind.MinusToken) || callee === "Math.abs")
    return parent as ts.Expression;
  if (isRoundTrip(consumer)) return "checked";
  if (callee === "BigInt") return "bigint";
  if (callee && LIMITED_USE.test(callee)) return "limited";
  if (callee && /\b(isNaN|isFinite|setFloat\d+|write(Double|Float)[LB]E)$/.test(callee)) return "approximate";
  if (callee?.endsWith("isSafeInteger")) return "checked";
  // `Math.round(x * scale) / scale` keeps some decimals, and was never meant to be whole.
  if (callee && /^Math\.(floor|ceil|round|trunc)$/.test(callee))
    return operationOn(parent as ts.Expression, "/") ? "approximate" : "rounded";
  if (
    callee?.startsWith("Math.") ||
    method === "toExponential" ||
    method === "toPrecision" ||
    ts.isExpressionStatement(parent)
  )
    return "approximate";
  return callee === "String" || method === "toString" || method === "toFixed" || ts.isTemplateSpan(parent)
    ? "printed"
    : "kept";
}

/** `assertSafe(total)` or `toSeconds(total)`: a function of the project is given the value, and tests it or only scales it. */
function demandOfTaker(program: ts.Program, { node }: Consumer): Demand | undefined {
  const taker = takerOf(program, node);
  const demands = (taker ? referencesTo(program, taker) : []).map((use) => demandOf({ node: use, parent: use.parent }));
  if (demands.includes("checked")) return "checked";
  return demands.length && demands.every((demand) => demand === "approximate") ? "approximate" : undefined;
}

/** `Number.isSafeInteger(Number(big)) ? Number(big) : big` tests the same value, and so does a test of the field that takes it. */
function isTwinChecked(source: ts.Expression): boolean {
  const { parent } = formulaOf(source);
  const field = isBinary(parent, "=") && isAccess(parent.left) ? parent.left : undefined;
  const checksTwin = (name: ts.Expression): boolean => {
    const twin = name.end <= source.pos ? source : field;
    return !!twin && callOf(name)?.arguments.some((argument) => isSameCode(argument, twin)) === true;
  };
  return mentionsWithin(containerOf(source), "isSafeInteger").some(checksTwin);
}

const MOST_STEPS = 32;

/** All that is asked of an expression's value, and of the sums and products that are made from it. */
export function demandsOn({ program, calls }: Inquiry, source: ts.Expression): ReadonlySet<Demand> {
  const demands = new Set<Demand>(hasPartChecked(source) || isTwinChecked(source) ? ["checked"] : []);
  const carriers = new Set([source]);
  for (const carrier of carriers) {
    for (const consumer of consumersOf(program, carrier, calls)) {
      const items = carriers.size < MOST_STEPS ? itemReadsAfter(program, consumer) : undefined;
      for (const item of items ?? []) carriers.add(item);
      if (items) continue;
      const demand = isDroppedPastLimit(consumer)
        ? "checked"
        : (demandOfTaker(program, consumer) ?? demandOf(consumer));
      if (typeof demand === "string") demands.add(demand);
      else if (carriers.size < MOST_STEPS) carriers.add(demand);
      else demands.add("kept");
      // `Math.round(x)` asks for a whole number, but may only be on its way to a `BigInt`, a check or a division.
      if (demand === "rounded") carriers.add(consumer.parent as ts.Expression);
    }
  }
  return demands;
}

export const asks = (demands: ReadonlySet<Demand>, ...wanted: Demand[]): boolean =>
  wanted.some((demand) => demands.has(demand));
