import { declarationOf, parameterAt, parametersOf } from "@watertight/type-utils";
import ts from "typescript";
import {
  computesWith,
  hasLoop,
  mayRead,
  mayThrow,
  namesEmptiedBy,
  namesWrittenBy,
  readsArguments,
  takesNumber,
  writesEmpty,
} from "../syntax/behaviour.ts";
import { isMixingFile, operationsIn } from "../syntax/bit-idioms.ts";
import { functionNamedBy, receiverOf } from "../syntax/callees.ts";
import { EQUALITY, isAccess, isBinary, lastNameOf } from "../syntax/expressions.ts";
import { containerOf, outermostFunctionOf } from "../syntax/functions.ts";
import { isGuardedAgainst } from "../syntax/guarded-parameters.ts";
import { literalNumberOf, literalTextOf } from "../syntax/literals.ts";
import { mentionsOfName } from "../syntax/mentions.ts";
import { referencesTo } from "../syntax/references.ts";
import { outlineOf } from "../syntax/results.ts";
import { isSameCode } from "../syntax/spelling.ts";
import { isTested } from "../syntax/tests.ts";
import { isInside, perNode, sizeOf } from "../syntax/walk.ts";
import { writesIn } from "../syntax/writes.ts";
import { isEvident } from "../values/nullness.ts";
import { constantIn } from "../values/number-facts.ts";
import { isBounded, isWithin } from "../values/range.ts";
import type { Operand, Value } from "../values/value.ts";
import { bringsEvidence, SMALL } from "./calls/brought-evidence.ts";
import { usualResultOf } from "./calls/summaries.ts";
import type { Flow } from "./flow.ts";
import type { CallSite } from "./observation.ts";

/** `observe`: go in and judge what happens there. `follow`: go in for what it checks or sets. `summarise`: stay out. */
export type Approach = "observe" | "follow" | "summarise";

const LARGEST_CALLEE = 1500;
const LARGEST_HELPER = 250;
const LARGEST_PREDICATE = 100;
const DEEPEST_RECURSION = 40;
const DEEPEST_RESET = 2;
const LARGEST_FORMULA = 60;

/** Whether the callee sets something that the function under analysis goes on to name. */
function writesWhatIsRead(flow: Flow, { callee, node }: CallSite): boolean {
  const root = flow.calls[0]?.node ?? node;
  const scope = outermostFunctionOf(root);
  const isNamed = (name: string): boolean =>
    mentionsOfName(scope.getSourceFile(), name).some(
      (mention) => mention.pos >= root.pos && mention.end <= scope.end && !isInside(mention, callee),
    );
  return (
    [...namesWrittenBy(flow.program, callee)].some(isNamed) ||
    (writesIn(callee).containers.length > 0 && writesEmpty(callee))
  );
}

/** `socket.close(); socket.send(text)`: the callee empties a field that a later call on the same object reads. */
function emptiesWhatIsCalledOn({ program }: Flow, { callee, node }: CallSite): boolean {
  const [owner, names] = [ts.isCallExpression(node) ? receiverOf(node) : undefined, namesEmptiedBy(callee)];
  if (!owner || !names.length) return false;
  return writesIn(containerOf(node)).calls.some((call) => {
    const isLater = call.pos >= node.end && isSameCode(receiverOf(call) ?? call, owner);
    const reader = isLater ? functionNamedBy(program, call.expression) : undefined;
    return reader !== undefined && names.some((name) => mayRead(program, reader, name));
  });
}

/** One part of a hash calls another with its words, and whatever wraps in there is meant to. */
function isStirring({ owner }: Flow, { callee, args }: CallSite): boolean {
  const isWord = ({ value }: Operand): boolean =>
    value.number.witnesses.every(({ basis, range }) => basis === "width" || isWithin(range, SMALL));
  return isMixingFile(callee.getSourceFile()) && isMixingFile(owner.getSourceFile()) && args.every(isWord);
}

const hasArithmetic = perNode((fn: ts.Node): boolean =>
  operationsIn(fn).some((operation) => !isBinary(operation, "=", ",", "in", "instanceof", ...EQUALITY)),
);

/** Whether the callee computes with a number that is shown, or reads the characters of a text that is written out. */
function feedsFormula({ program }: Flow, { callee, args }: CallSite): boolean {
  const hasWrittenPart = ({ shape: { kind, properties } }: Value): boolean =>
    kind === "object" && [...(properties?.values() ?? [])].some((part) => constantIn(part.number) !== undefined);
  const isShown = ({ value }: Operand, index: number): boolean =>
    computesWith(program, parameterAt(callee, index)) &&
    (takesNumber(program, parameterAt(callee, index)) ? value.number.witnesses.length > 0 : hasWrittenPart(value));
  const isText = args.some(({ node }) => literalTextOf(node) !== undefined);
  if (isText && ["charCodeAt", "codePointAt"].some((name) => mayRead(program, callee, name))) return true;
  const { isVoid, isNeverNumber, givesLiteral } = outlineOf(callee);
  const mayClamp = (): boolean => !isVoid && !isNeverNumber && !givesLiteral && mayRead(program, callee, "Math");
  return (hasArithmetic(callee) || mayClamp()) && args.some(isShown);
}

/** `find(name, true)`: a flag or a mode that is written in the call may decide whether the callee gives null. */
function choosesResult({ context, program }: Flow, { node: call, callee, args }: CallSite): boolean {
  const isChoice = (parameter: ts.ParameterDeclaration, index: number): boolean => {
    const node = args[index]?.node ?? parameter.initializer;
    const isWritten =
      node !== undefined &&
      (node.kind === ts.SyntaxKind.TrueKeyword ||
        node.kind === ts.SyntaxKind.FalseKeyword ||
        literalTextOf(node) !== undefined);
    return isWritten && referencesTo(program, parameter).some(isTested);
  };
  const mayGiveEmpty = (): boolean =>
    outlineOf(callee).showsEmpty || usualResultOf(context, callee, call).nullness.absences.some(isEvident);
  return parametersOf(callee).some(isChoice) && mayGiveEmpty();
}

/** `setting("timeout")`: what is written in the call picks one entry of the callee's table, or is cut into parts there. */
function choosesEntry({ program }: Flow, { callee, args }: CallSite): boolean {
  const isKey = (use: ts.Expression): boolean =>
    ts.isElementAccessExpression(use.parent) && use.parent.argumentExpression === use;
  const isSplit = ({ parent }: ts.Node): boolean => isAccess(parent) && lastNameOf(parent) === "split";
  const isSought = (use: ts.Node): boolean => {
    const { parent: search } = containerOf(use);
    return containerOf(use) !== callee && ts.isCallExpression(search) && lastNameOf(search.expression) === "find";
  };
  return args.some(({ node }, index) => {
    const isText = literalTextOf(node) !== undefined;
    const parameter = isText || literalNumberOf(node) !== undefined ? parameterAt(callee, index) : undefined;
    const uses = parameter ? referencesTo(program, parameter) : [];
    return uses.some((use) => isSought(use) || (isText && (isKey(use) || isSplit(use))));
  });
}

/** `height(node.left)`: a function that hands itself a null may have no case for the end of its walk. */
function handsOnEmpty({ program }: Flow, { callee, args }: CallSite): boolean {
  return args.some(
    ({ value, node }, index) =>
      declarationOf(program, node) !== parameterAt(callee, index) &&
      value.nullness.absences.some(
        (absence) => isEvident(absence) && !isGuardedAgainst(program, parameterAt(callee, index), absence.empty),
      ),
  );
}

export function approachTo(flow: Flow, site: CallSite, receiver: Operand | undefined, isTest: boolean): Approach {
  const { node, callee, args } = site;
  const size = sizeOf(callee);
  if (size > LARGEST_CALLEE || !flow.run.canAfford(size) || readsArguments(callee)) return "summarise";
  const { chain } = flow;
  if (chain.some(({ owner }) => owner === callee)) {
    if (flow.observer && !flow.calls.length && handsOnEmpty(flow, site)) return "observe";
    const countsDown =
      args.some(({ value }) => value.number.witnesses.length > 0 && isBounded(value.number.range)) &&
      size <= 2 * LARGEST_FORMULA;
    const multiplies = operationsIn(callee).some((operation) => isBinary(operation, "*", "<<"));
    return countsDown && multiplies && flow.owner === callee && flow.calls.length < DEEPEST_RECURSION
      ? "observe"
      : "summarise";
  }
  if (!flow.context.deeper) return "summarise";
  if (flow.observer && chain.at(-1)?.mustEnter?.has(callee)) return "observe";
  if (callee.asteriskToken) return flow.observer && bringsEvidence(flow, site, receiver) ? "observe" : "summarise";
  if (flow.run.isTrial) return size <= LARGEST_PREDICATE ? "follow" : "summarise";
  if (isStirring(flow, site)) return "summarise";
  if (size <= LARGEST_FORMULA && feedsFormula(flow, site)) return "observe";
  if (size <= LARGEST_PREDICATE && choosesEntry(flow, site)) return "observe";
  // With nothing to judge, only a helper's result can be worth the visit.
  if ((flow.observer || size <= LARGEST_PREDICATE) && bringsEvidence(flow, site, receiver)) return "observe";
  if (size > LARGEST_HELPER || flow.rehearsals) return "summarise";
  if (flow.calls.length > (flow.observer ? 1 : 0))
    return flow.calls.length < DEEPEST_RESET && writesEmpty(callee) && writesWhatIsRead(flow, site)
      ? "follow"
      : "summarise";
  const isStatement = ts.isExpressionStatement(ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent);
  const hasSubject = args.some(({ ref }) => ref) || receiver?.ref !== undefined;
  const mayNarrow =
    hasSubject && !hasLoop(callee) && ((isTest && size <= LARGEST_PREDICATE) || (isStatement && mayThrow(callee)));
  const reasons = [choosesResult, writesWhatIsRead, emptiesWhatIsCalledOn];
  return mayNarrow || reasons.some((holds) => holds(flow, site)) ? "follow" : "summarise";
}
