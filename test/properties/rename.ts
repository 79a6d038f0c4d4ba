import ts from "typescript";
import { descendantsOf } from "../../packages/analysis/src/syntax/walk.ts";
import { applyEdits } from "./edits.ts";

function isLocal(declaration: ts.Node): boolean {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (ts.isParameterPropertyDeclaration(root, root.parent)) return false;
  // A `@param` tag would be left with the old name.
  if (ts.isParameter(root)) return root.name.getText() !== "this" && ts.getJSDocParameterTags(root).length === 0;
  return ts.isVariableDeclaration(root) && ts.findAncestor(root, ts.isFunctionLike) !== undefined;
}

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
    return [{ start: end, end, text: isAlsoKey ? `: ${text}${suffix}` : suffix }];
  });
  return applyEdits(file.text, edits);
}
