import { version } from "../../../package.json";
import { applyBaseline, BASELINE_FILE, readBaseline, unusedCount } from "./baseline.ts";
import { FORMATS } from "./formats/index.ts";
import { describeFailure } from "./formats/pretty.ts";
import { plural, printable } from "./formats/text.ts";
import { HELP, type Options, parseOptions } from "./options.ts";
import { lintInWorkers } from "./pool.ts";
import { print, showProgress, wantsColor } from "./terminal.ts";
import { messageOf } from "./user-error.ts";

const EXIT = { clean: 0, findings: 1, couldNotRun: 2 };

function warn(message: string): void {
  console.error(`watertight: ${printable(message)}`);
}

async function lint(options: Options): Promise<number> {
  const baseline = readBaseline();
  const found = await lintInWorkers(options, baseline, (done, total) => {
    showProgress(`Checking ${done} of ${plural(total, "file")}`);
  }).finally(() => {
    showProgress("");
  });
  const results = found.map((result) => applyBaseline(baseline, result));
  await print(FORMATS[options.format](results, wantsColor()));

  for (const { path, failure } of results) if (failure) warn(describeFailure(path, failure));
  const unused = found.reduce((sum, result) => sum + unusedCount(baseline, result), 0);
  if (unused > 0) {
    warn(`${BASELINE_FILE} has ${plural(unused, "unused suppression")}. Prune it with eslint --prune-suppressions.`);
  }

  if (results.some(({ failure }) => failure)) return EXIT.couldNotRun;
  return !options.exitZero && results.some(({ reports }) => reports.length > 0) ? EXIT.findings : EXIT.clean;
}

async function main(): Promise<number> {
  try {
    const options = parseOptions(process.argv.slice(2));
    if (!options.help && !options.version) return await lint(options);
    await print(options.help ? HELP : `${version}\n`);
    return EXIT.clean;
  } catch (error) {
    warn(messageOf(error));
    return EXIT.couldNotRun;
  }
}

void main().then((code) => (process.exitCode = code));
