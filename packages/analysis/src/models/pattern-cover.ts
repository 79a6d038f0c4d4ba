// Whether a pattern finds something in every text that has a printable character.
import type { AST } from "@eslint-community/regexpp";

/** Printable ASCII, and two letters for all the rest. */
const SAMPLE = [...Array.from({ length: 95 }, (_, offset) => 32 + offset), 0xe9, 0x4e2d];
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
