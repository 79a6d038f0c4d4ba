// Rewrites real packages without changing what they do, in a copy held in memory, and shows the reports that come or go.
//   npm run corpus:rewrite -- [--rewrite name]… package…
import { createRequire } from "node:module";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { copyOf } from "./copy.mjs";
import { installPackages } from "./packages.mjs";
import { programIn } from "./program.mjs";
import { compareUnder } from "./rewrites/compare.mjs";
import { REWRITES } from "./rewrites/index.mjs";

/** @type {unknown} */
const built = createRequire(import.meta.url)("../../dist/core.cjs");
const { findingsOf, presetSettings } = /** @type {typeof import("@watertight/analysis")} */ (built);

const { values: flags, positionals } = parseArgs({
  options: { rewrite: { type: "string", multiple: true, default: Object.keys(REWRITES) } },
  allowPositionals: true,
});
const rewrites = Object.entries(REWRITES).filter(([name]) => flags.rewrite.includes(name));
if (rewrites.length < flags.rewrite.length) throw new Error(`The rewrites are ${Object.keys(REWRITES).join(", ")}.`);

for (const { name: owner, folder } of installPackages(positionals)) {
  const program = programIn(folder);
  /** @type {import("./rewrites/compare.mjs").Subject} */
  const subject = {
    program,
    files: program.getRootFileNames().flatMap((path) => program.getSourceFile(path) ?? []),
    compile: (texts) => copyOf(program, texts),
    lint: (each, file) => findingsOf(each, file, presetSettings("recommended")),
  };
  for (const [name, rewrite] of rewrites) {
    const { differences } = compareUnder(rewrite, subject);
    console.log(`${owner}, ${name}: ${differences.length} changed`);
    for (const { file, line, change, findings } of differences) {
      console.log(`  ${change > 0 ? "+" : "-"} ${relative(folder, file.fileName)}:${line}`);
      for (const { message } of findings) console.log(`    ${message}`);
    }
  }
}
