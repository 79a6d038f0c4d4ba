export { fallbackOptions } from "./fallback-options.ts";
export { createLintHost } from "./lint-host.ts";
export { configIn, configsAbove } from "./tsconfig-search.ts";
