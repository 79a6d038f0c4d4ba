import {
  admits,
  declaredTypeOf,
  emptiesOf,
  expectedTypeOf,
  parameterFor,
  signatureOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import type { Suggestion, TextEdit } from "../../../finding.ts";
import { platformCalleeOf } from "../../../flow/builtins/index.ts";
import { REFUSES_BLANK } from "../../../models/lookups.ts";
import { asOperand, replaceWithOperation } from "../../../reporting/code.ts";
import { insertAt, replace, suggest } from "../../../reporting/edits.ts";
import { quote } from "../../../reporting/wording.ts";
import { standingOf } from "../../../syntax/definitions.ts";
import {
  isAccess,
  isAssignment,
  isBinary,
  lastNameOf,
  linksAfter,
  literalEmptyOf,
  ORDERING,
  unwrap,
  wrapped,
  type Link,
} from "../../../syntax/expressions.ts";
import { outermostFunctionOf } from "../../../syntax/functions.ts";
import { mentionsOfName } from "../../../syntax/mentions.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { isTested, presenceTestOf } from "../../../syntax/tests.ts";
import { descendantsOf, nearestTo, perNode } from "../../../syntax/walk.ts";
import { writerOf, writesIn } from "../../../syntax/writes.ts";
import {
  EITHER_LIST,
  IN_LOWER_CASE,
  isEvident,
  NEW_LENGTH,
  NOT_WHOLE,
  OTHER_FORM,
  PAST_MATCH,
  type Absence,
} from "../../../values/nullness.ts";
import { historyOf } from "../../../values/origin.ts";
import type { Operand } from "../../../values/value.ts";
import type { Inquiry } from "../../hazard.ts";
import { bareOf } from "../bare-value.ts";
import { relinkHead } from "../trailing-links.ts";
import { keepBeforeClearing } from "./clearing.ts";
import { defaultFor } from "./defaults.ts";
import { startEntry } from "./entries.ts";
import { leaveOutMissing } from "./filters.ts";
import { guard, guardInArrow } from "./guards.ts";
import { repairOfLoop } from "./loops.ts";
import { repairAtOrigin } from "./origins.ts";
import { repairsOfParameter } from "./parameters.ts";
import { repairOfSetUp } from "./set-up.ts";
import { finishGuard, mendCondition, turnGuardRound } from "./tests.ts";

function withFallback(node: ts.Expression, bare: ts.Expression, fallback: string): TextEdit {
  if (ts.isShorthandPropertyAssignment(node.parent)) return insertAt(node.end, `: ${node.getText()} ?? ${fallback}`);
  return literalEmptyOf(bare)
    ? replace(node, fallback)
    : replaceWithOperation(node, `${ts.isAwaitExpression(bare) ? bare.getText() : asOperand(bare)} ?? ${fallback}`);
}

/** A default replaces undefined and not null. */
function letDefaultApply(program: ts.Program, node: ts.Expression, { empty }: Absence): Suggestion | undefined {
  const call = node.parent;
  const signature = ts.isCallOrNewExpression(call) ? signatureOf(program, call) : undefined;
  const parameter = signature && parameterFor(signature, node);
  if (empty !== "null" || !parameter?.initializer || literalEmptyOf(parameter.initializer)) return undefined;
  return suggest(
    `Pass undefined, so that the default ${quote(parameter.initializer)} applies`,
    withFallback(node, bareOf(program, node), "undefined"),
  );
}

function useDefault(program: ts.Program, node: ts.Expression): Suggestion | undefined {
  const bare = bareOf(program, node);
  const isWritten =
    writerOf(node) !== undefined ||
    (isAccess(node.parent) &&
      (writerOf(node.parent) !== undefined || writesIn(node.parent.parent).containers.includes(node)));
  const type = literalEmptyOf(bare) ? expectedTypeOf(program, node) : typeOf(program, node);
  const isDivisor = isBinary(node.parent, "/", "%") && node.parent.right === node;
  const scalesProduct = isBinary(node.parent, "*") && isAssignment(node.parent);
  const isParsed =
    ts.isCallOrNewExpression(node.parent) && REFUSES_BLANK.test(platformCalleeOf(program, node.parent) ?? "");
  const fallback =
    isWritten || isDivisor || scalesProduct || isParsed || ts.isElementAccessExpression(node.parent)
      ? undefined
      : defaultFor(program, type);
  return fallback ? suggest(`Fall back to ${quote(fallback)}`, withFallback(node, bare, fallback)) : undefined;
}

/** The text of the links, with `?.` on the first and on any other whose owner may be missing too. */
function asOptionalLinks(program: ts.Program, links: readonly Link[]): string {
  const textOf = (link: Link, index: number): string => {
    const { expression: owner, end, questionDotToken } = link;
    const { text } = link.getSourceFile();
    if (questionDotToken || (index && !emptiesOf(typeOf(program, owner)).length)) return text.slice(owner.end, end);
    // Comments and line breaks can stand between an owner and its dot.
    const start = link.getChildAt(1).getStart();
    return `${text.slice(owner.end, start)}?.${text.slice(start, end).replace(/^\./, "")}`;
  };
  return links.map(textOf).join("");
}

function chainOptionally(checksNull: boolean, program: ts.Program, node: ts.Expression): Suggestion | undefined {
  const links = linksAfter(node);
  const [chain, bare] = [links.at(-1), bareOf(program, node)];
  const isPrivate = (link: Link): boolean => ts.isPropertyAccessExpression(link) && ts.isPrivateIdentifier(link.name);
  if (!chain || literalEmptyOf(bare) || ts.isAssertionExpression(bare) || links.some(isPrivate)) return undefined;
  if (
    writerOf(chain) ||
    ts.isNewExpression(chain.parent) ||
    ts.isTaggedTemplateExpression(chain.parent) ||
    ts.isNonNullExpression(chain.parent)
  )
    return undefined;
  const text = asOperand(bare) + asOptionalLinks(program, links);
  const expected = expectedTypeOf(program, chain);
  const isUnused = ts.isExpressionStatement(ts.isAwaitExpression(chain.parent) ? chain.parent.parent : chain.parent);
  const hasFallback = isBinary(chain.parent, "??", "||") && chain.parent.left === chain;
  // A fallback would also replace a last part that is rightly missing.
  const isComputedWith = isBinary(chain.parent, "+", "-", "*", "/", "%", "**", ...ORDERING);
  const ownEmpties = isComputedWith ? [] : emptiesOf(declaredTypeOf(program, chain) ?? typeOf(program, chain));
  const { parent: taker } = standingOf(chain);
  const isAskedIfThere = ts.isBinaryExpression(taker)
    ? presenceTestOf(chain).test !== chain
    : isTested(chain) && !ts.isCallExpression(taker);
  const takesUndefined = ownEmpties.includes("undefined") || (expected && admits(expected, "undefined") && checksNull);
  if (isUnused || hasFallback || isAskedIfThere || takesUndefined)
    return suggest("Skip it with `?.`", replace(chain, text));
  const fallback = ownEmpties[0] ?? defaultFor(program, typeOf(program, chain));
  return fallback
    ? suggest(
        `Read it with \`?.\`, and fall back to ${quote(fallback)}`,
        replaceWithOperation(chain, `${text} ?? ${fallback}`),
      )
    : undefined;
}

const lookupsIn = perNode((scope: ts.Node) =>
  descendantsOf(scope, ts.isExpression).filter((each) => !ts.isIdentifier(each)),
);

function isUsedAgain(node: ts.Expression): boolean {
  const subject = unwrap(node);
  const scope = outermostFunctionOf(node);
  const name = ts.isElementAccessExpression(subject) || ts.isCallExpression(subject) ? undefined : lastNameOf(subject);
  const candidates =
    name === undefined
      ? nearestTo(node, lookupsIn(scope)).filter(({ kind }) => kind === subject.kind)
      : mentionsOfName(node.getSourceFile(), name);
  const isUse = (other: ts.Expression): boolean => {
    const { parent } = wrapped(other);
    const isPassed =
      ts.isCallExpression(parent) &&
      ts.isPropertyAccessExpression(parent.expression) &&
      parent.expression.name.text !== "set";
    return (
      !isTested(other) &&
      !ts.isOptionalChain(parent) &&
      (isAccess(parent) ||
        isPassed ||
        ts.isSpreadElement(parent) ||
        ts.isShorthandPropertyAssignment(parent) ||
        (ts.isCallExpression(parent) && parent.expression === wrapped(other)) ||
        isBinary(parent, "+", "-", "*", "/"))
    );
  };
  return candidates.some(
    (other) => other.pos >= subject.end && other.end <= scope.end && isSameCode(other, subject) && isUse(other),
  );
}

function isEntryOfMap(program: ts.Program, node: ts.Expression): boolean {
  const call = unwrap(node);
  return ts.isCallExpression(call) && platformCalleeOf(program, call) === "Map.get";
}

/** The value is there, and the code looks in the wrong place. Only a repair of that helps. */
const OUTRIGHT_SLIPS: ReadonlySet<string | undefined> = new Set([
  NOT_WHOLE,
  EITHER_LIST,
  NEW_LENGTH,
  OTHER_FORM,
  PAST_MATCH,
  IN_LOWER_CASE,
]);

function repairsAtUse({ program, context }: Inquiry, operand: Operand, absence: Absence): (Suggestion | undefined)[] {
  const node = wrapped(operand.node);
  const ofSlip =
    mendCondition(node) ??
    finishGuard(program, node, absence) ??
    startEntry(program, node, absence) ??
    relinkHead(program, absence, operand.node) ??
    (operand.value.nullness.may.present
      ? undefined
      : (keepBeforeClearing(program, node, absence) ?? turnGuardRound(node)));
  const ofCause = ofSlip ? [ofSlip] : repairsOfParameter(program, node, absence);
  if (ofCause.length) return ofCause;
  // No key of this making finds an entry, so a fallback or a check would only bury the mistake.
  if (absence.cause === "hidden" && !operand.value.nullness.may.present && isEntryOfMap(program, node)) return [];
  if (historyOf(absence.origin).some(({ says }) => OUTRIGHT_SLIPS.has(says))) return [];
  const check = guard(program, { ...operand, node }, absence);
  // A repair of one use would only move the report to the next.
  if (isUsedAgain(node)) return [check];
  const letsDefaultApply = letDefaultApply(program, node, absence);
  const inPlace =
    letsDefaultApply ??
    useDefault(program, node) ??
    // Skipping a value that is never there would only bury the mistake.
    (operand.value.nullness.may.present ? chainOptionally(context.checksNull, program, node) : undefined);
  return letsDefaultApply ? [inPlace] : [inPlace, check];
}

/** Repairs for an operand that may be null where it is used or handed on. None of them only hides the report. */
export function repairsFor(inquiry: Inquiry, operand: Operand, absence: Absence): Suggestion[] {
  const { program, file } = inquiry;
  const atOrigin = repairOfSetUp(inquiry, operand.node, absence) ?? repairAtOrigin(program, file, absence);
  if (atOrigin) return [atOrigin];
  const { node } = operand;
  if (node.getSourceFile() !== file) return [];
  // A pattern stands for the value that it takes apart, and has no name to check.
  const atUse = ts.isExpression(node) ? repairsAtUse(inquiry, operand, absence) : [];
  const mayBeThere = operand.value.nullness.may.present;
  const repairs = [
    repairOfLoop(program, node, absence),
    ...atUse,
    mayBeThere ? leaveOutMissing(program, node) : undefined,
  ].filter((suggestion) => suggestion !== undefined);
  // It makes a long line, so it is the last resort.
  const isWanted = !repairs.length && ts.isExpression(node) && isEvident(absence);
  const inArrow = isWanted ? guardInArrow(program, operand, absence) : undefined;
  return inArrow ? [inArrow] : repairs;
}
