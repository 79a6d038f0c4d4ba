// Bundles the private packages into the published one.
import { build } from "esbuild";
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { hoistCompilerMembers } from "./hoist.mjs";

const DEFAULT_EXPORT = { js: "module.exports = module.exports.default;" };

/**
 * Sends every import of `typescript`, in our code and in libraries, through one module.
 * @param {string} standIn
 * @returns {import("esbuild").Plugin}
 */
function compilerFrom(standIn) {
  const path = resolve("packages", standIn);
  return {
    name: "compiler",
    setup(bundler) {
      bundler.onResolve({ filter: /^typescript$/ }, ({ importer }) =>
        importer === path ? { external: true } : { path },
      );
    },
  };
}

/**
 * CommonJS serves both kinds of ESLint config and tsserver, and loads the compiler faster than `import` does.
 * @param {string} name
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 * @returns {Promise<string[]>} The files that went in.
 */
async function bundle(name, entry, options) {
  const outfile = `dist/${name}.cjs`;
  const { metafile } = await build({
    entryPoints: [`packages/${entry}`],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
    plugins: [compilerFrom("compiler/src/installed.ts")],
    logLevel: "warning",
    ...options,
    metafile: true,
  });
  writeFileSync(outfile, hoistCompilerMembers(readFileSync(outfile, "utf8")));
  return Object.keys(metafile.inputs);
}

/** @param {string[]} inputs */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = licence ? readFileSync(join(folder, licence), "utf8") : "See its package for the licence.\n";
    return `# ${folder.replace(/^.*node_modules\//, "")}\n\n${text}`;
  });
}

/** Our rules and other people's load one copy of the analysis, and so share its caches. */
const onSharedAnalysis = { alias: { "@watertight/analysis": "./core.cjs" }, external: ["./core.cjs"] };
const onLentCompiler = {
  plugins: [compilerFrom("typescript-plugin/src/typescript-stand-in.ts")],
  footer: DEFAULT_EXPORT,
};

const inputs = await Promise.all([
  bundle("core", "analysis/src/index.ts"),
  bundle("eslint-plugin", "eslint-plugin/src/index.ts", { ...onSharedAnalysis, footer: DEFAULT_EXPORT }),
  bundle("analysis", "api/src/index.ts", onSharedAnalysis),
  bundle("cli", "cli/src/main.ts", { banner: { js: "#!/usr/bin/env node" } }),
  bundle("cli-worker", "cli/src/worker.ts"),
  bundle("typescript-plugin", "typescript-plugin/src/tsserver-entry.ts", onLentCompiler),
  bundle("transformer", "typescript-plugin/src/transformer-entry.ts", onLentCompiler),
]);
chmodSync("dist/cli.cjs", 0o755);
copyFileSync("packages/eslint-plugin/public.d.cts", "dist/eslint-plugin.d.cts");
copyFileSync("packages/api/public.d.cts", "dist/analysis.d.cts");
writeFileSync("dist/BUNDLED-LICENSES.md", licencesOf(inputs.flat()).join("\n"));
