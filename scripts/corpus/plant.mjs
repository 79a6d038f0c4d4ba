// Recall on real code: plants bugs in a copy of the corpus, held in memory, and counts those that get a report.
//   npm run corpus:plant -- [--list] [--seed n] [--kind name] [package…]
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { installPackages } from "./packages.mjs";
import { mixedConditional } from "./plants/annotations.mjs";
import { choosePlants } from "./plants/choose.mjs";
import { nullGuard } from "./plants/null-guards.mjs";
import { flooredTime } from "./plants/times.mjs";
import { runTrial } from "./plants/trial.mjs";
import { unsignedShift } from "./plants/unsigned-shifts.mjs";
import { programIn } from "./program.mjs";
import { share } from "./reports.mjs";

/** @typedef {import("./plants/trial.mjs").Outcome} Outcome */

/** The rarest come first, since a function takes only one plant. */
const KINDS = [flooredTime, mixedConditional, unsignedShift, nullGuard];

const { values: flags, positionals } = parseArgs({
  options: { list: { type: "boolean" }, seed: { type: "string", default: "1" }, kind: { type: "string" } },
  allowPositionals: true,
});
const kinds = KINDS.filter(({ name }) => !flags.kind || name === flags.kind);
if (kinds.length === 0) throw new Error(`The kinds are ${KINDS.map(({ name }) => name).join(", ")}.`);

/**
 * @param {Outcome} miss
 * @param {import("./packages.mjs").Package} owner
 */
function describe({ plant: { kind, form, node, note }, strict }, { name, folder }) {
  const file = node.getSourceFile();
  const place = `${relative(folder, file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  const code = [node.getText(), ...(note ? [note] : [])].map((text) => text.replace(/\s+/g, " ").slice(0, 120));
  return `${kind.name} (${form}; strict ${strict ? "finds" : "misses"} it) ${name} ${place}\n  ${code.join("\n  ")}`;
}

/** @type {Record<string, { planted: number, recommended: number, strict: number }>} */
const tallies = {};
for (const each of installPackages(positionals)) {
  const applicable = kinds.filter(({ needsLooseNull }) => !(needsLooseNull && each.checksNull));
  if (applicable.length === 0) continue;
  const program = programIn(each.folder);
  for (const outcome of runTrial(program, choosePlants(program, applicable, flags.seed))) {
    const { kind, form } = outcome.plant;
    for (const row of [kind.name, `${kind.name}: ${form}`]) {
      const tally = (tallies[row] ??= { planted: 0, recommended: 0, strict: 0 });
      tally.planted++;
      tally.recommended += Number(outcome.recommended);
      tally.strict += Number(outcome.strict);
    }
    if (flags.list && !outcome.recommended) console.log(describe(outcome, each));
  }
}

const rows = Object.entries(tallies).sort(([a], [b]) => a.localeCompare(b, "en"));
console.table(
  Object.fromEntries(
    rows.map(([row, { planted, recommended, strict }]) => [
      row,
      { recommended: share(recommended, planted), strict: share(strict, planted) },
    ]),
  ),
);
