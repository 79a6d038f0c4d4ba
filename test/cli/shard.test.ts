import fc from "fast-check";
import { expect, test } from "vitest";
import type { Job } from "../../packages/cli/src/plan/job.ts";
import { jobsOfShard } from "../../packages/cli/src/plan/shard.ts";
import { CLOCK, createProject, TIMER, tsconfig } from "../support/project.ts";
import { reportedBy, watertight } from "../support/run.ts";

function split(sizes: number[], count: number): Job[][] {
  const jobs = sizes.map((size, at) => ({
    project: { folder: `p${at}`, rootNames: [], options: {}, references: [] },
    files: Array.from({ length: size }, (_, file) => `p${at}/${file}`),
  }));
  return Array.from({ length: count }, (_, at) => jobsOfShard(jobs, { index: at + 1, count }));
}

test.each([
  [[10], 4, [[3], [3], [2], [2]]],
  [
    [4, 3, 2, 1],
    2,
    [
      [4, 1],
      [3, 2],
    ],
  ],
  [[9, 2, 1], 2, [[6], [3, 2, 1]]],
  [[1], 2, [[1], []]],
])("splits projects of %j files %i ways", (sizes, count, expected) => {
  expect(split(sizes, count).map((jobs) => jobs.map(({ files }) => files.length))).toEqual(expected);
});

test("every file is in exactly one shard, and only a project larger than a share is cut", () => {
  const projectSizes = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1 });
  fc.assert(
    fc.property(projectSizes, fc.integer({ min: 1, max: 12 }), (sizes, count) => {
      const pieces = split(sizes, count).flat();
      const files = pieces.flatMap((job) => job.files);
      expect(files.toSorted()).toEqual(
        split(sizes, 1)
          .flat()
          .flatMap((job) => job.files)
          .sort(),
      );
      for (const [at, size] of sizes.entries()) {
        const isCut = pieces.filter(({ project }) => project.folder === `p${at}`).length > 1;
        expect(isCut).toBe(size > Math.ceil(files.length / count));
      }
    }),
    { seed: 1 },
  );
});

test("the shards' findings together are those of one run, even when evidence lies in another shard", async () => {
  const timer = Object.entries(TIMER).map(([name, content]) => [`timer/${name}`, content] as const);
  const folder = createProject({
    ...Object.fromEntries(timer),
    "clock/tsconfig.json": tsconfig(),
    "clock/a.ts": CLOCK,
  });
  const whole = await reportedBy(watertight, folder);
  expect(whole).toHaveLength(2);
  const shards = await Promise.all([1, 2, 3].map((index) => reportedBy(watertight, folder, ["--shard", `${index}/4`])));
  expect(shards.flat().sort()).toEqual(whole);
  expect((await watertight(folder, ["--shard", "4/4"])).status).toBe(0);
});
