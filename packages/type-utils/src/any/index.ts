export * from "./any-types.ts";
export * from "./assignability.ts";
export * from "./calls.ts";
export * from "./contents.ts";
export * from "./known-types.ts";
export type { TypeImport } from "./name-in-scope.ts";
export * from "./spell-type.ts";
export * from "./type-lost-to.ts";
export * from "./untyped-import-of.ts";
