import ts from "typescript";
import { timesIn } from "../syntax/bit-idioms.ts";
import { conditionsAround } from "../syntax/conditions.ts";
import {
  isAccess,
  isBinary,
  isEmptyObject,
  isTested,
  isWrapper,
  literalEmptyOf,
  textOfName,
  unwrap,
  wrapped,
} from "../syntax/expressions.ts";
import { containerOf, isVisibleOutside } from "../syntax/functions.ts";
import { mayBeMutated, referencesTo, type Holder } from "../syntax/references.ts";
import { writerOf } from "../syntax/writes.ts";
import { join } from "../values/join.ts";
import { inDoubt, PRESENT, UNKNOWN_NULLNESS } from "../values/nullness.ts";
import { UNKNOWN_SHAPE } from "../values/shape.ts";
import { shownEmpty, UNKNOWN, Value } from "../values/value.ts";
import { exposed } from "../values/weakening.ts";
import type { Context } from "./flow.ts";

/** `export const bridge: Bridge = null!` only gives a type to what another platform's build of the module provides. */
function isStandIn(declaration: Holder): boolean {
  const { initializer } = declaration;
  const isAssertedEmpty = initializer && isWrapper(initializer) && literalEmptyOf(initializer);
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return Boolean(isAssertedEmpty) && isConstant && isVisibleOutside(declaration);
}

export function constantValue({ program }: Context, declaration: Holder, value: Value): Value {
  return value.with({
    nullness: () =>
      value.nullness.absences.length && (isStandIn(declaration) || referencesTo(program, declaration).some(isTested))
        ? { ...inDoubt(value.nullness), may: UNKNOWN_NULLNESS.may }
        : value.nullness,
    shape: () => {
      const { shape } = value;
      if (!(shape.properties ?? shape.element) || shape.kind === "string" || shape.isFrozen) return shape;
      // A filled table is taken to stay as it is, even if it is exported. An empty container is there to be filled.
      const isTable = !(isVisibleOutside(declaration) && holdsPlaceholders(declaration));
      return isTable && !mayBeMutated(program, declaration) && shape.complete ? shape : exposed(value).shape;
    },
  });
}

function isPlaceholder(value: ts.Expression): boolean {
  const inner = unwrap(value);
  return literalEmptyOf(inner) !== undefined || isEmptyObject(inner);
}

function holdsPlaceholders({ initializer }: Holder): boolean {
  const literal = initializer && unwrap(initializer);
  if (literal && ts.isArrayLiteralExpression(literal)) return !literal.elements.length;
  if (!literal || !ts.isObjectLiteralExpression(literal)) return true;
  return (
    !literal.properties.length ||
    literal.properties.some((property) => ts.isPropertyAssignment(property) && isPlaceholder(property.initializer))
  );
}

/** `list.length = 0` or `list = …`, later in the function that made the holes. */
function replacesAfter(list: ts.Expression, removal: ts.Node): boolean {
  const { parent } = list;
  const target = ts.isPropertyAccessExpression(parent) && parent.name.text === "length" ? parent : list;
  const write = writerOf(target);
  const fn = containerOf(removal);
  if (!write || !isBinary(write, "=") || list.pos < removal.end || containerOf(list) !== fn) return false;
  return !conditionsAround(write, fn).length && !timesIn(write.right, list);
}

/** Adds the holes that some function makes in the array with `delete`. */
export function withContents({ program }: Context, declaration: Holder, value: Value): Value {
  return value.with({
    shape: () => {
      const { shape } = value;
      if (shape.kind !== "array" || !textOfName(declaration.name)) return shape;
      const references = referencesTo(program, declaration);
      const removal = references
        .map((reference) => wrapped(reference).parent)
        .map((access) => (isAccess(access) ? writerOf(access) : undefined))
        .find(
          (writer) =>
            writer && ts.isDeleteExpression(writer) && !references.some((each) => replacesAfter(each, writer)),
        );
      if (!removal) return shape;
      const hole = shownEmpty("undefined", "hole", { node: removal, says: "$ leaves a hole" });
      return {
        ...UNKNOWN_SHAPE,
        kind: "array",
        element: join(shape.element ?? UNKNOWN.with({ nullness: PRESENT }), hole),
      };
    },
  });
}
