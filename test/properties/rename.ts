import ts from "typescript";
import { EXTENT_WORDS, IDENTIFYING_WORDS } from "../../packages/analysis/src/models/vocabulary.ts";
import { wordsOf } from "../../packages/analysis/src/syntax/expressions.ts";
import { descendantsOf } from "../../packages/analysis/src/syntax/walk.ts";
import { applyEdits } from "./edits.ts";

function isLocal(declaration: ts.Node): boolean {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (ts.isParameterPropertyDeclaration(root, root.parent)) return false;
  // A `@param` tag would be left with the old name.
  if (ts.isParameter(root)) return root.name.getText() !== "this" && ts.getJSDocParameterTags(root).length === 0;
  return ts.isVariableDeclaration(root) && ts.findAncestor(root, ts.isFunctionLike) !== undefined;
}

/** The last word of `frameSize` says what it is, and a word after that would say something else. */
const endsInTellingWord = (name: string): boolean =>
  [EXTENT_WORDS, IDENTIFYING_WORDS].some((words) => words.test(wordsOf(name)));

/** Adds a suffix to each parameter and local variable. The words stay, because they may tip a doubtful case. */
export function renameLocals(program: ts.Program, file: ts.SourceFile, suffix: string): string {
  const checker = program.getTypeChecker();
  const edits = descendantsOf(file, ts.isIdentifier).flatMap((name) => {
    const { parent, text, end } = name;
    const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === name;
    const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(name);
    if (!symbol?.valueDeclaration || !(symbol.flags & ts.SymbolFlags.Variable) || !isLocal(symbol.valueDeclaration))
      return [];
    const isPicked = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && parent.name === name;
    const isAlsoKey = isShorthand || (isPicked && !parent.propertyName && !parent.dotDotDotToken);
    const added = endsInTellingWord(text) ? "_" : suffix;
    return [{ start: end, end, text: isAlsoKey ? `: ${text}${added}` : added }];
  });
  return applyEdits(file.text, edits);
}
