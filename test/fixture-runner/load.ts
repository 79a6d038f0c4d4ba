import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const FIXTURES = join(ROOT, "fixtures");

const SOURCE = /\.[cm]?[jt]sx?$/;
const MARKER = /\s*\/\/ expect(-strict|-uncovered)?(?:: ([\w, -]+?))?(?=\s*(?:\/\/|$))/g;

export interface FixtureFile {
  /** Relative to the project. */
  path: string;
  /** The source without its markers. */
  text: string;
  /** `line rule` for each report that the preset must give. */
  expected: { recommended: string[]; strict: string[] };
  /** The lines where a suggestion may uncover a compile error, counted from the end: it may add an import. */
  uncovered: number[];
}

export interface Fixture {
  name: string;
  files: FixtureFile[];
}

export interface Project {
  name: string;
  directory: string;
  fixtures: Fixture[];
}

export function parseFixtureFile(path: string, source: string): FixtureFile {
  const expected: FixtureFile["expected"] = { recommended: [], strict: [] };
  const uncovered: number[] = [];
  const lines = source.split("\n").map((line, index, all) => {
    const bare = line.replace(MARKER, "");
    for (const [, kind, rules] of line.matchAll(MARKER)) {
      const reports = (rules?.split(/, */) ?? []).map((rule) => `${index + 1} ${rule}`);
      if (kind === "-uncovered") uncovered.push(all.length - index);
      if (kind === undefined) expected.recommended.push(...reports);
      expected.strict.push(...reports);
    }
    return bare;
  });
  return { path, text: lines.join("\n"), expected, uncovered };
}

function loadFixture(directory: string, name: string): Fixture {
  const entry = join(directory, name);
  const paths = statSync(entry).isDirectory()
    ? readdirSync(entry, { recursive: true, encoding: "utf8" }).map((path) => join(entry, path))
    : [entry];
  const sources = paths.filter((path) => SOURCE.test(path)).sort();
  return {
    name,
    files: sources.map((path) => parseFixtureFile(relative(directory, path), readFileSync(path, "utf8"))),
  };
}

/** Every `fixtures/<rule>/<project>/` that holds a fixture. */
export function loadProjects(): Project[] {
  return readdirSync(FIXTURES)
    .filter((rule) => rule.startsWith("no-"))
    .flatMap((rule) => readdirSync(join(FIXTURES, rule)).map((project) => `${rule}/${project}`))
    .map((name) => {
      const directory = join(FIXTURES, name);
      if (!existsSync(join(directory, "tsconfig.json"))) throw new Error(`fixtures/${name} has no tsconfig.json`);
      const fixtures = readdirSync(directory).map((entry) => loadFixture(directory, entry));
      return { name, directory, fixtures: fixtures.filter((fixture) => fixture.files.length > 0) };
    })
    .filter((project) => project.fixtures.length > 0);
}
