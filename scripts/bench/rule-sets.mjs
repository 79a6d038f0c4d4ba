// The rule sets that the benchmark compares. RULES names one or more of them.
import watertight from "eslint-plugin-watertight";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { UNSAFE_RULES } from "./tools.mjs";

const RULE_SETS = {
  unsafe: { rules: Object.fromEntries(UNSAFE_RULES.map((rule) => [`@typescript-eslint/${rule}`, "error"])) },
  typeChecked: tseslint.configs.recommendedTypeChecked,
  watertight: watertight.configs.recommended,
};

export default defineConfig(
  tseslint.configs.base,
  {
    files: ["**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: process.cwd() } },
  },
  Object.entries(RULE_SETS).flatMap(([name, rules]) =>
    process.env.RULES?.split(",").includes(name) ? /** @type {import("eslint").Linter.Config} */ (rules) : [],
  ),
);
