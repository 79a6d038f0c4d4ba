import type ts from "typescript";
import type { Destination } from "../models/destinations.ts";
import type { FunctionNode } from "../syntax/functions.ts";
import type { ArithmeticOperator } from "../values/range-arithmetic.ts";
import type { BitwiseOperator } from "../values/range-bitwise.ts";
import type { Operand } from "../values/value.ts";

interface Binary<Kind, Operator> {
  readonly kind: Kind;
  readonly node: ts.Expression;
  readonly operator: Operator;
  readonly left: Operand;
  readonly right: Operand;
}

export type Arithmetic = Binary<"arithmetic", ArithmeticOperator>;
/** `~x` comes as `x ^ -1`, and `~~x` as `x | 0`. */
export type Bitwise = Binary<"bitwise", BitwiseOperator>;
export type Comparison = Binary<"comparison", string>;

export interface Conversion {
  readonly kind: "conversion";
  readonly node: ts.Expression;
  readonly to: "number" | "bigint" | "string";
  readonly operand: Operand;
  readonly radix?: number;
}

export interface Store {
  readonly kind: "store";
  readonly node: ts.Expression;
  readonly operand: Operand;
  readonly destination: Destination;
}

/** A use that null or undefined breaks or spoils. */
export interface Use {
  readonly kind: "use";
  readonly node: ts.Node;
  readonly operand: Operand;
  readonly use: "read" | "call" | "iterate" | "destructure" | "compute" | "print";
}

/** A value goes to a place that has a type of its own. */
export interface Handover {
  readonly kind: "handover";
  /** The call, function, assignment, declaration, property, attribute or assertion. */
  readonly node: ts.Node;
  readonly operand: Operand;
  readonly role: "argument" | "return" | "assignment" | "property" | "attribute" | "assertion";
  /** The body that takes an argument, when the project has it. */
  readonly callee?: FunctionNode;
}

/** What the interpreter tells the checks as it goes. */
export type Observation =
  | Arithmetic
  | Bitwise
  | Comparison
  | Conversion
  | Store
  | Use
  | Handover
  | { readonly kind: "value"; readonly node: ts.Expression; readonly operand: Operand }
  /** A `!` or an `as` in a callee, whose other values are not told of. */
  | { readonly kind: "asserted"; readonly node: ts.Expression; readonly operand: Operand }
  /** The interpreter goes into a callee's body with the arguments of this call. */
  | { readonly kind: "entry"; readonly node: ts.Node; readonly callee: FunctionNode };

export interface CallSite {
  /** A call, a JSX element, or the read or assignment that runs an accessor. */
  readonly node: ts.Expression;
  readonly callee: FunctionNode;
  readonly args: readonly Operand[];
}

/** How the interpreter got to an observation. */
export interface Route {
  /** Outermost first, from the function under analysis to the one that holds the observation. */
  readonly calls: readonly CallSite[];
  readonly run: { readonly undecided: ReadonlySet<ts.Node> };
}

export type Observer = (observation: Observation, route: Route) => void;
