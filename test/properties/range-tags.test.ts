import fc from "fast-check";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseBound } from "../../packages/analysis/src/models/declared-ranges.ts";
import { programOf } from "../fixture-runner/lint.ts";
import { FIXTURES } from "../fixture-runner/load.ts";
import { findingsIn, scaled, seed } from "./seeds.ts";

const directory = join(FIXTURES, "no-out-of-range/strict");

const bound = fc.oneof(
  fc.constantFrom(
    "0",
    "-0",
    "255",
    "-1",
    "0.5",
    "1e999",
    "-1e999",
    "1e-999",
    "0x",
    "0x_",
    "1_",
    "Infinity",
    "9".repeat(400),
  ),
  fc.string({ unit: fc.constantFrom(..."0123456789_.-+exnf ^<{}@`".split("")) }),
);
const tag = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom("@minimum", "@maximum"), bound).map((words) => words.join(" ")) },
  { weight: 1, arbitrary: fc.constantFrom("@integer", "@param", "@param value", "@returns", "{@link", "@", "\n *") },
);
const comment = fc.array(tag, { minLength: 1, maxLength: 4 }).map((tags) => `/** ${tags.join(" ")} */`);
const number = fc.constantFrom("0", "-1", "0.5", "300", "2 ** 53", "Infinity", "NaN", "Date.now()");

/** Tags on an alias, a function, a parameter and a property, with values going in and arithmetic coming out. */
const source = fc.tuple(comment, comment, comment, comment, number).map(
  ([alias, result, parameter, property, value]) => `
${alias}
type Level = number;
interface Box {
  ${property}
  size: Level;
}
${result}
function scale(${parameter} value: number, box: Box): Level {
  box.size = value;
  return (box.size * value) << box.size % value;
}
export const bytes = Uint8Array.of(scale(${value}, { size: ${value} }));`,
);

test("a bound is read back from each way to write it", () => {
  const spellings = (size: bigint) => [
    `${size}`,
    `${size}n`,
    `0x${size.toString(16)}`,
    size.toLocaleString("en").replaceAll(",", "_"),
  ];
  const rest = fc.constantFrom("", " bytes", ".", ", inclusive", "\n");
  fc.assert(
    fc.property(fc.bigInt(), rest, (value, after) =>
      spellings(value < 0n ? -value : value).every(
        (digits) => parseBound(`${value < 0n ? "-" : ""}${digits}${after}`) === value,
      ),
    ),
    { seed, numRuns: scaled(1000) },
  );
});

test("no range tags make the analysis throw", () => {
  const texts = fc.sample(source, { seed, numRuns: scaled(200) });
  const sources = new Map(texts.map((text, index) => [join(directory, `tags-${index}.ts`), text]));
  const program = programOf(directory, sources);
  let reported = 0;
  for (const [path, text] of sources)
    expect.soft(() => (reported += findingsIn(program, path).length), text).not.toThrow();
  expect(reported).toBeGreaterThan(20);
});
