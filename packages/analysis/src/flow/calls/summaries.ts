import { declarationOf, holdsOnlyObjects, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { functionGivenAs } from "../../syntax/callees.ts";
import { entryTestOf } from "../../syntax/conditions.ts";
import { isPlainTest, rootOf } from "../../syntax/expressions.ts";
import { comparisonsIn, factsOf, presenceIn, type Fact } from "../../syntax/facts.ts";
import {
  containerOf,
  isAsync,
  isFunctionNode,
  isPrivate,
  type Container,
  type FunctionNode,
} from "../../syntax/functions.ts";
import { outlineOf } from "../../syntax/results.ts";
import { isInside, sizeOf } from "../../syntax/walk.ts";
import {
  inDoubt,
  isEvident,
  mapAbsences,
  PRESENT,
  TESTED,
  UNKNOWN_NULLNESS,
  type Absence,
  type Nullness,
} from "../../values/nullness.ts";
import { clockIn, unbounded, UNKNOWN_NUMBER, type NumberFacts } from "../../values/number-facts.ts";
import { historyOf, sourceOf } from "../../values/origin.ts";
import { UNKNOWN_SHAPE } from "../../values/shape.ts";
import { deferred, shapedValue, SOMETHING, UNKNOWN, Value } from "../../values/value.ts";
import { evaluate, resolutionOf } from "../expressions.ts";
import { below, Flow, perContext, type Context } from "../flow.ts";
import { promiseOf, resultOf, runBody } from "../functions.ts";

/** What a function does when nothing is known of its arguments. */
interface Summary {
  readonly result: Value;
  /** The value of each write, by its target or declared name. */
  readonly written: ReadonlyMap<ts.Node, Value>;
}

/** `while (link && !link.isDone) link = link.next; return link` is a search, and its null is a miss. */
function asEndOfSearch(absence: Absence): Absence | undefined {
  const test = historyOf(absence.origin).find(({ says }) => says === TESTED)?.node;
  const loop = test && ts.findAncestor(test, ts.isStatement);
  const condition = loop && entryTestOf(loop);
  // A loop that skips links of one kind, `while (node && node.isWrapper)`, expects another kind to follow.
  const isMiss = (fact: Fact): boolean =>
    !presenceIn(fact)?.isThere && (isPlainTest(fact.test) ? comparisonsIn(fact, "!==", "!=").length > 0 : !fact.holds);
  if (!test || !condition || !isInside(test, condition) || !factsOf(condition, true).some(isMiss)) return undefined;
  return {
    ...absence,
    grade: "declared",
    cause: "lookup",
    origin: { node: test, says: "the search also ends when $ fails" },
  };
}

/** A function's test is there for all its callers, so a null that it tests and returns is as likely as one that it does not. */
function withoutTest(absence: Absence): Absence {
  if (!isEvident(absence) || absence.assertion) return absence;
  return (absence.cause === "test" ? asEndOfSearch(absence) : undefined) ?? absence.untested ?? absence;
}

/** A parameter that is handed back is null only for a caller that passes null. A method that gives only null is a stub for subclasses. */
function forAnyCaller(result: Value, fn: FunctionNode): Value {
  const isOwnParameter = ({ origin }: Absence): boolean =>
    fn.parameters.some((parameter) => isInside(sourceOf(origin).node, parameter.name));
  return result.with({
    nullness: () => {
      const { nullness } = result;
      if (!nullness.may.present && ts.isMethodDeclaration(fn) && !isPrivate(fn)) return inDoubt(nullness);
      return mapAbsences(nullness, (absence) =>
        isOwnParameter(absence) ? { ...absence, grade: "possible" } : withoutTest(absence),
      );
    },
  });
}

const summaryOf = perContext(
  (context, owner: Container): Summary => {
    const written = new Map<ts.Node, Value>();
    const flow = new Flow({ context, owner, written });
    runBody(flow);
    return { result: isFunctionNode(owner) ? forAnyCaller(resultOf(flow, owner), owner) : UNKNOWN, written };
  },
  { result: UNKNOWN, written: new Map() },
);

/** A longer function is summarised only for a null that it plainly returns. */
const LARGEST_SUMMARY = 400;

/** What a callback that is not run in place resolves to. A null is shown if it plainly gives one, or a search does. */
export function promisedBy(context: Context, callback: ts.Expression | undefined): Value {
  const fn = callback && functionGivenAs(context.program, callback);
  if (!fn) return SOMETHING;
  const result = deferred(() => resolutionOf(usualResultOf(context, fn, fn)));
  const nullness = (): Nullness => {
    if (context.checksNull && !outlineOf(fn).showsEmpty) return UNKNOWN_NULLNESS;
    const { may, absences } = result.nullness;
    // The summary knows nothing of the tests around it, so only a search of what the callback is given counts.
    const isOwnSearch = ({ cause, origin }: Absence): boolean =>
      cause === "lookup" && declarationOf(context.program, rootOf(sourceOf(origin).node))?.parent === fn;
    return { may, absences: absences.filter((absence) => absence.cause === "written" || isOwnSearch(absence)) };
  };
  const number = (): NumberFacts => unbounded({ ...result.number, witnesses: clockIn(result.number) });
  return promiseOf(new Value({ nullness, number }));
}

/** What `fn` gives at `use`, a call or a read of a getter. Each facet is summarised only where it can hold evidence. */
export function usualResultOf(context: Context, fn: FunctionNode, use: ts.Node): Value {
  const inner = below(context, 2);
  const { isVoid, isPresent, isBoolean, showsEmpty, isNeverNumber, isVouchedFor, givesLiteral, onlyHandsOn } =
    outlineOf(fn);
  if (fn.asteriskToken)
    return inner && sizeOf(fn) <= LARGEST_SUMMARY ? shapedValue(() => summaryOf(inner, fn).result.shape) : SOMETHING;
  if (!inner || isVoid) return UNKNOWN;
  if (isBoolean) return SOMETHING;
  const summarised = (): Value => summaryOf(inner, fn).result;
  const result = sizeOf(fn) <= LARGEST_SUMMARY ? deferred(summarised) : UNKNOWN;
  const nullness = (): Nullness => {
    if (showsEmpty) return summarised().nullness;
    return context.checksNull && isVouchedFor ? UNKNOWN_NULLNESS : result.nullness;
  };
  const givesObject = (): boolean => fn.type !== undefined && holdsOnlyObjects(typeOf(context.program, fn.type));
  // What a promise resolves to is a part of its shape.
  const showsShape =
    givesLiteral || (showsEmpty && isAsync(fn)) || (!onlyHandsOn && fn.getSourceFile() === use.getSourceFile());
  return result.with({
    number: isNeverNumber ? UNKNOWN_NUMBER : () => (givesObject() ? UNKNOWN_NUMBER : result.number),
    nullness: isPresent ? PRESENT : nullness,
    shape: showsShape ? undefined : UNKNOWN_SHAPE,
  });
}

/** The value that a write in some other function gives its target. */
export function writtenAt(context: Context, target: ts.Node): Value {
  const inner = below(context, 1);
  const owner = containerOf(target);
  const isAffordable = ts.isSourceFile(owner) || ts.isConstructorDeclaration(owner) || sizeOf(owner) <= LARGEST_SUMMARY;
  return (inner && isAffordable ? summaryOf(inner, owner).written.get(target) : undefined) ?? UNKNOWN;
}

/** The value of an expression that depends on no local state, such as a module's constant. */
export const valueInIsolation = perContext(
  (context, node: ts.Expression): Value => evaluate(new Flow({ context, owner: containerOf(node) }), node),
  UNKNOWN,
);
