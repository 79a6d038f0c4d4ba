// What a kind of bug provides. Sites are chosen by syntax and types alone, so the linter cannot pick its own exam.
/** @import ts from "typescript" */

/**
 * @typedef {object} Edit Its text fits in the span, and the rest is blanked, so that later code keeps its place.
 * @property {number} start
 * @property {number} end
 * @property {string} text
 */

/**
 * @typedef {object} Site
 * @property {ts.Node} node
 * @property {Edit[]} edits
 * @property {string} form The row under its kind in the table.
 * @property {string} [note] More code to show with a miss.
 * @property {ts.Node} [subject] No two plants share one.
 */

/**
 * @typedef {object} Kind
 * @property {string} name
 * @property {"overflow" | "null" | "any"} concern
 * @property {boolean} [needsLooseNull] With `strictNullChecks` the compiler would catch it.
 * @property {(program: ts.Program) => Site[]} sitesIn
 */

/**
 * @param {ts.Node} node
 * @param {string} [text]
 * @returns {Edit}
 */
export function replace(node, text = "") {
  return { start: node.getStart(), end: node.end, text };
}
