import { isAssemblyScript, isTypeChecked } from "@watertight/type-utils";
import type { RuleName } from "../rules.ts";
import { noAnyNarrowing, noImplicitAnyUnion } from "./any/index.ts";
import type { Check } from "./check.ts";
import { flowCheck } from "./flow-check.ts";

function numberCheck(rule: RuleName): Check {
  const check = flowCheck(rule);
  return (context) => (isAssemblyScript(context.program) ? [] : check(context));
}

/** Where the compiler checks nothing, a lost type costs only the editor's hints. */
function anyCheck(check: Check): Check {
  return (context) => {
    if (isTypeChecked(context.program, context.file)) return check(context);
    return context.certainty === "possible" ? check(context).map((found) => ({ ...found, certainty: "possible" })) : [];
  };
}

export const CHECKS: Record<RuleName, Check> = {
  "no-integer-overflow": numberCheck("no-integer-overflow"),
  "no-int32-truncation": numberCheck("no-int32-truncation"),
  "no-lossy-conversion": numberCheck("no-lossy-conversion"),
  "no-out-of-range": numberCheck("no-out-of-range"),
  "no-null-to-non-nullable": flowCheck("no-null-to-non-nullable"),
  "no-null-dereference": flowCheck("no-null-dereference"),
  "no-implicit-any-union": anyCheck(noImplicitAnyUnion),
  "no-any-narrowing": anyCheck(noAnyNarrowing),
};
