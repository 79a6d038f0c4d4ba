import type { RuleName } from "../rules.ts";
import { noAnyNarrowing, noImplicitAnyUnion } from "./any/index.ts";
import type { Check } from "./check.ts";
import { flowCheck } from "./flow-check.ts";

export const CHECKS: Record<RuleName, Check> = {
  "no-integer-overflow": flowCheck("no-integer-overflow"),
  "no-int32-truncation": flowCheck("no-int32-truncation"),
  "no-lossy-conversion": flowCheck("no-lossy-conversion"),
  "no-out-of-range": flowCheck("no-out-of-range"),
  "no-null-to-non-nullable": flowCheck("no-null-to-non-nullable"),
  "no-null-dereference": flowCheck("no-null-dereference"),
  "no-implicit-any-union": noImplicitAnyUnion,
  "no-any-narrowing": noAnyNarrowing,
};
