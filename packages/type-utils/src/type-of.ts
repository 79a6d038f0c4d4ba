import type ts from "typescript";
import { perProgram } from "./per-program.ts";
import { isTooDeepToAsk } from "./too-deep.ts";

// The checker narrows a reference anew each time that it is asked.
const typesOf = perProgram(() => new Map<ts.Node, ts.Type>());

export function typeOf(program: ts.Program, node: ts.Node): ts.Type {
  const types = typesOf(program);
  let type = types.get(node);
  if (!type) {
    const checker = program.getTypeChecker();
    types.set(node, (type = isTooDeepToAsk(node) ? checker.getUnknownType() : checker.getTypeAtLocation(node)));
  }
  return type;
}
