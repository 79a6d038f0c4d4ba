import watertight from "eslint-plugin-watertight";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** What each package may import from the workspace: hosts → analysis → type-utils. */
const MAY_IMPORT = {
  "type-utils": [],
  compiler: [],
  analysis: ["type-utils"],
  api: ["analysis", "type-utils"],
  "eslint-plugin": ["analysis", "compiler"],
  "typescript-plugin": ["analysis"],
  cli: ["analysis", "compiler"],
};

/** @type {import("eslint").Linter.Config[]} */
const oneWayImports = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            group: ["@watertight/*", ...allowed.map((other) => `!@watertight/${other}`)],
            message: "Imports point one way: hosts → analysis → type-utils.",
          },
          { regex: "^\\.\\./.*/src/", message: "Import another package by its name." },
          ...(name === "eslint-plugin"
            ? []
            : [{ group: ["eslint", "@typescript-eslint/*"], message: "Only eslint-plugin knows of ESLint." }]),
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(["dist", "typescript", "fixtures", "demo", ".tmp", ".corpus"]),
  tseslint.configs.strictTypeChecked,
  watertight.configs.recommended,
  {
    languageOptions: { parserOptions: { project: "tsconfig.eslint.json", tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }] },
  },
  oneWayImports,
  {
    files: ["packages/*/src/**"],
    ignores: ["packages/type-utils/**"],
    rules: {
      "no-restricted-properties": ["error", { property: "getTypeChecker", message: "Ask through type-utils." }],
    },
  },
);
