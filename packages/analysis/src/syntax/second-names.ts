// A function or a constant reaches its users under other names: in an object, through a pattern, or as a CommonJS export.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, isBinary, lastNameOf, literalEmptyOf, unwrap } from "./expressions.ts";
import { isFunctionLiteral } from "./functions.ts";
import { mentionsAround } from "./project-mentions.ts";
import { perDeclaration, propertyReadAt, writesTo } from "./references.ts";
import { descendantsOf } from "./walk.ts";
import { writerOf } from "./writes.ts";

/** `exports.limit = …`, `module.exports = …` or `Queue.prototype.push = …` at the top of a JavaScript file. */
function assignmentDeclaring(declaration: ts.Node): ts.BinaryExpression | undefined {
  const assignment = isAccess(declaration) ? declaration.parent : declaration;
  if (!isBinary(assignment, "=")) return undefined;
  return ts.isExpressionStatement(assignment.parent) && ts.isSourceFile(assignment.parent.parent)
    ? assignment
    : undefined;
}

const isExports = (node: ts.Node): boolean => /^(module\.)?exports\b/.test(node.getText());

/** A method that only throws or gives nothing is there to be replaced. */
function isStub(value: ts.Expression): boolean {
  const [only, another] = isFunctionLiteral(value) && ts.isBlock(value.body) ? value.body.statements : [];
  if (!only || another) return !only;
  return ts.isThrowStatement(only) || (ts.isReturnStatement(only) && !!literalEmptyOf(only.expression ?? value));
}

/** What such an assignment gives, if nothing else in the project may take its place. */
export const valueAssignedAs = perDeclaration((program, declaration): ts.Expression | undefined => {
  const assignment = assignmentDeclaring(declaration);
  if (!assignment) return undefined;
  const { left, right } = assignment;
  const file = left.getSourceFile();
  const isRival = (mention: ts.Expression): boolean => {
    if (!isAccess(mention))
      return !isExports(left) && (ts.isClassElement(mention.parent) || ts.isPropertyAssignment(mention.parent));
    return mention !== left && !!writerOf(mention) && (mention.getSourceFile() === file || !isExports(mention));
  };
  if (!isExports(left) && isStub(right)) return undefined;
  return mentionsAround(program, file, lastNameOf(left) ?? "").some(isRival) ? undefined : right;
});

/** The value of `exports.DAY = …`, or of `DAY` in `module.exports = { DAY: … }`. */
export function valueExportedAs(program: ts.Program, declaration: ts.Declaration): ts.Expression | undefined {
  const assignment = assignmentDeclaring(
    ts.isPropertyAssignment(declaration) ? declaration.parent.parent : declaration,
  );
  if (!assignment || !isExports(assignment.left)) return undefined;
  if (!ts.isPropertyAssignment(declaration)) return valueAssignedAs(program, declaration);
  return writesTo(program, declaration).length ? undefined : declaration.initializer;
}

/** A module or a constant. The type of any other object may come from a default that something has replaced. */
function isOneObject(program: ts.Program, source: ts.Expression): boolean {
  const node = unwrap(ts.isAwaitExpression(source) ? source.expression : source);
  if (ts.isCallExpression(node)) return /^(import|require)$/.test(node.expression.getText());
  const holder = ts.isIdentifier(node) ? declarationOf(program, node) : undefined;
  if (!holder || holder.getSourceFile().isDeclarationFile) return holder !== undefined;
  const value = ts.isVariableDeclaration(holder) && !writesTo(program, holder).length ? holder.initializer : undefined;
  return (
    ts.isSourceFile(holder) || ts.isExportAssignment(holder) || (!!value && ts.isObjectLiteralExpression(unwrap(value)))
  );
}

/** The declaration that `{ limit }`, `const { limit } = source` or `const check = limit` only gives another name to. */
export const originalOf = perDeclaration((program, declaration): ts.Declaration | undefined => {
  if (ts.isShorthandPropertyAssignment(declaration)) {
    // Such an object is often a set of defaults, so only a check in it is taken to stay.
    const original = writesTo(program, declaration).length ? undefined : declarationOf(program, declaration.name);
    return original && descendantsOf(original, ts.isThrowStatement).length ? original : undefined;
  }
  if (ts.isBindingElement(declaration)) {
    const { parent: holder } = declaration.parent;
    const source = ts.isVariableDeclaration(holder) && !declaration.initializer ? holder.initializer : undefined;
    const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
    return source && isConstant && isOneObject(program, source) ? propertyReadAt(program, declaration.name) : undefined;
  }
  const source = ts.isVariableDeclaration(declaration) && declaration.initializer && unwrap(declaration.initializer);
  const isName = source && (ts.isIdentifier(source) || ts.isPropertyAccessExpression(source));
  return isName && !writesTo(program, declaration).length ? declarationOf(program, source) : undefined;
});
