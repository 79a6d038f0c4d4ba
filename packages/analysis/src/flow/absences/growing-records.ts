// A record that starts as `{}` and gets its entries one key at a time is a map in all but type.
import { declarationOf } from "@watertight/type-utils";
import ts from "typescript";
import { untypedMiss } from "../../models/lookups.ts";
import { consumersOf } from "../../syntax/consumers.ts";
import { usesAround } from "../../syntax/entry-points.ts";
import { isBinary, isEmptyObject } from "../../syntax/expressions.ts";
import { holderBehind, usesThroughCopies } from "../../syntax/field-copies.ts";
import { containerOf, outermostFunctionOf } from "../../syntax/functions.ts";
import { firstValueOf, perDeclaration, referencesTo } from "../../syntax/references.ts";
import { isChecked } from "../../syntax/tests.ts";
import { isInside } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import type { Absence } from "../../values/nullness.ts";

function entryAt(record: ts.Expression): ts.ElementAccessExpression | undefined {
  const { parent } = record;
  return ts.isElementAccessExpression(parent) && parent.expression === record ? parent : undefined;
}

/** `entry ??= []`, or a test of the entry or of the variable that takes it. */
function allowsForGap(program: ts.Program, entry: ts.Expression): boolean {
  return consumersOf(program, entry).some(({ node }) => isChecked(node)) || isChecked(entry);
}

/** The functions that read entries: those that allow for a missing one, and those that do not. */
const readersOf = perDeclaration((program, record) => {
  const start = firstValueOf(program, record);
  const uses = start && isEmptyObject(start) ? usesThroughCopies(program, record) : [];
  const [careful, careless] = [new Set<ts.Node>(), new Set<ts.Node>()];
  for (const use of uses) {
    const entry = entryAt(use);
    if (entry && writerOf(entry) && (isBinary(entry.parent, "=") || ts.isDeleteExpression(entry.parent))) continue;
    if (isBinary(use.parent, "in") || (entry && allowsForGap(program, entry))) careful.add(containerOf(use));
    else if (entry) careless.add(containerOf(use));
  }
  return { careful, careless: [...careless].filter((fn) => !careful.has(fn)) };
});

/** Any caller may choose the key, and of the functions that read entries this is the one that does not allow for a gap. */
export function gapInRecord(program: ts.Program, node: ts.ElementAccessExpression): Absence | undefined {
  const [fn, key] = [containerOf(node), declarationOf(program, node.argumentExpression)];
  if (!key || !ts.isParameter(key) || key.parent !== fn || outermostFunctionOf(node) !== fn) return undefined;
  const record = holderBehind(program, node.expression);
  if (!record || record.getSourceFile() !== node.getSourceFile() || isInside(record, fn)) return undefined;
  const { careful, careless } = readersOf(program, record);
  // Anything that is done with the key before may enter it or ask for it.
  const isFirstUseOfKey = referencesTo(program, key)[0] === node.argumentExpression;
  if (!isFirstUseOfKey || careful.size < 2 || careless.length !== 1 || careless[0] !== fn) return undefined;
  if (usesAround(program, node)?.length !== 0) return undefined;
  const origin = { node, says: "$ finds no entry, which the other functions allow for" };
  return untypedMiss(origin);
}
