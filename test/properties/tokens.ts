import ts from "typescript";

function tokensUnder(node: ts.Node): ts.Node[] {
  if (ts.isJSDoc(node)) return [];
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensUnder);
}

/** From the parser, because a scanner alone cannot tell templates, patterns and JSX. */
export function tokensOf(path: string, text: string): ts.Node[] {
  return tokensUnder(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
}
