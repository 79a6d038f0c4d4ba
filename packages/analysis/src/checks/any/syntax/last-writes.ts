import ts from "typescript";
import { containerOf } from "../../../syntax/functions.ts";
import { isInside } from "../../../syntax/walk.ts";
import type { Write } from "./writes.ts";

/** An assignment that every way to the read passes. */
function isSureBefore(read: ts.Node, { reference, path, isLogical }: Write): boolean {
  const { parent: statement } = reference.parent;
  return (
    !path.length &&
    !isLogical &&
    ts.isExpressionStatement(statement) &&
    statement.end <= read.pos &&
    "statements" in statement.parent &&
    isInside(read, statement.parent) &&
    containerOf(statement) === containerOf(read)
  );
}

/** The writes of a variable whose value the read can see. */
export function writesSeenBy(read: ts.Node, writes: readonly Write[]): readonly Write[] {
  const sure = writes.findLast((write) => isSureBefore(read, write))?.reference;
  if (!sure) return writes;
  const isInLoop = ts.findAncestor(read, (outer) => ts.isIterationStatement(outer, false) && outer.pos > sure.pos);
  return writes.filter(
    ({ reference }) =>
      containerOf(reference) !== containerOf(read) ||
      (reference.pos >= sure.pos && (reference.pos < read.pos || isInLoop)),
  );
}
