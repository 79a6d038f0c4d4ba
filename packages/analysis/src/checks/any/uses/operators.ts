import {
  areUnrelated,
  describeTypes,
  generalTypeOf,
  hasNamedMembers,
  isAssignable,
  knowledgeOf,
  platformTypeNameOf,
  primitiveKindOf,
  typeOf,
} from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { EQUALITY, isBinary } from "../../../syntax/expressions.ts";
import { literalOf } from "../../../syntax/literals.ts";
import { oneOf } from "./known.ts";
import { misuse, use, type Carrier, type Outcome, type Use } from "./use.ts";

const ARITHMETIC = /^(?:[-*/%&|^]|\*\*|<<|>>>?)=?$/;
const ORDER_OR_SUM = /^(?:[<>]=?|\+=?)$/;

/** What an operator, a template or a `switch` does with an `any`. */
export function intoOperator(program: ts.Program, carrier: Carrier, operand: ts.Expression): Outcome[] {
  const { parent } = operand;
  if (ts.isTypeOfExpression(parent)) return [use("inspection", carrier)];
  const printed = carrier.isStored ? [use("handover", carrier)] : [];
  if (ts.isTemplateSpan(parent)) return printed;
  if (ts.isPostfixUnaryExpression(parent)) return [use("reliance", carrier, parent)];
  if (ts.isSwitchStatement(parent)) {
    return parent.caseBlock.clauses
      .filter(ts.isCaseClause)
      .map(({ expression }) => compare(program, carrier, expression, expression));
  }
  if (!ts.isBinaryExpression(parent)) return [];
  const operator = ts.tokenToString(parent.operatorToken.kind) ?? "";
  const other = parent.left === operand ? parent.right : parent.left;
  if (operator === "in" && parent.right === operand)
    return [use(asksForEntry(carrier, other) ? "test" : "inspection", carrier)];
  if (operator === "instanceof" && parent.left === operand) return [use("inspection", carrier)];
  if (EQUALITY.some((equality) => equality === operator)) return [compare(program, carrier, other, parent)];
  if (ARITHMETIC.test(operator)) return [compute(program, carrier, parent)];
  if (!ORDER_OR_SUM.test(operator)) return [];
  const isPrinted = operator.startsWith("+") && (typeOf(program, other).flags & ts.TypeFlags.StringLike) !== 0;
  if (isPrinted) return printed;
  if (isObjectBesideNumber(program, carrier, other, operator)) return [compute(program, carrier, parent)];
  // A sum with a string in it is a string, whatever the other operand is.
  const text =
    operator === "+" ? generalTypesOf(program, carrier).find((type) => type.flags & ts.TypeFlags.String) : undefined;
  return [use("reliance", carrier, parent), ...(text ? [{ ...carrier, node: parent, known: oneOf([text]) }] : [])];
}

/** The compiler neither adds an object to a number nor orders the two. A date is compared by its time all the same. */
function isObjectBesideNumber(program: ts.Program, carrier: Carrier, other: ts.Expression, operator: string): boolean {
  const types = generalTypesOf(program, carrier);
  const isPlainObject = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    hasNamedMembers(program, type) &&
    (!type.getProperties().some(({ name }) => name === "valueOf") ||
      (operator.startsWith("+") && platformTypeNameOf(program, type) === "Date"));
  return types.length > 0 && types.every(isPlainObject) && primitiveKindOf(typeOf(program, other)) === "number";
}

function generalTypesOf(program: ts.Program, { known }: Carrier): ts.Type[] {
  return known.kind === "types" ? known.types.map((type) => generalTypeOf(program, type)) : [];
}

function compare(program: ts.Program, carrier: Carrier, other: ts.Expression, node: ts.Node): Use {
  const [types, otherType] = [generalTypesOf(program, carrier), typeOf(program, other)];
  // `target === window` tells the members of a union apart, as a test of its type would.
  const isOneMember =
    otherType.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    types.some((type) => isAssignable(program, otherType, type));
  if (types.length > 1 && isOneMember) return use("inspection", carrier);
  // To compare an object with a primitive such as `false` is to allow for more than the lost type.
  // A boolean beside an `any` is mostly the way out of a check.
  const isCountOfList =
    carrier.isProperty &&
    ts.isNumericLiteral(other) &&
    types.length > 0 &&
    types.every((type) => type.getNumberIndexType());
  const isImpossible =
    !types.every(({ flags }) => flags & ts.TypeFlags.BooleanLike) &&
    (isCountOfList || knowledgeOf(program, ...types) === "primitive") &&
    types.every((type) => areUnrelated(program, type, otherType));
  if (!isImpossible) return use("test", carrier);
  return misuse(carrier, node, `compares ${quote(describeTypes(program, types))} with a value that it cannot be`);
}

function compute(program: ts.Program, carrier: Carrier, node: ts.Node): Use {
  const types = generalTypesOf(program, carrier);
  const isNoNumber =
    types.length > 0 && types.every((type) => type.flags & (ts.TypeFlags.String | ts.TypeFlags.Object));
  // The compiler refuses the difference of two dates, but it is what its author means.
  const isDuration = isBinary(node, "-") && types.every((type) => platformTypeNameOf(program, type) === "Date");
  if (!isNoNumber || isDuration) return use("reliance", carrier, node);
  return misuse(carrier, node, `does arithmetic on ${quote(describeTypes(program, types))}`);
}

/** `key in table` asks a record for an entry, and not what type it has. */
function asksForEntry({ known }: Carrier, key: ts.Expression): boolean {
  const isRecord =
    known.kind === "types" && known.types.length > 0 && known.types.every((type) => type.getStringIndexType());
  return isRecord && !literalOf(key);
}
