// The analysis time of generated projects, at one size and at ten times that.
import { findingsOf } from "eslint-plugin-watertight/analysis";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS } from "../corpus/packages.mjs";
import { programIn } from "../corpus/program.mjs";
import { median, ratio } from "./tools.mjs";

const ROUNDS = 5;

/** @param {number} index */
const step = (index) => `
  const item${index} = rows.get("key${index}");
  const size${index} = (bytes[${index}] << 8) | bytes[${index + 1}];
  if (item${index} && size${index} > ${index}) total += scale(item${index}.length, size${index});`;

/**
 * @param {number} index
 * @param {number} steps
 */
const file = (index, steps) => `import { scale as inner } from "./file${index >> 1}";
export const scale = (a: number, b: number): number => ${index ? "inner(a, b) + 1" : "a * b"};
export function sum(rows: Map<string, string>, bytes: Uint8Array) {
  let total = 0;${Array.from({ length: steps }, (_, at) => step(at)).join("")}
  return total;
}
`;

/**
 * @param {number} files
 * @param {number} steps
 * @param {(program: import("typescript").Program, file: import("typescript").SourceFile) => unknown} [check]
 */
function analysisTime(files, steps, check = findingsOf) {
  const folder = join(CORPUS, "generated");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const compilerOptions = { strict: false, lib: ["es2023"], types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (let index = 0; index < files; index++) writeFileSync(join(folder, `file${index}.ts`), file(index, steps));

  const program = programIn(folder);
  const start = performance.now();
  for (const each of program.getSourceFiles()) if (!each.isDeclarationFile) check(program, each);
  return performance.now() - start;
}

export function compareSizes() {
  const tenfold = (/** @type {(scale: number) => number} */ time) =>
    median(Array.from({ length: ROUNDS }, () => ratio(time(10), time(1))));
  return {
    "100 and 1,000 files": tenfold((scale) => analysisTime(100 * scale, 5)),
    "functions of 150 and 1,500 lines": tenfold((scale) => analysisTime(10, 50 * scale)),
    "the compiler's own check of those functions": tenfold((scale) =>
      analysisTime(10, 50 * scale, (program, each) => program.getSemanticDiagnostics(each)),
    ),
  };
}
