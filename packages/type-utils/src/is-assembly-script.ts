import ts from "typescript";

/** AssemblyScript is written in `.ts` files, and has 64-bit integers. Its standard library declares these globals. */
export function isAssemblyScript(program: ts.Program): boolean {
  const checker = program.getTypeChecker();
  return ["changetype", "sizeof"].every((name) => checker.resolveName(name, undefined, ts.SymbolFlags.Function, false));
}
