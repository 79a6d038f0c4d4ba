import type { Finding } from "@watertight/analysis";
import fc from "fast-check";
import { join, relative } from "node:path";
import type ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { programOf } from "../fixture-runner/lint.ts";
import { FIXTURES } from "../fixture-runner/load.ts";
import { mangle, slips } from "./mangle.ts";
import { layout, reformat } from "./reformat.ts";
import { renameLocals } from "./rename.ts";
import { fileOf, findingsIn, GROUPS, scaled, seed, shuffled, type Sources } from "./seeds.ts";
import { trySuggestions } from "./suggestions.ts";

const lineOf = (before: string) => before.split("\n").length;

describe.each(GROUPS)("mangled $name fixtures", ({ directory, fixtures }) => {
  const sources = new Map<string, string>();
  let program: ts.Program;

  beforeAll(() => {
    const cases = fc.tuple(fc.noBias(fc.constantFrom(...fixtures)), fc.nat(), slips);
    fc.sample(cases, { seed, numRuns: scaled(250) }).forEach(([fixture, chosen, made], run) => {
      [...fixture].forEach(([path, text], index) => {
        const copy = join(directory, `mangled-${run}`, relative(FIXTURES, path));
        sources.set(copy, index === chosen % fixture.size ? mangle(path, text, made) : text);
      });
    });
    program = programOf(directory, sources);
  });

  test("never make the analysis throw", () => {
    const faults = [...sources].flatMap(([path, text]) => {
      try {
        findingsIn(program, path);
        return [];
      } catch (error) {
        return [`${text}\n${String(error instanceof Error ? error.stack : error)}`];
      }
    });
    expect(faults.sort((a, b) => a.length - b.length)).toEqual([]);
  });

  test("that parse still do after any suggestion", () => {
    const { tried, broken } = trySuggestions(program, sources.keys());
    expect(broken).toEqual([]);
    expect(tried).toBeGreaterThan(10);
  });
});

describe.each(GROUPS)("$name fixtures", ({ directory, fixtures }) => {
  const sources: Sources = new Map(shuffled(fixtures, scaled(80)).flatMap((fixture) => [...fixture]));
  const paths = [...sources.keys()];
  let original: ts.Program;

  beforeAll(() => {
    original = programOf(directory, sources);
    expect(paths.flatMap((path) => findingsIn(original, path)).length).toBeGreaterThan(20);
  });

  /** A program of the sources, each rewritten with a random choice of its own. */
  function rewritten<T>(choice: fc.Arbitrary<T>, rewrite: (file: ts.SourceFile, chosen: T) => string): ts.Program {
    const choices = fc.sample(choice, { seed, numRuns: paths.length });
    const texts = paths.map((path, index) => [path, rewrite(fileOf(original, path), choices[index] as T)] as const);
    const program = programOf(directory, new Map(texts));
    expect(paths.filter((path) => program.getSyntacticDiagnostics(fileOf(program, path)).length > 0)).toEqual([]);
    return program;
  }

  /** Messages quote code and name lines, so they may differ. `placeOf` measures the text before a finding. */
  function expectSameFindings(program: ts.Program, placeOf: (before: string) => number) {
    for (const path of paths) {
      const [before, after] = [original, program].map((each) => {
        const { text } = fileOf(each, path);
        const summary = ({ rule, certainty, start }: Finding) =>
          `${rule} ${certainty} ${placeOf(text.slice(0, start))}`;
        return findingsIn(each, path).map(summary);
      });
      expect.soft(after, `${path} as\n${fileOf(program, path).text}`).toEqual(before);
    }
  }

  test("keep their findings when locals are renamed", () => {
    const suffix = fc.constantFrom("_", "Here", "_é");
    expectSameFindings(
      rewritten(suffix, (file, chosen) => renameLocals(original, file, chosen)),
      lineOf,
    );
  });

  describe("when reformatted", () => {
    let program: ts.Program;

    beforeAll(() => {
      // These comments apply to a line, so its breaks have a meaning.
      const hasDirective = /watertight-ignore|@ts-/;
      program = rewritten(layout, ({ fileName, text }, chosen) =>
        hasDirective.test(text) ? text : reformat(fileName, text, chosen),
      );
    });

    test("parse after any suggestion", () => {
      const { tried, broken } = trySuggestions(program, paths);
      expect(broken).toEqual([]);
      expect(tried).toBeGreaterThan(10);
    });
  });

  test("keep their findings, to the letter, when compiled and linted in another order", () => {
    const program = programOf(directory, new Map([...sources].toReversed()));
    for (const path of shuffled(paths))
      expect.soft(findingsIn(program, path), path).toEqual(findingsIn(original, path));
  });
});
