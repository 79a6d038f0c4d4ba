import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@watertight\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["test/**/*.test.ts", "packages/*/test/**/*.test.ts"],
    unstubEnvs: true,
    // A worker mostly waits for the process that it started.
    maxWorkers: "100%",
    // Most tests build real programs, and some install real packages.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
