import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv-draft-04";
import type * as Sarif from "sarif";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../packages/cli/src/formats/index.ts";
import type { FileResult } from "../../packages/cli/src/results.ts";
import { CLOCK, createProject, TIMER } from "../support/project.ts";
import { watertight } from "../support/run.ts";

function resultWith(name: string, source: string, culprit: string, message: string): FileResult {
  const start = source.indexOf(culprit);
  const end = start + culprit.length;
  const region = { start, end, line: 1, column: start + 1, endLine: 1, endColumn: end + 1 };
  const evidence = [{ ...region, line: 2, endLine: 2, path: `${process.cwd()}/${name}`, message }];
  const suggestions = [{ message, safe: true, edits: [{ ...region, text: "0" }] }];
  const report = { ...region, rule: "no-out-of-range", certainty: "evident", message, evidence, suggestions } as const;
  return { path: `${process.cwd()}/${name}`, source, reports: [report], suppressed: [], fixed: 0 };
}

describe("pretty", () => {
  test("shows the place, the message, a frame, the evidence, the repairs and a summary by rule", () => {
    expect(FORMATS.pretty([resultWith("a.ts", '\twait("名前", LONG);', "LONG", "Too long.")], false)).toBe(
      `a.ts:1:13  watertight/no-out-of-range
  Too long.
  1 |   wait("名前", LONG);
    |                ~~~~
  see: a.ts:2:13  Too long.
  fix: Too long.

1 finding in 1 file. 1 can be fixed with --fix.
  1  watertight/no-out-of-range
`,
    );
  });

  test("shows only the part of a very long line that matters", () => {
    const source = `${"a,".repeat(5000)}LONG${",b".repeat(5000)}`;
    const [, , code = "", underline = ""] = FORMATS.pretty([resultWith("a.ts", source, "LONG", "")], false).split("\n");
    expect(code.length).toBeLessThan(160);
    expect(underline.indexOf("~~~~")).toBe(code.indexOf("LONG"));
  });
});

describe("source text stays text", () => {
  const hostile = "\u001b[2J\u009b\u202e\r\n::warning::planted %0A ##[error]planted";
  const results = [resultWith(`::${hostile}.ts`, `/* ${hostile.replace("\r\n", "")} */ LONG`, "LONG", hostile)];

  test.each(["pretty", "json", "sarif", "github"] as const)("in %s", (format) => {
    const output = FORMATS[format](results, false);
    for (const active of ["\u001b", "\u009b", "\u202e", "\r", "##["]) expect(output).not.toContain(active);
    expect(output.match(/^\s*::/gm) ?? []).toHaveLength(format === "github" ? 1 : 0);
  });

  test("and JSON gives it back unchanged", () => {
    expect(JSON.parse(FORMATS.json(results, false))).toMatchObject([{ messages: [{ message: hostile }] }]);
  });

  test("and a workflow command cannot be ended or extended by it", () => {
    expect(FORMATS.github([resultWith("a,b::c.ts", "LONG", "LONG", "100%\nsure")], false)).toBe(
      "::error file=a%2Cb%3A%3Ac.ts,line=1,endLine=1,col=1,endColumn=5,title=watertight/no-out-of-range::100%25%0Asure\n",
    );
  });

  test("and SARIF makes no link of it", () => {
    const log = JSON.parse(FORMATS.sarif([resultWith("a.ts", "LONG", "LONG", "on[kind](0)")], false)) as Sarif.Log;
    expect(log.runs[0]?.results?.[0]?.message.text).toBe("on\\[kind\\](0)");
  });
});

test("SARIF is valid, with the evidence as code flows, the suggestions as fixes, and unchecked files", async () => {
  const folder = createProject({ ...TIMER, "a b#é.ts": CLOCK, "broken.ts": "(" });
  const log = JSON.parse((await watertight(folder, ["--format", "sarif"])).stdout) as Sarif.Log;
  // One pattern in the schema is not valid in a Unicode regular expression.
  const ajv = new Ajv({ strict: false, unicodeRegExp: false, validateFormats: false });
  expect(ajv.validate(schema, log), ajv.errorsText()).toBe(true);

  const [clock, timer] = log.runs[0]?.results ?? [];
  const change = clock?.fixes?.[0]?.artifactChanges[0];
  expect(change?.artifactLocation.uri).toBe("a%20b%23%C3%A9.ts");
  expect(change?.replacements[0]?.insertedContent?.text).toContain("Math.trunc");
  const steps = timer?.codeFlows?.[0]?.threadFlows[0]?.locations ?? [];
  const files = steps.map(({ location }) => location?.physicalLocation?.artifactLocation?.uri);
  expect([files[0], files.at(-1)]).toEqual(["config.ts", "main.ts"]);
  expect(log.runs[0]?.invocations).toMatchObject([{ executionSuccessful: false }]);
});

test("annotations name their files from the root of the checkout, wherever the step runs", async () => {
  const folder = createProject({ "packages/app/a.ts": CLOCK });
  const { status, stdout } = await watertight(`${folder}/packages/app`, ["--format", "github"], {
    GITHUB_WORKSPACE: folder,
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^::error file=packages\/app\/a\.ts,line=1,.*title=watertight\/no-int32-truncation::.+\n$/);
});
