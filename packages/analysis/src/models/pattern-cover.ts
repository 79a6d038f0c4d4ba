// Patterns that find something in all texts of printable characters, or that are written as if they did.
import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import { extentOf } from "./pattern-texts.ts";

/** Printable ASCII, and two letters for all the rest. */
const SAMPLE = [...Array.from({ length: 95 }, (_, offset) => 32 + offset), 0xe9, 0x4e2d];
const MOST_SEPARATORS = 4;
const SETS = { digit: /\d/, space: /\s/, word: /\w/ };

function isIn(node: AST.Node, code: number): boolean {
  if (node.type === "Character") return node.value === code;
  if (node.type === "CharacterClassRange") return node.min.value <= code && code <= node.max.value;
  if (node.type === "CharacterClass") return node.elements.some((element) => isIn(element, code)) !== node.negate;
  if (node.type !== "CharacterSet" || node.kind === "property") return false;
  return node.kind === "any" || SETS[node.kind].test(String.fromCodePoint(code)) !== node.negate;
}

function matchesCharacter(node: AST.Node, code: number): boolean {
  if (node.type === "Assertion") return false;
  if (node.type === "Quantifier") return node.min <= 1 && matchesCharacter(node.element, code);
  if ("alternatives" in node) return node.alternatives.some((alternative) => matchesCharacter(alternative, code));
  if (node.type !== "Alternative") return isIn(node, code);
  const [only, another] = node.elements.filter((element) => element.type !== "Quantifier" || element.min > 0);
  return only !== undefined && !another && matchesCharacter(only, code);
}

/** `/.{1,4}/` and `/\d+|\D+/`. */
export function takesAnyCharacter(pattern: AST.Pattern): boolean {
  return SAMPLE.every((code) => matchesCharacter(pattern, code));
}

/** `/^(\s*)(.*?)(\s*)$/` and `/^([^?]*)(\?.*)?$/` need no character. One run takes nearly all, and one takes the rest. */
export function takesAnyText(pattern: AST.Pattern): boolean {
  if (extentOf(pattern).min !== 0) return false;
  const runs: AST.Quantifier[] = [];
  visitRegExpAST(pattern, { onQuantifierEnter: (run) => runs.push(run) });
  const leavesOut = (run: AST.Quantifier): number =>
    run.max === Infinity ? SAMPLE.filter((code) => !matchesCharacter(run.element, code)).length : Infinity;
  // A run behind a mark, as in `(#.*)?`, does nothing for a text without that mark.
  const needsNoMark = (node: AST.Node): boolean =>
    !node.parent ||
    (needsNoMark(node.parent) &&
      (node.parent.type !== "Alternative" ||
        node.parent.elements.every((other) => other === node || extentOf(other).min === 0)));
  return (
    runs.some((run) => leavesOut(run) <= MOST_SEPARATORS && needsNoMark(run)) && runs.some((run) => !leavesOut(run))
  );
}
