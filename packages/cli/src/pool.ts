import { availableParallelism } from "node:os";
import type { Baseline } from "./baseline.ts";
import { LintThread } from "./lint-thread.ts";
import type { Options } from "./options.ts";
import type { Job } from "./plan/job.ts";
import { jobsOfShard } from "./plan/shard.ts";
import type { FileResult } from "./results.ts";

/** Each thread loads and warms up a compiler of its own, and holds a program. */
const FILES_THAT_PAY_FOR_A_THREAD = 200;
const MOST_THREADS = 4;

/** The result of every file that the options select, ordered by path. */
export async function lintInWorkers(
  { paths, ignore, shard, preset, fix }: Options,
  baseline: Baseline,
  onProgress: (done: number, total: number) => void,
): Promise<FileResult[]> {
  const first = new LintThread();
  const threads = [first];
  try {
    const planned = await first.plan(paths, ignore);
    const queue = (shard ? jobsOfShard(planned, shard) : planned).toSorted((a, b) => b.files.length - a.files.length);
    const total = countFiles(queue);
    // One project's repairs can change what another imports, so with --fix they take turns.
    while (!fix && threads.length < threadsFor(queue)) threads.push(new LintThread());

    const results: FileResult[] = [];
    onProgress(0, total);
    const work = async (thread: LintThread) => {
      for (let job = queue.shift(); job; job = queue.shift()) {
        await thread.lint(job, { preset, fix, baseline }, (result) => {
          onProgress(results.push(result), total);
        });
      }
    };
    await Promise.all(threads.map(work));
    return results.sort((a, b) => (a.path < b.path ? -1 : 1));
  } finally {
    for (const thread of threads) thread.stop();
  }
}

/** @param jobs Largest first. Further threads only help with what the largest leaves over. */
function threadsFor(jobs: readonly Job[]): number {
  const worthwhile = 1 + Math.floor(countFiles(jobs.slice(1)) / FILES_THAT_PAY_FOR_A_THREAD);
  return Math.min(worthwhile, jobs.length, availableParallelism(), MOST_THREADS);
}

function countFiles(jobs: readonly Job[]): number {
  return jobs.reduce((sum, job) => sum + job.files.length, 0);
}
