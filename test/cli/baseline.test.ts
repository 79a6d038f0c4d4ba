import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  ANY_UNION,
  CLOCK,
  createLinkedProject,
  createProject,
  ESLINT_CONFIG,
  tsconfig,
  writeFiles,
} from "../support/project.ts";
import { eslint, reportedBy, resultsOf, watertight } from "../support/run.ts";

const accepting = (count: number) => ({
  "tsconfig.json": tsconfig(),
  "a.ts": CLOCK,
  "eslint-suppressions.json": { "a.ts": { "watertight/no-int32-truncation": { count }, "no-console": { count: 9 } } },
});

test("one baseline serves ESLint and the command, and one report more shows all of that rule", async () => {
  const folder = createLinkedProject({ "tsconfig.json": tsconfig(), "src/a.ts": CLOCK + ANY_UNION, ...ESLINT_CONFIG });
  expect((await watertight(folder)).status).toBe(1);
  await eslint(folder, ["--suppress-all"]);
  expect(await watertight(folder)).toEqual({ status: 0, stdout: "No findings in 1 file. 2 suppressed.\n", stderr: "" });

  writeFiles(folder, { "src/a.ts": CLOCK + ANY_UNION + CLOCK.replace("now =", "then =") });
  const reported = await reportedBy(watertight, folder);
  expect(reported).toEqual([expect.stringMatching(/:1:.*truncation/), expect.stringMatching(/:6:.*truncation/)]);
  expect(await reportedBy(eslint, folder)).toEqual(reported);
});

test("JSON keeps what is suppressed, and --fix leaves it alone", async () => {
  const folder = createProject(accepting(1));
  expect(resultsOf(await watertight(folder, ["--fix", "--format", "json"]))).toMatchObject([
    { errorCount: 0, messages: [], suppressedMessages: [{ line: 1, suppressions: [{ kind: "file" }] }] },
  ]);
  expect(readFileSync(join(folder, "a.ts"), "utf8")).toBe(CLOCK);
});

test("unused suppressions of our rules are pointed out, and do not fail the run", async () => {
  const { status, stderr } = await watertight(createProject(accepting(3)));
  expect(status).toBe(0);
  expect(stderr).toContain("has 2 unused suppressions");
});
