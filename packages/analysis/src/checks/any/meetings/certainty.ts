import {
  allowsImplicitAny,
  emptiesOf,
  guardedTypesOf,
  hasNamedMembers,
  isAny,
  isInformative,
  isMostlyAny,
  knowledgeOf,
  primitiveKindOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { REQUEST, TEXT_RECORD } from "../../../models/vocabulary.ts";
import type { Certainty } from "../../../rules.ts";
import { conditionsAround, forksBefore } from "../../../syntax/conditions.ts";
import { isNearEntryPoint, isOpenToAnyData } from "../../../syntax/entry-points.ts";
import { isAccess, isBinary, isEmptyArray, lastNameOf, ORDERING } from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, type Fact } from "../../../syntax/facts.ts";
import { containerOf, enclosingFunctionOf, isFunctionLiteral } from "../../../syntax/functions.ts";
import { mentionsWithin } from "../../../syntax/mentions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isInTest } from "../../../syntax/test-code.ts";
import { isChecked } from "../../../syntax/tests.ts";
import { isHidden, type Origin } from "../origin/origin.ts";
import { accessedName, parenthesized } from "../syntax/expressions.ts";
import { occurrencesOf } from "../syntax/mentions.ts";
import type { Use } from "../uses/use.ts";
import { hasDefaults, isEndOfIterator, type Loss } from "./loss.ts";
import type { Part } from "./meeting.ts";

/**
 * `evident` needs a use that the lost type would have refused, or a lost type so specific, and an `any` so well
 * hidden, that the author must believe the code is checked.
 */
export function certaintyOf(program: ts.Program, loss: Loss, origin: Origin, use: Use): Certainty {
  // To cast the very value that meets the others is to switch their checks off on purpose.
  const isOnPurpose =
    origin.kind === "cast" && (origin.node === origin.trail[0] || isFallbackMember(origin.node, loss));
  // Where `this` is `any`, next to nothing is checked, and the author knows it. A test is checked by running it.
  const isAllUnchecked = origin.node.kind === ts.SyntaxKind.ThisKeyword || isInTest(program, loss.meeting.node);
  const isStub = loss.victims.every(({ node }) => isEmptyFunction(node));

  if (isOnPurpose || isAllUnchecked || isStub || use.kind === "handover" || passesOnAbsence(program, loss, use))
    return "possible";
  if ((use.kind === "misuse" && use.isMisspelt) || addsSentText(loss, use)) return "evident";
  if (use.kind === "misuse" && isOnlyOfAny(loss, use)) return "possible";
  const isItem =
    use.kind === "misuse" &&
    !use.isPartial &&
    isEndOfIterator(program, loss) &&
    !mentionsWithin(containerOf(use.node), "done").length;
  if (loss.meeting.union && !isItem && !isTakenForAllMembers(program, use)) return "possible";
  const isKnowing = () => loss.culprits.some(({ node, type }) => isAny(type) && isInspected(program, node));
  const isShown =
    use.kind === "misuse"
      ? (isHidden(origin) || !isKnowing()) && !isOneOfSeveral(loss, use)
      : isMissed(program, loss, origin, use) && !isKnowing() && !isSideCase(program, loss, origin);
  return isShown && !isLooseOnPurpose(program, loss, origin, use) ? "evident" : "possible";
}

/** `start + (request.query.limit || 25)`: the default is a number and what is sent is text, which `+` joins. */
function addsSentText({ culprits, victims }: Loss, { kind, node }: Use): boolean {
  // Other things than requests have a `query`.
  const isOfRequest = (record: ts.Expression): boolean =>
    lastNameOf(record) !== "query" || !isAccess(record) || REQUEST.test(lastNameOf(record.expression) ?? "");
  const isSent = ({ node: read }: Part): boolean =>
    isAccess(read) && TEXT_RECORD.test(lastNameOf(read.expression) ?? "") && isOfRequest(read.expression);
  const isSum = kind === "reliance" && isBinary(node, "+");
  return isSum && culprits.some(isSent) && victims.every(({ type }) => primitiveKindOf(type) === "number");
}

/** The use is under the very test that picked the `any`, or under one that tells the value from the typed one. */
function isOnlyOfAny({ meeting: { node }, culprits, victims }: Loss, use: Use): boolean {
  if (!ts.isConditionalExpression(node)) return false;
  const picks = culprits.flatMap((culprit) => factsAt(culprit.node, node));
  const rulesOutTyped = (fact: Fact): boolean =>
    picks.some(({ test, holds }) => holds === fact.holds && test !== fact.test && isSameCode(test, fact.test)) ||
    comparisonsIn(fact, "!==", "!=").some(({ other }) => victims.every((victim) => isSameCode(victim.node, other)));
  return factsAt(use.node).some(rulesOutTyped);
}

/** Under any test, or deep in a program, code mostly knows which member of a union it has, though the compiler does not. */
function isTakenForAllMembers(program: ts.Program, { kind, node }: Use): boolean {
  const isTried = ts.isExpression(node) && isChecked(node) && !isBinary(node.parent, ...ORDERING);
  return kind === "misuse" && !isTried && !forksBefore(node) && isOpenToAnyData(program, node);
}

/**
 * Code that the project runs every day, and that its lost type would refuse, counts on the `any`. So may any such code
 * whose `any` its authors wrote or left in. Only a library's is news there.
 */
function isLooseOnPurpose(program: ts.Program, { meeting }: Loss, origin: Origin, use: Use): boolean {
  const isOwn = origin.kind === "widening" ? use.kind === "misuse" : !isHidden(origin);
  // A value of the wrong type that is only handed on is more often a loose declaration than a slip.
  const isHandedOn = !isHidden(origin) && use.expected !== undefined;
  return isOwn && !(isHandedOn ? isOpenToAnyData(program, use.node) : isNearEntryPoint(program, meeting.node));
}

/**
 * Deep in a program, an `any` that turns up on one branch is mostly a loose case that its author has dealt with. Parsed
 * data and a container with no type are worth a report wherever they are.
 */
function isSideCase(program: ts.Program, { culprits }: Loss, { kind, node: source }: Origin): boolean {
  if (kind === "widening" || isCallOf("parse", source) || isCallOf("json", source)) return false;
  const isOnBranch = (node: ts.Node): boolean => {
    const statement = ts.findAncestor(node, ts.isStatement) ?? node;
    return conditionsAround(statement, containerOf(statement)).length > 0;
  };
  return culprits.every(({ node }) => isOnBranch(node) && !isOpenToAnyData(program, node));
}

/** `saved && JSON.parse(saved)` hands a missing text to a place that allows for it. An empty one is not shown. */
function passesOnAbsence(program: ts.Program, { victims }: Loss, { expected }: Use): boolean {
  return (
    expected !== undefined &&
    emptiesOf(expected).length > 0 &&
    victims.every(({ node, isFalsy }) => isFalsy && emptiesOf(typeOf(program, node)).length > 0)
  );
}

/** `page.hidden || (page as any).msHidden` asks for a member that a type lacks: of the same object, or by the same name. */
function isFallbackMember(cast: ts.Node, { victims }: Loss): boolean {
  if (!ts.isAssertionExpression(cast)) return false;
  const member = parenthesized(cast).parent;
  return victims.some(({ node }) => {
    const read = ts.isCallExpression(node) ? node.expression : node;
    if (!isAccess(read)) return false;
    return (
      isSameCode(read.expression, cast.expression) || (isAccess(member) && accessedName(member) === accessedName(read))
    );
  });
}

/** `() => {}` says nothing of the function that it stands in for. */
function isEmptyFunction(node: ts.Node): boolean {
  return isFunctionLiteral(node) && ts.isBlock(node.body) && node.body.statements.length === 0;
}

/** A variable that takes several types in turn is handed on where its author knows which of them it has. */
function isOneOfSeveral({ meeting }: Loss, { suitsOthers = false }: Use): boolean {
  return suitsOthers && ts.isVariableDeclaration(meeting.node);
}

/** `{ items: [] }` says nothing of the items. */
function isStandIn(node: ts.Node): boolean {
  const isEmptyList = (property: ts.Node) => ts.isPropertyAssignment(property) && isEmptyArray(property.initializer);
  return ts.isObjectLiteralExpression(node) && node.properties.every(isEmptyList);
}

const isCallOf = (name: string, node: ts.Node): boolean =>
  ts.isCallExpression(node) && lastNameOf(node.expression) === name;

/** A project that allows implicit `any` has settled for it in keys, and in parameters and variables without a type. */
function isSettledFor(program: ts.Program, { meeting: { node } }: Loss, { kind }: Origin): boolean {
  const isVariable = ts.isVariableDeclaration(node) && (kind === "widening" || enclosingFunctionOf(node) !== undefined);
  return (isVariable || kind === "unannotated" || kind === "implicit-index") && allowsImplicitAny(program);
}

function isMissed(program: ts.Program, loss: Loss, origin: Origin, use: Use): boolean {
  const { meeting, victims, inner } = loss;
  const lost = (inner ? [inner] : victims.map(({ type }) => type)).filter(
    (type) => isInformative(program, type) && !isMostlyAny(program, type),
  );
  // `require` is known to give no types, and `catch(() => null)` is too common to be news by itself.
  const isKnown = isCallOf("require", origin.node) || (isCallOf("catch", meeting.node) && meeting.seed !== undefined);
  const isIncidental = isKnown || victims[0].isFalsy === true || (meeting.isMerge === true && !hasDefaults(loss));
  // A type that the code has outgrown would not have checked it.
  if (use.isExcused || isIncidental || lost.length === 0 || victims.every(({ node }) => isStandIn(node))) return false;
  // A primitive beside an `any` is a default or a sentinel, and says little of what is done with the result.
  if (knowledgeOf(program, ...lost) !== "structured" || lost.every((type) => type.isTypeParameter())) return false;
  // One function in place of another is a shim, and whatever calls it rightly suits them both.
  if (isSettledFor(program, loss, origin) || lost.every((type) => type.getCallSignatures().length > 0)) return false;
  // A variable that is declared bare, or starts as an `any`, does not look checked.
  const isBareDeclaration = meeting.seed !== undefined && meeting.seed === ts.getNameOfDeclaration(meeting.node);
  if (isBareDeclaration || !isHidden(origin)) return false;
  const isNamed = lost.some((type) => hasNamedMembers(program, type));
  if (origin.kind !== "widening")
    return (
      !ts.isVariableDeclaration(meeting.node) &&
      (use.kind === "reliance" || (use.carrier.known.kind !== "holder" && !meeting.isMerge && isNamed))
    );
  // A container with no type is only news where it hides the members of a named type. `[].concat(list)` is a mere copy.
  return (
    !isCallOf("concat", meeting.node) && use.kind === "reliance" && ts.isPropertyAccessExpression(use.node) && isNamed
  );
}

/** Whether the code has tested the type of this very value before it meets the others, as it would an `unknown`. */
function isInspected(program: ts.Program, value: ts.Expression): boolean {
  const scope = enclosingFunctionOf(value) ?? value.getSourceFile();
  return occurrencesOf(program, value, scope).some((other) => {
    const { parent } = parenthesized(other);
    if (other.pos >= value.pos) return false;
    if (ts.isCallOrNewExpression(parent)) return guardedTypesOf(program, typeOf(program, parent.expression)).length > 0;
    return isBinary(parent, "instanceof") || ts.isTypeOfExpression(parent);
  });
}
