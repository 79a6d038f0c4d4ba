import ts from "typescript";
import { isFunctionNode } from "../../../syntax/functions.ts";
import { isSlot } from "../syntax/declarations.ts";
import { isDeadEnd } from "../syntax/expressions.ts";
import { branchMeeting, defaultMeeting, isBranch } from "./branches.ts";
import { genericCallMeeting } from "./generic-calls.ts";
import { genericMemberMeeting } from "./generic-members.ts";
import { arrayMeeting, lookupMeeting, spreadMeeting } from "./literals.ts";
import { type Meeting, MOST_PARTS } from "./meeting.ts";
import { platformCallMeeting } from "./platform-calls.ts";
import { resultMeeting } from "./results.ts";
import { slotMeeting } from "./slots.ts";
import { unionCallMeeting, unionPartMeeting, unionPropertyMeeting } from "./union-members.ts";

/** The values that meet at a node. Undefined where none do, or where syntax shows that it cannot matter. */
export function meetingAt(program: ts.Program, node: ts.Node): Meeting | undefined {
  if (ts.isCallExpression(node)) return callMeeting(program, node);
  if (ts.isPropertyAccessExpression(node))
    return genericMemberMeeting(program, node) ?? unionPropertyMeeting(program, node);
  if (ts.isElementAccessExpression(node)) return lookupMeeting(program, node);
  if (isBranch(node)) return branchMeeting(program, node);
  if (isSlot(node)) return slotMeeting(program, node);
  if (ts.isArrayLiteralExpression(node)) return arrayMeeting(program, node);
  if (ts.isObjectLiteralExpression(node)) return spreadMeeting(program, node);
  if (ts.isBindingElement(node)) return defaultMeeting(program, node) ?? unionPartMeeting(program, node);
  return isFunctionNode(node) ? resultMeeting(program, node) : undefined;
}

function callMeeting(program: ts.Program, call: ts.CallExpression): Meeting | undefined {
  if (call.typeArguments || call.arguments.length > MOST_PARTS || isDeadEnd(call)) return undefined;
  return (
    platformCallMeeting(program, call) ??
    genericMemberMeeting(program, call) ??
    genericCallMeeting(program, call) ??
    unionCallMeeting(program, call)
  );
}
