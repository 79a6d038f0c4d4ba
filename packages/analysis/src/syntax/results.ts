import ts from "typescript";
import { inlined } from "./definitions.ts";
import { isBinary, isPlainTest, lastNameOf, literalEmptyOf, LOGICAL, mayBeNumeric, unwrap } from "./expressions.ts";
import {
  isAsync,
  isFunctionLiteral,
  isOverloaded,
  ownNodesOf,
  returnedExpressionsOf,
  type FunctionNode,
} from "./functions.ts";
import { perNode } from "./walk.ts";
import { writesIn } from "./writes.ts";

/** What syntax alone says of a function's results, which spares most functions a summary. */
export interface ResultOutline {
  /** No `return` gives a value. */
  readonly isVoid: boolean;
  /** Every result is made on the spot, so none is null. */
  readonly isPresent: boolean;
  /** Some way out gives null or undefined in so many words, or gives nothing. */
  readonly showsEmpty: boolean;
  /** Some result is `null` or `undefined`, in so many words. */
  readonly spellsEmpty: boolean;
  readonly isBoolean: boolean;
  /** Its annotation, or else each result, shows that it gives no number. */
  readonly isNeverNumber: boolean;
  /** A strict compiler holds its results to a written type, and none is an item that the compiler takes on trust. */
  readonly isVouchedFor: boolean;
  /** Some result is an object, an array or a text that is written out in the `return`. */
  readonly givesLiteral: boolean;
  /** Every result is that of a plain call, a constructor or `this`. */
  readonly onlyHandsOn: boolean;
}

const MOST_ARMS = 64;

const NEVER_NUMERIC = new Set([
  ts.SyntaxKind.StringKeyword,
  ts.SyntaxKind.BooleanKeyword,
  ts.SyntaxKind.UndefinedKeyword,
  ts.SyntaxKind.ArrayType,
  ts.SyntaxKind.TupleType,
  ts.SyntaxKind.TypeLiteral,
  ts.SyntaxKind.FunctionType,
  ts.SyntaxKind.ThisType,
]);

function outcomesOf(results: readonly ts.Expression[]): ts.Expression[] {
  const pending = [...results];
  const arms: ts.Expression[] = [];
  for (const node of pending) {
    if (ts.isConditionalExpression(node) && arms.length < MOST_ARMS)
      pending.push(unwrap(node.whenTrue), unwrap(node.whenFalse));
    else arms.push(node);
  }
  return arms;
}

function isBoolean(node: ts.Expression): boolean {
  if (isBinary(node, "&&", "||")) return isBoolean(unwrap(node.right)) && isBoolean(unwrap(node.left));
  const isKeyword = node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword;
  return isKeyword || isPlainTest(node);
}

/** Such a value is never null. */
export function isMadeOnTheSpot(node: ts.Expression): boolean {
  if (ts.isBinaryExpression(node)) return !isBinary(node, ...LOGICAL, "=", ",");
  return (
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    isFunctionLiteral(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword ||
    isBoolean(node)
  );
}

/** `new Promise((resolve) => resolve(null))`. */
function promisesEmpty(node: ts.Expression): boolean {
  const givesEmpty = ({ arguments: [first] }: ts.CallExpression): boolean => !!first && !!literalEmptyOf(first);
  return ts.isNewExpression(node) && lastNameOf(node.expression) === "Promise" && writesIn(node).calls.some(givesEmpty);
}

function excludesNumbers(type: ts.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.every(excludesNumbers);
  if (ts.isLiteralTypeNode(type)) return !mayBeNumeric(type.literal);

  return NEVER_NUMERIC.has(type.kind);
}

export const outlineOf = perNode((fn: FunctionNode): ResultOutline => {
  const arms = outcomesOf(resultsOf(fn));
  const mayGiveNothing =
    ts.isBlock(fn.body) &&
    ((fn.flags & ts.NodeFlags.HasImplicitReturn) !== 0 ||
      ownNodesOf(fn, ts.isReturnStatement).length > returnedExpressionsOf(fn).length);
  const isPromised =
    fn.type !== undefined && (fn.type.kind === ts.SyntaxKind.BooleanKeyword || ts.isTypePredicateNode(fn.type));
  const isPlain = !isAsync(fn) && !mayGiveNothing;
  return {
    isVoid: !arms.length,
    givesLiteral: arms.some(
      (arm) => ts.isObjectLiteralExpression(arm) || ts.isArrayLiteralExpression(arm) || ts.isStringLiteral(arm),
    ),
    onlyHandsOn: arms.every(
      (arm) =>
        arm.kind === ts.SyntaxKind.ThisKeyword ||
        ((ts.isCallExpression(arm) || ts.isNewExpression(arm)) &&
          ts.isIdentifier(arm.expression) &&
          !promisesEmpty(arm)),
    ),
    isNeverNumber: isAsync(fn) || (fn.type ? excludesNumbers(fn.type) : !arms.some(mayBeNumeric)),
    isVouchedFor:
      fn.type !== undefined &&
      fn.type.kind !== ts.SyntaxKind.AnyKeyword &&
      !arms.some(ts.isElementAccessExpression) &&
      !isOverloaded(fn),
    isPresent: isAsync(fn) || (isPlain && arms.every(isMadeOnTheSpot)),
    showsEmpty: mayGiveNothing || arms.some(literalEmptyOf),
    spellsEmpty: arms.some(literalEmptyOf),
    isBoolean: isPlain && (isPromised || arms.every(isBoolean)) && !arms.some(literalEmptyOf),
  };
});

/** What the function returns, also where it gives that a name first. */
export const resultsOf = perNode((fn: FunctionNode): readonly ts.Expression[] =>
  returnedExpressionsOf(fn).map((result) => inlined(result)),
);
