import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, assert, beforeAll, expect, test } from "vitest";
import {
  ANY_UNION,
  CLEAN,
  createProject,
  ESLINT_CONFIG,
  tsconfig,
  withPlugin,
  writeFiles,
} from "../support/project.ts";
import { placesOf, resultsOf, run } from "../support/run.ts";
import { Editor } from "../support/tsserver.ts";
import { npmInstall, packTarball } from "./checkout.ts";

const PROJECT = { "package.json": {}, "tsconfig.json": withPlugin(), "a.ts": ANY_UNION, ...ESLINT_CONFIG };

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

async function expectFindingFrom(folder: string, command: string): Promise<void> {
  const places = placesOf(folder, resultsOf(await runInstalled(folder, command, "--format", "json")));
  expect(places).toEqual([expect.stringMatching(/^a\.ts:2:\d+ no-implicit-any-union$/)]);
}

test.each([
  ["oldest", "eslint@9.0.0", "typescript@5.5.2"],
  ["newest", "eslint@10", "typescript@6.0"],
])("every host works on the %s ESLint and TypeScript", async (_, eslint, typescript) => {
  const folder = createProject(PROJECT);
  await npmInstall(folder, tarball, eslint, typescript);
  await expectFindingFrom(folder, "eslint");

  rmSync(join(folder, "node_modules/eslint"), { recursive: true });
  rmSync(join(folder, "node_modules/@typescript-eslint"), { recursive: true });
  await expectFindingFrom(folder, "watertight");
  const editor = new Editor(folder, join(folder, "node_modules/typescript"));
  await editor.open("a.ts");
  const [finding] = await editor.findings("a.ts");
  assert(finding);
  expect(finding).toMatchObject({ code: 770007, start: { line: 2 } });
  expect(await editor.quickFixes("a.ts", finding)).not.toEqual([]);
});

test("an editor whose compiler is not the project's gets the same finding", async () => {
  const folder = createProject(PROJECT);
  await npmInstall(folder, tarball, "typescript@5.5.2");
  const editor = new Editor(folder);
  await editor.open("a.ts");
  expect(await editor.findings("a.ts")).toMatchObject([{ code: 770007, start: { line: 2 } }]);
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
  await expectFindingFrom(folder, "watertight");
  await expectFindingFrom(folder, "eslint");
  expect((await runInstalled(folder, "tsc", "--version")).stdout).toMatch(/^Version 7\./);
});

test("the transformer fails a ts-patch build on a finding, and leaves the emitted code unchanged", async () => {
  const building = (settings: object) =>
    tsconfig({ outDir: "out", plugins: [{ transform: "eslint-plugin-watertight/transformer", ...settings }] });
  const folder = createProject({ ...PROJECT, "tsconfig.json": building({}) });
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
});
