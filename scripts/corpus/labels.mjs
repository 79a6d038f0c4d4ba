// The committed list of reports, one to a line, each with its label.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./packages.mjs";

/** @typedef {{ name: string, place: string, rule: string, label: string, reason: string }} Row */

const FOLDER = join(ROOT, "corpus");
const FILE = "reports.tsv";
const HEADER = "package\tplace\trule\tlabel\treason";

export const UNREAD = "unread";
export const WORTH_ACTING_ON = ["bug", "worth-changing"];

/**
 * The cells of a table in `corpus/`, without its header.
 * @param {string} name
 */
export function tableOf(name) {
  const lines = readFileSync(join(FOLDER, name), "utf8").split("\n").slice(1).filter(Boolean);
  return lines.map((line) => line.split("\t"));
}

/** @returns {Row[]} */
export function readRows() {
  return tableOf(FILE).map((cells) => {
    const [name = "", place = "", rule = "", label = "", reason = ""] = cells;
    if (![...WORTH_ACTING_ON, "noise", UNREAD].includes(label))
      throw new Error(`No known label in: ${cells.join("\t")}`);
    return { name, place, rule, label, reason };
  });
}

/** @param {Row[]} rows */
export function writeRows(rows) {
  const lines = rows
    .toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), "en", { numeric: true }))
    .map(({ name, place, rule, label, reason }) => [name, place, rule, label, reason].join("\t").trimEnd());
  writeFileSync(join(FOLDER, FILE), `${[HEADER, ...lines].join("\n")}\n`);
}

/** @param {Pick<Row, "name" | "place" | "rule">} row */
export function keyOf({ name, place, rule }) {
  return `${name} ${place} ${rule}`;
}
