// Ways in which a list gets its items that the interpreter does not follow.
import { platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { ADDING_METHODS } from "../../../models/mutators.ts";
import { DIAGNOSTIC_CALL } from "../../../models/vocabulary.ts";
import { receiverOf } from "../../../syntax/callees.ts";
import { constantNamedBy, sourceBehind } from "../../../syntax/definitions.ts";
import { isAccess, isAssignment, lastNameOf, textOfName, unwrap } from "../../../syntax/expressions.ts";
import { containerOf } from "../../../syntax/functions.ts";
import { listOfPass } from "../../../syntax/items.ts";
import { originalBehind } from "../../../syntax/originals.ts";
import { referencesTo } from "../../../syntax/references.ts";
import { isSameCode } from "../../../syntax/spelling.ts";
import { descendantsOf } from "../../../syntax/walk.ts";
import { writerOf, writesIn } from "../../../syntax/writes.ts";
import type { Absence } from "../../../values/nullness.ts";
import { sourceOf } from "../../../values/origin.ts";

function nameOfTable(place: ts.Expression): string | undefined {
  return ts.isElementAccessExpression(place) ? nameOfTable(place.expression) : lastNameOf(place);
}

function depthOf(place: ts.Expression): number {
  return ts.isElementAccessExpression(place) ? depthOf(place.expression) + 1 : 0;
}

/** Stores into a field's array, or into a row of a table, are not all followed. */
export function mayBeFilledElsewhere({ cause, origin }: Absence): boolean {
  const { node: creation } = sourceOf(origin);
  if (cause !== "hole" || !ts.isCallOrNewExpression(creation)) return false;
  const holder = ts.findAncestor(creation.parent, (node) => !ts.isConditionalExpression(node));
  const place = holder && isAssignment(holder) && isAccess(holder.left) ? holder.left : undefined;
  const name = place ? nameOfTable(place) : holder && ts.isPropertyDeclaration(holder) && textOfName(holder.name);
  const fills = (target: ts.Expression): boolean =>
    target !== place && nameOfTable(target) === name && depthOf(target) === (place ? depthOf(place) : 0) + 1;
  return typeof name === "string" && writesIn(creation.getSourceFile()).targets.some(fills);
}

/** `function work(at) { results[at] = … }`: when and how often a declared function runs is not followed. */
export function mayBeFilledByHelper(program: ts.Program, { origin }: Absence): boolean {
  const { node: creation } = sourceOf(origin);
  const { parent: holder } = creation;
  const makesHoles = ts.isCallOrNewExpression(creation) && lastNameOf(creation.expression) === "Array";
  if (!makesHoles || !ts.isVariableDeclaration(holder)) return false;
  const fills = ({ parent }: ts.Expression): boolean =>
    ts.isElementAccessExpression(parent) &&
    writerOf(parent) !== undefined &&
    ts.isFunctionDeclaration(containerOf(parent)) &&
    containerOf(parent) !== containerOf(holder) &&
    !ts.isSourceFile(containerOf(holder));
  return referencesTo(program, holder).some(fills);
}

/** `const mark = stack.length; parse(); stack[mark]`: the length was kept to find what other code adds. */
export function mayHaveGrown(program: ts.Program, { cause, origin: { node: read } }: Absence): boolean {
  if (cause !== "index" || !ts.isElementAccessExpression(read)) return false;
  const index = unwrap(read.argumentExpression);
  const [mark, length] = [constantNamedBy(index), ts.isIdentifier(index) ? originalBehind(index) : undefined];
  if (!mark || !length || (length.key ?? lastNameOf(length.source)) !== "length") return false;
  const mayAdd = (node: ts.Node): boolean => {
    if (node.pos < mark.end || node.end > read.pos || ts.findAncestor(node, ts.isThrowStatement)) return false;
    if (!ts.isCallExpression(node)) return ts.isAwaitExpression(node);
    const [name, receiver] = [lastNameOf(node.expression) ?? "", receiverOf(node)];
    if (!platformNameOf(program, node.expression)) return !DIAGNOSTIC_CALL.test(name);
    return ADDING_METHODS.has(name) && !!receiver && isSameCode(sourceBehind(receiver), read.expression);
  };
  const isLater = containerOf(mark) !== containerOf(read) && !listOfPass(containerOf(read));
  return isLater || descendantsOf(containerOf(mark), mayAdd).length > 0;
}
