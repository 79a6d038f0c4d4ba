import type { Linter, Rule } from "eslint";

declare const plugin: {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: {
    /** Every rule, for what the code shows to go wrong. Leaves the parser alone. */
    recommended: Linter.Config;
    /** Every rule, also for what nothing rules out. Leaves the parser alone. */
    strict: Linter.Config;
    /** The parser and the type information that the rules need, for a project without typed linting. */
    typed: Linter.Config;
  };
};

export = plugin;
