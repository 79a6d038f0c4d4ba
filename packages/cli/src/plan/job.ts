import type ts from "typescript";

/** All that makes a program, as plain data. */
export interface Project {
  /** Where its tsconfig is, or would be. */
  readonly folder: string;
  readonly rootNames: readonly string[];
  /** The folders that its tsconfig's `include` takes files from by a pattern. */
  readonly searched: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly references: readonly ts.ProjectReference[];
}

/** Files to lint, and the project that gives them their types. */
export interface Job {
  readonly project: Project;
  readonly files: readonly string[];
}
