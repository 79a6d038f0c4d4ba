export type { EvidenceStep, Finding, Span, Suggestion, TextEdit } from "./finding.ts";
export { findingsOf } from "./findings-of.ts";
export { PRESETS, presetSettings, RULE_NAMES, RULES } from "./rules.ts";
export type { Certainty, PresetName, RuleName, RuleSettings } from "./rules.ts";
export { RULE_PREFIX, ruleId, ruleNamed } from "./rule-id.ts";
export { applyEslintComments } from "./suppression/eslint-comments.ts";
export { anyOriginOf } from "./checks/any/index.ts";
export { nullnessOf, rangeOf } from "./value-queries.ts";
export { mayDeclareRangesIn } from "./models/declared-ranges.ts";
