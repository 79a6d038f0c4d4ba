import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { CLEAN, createProject, type Files, tsconfig } from "../support/project.ts";
import { CLI, run, watertight } from "../support/run.ts";

test("prints its version and its help", async () => {
  const folder = createProject({});
  expect(await watertight(folder, ["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  const help = await watertight(folder, ["--help"]);
  expect(help.status).toBe(0);
  expect(help.stdout).toMatch(/^Usage: watertight /);
});

test("exits 0 on a clean project", async () => {
  const folder = createProject({ "tsconfig.json": tsconfig(), "a.ts": CLEAN });
  expect(await watertight(folder)).toEqual({ status: 0, stdout: "No findings in 1 file.\n", stderr: "" });
});

test("never loads ESLint, and loads no compiler to print its help", async () => {
  const logLoads = `
    const { writeSync } = require("node:fs");
    const Module = require("node:module");
    const load = Module._load;
    Module._load = (name, ...rest) => (writeSync(2, name + "\\n"), load(name, ...rest));
  `;
  const folder = createProject({ "tsconfig.json": tsconfig(), "a.ts": CLEAN, "log.cjs": logLoads });
  const loadedBy = async (...args: string[]) =>
    (await run(folder, process.execPath, ["--require", "./log.cjs", CLI, ...args])).stderr.split("\n");
  const loaded = await loadedBy();
  expect(loaded).toContain("typescript");
  expect(loaded.filter((name) => /^@?[\w-]*eslint/.test(name))).toEqual([]);
  expect(await loadedBy("--help")).not.toContain("typescript");
});

describe("says in one line why it cannot run, and exits 2", () => {
  const project = { "tsconfig.json": tsconfig(), "a.ts": CLEAN };

  test.each<[string, Files, string[], string]>([
    ["an unknown flag", project, ["--wat"], "Unknown option --wat"],
    ["a flag without its value", project, ["--format", "--fix"], "--format needs a value"],
    ["a value for a switch", project, ["--fix=no"], "--fix takes no value"],
    ["an unknown preset", project, ["--preset", "constructor"], "--preset must be one of recommended, strict"],
    ["an unknown format", project, ["--format=xml"], "--format must be one of pretty, json, sarif, github"],
    ["shard 0", project, ["--shard", "0/2"], "--shard must be i/n"],
    ["a shard past the last", project, ["--shard", "3/2"], "--shard must be i/n"],
    ["a negated pattern", project, ["--ignore", "!a.ts"], "no negated pattern"],
    ["a missing path", project, ["a.ts", "b.ts"], '"b.ts" does not exist'],
    ["an empty path", project, [""], '"" does not exist'],
    ["a file that is not source", { "a.vue": "" }, ["a.vue"], '"a.vue" is not a folder, a tsconfig'],
    ["a tsconfig that is not JSON", { ...project, "tsconfig.json": "{\n  nope" }, [], "tsconfig.json:2:7"],
    ["an unknown compiler option", { ...project, "tsconfig.json": tsconfig({ strikt: true }) }, [], "strikt"],
    ["a missing base tsconfig", { ...project, "tsconfig.json": { extends: "./gone.json" } }, [], "gone.json"],
    ["a missing reference", { ...project, "tsconfig.json": { references: [{ path: "gone" }] } }, [], "refers to gone"],
    ["an empty folder", {}, [], "No files to lint"],
    ["a tsconfig that includes nothing", { ...project, "tsconfig.json": { include: ["src"] } }, [], "No files to lint"],
    ["everything ignored", project, ["--ignore", "*.ts"], "No files to lint"],
    ["no files, even with --exit-zero", {}, ["--exit-zero"], "No files to lint"],
    ["a broken baseline", { ...project, "eslint-suppressions.json": "[]" }, [], "eslint-suppressions.json"],
  ])("%s", async (_, files, args, cause) => {
    const { status, stdout, stderr } = await watertight(createProject(files), args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^watertight: .+\n$/);
    expect(stderr).toContain(cause);
  });
});
