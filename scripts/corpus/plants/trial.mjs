// Lints the planted files before and after, with the built analysis.
import { createRequire } from "node:module";
import { concernOf } from "../reports.mjs";
import { copyOf } from "../copy.mjs";

/** @import ts from "typescript" */
/** @import { Plant } from "./choose.mjs" */

/** @typedef {{ plant: Plant, recommended: boolean, strict: boolean }} Outcome Whether each preset finds the plant. */

/** @type {unknown} */
const built = createRequire(import.meta.url)("../../../dist/core.cjs");
const { findingsOf, presetSettings } = /** @type {typeof import("@watertight/analysis")} */ (built);

/** @param {Plant[]} plants */
function plantedTexts(plants) {
  /** @type {Map<string, string>} */
  const texts = new Map();
  for (const { node, edits } of plants) {
    const file = node.getSourceFile();
    for (const { start, end, text } of edits) {
      const source = texts.get(file.fileName) ?? file.text;
      const blank = source.slice(start + text.length, end).replace(/[^\r\n]/g, " ");
      texts.set(file.fileName, source.slice(0, start) + text + blank + source.slice(end));
    }
  }
  return texts;
}

/**
 * The rule and line of each report of the plant's concern in its function.
 * @param {ts.Program} program
 * @param {Plant} plant
 * @param {"recommended" | "strict"} preset
 */
function reportsAround(program, { kind, scope }, preset) {
  const { fileName } = scope.getSourceFile();
  const file = program.getSourceFile(fileName);
  if (!file || program.getSyntacticDiagnostics(file).length > 0) throw new Error(`A plant broke ${fileName}.`);
  const settings = Object.entries(presetSettings(preset)).filter(([rule]) => concernOf(rule) === kind.concern);
  return findingsOf(program, file, Object.fromEntries(settings))
    .filter(({ start }) => start >= scope.pos && start < scope.end)
    .map(({ rule, start }) => `${rule} ${file.getLineAndCharacterOfPosition(start).line}`);
}

/**
 * @param {ts.Program} program
 * @param {Plant[]} plants
 * @returns {Outcome[]}
 */
export function runTrial(program, plants) {
  if (plants.length === 0) return [];
  const planted = copyOf(program, plantedTexts(plants));
  return plants.map((plant) => {
    const isFound = (/** @type {"recommended" | "strict"} */ preset) => {
      const after = reportsAround(planted, plant, preset);
      const count = (/** @type {string[]} */ reports, /** @type {string} */ report) =>
        reports.filter((each) => each === report).length;
      return after.some((report) => count(after, report) > count(reportsAround(program, plant, preset), report));
    };
    return { plant, recommended: isFound("recommended"), strict: isFound("strict") };
  });
}
