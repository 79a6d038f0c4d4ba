// Applies one rewrite all over a file.
import ts from "typescript";

/**
 * @typedef {object} Tools
 * @property {(node: ts.Node) => string} text The node's code, with the rewrite applied to it and below it.
 * @property {(node: ts.Node, replace?: (child: ts.Node) => string | undefined) => string} around The same for all but the node itself.
 * @property {(stem: string) => string} fresh A name that the file does not use.
 * @property {(statement: string) => void} hoist Puts a statement at the top of the file.
 * @property {ts.TypeChecker} checker
 */

/** @typedef {(node: ts.Node, tools: Tools) => string | undefined} Rewrite Gives other code with the same behaviour. */

/**
 * @param {ts.SourceFile} file
 * @param {Rewrite} rewrite
 * @param {ts.TypeChecker} checker
 * @returns {{ text: string, ends: number[] }} `ends` says where each top-level statement of the original now ends.
 */
export function rewriteFile(file, rewrite, checker) {
  let [names, hoisted] = [0, ""];
  /** @type {Tools} */
  const tools = {
    checker,
    fresh: (stem) => `${stem}${"_".repeat(1 + Math.floor(names / 26))}${String.fromCharCode(97 + (names++ % 26))}`,
    hoist: (statement) => void (hoisted += `${statement}\n`),
    text: (node) => rewrite(node, tools) ?? tools.around(node),
    around(node, replace) {
      let [text, end] = ["", node.getStart()];
      ts.forEachChild(node, (child) => {
        text += file.text.slice(end, child.getStart()) + (replace?.(child) ?? tools.text(child));
        end = child.end;
      });
      return text + file.text.slice(end, node.end);
    },
  };
  const parts = file.statements.map((each) => file.text.slice(each.pos, each.getStart()) + tools.text(each));
  let end = hoisted.length;
  return { text: `${hoisted}${parts.join("")}\n`, ends: parts.map(({ length }) => (end += length)) };
}
