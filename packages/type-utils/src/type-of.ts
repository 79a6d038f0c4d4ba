import ts from "typescript";
import { perProgram } from "./per-program.ts";
import { symbolOf } from "./symbol-of.ts";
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

/** The type that a variable or property is declared with, before any narrowing. */
export function declaredTypeOf(program: ts.Program, reference: ts.Node): ts.Type | undefined {
  const symbol = symbolOf(program, reference);
  return symbol && program.getTypeChecker().getTypeOfSymbol(symbol);
}

/** No test makes a value of such a type null, or changes which kind of primitive it is. */
const SETTLED =
  ts.TypeFlags.Object | ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt | ts.TypeFlags.Boolean;

/** What a call gives when its arguments have no say in that. Finding it spares the checking of them. */
function fixedResultOf(program: ts.Program, { expression }: ts.CallExpression): ts.Type | undefined {
  const [first, ...others] = declaredTypeOf(program, expression)?.getCallSignatures() ?? [];
  const result = first?.getReturnType();
  if (!first || !result || others.some((other) => other.getReturnType() !== result)) return undefined;
  return result.flags & SETTLED || !first.typeParameters ? result : undefined;
}

/** The type, as far as null and the kind of primitive go. It spares most references a look back over the branches. */
export function roughTypeOf(program: ts.Program, node: ts.Node): ts.Type {
  if (ts.isOptionalChain(node)) return typeOf(program, node);
  if (ts.isCallExpression(node) && isName(node.expression))
    return fixedResultOf(program, node) ?? typeOf(program, node);
  const declared = isName(node) ? declaredTypeOf(program, node) : undefined;
  return declared && declared.flags & SETTLED ? declared : typeOf(program, node);
}

export function isName(node: ts.Node): boolean {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}
