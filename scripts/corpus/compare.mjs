// Lints the corpus, and shows how the reports differ from the committed list.
//   npm run corpus -- [--update] [--strict] [package…]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { keyOf, readRows, UNREAD, WORTH_ACTING_ON, writeRows } from "./labels.mjs";
import { installPackages } from "./packages.mjs";
import { concernOf, lint, share } from "./reports.mjs";

const { values: flags, positionals } = parseArgs({
  options: { update: { type: "boolean" }, strict: { type: "boolean" } },
  allowPositionals: true,
});

const packages = installPackages(positionals);
const [listed, others] = [true, false].map((isLinted) =>
  readRows().filter((row) => packages.some(({ name }) => name === row.name) === isLinted),
);
const known = new Map(listed?.map((row) => [keyOf(row), row]));

/** @type {Record<string, object>} */
const rates = {};
const rows = packages.flatMap(({ name, folder }) => {
  const { reports, files } = lint(folder, "recommended");
  const lines = files.reduce((sum, path) => sum + readFileSync(join(folder, path), "utf8").split("\n").length, 0);
  rates[name] = {
    lines,
    reports: reports.length,
    "per 1,000 lines": Number(((1000 * reports.length) / lines).toFixed(2)),
    ...(flags.strict && { "under strict": lint(folder, "strict").reports.length }),
  };
  return reports.map(({ path, line, column, rule, message }) => {
    const row = { name, place: `${path}:${line}:${column}`, rule, label: UNREAD, reason: "" };
    if (!known.has(keyOf(row))) console.log(`+ ${keyOf(row)}\n  ${message}`);
    return known.get(keyOf(row)) ?? row;
  });
});
const removed = [...known.values()].filter((row) => !rows.includes(row));
for (const row of removed) console.log(`- ${keyOf(row)} (${row.label})`);

console.table(rates);
for (const concern of ["overflow", "null", "any"]) {
  const own = rows.filter(({ rule }) => concernOf(rule) === concern);
  const count = (/** @type {string[]} */ labels) => own.filter(({ label }) => labels.includes(label)).length;
  const precision = share(count(WORTH_ACTING_ON), own.length - count([UNREAD]));
  console.log(`${concern}: worth acting on ${precision}, of which bugs ${count(["bug"])}; unread ${count([UNREAD])}`);
}

if (flags.update) writeRows([...rows, ...(others ?? [])]);
else if (removed.length > 0 || rows.some((row) => !known.has(keyOf(row)))) process.exitCode = 1;
