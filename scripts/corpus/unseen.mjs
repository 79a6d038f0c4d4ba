// Lints the source of the held-out packages, and shows each report with the label of its first reading.
//   npm run corpus:unseen -- [package@version…]
import { basename } from "node:path";
import { tableOf, UNREAD, WORTH_ACTING_ON } from "./labels.mjs";
import { concernOf, lint, share } from "./reports.mjs";
import { installSources } from "./sources.mjs";

/**
 * Source maps do not agree on the folder that a file is in.
 * @param {string} specifier
 * @param {string} place
 */
function keyOf(specifier, place) {
  return `${specifier} ${basename(place)}`;
}

const wanted = process.argv.slice(2);
const packages = tableOf("unseen-packages.tsv").filter(([name = ""]) => !wanted.length || wanted.includes(name));
const unknown = wanted.find((name) => !packages.some(([specifier]) => specifier === name));
if (unknown) throw new Error(`${unknown} is not in corpus/unseen-packages.tsv.`);

const labels = new Map(
  tableOf("unseen-sample.tsv").map(([specifier = "", place = "", , label]) => [keyOf(specifier, place), label]),
);

const rows = packages.flatMap(([specifier = "", , strict]) =>
  lint(installSources(specifier, strict === "true"), "recommended").reports.map((report) => {
    const place = `${report.path}:${report.line}:${report.column}`;
    const label = labels.get(keyOf(specifier, place)) ?? UNREAD;
    console.log(`${specifier} ${place} ${report.rule} (${label})\n  ${report.message}`);
    return { concern: concernOf(report.rule), label };
  }),
);

for (const concern of ["overflow", "null", "any"]) {
  const own = rows.filter((row) => row.concern === concern);
  const read = own.filter(({ label }) => label !== UNREAD);
  const good = read.filter(({ label }) => WORTH_ACTING_ON.includes(label));
  console.log(`${concern}: worth acting on ${share(good.length, read.length)}; unread ${own.length - read.length}`);
}
