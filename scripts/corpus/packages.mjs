// Unpacks the pinned packages of the corpus into an ignored folder. None of their code is run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {string} version
 * @property {boolean} [core] One of the ten that the benchmark runs on.
 * @property {string[]} include
 * @property {string[]} [exclude]
 * @property {Record<string, string>} [dependencies] Those whose types it needs.
 * @property {{ strict: boolean, strictNullChecks?: boolean }} compilerOptions
 */

/** @typedef {{ name: string, folder: string, isCore: boolean, checksNull: boolean }} Package */

export const ROOT = resolve(import.meta.dirname, "../..");
export const CORPUS = join(ROOT, ".corpus");

const NODE_TYPES = { "@types/node": "20.19.43", "undici-types": "6.21.0" };
export const SHARED_OPTIONS = {
  target: "es2022",
  lib: ["es2023", "dom"],
  module: "preserve",
  moduleResolution: "bundler",
  types: ["node"],
  useDefineForClassFields: false,
  skipLibCheck: true,
  noEmit: true,
};

/**
 * @param {string} specifier
 * @param {string} folder
 */
export function download(specifier, folder) {
  if (existsSync(folder)) return;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  const tarball = execFileSync("npm", ["pack", specifier, "--silent", "--ignore-scripts"], { cwd: partial });
  execFileSync("tar", ["-xzf", String(tarball).trim(), "--strip-components=1"], { cwd: partial });
  // A package's own tsconfig would win over ours, and seldom works without its repository.
  const shipped = readdirSync(partial, { recursive: true, encoding: "utf8" });
  for (const path of shipped.filter((each) => basename(each) === "tsconfig.json")) rmSync(join(partial, path));
  renameSync(partial, folder);
}

/**
 * @param {Record<string, string>} versions
 * @param {string} folder
 */
function downloadAll(versions, folder) {
  for (const [name, version] of Object.entries(versions)) {
    download(`${name}@${version}`, join(folder, "node_modules", name));
  }
}

export function installNodeTypes() {
  downloadAll(NODE_TYPES, CORPUS);
}

/**
 * @param {Entry} entry
 * @returns {Package}
 */
function install({ name, version, core = false, include, exclude, dependencies = {}, compilerOptions }) {
  const folder = join(CORPUS, `${name.replace("/", "+")}@${version}`);
  download(`${name}@${version}`, folder);
  downloadAll(dependencies, folder);
  const config = { compilerOptions: { ...SHARED_OPTIONS, ...compilerOptions }, include, exclude };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config, null, 2));
  return { name, folder, isCore: core, checksNull: compilerOptions.strictNullChecks ?? compilerOptions.strict };
}

/**
 * The named packages or, when none is named, all of them.
 * @param {string[]} names
 * @param {string} [list]
 */
export function installPackages(names, list = join(ROOT, "corpus/packages.json")) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(list, "utf8"));
  const entries = /** @type {Entry[]} */ (parsed);
  const unknown = names.find((name) => !entries.some((entry) => entry.name === name));
  if (unknown) throw new Error(`${unknown} is not in ${list}.`);
  installNodeTypes();
  return entries.filter(({ name }) => !names.length || names.includes(name)).map(install);
}
