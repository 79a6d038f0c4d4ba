import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULE_CODES } from "../packages/typescript-plugin/src/codes.ts";
import { type LintedFile, lintSources } from "./fixture-runner/lint.ts";
import { FIXTURES, parseFixtureFile, ROOT } from "./fixture-runner/load.ts";
import { markerProblems } from "./fixture-runner/run.ts";
import { codeBlocksOf } from "./support/docs.ts";
import { CLOCK, createLinkedProject, tsconfig } from "./support/project.ts";
import { eslint, reportedBy } from "./support/run.ts";

const inDocs = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => `docs/${name}`);
const PAGES = ["README.md", ...inDocs.filter((name) => name.endsWith(".md"))];

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");

// An example compiles, and gets the reports that it marks and no others.
describe.each([
  ["ts", "strict"],
  ["ts loose", "loose"],
])("the `%s` examples", (language, project) => {
  const directory = join(FIXTURES, "no-null-dereference", project);
  const examples = PAGES.flatMap((page) => codeBlocksOf(page, language)).map(({ place, code }) => {
    return [place, parseFixtureFile(`${place.replace(/\W/g, "-")}.ts`, code)] as const;
  });
  let results: Map<string, LintedFile> | undefined;

  test.each(examples)("%s", (_, file) => {
    results ??= lintSources(directory, new Map(examples.map(([, { path, text }]) => [join(directory, path), text])));
    const result = results.get(join(directory, file.path));
    expect(result?.errors).toEqual([]);
    expect(result && markerProblems(file, result)).toEqual([]);
  });
});

const configs = ["README.md", "docs/eslint.md"].flatMap((page) => codeBlocksOf(page, "js"));

test.each(configs)("the ESLint config at $place finds a bug", async ({ code }) => {
  const packages = ["eslint", "typescript-eslint", "@typescript-eslint/parser", "vue-eslint-parser"];
  const folder = createLinkedProject(
    { "tsconfig.json": tsconfig(), "src/a.ts": CLOCK, "eslint.config.mjs": code },
    packages,
  );
  expect(await reportedBy(eslint, folder)).toEqual([expect.stringMatching(/^src\/a\.ts:1:\d+ no-int32-truncation$/)]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  // `npm run docs:check` covers the generated table.
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`|<!-- begin auto[^]*?<!-- end auto/g, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    const headings = anchor ? (read(target).match(/(?<=^#+ ).+/gm) ?? []) : [];
    return (
      anchor &&
      !headings.some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      )
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the table of diagnostic codes is the plugin's", () => {
  const rows = [...read("docs/editor.md").matchAll(/^\| (\d+) \| `(.+)` \|$/gm)];
  expect(rows.map(([, code, rule]) => [rule, Number(code)])).toEqual(Object.entries(RULE_CODES));
});
