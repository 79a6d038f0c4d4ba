import ts from "typescript";
import { untypedMiss } from "../models/lookups.ts";
import { conditionsAround, forksBefore } from "../syntax/conditions.ts";
import {
  isAccess,
  isBinary,
  isEmptyArray,
  isEmptyObject,
  isUpdate,
  lastNameOf,
  unwrap,
  wrapped,
} from "../syntax/expressions.ts";
import { containerOf, isFunctionNode, isVisibleOutside } from "../syntax/functions.ts";
import { referencesTo } from "../syntax/references.ts";
import { isInside } from "../syntax/walk.ts";
import { writerOf } from "../syntax/writes.ts";
import type { Absence } from "../values/nullness.ts";
import type { Call } from "./calls.ts";
import { Flow } from "./flow.ts";
import type { Ref } from "./ref.ts";

/** A variable's initial value, or the seed that `reduce` gives to its callback's first parameter. */
function startOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) return isVisibleOutside(declaration) ? undefined : declaration.initializer;
  if (!ts.isParameter(declaration) || declaration.parent.parameters[0] !== declaration) return undefined;
  const call = declaration.parent.parent;
  return ts.isCallExpression(call) && lastNameOf(call.expression) === "reduce" ? call.arguments[1] : undefined;
}

/** `groups[key].push(item)` or `counts[key]++`, on a record that starts as `{}` and that nothing else fills. */
export function isNeverFilled(program: ts.Program, { node: declaration, parent }: Ref, read: ts.Node): boolean {
  const start = parent ? undefined : startOf(declaration);
  const literal = start && unwrap(start);
  if (!literal || !isEmptyObject(literal)) return false;
  const mayFill = (reference: ts.Expression): boolean => {
    const outer = wrapped(reference);
    const access = outer.parent;
    if (!isAccess(access) || access.expression !== outer)
      return !(
        ts.isReturnStatement(access) &&
        containerOf(access) === containerOf(declaration) &&
        access.pos >= read.end
      );
    const writer = writerOf(access);
    const needsEntry =
      writer !== undefined && (isUpdate(writer) || isBinary(writer, "+", "-", "*") || isInside(read, writer));
    return writer !== undefined && !needsEntry;
  };
  return !referencesTo(program, declaration as ts.Declaration).some(mayFill);
}

/** `counts.set(key, counts.get(key) + 1)`, when nothing else fills the map, has no first value. */
export function isMapNeverFilled({ program }: Flow, { node, receiver }: Call): boolean {
  const map = receiver?.ref?.node;
  if (!map || !ts.isVariableDeclaration(map) || !map.initializer || !ts.isNewExpression(map.initializer)) return false;
  const mayFill = (reference: ts.Expression): boolean => {
    const { parent } = reference;
    if (!ts.isPropertyAccessExpression(parent)) return reference.pos < node.pos;
    return parent.name.text === "has" || (parent.name.text === "set" && !isInside(node, parent.parent));
  };
  return (
    !map.initializer.arguments?.length && isFunctionNode(containerOf(map)) && !referencesTo(program, map).some(mayFill)
  );
}

/** `merged[merged.length - 1]` at the top of the loop that fills `merged`. */
export function absenceOnFirstPass(program: ts.Program, list: Ref | undefined, read: ts.Node): Absence | undefined {
  const declaration = list && !list.parent && ts.isVariableDeclaration(list.node) ? list.node : undefined;
  const start = declaration?.initializer && unwrap(declaration.initializer);
  if (!declaration || !start || !isEmptyArray(start) || !isFunctionNode(containerOf(declaration))) return undefined;
  const loop = ts.findAncestor(read, (node) => ts.isIterationStatement(node, false));
  if (!loop || loop.pos < declaration.end || !isInside(read, loop.statement)) return undefined;
  const comesLater = (reference: ts.Node): boolean =>
    reference.pos >= read.pos && containerOf(reference) === containerOf(declaration);
  const isAtOnce = forksBefore(read, declaration) === 1 && !conditionsAround(read, loop).length;
  if (!isAtOnce || !referencesTo(program, declaration).every(comesLater)) return undefined;
  const origin = { node: read, from: { node: declaration.name, says: "$ is still empty on the first pass" } };
  return { ...untypedMiss(origin), grade: "shown" };
}
