import type { ESLint } from "eslint";
import { relative } from "node:path";
import { expect, test } from "vitest";
import { ANY_UNION, CLOCK, createLinkedProject, ESLINT_CONFIG, THREE_BUGS, withPlugin } from "./support/project.ts";
import { eslint, resultsOf, watertight } from "./support/run.ts";
import { Editor } from "./support/tsserver.ts";

/** Checks that all three hosts give the same messages at the same places, and returns `path:line` for each. */
async function agreedFindings(sources: Record<string, string>, compilerOptions: object = {}): Promise<string[]> {
  const folder = createLinkedProject({
    ...sources,
    ...ESLINT_CONFIG,
    "tsconfig.json": { ...withPlugin({}, compilerOptions), include: ["src"] },
  });
  const describe = (results: ESLint.LintResult[]) =>
    results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, endLine, endColumn, message }) => {
        return [`${relative(folder, filePath)}:${line}`, column, endLine, endColumn, message];
      }),
    );
  const byCommand = describe(resultsOf(await watertight(folder, ["--format", "json"])));
  const eslintArgs = ["--format", "json", "--report-unused-disable-directives-severity", "off"];
  expect(describe(resultsOf(await eslint(folder, eslintArgs)))).toEqual(byCommand);

  const editor = new Editor(folder);
  const byEditor = [];
  for (const path of Object.keys(sources).sort()) {
    await editor.open(path);
    for (const { start, end, text } of await editor.findings(path)) {
      byEditor.push([`${path}:${start.line}`, start.offset, end.line, end.offset, text]);
    }
  }
  expect(byEditor).toEqual(byCommand);
  return byCommand.map(([place]) => String(place));
}

test("on a project with path aliases, re-exports, JSX and JavaScript", async () => {
  const sources = {
    "src/config/delays.ts": "export const MONTH = 30 * 86_400_000;\n",
    "src/config/index.ts": 'export { MONTH as EXPIRY } from "./delays";\n',
    "src/button.tsx": `import { EXPIRY } from "@/config";
export const Button = () => <b title="é😀" onClick={() => setTimeout(alert, EXPIRY)}>it's // text</b>;\n`,
    "src/legacy.js": `import { EXPIRY } from "@/config";
/** @param {() => void} done */
export const later = (done) => setTimeout(done, EXPIRY);\n`,
    "src/clock.mts": `#!/usr/bin/env node\r\n\t${CLOCK.replace("\n", "\r\n")}`,
    "src/marked file.ts": `\uFEFF${CLOCK}`,
    "src/width.cts": ANY_UNION.replace("export ", ""),
  };
  const options = { lib: ["es2022", "dom"], jsx: "preserve", allowJs: true, paths: { "@/*": ["./src/*"] } };
  expect(await agreedFindings(sources, options)).toEqual([
    "src/button.tsx:2",
    "src/clock.mts:2",
    "src/legacy.js:3",
    "src/marked file.ts:1",
    "src/width.cts:2",
  ]);
});

test("on a project with strict off", async () => {
  const found = await agreedFindings({ "src/a.ts": THREE_BUGS }, { strict: false });
  expect(found).toEqual(["src/a.ts:2", "src/a.ts:4", "src/a.ts:6"]);
});

test("on which findings the comments silence", async () => {
  const source = `// watertight-ignore -- until the column is wider
SILENT;
REPORTED;
SILENT; // watertight-ignore no-int32-truncation
REPORTED; // watertight-ignore no-out-of-range
// eslint-disable-next-line watertight/no-int32-truncation -- why
SILENT;
SILENT; /* eslint-disable-line */
REPORTED; // eslint-disable-line no-console
// eslint-disable
REPORTED;
/* eslint-disable no-console, "watertight/no-int32-truncation" */
SILENT;
/* eslint-enable */
REPORTED;
/* eslint-disable */
SILENT;
/* eslint-enable watertight/no-int32-truncation */
REPORTED;
/* eslint-enable */
"// eslint-disable-line"; REPORTED;
// watertight-ignore no-int32-truncatoin -- REPORTED
`;
  const lines = source.split("\n");
  const code = source.replace(/(SILENT|REPORTED);/g, "use((Date.now() / 1000) | 0);");
  expect(await agreedFindings({ "src/a.ts": `${code}declare function use(time: number): void;\n` })).toEqual(
    lines.flatMap((line, index) => (line.includes("REPORTED") ? `src/a.ts:${index + 1}` : [])),
  );
});
