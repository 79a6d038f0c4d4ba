import type ts from "typescript";
import type { Known } from "./known.ts";

/** An expression that carries a lost type. */
export interface Carrier {
  readonly node: ts.Expression;
  readonly known: Known;
  /** It has been kept in a variable or returned, so it did not go straight to where it is now. */
  readonly isStored: boolean;
  /** It is a property of the value that met `any`, not that value. */
  readonly isProperty: boolean;
}

export type UseKind =
  /** The lost type would have made this a compile error. */
  | "misuse"
  /** The `any` is read, called, iterated or computed with. */
  | "reliance"
  /** Other files get the `any`. */
  | "export"
  /** The `any` goes on to a typed place that suits the lost type, or is printed. */
  | "handover"
  /** Its type is tested at run time, so the author already treats it as unknown. */
  | "inspection"
  /** Its truth is tested. */
  | "test";

export interface Use {
  readonly kind: UseKind;
  readonly carrier: Carrier;
  readonly node: ts.Node;
  /** For a misuse: what is wrong, to follow the quoted node. */
  readonly complaint?: string;
  /** For a misuse: the type that the place asks for. */
  readonly expected?: ts.Type;
  /** For a misuse: it suits some of the lost types, so any test may have ruled out the others. */
  readonly isPartial?: boolean;
  /** For a misuse: the member that is read is all but one that the lost type has. */
  readonly isMisspelt?: boolean;
  /** For a misuse with an `expected` type: another of the lost types fits that. */
  readonly suitsOthers?: boolean;
  /** The lost type would refuse it, and yet it is no mistake. Writing that type would then be no repair. */
  readonly isExcused?: boolean;
}

/** What one step finds: uses of the value, and the expressions that carry it further. */
export type Outcome = Use | Carrier;

export function isUse(outcome: Outcome): outcome is Use {
  return "carrier" in outcome;
}

export function use(kind: UseKind, carrier: Carrier, node: ts.Node = carrier.node): Use {
  return { kind, carrier, node };
}

export function misuse(carrier: Carrier, node: ts.Node, complaint: string): Use {
  return { kind: "misuse", carrier, node, complaint };
}

export function carrierAt(node: ts.Expression, known: Known): Carrier {
  return { node, known, isStored: false, isProperty: false };
}
