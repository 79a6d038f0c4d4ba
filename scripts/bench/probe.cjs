// Loaded into each measured process, to tell the benchmark of its memory.
if (process.getBuiltinModule("node:worker_threads").isMainThread) {
  process.on("exit", () => {
    if (!process.connected) process.getBuiltinModule("node:fs").writeSync(3, String(process.resourceUsage().maxRSS));
  });
  process.on("message", () => {
    globalThis.gc?.();
    process.send?.(process.memoryUsage().heapUsed);
  });
}
