import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ANY_UNION, createProject, ESLINT_CONFIG, tsconfig } from "../support/project.ts";
import { placesOf, resultsOf, run } from "../support/run.ts";
import { copyCheckout, npmInstall } from "./checkout.ts";

const PROJECT = { "package.json": {}, "tsconfig.json": tsconfig(), "a.ts": ANY_UNION };

test("npm start sets itself up and lints the demo, or the path that it is given", async () => {
  const clone = await copyCheckout(createProject({}));
  const demo = await run(clone, "npm", ["start"]);
  expect(demo.status, demo.stderr).toBe(0);
  for (const rule of ["no-integer-overflow", "no-null-to-non-nullable", "no-implicit-any-union"]) {
    expect(demo.stdout).toContain(`watertight/${rule}`);
  }
  expect(demo.stdout).toMatch(/\| +~+\n/);

  const own = await run(clone, "npm", ["start", "--", createProject(PROJECT)]);
  expect(own.stdout).toContain("1 finding in 1 file.");
});

test("installs from a git URL", async () => {
  const clone = await copyCheckout(createProject({}));
  const folder = createProject({ ...PROJECT, ...ESLINT_CONFIG });
  await npmInstall(folder, `git+${pathToFileURL(clone).href}`, "eslint@10", "typescript@6.0");
  for (const command of ["eslint", "watertight"]) {
    const results = resultsOf(await run(folder, join(folder, "node_modules/.bin", command), ["--format", "json"]));
    expect(placesOf(folder, results)).toEqual([expect.stringMatching(/^a\.ts:2:\d+ no-implicit-any-union$/)]);
  }
});
