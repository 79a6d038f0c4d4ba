import type { RuleName } from "../rules.ts";
import { noAnyNarrowing, noImplicitAnyUnion } from "./any/index.ts";
import type { Check } from "./check.ts";

export const CHECKS: Partial<Record<RuleName, Check>> = {
  "no-implicit-any-union": noImplicitAnyUnion,
  "no-any-narrowing": noAnyNarrowing,
};
