import { findingsOf, presetSettings } from "@watertight/analysis";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compareUnder, type Subject } from "../../scripts/corpus/rewrites/compare.mjs";
import { REWRITES } from "../../scripts/corpus/rewrites/index.mjs";
import { programOf } from "../fixture-runner/lint.ts";
import { fileOf, GROUPS } from "./seeds.ts";

/** These apply to a line or to a whole program. */
const DIRECTIVE = /watertight-ignore|eslint-disable|@ts-|declare global/;

describe.each(GROUPS)("rewritten $name fixtures", ({ name: group, directory, fixtures }) => {
  const sources = new Map(
    fixtures
      .filter(({ size }) => size === 1)
      .flatMap((files) => [...files].filter(([, text]) => !DIRECTIVE.test(text))),
  );

  // The snapshot lists the known exceptions. A new line in it is a place where the analysis goes by spelling.
  test("keep their findings", { timeout: 600_000 }, async () => {
    const program = programOf(directory, sources);
    const subject: Subject = {
      program,
      files: [...sources.keys()].map((path) => fileOf(program, path)),
      compile: (texts) => programOf(directory, texts),
      lint: (each, file) => findingsOf(each, file, presetSettings("recommended")),
    };
    const lines: string[] = [];
    let compared = 0;
    for (const [name, rewrite] of Object.entries(REWRITES)) {
      const { findings, differences } = compareUnder(rewrite, subject);
      compared += findings;
      for (const { file, line, change } of differences)
        lines.push(`${name} ${basename(file.fileName)}:${line} ${change > 0 ? "+" : ""}${change}`);
      // The runner's worker must get a turn to report.
      await new Promise(setImmediate);
    }
    expect(compared).toBeGreaterThan(sources.size);
    await expect(`${lines.sort().join("\n")}\n`).toMatchFileSnapshot(join("__snapshots__", `rewrites-${group}.txt`));
  });
});
