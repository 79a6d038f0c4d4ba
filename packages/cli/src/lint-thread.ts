import { on } from "node:events";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { LintSettings } from "./lint/lint-job.ts";
import type { Job } from "./plan/job.ts";
import type { FileResult } from "./results.ts";
import { UserError } from "./user-error.ts";
import type { Reply, Request } from "./worker.ts";

/** The compiler and the analysis both recurse on the syntax tree, and the main thread's stack is about 1 MB. */
const STACK_MEGABYTES = 64;

// Before Node 22 the engine has one optimising compiler, whose inlining costs a run of this length more than it saves.
if (parseInt(process.versions.node) < 22) setFlagsFromString("--no-turbo-inlining");

const CAUSES: Partial<Record<string, string>> = {
  MODULE_NOT_FOUND: "Cannot find TypeScript. Install it beside Watertight: npm install --save-dev typescript@6",
  ERR_WORKER_OUT_OF_MEMORY: "Out of memory. Allow more, such as with NODE_OPTIONS=--max-old-space-size=8192.",
};

/** A thread that runs the compiler, and answers one request at a time. */
export class LintThread {
  readonly #worker = new Worker(join(import.meta.dirname, "cli-worker.cjs"), {
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  readonly #replies = on(this.#worker, "message");

  async plan(paths: readonly string[], ignore: readonly string[]): Promise<Job[]> {
    this.#send({ kind: "plan", paths, ignore });
    return (await this.#receive()) as Job[];
  }

  async lint(job: Job, settings: LintSettings, onResult: (result: FileResult) => void): Promise<void> {
    this.#send({ kind: "lint", job, settings });
    for (let left = job.files.length; left > 0; left--) onResult((await this.#receive()) as FileResult);
  }

  stop(): void {
    void this.#worker.terminate();
  }

  #send(request: Request): void {
    this.#worker.postMessage(request);
  }

  async #receive(): Promise<Reply> {
    try {
      const [reply] = (await this.#replies.next()).value as [Reply];
      return reply;
    } catch (error) {
      const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
      throw cause ? new UserError(cause) : error;
    }
  }
}
