// A function or a constant reaches its users under other names: in an object, through a pattern, or as a CommonJS export.
import { declarationOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { isAccess, isBinary, lastNameOf, unwrap } from "./expressions.ts";
import { mentionsAround } from "./project-mentions.ts";
import { mentionsOfName, propertyReadAt, writesTo } from "./references.ts";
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

/** What such an assignment gives, if it is the only one. Any other method of the name may override one of a prototype. */
export function valueAssignedAs(program: ts.Program, declaration: ts.Node): ts.Expression | undefined {
  const assignment = assignmentDeclaring(declaration);
  if (!assignment) return undefined;
  const { left, right } = assignment;
  const [file, name] = [left.getSourceFile(), lastNameOf(left) ?? ""];
  const gives = (mention: ts.Expression): boolean =>
    (isAccess(mention) && writerOf(mention) !== undefined) ||
    (!isExports(left) && ts.isMethodDeclaration(mention.parent));
  const mentions = isExports(left) ? mentionsOfName(file, name) : mentionsAround(program, file, name);
  return mentions.filter(gives).length === 1 ? right : undefined;
}

/** The value of `exports.DAY = …`, or of `DAY` in `module.exports = { DAY: … }`. */
export function valueExportedAs(program: ts.Program, declaration: ts.Declaration): ts.Expression | undefined {
  const assignment = assignmentDeclaring(
    ts.isPropertyAssignment(declaration) ? declaration.parent.parent : declaration,
  );
  if (!assignment || !isExports(assignment.left)) return undefined;
  if (!ts.isPropertyAssignment(declaration)) return valueAssignedAs(program, declaration);
  return writesTo(program, declaration).length ? undefined : declaration.initializer;
}

/** The declaration that `{ limit }`, `const { limit } = source` or `const check = limit` only gives another name to. */
export function originalOf(program: ts.Program, declaration: ts.Declaration): ts.Declaration | undefined {
  if (ts.isShorthandPropertyAssignment(declaration))
    return writesTo(program, declaration).length ? undefined : declarationOf(program, declaration.name);
  if (ts.isBindingElement(declaration)) {
    const isPlain = !declaration.initializer && !declaration.dotDotDotToken;
    const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
    return isPlain && isConstant && !typeOf(program, declaration.parent).isUnion()
      ? propertyReadAt(program, declaration.name)
      : undefined;
  }
  const source = ts.isVariableDeclaration(declaration) && declaration.initializer && unwrap(declaration.initializer);
  const isName = source && (ts.isIdentifier(source) || ts.isPropertyAccessExpression(source));
  return isName && !writesTo(program, declaration).length ? declarationOf(program, source) : undefined;
}
