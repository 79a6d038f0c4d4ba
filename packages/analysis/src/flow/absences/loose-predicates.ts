// A strict compiler takes the word of `form is Complete`, though the test may let a missing property through.
import { admits, emptiesOf, perProgram, propertyTypesOf, typeOf, type Empty } from "@watertight/type-utils";
import ts from "typescript";
import { inlined } from "../../syntax/definitions.ts";
import { isBinary, literalEmptyOf, textOfName } from "../../syntax/expressions.ts";
import { factsOf, presenceIn } from "../../syntax/facts.ts";
import type { FunctionNode } from "../../syntax/functions.ts";
import { sidesOf } from "../../syntax/operations.ts";
import { resultsOf } from "../../syntax/results.ts";
import { perNode } from "../../syntax/walk.ts";
import { join } from "../../values/join.ts";
import { withProperty } from "../../values/shape.ts";
import { emptyValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import type { State } from "../state.ts";

/** One of the tests for null that a predicate is made of. */
interface Question {
  readonly name: string;
  /** The empty values that it refuses. */
  readonly refuses: readonly Empty[];
}

const BOTH: readonly Empty[] = ["null", "undefined"];

function questionIn(condition: ts.Expression, subject: string): Question | undefined {
  const [fact] = factsOf(condition, true);
  const presence = fact && presenceIn(fact);
  const read = presence?.isThere ? presence.subject : undefined;
  if (!fact || !read || !ts.isPropertyAccessExpression(read) || textOfName(read.expression) !== subject)
    return undefined;
  const other = sidesOf(fact.test, "===", "!==")?.other;
  return { name: read.name.text, refuses: other ? [literalEmptyOf(other) ?? "undefined"] : BOTH };
}

/** The ways in which the test can pass, each with what it asks. Undefined if it asks anything but whether properties are there. */
function waysThrough(condition: ts.Expression, subject: string): Question[][] | undefined {
  const test = inlined(condition);
  if (!isBinary(test, "&&", "||")) {
    const question = questionIn(test, subject);
    return question && [[question]];
  }
  const [left, right] = [waysThrough(test.left, subject), waysThrough(test.right, subject)];
  if (!left || !right || left.length * right.length > MOST_WAYS) return undefined;
  return isBinary(test, "||")
    ? [...left, ...right]
    : left.flatMap((first) => right.map((second) => [...first, ...second]));
}

const MOST_WAYS = 8;

/** The properties that the predicate asks for and promises, and that can still be missing when it passes. */
const gapsOf = perProgram((program) =>
  perNode((predicate: FunctionNode): [string, Value][] => {
    const {
      type: promise,
      parameters: [parameter],
    } = predicate;
    const [test, another] = resultsOf(predicate);
    const promised = promise && ts.isTypePredicateNode(promise) && !promise.assertsModifier ? promise.type : undefined;
    const ways = promised && test && !another ? waysThrough(test, textOfName(parameter?.name) ?? "") : undefined;
    if (!promised || !parameter || !test || !ways) return [];
    // The members of a union tie their properties to each other.
    if (typeOf(program, parameter.name).isUnion()) return [];
    const after = new Map(propertyTypesOf(program, typeOf(program, promised)));
    return propertyTypesOf(program, typeOf(program, parameter.name)).flatMap(([name, before]): [string, Value][] => {
      const getsThrough = (empty: Empty): boolean =>
        !admits(after.get(name) ?? before, empty) &&
        ways.some((way) => !way.some((question) => question.name === name && question.refuses.includes(empty)));
      const isAskedFor = ways.flat().some((question) => question.name === name);
      const empty = isAskedFor ? emptiesOf(before).find(getsThrough) : undefined;
      if (!empty) return [];
      const origin = { node: test, says: `$ lets ${empty} through` };
      const missing = emptyValue({ empty, grade: "shown", cause: "hidden", isLaundered: true, origin });
      return [[name, join(SOMETHING, missing)]];
    });
  }),
);

/** An earlier test may have refused what this one lets through. */
function staysOpen(gap: Value, known: Value | undefined): boolean {
  return !known || gap.nullness.absences.some(({ empty }) => known.nullness.may[empty]);
}

/** `state` is the one in which the predicate has passed for the subject. */
export function noteGaps(program: ts.Program, predicate: FunctionNode, { ref, node }: Operand, state: State): void {
  if (!ref) return;
  for (const [name, gap] of gapsOf(program)(predicate)) {
    const place = ref.child(name, node);
    if (staysOpen(gap, state.get(place))) state.refine(place, gap, UNKNOWN);
  }
}

/** An item that the predicate has kept. */
export function withGaps(program: ts.Program, predicate: FunctionNode, item: Value): Value {
  const gaps = gapsOf(program)(predicate);
  return item.with({
    shape: () =>
      gaps
        .filter(([name, gap]) => staysOpen(gap, item.shape.properties?.get(name)))
        .reduce((shape, [name, gap]) => withProperty(shape, name, gap), item.shape),
  });
}
