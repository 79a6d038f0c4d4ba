import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CORPUS, ROOT } from "../corpus/packages.mjs";

export const PROBE = join(import.meta.dirname, "probe.cjs");
export const UNSAFE_RULES = ["argument", "assignment", "call", "member-access", "return"].map(
  (use) => `no-unsafe-${use}`,
);

const OXLINT = ["oxlint@1.98.0", "oxlint-tsgolint@7.1.2000"];

/** The folder whose `node_modules` holds oxlint, and this checkout as a compiler plugin. */
export function installTools() {
  const folder = join(CORPUS, "tools");
  const plugin = join(folder, "node_modules/eslint-plugin-watertight");
  if (!existsSync(plugin)) {
    mkdirSync(folder, { recursive: true });
    execFileSync("npm", ["install", "--silent", "--ignore-scripts", "--prefix", folder, ...OXLINT]);
    symlinkSync(ROOT, plugin, "junction");
  }
  return folder;
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * @param {number} ours
 * @param {number} baseline
 */
export function ratio(ours, baseline) {
  return Number((ours / baseline).toFixed(2));
}
