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

/** The member of a module, or of an owner that is declared with one object type. Finding it takes no checking of code. */
function declaredMemberOf(
  program: ts.Program,
  { expression, name }: ts.PropertyAccessExpression,
): ts.Symbol | undefined {
  const isNamed = ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression);
  const owner = isNamed && ts.isIdentifier(name) ? symbolOf(program, expression) : undefined;
  if (owner?.flags === ts.SymbolFlags.ValueModule)
    return program.getTypeChecker().tryGetMemberInModuleExports(name.text, owner);
  if (!owner || !(owner.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property))) return undefined;
  const type = program.getTypeChecker().getTypeOfSymbol(owner);
  const member = type.flags & ts.TypeFlags.Object ? type.getProperty(name.text) : undefined;
  return member && member.flags & ts.SymbolFlags.ClassMember ? member : undefined;
}

function resolve(program: ts.Program, node: ts.Node): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  const member = ts.isPropertyAccessExpression(node) ? declaredMemberOf(program, node) : undefined;
  if (member) return targetOf(checker, member);
  if (!ts.isIdentifier(node) && isTooDeepToAsk(node)) return undefined;
  const { parent } = node;
  const symbol =
    ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
  // In JavaScript's `exports.name = …`, the checker answers for `exports` with the property.
  const isOwner = ts.isPropertyAccessExpression(parent) && parent.expression === node;
  if (
    !symbol ||
    !isOwner ||
    symbol.name !== parent.name.text ||
    !symbol.declarations?.some(ts.isPropertyAccessExpression)
  )
    return symbol && targetOf(checker, symbol);
  return ts.isIdentifier(node) ? checker.resolveName(node.text, node, ts.SymbolFlags.Value, false) : undefined;
}

export function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

/** The checker orders a union's members by when it first met them, which depends on what was asked before. */
export function firstInSource(declarations: readonly ts.Declaration[]): ts.Declaration | undefined {
  if (declarations.length < 2) return declarations[0];
  const nameOf = (node: ts.Node): string => node.getSourceFile().fileName;
  return declarations.reduce((a, b) => ((nameOf(a) === nameOf(b) ? a.pos <= b.pos : nameOf(a) < nameOf(b)) ? a : b));
}

export function declarationOfSymbol({
  flags,
  valueDeclaration,
  declarations = [],
}: ts.Symbol): ts.Declaration | undefined {
  const isOfUnion = (flags & ts.SymbolFlags.Transient) !== 0 && (flags & ts.SymbolFlags.ClassMember) !== 0;
  const isOfOneOwner = (): boolean => declarations.every(({ parent }) => parent === declarations[0]?.parent);
  return isOfUnion && !isOfOneOwner() ? firstInSource(declarations) : (valueDeclaration ?? declarations[0]);
}

/** The declaration that gives the name its value. */
export function declarationOf(program: ts.Program, node: ts.Node): ts.Declaration | undefined {
  const symbol = symbolOf(program, node);
  return symbol && declarationOfSymbol(symbol);
}
