import type ts from "typescript";
import type { CallNode } from "../syntax/callees.ts";
import { constantIn } from "../values/number-facts.ts";
import type { Value } from "../values/value.ts";

export interface PlatformCall {
  readonly node: CallNode;
  readonly program: ts.Program;
  readonly receiver: Value;
  /** The receiver's length. */
  readonly length: Value;
  readonly args: readonly Value[];
  /** A spread follows the arguments. */
  readonly isOpenEnded: boolean;
}

/** The result of a platform function that changes none of its inputs. Returning nothing leaves it to the declared type. */
export type Model = (call: PlatformCall) => Value | undefined;

/** What a platform property holds, at a read of it. */
export type PropertyModel = (node: ts.Expression, program: ts.Program) => Value;

export type Models = Readonly<Record<string, Model>>;

/** The same model for several members of one interface. */
export function each(owner: string, members: string, model: Model): Models {
  return Object.fromEntries(members.split(" ").map((member) => [owner ? `${owner}.${member}` : member, model]));
}

/** An argument that is one known number. */
export function knownNumber(value: Value | undefined): number | undefined {
  const constant = value && constantIn(value.number);
  return constant === undefined ? undefined : Number(constant);
}
