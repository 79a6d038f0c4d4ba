// npm run bench -- [--only processes|edits|heap|sizes] [--rounds n] [package…]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { installPackages } from "../corpus/packages.mjs";
import { compareEdits, compareHeaps } from "./editing.mjs";
import { compareProcesses } from "./processes.mjs";
import { compareSizes } from "./scaling.mjs";

const { values: flags, positionals } = parseArgs({
  options: { only: { type: "string" }, rounds: { type: "string", default: "1" } },
  allowPositionals: true,
});
const packages = installPackages(positionals).filter(({ isCore }) => isCore || positionals.length > 0);
// A project without `strictNullChecks` has a second program to let go of.
const [heapTarget] = packages.toSorted((a, b) => Number(a.checksNull) - Number(b.checksNull));

const PARTS = {
  processes: () => compareProcesses(packages, Number(flags.rounds)),
  edits: () => compareEdits(packages),
  heap: () => heapTarget && compareHeaps(heapTarget),
  sizes: compareSizes,
};

const chosen = Object.entries(PARTS).filter(([name]) => (flags.only ?? name) === name);
if (!chosen.length) throw new Error(`--only takes one of ${Object.keys(PARTS).join(", ")}.`);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? "unknown"}`);
for (const [name, compare] of chosen) {
  console.log(`\n${name}`);
  console.table(await compare());
}
