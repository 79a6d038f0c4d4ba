export * from "./any/index.ts";
export * from "./bind-files.ts";
export * from "./per-program.ts";
export * from "./platform-name.ts";
export * from "./symbol-of.ts";
export * from "./type-of.ts";
