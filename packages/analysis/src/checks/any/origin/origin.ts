import { hasStrictNullChecks, holdsAny, isAny, typeOf } from "@watertight/type-utils";
import ts from "typescript";
import { quote } from "../../../reporting/wording.ts";
import { isEmptyArray } from "../../../syntax/expressions.ts";
import { mayHoldAny } from "../syntax/expressions.ts";

export type OriginKind =
  /** Declared by a library, or by a default type argument: nothing in the project's text says `any`. */
  | "library"
  | "untyped-import"
  /** An annotation in the project says `any`. */
  | "written"
  /** A cast to `any`, or `this: any`. */
  | "cast"
  | "unannotated"
  /** `null`, `[]` or a container made without type arguments. */
  | "widening"
  | "narrowing"
  /** `object[key]` without an index signature, where `noImplicitAny` is off. */
  | "implicit-index"
  /** The compiler's error type. */
  | "unresolved"
  | "unknown";

/** Where a trace ends. */
export interface Source {
  readonly kind: OriginKind;
  readonly node: ts.Node;
  /** Completes "The `any` comes from …". */
  readonly description: string;
}

export interface Origin extends Source {
  /** The expressions and declarations that the `any` passed through, nearest first. */
  readonly trail: readonly ts.Node[];
}

/** One step back: the node that the `any` came from, or the end of the trace. */
export type Step = ts.Node | Source;

export function isSource(step: Step): step is Source {
  return "description" in step;
}

/** Nothing that the author wrote says `any`, so they are unlikely to know of it. */
export function isHidden({ kind }: Source): boolean {
  return kind === "library" || kind === "untyped-import" || kind === "widening";
}

/** The first that is `any`, or else the first that holds it or will widen to it. */
export function firstWithAny(program: ts.Program, nodes: readonly ts.Expression[]): ts.Expression | undefined {
  const hasType = (test: (type: ts.Type) => boolean) =>
    nodes.find((node) => mayHoldAny(node) && test(typeOf(program, node)));
  const widening = () => (hasStrictNullChecks(program) ? undefined : nodes.find(isEmptyArray));
  return hasType(isAny) ?? hasType((type) => holdsAny(program, type)) ?? widening();
}

/** A declaration in a library ends the trace at its use, which is the place that a reader knows. */
export function declaredAt(
  program: ts.Program,
  use: ts.Expression,
  declaration: ts.Declaration | undefined,
): Step | undefined {
  if (!declaration?.getSourceFile().isDeclarationFile) return declaration;
  const named = ts.isCallOrNewExpression(use) ? use.expression : use;
  if (!ts.isPropertyAccessExpression(named)) return { kind: "library", node: use, description: quote(named) };
  const typeName = typeOf(program, named.expression).getSymbol()?.name ?? "";
  const owner = /^[A-Z]/.test(typeName) ? typeName.replace(/Constructor$/, "") : named.expression.getText();
  return { kind: "library", node: use, description: quote(`${owner}.${named.name.text}`) };
}
