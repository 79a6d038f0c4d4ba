import type { Finding, Span } from "../finding.ts";
import { quote } from "../reporting/wording.ts";
import { RULE_NAMES, type RuleName, type RuleSettings } from "../rules.ts";

/**
 * The finding for a comment that names a rule which does not exist. Every host files a finding under a rule that is
 * on, so this one goes under the rule that the name most resembles.
 */
export function unknownRuleFindings(comment: Span, name: string, settings: RuleSettings): Finding[] {
  const rule = closestTo(
    name,
    RULE_NAMES.filter((other) => settings[other]),
  );
  if (!rule) return [];
  const meant = closestTo(name, RULE_NAMES) ?? rule;
  const advice =
    likeness(name, meant) > meant.length / 2
      ? `Did you mean \`${meant}\`?`
      : "Separate rules with commas, and put ` -- ` before a reason.";
  const message = `${quote(name)} is not a Watertight rule, so naming it here silences nothing. ${advice}`;
  const { start, end } = comment;
  return [{ rule, certainty: "evident", start, end, message, evidence: [], suggestions: [] }];
}

function closestTo(name: string, rules: readonly RuleName[]): RuleName | undefined {
  return rules.toSorted((a, b) => likeness(name, b) - likeness(name, a))[0];
}

/** How many of the rule's runs of three letters the name has too. */
function likeness(name: string, rule: RuleName): number {
  return Array.from({ length: rule.length - 2 }, (_, at) => rule.slice(at, at + 3)).filter((run) => name.includes(run))
    .length;
}
