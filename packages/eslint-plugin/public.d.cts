import type { Linter, Rule } from "eslint";

declare const plugin: {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config; strict: Linter.Config };
};

export = plugin;
