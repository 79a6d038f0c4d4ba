import type { TSESLint } from "@typescript-eslint/utils";
import { PRESETS, type PresetName, RULE_NAMES } from "@watertight/analysis";
import { name, version } from "../../../package.json";
import { createRule } from "./create-rule.ts";

const plugin = {
  meta: { name, version, namespace: "watertight" },
  rules: Object.fromEntries(RULE_NAMES.map((rule) => [rule, createRule(rule)])),
};

function presetConfig(preset: PresetName): TSESLint.FlatConfig.Config {
  return {
    name: `watertight/${preset}`,
    plugins: { watertight: plugin },
    rules: Object.fromEntries(
      RULE_NAMES.map((rule) => [`watertight/${rule}`, ["error", { certainty: PRESETS[preset] }]]),
    ),
  };
}

export default Object.assign(plugin, {
  configs: { recommended: presetConfig("recommended"), strict: presetConfig("strict") },
});
