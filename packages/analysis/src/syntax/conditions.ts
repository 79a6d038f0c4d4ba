import ts from "typescript";
import { isBinary, LOGICAL } from "./expressions.ts";

function conditionOver(child: ts.Node): ts.Expression | undefined {
  const { parent } = child;
  if (ts.isIfStatement(parent)) return parent.expression === child ? undefined : parent.expression;
  if (ts.isConditionalExpression(parent)) return parent.condition === child ? undefined : parent.condition;
  if (ts.isCaseClause(parent)) return parent.expression;
  return isBinary(parent, ...LOGICAL) && parent.right === child ? parent.left : undefined;
}

/** The tests that decide whether the node runs, up to `scope`. Loops and early exits are left out. */
export function conditionsAround(node: ts.Node, scope: ts.Node): ts.Expression[] {
  const conditions: ts.Expression[] = [];
  for (let child = node; child !== scope && !ts.isSourceFile(child); child = child.parent) {
    const condition = conditionOver(child);
    if (condition) conditions.push(condition);
  }
  return conditions;
}
