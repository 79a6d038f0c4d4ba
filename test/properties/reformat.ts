import fc from "fast-check";
import ts from "typescript";
import { applyEdits } from "./edits.ts";
import { tokensOf } from "./tokens.ts";

/** A line break after one of these, or before a dot, never ends a statement. */
const CONTINUES = /^([([{,;?:=*/%|&^]|=>|&&|\|\||\?\?|[=!]==?|<<|>>>?)$/;

/** The gaps between tokens take these in turn. */
export const layout = fc.array(fc.constantFrom("", "", " ", "\t", "\n", "\r\n    "), { minLength: 3, maxLength: 11 });

/** Changes white space alone. */
export function reformat(path: string, text: string, spaces: readonly string[]): string {
  const tokens = tokensOf(path, text);
  const edits = tokens.flatMap((token, index) => {
    const previous = tokens[index - 1];
    const gap = text.slice(token.pos, token.getStart());
    const isInJsx = ts.findAncestor(token, (node) => ts.isJsxElement(node) || ts.isJsxFragment(node)) !== undefined;
    if (!previous || gap.trim() || isInJsx) return [];
    const space = spaces[index % spaces.length] ?? "";
    const isFree = CONTINUES.test(previous.getText()) || token.kind === ts.SyntaxKind.DotToken;
    const mayTouch = gap === "" || /^[([{,;]$/.test(previous.getText());
    const next = isFree ? space : gap.includes("\n") ? `\n${space}` : space.replace(/[\r\n]/g, "");
    return [{ start: token.pos, end: token.getStart(), text: next || (mayTouch ? "" : " ") }];
  });
  return applyEdits(text, edits);
}
