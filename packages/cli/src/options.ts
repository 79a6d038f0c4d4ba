import { PRESETS, type PresetName } from "@watertight/analysis";
import { parseArgs } from "node:util";
import { type FormatName, FORMATS } from "./formats/index.ts";
import type { Shard } from "./plan/shard.ts";
import { UserError } from "./user-error.ts";

export const HELP = `Usage: watertight [path…] [options]

Finds number overflow, null passed as non-null, and unions that collapse to any.
A path is a folder, a tsconfig or a source file. The default is the current folder.

Options:
  --preset <name>   recommended (default), or strict to add what is only possible
  --format <name>   pretty (default), json, sarif or github
  --fix             Apply the safe repairs, and report what is left
  --ignore <glob>   Skip the files and folders that match; may be repeated
  --shard <i/n>     Lint part i of n, such as 2/4
  --exit-zero       Exit 0 even when there are findings
  -h, --help        Show this help
  -v, --version     Show the version

Exit code: 0 clean, 1 findings, 2 could not run or could not check a file.
`;

const FLAGS = {
  preset: { type: "string", default: "recommended" },
  format: { type: "string", default: "pretty" },
  fix: { type: "boolean", default: false },
  ignore: { type: "string", multiple: true },
  shard: { type: "string" },
  "exit-zero": { type: "boolean", default: false },
  help: { type: "boolean", short: "h", default: false },
  version: { type: "boolean", short: "v", default: false },
} as const;

export interface Options {
  readonly paths: readonly string[];
  readonly preset: PresetName;
  readonly format: FormatName;
  readonly fix: boolean;
  readonly ignore: readonly string[];
  readonly shard: Shard | undefined;
  readonly exitZero: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

export function parseOptions(args: string[]): Options {
  rejectMalformedFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  return {
    paths: positionals.length > 0 ? positionals : ["."],
    preset: choose("--preset", values.preset, PRESETS),
    format: choose("--format", values.format, FORMATS),
    fix: values.fix,
    ignore: values.ignore ?? [],
    shard: values.shard === undefined ? undefined : parseShard(values.shard),
    exitZero: values["exit-zero"],
    help: values.help,
    version: values.version,
  };
}

/** Node rejects these too, but in several lines that speak of its own API. */
function rejectMalformedFlags(args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!isKeyOf(FLAGS, name)) throw new UserError(`Unknown option ${rawName}. See watertight --help.`);
    if (FLAGS[name].type === "boolean") {
      if (value !== undefined) throw new UserError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith("-"))) throw new UserError(`${rawName} needs a value.`);
  }
}

function choose<Name extends string>(flag: string, value: string, choices: Record<Name, unknown>): Name {
  if (isKeyOf(choices, value)) return value;
  throw new UserError(`${flag} must be one of ${Object.keys(choices).join(", ")}, not "${value}".`);
}

function isKeyOf<Table extends object>(table: Table, key: PropertyKey): key is keyof Table {
  return Object.hasOwn(table, key);
}

function parseShard(value: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError(`--shard must be i/n with i from 1 to n, such as 2/4, not "${value}".`);
}
