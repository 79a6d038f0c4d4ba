import {
  type Certainty,
  PRESETS,
  type PresetName,
  presetSettings,
  type RuleName,
  ruleNamed,
  type RuleSettings,
} from "@watertight/analysis";

const SEVERITIES = ["off", "warn", "error"] as const;

export interface PluginSettings {
  readonly rules: RuleSettings;
  /** The rules that warn. The others are errors. */
  readonly warnings: ReadonlySet<RuleName>;
  /** What was wrong with the entry. The rest of it still holds. */
  readonly mistakes: readonly string[];
}

/** Reads `preset` and `rules` from the plugin's entry in tsconfig.json. A rule is set as in ESLint. */
export function readSettings({
  preset = "recommended",
  rules = {},
}: {
  preset?: unknown;
  rules?: unknown;
}): PluginSettings {
  const mistakes: string[] = [];
  if (!isPreset(preset)) mistakes.push(`"preset" must be "recommended" or "strict", not ${JSON.stringify(preset)}.`);
  if (!isRecord(rules)) mistakes.push(`"rules" must be an object, not ${JSON.stringify(rules)}.`);

  const certainties = { ...presetSettings(isPreset(preset) ? preset : "recommended") };
  const warnings = new Set<RuleName>();
  for (const [name, value] of Object.entries(isRecord(rules) ? rules : {})) {
    const rule = ruleNamed(name);
    const setting = parseRuleSetting(value);
    if (!rule) mistakes.push(`"${name}" is not a Watertight rule.`);
    else if (!setting) {
      mistakes.push(`"${name}" must be "off", "warn", "error", or such as ["error", { "certainty": "possible" }].`);
    } else {
      certainties[rule] = setting.severity === "off" ? undefined : (setting.certainty ?? certainties[rule]);
      if (setting.severity === "warn") warnings.add(rule);
    }
  }
  return { rules: certainties, warnings, mistakes };
}

function parseRuleSetting(
  value: unknown,
): { severity: (typeof SEVERITIES)[number]; certainty?: Certainty } | undefined {
  const [level, options = {}, ...rest] = [value].flat();
  const severity = SEVERITIES.find((name, number) => level === name || level === number);
  if (!severity || !isRecord(options) || rest.length > 0) return undefined;
  const { certainty, ...unknownOptions } = options;
  const isValid = certainty === undefined || certainty === "evident" || certainty === "possible";
  return isValid && Object.keys(unknownOptions).length === 0 ? { severity, certainty } : undefined;
}

function isPreset(value: unknown): value is PresetName {
  return typeof value === "string" && Object.hasOwn(PRESETS, value);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
