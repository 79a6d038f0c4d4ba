import { isAssemblyScript } from "@watertight/type-utils";
import type { RuleName } from "../rules.ts";
import { noAnyNarrowing, noImplicitAnyUnion } from "./any/index.ts";
import type { Check } from "./check.ts";
import { flowCheck } from "./flow-check.ts";

function numberCheck(rule: RuleName): Check {
  const check = flowCheck(rule);
  return (context) => (isAssemblyScript(context.program) ? [] : check(context));
}

export const CHECKS: Record<RuleName, Check> = {
  "no-integer-overflow": numberCheck("no-integer-overflow"),
  "no-int32-truncation": numberCheck("no-int32-truncation"),
  "no-lossy-conversion": numberCheck("no-lossy-conversion"),
  "no-out-of-range": numberCheck("no-out-of-range"),
  "no-null-to-non-nullable": flowCheck("no-null-to-non-nullable"),
  "no-null-dereference": flowCheck("no-null-dereference"),
  "no-implicit-any-union": noImplicitAnyUnion,
  "no-any-narrowing": noAnyNarrowing,
};
