import ts from "typescript";
import { constantNamedBy } from "./definitions.ts";
import { literalOf } from "./literals.ts";
import { steadyOriginalOf } from "./originals.ts";
import { descendantsOf, perNode, walk } from "./walk.ts";

/** Whether two pieces of code are spelled alike, but for layout, parentheses and names for a literal or a steady property. */
export function isSameCode(a: ts.Node, b: ts.Node): boolean {
  return spellingOf(a) === spellingOf(b);
}

const isName = (node: ts.Node): boolean => ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);

/** The places inside `root` that are spelled as the node is, without the parentheses around them. */
export function repeatsOf(node: ts.Node, root: ts.Node): ts.Node[] {
  return descendantsOf(
    root,
    (part) => (part.kind === node.kind || (isName(part) && isName(node))) && isSameCode(part, node),
  );
}

function spellingOfName(name: ts.Identifier): string {
  const constant = constantNamedBy(name);
  if (!constant) return name.text;
  const literal = ts.isVariableDeclaration(constant) ? literalOf(constant.initializer) : undefined;
  const original = steadyOriginalOf(name);
  // A global pattern has a state, so two that are written alike are two things.
  if (literal && !ts.isRegularExpressionLiteral(literal)) return spellingOf(literal);
  if (!original) return name.text;
  const { source, key } = original;
  return key === undefined
    ? spellingOf(source)
    : `${ts.SyntaxKind.PropertyAccessExpression} ${spellingOf(source)} ${key}`;
}

export const spellingOf = perNode((node: ts.Node): string => {
  const tokens: string[] = [];
  walk(node, (part) => {
    if (ts.isIdentifier(part)) tokens.push(spellingOfName(part));
    else if (ts.isStringLiteralLike(part)) tokens.push(JSON.stringify(part.text));
    else if (ts.isMemberName(part) || ts.isLiteralExpression(part) || ts.isTemplateLiteralToken(part))
      tokens.push(part.text);
    else if (!ts.isParenthesizedExpression(part) && !ts.isNonNullExpression(part)) tokens.push(String(part.kind));
    return undefined;
  });
  return tokens.join(" ");
});
