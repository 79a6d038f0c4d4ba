// The compiler as the oracle for `strict`: of the functions where `strictNullChecks` adds an error about null or
// undefined, how many have a report?
//   npm run corpus:oracle -- [--list] [package…]
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { installPackages } from "./packages.mjs";
import { programIn } from "./program.mjs";
import { concernOf, lint, share } from "./reports.mjs";

const { values: flags, positionals } = parseArgs({ options: { list: { type: "boolean" } }, allowPositionals: true });

/**
 * The place of the innermost function around a position or, outside any, of the file.
 * @param {ts.SourceFile} file
 * @param {number} position
 */
function functionAt(file, position) {
  let start = -1;
  const visit = (/** @type {ts.Node} */ node) => {
    if (position < node.getStart(file) || position >= node.end) return;
    if (ts.isFunctionLike(node) && "body" in node) start = node.pos;
    node.forEachChild(visit);
  };
  visit(file);
  return `${file.fileName} ${start}`;
}

for (const { name, folder } of installPackages(positionals).filter(({ checksNull }) => !checksNull)) {
  const [loose, strict] = [programIn(folder), programIn(folder, { strictNullChecks: true })];
  const before = new Set(loose.getSemanticDiagnostics().map(({ file, start }) => [file?.fileName, start].join()));
  const rejected = new Map(
    strict.getSemanticDiagnostics().flatMap(({ file, start, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, " ");
      const isAboutNull = /\b(null|undefined)\b|before being assigned/.test(message);
      if (!file || start === undefined || !isAboutNull || before.has([file.fileName, start].join())) return [];
      const place = `${relative(folder, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
      return [[functionAt(file, start), `${place} ${message.slice(0, 160)}`]];
    }),
  );
  const reported = new Set(
    lint(folder, "strict").reports.map(({ path, line, column, rule }) => {
      const file = concernOf(rule) === "null" ? strict.getSourceFile(join(folder, path)) : undefined;
      return file && functionAt(file, file.getPositionOfLineAndCharacter(line - 1, column - 1));
    }),
  );
  const missed = [...rejected].filter(([place]) => !reported.has(place));
  if (flags.list) for (const [, error] of missed) console.log(`  ${error}`);
  console.log(`${name}: ${share(rejected.size - missed.length, rejected.size)}`);
}
