// A node that is in no tree has no parent and no siblings.
import ts from "typescript";
import { isAccess, isAssignment, isThis, unwrap, wrapped } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { literalTextOf } from "../../syntax/literals.ts";
import { mentionsWithin } from "../../syntax/mentions.ts";
import { isInside } from "../../syntax/walk.ts";
import type { Origin } from "../../values/origin.ts";
import { emptyValue, shapedValue, SOMETHING, UNKNOWN, type Operand, type Value } from "../../values/value.ts";
import { assumeAnything, type Call } from "../calls/evaluate-call.ts";
import type { Outcome } from "../calls/inlining.ts";
import type { Flow } from "../flow.ts";
import type { Behaviour } from "./index.ts";

const LINKS = "parentNode parentElement nextSibling previousSibling nextElementSibling previousElementSibling".split(
  " ",
);
const FRAME_PARTS = ["contentWindow", "contentDocument"];

function unlinked(origin: Origin): Value {
  return emptyValue({ empty: "null", grade: "shown", cause: "hidden", isStale: true, isFleeting: true, origin });
}

/** `list.firstChild` and `items[0]` name another node once this one is gone. */
function staysTheSame({ node }: Operand): boolean {
  const name = unwrap(node);
  return ts.isIdentifier(name) || isThis(name) || (ts.isPropertyAccessExpression(name) && isThis(name.expression));
}

/** A closure or a template that is given the node may put it into a tree, and a `finally` mostly runs once it is in one. */
function mayMoveUnseen(name: ts.Node): boolean {
  const isCleanUp = (node: ts.Node): boolean => ts.isTryStatement(node.parent) && node !== node.parent.tryBlock;
  const mayMove = (mention: ts.Expression): boolean =>
    isAccess(mention.parent)
      ? !!ts.findAncestor(mention, (node) => (ts.isSourceFile(node) || isInside(name, node) ? "quit" : isCleanUp(node)))
      : (ts.isTemplateSpan(mention.parent) && ts.isTaggedTemplateExpression(mention.parent.parent.parent)) ||
        containerOf(mention) !== containerOf(name);
  return ts.isIdentifier(name) && mentionsWithin(containerOf(name), name.text).some(mayMove);
}

function detach(flow: Flow, call: Call, child: Operand | undefined): Outcome | undefined {
  if (!child?.ref || !staysTheSame(child) || (child.ref.parent && /Child$/.test(child.node.getText())))
    return undefined;
  // `removeChild` gives the node back, under another name.
  if (!ts.isExpressionStatement(call.node.parent) || mayMoveUnseen(unwrap(child.node))) return undefined;
  assumeAnything(flow, call);
  const missing = unlinked({ node: call.node, says: "$ has taken the node out of its tree" });
  for (const link of LINKS) flow.state.write(child.ref.child(link, call.node), missing, UNKNOWN);
  return { value: SOMETHING };
}

const create: Behaviour = (_, { node, args: [tag] }) => {
  const shape = (): Value["shape"] => {
    const { parent } = wrapped(node);
    const name = ts.isVariableDeclaration(parent) ? parent.name : isAssignment(parent) ? parent.left : undefined;
    if (!name || mayMoveUnseen(name)) return { kind: "object" };
    const missing = unlinked({ node, says: "the node that $ makes is in no tree yet" });
    const names = literalTextOf(tag?.node) === "iframe" ? [...LINKS, ...FRAME_PARTS] : LINKS;
    return { kind: "object", properties: new Map(names.map((name) => [name, missing])) };
  };
  return { value: shapedValue(shape) };
};

export const NODE_BEHAVIOURS: Record<string, Behaviour> = {
  "ChildNode.remove": (flow, call) => detach(flow, call, call.receiver),
  "Node.removeChild": (flow, call) => detach(flow, call, call.args[0]),
  "Document.createElement": create,
};
