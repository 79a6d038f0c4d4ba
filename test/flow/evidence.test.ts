import { findingsOf, presetSettings } from "@watertight/analysis";
import fc from "fast-check";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, test } from "vitest";
import { programOf } from "../fixture-runner/lint.ts";
import { FIXTURES } from "../fixture-runner/load.ts";
import { fileOf, scaled, seed } from "../properties/seeds.ts";
import { bodiesOf, BYTES, INPUTS, NULLS, PARAMETERS, preludeOf, type Theme } from "./guarded-programs.ts";

const directory = join(FIXTURES, "no-null-dereference/loose");

/** Whether some input makes the use throw. A guard that refuses its input throws a string. */
function canFail(source: string): boolean {
  const run = runInNewContext(`${ts.transpile(source, { target: ts.ScriptTarget.ES2022 })}; run`, {
    log: () => undefined,
  }) as (...args: unknown[]) => void;
  return INPUTS.some(({ a, b, mode, list }) => {
    try {
      run(a, b, mode, list, Buffer.alloc(1));
      return false;
    } catch (thrown) {
      return typeof thrown !== "string";
    }
  });
}

function judge(theme: Theme, count: number) {
  const bodies = fc.sample(bodiesOf(theme), { seed, numRuns: count });
  const sourceOf = (body: string) => `${preludeOf(theme)}\nfunction run(${PARAMETERS}) { ${body} }`;
  const pathOf = (index: number) => join(directory, `generated-${index}.ts`);
  const moduleOf = (body: string) => `declare function log(value: unknown): void; ${sourceOf(body)} export { run };`;
  const program = programOf(directory, new Map(bodies.map((body, index) => [pathOf(index), moduleOf(body)])));
  return bodies.map((body, index) => ({
    body,
    fails: canFail(sourceOf(body)),
    isReported: findingsOf(program, fileOf(program, pathOf(index)), presetSettings("recommended")).length > 0,
  }));
}

test.each([
  ["null", NULLS],
  ["byte", BYTES],
])("nine reports in ten of a bad %s in a random function are borne out by running it", (_, theme) => {
  const results = judge(theme, scaled(400));
  const reported = results.filter(({ isReported }) => isReported);
  const falseAlarms = reported.filter(({ fails }) => !fails).map(({ body }) => body);
  expect(falseAlarms.length, falseAlarms.join("\n\n")).toBeLessThan(reported.length / 10);
  // Silence would pass too. A use under a condition of its own is only possible, so many failures get no report.
  expect(reported.length).toBeGreaterThan(results.filter(({ fails }) => fails).length * 0.4);
});
