import type ts from "typescript";
import type { FunctionNode } from "../syntax/functions.ts";
import { type Context, Flow, Run } from "./flow.ts";
import { runBody } from "./functions.ts";
import type { Observer } from "./observation.ts";
import { execute } from "./statements.ts";

/** Walks a file and every function in it, once, and tells the observer what it meets. */
export function interpretFile(
  context: Context,
  file: ts.SourceFile,
  observer: Observer,
  betweenStatements: () => void,
): void {
  const run = new Run();
  const flow = new Flow({ context, owner: file, observer, run });
  for (const statement of file.statements) {
    betweenStatements();
    run.steps = 0;
    execute(flow, statement);
  }
}

/** Walks one function with nothing known of its callers. */
export function interpretFunction(context: Context, owner: FunctionNode, observer: Observer): void {
  runBody(new Flow({ context, owner, observer }));
}
