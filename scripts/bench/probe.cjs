// Loaded into each measured process, to tell the benchmark of its memory.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => {
    if (!process.connected) require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS));
  });
  process.on("message", () => {
    globalThis.gc?.();
    process.send?.(process.memoryUsage().heapUsed);
  });
}
