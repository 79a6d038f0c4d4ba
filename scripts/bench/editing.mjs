// The wait for diagnostics after an edit, and the heap after many.
import { ESLint } from "eslint";
import watertight from "eslint-plugin-watertight";
import { readFileSync, statSync } from "node:fs";
import { configIn } from "../corpus/program.mjs";
import { median, ratio } from "./tools.mjs";
import { startServer } from "./tsserver.mjs";

/** Files at these ranks by size, from the middle one to the largest. */
const RANKS = [0.5, 0.7, 0.85, 0.95, 1];
const [WARM_UP, TIMED] = [3, 5];
const [SETTLING_EDITS, EDITS] = [100, 500];

/** @param {string} folder */
function samplesIn(folder) {
  const files = configIn(folder).fileNames.toSorted((a, b) => statSync(a).size - statSync(b).size);
  return RANKS.flatMap((rank) => files[Math.floor(rank * (files.length - 1))] ?? []);
}

/**
 * The file with a line that has a finding, which shows that the plugin ran.
 * @param {string} file
 * @param {number} edit
 */
function edited(file, edit) {
  return `${readFileSync(file, "utf8")}\nexport const edit${edit} = Date.now() | 0;\n`;
}

/** @param {string} folder */
async function waitsIn(folder) {
  const [plain, ours] = [startServer(false), startServer(true)];
  const waits = [];
  for (const file of samplesIn(folder)) {
    const edits = [];
    for (let edit = 0; edit < WARM_UP + TIMED; edit++) {
      const start = performance.now();
      await plain.edit(file, edited(file, edit));
      const middle = performance.now();
      if (!(await ours.edit(file, edited(file, edit))).includes("watertight")) throw new Error("No finding came.");
      if (edit >= WARM_UP) edits.push({ plain: middle - start, ours: performance.now() - middle });
    }
    waits.push({ plain: median(edits.map((wait) => wait.plain)), ours: median(edits.map((wait) => wait.ours)) });
  }
  plain.stop();
  ours.stop();
  return waits;
}

/** @param {import("../corpus/packages.mjs").Package[]} packages */
export async function compareEdits(packages) {
  /** @type {Map<string, { plain: number, ours: number }[]>} */
  const groups = new Map();
  for (const { folder, checksNull } of packages) {
    const name = checksNull ? "strict" : "non-strict";
    groups.set(name, [...(groups.get(name) ?? []), ...(await waitsIn(folder))]);
  }
  const rows = [...groups].map(([name, waits]) => {
    const [plain, ours] = [waits.map((wait) => wait.plain), waits.map((wait) => wait.ours)];
    const [longestPlain, longest] = [Math.max(...plain), Math.max(...ours)];
    return {
      name,
      "median, ms": Math.round(median(ours)),
      median: ratio(median(ours), median(plain)),
      "worst, ms": Math.round(longest),
      worst: ratio(longest, longestPlain),
    };
  });
  return rows;
}

/**
 * @param {(edit: number) => Promise<unknown>} makeEdit
 * @param {() => Promise<number>} heapUsed
 */
async function heapGrowth(makeEdit, heapUsed) {
  let settled = 0;
  for (let edit = 1; edit <= EDITS; edit++) {
    await makeEdit(edit);
    if (edit === SETTLING_EDITS) settled = await heapUsed();
  }
  return ratio(await heapUsed(), settled);
}

/** @param {import("../corpus/packages.mjs").Package} target */
export async function compareHeaps({ name, folder }) {
  const [file = ""] = samplesIn(folder);
  const server = startServer(true);
  const tsserver = await heapGrowth(
    (edit) => server.edit(file, edited(file, edit)),
    () => server.heapUsed(),
  );
  server.stop();

  const baseConfig = [watertight.configs.typed, watertight.configs.recommended];
  const linter = new ESLint({ cwd: folder, overrideConfigFile: true, baseConfig });
  const eslint = await heapGrowth(
    (edit) => linter.lintText(edited(file, edit), { filePath: file }),
    () => {
      globalThis.gc?.();
      return Promise.resolve(process.memoryUsage().heapUsed);
    },
  );
  return { [name]: { tsserver, ESLint: eslint } };
}
