import ts from "typescript";
import { type FunctionNode, ownNodesOf } from "../../../syntax/functions.ts";

/** Whether a function has a bare `return` or can run off its end, by syntax alone. */
export function mayReturnNothing(fn: FunctionNode): boolean {
  if (!ts.isBlock(fn.body)) return false;
  if (ownNodesOf(fn, ts.isReturnStatement).some(({ expression }) => !expression)) return true;
  const endings: (ts.Statement | undefined)[] = [fn.body];
  for (const last of endings) {
    if (!last) return true;
    if (ts.isBlock(last)) endings.push(last.statements.at(-1));
    else if (ts.isIfStatement(last)) endings.push(last.thenStatement, last.elseStatement);
    else if (ts.isTryStatement(last)) endings.push(last.tryBlock, last.catchClause?.block ?? last.tryBlock);
    // A `switch` without `default` is taken to be exhaustive. If it is not, the compiler says so.
    else if (ts.isSwitchStatement(last)) endings.push(last.caseBlock.clauses.at(-1)?.statements.at(-1));
    else if (!ts.isReturnStatement(last) && !ts.isThrowStatement(last)) return true;
  }
  return false;
}
