// Whole runs of each tool on each package.
import { spawnSync } from "node:child_process";
import { delimiter, join, relative } from "node:path";
import { ROOT } from "../corpus/packages.mjs";
import { configIn } from "../corpus/program.mjs";
import { installTools, median, PROBE, ratio, UNSAFE_RULES } from "./tools.mjs";

/** @typedef {{ seconds: number, kilobytes: number }} Cost */

/**
 * @param {string} folder
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Cost}
 */
function measure(folder, args, env) {
  const start = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ["--require", PROBE, ...args], {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  // Findings and type errors give 1 or 2, and only a tool that fails writes to stderr as well.
  if (status === null || (status > 0 && stderr.length > 0)) throw new Error(`${args[0] ?? ""}: ${String(stderr)}`);
  return { seconds: (performance.now() - start) / 1000, kilobytes: Number(output[3]) };
}

/** @param {string} folder */
function roundIn(folder) {
  const files = configIn(folder).fileNames.map((path) => relative(folder, path));
  const config = ["--config", join(import.meta.dirname, "rule-sets.mjs"), "--no-inline-config"];
  const eslint = (/** @type {string} */ RULES) =>
    measure(folder, [join(ROOT, "node_modules/eslint/bin/eslint.js"), ...config, ...files], { RULES });
  const tools = join(installTools(), "node_modules");
  const oxlintRules = ["-A", "all", ...UNSAFE_RULES.flatMap((rule) => ["-D", `typescript/${rule}`])];
  return {
    unsafe: eslint("unsafe"),
    plugin: eslint("watertight"),
    typeChecked: eslint("typeChecked"),
    both: eslint("typeChecked,watertight"),
    command: measure(folder, [join(ROOT, "dist/cli.cjs"), "tsconfig.json"]),
    tsc: measure(folder, [join(ROOT, "node_modules/typescript/bin/tsc"), "--noEmit"]),
    oxlint: measure(folder, [join(tools, "oxlint/bin/oxlint"), "--type-aware", ...oxlintRules, ...files], {
      PATH: [join(tools, ".bin"), process.env.PATH].join(delimiter),
    }),
  };
}

/** @typedef {ReturnType<typeof roundIn>} Round */

/**
 * The packages' median costs, added up and compared.
 * @param {Round[][]} packages
 */
function ratiosOf(packages) {
  const total = (/** @type {keyof Round} */ tool, /** @type {keyof Cost} */ unit = "seconds") =>
    packages.reduce((sum, rounds) => sum + median(rounds.map((round) => round[tool][unit])), 0);
  return {
    "five rules, s": ratio(total("unsafe"), 1),
    ESLint: ratio(total("plugin"), total("unsafe")),
    added: ratio(total("both"), total("typeChecked")),
    command: ratio(total("command"), total("unsafe")),
    oxlint: ratio(total("oxlint"), total("unsafe")),
    "memory / tsc": ratio(total("command", "kilobytes"), total("tsc", "kilobytes")),
  };
}

/**
 * @param {import("../corpus/packages.mjs").Package[]} packages
 * @param {number} rounds
 */
export function compareProcesses(packages, rounds) {
  const runs = packages.map((each) => ({
    ...each,
    rounds: Array.from({ length: rounds }, () => roundIn(each.folder)),
  }));
  const groups = [
    ...runs.map((run) => ({ name: run.name, members: [run] })),
    { name: "strict", members: runs.filter(({ checksNull }) => checksNull) },
    { name: "non-strict", members: runs.filter(({ checksNull }) => !checksNull) },
    { name: "all", members: runs },
  ].filter(({ members }) => members.length > 0);
  return Object.fromEntries(groups.map(({ name, members }) => [name, ratiosOf(members.map((run) => run.rounds))]));
}
