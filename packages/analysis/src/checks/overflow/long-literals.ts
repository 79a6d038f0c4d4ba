// An integer that is written with more digits than a number keeps.
import ts from "typescript";
import { isRandomCall } from "../../models/math.ts";
import { ifIn } from "../../reporting/code.ts";
import { isWaived } from "../../suppression/eslint-comments.ts";
import { integerWrittenAs, isBinary } from "../../syntax/expressions.ts";
import { operationOn } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { descendantsOf, perNode } from "../../syntax/walk.ts";
import { isPowerOfTwo, isRepresentable, toBound } from "../../values/range.ts";
import type { Hazard, Inquiry } from "../hazard.ts";
import { asks, demandsOn } from "./intent/exactness.ts";
import { standsInForBigInt } from "./intent/nearest-numbers.ts";
import { computeWithBigInt } from "./repairs/bigint.ts";
import { numberHazard, numeral } from "./wording.ts";

const holdsMeasures = perNode((table: ts.Node): boolean =>
  descendantsOf(table, ts.isNumericLiteral).some((node) => /^\d\.\d+e\+?\d\d$/i.test(node.getText())),
);

/** A round number in a table whose other rows are written as `5.97e24`. */
function isAmongMeasures({ parent }: ts.Node, written: bigint): boolean {
  const table = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  const isTable = ts.isObjectLiteralExpression(table) || ts.isArrayLiteralExpression(table);
  return isTable && /0{6}$/.test(String(written)) && holdsMeasures(table);
}

/** A row of nines that no 64-bit integer holds, that a variable only starts from, or that scales a random number. */
function saysVeryLarge(program: ts.Program, node: ts.NumericLiteral, written: bigint): boolean {
  const { parent } = node;
  const isStart =
    ts.isVariableDeclaration(parent) && writesTo(program, parent).some((write) => isBinary(write.parent, "="));
  const isScale = isRandomCall(program, operationOn(node, "*")?.other);
  return (isStart || isScale ? /^9+$/ : /^9{21,}$/).test(String(written));
}

export function judgeLiteral(node: ts.NumericLiteral, inquiry: Inquiry): Hazard | undefined {
  const written =
    Number(node.text) > Number.MAX_SAFE_INTEGER && !/^\d[\d_]*e/i.test(node.getText())
      ? integerWrittenAs(node)
      : undefined;
  if (written === undefined || isRepresentable(written) || isWaived(node, "no-loss-of-precision")) return undefined;
  if (standsInForBigInt(node) || saysVeryLarge(inquiry.program, node, written) || isAmongMeasures(node, written))
    return undefined;
  // A power of two is often written as JavaScript prints it, and a round number with zeros is no more exact than 1e24.
  if (
    String(written) === String(Number(written)) &&
    (isPowerOfTwo(toBound(Number(written))) || /0{6}$/.test(String(written)))
  )
    return undefined;
  const demands = demandsOn(inquiry, node);
  if (demands.size > 0 && !asks(demands, "kept", "printed", "rounded", "low-digits", "ordered")) return undefined;
  const predicate = (): string => `is past 2^53, so it is rounded to ${numeral(toBound(Number(written)))}`;
  return numberHazard(inquiry, {
    rule: "no-integer-overflow",
    certainty: "evident",
    site: node,
    predicate,
    suggestions: () => ifIn(inquiry.file, node, () => [computeWithBigInt(inquiry, node)]),
  });
}
