import type ts from "typescript";

/** Gives every node of the program its parent and its symbol, which the compiler leaves until a checker is made. */
export function bindFiles(program: ts.Program): void {
  program.getTypeChecker();
}
