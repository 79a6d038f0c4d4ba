import { join } from "node:path";
import { assert, expect, test } from "vitest";
import {
  ANY_UNION,
  CLOCK,
  createLinkedProject,
  THREE_BUGS,
  TIMER,
  tsconfig,
  withPlugin,
  writeFiles,
} from "./support/project.ts";
import { type Diagnostic, Editor } from "./support/tsserver.ts";

const TYPE_ERROR = 'export const wrong: number = "text";\n';
const summary = (diagnostics: Diagnostic[]) =>
  diagnostics.map(({ start, category, code }) => `${start.line} ${category} ${code ?? ""}`);

test("reports beside the compiler, follows edits, and its quick fix clears the finding", async () => {
  const folder = createLinkedProject({ "tsconfig.json": withPlugin(), "a.ts": TYPE_ERROR });
  const editor = new Editor(folder);
  await editor.open("a.ts");
  expect(summary(await editor.diagnostics("a.ts"))).toEqual(["1 error 2322"]);

  const top = { line: 1, offset: 1 };
  const fileName = join(folder, "a.ts");
  await editor.edit([{ fileName, textChanges: [{ start: top, end: top, newText: CLOCK }] }]);
  expect(summary(await editor.diagnostics("a.ts"))).toEqual(["2 error 2322", "1 error 770002"]);

  const [finding] = await editor.findings("a.ts");
  assert(finding);
  expect(await editor.request("getSupportedCodeFixes")).toContain("770002");
  const [fix] = await editor.quickFixes("a.ts", finding);
  assert(fix);
  expect(fix.description).toContain("Math.trunc");
  await editor.edit(fix.changes);
  expect(summary(await editor.diagnostics("a.ts"))).toEqual(["2 error 2322"]);
});

test("points to the evidence in another file, and sees an unsaved change to it", async () => {
  const folder = createLinkedProject({ ...TIMER, "tsconfig.json": withPlugin({}, { lib: ["es2022", "dom"] }) });
  const editor = new Editor(folder);
  await editor.open("main.ts");
  const findings = await editor.findings("main.ts");
  expect(summary(findings)).toEqual(["2 error 770004"]);
  expect(findings[0]?.relatedInformation?.map(({ span }) => span?.file)).toContain(join(folder, "config.ts"));

  await editor.open("config.ts", "export const DELAY = 1000;\n");
  expect(await editor.findings("main.ts")).toEqual([]);
});

test("takes rule settings, and follows a change to them without reporting twice", async () => {
  const rules = {
    "no-int32-truncation": "warn",
    "watertight/no-implicit-any-union": ["error", { certainty: "evident" }],
  };
  const folder = createLinkedProject({ "tsconfig.json": withPlugin({ rules }), "a.ts": CLOCK + ANY_UNION });
  const editor = new Editor(folder);
  await editor.open("a.ts");
  expect(summary(await editor.findings("a.ts"))).toEqual(["1 warning 770002", "3 error 770007"]);

  writeFiles(folder, { "tsconfig.json": withPlugin({ rules: { "no-int32-truncation": "off" } }) });
  await editor.request("reloadProjects");
  expect(summary(await editor.findings("a.ts"))).toEqual(["3 error 770007"]);
});

test.each([
  [{}, []],
  [{ preset: "strict" }, [770003]],
  [{ rules: { "no-lossy-conversion": ["error", { certainty: "possible" }] } }, [770003]],
])("reports what is only possible as %j asks", async (settings, codes) => {
  const source = "export const narrow = (id: bigint) => Number(id);\n";
  const editor = new Editor(createLinkedProject({ "tsconfig.json": withPlugin(settings), "a.ts": source }));
  await editor.open("a.ts");
  expect((await editor.findings("a.ts")).map(({ code }) => code)).toEqual(codes);
});

test("never faults while a file is being typed", async () => {
  const folder = createLinkedProject({
    "tsconfig.json": withPlugin({ preset: "strict" }, { strict: false }),
    "a.ts": "",
  });
  const editor = new Editor(folder);
  const source = `import { gone } from "not-installed";\n${CLOCK}${THREE_BUGS}`;
  for (let typed = 1; typed < source.length; typed += 3) {
    await editor.open("a.ts", source.slice(0, typed));
    await editor.diagnostics("a.ts");
  }
  await editor.open("a.ts", source);
  expect((await editor.findings("a.ts")).map(({ code }) => code)).toEqual(expect.arrayContaining([770002, 770005]));
  expect(editor.log()).not.toContain("Watertight failed");
});

test("names each mistake in its settings, and still checks", async () => {
  const settings = { preset: "stric", rules: { "no-such-rule": "off", "no-int32-truncation": "of" } };
  const editor = new Editor(createLinkedProject({ "tsconfig.json": withPlugin(settings), "a.ts": CLOCK }));
  await editor.open("a.ts");
  const findings = await editor.findings("a.ts");
  expect(findings.map(({ code }) => code)).toEqual([770000, 770000, 770000, 770002]);
  expect(findings.map(({ text }) => text).join("\n")).toMatch(/"stric".*\n.*"no-such-rule".*\n.*"no-int32-truncation"/);
});

/** The compiler took its token when it started, so only the plugin gets this one. */
async function editorWithToken(token: string): Promise<Editor> {
  const plugins = [{ name: "token" }, { name: "eslint-plugin-watertight/typescript" }];
  const folder = createLinkedProject({
    "tsconfig.json": tsconfig({ plugins }),
    "a.ts": TYPE_ERROR + CLOCK,
    "node_modules/token/index.js": `module.exports = () => ({
      create({ languageServiceHost, languageService }) {
        const token = ${token};
        languageServiceHost.getCancellationToken = () => token;
        return languageService;
      },
    });`,
  });
  const editor = new Editor(folder);
  await editor.open("a.ts");
  return editor;
}

test("stops when it is cancelled, and answers in full the next time", async () => {
  const editor = await editorWithToken("{ asked: 0, isCancellationRequested() { return ++this.asked === 2; } }");
  expect(await editor.diagnostics("a.ts")).toEqual({ canceled: true });
  expect(summary(await editor.diagnostics("a.ts"))).toEqual(["1 error 2322", "2 error 770002"]);
});

test("logs a fault of its own and keeps the compiler's diagnostics", async () => {
  const editor = await editorWithToken('{ isCancellationRequested() { throw new Error("planted fault"); } }');
  expect(summary(await editor.diagnostics("a.ts"))).toEqual(["1 error 2322"]);
  expect(editor.log()).toMatch(/Watertight failed on .*a\.ts: Error: planted fault/);
});
