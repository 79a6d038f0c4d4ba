import { type Empty, perProgram } from "@watertight/type-utils";
import type ts from "typescript";
import { withDeclaredAbsences } from "./flow/declared.ts";
import { contextOf } from "./flow/flow.ts";
import { interpretFile } from "./flow/interpret.ts";
import type { Observer } from "./flow/observation.ts";
import { perNode } from "./syntax/walk.ts";
import { join } from "./values/join.ts";
import { isEvident } from "./values/nullness.ts";
import { EVERYTHING, type Range } from "./values/range.ts";
import { NEVER, type Value } from "./values/value.ts";

/** The value of each expression of a file, over all the times that it is evaluated. */
const valuesOf = perProgram((program) =>
  perNode((file: ts.SourceFile): ReadonlyMap<ts.Node, Value> => {
    const values = new Map<ts.Node, Value>();
    const observer: Observer = (observation) => {
      const { node } = observation;
      if (observation.kind === "value") values.set(node, join(values.get(node) ?? NEVER, observation.operand.value));
    };
    interpretFile(contextOf(program), file, observer);
    return values;
  }),
);

function valueAt(program: ts.Program, expression: ts.Expression): Value | undefined {
  return valuesOf(program)(expression.getSourceFile()).get(expression);
}

/** Bounds that hold whenever the expression is a number or a bigint. With nothing known, they are infinite. */
export function rangeOf(program: ts.Program, expression: ts.Expression): Range {
  const facts = valueAt(program, expression)?.number;
  return facts && facts.kind !== "none" ? facts.range : EVERYTHING;
}

/** `never`: proved not to be. `evident`: the code or a type shows that it can be. `possible`: neither. */
export type Likelihood = "never" | "possible" | "evident";

export function nullnessOf(program: ts.Program, expression: ts.Expression): Record<Empty, Likelihood> {
  const value = valueAt(program, expression);
  const nullness = value && withDeclaredAbsences(contextOf(program), value.nullness, expression);
  const likelihood = (empty: Empty): Likelihood => {
    if (nullness && !nullness.may[empty]) return "never";
    return nullness?.absences.some((absence) => absence.empty === empty && isEvident(absence)) ? "evident" : "possible";
  };
  return { null: likelihood("null"), undefined: likelihood("undefined") };
}
