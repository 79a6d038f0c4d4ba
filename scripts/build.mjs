// Bundles the private packages into the published one.
import { build } from "esbuild";
import { copyFileSync } from "node:fs";

// CommonJS serves both kinds of ESLint config, and loads the compiler faster than `import` does.
await build({
  entryPoints: { "eslint-plugin": "packages/eslint-plugin/src/index.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["typescript", "ts-api-utils", "@typescript-eslint/*", "@eslint-community/*"],
  footer: { js: "module.exports = module.exports.default;" },
  logLevel: "warning",
});
copyFileSync("packages/eslint-plugin/public.d.cts", "dist/eslint-plugin.d.cts");
