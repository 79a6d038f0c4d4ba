import type { RuleName } from "../rules.ts";
import type { Check } from "./check.ts";

export const CHECKS: Partial<Record<RuleName, Check>> = {};
