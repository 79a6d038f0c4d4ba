// Removes the annotation that keeps `const a: T = known ?? untyped` typed.
import ts from "typescript";
import { nodesIn, operatorOf } from "./syntax.mjs";

const NOT_KNOWN =
  ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Never;

/**
 * @param {ts.Expression} node
 * @returns {ts.Expression[]}
 */
function branchesOf(node) {
  if (ts.isParenthesizedExpression(node)) return branchesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  const isFallback = ts.isBinaryExpression(node) && ["??", "||"].includes(operatorOf(node));
  return isFallback ? [node.left, node.right].flatMap(branchesOf) : [node];
}

/** @type {import("./kind.mjs").Kind} */
export const mixedConditional = {
  name: "annotation",
  concern: "any",
  sitesIn(program) {
    const checker = program.getTypeChecker();
    return nodesIn(program, ts.isVariableDeclaration).flatMap((node) => {
      const { name, type, initializer } = node;
      const branches = initializer ? branchesOf(initializer) : [];
      if (!type || branches.length < 2 || checker.getTypeFromTypeNode(type).flags & NOT_KNOWN) return [];
      const types = branches.map((branch) => checker.getTypeAtLocation(branch));
      // An import that the corpus does not install gives another `any`, which the package's authors never see.
      if (!types.includes(checker.getAnyType())) return [];
      const known = branches.filter((branch) => !(checker.getTypeAtLocation(branch).flags & NOT_KNOWN));
      if (known.length === 0) return [];
      const form = known.every((branch) => /^(\{\s*\}|\[\s*\])$/.test(branch.getText())) ? "empty literal" : "typed";
      return [{ node, form, edits: [{ start: name.end, end: type.end, text: "" }] }];
    });
  },
};
