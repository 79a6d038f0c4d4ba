import { type Finding, findingsOf, presetSettings } from "@watertight/analysis";
import fc from "fast-check";
import { join } from "node:path";
import type ts from "typescript";
import { loadProjects } from "../fixture-runner/load.ts";

/** Texts by path. */
export type Sources = ReadonlyMap<string, string>;

export const seed = Number(process.env.SEED ?? 20_261_222);

/** `SCALE=10` tries ten times as many programs. */
export const scaled = (count: number): number => Math.ceil(count * Number(process.env.SCALE ?? 1));

/** A program costs far more than a file in it, so the fixtures of all rules that share options are compiled together. */
export const GROUPS = ["strict", "loose"].map((name) => {
  const projects = loadProjects().filter((project) => project.name.endsWith(`/${name}`));
  const fixtures = projects.flatMap(({ directory, fixtures }) =>
    fixtures.map(({ files }): Sources => new Map(files.map(({ path, text }) => [join(directory, path), text]))),
  );
  return { name, directory: projects[0]?.directory ?? "", fixtures };
});

export function shuffled<T>(items: readonly T[], count = items.length): T[] {
  const length = Math.min(count, items.length);
  return fc
    .sample(fc.shuffledSubarray([...items], { minLength: length, maxLength: length }), { seed, numRuns: 1 })
    .flat();
}

export function fileOf(program: ts.Program, path: string): ts.SourceFile {
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`${path} is not in its program`);
  return file;
}

/** The findings of one preset and then of the other, since each has a walk of its own. */
export function findingsIn(program: ts.Program, path: string): Finding[] {
  return (["recommended", "strict"] as const).flatMap((preset) =>
    findingsOf(program, fileOf(program, path), presetSettings(preset)),
  );
}
