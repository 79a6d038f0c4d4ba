import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  ANY_UNION,
  CLEAN,
  createProject,
  ESLINT_CONFIG,
  THREE_BUGS,
  tsconfig,
  withPlugin,
  writeFiles,
} from "../support/project.ts";
import { placesOf, resultsOf, run } from "../support/run.ts";
import { Editor } from "../support/tsserver.ts";
import { npmInstall, packTarball } from "./checkout.ts";

const PROJECT = {
  "package.json": {},
  "tsconfig.json": withPlugin({}, { strict: false }),
  "a.ts": THREE_BUGS,
  ...ESLINT_CONFIG,
};

const packed = mkdtempSync(join(tmpdir(), "watertight-"));
let tarball: string;

beforeAll(async () => {
  tarball = await packTarball(packed);
});
afterAll(() => {
  rmSync(packed, { recursive: true });
});

const runInstalled = (folder: string, command: string, ...args: string[]) =>
  run(folder, join(folder, "node_modules/.bin", command), args);

async function expectFindingsFrom(folder: string, command: string): Promise<void> {
  const places = placesOf(folder, resultsOf(await runInstalled(folder, command, "--format", "json")));
  expect(places.map((place) => place.replace(/:\d+ /, " "))).toEqual([
    "a.ts:2 no-integer-overflow",
    "a.ts:4 no-null-to-non-nullable",
    "a.ts:6 no-implicit-any-union",
  ]);
}

async function expectFindingsIn(editor: Editor): Promise<void> {
  await editor.open("a.ts");
  const findings = await editor.findings("a.ts");
  expect(findings.map(({ code }) => code)).toEqual([770001, 770005, 770007]);
  for (const finding of findings) expect(await editor.quickFixes("a.ts", finding)).not.toEqual([]);
}

test.each([
  ["oldest", "eslint@9.0.0", "typescript@5.5.2"],
  ["newest", "eslint@10", "typescript@6.0"],
])("every host works on the %s ESLint and TypeScript", async (_, eslint, typescript) => {
  const folder = createProject(PROJECT);
  await npmInstall(folder, tarball, eslint, typescript);
  await expectFindingsFrom(folder, "eslint");

  rmSync(join(folder, "node_modules/eslint"), { recursive: true });
  rmSync(join(folder, "node_modules/@typescript-eslint"), { recursive: true });
  await expectFindingsFrom(folder, "watertight");
  await expectFindingsIn(new Editor(folder, join(folder, "node_modules/typescript")));
});

test("an editor whose compiler is not the project's gets the same findings", async () => {
  const folder = createProject(PROJECT);
  await npmInstall(folder, tarball, "typescript@5.5.2");
  await expectFindingsIn(new Editor(folder));
});

test("its type declarations check a config and a use of the API, from both kinds of module", async () => {
  const config = `import { defineConfig } from "eslint/config";
import watertight from "eslint-plugin-watertight";
import { rangeOf } from "eslint-plugin-watertight/analysis";
export default defineConfig({ plugins: { watertight } }, watertight.configs.typed, watertight.configs.strict);
// @ts-expect-error
watertight.configs.missing;
export const max: bigint | number = ({} as ReturnType<typeof rangeOf>).max;
`;
  const options = { module: "nodenext", noEmit: true, skipLibCheck: false, lib: ["es2023", "dom"] };
  const folder = createProject({
    "package.json": {},
    "tsconfig.json": tsconfig(options),
    "a.mts": config,
    "b.cts": config,
  });
  await npmInstall(folder, tarball, "eslint@10", "typescript@6.0");
  expect(await runInstalled(folder, "tsc")).toMatchObject({ status: 0, stdout: "" });
});

test("a TypeScript 7 project is told the side-by-side set-up, and that set-up works", async () => {
  const folder = createProject(PROJECT);
  await npmInstall(folder, tarball, "eslint@10", "typescript@7");
  const refusal = await runInstalled(folder, "watertight");
  expect(refusal.status).toBe(2);
  const [advice = "", packages = ""] = /npm install --save-dev (.+)/.exec(refusal.stderr) ?? [];
  expect(packages).toContain("typescript6");
  expect((await runInstalled(folder, "eslint")).stderr).toContain(advice);

  await npmInstall(folder, ...packages.split(" "));
  await expectFindingsFrom(folder, "watertight");
  await expectFindingsFrom(folder, "eslint");
  expect((await runInstalled(folder, "tsc", "--version")).stdout).toMatch(/^Version 7\./);
});

test("the transformer fails a ts-patch build on a finding, and leaves the emitted code unchanged", async () => {
  const building = (settings: object, options: object = {}) =>
    tsconfig({
      ...options,
      outDir: "out",
      plugins: [{ transform: "eslint-plugin-watertight/transformer", ...settings }],
    });
  const folder = createProject({ ...PROJECT, "a.ts": ANY_UNION, "tsconfig.json": building({}) });
  await npmInstall(folder, tarball, "typescript@6.0", "ts-patch@4");
  const emitted = () => readFileSync(join(folder, "out/a.js"), "utf8");

  const failed = await runInstalled(folder, "tspc");
  expect(failed.status).not.toBe(0);
  expect(failed.stdout).toMatch(/^a\.ts\(2,\d+\): error TS770007: .*\(watertight\/no-implicit-any-union\)\n$/);
  const withTransformer = emitted();
  expect((await runInstalled(folder, "tspc", "--noEmit")).stdout).toBe(failed.stdout);
  expect((await runInstalled(folder, "tsc")).status).toBe(0);
  expect(emitted()).toBe(withTransformer);

  // An incremental build must not remember the finding as that of another file.
  writeFiles(folder, { "b.ts": CLEAN });
  expect((await runInstalled(folder, "tspc", "--incremental")).stdout).toBe(failed.stdout);
  writeFiles(folder, { "a.ts": CLEAN });
  expect(await runInstalled(folder, "tspc", "--incremental")).toMatchObject({ status: 0, stdout: "" });

  writeFiles(folder, { "a.ts": ANY_UNION, "tsconfig.json": building({ rules: { "no-implicit-any-union": "warn" } }) });
  const warned = await runInstalled(folder, "tspc");
  expect(warned.status).toBe(0);
  expect(warned.stdout).toContain("warning TS770007");

  // Unless it is asked to, a build skips the comments that declare a range.
  const declaredRange = "/** @maximum 65535 */\ntype Port = number;\nexport const port: Port = 80800;\n";
  writeFiles(folder, { "a.ts": THREE_BUGS + declaredRange, "tsconfig.json": building({}, { strict: false }) });
  const codes = (await runInstalled(folder, "tspc")).stdout.match(/(?<=error TS)\d+/g);
  expect(codes).toEqual(["770001", "770005", "770007", "770004"]);
});
