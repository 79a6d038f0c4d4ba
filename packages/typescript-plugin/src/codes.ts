import type { RuleName } from "@watertight/analysis";

/** Users filter on these, so a number is never changed or reused. They lie above all of the compiler's own. */
export const RULE_CODES: Record<RuleName, number> = {
  "no-integer-overflow": 770001,
  "no-int32-truncation": 770002,
  "no-lossy-conversion": 770003,
  "no-out-of-range": 770004,
  "no-null-to-non-nullable": 770005,
  "no-null-dereference": 770006,
  "no-implicit-any-union": 770007,
  "no-any-narrowing": 770008,
};

export const BAD_SETTINGS_CODE = 770000;
