// Forms of code that rule a null out in a way that the interpreter does not follow.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { receiverOf } from "../../../syntax/callees.ts";
import { conditionsAround, leaves } from "../../../syntax/conditions.ts";
import { meaningOf } from "../../../syntax/definitions.ts";
import {
  EQUALITY,
  isAccess,
  isBinary,
  isPrefix,
  isThis,
  literalEmptyOf,
  rootOf,
  unwrap,
} from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, factsOf, type Fact } from "../../../syntax/facts.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { isIndexOfPass } from "../../../syntax/items.ts";
import { isWrittenOut, literalNumberOf } from "../../../syntax/literals.ts";
import { sidesOf, type Sides } from "../../../syntax/operations.ts";
import { startsWithThis } from "../../../syntax/originals.ts";
import { referencesTo, writesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Inquiry } from "../../hazard.ts";
import type { Arrival } from "../evidence.ts";
import { isFilledByCallee, isNeededInOneMode, isOptionalByContract, isToldByArity } from "./call-forms.ts";
import { isVettedByEarlierPass } from "./earlier-passes.ts";
import { isGroupKnownToMatch } from "./groups.ts";
import { mayBeFilledByHelper, mayBeFilledElsewhere, mayHaveGrown } from "./list-exclusions.ts";
import { endsOnLastPass, isSetByTestedSearch } from "./loop-ends.ts";
import { isSparedByOtherArgument } from "./other-arguments.ts";
import { isEnsuredUnderOtherName, isToldBesideCallback } from "./other-names.ts";
import { isRuledOutByCaller } from "./ruled-out-results.ts";
import { isEnsuredAtStart } from "./start-up.ts";

/** A method returns null in some state of its object, and the caller has asked about that very state. */
function isToldByState({ origin, resultOf }: Absence): boolean {
  const { node: source } = sourceOf(origin);
  const receiver = resultOf && receiverOf(resultOf);
  if (!receiver || !isThis(receiver) || !ts.isReturnStatement(source.parent)) return false;
  const asked = factsAt(resultOf).filter(({ test }) => startsWithThis(test));
  return factsAt(source).some(({ test, holds }) =>
    asked.some((other) => other.holds !== holds && isSameCode(other.test, test)),
  );
}

/** `if (job.state === "failed") job.error.message`: which properties are there depends on the object's tag. */
function isToldByTag({ absence: { cause }, operand }: Arrival): boolean {
  const read = meaningOf(operand.node);
  const isUpToData = (cause === "type" || cause === "test") && operand.value.nullness.may.present;
  if (!isUpToData || !ts.isPropertyAccessExpression(read)) return false;
  const isSibling = (other: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(other) &&
    other.name.text !== read.name.text &&
    isSameCode(other.expression, read.expression);
  const isCase = ({ parent }: ts.Node): boolean =>
    ts.isCaseClause(parent) && isSibling(parent.parent.parent.expression);
  const picksTag = (fact: Fact): boolean =>
    comparisonsIn(fact, "===", "==").some(
      ({ subject, other }) => isSibling(meaningOf(subject)) && !literalEmptyOf(other),
    );
  const isAgainstTag = ({ test }: Fact): boolean => {
    const other = sidesOf(test, ...EQUALITY)?.other;
    return !!other && (isWrittenOut(other) || /^[A-Z]/.test(rootOf(other).getText()));
  };
  // Right around the read, a comparison with anything counts. An earlier exit must name a constant.
  const tells = (test: ts.Expression): boolean => isCase(test) || factsOf(test, true).some(picksTag);
  return conditionsAround(read, containerOf(read)).some(tells) || factsAt(read).filter(isAgainstTag).some(picksTag);
}

/** `export const decode = Native ? (text) => Native!.decode(text) : fallback`: a constant stays as the test found it. */
function isTestedOutside(program: ts.Program, { operand }: Arrival): boolean {
  const read = unwrap(operand.node);
  const declaration = ts.isIdentifier(read) ? declarationOf(program, read) : undefined;
  const isUnderItsTest = (arm: ts.Node): boolean =>
    !ts.isSourceFile(arm) &&
    ts.isConditionalExpression(arm.parent) &&
    arm.parent.whenTrue === arm &&
    isSameCode(arm.parent.condition, read);
  return (
    declaration !== undefined &&
    ts.findAncestor(read, isUnderItsTest) !== undefined &&
    !writesTo(program, declaration).length
  );
}

/** `if (!from && !to) return …; if (!from && to) return …;`: the exits go through the ways in which two values can be missing. */
function isSortedIntoCases(program: ts.Program, { operand }: Arrival): boolean {
  const read = unwrap(operand.node);
  const declaration = ts.isIdentifier(read) ? declarationOf(program, read) : undefined;
  const picksCase = (mention: ts.Expression): boolean => {
    const { parent: both } = isPrefix(mention.parent, ts.SyntaxKind.ExclamationToken) ? mention.parent : mention;
    const exit = both.parent;
    return isBinary(both, "&&") && ts.isIfStatement(exit) && exit.end <= read.pos && leaves(exit.thenStatement);
  };
  const cases = declaration ? referencesTo(program, declaration).filter(picksCase) : [];
  return cases.filter(({ parent }) => ts.isPrefixUnaryExpression(parent)).length > 1;
}

/** `while (fast && fast.next) { slow = slow.next; fast = fast.next.next; }`: the one behind goes where the other has been. */
function trailsAnother(program: ts.Program, { operand }: Arrival): boolean {
  const read = unwrap(operand.node);
  const declaration = ts.isIdentifier(read) ? declarationOf(program, read) : undefined;
  const linksWalked = (target: ts.Expression): number => {
    let [link, count] = [isBinary(target.parent, "=") ? meaningOf(target.parent.right) : target, 0];
    for (; isAccess(link); link = meaningOf(link.expression)) count++;
    return isSameCode(link, target) ? count : 0;
  };
  const isOutrun = (write: ts.Expression): boolean =>
    linksWalked(write) === 1 && writesIn(write.parent.parent.parent).targets.some((other) => linksWalked(other) === 2);
  return declaration !== undefined && writesTo(program, declaration).some(isOutrun);
}

/** `if (index % 3 === 0) row = []` holds on the first pass. */
function isSetOnFirstPass(program: ts.Program, { operand }: Arrival): boolean {
  const read = unwrap(operand.node);
  const declaration = ts.isIdentifier(read) ? declarationOf(program, read) : undefined;
  const isZero = ({ node: test, subject, other }: Sides): boolean => {
    const counter = declarationOf(program, sidesOf(subject, "%")?.subject ?? subject);
    return literalNumberOf(other) === 0 && counter !== undefined && isIndexOfPass(counter) && test.end <= read.pos;
  };
  const holdsAtZero = (fact: Fact): boolean => comparisonsIn(fact, "===", "==").some(isZero);
  const writes = declaration ? writesTo(program, declaration) : [];
  return writes.some((write) => write.end <= read.pos && factsAt(write).some(holdsAtZero));
}

/** `for (const key in defaults) options[key] ??= defaults[key]` may fill in any property. */
function mayBeFilledByKey({ absence, operand }: Arrival): boolean {
  const read = meaningOf(operand.node);
  if (!ts.isPropertyAccessExpression(read) || (absence.cause !== "type" && absence.cause !== "unset")) return false;
  const mayFill = (target: ts.Expression): boolean =>
    ts.isElementAccessExpression(target) &&
    ts.isIdentifier(target.argumentExpression) &&
    target.end <= read.pos &&
    isSameCode(target.expression, read.expression);
  return writesIn(containerOf(read)).targets.some(mayFill);
}

export function isExcludedByForm(inquiry: Inquiry, arrival: Arrival): boolean {
  const { program } = inquiry;
  const { absence } = arrival;
  return (
    isFilledByCallee(inquiry, arrival) ||
    isSparedByOtherArgument(inquiry, arrival) ||
    isSetByTestedSearch(program, arrival) ||
    isRuledOutByCaller(program, arrival) ||
    isToldByTag(arrival) ||
    isToldBesideCallback(arrival) ||
    isEnsuredUnderOtherName(program, arrival) ||
    isTestedOutside(program, arrival) ||
    isSortedIntoCases(program, arrival) ||
    isGroupKnownToMatch(program, arrival) ||
    trailsAnother(program, arrival) ||
    isSetOnFirstPass(program, arrival) ||
    endsOnLastPass(program, arrival) ||
    mayBeFilledByKey(arrival) ||
    (absence.isInput === true && isEnsuredAtStart(program, arrival.operand.node, sourceOf(absence.origin).node)) ||
    mayBeFilledElsewhere(absence) ||
    mayBeFilledByHelper(program, absence) ||
    mayHaveGrown(program, absence) ||
    isToldByArity(program, absence) ||
    isNeededInOneMode(program, arrival) ||
    isOptionalByContract(absence) ||
    isToldByState(absence) ||
    isVettedByEarlierPass(program, arrival)
  );
}
