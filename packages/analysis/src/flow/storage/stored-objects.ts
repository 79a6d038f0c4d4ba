import { platformNameOf, primitiveKindOf, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { takerOf } from "../../syntax/callees.ts";
import {
  isEmptyArray,
  isEmptyObject,
  isWrapper,
  linksAfter,
  literalEmptyOf,
  textOfName,
  unwrap,
  type Link,
} from "../../syntax/expressions.ts";
import { isFunctionLiteral, isVisibleOutside } from "../../syntax/functions.ts";
import { accessesOfName } from "../../syntax/mentions.ts";
import { isDestructured, mayMutate, referencesTo, type Holder } from "../../syntax/references.ts";
import { isTested } from "../../syntax/tests.ts";
import { descendantsOf } from "../../syntax/walk.ts";
import { writerOf } from "../../syntax/writes.ts";
import { inDoubt, UNKNOWN_NULLNESS } from "../../values/nullness.ts";
import type { Value } from "../../values/value.ts";
import { exposed } from "../../values/weakening.ts";
import type { Context } from "../flow.ts";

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
      const isTable = !(isVisibleOutside(declaration) && holdsPlaceholders(declaration)) && !hasPartToFill(declaration);
      return isTable && !mayBeChanged(program, declaration) && shape.complete ? shape : exposed(value).shape;
    },
  });
}

const READS_ITS_OPTIONS = /^(child_process|fs)\./;

/** A function of the project that only reads its parameter leaves the object as it is. */
function mayBeChanged(program: ts.Program, declaration: Holder): boolean {
  const takesPlainValue = (use: ts.Expression): boolean => {
    const links = linksAfter(use);
    const isPlain = (link: Link): boolean =>
      ts.isCallExpression(link)
        ? !link.arguments.some(isFunctionLiteral) && ts.isExpressionStatement(link.parent)
        : primitiveKindOf(typeOf(program, link)) !== "other";
    return !mayMutate(use) && (links.some(isPlain) || isTested(links.at(-1) ?? use));
  };
  const isOnlyRead = (argument: ts.Expression): boolean => {
    const { parent: call } = argument;
    if (ts.isCallExpression(call) && READS_ITS_OPTIONS.test(platformNameOf(program, call.expression) ?? ""))
      return true;
    const taker = takerOf(program, argument);
    if (!taker || !ts.isIdentifier(taker.name) || taker.dotDotDotToken || taker.modifiers) return false;
    return referencesTo(program, taker).every(takesPlainValue);
  };
  return (
    isDestructured(declaration) ||
    referencesTo(program, declaration).some((each) => mayMutate(each) && !isOnlyRead(each))
  );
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

/** A property at any depth starts empty, and the file fills one of that name. It may be this one, under another name. */
function hasPartToFill({ initializer }: Holder): boolean {
  const isFilled = ({ name, initializer: start }: ts.PropertyAssignment): boolean => {
    const isContainer = isEmptyObject(unwrap(start)) || isEmptyArray(unwrap(start));
    if (!isContainer && !literalEmptyOf(start)) return false;
    const fills = (mention: ts.Expression): boolean => !!writerOf(mention) || (isContainer && mayMutate(mention));
    return accessesOfName(name.getSourceFile(), textOfName(name) ?? "").some(fills);
  };
  return initializer !== undefined && descendantsOf(initializer, ts.isPropertyAssignment).some(isFilled);
}
