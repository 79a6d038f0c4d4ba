import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLEAN, CLOCK, createProject, TIMER, tsconfig } from "../support/project.ts";
import { filesLinted, reportedBy, watertight } from "../support/run.ts";

const MONOREPO = {
  "tsconfig.json": { files: [], references: [{ path: "packages/app" }, { path: "packages/lib" }] },
  "packages/app/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../lib" }] }),
  "packages/app/main.ts": 'export * from "../lib/index";\n',
  "packages/lib/tsconfig.json": tsconfig({ composite: true }),
  "packages/lib/index.ts": CLEAN,
  "tools/tsconfig.json": tsconfig({}, { include: [".", "../packages/lib"] }),
  "tools/build.ts": CLEAN,
  "node_modules/other/tsconfig.json": tsconfig(),
  "node_modules/other/index.ts": CLEAN,
};

test.each([
  [[], ["packages/app/main.ts", "packages/lib/index.ts", "tools/build.ts"]],
  [["tsconfig.json"], ["packages/app/main.ts", "packages/lib/index.ts"]],
  [["packages/app"], ["packages/app/main.ts"]],
  [["packages/lib/index.ts"], ["packages/lib/index.ts"]],
  [
    ["tools", "tools/build.ts", "./tools/", "packages/lib"],
    ["packages/lib/index.ts", "tools/build.ts"],
  ],
])("in a monorepo, %j stands for each of its files once", async (args, files) => {
  expect(await filesLinted(createProject(MONOREPO), args)).toEqual(files);
});

test("references may form a cycle", async () => {
  const folder = createProject({
    ...MONOREPO,
    "packages/lib/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../app" }] }),
  });
  expect(await filesLinted(folder, ["packages"])).toEqual(["packages/app/main.ts", "packages/lib/index.ts"]);
});

test("a project's files are those it lists and those they import, and no others", async () => {
  const folder = createProject({
    "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }, { files: ["src/main.ts"] }),
    "src/main.ts": 'import "@/imported";\n',
    "src/imported.ts": 'export const lazy = () => import("./lazy");\n',
    "src/lazy.ts": CLEAN,
    "src/unused.ts": CLEAN,
  });
  const reached = ["src/imported.ts", "src/lazy.ts", "src/main.ts"];
  expect(await filesLinted(folder)).toEqual(reached);
  expect(await filesLinted(folder, ["src"])).toEqual(reached);
});

test("a file or folder that no tsconfig includes is linted when it is named", async () => {
  const folder = createProject({
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/a.ts": CLEAN,
    "scripts/b.js": CLEAN,
    "c.ts": CLEAN,
  });
  expect(await filesLinted(folder)).toEqual(["src/a.ts"]);
  expect(await filesLinted(folder, ["scripts", "c.ts"])).toEqual(["c.ts", "scripts/b.js"]);
});

test("a folder without a tsconfig is linted, apart from what is built, installed or hidden", async () => {
  const skipped = ["dist/a.js", "a.min.js", "node_modules/a/index.js", ".cache/a.js", "typed/left-out.ts"];
  const linted = ["a.cjs", "b.mts", "c.tsx", "typed/src/d.ts", "ünï cödé/e.js"];
  const folder = createProject({
    ...Object.fromEntries([...skipped, ...linted].map((path) => [path, "void 0;\n"])),
    "typed/tsconfig.json": tsconfig({}, { include: ["src"] }),
  });
  expect(await filesLinted(folder)).toEqual(linted);
});

test("a file that links lead to is linted once, under its own name", async () => {
  const folder = createProject({ "tsconfig.json": tsconfig(), "src/real.ts": CLEAN });
  symlinkSync("src/real.ts", join(folder, "alias.ts"));
  symlinkSync("..", join(folder, "src/loop"));
  expect(await filesLinted(folder)).toEqual(["src/real.ts"]);
});

test("--ignore takes globs, names at any depth, and folders whose tsconfig is broken", async () => {
  const folder = createProject({
    "app/tsconfig.json": tsconfig(),
    "app/a.ts": CLEAN,
    "app/deep/a.test.ts": CLEAN,
    "app/deep/generated/b.ts": CLEAN,
    "app/old/c.ts": CLEAN,
    "app/template/tsconfig.json": "{ nope",
  });
  const patterns = ["*.{test,spec}.ts", "generated/", "./app/old/**", "template"];
  const args = patterns.flatMap((pattern) => ["--ignore", pattern]);
  expect(await filesLinted(folder, args)).toEqual(["app/a.ts"]);
  const fromElsewhere = [join(folder, "app"), "--ignore", "deep/**", "--ignore", "{old,template}"];
  expect(await filesLinted(createProject({}), fromElsewhere)).toEqual([expect.stringMatching(/app\/a\.ts$/)]);
});

test("evidence comes from the source of a referenced project that was never built", async () => {
  const folder = createProject({
    "lib/tsconfig.json": tsconfig({ composite: true, outDir: "dist" }),
    "lib/config.ts": TIMER["config.ts"],
    "app/tsconfig.json": { ...TIMER["tsconfig.json"], references: [{ path: "../lib" }] },
    "app/main.ts": TIMER["main.ts"].replace("./config", "../lib/config"),
  });
  expect(await reportedBy(watertight, folder)).toEqual(["app/main.ts:2:29 no-out-of-range"]);
});

test("a file in two projects gets the options of the nearer tsconfig", async () => {
  const folder = createProject({
    "tsconfig.json": tsconfig(),
    "web/tsconfig.json": TIMER["tsconfig.json"],
    "web/config.ts": TIMER["config.ts"],
    "web/main.ts": TIMER["main.ts"],
  });
  expect(await reportedBy(watertight, folder)).toEqual(["web/main.ts:2:29 no-out-of-range"]);
});

test("a monorepo large enough for several threads gets every finding once, in order", async () => {
  const paths = ["a", "b", "c"].flatMap((name) => Array.from({ length: 250 }, (_, at) => `${name}/${1000 + at}.ts`));
  const folder = createProject({
    ...Object.fromEntries(paths.map((path) => [path, CLOCK])),
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}/tsconfig.json`, tsconfig()])),
  });
  expect((await reportedBy(watertight, folder)).map((place) => place.split(":")[0])).toEqual(paths);
});

test("a __tests__ folder makes its files tests only inside the project", async () => {
  const late = "setTimeout(() => {}, 2 ** 32);\nexport {};\n";
  const folder = createProject({
    "__tests__/samples/app/tsconfig.json": tsconfig({ lib: ["es2022", "dom"] }),
    "__tests__/samples/app/main.ts": late,
    "__tests__/samples/app/__tests__/main.ts": late,
  });
  expect(await reportedBy(watertight, folder)).toEqual(["__tests__/samples/app/main.ts:1:22 no-out-of-range"]);
});

test("the numbers of an AssemblyScript project are not taken for doubles", async () => {
  const project = {
    "tsconfig.json": tsconfig(),
    "high.ts": "export const high = (value: number) => value >>> 32;\n",
  };
  const library = "declare function changetype<T>(value: any): T;\ndeclare function sizeof<T>(): number;\n";
  expect(await reportedBy(watertight, createProject(project))).toEqual(["high.ts:1:40 no-int32-truncation"]);
  expect(await reportedBy(watertight, createProject({ ...project, "std.d.ts": library }))).toEqual([]);
});

test.each([
  ["imports", { include: ["src"] }],
  ["lists", { include: ["src", "test/helper.ts"] }],
  ["excludes and imports", { exclude: ["test"] }],
])("a named folder is linted whole, though its tsconfig %s one of its files", async (_, files) => {
  const folder = createProject({
    "tsconfig.json": tsconfig({}, files),
    "src/main.ts": 'export * from "../test/helper";\n',
    "test/helper.ts": CLEAN,
    "test/other.ts": CLEAN,
  });
  expect(await filesLinted(folder, ["test"])).toEqual(["test/helper.ts", "test/other.ts"]);
});

test.each(["b", "b/tsconfig.json"])("%s includes nothing, and is named beside a path that has files", async (path) => {
  const folder = createProject({
    "a/tsconfig.json": tsconfig(),
    "a/main.ts": CLEAN,
    "b/tsconfig.json": tsconfig({}, { include: ["scr"] }),
    "b/src/main.ts": CLOCK,
  });
  const { status, stderr } = await watertight(folder, ["a", path]);
  expect(status).toBe(2);
  expect(stderr).toContain(`No files to lint: "${path}" has`);
});

test("a workspace's package with no tsconfig is linted where it is imported", async () => {
  const folder = createProject({
    "tsconfig.json": tsconfig({}, { include: ["app"] }),
    "app/main.ts": 'export * from "lib";\n',
    "lib/package.json": { name: "lib", types: "index.ts" },
    "lib/index.ts": CLOCK,
    "node_modules/.keep": "",
  });
  symlinkSync(join(folder, "lib"), join(folder, "node_modules/lib"), "junction");
  expect(await reportedBy(watertight, folder)).toEqual(["lib/index.ts:1:26 no-int32-truncation"]);
});

test.each([
  ["app/[id]", "app/[id]/page.ts"],
  ["app/(group)", "app/(group)/page.ts"],
  ["app/(group)/**", "app/(group)/page.ts"],
  ["app/[a-z]", "app/d/page.ts"],
])("--ignore %s skips %s alone", async (pattern, skipped) => {
  const pages = ["app/(group)/page.ts", "app/[id]/page.ts", "app/d/page.ts"];
  const folder = createProject({
    "tsconfig.json": tsconfig(),
    ...Object.fromEntries(pages.map((page) => [page, CLEAN])),
  });
  expect(await filesLinted(folder, ["--ignore", pattern])).toEqual(pages.filter((page) => page !== skipped));
});
