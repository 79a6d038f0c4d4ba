import { configIn, configsAbove } from "@watertight/compiler";
import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isWithin, relativePath } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { createIgnore } from "./ignore.ts";

export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const PACKAGE_FOLDER = /^(?:node_modules|bower_components|jspm_packages)$/;
const GENERATED = /(?:^|\/)(?:dist|build|out|coverage)\/|\.min\.js$/;

/** What one path on the command line stands for. */
export interface Scope {
  /** Where files without a project look for their options and types. */
  readonly folder: string;
  /** The configs that may include its files. */
  readonly configs: readonly string[];
  /** Its source files on disk. */
  readonly sources: readonly string[];
  /** Whether a file that a config includes is wanted. */
  readonly wants: (path: string) => boolean;
  /** Those of the sources that are linted even when no config includes them. */
  readonly strays: (isIncluded: (path: string) => boolean) => readonly string[];
}

export function scopeOf(argument: string, ignore: readonly string[]): Scope {
  const path = resolve(argument);
  const stats = argument === "" ? undefined : statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`"${argument}" does not exist.`);
  const folder = stats.isDirectory() ? path : dirname(path);
  const isIgnored = createIgnore(ignore, folder);

  if (stats.isDirectory()) return folderScope(folder, isIgnored);
  if (path.endsWith(".json") && !path.endsWith("package.json")) {
    const { sources } = walk(folder, isIgnored);
    return { folder, configs: [path], sources, wants: (file) => !isIgnored(file), strays: () => [] };
  }
  if (!SOURCE_FILE.test(path)) {
    throw new UserError(`"${argument}" is not a folder, a tsconfig, or a TypeScript or JavaScript file.`);
  }
  const sources = isIgnored(path) ? [] : [path];
  const configs = configsAbove(folder).slice(0, 1);
  return { folder, configs, sources, wants: (file) => sources.includes(file), strays: () => sources };
}

function folderScope(folder: string, isIgnored: (path: string) => boolean): Scope {
  const { configs, sources } = walk(folder, isIgnored);
  const above = configIn(folder) ? [] : configsAbove(folder).slice(0, 1);
  return {
    folder,
    configs: [...above, ...configs],
    sources,
    wants: (file) => isWithin(folder, file) && !isIgnored(file),
    // Where a tsconfig speaks for the files, those that it leaves out are left out on purpose.
    strays(isIncluded) {
      const unspokenFor = sources.filter((file) => !configs.some((config) => isWithin(dirname(config), file)));
      if (above.length > 0 && unspokenFor.some(isIncluded)) return [];
      return unspokenFor.filter((file) => !GENERATED.test(relativePath(file, folder)));
    },
  };
}

/** Like the compiler's wildcards, it passes over installed packages and hidden entries. */
function walk(root: string, isIgnored: (path: string) => boolean): { configs: string[]; sources: string[] } {
  const configs: string[] = [];
  const sources: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const config = configIn(folder);
    if (config && !isIgnored(config)) configs.push(config);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith(".") || PACKAGE_FOLDER.test(entry.name) || isIgnored(path)) continue;
      if (entry.isDirectory()) folders.push(path);
      else if (entry.isFile() && SOURCE_FILE.test(entry.name)) sources.push(path);
    }
  }
  return { configs: configs.sort(), sources: sources.sort() };
}
