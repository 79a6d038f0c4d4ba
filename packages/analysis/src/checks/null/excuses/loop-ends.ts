// A variable or a result that a loop leaves empty only by an end that the code does not let it come to.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { entryTestOf } from "../../../syntax/conditions.ts";
import { sourceBehind } from "../../../syntax/definitions.ts";
import { isUpdate, lastNameOf, ORDERING } from "../../../syntax/expressions.ts";
import { comparisonsIn, factsAt, jumps, presenceIn, type Fact } from "../../../syntax/facts.ts";
import { closingBraceOf, containerOf, isFunctionLiteral, isFunctionNode } from "../../../syntax/functions.ts";
import { literalNumberOf } from "../../../syntax/literals.ts";
import { readingsOf, splitOffset, type Sides } from "../../../syntax/operations.ts";
import { writesTo } from "../../../syntax/references.ts";
import { bindingOf } from "../../../syntax/scopes.ts";
import { isSameCode, spellingOf } from "../../../syntax/spelling.ts";
import { descendantsOf, isInside } from "../../../syntax/walk.ts";
import { sourceOf } from "../../../values/origin.ts";
import type { Arrival } from "../evidence.ts";

/** Whether `attempt === tries - 1` holds by the last pass of `attempt < tries`. An update in the test, as in `--left === 0`, is taken on trust. */
function holdsByLastPass(bound: Sides, fact: Fact): boolean {
  const lastOf = (node: ts.Expression): [spelling: string, offset: number] => {
    const [written, { base, offset }] = [literalNumberOf(node), splitOffset(node)];
    return written === undefined ? [spellingOf(base), offset] : ["", written];
  };
  const direction = bound.operator.startsWith("<") ? 1 : -1;
  const [limit, end] = lastOf(bound.other);
  const last = end - (bound.operator.endsWith("=") ? 0 : direction);
  return comparisonsIn(fact, "===", "==", ...(direction > 0 ? [">", ">="] : ["<", "<="])).some(
    ({ subject, operator, other }) => {
      if (isUpdate(subject)) return isSameCode(subject.operand, bound.subject);
      const [[counter, ahead], [mark, offset]] = [lastOf(subject), lastOf(other)];
      const room = (last + ahead - offset) * direction;
      return counter === spellingOf(bound.subject) && mark === limit && room >= (operator.endsWith("=") ? 0 : 1);
    },
  );
}

/** A `throw` in a `catch` does nothing for a try that ends without an error and goes on to the next pass. */
function mayBePassedBy(exit: ts.Node, loop: ts.Node): boolean {
  const handler = ts.findAncestor(exit, ts.isCatchClause);
  const attempt = handler && isInside(handler, loop) ? handler.parent.tryBlock : undefined;
  return !!attempt && (!jumps(attempt) || descendantsOf(attempt, ts.isContinueStatement).length > 0);
}

function givesUpOnLastPass(loop: ts.Node | undefined): boolean {
  const test = loop && entryTestOf(loop);
  const bound = test && readingsOf(test, ...ORDERING).find(({ subject }) => bindingOf(subject)?.isAssigned);
  const isOnLastPass = (exit: ts.Node): boolean =>
    factsAt(exit, loop).some((fact) => !!bound && holdsByLastPass(bound, fact));
  return (
    !!loop &&
    !!bound &&
    descendantsOf(loop, ts.isThrowStatement).some((exit) => isOnLastPass(exit) && !mayBePassedBy(exit, loop))
  );
}

/** A loop of tries that throws on the last one does not run out. */
export function endsOnLastPass(program: ts.Program, { absence, operand }: Arrival): boolean {
  const { node: source } = sourceOf(absence.origin);
  const { parent } = source;
  const fn = containerOf(source);
  if (isFunctionNode(fn) && ts.isBlock(fn.body) && (source === fn.name || source === closingBraceOf(fn)))
    return givesUpOnLastPass(fn.body.statements.at(-1));
  const isOver = (loop: ts.Node | undefined): boolean =>
    !!loop && !isInside(operand.node, loop) && givesUpOnLastPass(loop);
  return (
    ts.isVariableDeclaration(parent) &&
    writesTo(program, parent).some((write) => isOver(ts.findAncestor(write, (outer) => !!entryTestOf(outer))))
  );
}

/** `if (patterns.some((pattern) => (match = pattern.exec(text)))) match[0]`: a search that has hit has run its callback. */
export function isSetByTestedSearch(program: ts.Program, { operand: { node: use } }: Arrival): boolean {
  const variable = ts.isIdentifier(use) ? declarationOf(program, use) : undefined;
  const isInHitSearch = (write: ts.Node): boolean => {
    const callback = containerOf(write);
    const { parent: search } = callback;
    if (callback === containerOf(use) || !isFunctionLiteral(callback) || !ts.isCallExpression(search)) return false;
    const hasHit = (fact: Fact): boolean => {
      const { subject, isThere } = presenceIn(fact) ?? {};
      return !!subject && !!isThere && sourceBehind(subject) === search;
    };
    return /^(some|find|findLast)$/.test(lastNameOf(search.expression) ?? "") && factsAt(use).some(hasHit);
  };
  return !!variable && writesTo(program, variable).some(isInHitSearch);
}
