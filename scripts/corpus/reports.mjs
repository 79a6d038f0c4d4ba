import { spawnSync } from "node:child_process";
import { join, relative } from "node:path";
import { ROOT } from "./packages.mjs";

/** @typedef {{ path: string, line: number, column: number, rule: string, message: string }} Report */

/**
 * Runs the built command. A file that it could not check ends the script.
 * @param {string} folder
 * @param {"recommended" | "strict"} preset
 * @returns {{ reports: Report[], files: string[] }} Paths are relative to the folder.
 */
export function lint(folder, preset) {
  const args = [join(ROOT, "dist/cli.cjs"), "tsconfig.json", "--preset", preset, "--format", "json", "--exit-zero"];
  const run = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.status !== 0) throw new Error(`watertight failed in ${folder}:\n${run.stderr}`);
  /** @type {unknown} */
  const parsed = JSON.parse(run.stdout);
  const results = /** @type {import("eslint").ESLint.LintResult[]} */ (parsed).map(({ filePath, messages }) => ({
    path: relative(folder, filePath).replaceAll("\\", "/"),
    messages,
  }));
  const reports = results.flatMap(({ path, messages }) =>
    messages.map(({ line, column, ruleId, message }) => {
      return { path, line, column, rule: ruleId?.replace("watertight/", "") ?? "", message };
    }),
  );
  return { reports, files: results.map(({ path }) => path) };
}

/** @param {string} rule */
export function concernOf(rule) {
  return rule.includes("null") ? "null" : rule.includes("any") ? "any" : "overflow";
}

/**
 * @param {number} part
 * @param {number} whole
 */
export function share(part, whole) {
  return whole ? `${part}/${whole} (${Math.round((100 * part) / whole)}%)` : "none";
}
