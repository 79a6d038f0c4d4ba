import type { TSESLint } from "@typescript-eslint/utils";
import { PRESETS, type PresetName, RULE_NAMES, ruleId } from "@watertight/analysis";
import { name, version } from "../../../package.json";
import { createRule } from "./create-rule.ts";
import { typedConfig } from "./typed-config.ts";

const plugin = {
  meta: { name, version, namespace: "watertight" },
  rules: Object.fromEntries(RULE_NAMES.map((rule) => [rule, createRule(rule)])),
};

function presetConfig(preset: PresetName): TSESLint.FlatConfig.Config {
  return {
    name: `watertight/${preset}`,
    plugins: { watertight: plugin },
    rules: Object.fromEntries(RULE_NAMES.map((rule) => [ruleId(rule), ["error", { certainty: PRESETS[preset] }]])),
  };
}

let typed: TSESLint.FlatConfig.Config | undefined;

export default Object.assign(plugin, {
  configs: {
    recommended: presetConfig("recommended"),
    strict: presetConfig("strict"),
    // A project with a parser of its own should not pay for loading ours.
    get typed() {
      return (typed ??= typedConfig());
    },
  },
});
