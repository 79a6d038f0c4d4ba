export { noAnyNarrowing } from "./no-any-narrowing.ts";
export { noImplicitAnyUnion } from "./no-implicit-any-union.ts";
export { anyOriginOf } from "./origin/trace.ts";
