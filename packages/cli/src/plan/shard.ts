import type { Job } from "./job.ts";

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/**
 * One shard's part of the jobs. The largest goes first, each to the shard with the most room. Every shard that has a
 * piece of a project must build all of its program, so only a project too large for one shard is cut.
 */
export function jobsOfShard(jobs: readonly Job[], { index, count }: Shard): Job[] {
  const total = jobs.reduce((sum, job) => sum + job.files.length, 0);
  const largestShare = Math.ceil(total / count);
  const shards = Array.from({ length: count }, (_, at) => ({
    room: Math.floor(total / count) + (at < total % count ? 1 : 0),
    jobs: [] as Job[],
  }));
  for (const { project, files } of jobs.toSorted((a, b) => b.files.length - a.files.length)) {
    for (let dealt = 0; dealt < files.length;) {
      const shard = shards.reduce((roomiest, other) => (other.room > roomiest.room ? other : roomiest));
      const piece = files.length > largestShare ? files.slice(dealt, dealt + shard.room) : files;
      shard.jobs.push({ project, files: piece });
      shard.room -= piece.length;
      dealt += piece.length;
    }
  }
  return shards[index - 1]?.jobs ?? [];
}
