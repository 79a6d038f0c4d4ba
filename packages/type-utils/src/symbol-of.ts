import ts from "typescript";
import { perProgram } from "./per-program.ts";
import { isTooDeepToAsk } from "./too-deep.ts";

const symbolsOf = perProgram(() => new Map<ts.Node, ts.Symbol | null>());

/** What a name or a property access refers to, through imports and re-exports. */
export function symbolOf(program: ts.Program, node: ts.Node): ts.Symbol | undefined {
  const symbols = symbolsOf(program);
  let symbol = symbols.get(node);
  if (symbol === undefined) symbols.set(node, (symbol = resolve(program, node) ?? null));
  return symbol ?? undefined;
}

function resolve(program: ts.Program, node: ts.Node): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  if (!ts.isIdentifier(node) && isTooDeepToAsk(node)) {
    // The owner's declared type takes no look back over the branches.
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    const owner = ts.isIdentifier(node.expression) ? symbolOf(program, node.expression) : undefined;
    const isAmbient = owner?.valueDeclaration?.getSourceFile().isDeclarationFile;
    return owner && isAmbient ? checker.getTypeOfSymbol(owner).getProperty(node.name.text) : undefined;
  }
  const { parent } = node;
  const symbol =
    ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
  if (!symbol) return undefined;
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

/** The declaration that gives the name its value. */
export function declarationOf(program: ts.Program, node: ts.Node): ts.Declaration | undefined {
  const symbol = symbolOf(program, node);
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}
