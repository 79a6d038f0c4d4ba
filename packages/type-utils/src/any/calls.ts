import ts from "typescript";

/** What calling a value of the type gives, where the overloads that need no inference agree on that. */
export function resultTypeOf(type: ts.Type): ts.Type | undefined {
  const plain = type.getCallSignatures().filter((signature) => !signature.typeParameters);
  const [result, another] = new Set(plain.map((signature) => signature.getReturnType()));
  return another ? undefined : result;
}

/** The type of one argument, for a function with a single signature that needs no inference. */
export function argumentTypeOf(program: ts.Program, type: ts.Type, index: number): ts.Type | undefined {
  const [signature, ...overloads] = type.getCallSignatures();
  if (!signature || overloads.length > 0 || signature.typeParameters) return undefined;
  const parameter = signature.parameters[Math.min(index, signature.parameters.length - 1)];
  const declaration = parameter?.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration)) return undefined;
  const declared = program.getTypeChecker().getTypeOfSymbol(parameter);
  if (declaration.dotDotDotToken) return declared.getNumberIndexType();
  return index < signature.parameters.length ? declared : undefined;
}

/** The `T` of each `value is T` that a function of this type returns. */
export function guardedTypesOf(program: ts.Program, type: ts.Type): ts.Type[] {
  const checker = program.getTypeChecker();
  return type.getCallSignatures().flatMap(({ declaration }) => {
    const predicate = declaration?.type;
    return predicate && ts.isTypePredicateNode(predicate) && predicate.type
      ? [checker.getTypeFromTypeNode(predicate.type)]
      : [];
  });
}
