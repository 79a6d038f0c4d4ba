// Makes a project of the TypeScript that a package ships, as files or in its source maps.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CORPUS, download, installNodeTypes, SHARED_OPTIONS } from "./packages.mjs";

/** @typedef {[path: string, text: string]} Source */

const TYPESCRIPT = /\.[cm]?tsx?$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
const NOT_PRODUCT = /(^|\/)(node_modules|__tests__|__mocks__|tests?)\/|\.(test|spec|stories|ngfactory)\.\w+$/;

/** @param {string} path */
function isProduct(path) {
  return TYPESCRIPT.test(path) && !NOT_PRODUCT.test(path);
}

/**
 * A map's own path for a source, less the bundler's scheme and all that would lead out of a folder.
 * @param {string} source
 */
function plainPathOf(source) {
  const parts = source.replace(/^[\w-]+:\/\/[^/]*/, "").split(/[/\\]/);
  return parts.filter((part) => !["", ".", ".."].includes(part)).join("/");
}

/**
 * @param {string} file
 * @returns {Source[]}
 */
function sourcesInMap(file) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(file, "utf8"));
  const { sources = [], sourcesContent = [] } = /** @type {Record<string, (string | null)[] | undefined>} */ (parsed);
  return sources.flatMap((source, index) => {
    const text = sourcesContent[index];
    return source && text ? [/** @type {Source} */ ([plainPathOf(source), text])] : [];
  });
}

/**
 * @param {string} folder
 * @returns {Source[]}
 */
function sourcesIn(folder) {
  const shipped = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => plainPathOf(join(parentPath, name).slice(folder.length)))
    .toSorted();
  const under = (/** @type {string} */ root) => shipped.filter((path) => path.startsWith(root) && isProduct(path));
  const own = ["src/", ""].map(under).find((paths) => paths.some((path) => !DECLARATIONS.test(path)));
  if (own) return own.map((path) => [path, readFileSync(join(folder, path), "utf8")]);
  const maps = shipped.filter((path) => /\.[cm]?js\.map$/.test(path));
  return maps.flatMap((path) => sourcesInMap(join(folder, path))).filter(([path]) => isProduct(path));
}

/**
 * @param {string} specifier A name and a version.
 * @param {boolean} strict
 * @returns {string} The project's folder.
 */
export function installSources(specifier, strict) {
  const folder = join(CORPUS, "sources", specifier.replace("/", "+"));
  if (existsSync(folder)) return folder;
  installNodeTypes();
  const [unpacked, partial] = [`${folder}.package`, `${folder}.partial`];
  download(specifier, unpacked);
  const sources = new Map(sourcesIn(unpacked));
  rmSync(unpacked, { recursive: true });
  if (!sources.size) throw new Error(`${specifier} ships no TypeScript source.`);
  for (const [path, text] of sources) {
    mkdirSync(dirname(join(partial, path)), { recursive: true });
    writeFileSync(join(partial, path), text);
  }
  const compilerOptions = { ...SHARED_OPTIONS, strict, jsx: "preserve", experimentalDecorators: true };
  writeFileSync(join(partial, "tsconfig.json"), JSON.stringify({ compilerOptions }, null, 2));
  renameSync(partial, folder);
  return folder;
}
