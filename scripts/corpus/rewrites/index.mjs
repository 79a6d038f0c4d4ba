import { BRANCH_REWRITES } from "./branches.mjs";
import { EXPRESSION_REWRITES } from "./expressions.mjs";
import { FUNCTION_REWRITES } from "./functions.mjs";
import { LOOP_REWRITES } from "./loops.mjs";
import { VARIABLE_REWRITES } from "./variables.mjs";

export const REWRITES = {
  ...EXPRESSION_REWRITES,
  ...BRANCH_REWRITES,
  ...LOOP_REWRITES,
  ...VARIABLE_REWRITES,
  ...FUNCTION_REWRITES,
};
