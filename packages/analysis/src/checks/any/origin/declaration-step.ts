import { allowsImplicitAny, expectedTypeOf, isErrorType } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isAccess } from "../../../syntax/expressions.ts";
import {
  isFunctionLiteral,
  isFunctionNode,
  returnedExpressionsOf,
  yieldedExpressionsOf,
} from "../../../syntax/functions.ts";
import { propertyReadAt, referencesTo } from "../../../syntax/references.ts";
import { annotationOf, isSlot } from "../syntax/declarations.ts";
import { unparenthesized } from "../syntax/expressions.ts";
import { writeThrough } from "../syntax/writes.ts";
import { isGeneric } from "../syntax/written-types.ts";
import { firstWithAny, type Step } from "./origin.ts";

/** Where the `any` of a declaration, or of a function's result, came from, one step back. */
export function declarationStep(program: ts.Program, node: ts.Node): Step | undefined {
  const annotation = annotationOf(node);
  if (annotation) return annotation;
  if (isFunctionNode(node)) {
    const yielded = node.asteriskToken ? yieldedExpressionsOf(node) : [];
    const results = [...yielded, ...returnedExpressionsOf(node)];
    return firstWithAny(program, results) ?? results[0];
  }
  if (ts.isBindingElement(node)) return propertyStep(program, node) ?? node.parent.parent;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isParameter(node)) return parameterStep(program, node);
  if (!isSlot(node)) return undefined;
  if (ts.isCatchClause(node.parent)) {
    return { kind: "unannotated", node, description: `the caught value ${quote(node.name)}` };
  }
  const statement = node.parent.parent;
  if (ts.isForOfStatement(statement)) return statement.expression;
  const initial = node.initializer ? [node.initializer] : [];
  const written = () => referencesTo(program, node).flatMap((reference) => writeThrough(reference)?.values ?? []);
  return (
    firstWithAny(program, initial) ??
    firstWithAny(program, written()) ??
    node.initializer ?? { kind: "widening", node, description: `${quote(node.name)}, which is declared without a type` }
  );
}

/** `const { cache } = this` has its `any` from that property, if the type of the property says so itself. */
function propertyStep(program: ts.Program, { name }: ts.BindingElement): Step | undefined {
  const property = propertyReadAt(program, name);
  const type = property && annotationOf(property);
  const isOwn = !!property && !property.getSourceFile().isDeclarationFile && !(type && isGeneric(program, type));
  return isOwn && !ts.isObjectLiteralElement(property) ? property : undefined;
}

function parameterStep(program: ts.Program, node: ts.ParameterDeclaration): Step {
  const fn = node.parent;
  const isCallback = isFunctionLiteral(fn) && ts.isCallOrNewExpression(fn.parent);
  if (isCallback) {
    const callee = unparenthesized(fn.parent.expression);
    const others = fn.parent.arguments?.filter((argument) => argument !== fn) ?? [];
    const input = firstWithAny(program, [isAccess(callee) ? callee.expression : callee, ...others]);
    if (input) return input;
  }
  const slot = ts.isExpression(fn) ? expectedTypeOf(program, fn) : undefined;
  const expected = slot?.getNonNullableType().getCallSignatures()[0];
  if (expected) {
    // A rest parameter, as in `(...args: any[]) => void`, is how a library says "whatever you know it to be".
    const declared = expected.declaration?.parameters[fn.parameters.indexOf(node)];
    const isLibrary =
      declared && ts.isParameter(declared) && !declared.dotDotDotToken && declared.getSourceFile().isDeclarationFile;
    return {
      kind: isLibrary ? "library" : "written",
      node,
      description: `the callback's parameter ${quote(node.name)}`,
    };
  }
  // Where implicit `any` is an error, a literal's parameter lacks a type only because its context is not resolved.
  const lacksContext =
    !allowsImplicitAny(program) &&
    (isFunctionLiteral(fn) || ts.isObjectLiteralExpression(fn.parent)) &&
    !(ts.isVariableDeclaration(fn.parent) && !fn.parent.type) &&
    !(node.flags & ts.NodeFlags.JavaScriptFile);
  return {
    kind: lacksContext || (slot && isErrorType(slot)) ? "unresolved" : "unannotated",
    node,
    description: `the unannotated parameter ${quote(node.name)}`,
  };
}
