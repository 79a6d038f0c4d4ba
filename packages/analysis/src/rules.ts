export type Concern = "overflow" | "null" | "any";

interface RuleInfo {
  readonly concern: Concern;
  readonly description: string;
}

export const RULES = {
  "no-integer-overflow": {
    concern: "overflow",
    description: "Disallow integer arithmetic and literals past 2^53 where exactness matters",
  },
  "no-int32-truncation": {
    concern: "overflow",
    description: "Disallow bitwise operations that drop high bits, flip the sign or wrap their shift count",
  },
  "no-lossy-conversion": {
    concern: "overflow",
    description: "Disallow conversions between numbers, bigints and strings that lose digits",
  },
  "no-out-of-range": {
    concern: "overflow",
    description: "Disallow values that do not fit their destination",
  },
  "no-null-to-non-nullable": {
    concern: "null",
    description: "Disallow passing, returning, assigning or spreading null or undefined where the type excludes it",
  },
  "no-null-dereference": {
    concern: "null",
    description: "Disallow reading, calling, iterating or destructuring null or undefined",
  },
  "no-implicit-any-union": {
    concern: "any",
    description: "Disallow known types being absorbed where they meet `any`",
  },
  "no-any-narrowing": {
    concern: "any",
    description: "Disallow guards that turn a typed union member into `any` or a container of it",
  },
} as const satisfies Record<string, RuleInfo>;

export type RuleName = keyof typeof RULES;

export const RULE_NAMES = Object.keys(RULES) as readonly RuleName[];

/** `evident`: the code shows the bad value. `possible`: nothing shows it and nothing rules it out. */
export type Certainty = "evident" | "possible";

/** The rules that are on, each with the weakest certainty that it reports. */
export type RuleSettings = Readonly<Partial<Record<RuleName, Certainty>>>;

export const PRESETS = { recommended: "evident", strict: "possible" } as const satisfies Record<string, Certainty>;

export type PresetName = keyof typeof PRESETS;

export function presetSettings(preset: PresetName): RuleSettings {
  return Object.fromEntries(RULE_NAMES.map((rule) => [rule, PRESETS[preset]]));
}
