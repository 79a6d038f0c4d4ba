import type ts from "typescript";
import { perProgram } from "./per-program.ts";

// The checker narrows a reference anew each time that it is asked.
const typesOf = perProgram(() => new Map<ts.Node, ts.Type>());

export function typeOf(program: ts.Program, node: ts.Node): ts.Type {
  const types = typesOf(program);
  let type = types.get(node);
  if (!type) types.set(node, (type = program.getTypeChecker().getTypeAtLocation(node)));
  return type;
}
