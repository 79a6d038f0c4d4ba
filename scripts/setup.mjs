// Installs the locked dependencies with only Node and npm at hand. Does nothing when they are current.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const PNPM = "pnpm@10.34.10";
const INSTALLED_LOCK = "node_modules/.pnpm/lock.yaml";

const isCurrent = existsSync(INSTALLED_LOCK) && readFileSync(INSTALLED_LOCK).equals(readFileSync("pnpm-lock.yaml"));
if (!isCurrent) {
  const install = `npx --yes ${PNPM} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`;
  process.exitCode = spawnSync(install, { shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
