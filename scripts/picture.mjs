// Draws the README's picture from the command's real output on the demo.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const FILE = "src/session.ts";
const [COLUMNS, CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [110, 7.9, 18, 16];

/** By the SGR code that starts the style. */
const STYLES = new Map([
  ["1", 'font-weight="bold"'],
  ["2", 'fill="#8b949e"'],
  ["31", 'fill="#ff7b72"'],
  ["32", 'fill="#7ee787"'],
  ["36", 'fill="#79c0ff"'],
]);

/**
 * One line of output as SVG, in as many rows as a terminal would wrap it to.
 * @param {string} line
 */
function rowsOf(line) {
  const rows = [""];
  let used = 0;
  for (const [index, piece] of line.split("\u001b[").entries()) {
    const [code = "", text = ""] = index === 0 ? ["", piece] : piece.split(/m(.*)/);
    const style = STYLES.get(code) ?? "";
    for (const word of text.match(/ *[^ ]+| +/g) ?? []) {
      if (used + word.length > COLUMNS) {
        rows.push(" ");
        used = 1;
      }
      used += word.length;
      rows.push(`${rows.pop() ?? ""}<tspan ${style}>${word.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</tspan>`);
    }
  }
  return rows;
}

const output = execFileSync(process.execPath, ["../dist/cli.cjs", FILE, "--exit-zero"], {
  cwd: "demo",
  env: { FORCE_COLOR: "1" },
  encoding: "utf8",
});
const rows = `$ npx watertight ${FILE}\n${output}`.trimEnd().split("\n").flatMap(rowsOf);
const [width, height] = [COLUMNS * CHARACTER_WIDTH + 2 * MARGIN, rows.length * LINE_HEIGHT + 2 * MARGIN];

writeFileSync(
  "docs/demo.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13" fill="#e6edf3">
${rows.map((row, at) => `<text x="${MARGIN}" y="${MARGIN + 13 + at * LINE_HEIGHT}" xml:space="preserve">${row}</text>`).join("\n")}
</g>
</svg>
`,
);
