import type ts from "typescript";
import type { FunctionNode } from "../syntax/functions.ts";
import { isInside } from "../syntax/walk.ts";
import { type Context, Flow, Run } from "./flow.ts";
import { runBody } from "./functions.ts";
import type { Observer } from "./observation.ts";
import { execute } from "./statements.ts";

interface FileOptions {
  readonly betweenStatements?: () => void;
  /** Follows every call of these functions, and walks only the statements that hold such a call. */
  readonly callsToEnter?: ReadonlyMap<FunctionNode, readonly ts.Node[]>;
}

/** Walks a file and every function in it, once, and tells the observer what it meets. */
export function interpretFile(
  context: Context,
  file: ts.SourceFile,
  observer: Observer,
  { betweenStatements, callsToEnter }: FileOptions = {},
): void {
  const run = new Run();
  const flow = new Flow({
    context,
    owner: file,
    observer,
    run,
    mustEnter: callsToEnter && new Set(callsToEnter.keys()),
  });
  const calls = callsToEnter && [...callsToEnter.values()].flat();
  for (const statement of file.statements.filter((each) => calls?.some((call) => isInside(call, each)) ?? true)) {
    betweenStatements?.();
    run.steps = 0;
    execute(flow, statement);
  }
}

/** Walks one function with nothing known of its callers. */
export function interpretFunction(context: Context, owner: FunctionNode, observer: Observer): void {
  runBody(new Flow({ context, owner, observer }));
}
