import { RULE_NAMES, type RuleName } from "./rules.ts";

export const RULE_PREFIX = "watertight/";

/** The name that ESLint knows the rule by. */
export function ruleId(rule: RuleName): string {
  return RULE_PREFIX + rule;
}

/** The rule that a user means, with or without the prefix. */
export function ruleNamed(name: string): RuleName | undefined {
  return RULE_NAMES.find((rule) => name === rule || name === ruleId(rule));
}
