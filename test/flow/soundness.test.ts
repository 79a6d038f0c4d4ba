import fc from "fast-check";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, test } from "vitest";
import { descendantsOf } from "../../packages/analysis/src/syntax/walk.ts";
import { rangeOf } from "../../packages/analysis/src/value-queries.ts";
import type { Range } from "../../packages/analysis/src/values/range.ts";
import { programOf } from "../fixture-runner/lint.ts";
import { FIXTURES } from "../fixture-runner/load.ts";
import { expressionBody, functionBody, input, PRELUDE } from "./programs.ts";

const seed = Number(process.env.SEED ?? 20_261_221);
const directory = join(FIXTURES, "no-integer-overflow/strict");

function holds(range: Range, value: number) {
  if (Number.isNaN(value)) return range.nan;
  return (
    range.min <= value && value <= range.max && (!range.integer || Number.isInteger(value) || !Number.isFinite(value))
  );
}

/** Runs each body on many inputs, and compares every probed value with the range computed for that expression. */
function compare(bodies: string[]) {
  const functions = bodies.map(
    (body, index) => `export function f${index}(a: number, b: number) { let x = 0, y = 1; ${body} }`,
  );
  const path = join(directory, "generated.ts");
  const text = `declare function probe(value: number): void; declare function hasFuel(): boolean; ${PRELUDE}\n${functions.join("\n")}`;
  const program = programOf(directory, new Map([[path, text]]));
  program.getTypeChecker();
  const declarations = program.getSourceFile(path)?.statements.slice(-bodies.length) ?? [];
  const inputs = fc.sample(fc.tuple(input, input), { seed, numRuns: 60 });
  const escapes: string[] = [];
  let bounded = 0;
  bodies.forEach((body, index) => {
    const calls = descendantsOf(declarations[index] as ts.Node, ts.isCallExpression).filter(
      (call) => call.expression.getText() === "probe",
    );
    const ranges = calls.map((call) => rangeOf(program, call.arguments[0] as ts.Expression));
    if (ranges.some(({ min, max }) => min !== -Infinity && max !== Infinity)) bounded++;
    const run = runInNewContext(`${PRELUDE} (a, b, probe, hasFuel) => { let x = 0, y = 1; ${body} }`) as (
      ...args: unknown[]
    ) => void;
    for (const [a, b] of inputs) {
      const values: number[] = [];
      let fuel = 90;
      run(
        a,
        b,
        (value: number) => values.push(value),
        () => fuel-- > 0,
      );
      const wrong = values.findIndex((value, position) => !holds(ranges[position] as Range, value));
      if (wrong < 0) continue;
      const { min, max, integer, nan } = ranges[wrong] as Range;
      escapes.push(
        `${body} with a=${a}, b=${b}: probe ${wrong} is ${String(values[wrong])}, outside ${min}..${max} (integer ${String(integer)}, NaN ${String(nan)})`,
      );
      break;
    }
  });
  return { escapes: escapes.sort((a, b) => a.length - b.length), bounded };
}

test.each([
  ["expressions", expressionBody, 2500],
  ["functions with loops and guards", functionBody, 800],
])("every real result of random %s lies in the computed range", (_, body, numRuns) => {
  const { escapes, bounded } = compare(fc.sample(body, { seed, numRuns }));
  expect(escapes.slice(0, 12)).toEqual([]);
  // Ranges that were all infinite would hold too.
  expect(bounded).toBeGreaterThan(numRuns / 3);
});
