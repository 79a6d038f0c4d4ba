import ts from "typescript";
import { isEmptyObject, isTested, isWrapper, literalEmptyOf, unwrap } from "../syntax/expressions.ts";
import { isVisibleOutside } from "../syntax/functions.ts";
import { mayBeMutated, referencesTo, type Holder } from "../syntax/references.ts";
import { inDoubt, UNKNOWN_NULLNESS } from "../values/nullness.ts";
import type { Value } from "../values/value.ts";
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
