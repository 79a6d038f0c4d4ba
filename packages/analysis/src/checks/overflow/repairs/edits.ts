import type ts from "typescript";
import type { Suggestion } from "../../../finding.ts";
import { replaceWithCall, replaceWithOperation } from "../../../reporting/code.ts";
import { replace, suggest } from "../../../reporting/edits.ts";
import { isAssignment } from "../../../syntax/expressions.ts";
import { writesIn } from "../../../syntax/writes.ts";

/** A compound assignment is rewritten as `target = …`, which reads the target twice. */
export function assigning(
  node: ts.Expression,
  value: string,
  isCall: boolean,
): Suggestion["edits"][number] | undefined {
  if (!isAssignment(node)) return isCall ? replaceWithCall(node, value) : replaceWithOperation(node, value);
  const { targets, calls } = writesIn(node.left);
  return targets.length > 1 || calls.length ? undefined : replace(node, `${node.left.getText()} = ${value}`);
}

export function offer(message: string, edit: Suggestion["edits"][number] | undefined): Suggestion | undefined {
  return edit && suggest(message, edit);
}
