// The `size` of `new Array(size)` is a length, and an index is related to it as to any other.
import { declarationOf, perProgram, platformNameOf } from "@watertight/type-utils";
import ts from "typescript";
import { unwrap } from "../../syntax/expressions.ts";
import { containerOf } from "../../syntax/functions.ts";
import { mentionsOfName } from "../../syntax/mentions.ts";
import { splitOffset } from "../../syntax/operations.ts";
import { writesTo } from "../../syntax/references.ts";
import { perNode } from "../../syntax/walk.ts";
import { constantIn, type NumberFacts } from "../../values/number-facts.ts";
import type { Value } from "../../values/value.ts";
import type { Ref } from "../ref.ts";

/** The size in `new Array(size)` or `Array.from({ length: size })`, for the `Array` of either. */
function sizeGivenTo({ parent }: ts.Expression): ts.Expression | undefined {
  if (ts.isCallOrNewExpression(parent)) return parent.arguments?.length === 1 ? parent.arguments[0] : undefined;
  const source = ts.isCallExpression(parent.parent) ? parent.parent.arguments.map(unwrap)[0] : undefined;
  const [length] = source && ts.isObjectLiteralExpression(source) ? source.properties : [];
  if (length && ts.isShorthandPropertyAssignment(length)) return length.name;
  return length && ts.isPropertyAssignment(length) ? length.initializer : undefined;
}

const sizesIn = perProgram((program) =>
  perNode((file: ts.SourceFile): ReadonlySet<ts.Node> => {
    const variables = mentionsOfName(file, "Array").flatMap((name) => {
      const size = sizeGivenTo(name);
      const base = size && platformNameOf(program, name) === "Array" ? splitOffset(size).base : undefined;
      return (base && ts.isIdentifier(base) && declarationOf(program, base)) || [];
    });
    return new Set(variables.filter((each) => !ts.isSourceFile(containerOf(each)) && !writesTo(program, each).length));
  }),
);

export function asSize(program: ts.Program, value: Value, ref: Ref, node: ts.Identifier): Value {
  if (!sizesIn(program)(node.getSourceFile()).has(ref.node)) return value;
  const number = (): NumberFacts => {
    const facts = value.number;
    const isOpen = !facts.relation && constantIn(facts) === undefined;
    return isOpen ? { ...facts, relation: { array: ref, offset: 0, reached: { node } } } : facts;
  };
  return value.with({ number });
}
