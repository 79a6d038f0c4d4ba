// Findings should not depend on how code is spelled. This counts those that do.
import { concernOf } from "../reports.mjs";
import { rewriteFile } from "./rewriter.mjs";

/**
 * @typedef {import("typescript").Program} Program
 * @typedef {import("typescript").SourceFile} SourceFile
 * @typedef {import("@watertight/analysis").Finding} Finding
 */

/**
 * @typedef {object} Difference
 * @property {SourceFile} file The original.
 * @property {number} line Of the top-level statement, in the original.
 * @property {string} code That statement as it is rewritten.
 * @property {number} change How many more findings of one concern it has now.
 * @property {Finding[]} findings Those of whichever version has more.
 */

/**
 * @typedef {object} Subject
 * @property {Program} program
 * @property {readonly SourceFile[]} files
 * @property {(texts: Map<string, string>) => Program} compile Makes a program in which these files have other texts.
 * @property {(program: Program, file: SourceFile) => Finding[]} lint
 */

/** @type {(program: Program, file: SourceFile) => number} */
const errorsIn = (program, file) => program.getSemanticDiagnostics(file).length;

/**
 * Compares each top-level statement before and after. A file is left out if the rewrite adds compile errors to it.
 * @param {import("./rewriter.mjs").Rewrite} rewrite
 * @param {Subject} subject
 * @returns {{ findings: number, differences: Difference[] }} `findings` counts those of the files that were changed.
 */
export function compareUnder(rewrite, { program, files, compile, lint }) {
  const checker = program.getTypeChecker();
  const rewritten = files
    .map((file) => ({ file, ...rewriteFile(file, rewrite, checker) }))
    .filter(({ file, text }) => text.trim() !== file.text.slice(0, file.statements.end).trim());
  const after = compile(new Map(rewritten.map(({ file, text }) => [file.fileName, text])));
  let findings = 0;
  const differences = rewritten.flatMap(({ file, text, ends }) => {
    const twin = after.getSourceFile(file.fileName);
    if (!twin || after.getSyntacticDiagnostics(twin).length) return [];
    const [old, fresh] = [lint(program, file), lint(after, twin)];
    const found = file.statements.flatMap((statement, at) =>
      ["overflow", "null", "any"].flatMap((concern) => {
        /** @type {(all: Finding[], from: number, to: number) => Finding[]} */
        const within = (all, from, to) =>
          all.filter(({ rule, start }) => concernOf(rule) === concern && start >= from && start < to);
        const [from, to] = [ends[at - 1] ?? 0, ends[at] ?? 0];
        const [before, now] = [within(old, statement.pos, statement.end), within(fresh, from, to)];
        const line = file.getLineAndCharacterOfPosition(statement.getStart()).line + 1;
        const change = now.length - before.length;
        return change
          ? { file, line, code: text.slice(from, to).trim(), change, findings: change > 0 ? now : before }
          : [];
      }),
    );
    if (found.length && errorsIn(after, twin) > errorsIn(program, file)) return [];
    findings += old.length;
    // A finding can move with a constant, to the top of the file.
    return old.length === fresh.length ? [] : found;
  });
  return { findings, differences };
}
