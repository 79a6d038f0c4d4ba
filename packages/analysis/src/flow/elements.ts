import { literalValuesOf, platformTypeNameOf, roughTypeOf, typeOf, uncheckedLookupOf } from "@watertight/type-utils";
import ts from "typescript";
import { entryOf } from "../models/arrays.ts";
import { heldTypeOf, typedArrayElement } from "../models/binary.ts";
import { absenceWhenEmpty, headerValue } from "../models/lookups.ts";
import { characterOf } from "../models/strings.ts";
import { isBinary } from "../syntax/expressions.ts";
import { isLengthOf } from "../syntax/items.ts";
import { literalNumberOf, literalOf } from "../syntax/literals.ts";
import { splitOffset } from "../syntax/operations.ts";
import { joinAll } from "../values/join.ts";
import { LEFT_IN, mapAbsences, type Absence } from "../values/nullness.ts";
import { constantIn, fewValuesOf } from "../values/number-facts.ts";
import type { Bound } from "../values/range.ts";
import { deferred, NEVER, UNKNOWN, Value, type Operand } from "../values/value.ts";
import { gapInRecord } from "./absences/growing-records.ts";
import { absenceOnFirstPass, holeLeftIn, isNeverFilled, missingFirstValue } from "./absences/never-filled.ts";
import { anyRowOf, gapInTable, picksAnyRow } from "./absences/tables.ts";
import { withDeclared } from "./declared.ts";
import { Flow, type Context } from "./flow.ts";
import { absenceAtIndex } from "./indexes/bounds.ts";
import { absenceAtEdge } from "./indexes/edge-reads.ts";
import { absenceAfterSearch } from "./indexes/ended-searches.ts";
import { absenceAtFraction } from "./indexes/fractions.ts";
import { lengthOf, propertyIn, unlessOwnerVetted, withAbsence } from "./reads.ts";
import { Ref } from "./ref.ts";

/** Any one item of an array, a typed array, a string or a map. */
export function itemOf(context: Context, owner: Pick<Operand, "node" | "value">, node: ts.Node): Value {
  return deferred(() => {
    const { element, kind } = owner.value.shape;
    if (kind === "string") return characterOf(owner.value.shape);
    const hole =
      kind === "array" && element?.nullness.may.present ? holeLeftIn(context.program, owner.node, node) : undefined;
    if (hole && element) return withAbsence(element, () => hole);
    const typeName = (): string | undefined =>
      platformTypeNameOf(context.program, roughTypeOf(context.program, owner.node));
    const mayBeMap = kind === "object" || (kind === undefined && element !== undefined);
    if (mayBeMap && /^(Readonly)?Map$/.test(typeName() ?? "")) return entryOf(element ?? UNKNOWN);
    return element && element !== NEVER ? element : (typedArrayElement(typeName(), node) ?? UNKNOWN);
  }, owner.value);
}

/** The one string, boolean or number that the value can be. */
export function primitiveIn(value: Value): string | boolean | Bound | undefined {
  return value.shape.constant ?? constantIn(value.number);
}

export function keysOf({ program }: Context, index: Operand): string[] | undefined {
  const constant = primitiveIn(index.value);
  return constant === undefined ? literalValuesOf(typeOf(program, index.node))?.map(String) : [String(constant)];
}

/** A visit to each item meets the gaps that removals have left. A read by key most likely asks for an item that is there. */
function asKeyedItem(item: Value, { ref }: Operand, { value: key }: Operand): Value {
  const mayBeAvoided = ({ origin }: Absence): boolean => {
    const { relation } = key.number;
    if (origin.says !== LEFT_IN) return ts.isDeleteExpression(origin.node) && !relation;
    return (
      !ref || key.shape.isVetted === true || (key.shape.keyOf !== ref && !(relation?.array === ref && relation.reached))
    );
  };
  const doubt = (absence: Absence): Absence => (mayBeAvoided(absence) ? { ...absence, grade: "possible" } : absence);
  return item.with({ nullness: () => mapAbsences(item.nullness, doubt) });
}

function lookUp(context: Context, node: ts.ElementAccessExpression, owner: Operand, index: Operand): Value {
  const { properties, complete, element, kind } = owner.value.shape;
  if (typeOf(context.program, index.node).flags & ts.TypeFlags.ESSymbolLike) return UNKNOWN;
  if (kind === "string") return itemOf(context, owner, node);
  if (!properties || element?.nullness.absences.some(({ origin }) => origin.says === LEFT_IN))
    return asKeyedItem(itemOf(context, owner, node), owner, index);
  const keys = keysOf(context, index) ?? fewValuesOf(index.value.number)?.map(String);
  const [only, another] = keys ?? [];
  const exact = only !== undefined && another === undefined ? propertyIn(owner.value, only, node) : undefined;
  if (exact) return exact;
  const candidates = keys?.flatMap((key) => properties.get(key) ?? []) ?? [];
  const isCovered = candidates.length > 0 && (complete !== undefined || candidates.length === keys?.length);
  const isTable = kind === "object" && complete !== undefined;
  const rows = isCovered ? candidates : isTable ? [...properties.values()] : [];
  if (rows.length && isTable && picksAnyRow(context.program, index)) return anyRowOf(rows);
  const value = rows.length ? joinAll(rows) : itemOf(context, owner, node);
  // Which item is read is not known, and the ones that are null may never be.
  return value.with({
    nullness: () =>
      mapAbsences(value.nullness, (absence) =>
        absence.cause === "hole" &&
        !ts.isDeleteExpression(absence.origin.node) &&
        !ts.isArrayLiteralExpression(absence.origin.node)
          ? absence
          : { ...absence, grade: "possible" },
      ),
  });
}

/** A function that makes and fills an array knows better what is in it than the width of its items does. */
function isOwnTable({ node, parent }: Ref, isChanged: boolean): boolean {
  const made = !parent && ts.isVariableDeclaration(node) ? node.initializer : undefined;
  const isFilling = (argument: ts.Expression): boolean =>
    ts.isArrayLiteralExpression(argument)
      ? argument.elements.some((item) => isBinary(item, "&", ">>", ">>>"))
      : isChanged && literalNumberOf(argument) !== undefined;
  return made !== undefined && ts.isNewExpression(made) && made.arguments?.some(isFilling) === true;
}

/** How many items it takes for a written key, or one that counts from the end, to find something. 0 for any other key. */
function itemsNeededBy({ expression: owner, argumentExpression: key }: ts.ElementAccessExpression): number {
  if (literalOf(key)) return (literalNumberOf(key) ?? 0) + 1;
  const { base, offset } = splitOffset(key);
  return isLengthOf(owner, base) ? -offset : 0;
}

export function readElement(
  flow: Flow,
  node: ts.ElementAccessExpression,
  owner: Operand,
  index: Operand,
  ref: Ref | undefined,
): Value {
  const known = ref && flow.state.get(ref);
  if (known) return withAbsence(known, () => absenceAfterSearch(node));
  const { context } = flow;
  const item = withDeclared(
    context,
    deferred(
      () => headerValue(context.program, node, owner.node) ?? lookUp(context, node, owner, index),
      owner.value,
      index.value,
    ),
    node,
  );
  const length = lengthOf(flow, owner);
  const changes = owner.ref && flow.run.changes.get(owner.ref);
  const missing = (): Absence | undefined => {
    const { program } = context;
    if (isNeverFilled(program, node)) return missingFirstValue(node);
    const isFixedKey = length.number.range.min < itemsNeededBy(node);
    const gap =
      gapInTable(context, node, owner, index) ??
      absenceOnFirstPass(program, owner.ref, node) ??
      (isFixedKey ? absenceWhenEmpty(owner.value.shape, node) : undefined);
    if (gap) return gap;
    const lookup = uncheckedLookupOf(program, roughTypeOf(program, owner.node), typeOf(program, index.node));
    if (lookup === "array") {
      const absence = absenceAtIndex({ node, owner, index: index.value.number, length: length.number, changes });
      if (absence?.grade === "shown") return absence;
      // Bytes are read by offsets that no length check is expected to prove.
      const isBytes = (): boolean =>
        heldTypeOf(platformTypeNameOf(program, roughTypeOf(program, owner.node))) !== undefined;
      const unproved =
        absenceAtFraction(program, node, index.value.number) ??
        absenceAtEdge(program, node, owner.value.shape, index.value.number, length.number, !absence) ??
        absence;
      return unproved && isBytes() ? undefined : unproved;
    }
    const isListed = owner.ref !== undefined && index.value.shape.keyOf === owner.ref;
    const isKnown = keysOf(context, index)?.every((key) => owner.value.shape.properties?.has(key));
    if (!lookup || isListed || isKnown) return undefined;
    return (
      gapInRecord(program, node) ?? {
        empty: "undefined",
        grade: "possible",
        cause: "index",
        origin: { node, says: "nothing shows that $ has an entry" },
      }
    );
  };
  const shown =
    owner.ref && isOwnTable(owner.ref, changes !== undefined)
      ? item.with({
          number: () => ({ ...item.number, witnesses: item.number.witnesses.filter(({ basis }) => basis !== "width") }),
        })
      : item;
  return withAbsence(unlessOwnerVetted(flow, withAbsence(shown, missing), ref), () => absenceAfterSearch(node));
}
