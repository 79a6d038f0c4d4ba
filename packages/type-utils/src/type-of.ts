import type ts from "typescript";

export function typeOf(program: ts.Program, node: ts.Node): ts.Type {
  return program.getTypeChecker().getTypeAtLocation(node);
}
