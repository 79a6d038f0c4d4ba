// Reads that miss only with some data, where the code itself shows that it lets such data through.
import { declarationOf, platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { asksForFiles, untypedMiss } from "../../models/lookups.ts";
import { MUTATING_METHODS } from "../../models/mutators.ts";
import { quote } from "../../reporting/wording.ts";
import { receiverOf } from "../../syntax/callees.ts";
import { conditionsAround, forksBefore, forksOnWayTo } from "../../syntax/conditions.ts";
import { sourceBehind, sourceOfVariable, standingOf } from "../../syntax/definitions.ts";
import { EQUALITY, isBinary, isPrefix, lastNameOf, ORDERING, unwrap } from "../../syntax/expressions.ts";
import { onlyFactOf } from "../../syntax/facts.ts";
import { containerOf, isFunctionLiteral } from "../../syntax/functions.ts";
import { isFirstLookInto, isLengthOf, isPass, listCountedBy } from "../../syntax/items.ts";
import { literalNumberOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { operationOn, sidesOf, splitOffset } from "../../syntax/operations.ts";
import { referencesTo, referentOf, writesTo } from "../../syntax/references.ts";
import { isSameCode, repeatsOf } from "../../syntax/spelling.ts";
import { ifThatTests } from "../../syntax/tests.ts";
import { descendantsOf, isInside, nearestTo } from "../../syntax/walk.ts";
import { writesIn } from "../../syntax/writes.ts";
import { ASKED_TOO_LATE, BEFORE_RING, type Absence } from "../../values/nullness.ts";
import { constantIn, type NumberFacts } from "../../values/number-facts.ts";
import type { Origin } from "../../values/origin.ts";
import type { Shape } from "../../values/shape.ts";
import { platformCalleeOf } from "../builtins/index.ts";
import { idleBoundOf } from "./bound-tests.ts";
import { pastHalvedRange } from "./halving.ts";

function testOf(fork: ts.Node): ts.Expression | undefined {
  return ts.isIfStatement(fork) ? fork.expression : ts.isConditionalExpression(fork) ? fork.condition : undefined;
}

/** `if (at < 0) return`: it tells nothing that the range of the number does not. */
function onlyComparesWithLiteral(fork: ts.Node): boolean {
  const test = testOf(fork);
  const fact = test && onlyFactOf(test);
  const sides = fact ? sidesOf(fact.test, ...EQUALITY, ...ORDERING) : undefined;
  if (!sides || !ts.isIdentifier(sides.subject)) return false;
  return literalNumberOf(sides.other) === (/^(<|>=)$/.test(sides.operator) ? 0 : -1);
}

/** `steps[steps.indexOf(step) + 1]`: the search can end at the last item, or at the first. */
function besideFoundItem(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const { base, offset } = splitOffset(read.argumentExpression);
  if (Math.abs(offset) !== 1) return undefined;
  const search = sourceBehind(base);
  if (!ts.isCallExpression(search) || !/^Array\.(indexOf|findIndex)$/.test(platformCalleeOf(program, search) ?? ""))
    return undefined;
  const asksForPlace = search.arguments.some((test) => isFunctionLiteral(test) && test.parameters.length > 1);
  if (asksForPlace || search.arguments.length > 1) return undefined;
  const [list, variable] = [receiverOf(search), declarationOf(program, base)];
  const isAsFound =
    list !== undefined &&
    isSameCode(list, read.expression) &&
    containerOf(search) === containerOf(read) &&
    isFirstLookInto(isInside(search, read) ? read.expression : list) &&
    !(variable && writesTo(program, variable).length) &&
    !writesIn(containerOf(read)).containers.some((changed) => changed.end <= read.pos && isSameCode(changed, list));
  const isUsedBefore = (use: ts.Expression): boolean =>
    use.end <= read.pos &&
    !ts.isElementAccessExpression(use.parent) &&
    standingOf(operationOn(use, "+", "-")?.node ?? use) !== read.argumentExpression &&
    !onlyComparesWithLiteral(ifThatTests(use) ?? use.parent.parent);
  const isWritten = list && ts.isArrayLiteralExpression(sourceBehind(list));
  if (isWritten || (variable && referencesTo(program, variable).some(isUsedBefore))) return undefined;
  if (!isAsFound || !forksOnWayTo(read).every(onlyComparesWithLiteral)) return undefined;
  if (conditionsAround(read, containerOf(read)).some(({ parent }) => ts.isBinaryExpression(parent))) return undefined;
  return { node: search, says: `$ can find the ${offset > 0 ? "last" : "first"} item` };
}

/** `if (parts.length < 2) throw …; parts[2]`. A test for one item often stands for a pair, unless the list can be any. */
function pastGuardedLength({ range, witnesses }: NumberFacts, index: NumberFacts, list: Shape): Origin | undefined {
  const least = range.min > (list.emptyAt ? 0 : 1) && constantIn(index) === range.min ? range.min : undefined;
  const edge = witnesses.find((witness) => witness.basis === "guard" && witness.range.min === least);
  return least === undefined || !edge
    ? undefined
    : { node: edge.origin.node, says: `$ lets a list of ${least} item${least > 1 ? "s" : ""} through` };
}

/** The call that takes an item out of the list, and after which the loop goes on. */
function removalIn(loop: ts.ForStatement, list: ts.Expression): ts.CallExpression | undefined {
  const changes = writesIn(loop).calls.filter((call) => {
    const owner = receiverOf(call);
    return owner && isSameCode(owner, list) && MUTATING_METHODS.has(lastNameOf(call.expression) ?? "");
  });
  const removes = ({ expression, arguments: args }: ts.CallExpression): boolean =>
    /^(pop|shift)$/.test(lastNameOf(expression) ?? "") || (lastNameOf(expression) === "splice" && args.length < 3);
  const isExit = (node: ts.Node): boolean =>
    ts.isBreakStatement(node) || ts.isReturnStatement(node) || ts.isThrowStatement(node);
  const counts = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && repeatsOf(node, loop.condition ?? list).length > 0;
  const mindsLimit = writesIn(loop.statement).targets.some((target) => counts(target) && isBinary(target.parent, "="));
  return changes.every(removes) && !mindsLimit && !descendantsOf(loop, isExit).length ? changes[0] : undefined;
}

/** `for (let at = 0, count = list.length; at < count; at++)`, in a loop that takes items out. */
function pastShortenedList(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const { expression: list, argumentExpression: index } = read;
  const loop = ts.isIdentifier(index) ? ts.findAncestor(read, ts.isForStatement) : undefined;
  const test = loop?.condition;
  if (!test || !loop.incrementor || !isBinary(test, "<") || !isSameCode(test.left, index)) return undefined;
  const [limit, length] = [declarationOf(program, test.right), sourceOfVariable(test.right)];
  if (!limit || !length || !isLengthOf(list, length) || writesTo(program, limit).length) return undefined;
  // Any fork in the pass may be the check that the item is still there.
  const removal =
    forksBefore(read, test) || referencesTo(program, limit).length > 1 ? undefined : removalIn(loop, list);
  return removal && { node: removal, says: `$ leaves fewer items than ${quote(test.right)} counts` };
}

/** `ring[(at - 1) % ring.length]`, where `at` counts up from 0 or is stepped back that way: -1 has the remainder -1. */
function beforeStartOfRing(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const index = unwrap(read.argumentExpression);
  const { targets } = writesIn(containerOf(read));
  const stepsBack = (node: ts.Node): node is ts.BinaryExpression =>
    isBinary(node, "=") && node.end <= read.pos && isSameCode(node.left, index);
  const step = nearestTo(read, targets)
    .map(({ parent }) => parent)
    .findLast(stepsBack);
  const remainder = unwrap(step?.right ?? sourceBehind(index));
  if (!isBinary(remainder, "%") || !isLengthOf(read.expression, remainder.right)) return undefined;
  const { base, offset } = splitOffset(remainder.left);
  const counter = referentOf(program, base) as Partial<ts.VariableDeclaration> | undefined;
  const isCounter = counter?.parent !== undefined && ts.isForStatement(counter.parent.parent);
  const isKeptPlace = !!counter && !isInside(counter as ts.Node, containerOf(read));
  const reachesZero = step
    ? isKeptPlace && isSameCode(step.left, base) && targets.find((each) => isSameCode(each, base)) === step.left
    : isCounter && counter.initializer !== undefined && literalNumberOf(counter.initializer) === 0;
  const isAtOnce = !forksOnWayTo(read).some((fork) => {
    const test = testOf(fork);
    return test && (isCounter || [base, index].some((number) => repeatsOf(number, test).length));
  });
  return offset < 0 && reachesZero && isAtOnce ? { node: remainder, says: BEFORE_RING } : undefined;
}

/** `if (args[at] === "-o") args[++at]`: the loop has only asked for the item before. */
function afterLastItem(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const { expression: list, argumentExpression: step } = read;
  const loop = isPrefix(step, ts.SyntaxKind.PlusPlusToken) ? ts.findAncestor(read, isPass) : undefined;
  const test = loop && ts.isForStatement(loop) ? loop.condition : undefined;
  if (!loop || !test || !isBinary(test, "<") || !isLengthOf(list, test.right)) return undefined;
  const isCounter = isSameCode(test.left, (step as ts.PrefixUnaryExpression).operand);
  const asksAgain = mentionsWithin(loop, "length").some(({ pos }) => pos >= test.end && pos < read.pos);
  const looksAhead = (other: ts.ElementAccessExpression): boolean =>
    other.end <= read.pos && splitOffset(other.argumentExpression).offset > 0;
  const isOfTexts = (): boolean => primitiveKindOf(typeOf(program, read)) === "string";
  // A loop that takes two items on every pass goes through pairs.
  const isOccasional = conditionsAround(read, loop).length > 0 || forksBefore(read, test) > 0;
  return isCounter &&
    isOccasional &&
    !asksAgain &&
    isFirstLookInto(listCountedBy(loop) ?? list) &&
    !descendantsOf(loop, ts.isElementAccessExpression).some(looksAhead) &&
    isOfTexts()
    ? { node: test, says: "$ lets the item before be the last" }
    : undefined;
}

/** `input.files[0]` after the user has closed the dialog, or has dropped a text. */
function firstOfChosenFiles(program: ts.Program, read: ts.ElementAccessExpression): Origin | undefined {
  const list = unwrap(read.expression);
  const isChosen = literalNumberOf(read.argumentExpression) === 0 && lastNameOf(list) === "files";
  return isChosen &&
    isFirstLookInto(list) &&
    !asksForFiles(read) &&
    /^(HTMLInputElement|DataTransfer)\.files$/.test(platformNameOf(program, list) ?? "")
    ? { node: list, says: "$ is empty when no file is chosen" }
    : undefined;
}

export function absenceAtEdge(
  program: ts.Program,
  read: ts.ElementAccessExpression,
  list: Shape,
  index: NumberFacts,
  length: NumberFacts,
  isProved: boolean,
): Absence | undefined {
  const sure =
    pastShortenedList(program, read) ??
    beforeStartOfRing(program, read) ??
    pastHalvedRange(program, read) ??
    (isProved ? undefined : (idleBoundOf(program, read) ?? afterLastItem(program, read)));
  if (sure)
    return {
      ...untypedMiss({ node: read, from: sure }),
      grade: "shown",
      isInput: true,
      outlastsTests: sure.says === ASKED_TOO_LATE,
    };
  const from =
    pastGuardedLength(length, index, list) ??
    besideFoundItem(program, read) ??
    (length.range.min > 0 ? undefined : firstOfChosenFiles(program, read));
  return from && untypedMiss({ node: read, from });
}
