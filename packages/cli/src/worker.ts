// The entry of a LintThread. What it throws reaches the main thread as the worker's error.
import { parentPort } from "node:worker_threads";
import { lintJob, type LintSettings } from "./lint/lint-job.ts";
import type { Job } from "./plan/job.ts";
import { planJobs } from "./plan/plan-jobs.ts";
import type { FileResult } from "./results.ts";

export type Request =
  | { readonly kind: "plan"; readonly paths: readonly string[]; readonly ignore: readonly string[] }
  | { readonly kind: "lint"; readonly job: Job; readonly settings: LintSettings };

/** The jobs for a plan request, and one result for each file of a lint request. */
export type Reply = Job[] | FileResult;

const reply = (message: Reply) => parentPort?.postMessage(message);

parentPort?.on("message", (request: Request) => {
  if (request.kind === "plan") reply(planJobs(request.paths, request.ignore));
  else for (const result of lintJob(request.job, request.settings)) reply(result);
});
